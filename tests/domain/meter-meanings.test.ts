import { describe, expect, test } from 'vitest';
import { ESTIMATED, overlay, totalOf, wholeMonth } from '../../domain/facts/usage/month-usage.ts';
import { worded } from '../../domain/values/messages/words.ts';
import { eicOf } from '../support/fixtures.ts';
import { NINE, TEN, TWO_HOURS, hours, lines, read, timed, two } from '../support/meter-files.ts';
import { usageOf } from '../support/rating.ts';
import { cellsOf, sheets, workbook } from '../support/workbook.ts';

const faultsOf = (file, options) =>
  read(file, options).then(
    () => [],
    ({ faults }) => faults,
  );

test.each([
  ['a column', two('Algus;Kogus;Ühik', '1200;Wh', '35;wh')],
  ['a column that changes', two('Start;Value;Unit', '0,0012;MWh', '35;Wh')],
  ['a column with no heading that says so', two('Algus;Kogus;Tüüp', '1200;Wh', '35;Wh')],
  ['a column in Russian', two('Время;Потребление;Ед. изм.', '1,2;кВт·ч', '0,035;кВтч')],
  ['a labelled title', two('Ühik:;Wh\nAlgus;Kogus', '1200', '35')],
  ['a title of one cell', two('Unit: MWh\nStart;Consumption', '0,0012', '0,000035')],
  ['the words of a title', two('Kõik kogused on Wh\nAlgus;Kogus', '1200', '35')],
  ['a title with a year', two('Tarbimine 2025 (Wh)\nAlgus;Kogus', '1200', '35')],
  ['a heading, whatever a title mentions', two('Aruanne (MWh)\nAlgus;Kogus (kWh)')],
  ['nothing, as a price or a figure has its own', two('Hind;95 €/MWh\nEelmine aasta: 3,1 MWh\nAlgus;Kogus')],
  ['a heading spelt out', two('Algus;Tarbimine vatt-tundides', '1200', '35')],
  ['the cells', two('Algus;Kogus', '1200 Wh', '35Wh')],
  ['a title, with a total in another', two('Ühik;Wh\nKokku (kWh);1,235\nAlgus;Kogus', '1200', '35')],
  ['a column, with a total', `${two('Algus;Kogus;Ühik', '1200;Wh', '35;Wh')}\nKokku;1235`],
  [
    'a sheet of remarks',
    sheets({ Andmed: cellsOf('Algus;Kogus', `${NINE};1200`, `${TEN};35`), Info: cellsOf('Ühik;Wh') }),
  ],
])('the unit is given by %s', async (_, file) => {
  expect(await hours(file)).toEqual(TWO_HOURS);
});

test('a unit can make the figures gas or reactive energy', async () => {
  const gas = await read(two('Algus;Kogus;Ühik', '1,2;m³', '0,035;m3'), { takesGas: true });
  expect([gas.points[0].commodity, gas.understood.units]).toEqual(['gas', ['m³']]);
  const reactive = two('Algus;Tarbimine (kvarh)');
  expect([await hours(reactive), await hours(reactive, {}, 'reactiveImportVarh')]).toEqual([{}, TWO_HOURS]);
});

describe('production', () => {
  test.each([
    ['a column', two('Algus;Suund;Kogus', 'Tootmine;1,2', 'tootmine;0,035')],
    ['a column of registers', two('Start;Channel;Value', 'A-;1,2', '2.8.0;0,035')],
    ['a heading', two('Algus;Aktiivenergia võrku (kWh)')],
    ['a title', two('Toodetud energia\nAlgus;Kogus')],
    ['a labelled title', two('Direction: export\nStart;Quantity')],
    ["the sheet's name", workbook(cellsOf('Algus;Kogus', `${NINE};1,2`, `${TEN};0,035`), 'Tootmine')],
  ])('is told by %s', async (_, file) => {
    expect([await hours(file), await hours(file, {}, 'exportWh')]).toEqual([{}, TWO_HOURS]);
  });

  test.each(['Näidis Tootmine OÜ', 'Aadress:;Tootmise 3', 'Tarbimine ja tootmine'])(
    'is not told by the title %s',
    async (title) => {
      expect(await hours(two(`${title}\nAlgus;Kogus`))).toEqual(TWO_HOURS);
    },
  );

  const produced = [`${NINE};5`, `${TEN};6`];
  test.each([
    [
      'rows by turns',
      lines(
        'Algus;Kogus;Suund',
        `${NINE};1,2;Võrgust`,
        `${NINE};5;Võrku`,
        `${TEN};0,035;Võrgust`,
        `${TEN};6;Võrku`,
        'Kokku;1,235;Võrgust',
        'Kokku;11;Võrku',
      ),
    ],
    [
      'sections',
      lines(two('Tarbimine\nAlgus;Kogus'), 'Kokku;1,235', 'Tootmine', 'Algus;Kogus', ...produced, 'Kokku;11'),
    ],
    [
      'sheets',
      sheets({
        Tarbimine: cellsOf(...two('Algus;Kogus').split('\n')),
        Tootmine: cellsOf('Algus;Kogus', ...produced),
      }),
    ],
  ])('and consumption come as %s', async (_, file) => {
    expect(await hours(file)).toEqual(TWO_HOURS);
    expect(await hours(file, {}, 'exportWh')).toEqual({ '15T09+03': 5000, '15T10+03': 6000 });
    expect((await read(file)).understood.directions).toEqual(['import', 'export']);
  });

  test('keeps the repeated hour of each direction apart', async () => {
    const rows = ['02:00;1', '03:00;2', '03:00;3'].flatMap((row) => [
      `26.10.2025 ${row};import`,
      `26.10.2025 ${row}0;export`,
    ]);
    const file = lines('Time;kWh;Direction', ...rows);
    expect(await hours(file, {}, 'exportWh')).toEqual({
      '26T02+03': 10_000,
      '26T03+03': 20_000,
      '26T03+02': 30_000,
    });
  });

  test('is not erased by a file that says it is of consumption', async () => {
    const usage = usageOf('2025-05', { importWh: 250, exportWh: 10 });
    overlay(usage, (await read(two('Algus;Suund;Kogus', 'Tarbimine;1', 'Tarbimine;1'))).months[0]);
    expect(totalOf(usage.exportWh, wholeMonth(usage))).toBe(29_760);
  });
});

