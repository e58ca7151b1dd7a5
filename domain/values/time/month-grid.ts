import { memoized } from '../cache.ts';
import type { Day, Instant, Month } from './days.ts';
import { QUARTER_MS, addDays, addMonths, dayOfMonth, firstDayOf } from './days.ts';
import { startOfDay } from './local-time.ts';
import type { Period } from './periods.ts';
import { daysIn, periodOf } from './periods.ts';

/** Indexes of a month's quarter-hours, half-open. */
export interface QuarterRange {
  from: number;
  to: number;
}

/** A local month as consecutive quarter-hours. A day has 92, 96 or 100 of them. */
export interface MonthGrid {
  start: Instant;
  end: Instant;
  quarters: number;
  days: (QuarterRange & { day: Day })[];
}

export const gridOf = memoized((month: Month): MonthGrid => {
  const start = startOfDay(firstDayOf(month));
  const end = startOfDay(firstDayOf(addMonths(month, 1)));
  // Whole already, but rounding makes V8 hold it as an integer, which makes loops over quarters much faster.
  const indexOf = (day: Day) => Math.round((startOfDay(day) - start) / QUARTER_MS);
  const days = Array.from({ length: daysIn(periodOf(month)) }, (_, offset) => {
    const day = addDays(firstDayOf(month), offset);
    return { day, from: indexOf(day), to: indexOf(addDays(day, 1)) };
  });
  return { start, end, quarters: days.at(-1)!.to, days };
});

/** The period must lie within the grid's month. */
export function quartersOf(grid: MonthGrid, { firstDay, lastDay }: Period): QuarterRange {
  return { from: grid.days[dayOfMonth(firstDay) - 1]!.from, to: grid.days[dayOfMonth(lastDay) - 1]!.to };
}

export const startOfQuarter = (grid: MonthGrid, quarter: number): Instant =>
  grid.start + quarter * QUARTER_MS;
