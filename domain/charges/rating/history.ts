import { monthsOfGasDays } from '../../facts/gas/volume.ts';
import { monthsMetered, monthsToComplete } from '../../facts/usage/complete.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import type { Month } from '../../values/time/days.ts';
import { earlierMonthsOfCapacityYear } from './capacity.ts';
import type { ContractFacts, MonthFacts } from './facts.ts';
import { heldPeriods } from './facts.ts';
import { earlierMonthsOfYear, hasBlocks } from './gas-charges.ts';
import { dependsOnLastYearsUse, monthsOfYearBefore } from './monthly-fee.ts';
import { stretchesOf } from './stretches.ts';

/** The months whose interval data the price depends on. Loading them may show that it needs more. */
export function monthsNeeded(
  facts: ContractFacts & Pick<MonthFacts, 'usage' | 'readings'>,
  pack: Pack,
): Month[] {
  const { month } = facts;
  const stretches = stretchesOf(facts, pack);
  if (stretches.length === 0) return [];
  if (stretches[0]!.connection.commodity === 'gas') {
    const months = [month, ...(stretches.some(hasBlocks) ? earlierMonthsOfYear(month) : [])];
    return months.flatMap((one) => monthsOfGasDays(facts, one));
  }
  const lastYear = stretches.some(dependsOnLastYearsUse) ? monthsOfYearBefore(month) : [];
  return [
    ...monthsToComplete(facts, heldPeriods(facts)),
    ...lastYear.flatMap((one) => monthsMetered(facts, one)),
    ...stretches.flatMap(earlierMonthsOfCapacityYear),
  ];
}
