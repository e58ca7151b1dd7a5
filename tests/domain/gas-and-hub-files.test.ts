import { describe, expect, test } from 'vitest';
import { ESTIMATED, MISSING, totalOf, wholeMonth } from '../../domain/facts/usage/month-usage.ts';
import { readMeterFile } from '../../domain/formats/meter-files/read-meter-file.ts';
import { worded } from '../../domain/values/messages/words.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import { gridOf, startOfQuarter } from '../../domain/values/time/month-grid.ts';
import { eicOf } from '../support/fixtures.ts';
import { PACK } from '../support/rating.ts';

const EIC = eicOf(1);
const own = (heading, ...rows) => [`eic,${heading}`, ...rows.map((row) => `${EIC},${row}`)].join('\n');
const read = (file, options) =>
  readMeterFile(Buffer.from(file), { pack: PACK, now: Date.parse('2026-01-01'), takesGas: true, ...options });

/** The first point's first quarter with a value, the hours that have one, and the total. */
async function cover(file) {
  const [point] = (await read(file)).points;
  const months = point.months();
  const first = startOfQuarter(
    gridOf(months[0].month),
    months[0].importWh.findIndex((value) => value !== MISSING),
  );
  const values = months.flatMap(({ importWh }) => [...importWh]).filter((value) => value !== MISSING);
  return [
    point.commodity,
    instantText(first).slice(5, 16),
    values.length / 4,
    values.reduce((sum, value) => sum + value),
  ];
}

describe('gas in m³', () => {
  test.each([
    ['hours', own('start,minutes,import_m3', '2025-05-01T07:00+03:00,60,1.5'), '05-01T07:00', 1],
    ['a date alone', own('start,import_m3', '2025-05-31,1.5'), '05-31T07:00', 24],
    ['a date with no minutes', own('start,minutes,import_m3', '2025-03-29,,1.5'), '03-29T07:00', 23],
    ['a date with 1440 minutes', own('start,minutes,import_m3', '2025-10-25,1440,1.5'), '10-25T07:00', 25],
    [
      '1440 minutes from seven',
      own('start,minutes,import_m3', '2025-03-29T05:00Z,1440,1.5'),
      '03-29T07:00',
      23,
    ],
    [
      '1500 minutes from seven',
      own('start,minutes,import_m3', '2025-10-25T04:00Z,1500,1.5'),
      '10-25T07:00',
      25,
    ],
    ['days from seven', 'Algus;Kogus (m³)\n25.10.2025 07:00;1\n26.10.2025 07:00;0,5', '10-25T07:00', 49],
    [
      'first and last days',
      'Algus;Lõpp;Tarbimine, kuupmeetrit\n28.03.2025;30.03.2025;1,5',
      '03-28T07:00',
      71,
    ],
    ['a month', 'Kuu;Gaas m3\nAprill 2025;1,5', '04-01T07:00', 720],
    [
      "the Datahub's sheet, beside kWh",
      own(
        'Period Start,IN Quantity m3,OUT Quantity kWh,OUT Quantity m3',
        '2025-05-01T07:00,9,10.4,1',
        '2025-05-01T08:00,9,5.2,0.5',
      ),
      '05-01T07:00',
      2,
    ],
  ])('is litres from %s', async (_, file, first, hours) => {
    expect(await cover(file)).toEqual(['gas', first, hours, 1500]);
  });

  test('is refused for a caller that takes only kWh, beside kWh for one point, and as standard m³', async () => {
    const file = own('start,import_kwh,import_m3', '2025-05-01,,1');
    await expect(read(file, { takesGas: false })).rejects.toThrow('line 2: this is gas in m³');
    await expect(read(`${file}\n${EIC},2025-05-02,1,`)).rejects.toThrow('line 3: the row is in kWh');
    await expect(read(own('start,import_sm3', '2025-05-01,1'))).rejects.toThrow('no header');
  });
});

describe("the Datahub's JSON", () => {
  const periods = [
    {
      pS: '2025-05-01T09:00:00Z',
      inQty: { rType: 'M', kwh: 3 },
      outQty: { rType: 'M', kwh: 1.25 },
      netQtyOut: 0,
    },
    { pS: '2025-05-01T09:15:00Z', inQty: { rType: 'E', kwh: 1 } },
    { pS: '2025-05-01T09:30:00Z', outQty: { rType: 'E', kwh: 0.5 } },
  ];
  const first = [{ meterEic: EIC, periods: [{ r: 'PT15M', aI: periods }] }];
  const second = [{ meteringPointEic: EIC, periods }];

  test.each([
    ['version 1', first],
    [
      'version 1 as it is handed out',
      { dataDistributions: [{ content: '' }, { content: JSON.stringify(first) }] },
    ],
    ['version 2', second],
    [
      'version 2 as it is handed out',
      { content: [{ reason: 'CREATE', content: second }], page: { size: 1 } },
    ],
    ["a search's answer", { successful: [{ meteringPointEic: EIC, periods: first[0].periods }] }],
  ])('of %s has OUT as consumption and IN as production', async (_, json) => {
    const [point] = (await read(`\uFEFF${JSON.stringify(json, null, 2)}`)).points;
    const [usage] = point.months();
    expect([point.eic, ...usage.importWh.subarray(48, 52)]).toEqual([EIC, 1250, MISSING, 500, MISSING]);
    expect(totalOf(usage.exportWh, wholeMonth(usage))).toBe(4000);
    expect([usage.quality[48] & ESTIMATED, usage.quality[50] & ESTIMATED]).toEqual([0, ESTIMATED]);
  });

  test('has gas by the gas day', async () => {
    const aI = [{ pS: '2025-10-25T07:00:00+03:00', outQty: { kwh: 21, m3: 2 } }];
    const file = JSON.stringify([{ meterEic: EIC, periods: [{ r: 'P1D', aI }] }]);
    expect(await cover(file)).toEqual(['gas', '10-25T07:00', 25, 2000]);
  });

  test('warns of a point that the hub gave nothing for', async () => {
    const json = { successful: second, unsuccessful: [{ meteringPointEic: eicOf(2), error: { code: 'x' } }] };
    expect((await read(JSON.stringify(json))).warnings.map((one) => worded(one))).toEqual([
      expect.stringContaining(eicOf(2)),
    ]);
  });

  const text = JSON.stringify(second, null, 2);
  test.each([
    [text.replace('0.5', '-0.5'), 'line 25: "-0.5" is negative'],
    [text.replace('0.5', '[1]'), 'line 25: "[…]" is not a number'],
    [text.replace('0.5', 'half'), 'line 28: the JSON is not valid'],
    [text.replace('0.5', '0,5'), 'line 28: the JSON is not valid'],
    [text.replace('"pS"', '"start"'), 'has no start, pS'],
    ['{"content": []}', 'no periods of metering data'],
    ['['.repeat(1000) + ']'.repeat(1000), 'nested more than 16 deep'],
  ])('refusal %# names the cause', async (file, cause) => {
    await expect(read(file)).rejects.toThrow(cause);
  });
});
