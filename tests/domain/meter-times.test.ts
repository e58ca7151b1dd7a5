import { describe, expect, test } from 'vitest';
import { NINE, TEN, TWO_HOURS, hours, lines, read, timed } from '../support/meter-files.ts';
import { workbook } from '../support/workbook.ts';

test.each([
  ['a date and a start', timed('Kuupäev;Algus', '15.05.2025;09:00', '15.05.2025;10:00')],
  ['a start and a date', timed('Start time;Date', '9:00;2025-05-15', '10:00;2025-05-15')],
  ['a date that is given once', timed('Kuupäev;Kell', '15.05.2025;09:00', ';10:00')],
  ['a date and two clocks', timed('Kuupäev;Algus;Lõpp', '15.05.2025;09:00;10:00', '15.05.2025;10:00;10:59')],
  ['a date beside full times', timed('Kuupäev;Algus', `15.05.2025;${NINE}`, `15.05.2025;${TEN}`)],
  ['a date and the number of the hour', timed('Päev;Tund', '15.05.2025;9', '15.05.2025;10')],
  ['a range', timed('Periood', `${NINE}-10:00`, `${TEN}-11:00`)],
  ['a range after an ISO date', timed('Periood', '2025-05-15 09:00-10:00', '2025-05-15T10:00-11:00')],
  ['a range in its own column', timed('Kuupäev;Periood', '15.05.2025;09:00 – 10:00', '15.05.2025;10-11')],
  [
    'a range of two dates',
    timed('MTU period (CET/CEST)', '15.05.2025 08:00 - 15.05.2025 09:00', `${NINE} - ${TEN}`),
  ],
  ['a negative offset', timed('Start', '2025-05-15T01:00-05:00', '2025-05-15 02:00:00-05:00')],
  ['their ends', timed('Perioodi lõpp', TEN, '15.05.2025 11:00')],
  ['their ends beside a date', timed('Date;Hour ending', '2025-05-15;10', '2025-05-15;11')],
  ['their last minutes', timed('End time', '15.05.2025 09:59', '15.05.2025 10:59:59')],
  ['their ends, as a title says', timed('Kellaaeg näitab tunni lõppu\nAeg', TEN, '15.05.2025 11:00')],
  ['their ends and lengths', timed('End;Minutes', '2025-05-15T07:00Z;60', '2025-05-15T08:00Z;60')],
  ['AM and PM in a column', timed('Date;Time;Half', '5/15/2025;9:00;AM', '5/15/2025;10:00;AM')],
  ['a.m. and an hour alone', timed('Time', '5/15/2025 9 a.m.', '5/15/2025 10AM')],
  ['serial numbers', timed('Aeg', '45792,375', '45792,41667')],
  ['a serial number and a fraction', timed('Kuupäev;Kellaaeg', '45792;0,375', '45792;0,4167')],
  ['digits run together', timed('Aeg', '202505150900', '20250515T100000')],
  ['Unix time', timed('Timestamp', '1747288800', '1747292400000')],
  ['UTC in the heading', timed('Start (UTC)', '15.05.2025 06:00', '15.05.2025 07:00')],
  [
    'UTC beside local time',
    timed('Aeg;timestamp_utc', `${NINE};15.05.2025 06:00`, `${TEN};15.05.2025 07:00`),
  ],
  ['a zone in a title', timed('Ajavöönd:;UTC+2\nAeg', '15.05.2025 08:00', NINE)],
  ['winter time in a title', timed('Ajad on talveajas\nAeg', '15.05.2025 08:00', NINE)],
  [
    "local time, whatever the file's own making",
    timed('Loodud: 16.05.2025 12:00 UTC\nTasu elektri eest\nAeg', NINE, TEN),
  ],
  ['a zone in a column', timed('Aeg;Ajavöönd', '15.05.2025 06:00;UTC', `${TEN};Europe/Tallinn`)],
  ['a zone in the cells', timed('Aeg', '15.05.2025 08:00 CEST', `${TEN} EEST`)],
  [
    "a workbook's dates and times",
    workbook([
      ['Kuupäev', 'Algus', 'Kogus'],
      [new Date('2025-05-15'), new Date('1899-12-30T09:00Z'), 1.2],
      [new Date('2025-05-15'), new Date('1899-12-30T10:00Z'), 0.035],
    ]),
  ],
])('two hours are given by %s', async (_, file) => {
  expect(await hours(file)).toEqual(TWO_HOURS);
});

describe('hours that are named by their end', () => {
  const day = (date, clocks) =>
    lines('Kuupäev;Kellaaeg;Kogus', ...clocks.map((clock, index) => `${date};${clock};${index + 1}`));

  test.each([[['23:00', '24:00']], [['23', '24']], [['23:00', '00:00']], [['0,958333', '1']]])(
    'are known by %j',
    async (clocks) => {
      const file = day('31.05.2025', clocks);
      expect(await hours(file)).toEqual({ '31T22+03': 1000, '31T23+03': 2000 });
      expect((await read(file)).understood).toMatchObject({
        timesAre: 'end',
        last: '2025-06-01T00:00:00+03:00',
      });
    },
  );

  test('may be quarters, after hours', async () => {
    expect(await hours(day('31.05.2025', ['22:00', '23:00', '23:15', '23:30', '23:45', '24:00']))).toEqual({
      '31T21+03': 1000,
      '31T22+03': 2000,
      '31T23+03': 18_000,
    });
  });

  test.each(['03:00', '04:00'])('may call the change of the clocks %s', async (change) => {
    expect(await hours(day('30.03.2025', ['02:00', change, '05:00', '24:00']))).toMatchObject({
      '30T01+02': 1000,
      '30T02+02': 2000,
      '30T04+03': 3000,
    });
    expect(await hours(day('26.10.2025', ['03:00', change, '04:00', '24:00']))).toMatchObject({
      '26T02+03': 1000,
      '26T03+03': 2000,
      '26T03+02': 3000,
    });
  });

  test('are only suspected where nothing but their span shows it', async () => {
    const { warnings } = await read(timed('Aeg', '15.05.2025 01:00', '16.05.2025 00:00'));
    expect(warnings).toEqual([expect.stringContaining('read as starts')]);
  });
});

test('a range may pass midnight, noon and the change of the clocks', async () => {
  expect(await hours(timed('Aeg', '15.05.2025 23:00-00:00', '16.05.2025 11:00 AM - 12:00 PM'))).toEqual({
    '15T23+03': 1200,
    '16T11+03': 35,
  });
  expect(await hours(timed('Aeg', '26.10.2025 03:45-03:00', '26.10.2025 03:45-04:00'))).toEqual({
    '26T03+03': 1200,
    '26T03+02': 35,
  });
  expect(
    await hours(timed('Aeg', '26.10.2025 03:00 EEST', '26.10.2025 03:00 EET') + '\n26.10.2025 04:00 EET;'),
  ).toEqual({ '26T03+03': 1200, '26T03+02': 35 });
});
