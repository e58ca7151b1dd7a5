import * as z from 'zod';
import type { Contract } from '../../facts/contracts/contract.ts';
import type { MeteringPoint } from '../../facts/contracts/metering-point.ts';
import { connectionOn } from '../../facts/contracts/metering-point.ts';
import { isHeldOn } from '../../facts/contracts/tenure.ts';
import { addWorkingDays, isWorkingDay } from '../../terms/calendar.ts';
import type { Holiday } from '../../terms/pack/law.ts';
import { commodity as commodityField } from '../../values/fields.ts';
import type { Commodity } from '../../values/fields.ts';
import type { Day, Instant } from '../../values/time/days.ts';
import { addDays, addMonths, firstDayOf, monthOf } from '../../values/time/days.ts';
import { dayAt, hourOf } from '../../values/time/local-time.ts';
import { daysOf, periodOf } from '../../values/time/periods.ts';

/** The hour of a working day by which the days before it are due, and the day by which last month is. */
const DUE = { electricity: { hour: 10, dayOfMonth: 5 }, gas: { hour: 13, dayOfMonth: 7 } };
const HOURS_OF_WARNING = 2;
const MORNING_HOUR = 8;

/** For the metering data of remotely read points. */
export const dataDeadline = z.object({
  firstDay: z.string(),
  lastDay: z.string(),
  kind: z.enum(['daily', 'monthly']),
  commodity: commodityField,
  dueOn: z.string(),
  dueHour: z.number().optional(),
  /** What the hub has not confirmed by then is at risk. */
  warnAt: z.number(),
});
export type Deadline = z.infer<typeof dataDeadline>;

/** Today's and this month's, if the time to warn of them has come. */
export function deadlinesNear(now: Instant, commodity: Commodity, holidays: readonly Holiday[]): Deadline[] {
  const today = dayAt(now);
  const { hour, dayOfMonth } = DUE[commodity];
  const dueOn = addDays(firstDayOf(monthOf(today)), dayOfMonth - 1);
  const monthly: Deadline = {
    kind: 'monthly',
    commodity,
    ...periodOf(addMonths(monthOf(today), -1)),
    dueOn,
    // Someone must be at work to act on it.
    warnAt: Math.max(
      hourOf(addWorkingDays(dueOn, -1, holidays), MORNING_HOUR),
      hourOf(firstDayOf(monthOf(today)), hour),
    ),
  };
  const daily: Deadline = {
    kind: 'daily',
    commodity,
    firstDay: addWorkingDays(today, -1, holidays),
    lastDay: addDays(today, -1),
    dueOn: today,
    dueHour: hour,
    warnAt: hourOf(today, hour - HOURS_OF_WARNING),
  };
  return [...(isWorkingDay(today, holidays) ? [daily] : []), monthly].filter(({ warnAt }) => warnAt <= now);
}

/** The days of a deadline on which a point is read remotely and has a contract. */
export function daysOwed(point: MeteringPoint & { contracts: Contract[] }, deadline: Deadline): Day[] {
  return daysOf(deadline).filter((day) => {
    const { commodity, metering } = connectionOn(point, day);
    const isHeld = isHeldOn(point.contracts, day);
    return commodity === deadline.commodity && metering === 'interval' && isHeld;
  });
}
