import type { Day } from '../../values/time/days.ts';
import { addDays, earlier, later } from '../../values/time/days.ts';
import type { OpenPeriod } from '../../values/time/periods.ts';
import { covers } from '../../values/time/periods.ts';
import type { Contract } from './contract.ts';

/** Of one point's contracts, which never overlap. */
export const contractOn = <Held extends OpenPeriod>(contracts: readonly Held[] | undefined, day: Day) =>
  contracts?.find((held) => covers(held, day));

export const isHeldOn = (contracts: readonly OpenPeriod[] | undefined, day: Day) =>
  contractOn(contracts, day) !== undefined;

/** The day after the last of these contracts that had ended before a day. */
export function freeFrom(contracts: readonly Contract[], day: Day): Day | undefined {
  const ends = contracts.flatMap(({ lastDay }) => (lastDay && lastDay < day ? addDays(lastDay, 1) : []));
  return ends.toSorted().at(-1);
}

/** Since when a point has been under the contract that it has on a day, or else without one. */
export function heldSince(contracts: readonly Contract[], day: Day): Day | undefined {
  const contract = contractOn(contracts, day);
  return contract ? (contract.continuesFrom ?? contract.firstDay) : freeFrom(contracts, day);
}

export const nearestDay = ({ firstDay, lastDay }: OpenPeriod, today: Day) =>
  later(firstDay, earlier(today, lastDay));

export function statusOn(today: Day, period: OpenPeriod): 'upcoming' | 'running' | 'ended' {
  const nearest = nearestDay(period, today);
  if (nearest === today) return 'running';
  return nearest < today ? 'ended' : 'upcoming';
}
