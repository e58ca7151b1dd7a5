import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPriceFile } from '../../domain/formats/spot-prices/read-price-file.ts';
import { Tenant } from '../support/api.ts';
import { useService } from '../support/service.ts';
import { workbook } from '../support/workbook.ts';

const service = useService();

const HEADER = '"Ajatempel (UTC)";"Kuupäev (Eesti aeg)";"NPS Soome";"NPS Eesti"';
const unix = (time) => Date.parse(time) / 1000;

/** Rows from `start`, `minutes` apart. The local time is left out, as the reader goes by the Unix time. */
const rows = (start, minutes, prices) =>
  prices.map((price, index) => `"${unix(start) + index * minutes * 60}";"";"999";"${price}"`);
const csv = (...lines) => Buffer.from([HEADER, ...lines.flat()].join('\r\n'), 'latin1');
const read = async (bytes) =>
  [...(await readPriceFile(bytes)).prices].toSorted(([a], [b]) => a - b).map(([, price]) => price);
const four = (price) => [price, price, price, price];

test('an hour covers its four quarters in any year, and prices may be negative', async () => {
  for (const start of ['2024-03-01T00:00Z', '2026-03-01T00:00Z']) {
    expect(await read(csv(rows(start, 60, ['40,01', '-0,5'])))).toEqual([...four('40.01'), ...four('-0.5')]);
  }
});

test('a mixed file changes over from hours to quarters, in any order of rows', async () => {
  const lines = [...rows('2025-09-30T20:00Z', 60, [1, 2]), ...rows('2025-09-30T22:00Z', 15, [3, 4, 5, 6, 7])];
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(lines, { minLength: lines.length }), async (shuffled) => {
      expect((await read(csv(shuffled))).join('')).toBe('1111222234567');
    }),
  );
});

test("a lone row goes by the market's change to quarters, unless blank rows show its length", async () => {
  expect(await read(csv(rows('2025-09-30T21:00Z', 60, [5])))).toEqual(four('5'));
  expect(await read(csv(rows('2025-09-30T22:00Z', 60, [5])))).toEqual(['5']);
  expect(await read(csv(rows('2026-01-01T00:00Z', 60, [5, ''])))).toEqual(four('5'));
  expect(await read(csv(rows('2024-01-01T00:00Z', 15, [5, ''])))).toEqual(['5']);
});

test("a workbook, English headings and the API's answer give the same prices", async () => {
  const start = unix('2026-05-24T00:00Z');
  const pairs = [
    [start, 0.1 + 0.2],
    [start + 900, -12],
  ];
  const ee = pairs.map(([timestamp, price]) => ({ timestamp, price }));
  const json = JSON.stringify({ success: true, data: { fi: [{ timestamp: start, price: 9 }], ee } });
  const files = [
    workbook([['Prices'], ['Timestamp (UTC)', 'NPS Estonia'], ...pairs]),
    Buffer.from(`\uFEFF\n${json}`),
    Buffer.from(`\uFEFF${json}`, 'utf16le'),
  ];
  for (const file of files) expect(await read(file)).toEqual(['0.3', '-12']);
});

test('a later file wins, a blank erases nothing, and the month shows what is missing', async () => {
  const tenant = await Tenant.create(service);
  // The clocks go back in these two hours.
  await tenant.post('/spot-prices', csv(rows('2025-10-26T00:00Z', 60, [10, 20])));
  const second = csv(
    rows('2025-10-26T00:30Z', 15, ['', '11,5', '20,00']),
    rows('2025-10-26T02:00Z', 15, [30]),
  );
  expect(await tenant.post('/spot-prices', second)).toEqual({
    quarters: 3,
    months: [{ month: '2025-10', added: 1, changed: 1, missing: 31 * 96 + 4 - 9 }],
    warnings: [],
    understood: expect.objectContaining({
      first: '2025-10-26T03:45:00+03:00',
      totals: [{ of: 'mean-price', value: '20.50', unit: '€/MWh' }],
    }),
  });

  const { complete, missing, prices } = await tenant.get('/spot-prices/2025-10');
  expect(prices.map(({ eurPerMwh }) => eurPerMwh)).toEqual(['10', '10', '10', '11.5', ...four('20'), '30']);
  expect([prices[0].start, prices[4].start]).toEqual([
    '2025-10-26T03:00:00+03:00',
    '2025-10-26T03:00:00+02:00',
  ]);
  expect(complete).toBe(false);
  expect(missing).toEqual([
    { start: '2025-10-01T00:00:00+03:00', end: '2025-10-26T03:00:00+03:00' },
    { start: '2025-10-26T04:15:00+02:00', end: '2025-11-01T00:00:00+02:00' },
  ]);
  expect((await (await Tenant.create(service)).get('/spot-prices/2025-10')).prices).toEqual([]);
});

const GOOD = rows('2025-01-10T00:00Z', 60, [1, 2]);
const answerWith = (entry) =>
  JSON.stringify({ data: { ee: [{ timestamp: 1_736_467_200, price: 1 }, entry] } });

test.each([
  [csv(GOOD, rows('2025-02-01T00:00Z', 60, ['palju'])), 'line 4: "palju" is not a number'],
  [
    csv(GOOD, rows('2025-01-10T01:00Z', 60, [3])),
    'line 4: 2025-01-10T03:00:00+02:00 has two prices, 2 and 3',
  ],
  [csv(GOOD, rows('2025-02-01T00:07Z', 60, [3])), 'line 4: 2025-02-01T02:07:00+02:00 is not on a quarter'],
  [csv(GOOD, rows('2025-02-01T00:00Z', 60, ['1e9'])), 'line 4: the price is beyond'],
  [csv(GOOD, '1,73647E+09;;1;1'), 'line 4: "1,73647E+09" is not a Unix time in seconds. A spreadsheet'],
  ['Ajatempel (UTC),NPS Eesti\n1736467200,40,01', 'line 2: has 3 cells under 2 headings'],
  ['Ajatempel (UTC);NPS Soome\n1736467200;4', '"NPS Eesti"'],
  [csv(rows('2025-01-10T00:00Z', 60, [''])), 'no Estonian prices'],
  [csv(rows('2025-01-10T00:00Z', 31 * 24 * 60, Array(97).fill(1))), '96 months at most'],
  [answerWith({ timestamp: 1_736_470_800, price: 'x' }), 'data.ee.1.price: must be a number'],
  [answerWith({ timestamp: 1_736_470_800_000, price: 1 }), 'data.ee.1: the time is outside the years'],
  ['{"success": false, "data": {"ee": []}}', 'success: must be true'],
  ['{"data": ', 'not valid JSON'],
])('bad file %# is refused whole, with its cause', async (file, cause) => {
  const tenant = await Tenant.create(service);
  const { status, body } = await tenant.try('POST', '/spot-prices', file);
  expect([413, 422]).toContain(status);
  expect(body.detail).toContain(cause);
  expect((await tenant.get('/spot-prices/2025-01')).prices).toEqual([]);
});
