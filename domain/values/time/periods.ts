import { memoized } from '../cache.ts';
import type { Day, Instant, Month } from './days.ts';
import { addDays, daysBetween, earlier, firstDayOf, lastDayOf, later, monthOf, monthsFrom } from './days.ts';

/** Days, with both ends included, as people and the API give them. */
export interface Period {
  firstDay: Day;
  lastDay: Day;
}

export interface OpenPeriod {
  firstDay: Day;
  lastDay?: Day;
}

/** Elapsed time, half-open: the end is not part of it. */
export interface Span {
  start: Instant;
  end: Instant;
}

export const periodOf = memoized((month: Month): Readonly<Period> =>
  Object.freeze({
    firstDay: firstDayOf(month),
    lastDay: lastDayOf(month),
  }),
);
export const daysIn = (period: Period) => daysBetween(period.firstDay, period.lastDay) + 1;

export const daysOf = (period: Period): Day[] =>
  Array.from({ length: daysIn(period) }, (_, offset) => addDays(period.firstDay, offset));
export const monthsOf = ({ firstDay, lastDay }: Period) => monthsFrom(monthOf(firstDay), monthOf(lastDay));

/** For a schema with the two days. */
export const endsAfterStart = ({ firstDay, lastDay }: Partial<Period>) =>
  !firstDay || !lastDay || firstDay <= lastDay;

export function contains(outer: OpenPeriod, inner: Period): boolean {
  return covers(outer, inner.firstDay) && covers(outer, inner.lastDay);
}

export function covers(period: OpenPeriod, day: Day): boolean {
  return period.firstDay <= day && day <= (period.lastDay ?? day);
}

export function overlaps(one: OpenPeriod, other: OpenPeriod): boolean {
  return covers(one, other.firstDay) || covers(other, one.firstDay);
}

export function intersection(period: Period, other: OpenPeriod): Period | undefined {
  if (!overlaps(period, other)) return undefined;
  return {
    firstDay: later(period.firstDay, other.firstDay),
    lastDay: earlier(period.lastDay, other.lastDay),
  };
}

/** Of periods in order: those that follow each other without a gap become one. */
export function joined(inOrder: readonly OpenPeriod[]): OpenPeriod[] {
  const periods: OpenPeriod[] = [];
  for (const { firstDay, lastDay } of inOrder) {
    const before = periods.at(-1);
    if (before?.lastDay === addDays(firstDay, -1)) before.lastDay = lastDay;
    else periods.push({ firstDay, lastDay });
  }
  return periods;
}

/** From the first of the periods' days to the last. */
export function hull(periods: readonly Period[]): Period {
  return {
    firstDay: periods.map((period) => period.firstDay).reduce((one, other) => earlier(one, other)),
    lastDay: periods.map((period) => period.lastDay).reduce((one, other) => later(one, other)),
  };
}

/** Of entries in order, each of which holds from its day until the next one's. */
export function inForce<Entry extends { from: Day }>(entries: readonly Entry[], day: Day): Entry | undefined {
  return entries.findLast((entry) => entry.from <= day);
}
