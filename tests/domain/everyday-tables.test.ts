import { describe, expect, test } from 'vitest';
import { readLog } from '../../domain/formats/outage-logs/read-log.ts';
import { readPriceFile } from '../../domain/formats/spot-prices/read-price-file.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import { NINE, TEN, TWO_HOURS, hours, lines, read, timed, two } from '../support/meter-files.ts';
import { cellsOf, sheets } from '../support/workbook.ts';

const sheet = (text) => cellsOf(...text.split('\n'));
const PLAIN = two('Algus;Kogus');

describe('a meter file', () => {
  test.each([
    ...[
      'Data export',
      'Exported 01.06.2025',
      'Generated on 1 June',
      'Tootmise 3, Tallinn',
      'Tootmine ei ole arvestatud',
      'Kohalik aeg (talveaeg/suveaeg)',
    ].map((title) => [`the title ${title}`, lines(title, PLAIN)]),
    ['a department that produces', two('Algus;Kogus;Osakond', '1,2;Tootmine', '0,035;Tootmine')],
    ['money and emissions', two('Algus;Kogus;Kokku €;CO2 (g/kWh)', '1,2;5;400', '0,035;1;400')],
    ['qualities in Russian', two('Время;Расход;Статус', '1,2;Норма', '0,035;ОК')],
    ['a dated footnote', lines(PLAIN, 'Koostatud;01.06.2025 12:00')],
    ["a month's total", lines(PLAIN, 'Kokku mais;1,235')],
    ['a sheet of prices', sheets({ Andmed: sheet(PLAIN), Hinnad: sheet(two('Aeg (UTC);Hind', '90', '80')) })],
    ["a register's unit", two('Register;1.8.0 [Wh]\nAlgus;Kogus', '1200', '35')],
    ['ends by a Russian heading', timed('Время окончания', TEN, '15.05.2025 11:00')],
    ['ends by a Russian title', timed('Время указано на конец часа\nВремя', TEN, '15.05.2025 11:00')],
    ['the month first', timed('Time', 'May 15, 2025 9:00 AM', 'May 15, 2025 10:00 AM')],
    ['a Russian month', timed('Время', '15 мая 2025 г. 09:00', '15 мая 2025 г. 10:00')],
  ])('is of consumption at the right hours with %s', async (_, file) => {
    expect(await hours(file)).toEqual(TWO_HOURS);
  });

  test.each([
    ...['Aruanne: Tootmine', 'OBIS;1-0:2.8.0', 'Näidis OÜ - tootmine', 'Exported energy'].map((title) => [
      title,
      lines(title, PLAIN),
    ]),
    ['a column of registers', two('Algus;Kogus;Register', '1,2;2.29.0', '0,035;2.29.0')],
    ['Export beside Import', sheets({ Export: sheet(PLAIN), Import: sheet(two('Algus;Kogus', '0', '0')) })],
  ])('is of production by %s', async (_, file) => {
    expect(await hours(file, {}, 'exportWh')).toEqual(TWO_HOURS);
  });

  test('is asked about if only the word Export tells its direction', async () => {
    const file = sheets({ Export: sheet(PLAIN) });
    await expect(read(file)).rejects.toThrow('say whether "Kogus" is consumption or production');
    expect(await hours(file, { choices: { given: ['start', 'import'] } })).toEqual(TWO_HOURS);
  });

  test.each([
    ['Kehtiv', 'jah', 'ei'],
    ['Missing', '0', '1'],
  ])('marks a gap with a yes or a no under %s', async (heading, good, bad) => {
    expect(await hours(two(`Algus;Kogus;${heading}`, `1,2;${good}`, `0;${bad}`))).toEqual({
      '15T09+03': 1200,
    });
  });

  test("has a gas day's small hours on the next day", async () => {
    const gas = (heading, ...times) =>
      hours(lines(`Gaasipäev;${heading};m3`, ...times.map((time, at) => `15.05.2025;${time};${at + 1}`)), {
        takesGas: true,
      });
    expect(await gas('Kell', '07:00', '08:00', '00:00', '06:00')).toEqual({
      '15T07+03': 1000,
      '15T08+03': 2000,
      '16T00+03': 3000,
      '16T06+03': 4000,
    });
    expect(await gas('Lõpp', '08:00', '09:00', '24:00', '07:00')).toEqual({
      '15T07+03': 1000,
      '15T08+03': 2000,
      '15T23+03': 3000,
      '16T06+03': 4000,
    });
    await expect(gas('Tund', '1', '2')).rejects.toThrow('does not tell which hour of its gas day');
  });
});

describe('a price file', () => {
  const PRICES = two('Aeg;NPS Eesti', '40', '50');
  const pricesOf = async (file) =>
    [...(await readPriceFile(Buffer.from(file))).prices].map(
      ([at, price]) => `${instantText(at).slice(8, 16)} ${Number(price)}`,
    );

  test.each([
    lines('Keskmine hind 4,5 senti/kWh', PRICES),
    lines('Prices do not include VAT', PRICES),
    lines(PRICES, 'Allikas: Nord Pool'),
    two('Hinnad sentides kWh kohta\nAeg;NPS Eesti', '4', '5'),
    lines(two('Aeg;NPS Eesti', '4', '5'), 'Ühik: senti/kWh'),
    lines('Lõpp;EE Price (EUR)', `${TEN};40`, '15.05.2025 11:00;50'),
    lines('Kellaaeg näitab tunni lõppu', 'Aeg;NPS Eesti', `${TEN};40`, '15.05.2025 11:00;50'),
  ])('has the right prices and hours: %j', async (file) => {
    const prices = await pricesOf(file);
    expect([prices.length, prices[0], prices[7]]).toEqual([8, '15T09:00 40', '15T10:45 50']);
  });

  test.each(['24:00', '00:00'])(
    'names its quarters by their ends if its day closes with %s',
    async (last) => {
      const file = lines('Kuupäev;Kell;NPS Eesti', '15.05.2025;23:45;1', `15.05.2025;${last};2`);
      expect(await pricesOf(file)).toEqual(['15T23:30 1', '15T23:45 2']);
    },
  );

  test("of days is not taken for their first hours' prices", async () => {
    await expect(pricesOf('Kuupäev;NPS Eesti\n15.05.2025;40\n16.05.2025;50')).rejects.toThrow(
      'has no time of day',
    );
  });

  test('is refused for its bad times and prices together', async () => {
    await expect(pricesOf(lines('Aeg;NPS Eesti', `${NINE};x`, 'y;1'))).rejects.toMatchObject({
      faults: [{ line: 2 }, { line: 3 }],
    });
  });
});

test.each([
  '№;Причина;Дата;Начало;Окончание;Фидер\n1;авария;11.08.2025;23:00;01:30;F1\nВсего отключений: 1',
  'Nr;Cause;Date;Start;End;Feeder;Zone\n1;fault;11.08.2025;23:00;01:30;F1;North',
  'Nr;Põhjus;Kuupäev;Algus;Lõpp;Fiider\n1;rike;11.08.2025;kell 23:00;kell 01:30;F1\nKokku augustis;1\nKoostas: Mari',
])('a log has its one outage: %j', async (file) => {
  const { outages } = await readLog(Buffer.from(file));
  expect(outages.map(({ outage, stages }) => [outage.startedAt, stages[0].endedAt])).toEqual([
    ['2025-08-11T23:00:00+03:00', '2025-08-12T01:30:00+03:00'],
  ]);
});
