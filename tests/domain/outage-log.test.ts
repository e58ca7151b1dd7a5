import { expect, test } from 'vitest';
import { readLog } from '../../domain/formats/outage-logs/read-log.ts';
import { eicOf } from '../support/fixtures.ts';
import { workbook } from '../support/workbook.ts';

const HEAD = 'Nr;Põhjus;Algus;Lõpp;Fiider';
const read = async (...lines) =>
  (await readLog(Buffer.from(lines.join('\r\n')))).outages.map(({ outage }) => outage);
const TIMES = { startedAt: '2025-08-11T18:00:00+03:00', endedAt: '2025-08-12T07:05:00+03:00' };

test('Estonian and English, a title, dates apart from times and a workbook all read alike', async () => {
  const expected = [{ id: '14-2025', cause: 'force-majeure', ...TIMES, feeders: ['F1', 'F2'] }];
  expect(await read('Päevik', HEAD, '14/2025;Vääramatu jõud;11.08.2025 18:00;12.8.25 7.05;F2, F1')).toEqual(
    expected,
  );
  expect(
    await read(
      'Feeders,ID,Start date,Start time,End date,End time,Cause',
      '"F1;F2",14/2025,2025-08-11,18:00,2025-08-12,7:05,FORCE MAJEURE',
    ),
  ).toEqual(expected);
  const sheet = workbook([
    ['Nr', 'Liik', 'Kuupäev', 'Algus', 'Lõpp', 'Fiider', 'Dispetšer'],
    [
      '14/2025',
      'force-majeure',
      new Date('2025-08-11'),
      new Date('1899-12-30T18:00Z'),
      new Date('2025-08-12T07:05Z'),
      'F1\nF2',
      'MK',
    ],
  ]);
  expect(await readLog(sheet)).toMatchObject({
    ignoredColumns: ['Dispetšer'],
    outages: [{ outage: expected[0] }],
  });
});

test('rows with one id are its stages, and an open one keeps it running', async () => {
  const rows = [
    `${HEAD};EIC`,
    '1;rike;11.08.2025 18:00;12.08.2025 07:05;F2',
    `1;;;11.08.2025 19:00;;${eicOf(1)}`,
  ];
  const early = { at: '2025-08-11T19:00:00+03:00', meteringPoints: [eicOf(1)] };
  expect(await read(...rows)).toMatchObject([{ ...TIMES, feeders: ['F2'], restorations: [early] }]);
  expect(await read(...rows, '1;;;-;F3')).toMatchObject([
    { endedAt: undefined, restorations: [early, { at: TIMES.endedAt, feeders: ['F2'] }] },
  ]);
});

test('a row with no id is known by its start and places, whatever its end and cause', async () => {
  const idOf = async (row) => (await read(HEAD, row))[0].id;
  const id = await idOf(';rike;11.08.2025 18:00;;F1,F2');
  expect(await idOf(';plaaniline;2025-08-11T15:00Z;11.08.2025 19:00;F2, F1')).toBe(id);
  expect(await idOf(';rike;11.08.2025 18:00;;F1')).not.toBe(id);
});

test('local times follow the clock changes, and a reclosure within one minute lasts a second', async () => {
  const rows = [
    '1;rike;25.10.2025 20:00;26.10.2025 03:30 +02:00;F1',
    '2;TLA;30.03.2025 04:00;30.03.2025 04:00;F1',
  ];
  expect(await read(HEAD, ...rows)).toMatchObject([
    { startedAt: '2025-10-25T20:00:00+03:00', endedAt: '2025-10-26T03:30:00+02:00' },
    { cause: 'automation', endedAt: '2025-03-30T04:00:01+03:00' },
  ]);
});

test("an id is the same in a spreadsheet's number formats", async () => {
  const rows = ['14', '14.0', '1,4E+01', '14.10'].map((id) => `${id};rike;1.08.2025 18:00;;F1`);
  expect((await read(HEAD, ...rows)).map(({ id }) => id)).toEqual(['14', '14.10']);
});

test.each([
  ['#REF!;rike;1.08.2025 18:00;;F1', "is a spreadsheet's error"],
  ['2;rike;26.10.2025 03:30;;F1', 'came twice when the clocks went back'],
  ['2;rike;30.03.2025 03:30;;F1', 'was skipped'],
  ['2;rike;11.08.2025;;F1', 'is not a date with a time'],
  ['2;rike;01/02/2025 10:00;;F1', 'may start with the day or the month'],
  ['2;torm;1.08.2025 18:00;;F1', 'the cause "torm" is none of'],
  ['2;;1.08.2025 18:00;;F1', 'has no cause'],
  ['2;rike;1.08.2025 18:00;1.08.2025 17:00;F1', 'is not after the start'],
  ['2;rike;1.08.2025 18:00;;', 'names no metering point'],
  ['2;rike;1.08.2025 18:00;;F1;F2', 'more cells than there are headings'],
  [`2;rike;1.08.2025 18:00;;${'F'.repeat(101)}`, "is not a feeder's name"],
  ['1;rike;1.08.2025 18:01;;F2', 'another start than line 2'],
])('the row %s is refused with its line', async (row, cause) => {
  await expect(read(HEAD, '1;rike;1.08.2025 18:00;;F1', row)).rejects.toThrow(
    new RegExp(`^line 3: .*${cause}`),
  );
});

test('a log without an end column, with one column twice or with too many outages is refused', async () => {
  await expect(read('Cause;Start;Back;Feeder', 'fault')).rejects.toThrow('line 1: there is no column "End"');
  await expect(read(`${HEAD};Liik`, '1')).rejects.toThrow('"Põhjus" and "Liik" mean the same');
  const many = Array.from({ length: 1001 }, (_, id) => `${id};rike;1.08.2025 18:00;;F1`);
  await expect(read(HEAD, ...many)).rejects.toThrow('1000 outages at most');
});

test.each(['12', '12,000 h', '1.2E+01'])('an agreed limit of %s is 12 hours', async (cell) => {
  const [outage] = await read(`${HEAD};Kokkulepitud piir`, `1;plaaniline;1.08.2025 18:00;;F1;${cell}`);
  expect(outage.agreedLimitHours).toBe(12);
});
