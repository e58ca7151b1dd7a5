import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isEstimated } from '../../domain/charges/rating/line.ts';
import { decodeUsage, encodeUsage } from '../../domain/facts/usage/encoding.ts';
import { MISSING, overlay, totalOf, wholeMonth } from '../../domain/facts/usage/month-usage.ts';
import { eicOf, summary } from '../support/fixtures.ts';
import { hours, lines, read } from '../support/meter-files.ts';
import { price, usageOf } from '../support/rating.ts';
import { workbook } from '../support/workbook.ts';

const EIC = eicOf(1);
const portal = (...rows) => lines('Periood;Tarbitud energia (võrgust) / kWh', ...rows);
const own = (...rows) => lines('eic,start,minutes,import_kwh', ...rows.map((row) => `${EIC},${row}`));

describe('the same two hours', () => {
  const clean = portal('15.05.2025 09:00;1,2', '15.05.2025 10:00;0,035');
  const windows1257 = Uint8Array.from(Buffer.from(clean, 'latin1'));
  test.each([
    ['as a portal writes them', clean],
    ['with a byte-order mark and CRLF', `\uFEFF${clean.replaceAll('\n', '\r\n')}\r\n`],
    ['in UTF-16', Buffer.from(`\uFEFF${clean}`, 'utf16le')],
    ['in big-endian UTF-16 with no mark', Buffer.from(clean, 'utf16le').swap16()],
    ['in Windows-1257', windows1257],
    ['with tabs, in capitals', clean.replaceAll(';', '\t').toUpperCase()],
    ['with commas and quotes', lines('date,kWh', '"15.05.2025 09:00","1,2"', '"15.05.2025 10:00","0,035"')],
    [
      'under titles and blank rows',
      lines('sep=;', 'Aruanne, mai', '"Mõõtepunkti kood;N/A";', ';', '', clean, ';;'),
    ],
    ['with stray commas', portal('15.05.2025 09:00;1,2,', '15.05.2025 10:00;0,035,')],
    ['without leading zeros', portal('15.5.25 9:00;1.2', '15.5.25 10:00;.035')],
    ['with a weekday letter', lines('Tund;Tarbimine', '15.05.2025 N 09:00;1,2', '15.05.2025 N 10:00;0,035')],
    ['in American', lines('Time,Usage', '5/15/2025 9:00 AM,1.2', '5/15/2025 10:00 AM,3.5e-2')],
    [
      'with the time in its own column, in Wh',
      lines('Kuupäev;Kellaaeg;Kogus (Wh)', '15.05.2025;09:00;1 200', '15.05.2025;10:00;35'),
    ],
    [
      'with ends and prices',
      lines(
        'Algus;Lõpp;Kogus (kWh);Börsihind (EUR / MWh)',
        '15.05.2025 09:00;15.05.2025 10:00;1,2;-3',
        '15.05.2025 10:00;15.05.2025 11:00;0,035;8',
      ),
    ],
    ['newest first, with a total', portal('15.05.2025 10:00;0,035', '15.05.2025 09:00;1,2', 'Kokku;1,235')],
    ['with units in the cells', portal('15.05.2025 09:00;1,2 kWh', '15.05.2025 10:00;0,035kwh')],
    [
      'with units in a row below',
      lines('Aeg;Tarbimine', ';(Wh)', '15.05.2025 09:00;1200', '15.05.2025 10:00;35'),
    ],
    ['padded with NULs', portal('15.05.2025 09:00\0\0;1,2\0', '15.05.2025 10:00;0,035')],
    ['in full-width digits', portal('15.05.2025 09:00;１，２', '15.05.2025 10:00;０,０３５')],
    ['with a parted unit', lines('Aeg;Tarbimine (k Wh)', '15.05.2025 09:00;1,2', '15.05.2025 10:00;0,035')],
    ['in our own layout', own('2025-05-15T06:00:00Z,60,1.2', '2025-05-15T10:00:00+03:00,60,0.035')],
    [
      'in a workbook',
      workbook([
        ['Aeg', 'Tarbimine'],
        [new Date('2025-05-15T08:59:59.700Z'), 1.2000000001],
        [new Date('2025-05-15T10:00Z'), 0.0349999999],
      ]),
    ],
  ])('are read %s', async (_, file) => {
    expect(await hours(file)).toEqual({ '15T09+03': 1200, '15T10+03': 35 });
  });
});

describe('clock changes', () => {
  test('the repeated hour twice is summer time and then winter time', async () => {
    expect(await hours(portal('26.10.2025 02:00;1', '26.10.2025 03:00;2', '26.10.2025 03:00;3'))).toEqual({
      '26T02+03': 1000,
      '26T03+03': 2000,
      '26T03+02': 3000,
    });
  });

  test('one row for it covers both, with a warning', async () => {
    const file = lines('Algus;Lõpp;Kogus', '26.10.2025 03:00;26.10.2025 04:00;3');
    expect(await hours(file)).toEqual({ '26T03+03': 1500, '26T03+02': 1500 });
    expect((await read(file)).warnings).toEqual([
      expect.stringContaining('line 2: "26.10.2025 03:00" happened twice'),
    ]);
  });

  test('a blank row for the skipped hour is ignored, and a value needs a fixed offset', async () => {
    const file = (value) => portal('30.03.2025 02:00;1', `30.03.2025 03:00;${value}`);
    expect(await hours(file(''))).toEqual({ '30T02+02': 1000 });
    await expect(read(file('2'))).rejects.toThrow(/line 3: "30.03.2025 03:00" has a value.*fixed offset/);
    expect(await hours(file('2'), { fixedOffsetMs: 7_200_000 })).toEqual({
      '30T02+02': 1000,
      '30T04+03': 2000,
    });
  });
});

