import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isEstimated } from '../../domain/charges/rating/line.ts';
import { checkMeter } from '../../domain/facts/readings/meter.ts';
import { addMeterChange, addReading } from '../../domain/facts/readings/record.ts';
import { spansOf } from '../../domain/facts/readings/spans.ts';
import { contractsOwingReading } from '../../domain/facts/readings/wanted.ts';
import { MISSING } from '../../domain/facts/usage/month-usage.ts';
import { totalOfNumbers } from '../../domain/values/shares.ts';
import { addDays } from '../../domain/values/time/days.ts';
import { shippedPack } from '../../tenants/shipped.ts';
import { GAS_POINT, summary } from '../support/fixtures.ts';
import { price, usageOf } from '../support/rating.ts';

const NONE = { importWh: MISSING };
const read = (byDay) =>
  Object.entries(byDay).reduce(
    (known, [day, values]) =>
      addReading(
        known,
        { day, values: typeof values === 'object' ? values : { total: `${values as number}` } },
        day,
      ),
    [],
  );
const register = (month, byDay, more = {}) =>
  price(month, { usage: NONE, point: { metering: 'register' }, readings: read(byDay), ...more });
const cutFrom = (start) => ({ cuts: [{ start: Date.parse(start), end: Infinity }] });
const firstLine = (lines) => [lines[0].quantity, isEstimated(lines)];

describe('a register', () => {
  const known = read({ '2025-08-31': 99_900, '2025-10-31': 99_990 });
  const add = (day, total, more = {}) => addReading(known, { day, values: { total }, ...more }, day);

  test('must agree with the readings on both sides of it', () => {
    expect(() => add('2025-09-30', '99899')).toThrow(
      'goes backwards, from 99900 on 2025-08-31 to 99899 on 2025-09-30',
    );
    expect(() => add('2025-09-30', '99991')).toThrow('from 99991 on 2025-09-30 to 99990 on 2025-10-31');
    expect(() => read({ '2025-08-31': 1, '2025-09-30': { day: '1', night: '1' } })).toThrow(
      'different registers',
    );
    expect(() => add('2025-11-01', '9999999')).toThrow('over a million a day');
  });

  test('may roll over where that is recorded', () => {
    expect(spansOf(add('2025-11-30', '15', { rolloverAt: '100000' })).at(-1).total).toBe(25_000);
    expect(() => add('2025-11-30', '15', { rolloverAt: '10000' })).toThrow('goes backwards');
  });

  test("that was read on the day of its change counts once, and the new meter's reading that day adds to it", () => {
    const changed = addMeterChange(
      known,
      { day: '2025-10-31', oldFinal: { total: '99992' }, newInitial: { total: '3' } },
      '2025-11-01',
    );
    expect(spansOf(changed)).toMatchObject([{ total: 92_000 }]);
    expect(
      spansOf(addReading(changed, { day: '2025-10-31', values: { total: '4.5' } }, '2025-11-01')),
    ).toMatchObject([{ total: 93_500 }]);
  });
});

test('a reading is refused for a day to come, a point with no meter, or a register that a gas meter lacks', () => {
  const [total, zoned] = [{ total: '1' }, { day: '1', night: '1' }];
  const check = (point, reported) => () =>
    checkMeter(
      { eic: 'P', history: [{ ...GAS_POINT, ...point }] },
      { day: '2025-09-01', ...reported },
      '2025-09-01',
    );
  expect(check({}, { values: total })).not.toThrow();
  expect(check({}, { day: '2025-09-02', values: total })).toThrow('day: is yet to come');
  expect(check({ metering: 'none' }, { values: total })).toThrow('values: P has no meter');
  expect(check({}, { oldFinal: total, newInitial: zoned })).toThrow('newInitial.day: a gas meter has one');
});