describe('a quality', () => {
  test.each(['MISSING', 'puudub', 'Andmed puuduvad', 'no data', 'Invalid', 'нет данных'])(
    'of %s makes its value a blank',
    async (word) => {
      expect(await hours(two('Algus;Kogus;Staatus', '1,2;OK', `0,000;${word}`))).toEqual({
        '15T09+03': 1200,
      });
    },
  );

  test('is known by its words under any heading, and is of its own direction', async () => {
    expect(await hours(two('Algus;Kogus;Märkus', '1,2;', '0;puudub'))).toEqual({ '15T09+03': 1200 });
    expect(await hours(two('Algus;Kogus;Lipp', '1,2;Tegelik', '-1;Puudub'))).toEqual({ '15T09+03': 1200 });
    const file = two(
      'Start;OUT Quantity;IN Quantity;Reading Type OUT;Reading Type IN',
      '1,2;0;M;missing',
      '0,035;4;M;M',
    );
    expect([await hours(file), await hours(file, {}, 'exportWh')]).toEqual([TWO_HOURS, { '15T10+03': 4000 }]);
  });

  test.each([
    two('Algus;Kogus;Quality', '1;Calculated', '1;E'),
    two('Kvaliteet: hinnanguline\nAlgus;Kogus'),
    two('Algus;Tarbimine (prognoos)'),
  ])('marks an estimate (%#)', async (file) => {
    const [{ quality }] = (await read(file)).months;
    expect(quality.filter((one) => one & ESTIMATED)).toHaveLength(8);
  });
});

describe('sheets', () => {
  const first = cellsOf('Algus;Kogus (Wh)', `${NINE};1200`);

  test('without a header go on from the one before, and are named', async () => {
    const file = sheets({ Leht1: first, Leht2: cellsOf(`${TEN};35`), Kontakt: cellsOf('Telefon;helistage') });
    expect(await hours(file)).toEqual(TWO_HOURS);
    expect((await read(file)).warnings).toEqual([
      'the sheet "Leht2" has no headings, and is read by those of "Leht1"',
      'the sheet "Kontakt" is not read, as it has no headings that are known',
    ]);
  });

  test('may each be of another point', async () => {
    const rows = cellsOf(...two('Algus;Kogus').split('\n'));
    const { points } = await read(sheets({ [eicOf(1)]: rows, [eicOf(2)]: rows }));
    expect(points.map(({ eic }) => eic)).toEqual([eicOf(1), eicOf(2)]);
  });

  test('are named in their faults, and refuse the file if their rows may be data', async () => {
    await expect(read(sheets({ A: first, B: cellsOf(`${TEN};-1`) }))).rejects.toThrow(
      'line 1 of sheet "B": "-1" is negative',
    );
    await expect(read(sheets({ A: first, B: cellsOf(`x;${TEN};35`) }))).rejects.toThrow(
      'the sheet "B" has rows that look like data',
    );
  });
});

test('exports of two points may be joined, each with its titles and total', async () => {
  const part = (number) => two(`Mõõtepunkti EIC:;${eicOf(number)}\nKokku;1,235\nAlgus;Kogus`);
  expect((await read(lines(part(1), part(2)))).points.map(({ eic }) => eic)).toEqual([eicOf(1), eicOf(2)]);
});

test('a column that is not known is named', async () => {
  expect((await read(two('Algus;Kogus;Temperatuur', '1;12', '1;13'))).warnings).toEqual([
    'the column "Temperatuur" is not known, and is not read',
  ]);
});

