import type { Day } from '../time/days.ts';
import { addDays } from '../time/days.ts';
import { covers } from '../time/periods.ts';
import type { Contract } from './contract.ts';

/** The day after the last of these contracts that had ended before a day. */
export function freeFrom(contracts: readonly Contract[], day: Day): Day | undefined {
  const ends = contracts.flatMap(({ lastDay }) => (lastDay && lastDay < day ? addDays(lastDay, 1) : []));
  return ends.toSorted().at(-1);
}

/** Since when a point has been under the contract that it has on a day, or else without one. */
export function heldSince(contracts: readonly Contract[], day: Day): Day | undefined {
  const contract = contracts.find((held) => covers(held, day));
  return contract ? (contract.continuesFrom ?? contract.firstDay) : freeFrom(contracts, day);
}
