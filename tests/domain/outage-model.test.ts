import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { judgePoint } from '../../domain/facts/outages/judge.ts';
import { interruptionsOf } from '../../domain/facts/outages/stages.ts';
import { POINT } from '../support/fixtures.ts';
import * as model from '../support/outage-model.ts';
import { PACK } from '../support/rating.ts';

const EICS = ['A', 'B'];
const peakKwOf = (month) => 100 + Number(month.slice(5));

test('the calculator agrees with a minute-by-minute model, in whatever order the records stand', async () => {
  const seen = new Set();
  const records = model
    .changesAt(EICS)
    .map(model.standingAfter)
    .chain((outages) => fc.shuffledSubarray(outages, { minLength: outages.length }));
  const agrees = (outages, point, isSecondYearOver) => {
    const facts = {
      point: { eic: 'A', history: [{ ...POINT, ...point }] },
      contracts: model.MODEL_CONTRACTS,
      interruptions: outages.flatMap((outage) => interruptionsOf({ outage }).get('A') ?? []),
      peakKw: (month) => String(peakKwOf(month)),
    };
    const now = Date.parse(isSecondYearOver ? '2026-01-01T00:00:00+02:00' : '2025-12-31T23:59:59+02:00');
    const { reductions } = judgePoint(facts, PACK, now);
    const years = isSecondYearOver ? [2024, 2025] : [2024];
    expect(model.inModelTerms(reductions)).toEqual(model.modelOwes(outages, 'A', point, years, peakKwOf));
    for (const { reason, breach, amount } of reductions) seen.add(`${reason} ${breach.cause}`).add(amount);
  };
  await fc.assert(fc.property(records, fc.constantFrom(...model.MODEL_POINTS), fc.boolean(), agrees), {
    numRuns: 250,
  });
  const kinds = [
    'single fault',
    'single planned',
    'single force-majeure',
    'annual-fault fault',
    'annual-planned planned',
  ];
  expect([...seen]).toEqual(expect.arrayContaining([...kinds, '24.00', '48.00', '72.00', '92.00']));
});