test.each([
  [two('Algus;Kogus;Ühik', '1;kW', '1;kWh'), 'line 2: the unit "kW" is none of'],
  [two('Algus;Kogus;Ühik', '1;Wh', '1'), 'line 3: the unit is missing'],
  [two('Algus;Kogus (kWh);Ühik', '1;Wh', '1;Wh'), 'the row is in Wh, and its column is said to be in kWh'],
  [
    two('Ühik:;Wh\nAlgus;Kogus (kWh)'),
    'line 2: the column "Kogus (kWh)" is said to be both in kWh and in Wh',
  ],
  [two('Ühik:;GJ\nAlgus;Kogus'), 'line 1: the unit "GJ" is none of'],
  [two('Algus;Tarbimine (tuh m³)'), 'no header'],
  [two('Algus;Näit (kWh)'), 'no header'],
  [two('Algus;Kogus;Suund', '1;Põhja', '1;Tootmine'), 'line 2: the direction "Põhja" is neither'],
  [two('Algus;Kogus;Suund', '1;Tootmine', '1'), 'line 3: the direction is missing'],
  [two('Algus;Tarbimine/tootmine'), 'may be consumption or production'],
  [two('Algus;Kogus;Quality', '1;OK', '1;7'), 'line 3: the quality "7" is none of'],
  [
    two('Algus;Tarbimine;Müüdud (kWh)', '1;0', '1;2'),
    'the column "Müüdud (kWh)" is not known, and its figures may matter',
  ],
  [two('Algus;Tarbimine;Kordaja', '1;40', '1;40'), 'the column "Kordaja" is not known'],
  [two('Ajavöönd:;Moskva\nAlgus;Kogus'), 'line 1: the time zone "Moskva" is not known'],
  [`${two('Algus;Kogus')}\n* Kogused on Wh`, 'line 4: "* Kogused on Wh" changes what the rows mean'],
  [timed('Algus', '15.05.2025 23:00', '15.05.2025 24:00'), 'its heading says that they are starts'],
  [timed('Aeg', '15.05.2025 00:00', '15.05.2025 24:00'), 'but line 2 has 00:00'],
  [timed('Kellaaeg', '09:00', '10:00'), 'line 2: "09:00" has no date'],
  [timed('Aeg', '5/15/2025 13:00 AM', '5/15/2025 2:00 PM'), 'is not a time that can be read'],
])('what could change a figure refuses the file (%#)', async (file, cause) => {
  await expect(read(file)).rejects.toThrow(cause);
});

test("a caller's offset must not contradict the file's zone", async () => {
  await expect(read(two('Aeg (UTC);Kogus'), { fixedOffsetMs: 7_200_000 })).rejects.toThrow(
    'are in UTC, and not in UTC+02:00',
  );
});

test('every bad row is told at once, up to a hundred', async () => {
  const rows = ['00:00;1', '01:00;-1', '02:07;1', '03:00;üks', '04:00;1', '04:00;2'].map(
    (row) => `15.05.2025 ${row}`,
  );
  const faults = await faultsOf(lines('Algus;Kogus', ...rows, '15.05.2027 00:00;1', 'eile;1'));
  expect(faults.map(({ line }) => line)).toEqual([3, 4, 5, 7, 8, 9]);
  const many = await faultsOf(lines('Algus;Kogus', ...Array(500).fill(`${NINE};-1`)));
  expect([many.length, worded(many.at(-1).detail)]).toEqual([
    101,
    expect.stringContaining('there may be more'),
  ]);
});

describe("a person's choice of columns", () => {
  const foreign = two('Bericht\nZeit;Menge;Ort', '1200;Kose', '35;Kose');
  const columns = ['start', 'import:Wh', 'ignored'];

  test('reads a file whose headings are not known, or that has none', async () => {
    await expect(read(foreign)).rejects.toThrow('no header');
    expect(await hours(foreign, { choices: { given: columns } })).toEqual(TWO_HOURS);
    expect(
      await hours(lines(`${NINE};1,2`, `${TEN};0,035`), { choices: { given: ['start', 'import'] } }),
    ).toEqual(TWO_HOURS);
  });

  test('is remembered by the headings, whatever their case', async () => {
    const choices = { remembered: [{ headings: ['ZEIT', 'menge', 'Ort'], columns }] };
    expect((await read(foreign, { choices })).understood).toMatchObject({
      chosen: 'remembered',
      units: ['Wh'],
    });
    await expect(read(foreign.replace('Menge', 'Einspeisung'), { choices })).rejects.toThrow('no header');
  });

  test('cannot contradict a unit that the file gives, or leave a column unnamed', async () => {
    await expect(
      read(two('Algus;Kogus (kWh)'), { choices: { given: ['start', 'import:Wh'] } }),
    ).rejects.toThrow('both in kWh and in Wh');
    await expect(read(foreign, { choices: { given: ['start', 'import'] } })).rejects.toThrow(
      'names 2 columns, and the file has 3',
    );
    await expect(read(foreign, { choices: { given: ['start', 'use', 'ignored'] } })).rejects.toThrow(
      '"use" is none of',
    );
  });
});