test('a file may go from hours to quarters', async () => {
  const [usage] = (await read(portal('01.05.2025 00:00;0,4', '01.05.2025 01:00;1', '01.05.2025 01:15;2')))
    .months;
  expect([...usage.importWh.subarray(0, 7)]).toEqual([100, 100, 100, 100, 1000, 2000, MISSING]);
});

test('a missing hour stays missing, and does not stretch the row before it', async () => {
  expect(await hours(portal('01.05.2025 00:00;1', '01.05.2025 02:00;', '01.05.2025 05:00;1'))).toEqual({
    '01T00+03': 1000,
    '01T05+03': 1000,
  });
});

test("a month's day and night totals are billed exactly, and daily totals by zone only as an estimate", async () => {
  const bill = async (file, name) => {
    const [usage] = (await read(file)).months;
    return price('2025-09', { contract: { package: name }, earlier: [usage] });
  };
  const monthly = lines(
    'Tarbimine 2025. aastal',
    ';Päev (kWh);Öö (kWh);Kokku (kWh)',
    'September;100,001;50;150,001',
    'Oktoober;;;',
    'Aasta kokku;100,001;50;150,001',
  );
  expect(summary(await bill(monthly, 'vork-2'))).toMatchObject({
    'transmission-day': '100.001 6.07',
    'transmission-night': '50.000 1.76',
  });
  expect(isEstimated(await bill(monthly, 'vork-2'))).toBe(false);

  const daily = portal(...Array.from({ length: 30 }, (_, day) => `${day + 1}.09.2025;10`));
  expect([isEstimated(await bill(daily, 'vork-1')), isEstimated(await bill(daily, 'vork-2'))]).toEqual([
    false,
    true,
  ]);
});

test.each([
  lines('Tarbimine 2025', 'Exported 2016-09-23', ';Päev (kWh);Öö (kWh)', 'Mai;1;2'),
  lines('Tarbimine 2025. aastal', '© 2016', 'Öö (kWh);Päev (kWh);', '2;1;Mai', '2;1;Aasta kokku'),
])('a month takes its year from the title that names one, wherever its column is (%#)', async (file) => {
  const { months } = await read(file);
  expect(months.map((usage) => [usage.month, totalOf(usage.importWh, wholeMonth(usage))])).toEqual([
    ['2025-05', 3000],
  ]);
});

test("production is export, by the file's title or in the Datahub's terms", async () => {
  const titled = lines(
    'Andmete tüüp:;;Tootmine',
    'Algus;Lõpp;Kogus (kWh)',
    '15.05.2025 09:00;15.05.2025 10:00;2',
  );
  expect([await hours(titled), await hours(titled, {}, 'exportWh')]).toEqual([{}, { '15T09+03': 2000 }]);
  const sheet = lines(
    'Metering Point EIC;Period Start;IN Quantity kWh;OUT Quantity kWh;NET IN Quantity kWh;NET OUT Quantity kWh;Reading Type IN;Reading Type OUT',
    `${EIC};2025-05-15T09:00+03:00;3;1;2;0;M;M`,
    `${EIC};2025-05-15T09:15+03:00;0;1;0;1;M;M`,
  );
  expect([await hours(sheet), await hours(sheet, {}, 'exportWh')]).toEqual([
    { '15T09+03': 2000 },
    { '15T09+03': 3000 },
  ]);
});

test("the point is named by a title or the sheet's name, and a placeholder names none", async () => {
  const rows = ['01.05.2025 00:00;1', '01.05.2025 01:00;1'];
  expect((await read(lines(`Mõõtepunkti EIC:;${EIC}`, portal(...rows)))).eic).toBe(EIC);
  expect(
    (
      await read(
        workbook(
          portal(...rows)
            .split('\n')
            .map((row) => row.split(';')),
          EIC,
        ),
      )
    ).eic,
  ).toBe(EIC);
  expect((await read(lines('EIC;00ZEE-00000000-C', portal(...rows)), { meteringPoint: EIC })).eic).toBe(EIC);
});