test('a reading is owed on the eve of a new price, and at a move by both customers', () => {
  const shipped = shippedPack('gaasienergia');
  const pack = { ...shipped, priceLists: [...shipped.priceLists, { from: '2025-09-15' }] };
  const contracts = [
    { id: 'old', firstDay: '2025-01-01', lastDay: '2025-09-20' },
    { id: 'new', firstDay: '2025-09-21' },
  ];
  const owing = (day) =>
    contractsOwingReading({ history: [GAS_POINT], contracts }, day, pack).map(({ id }) => id);
  expect(['2025-09-14', '2025-09-15', '2025-09-20', '2025-09-30'].map(owing)).toEqual([
    ['old'],
    [],
    ['old', 'new'],
    ['new'],
  ]);
});

describe('electricity by readings', () => {
  test('is exact between readings that enclose the billed days, and otherwise an estimate', () => {
    const byDay = { '2025-08-31': 100, '2025-09-10': 400, '2025-09-30': 500 };
    expect(firstLine(register('2025-09', byDay))).toEqual(['400.000', false]);
    expect(firstLine(register('2025-09', byDay, { contract: { firstDay: '2025-09-11' } }))).toEqual([
      '100.000',
      false,
    ]);
    expect(firstLine(register('2025-09', byDay, { contract: { firstDay: '2025-09-21' } }))).toEqual([
      '50.000',
      true,
    ]);
    expect(isEstimated(register('2025-09', byDay, { contract: { package: 'vork-2' } }))).toBe(true);
  });

  test('is not estimated for the time in which supply was cut, but is billed as read', () => {
    const cut = cutFrom('2025-09-11T00:00+03:00');
    const byDay = { '2025-07-31': 0, '2025-08-31': 744 };
    expect(firstLine(register('2025-09', byDay, cut))).toEqual(['240.000', true]);
    expect(firstLine(register('2025-09', {}, cut))).toEqual(['75.000', true]);
    expect(firstLine(register('2025-09', { ...byDay, '2025-09-30': 1244 }, cut))).toEqual(['500.000', false]);
  });

  test('after the last reading goes on at the same load, zone by zone', () => {
    expect(firstLine(register('2025-09', { '2025-07-31': 0, '2025-08-31': 744 }))).toEqual(['720.000', true]);
    // August has 300 day hours and 444 night hours, and September 330 and 390.
    const lines = register(
      '2025-09',
      { '2025-07-31': { day: '0', night: '0' }, '2025-08-31': { day: '600', night: '222' } },
      { contract: { package: 'vork-2' } },
    );
    expect(lines.slice(0, 2).map(({ quantity }) => quantity)).toEqual(['660.000', '195.000']);
  });

  test('fills the gaps in interval data with just what the register counted beyond it', () => {
    const usage = { importWh: (_, quarter) => (quarter < 960 ? MISSING : 250) };
    expect(
      firstLine(price('2025-09', { usage, readings: read({ '2025-08-31': 0, '2025-09-30': 500 }) })),
    ).toEqual(['500.000', true]);
  });

  test("shows last year's use for the conditional fee", () => {
    const fee = (kwh) =>
      summary(register('2024-01', { '2022-12-31': 0, '2023-12-31': kwh, '2024-01-31': 400 }))['monthly-fee'];
    expect([fee(250), fee(251)]).toEqual(['5.22', undefined]);
  });
});

const GAS = { pack: shippedPack('gaasienergia'), usage: NONE };
const gasQuality = { get: () => ({ temperatureK: '280', calorificValueKwhPerM3: '10.5' }) };
const gas = (month, byDay, { point, contract, ...more } = {}) =>
  price(month, {
    ...GAS,
    gasQuality,
    point: { ...GAS_POINT, ...point },
    contract: { package: 'paaskula', ...contract },
    readings: read(byDay),
    ...more,
  });

