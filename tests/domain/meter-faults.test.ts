import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { replacementFor } from '../../domain/facts/meter-faults/replacement.ts';
import { allowsWarning } from '../../domain/facts/readings/lateness.ts';
import { MISSING, totalOf, wholeMonth } from '../../domain/facts/usage/month-usage.ts';
import { spreadOut, totalOfNumbers } from '../../domain/values/shares.ts';
import { addDays } from '../../domain/values/time/days.ts';
import { spanOfDays } from '../../domain/values/time/local-time.ts';
import { POINT, eicOf } from '../support/fixtures.ts';
import { PACK, usageOf } from '../support/rating.ts';

const SEEDED = { seed: 3, numRuns: 40 };
const RULE = { clause: '1', compareWith: 'days-before' };
const point = { eic: eicOf(1), history: [POINT] };
const MONTHS = ['2025-02', '2025-03', '2025-04', '2025-09', '2025-10', '2025-11'];

/** Days around either change of the clocks. */
const periods = fc
  .tuple(fc.constantFrom('2025-03-10', '2025-10-06'), fc.nat(25), fc.nat(20))
  .map(([from, offset, length]) => ({
    firstDay: addDays(from, offset),
    lastDay: addDays(from, offset + length),
  }));

function replaced(fault, period, wh) {
  const usage = new Map(MONTHS.map((month) => [month, usageOf(month, { importWh: wh })]));
  const { months } = replacementFor(fault, period, { point, contracts: [], usage }, RULE, PACK);
  return {
    values: months.flatMap(({ importWh }) => [...importWh].filter((value) => value !== MISSING)),
    total: totalOfNumbers(months.map((one) => totalOf(one.importWh, wholeMonth(one)))),
  };
}

test('a steady load is replaced by exactly that load, on every quarter of the faulty days and on no other', async () => {
  await fc.assert(
    fc.property(periods, fc.nat(5000), (period, wh) => {
      const { start, end } = spanOfDays(period);
      expect(replaced({ method: 'comparison' }, period, wh).values).toEqual(
        Array((end - start) / 900_000).fill(wh),
      );
    }),
    SEEDED,
  );
});

test('a given quantity is replaced to the Wh, whatever the shape of the days before', async () => {
  await fc.assert(
    fc.property(periods, fc.nat(10_000_000), fc.nat(7), (period, wh, step) => {
      const fault = { method: 'quantity', quantity: (wh / 1000).toFixed(3) };
      expect(replaced(fault, period, (_, quarter) => (quarter * step) % 11).total).toBe(wh);
    }),
    SEEDED,
  );
});

test('parts that are spread out add up, and each is within one of its share', async () => {
  await fc.assert(
    fc.property(
      fc.nat(2 ** 40),
      fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 1 }),
      (total, weights) => {
        const parts = spreadOut(total, weights);
        expect(totalOfNumbers(parts)).toBe(total);
        for (const [index, part] of parts.entries())
          expect(Math.abs(part - (total * weights[index]) / totalOfNumbers(weights))).toBeLessThanOrEqual(
            1.001,
          );
      },
    ),
    SEEDED,
  );
});

test.each([
  [['2025-12', '2026-01'], true],
  [['2025-01', '2025-03', '2025-05', '2025-07'], false],
  [['2025-01', '2025-03', '2025-05', '2025-07', '2025-09'], true],
  [['2025-07', '2025-09', '2025-11', '2026-01', '2026-03'], false],
])('late readings for %j allow a warning: %s', (late, isAllowed) => {
  expect(allowsWarning(late, { clause: '1', monthsInARow: 2, moreThanInYear: 4 })).toBe(isAllowed);
});
