import type { Pack } from '../../terms/pack/pack.ts';
import { Refusal } from '../../values/errors.ts';
import { totalOfNumbers } from '../../values/shares.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, addMonths, monthOf, monthsFrom } from '../../values/time/days.ts';
import { daysIn, periodOf } from '../../values/time/periods.ts';
import type { MeteringPoint } from '../contracts/metering-point.ts';
import { connectionOn } from '../contracts/metering-point.ts';
import type { Reading, WaitingReading } from '../readings/reading.ts';
import { addReading } from '../readings/record.ts';
import { spansOf } from '../readings/spans.ts';
import { standardUse } from './profile.ts';

const TIMES_THE_HIGHEST = 5;
/** A meter is not read at midnight, which counts for much in a short span. */
const SPARE_DAYS = 3;
/** Wh or litres a day, for a pack with no standard profile. */
const USUAL_PEAK = 10_000;

/** The profile stands in for the seasons that the history has not seen. */
const timesTheProfile = (knownDays: number) => (knownDays === 0 ? 5 : knownDays < 365 ? 2 : 0.5);

function profilePeak(point: MeteringPoint, day: Day, pack: Pack): number {
  const daily = monthsFrom(addMonths(day, -11), monthOf(day)).map(
    (month) => (standardUse(connectionOn(point, day), month, pack) ?? 0) / daysIn(periodOf(month)),
  );
  return Math.max(...daily) || USUAL_PEAK;
}

/** Whether the use on either side of a day's reading is far above all that the other readings show. */
export function isFarOff(point: MeteringPoint, readings: readonly Reading[], day: Day, pack: Pack): boolean {
  const spans = spansOf(readings);
  const beside = spans.filter(({ firstDay, lastDay }) => lastDay === day || firstDay === addDays(day, 1));
  const history = spans.filter((span) => !beside.includes(span));
  const mostADay = Math.max(
    timesTheProfile(totalOfNumbers(history.map(daysIn))) * profilePeak(point, day, pack),
    ...history.map((span) => (TIMES_THE_HIGHEST * span.total) / daysIn(span)),
  );
  return beside.some((span) => span.total > mostADay * (daysIn(span) + SPARE_DAYS));
}

/** Undefined where the readings would contradict each other. */
export function unlessRefused(change: () => Reading[]): Reading[] | undefined {
  try {
    return change();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** One waits no longer once its day has a reading, or another reading shows that it cannot be right. */
export const stillWaiting = (waiting: readonly WaitingReading[], readings: readonly Reading[]) =>
  waiting.filter(
    ({ day, values, receivedOn }) =>
      !readings.some((one) => one.day === day && one.values) &&
      unlessRefused(() => addReading(readings, { day, values }, receivedOn)),
  );