test('the months between two readings add up to their difference, for either commodity', async () => {
  const step = fc.record({ days: fc.integer({ min: 1, max: 70 }), count: fc.nat(900_000) });
  await fc.assert(
    fc.property(fc.array(step, { maxLength: 3 }), fc.nat(900_000), (steps, last) => {
      const byDay = { '2025-08-31': 0 };
      let [day, total] = ['2025-08-31', 0];
      for (const { days, count } of steps) {
        [day, total] = [addDays(day, days), total + count];
        if (day < '2025-11-30') byDay[day] = total / 1000;
      }
      byDay['2025-11-30'] = (total + last) / 1000;
      for (const bill of [register, gas]) {
        const quantities = ['2025-09', '2025-10', '2025-11'].map((month) => bill(month, byDay)[0].quantity);
        expect(totalOfNumbers(quantities.map((text) => Number(text.replace('.', ''))))).toBe(total + last);
      }
    }),
    { numRuns: 25 },
  );
});

describe('gas', () => {
  test("with no reading is last year's month, for the days that are missing", () => {
    const byDay = { '2024-08-31': 0, '2024-09-30': 90, '2025-08-31': 2000 };
    expect(firstLine(gas('2025-09', byDay))).toEqual(['90.000', true]);
    expect(firstLine(gas('2025-09', { ...byDay, '2025-09-20': 2100 }))).toEqual(['130.000', true]);
  });

  test('is not estimated for a gas day that had no supply at all', () => {
    const byDay = { '2024-08-31': 0, '2024-09-30': 90, '2025-08-31': 2000 };
    const quantity = (start) => gas('2025-09', byDay, cutFrom(start))[0].quantity;
    expect(
      ['2025-09-11T07:00+03:00', '2025-09-11T07:01+03:00', '2025-08-31T23:00+03:00'].map(quantity),
    ).toEqual(['30.000', '33.000', '0.000']);
  });

  test('is estimated by the profile for a customer who was not there last year', () => {
    const byDay = { '2024-08-31': 0, '2024-09-30': 90, '2025-08-31': 2000 };
    expect(firstLine(gas('2025-09', byDay, { contract: { firstDay: '2025-09-16' } }))).toEqual([
      '27.000',
      true,
    ]);
  });

  test('from a remote meter runs from 07:00 to 07:00, over a clock change too', () => {
    const earlier = [usageOf('2025-11', { importWh: 1000 })];
    const usage = { importWh: (_, quarter) => (quarter < 28 ? 500_000 : 100) };
    const lines = gas('2025-10', {}, { point: { metering: 'interval' }, usage, earlier });
    expect(firstLine(lines)).toEqual([(((2980 - 28) * 100 + 28 * 1000) / 1000).toFixed(3), false]);
  });

  test.each([
    ['2026-03', '2026-04', '297.200'],
    ['2025-10', '2025-11', '298.000'],
  ])(
    'with no `gasDay` in the pack, goes by calendar days and counts each hour of %s once',
    (month, next, m3) => {
      const lines = gas(
        month,
        {},
        {
          pack: { ...GAS.pack, gasDay: undefined },
          point: { metering: 'interval' },
          usage: { importWh: 100 },
          earlier: [usageOf(next, { importWh: 1000 })],
        },
      );
      expect(firstLine(lines)).toEqual([m3, false]);
    },
  );

  test("can cross several blocks in a month, and a newcomer's blocks start empty", () => {
    const byDay = { '2024-12-31': 0, '2025-08-31': 700, '2025-09-30': 3100 };
    const network = (firstDay) =>
      summary(gas('2025-09', byDay, { contract: { package: 'tabasalu', firstDay } }))['gas-network'];
    expect(network('2024-01-01')).toBe('50.000 7.60 + 2250.000 319.34 + 100.000 13.41');
    expect(network('2025-09-01')).toBe('750.000 113.96 + 1650.000 234.18');
  });

  test('cannot be priced without the quality or the pressure that its meter needs', () => {
    const byDay = { '2025-08-31': 0, '2025-09-30': 100 };
    expect(() => gas('2025-09', byDay, { gasQuality: new Map() })).toThrow(
      'the gas quality of 2025-09 has not been recorded',
    );
    expect(() => gas('2025-09', byDay, { point: { compensation: 'none' } })).toThrow('needs overpressureBar');
    expect(
      gas('2025-09', byDay, { point: { compensation: 'none', overpressureBar: '0.2' } })[0].quantity,
    ).toBe('125.298');
  });
});
