import type { Pack } from '../../terms/pack/pack.ts';
import type { Terms } from '../../terms/pack/terms.ts';
import type { Day, Month } from '../../values/time/days.ts';
import { addMonths, lastDayOf, later, monthOf, monthsFrom, yearOf } from '../../values/time/days.ts';
import { covers } from '../../values/time/periods.ts';
import type { Contract } from '../contracts/contract.ts';
import type { MeteringPoint } from '../contracts/metering-point.ts';
import { connectionOn } from '../contracts/metering-point.ts';
import type { Reading } from './reading.ts';
import { readingDueOn } from './record.ts';

/** A customer has been told in writing to send readings in time, and what a remote meter would cost them. */
export interface ReadingWarning {
  sentOn: Day;
  costEur: string;
}

interface Facts {
  point: MeteringPoint;
  readings?: readonly Reading[];
  /** The tenant's first month. Readings of earlier ones went elsewhere. */
  billedFrom: Month;
  today: Day;
}

export const cameInTime = (readings: readonly Reading[], day: Day, pack: Pack) =>
  readings.some((one) => one.day === day && one.receivedOn <= (readingDueOn(day, pack) ?? one.receivedOn));

/** Of the last twelve that are due: the months whose last reading the contract owed, and sent late or not at all. */
export function lateMonths(
  contract: Contract,
  { point, readings = [], billedFrom, today }: Facts,
  pack: Pack,
): Month[] {
  return monthsFrom(later(billedFrom, addMonths(today, -12)), monthOf(today)).filter((month) => {
    const day = lastDayOf(month);
    const isOwed = covers(contract, day) && connectionOn(point, day).metering === 'register';
    return isOwed && (readingDueOn(day, pack) ?? today) < today && !cameInTime(readings, day, pack);
  });
}

/** Late for some months in a row, or more than some number of times in a calendar year. */
export function allowsWarning(late: readonly Month[], rule: NonNullable<Terms['lateReadings']>): boolean {
  const isRun = (month: Month, index: number) =>
    late[index + rule.monthsInARow - 1] === addMonths(month, rule.monthsInARow - 1);
  return (
    late.some(isRun) ||
    Map.groupBy(late, yearOf)
      .values()
      .some((months) => months.length > rule.moreThanInYear)
  );
}