test.each([
  ['', 'the file is empty'],
  [portal(), 'no values under its header on line 1'],
  ['nimi;vanus\nMari;3', 'line 1: no header with a time and a quantity'],
  ['Aeg;Võimsus kW\n01.05.2025 00:00;1', 'no header with a time and a quantity'],
  [portal('01.05.2025 00:00;1', '', '01.05.2025 01:00;-1'), 'line 4: "-1" is negative'],
  [portal('01.05.2025 00:00;1', '01.05.2025 01:00;üks'), 'line 3: "üks" is not a number'],
  [portal('01.05.2025 00:00;1', '01.05.2025 01:07;1'), 'line 3: "01.05.2025 01:07" is not on a quarter'],
  [portal('01.05.2025 00:00;1 Wh'), 'line 2: "1 Wh" is not in the unit of its column'],
  [portal(';Wh', '01.05.2025 00:00;1'), 'line 2: the time is missing'],
  [portal('01.05.2025 00:00;1\0\x005'), 'line 2: has NUL characters'],
  [`${own('2025-05-01T00:00Z,60,1')}\n38ZPRO`, 'line 3: the time is missing'],
  [workbook([['x'.repeat(10_001)]]), 'line 1: has a cell of more than 10000 characters'],
  [lines('Aruanne 2024', 'Tarbimine 2025', 'Kuu;Kogus', 'Mai;1'), 'line 4: "Mai" needs its year'],
  [portal('31.04.2025 00:00;1'), 'line 2: "31.04.2025 00:00" is not a real date'],
  [portal('01.05.2025 00:00;1', 'eile;1'), 'line 3: "eile" is not a date'],
  [portal('01/05/2025 00:00;1', '01/05/2025 01:00;1'), 'may start with the day or the month'],
  [portal('01.05.2025 00:00;0.5', '01.05.2025 01:00;1,234'), 'line 3: "1,234" is ambiguous'],
  [portal('01.05.2025 00:00;1', '01.05.2025 01:00;1', '01.05.2025 00:00;2'), 'has another value on line 2'],
  [portal('01.05.2025 10:00;1'), 'one row does not show how long'],
  [
    lines('Kokku;2,001', portal('01.05.2025 00:00;1', '01.05.2025 01:00;1')),
    'line 1: the stated total is 2.001, but the rows add up to 2.000',
  ],
  [lines(`EIC;${eicOf(2)}`, own('2025-05-01T00:00Z,60,1')), `the row is for ${EIC}, not ${eicOf(2)}`],
  [own('2025-05-01T00:00Z,60,1,5'), 'line 2: has 5 cells under 4 headings'],
  [
    own('2025-05-01T00:00Z,60,1', '2025-05-01T00:30Z,15,1'),
    'line 3: "2025-05-01T00:30Z" overlaps the interval on line 2',
  ],
  [own('2025-05-01T00:00Z,10,1'), 'line 2: the interval is 10 minutes'],
  [own('2026-01-01T00:00Z,60,1'), 'line 2: the interval at "2026-01-01T00:00Z" is yet to come'],
  [own('2025-05-01T00:00Z,60,99999999'), 'more than 2 GWh'],
  [own('2025-05-01T00:00Z,60,"1', '2025-05-01T01:00Z,60,1'), 'line 2: a quotation mark opens here'],
  [
    `${own('2025-05-01T00:00Z,60,1')}\nnonsense,2025-05-01T00:00Z,60,1`,
    'line 3: "NONSENSE" is not a valid EIC',
  ],
  [portal('x'.repeat(20_000)), 'line 2: is longer than 10000 characters'],
  [Buffer.from([0x89, 0x50, 0, 0, 1, 2, 3, 4]), 'neither text nor an .xlsx'],
  [Buffer.from('PK\u0003\u0004 and no more'), 'damaged .xlsx'],
  [workbook('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'), 'line 1048576: no header'],
  [workbook(' '.repeat(65 * 2 ** 20)), 'unpacks to more than 64 MB'],
])('refusal %#: the file is refused with the cause', async (file, cause) => {
  await expect(read(file)).rejects.toThrow(cause);
});

test('one instant twice with the same value counts once', async () => {
  expect(await hours(own('2025-05-15T06:00:00Z,60,1.2', '2025-05-15T09:00+03:00,60,1.200'))).toEqual({
    '15T09+03': 1200,
  });
});

test('a later import wins, but its blanks erase nothing, and no export column means no export', async () => {
  const usage = usageOf('2025-05', { importWh: 250, exportWh: 10 });
  overlay(usage, (await read(own('2025-05-15T06:00Z,60,5', '2025-05-15T07:00Z,60,'))).months[0]);
  expect([totalOf(usage.importWh, wholeMonth(usage)), totalOf(usage.exportWh, wholeMonth(usage))]).toEqual([
    748_000, 29_720,
  ]);
});

test('stored usage comes back as it was', async () => {
  const values = fc
    .array(fc.integer({ min: MISSING, max: 2 ** 31 - 1 }), { minLength: 1 })
    .map((cycle) => (_, quarter) => cycle[quarter % cycle.length]);
  await fc.assert(
    fc.property(
      fc.record({ exportWh: values, reactiveExportVarh: values }, { requiredKeys: [] }),
      (channels) => {
        const usage = usageOf('2025-10', { importWh: 7, ...channels });
        expect(decodeUsage('2025-10', encodeUsage(usage))).toEqual(usage);
      },
    ),
    { numRuns: 20 },
  );
});
