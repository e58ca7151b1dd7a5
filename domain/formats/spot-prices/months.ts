import type { Instant, Month } from '../../values/time/days.ts';
import { monthOf } from '../../values/time/days.ts';
import { dayAt } from '../../values/time/local-time.ts';
import { gridOf, startOfQuarter } from '../../values/time/month-grid.ts';
import type { Span } from '../../values/time/periods.ts';
import type { Price } from './rows.ts';

export const noPrices = (month: Month): Price[] => Array.from({ length: gridOf(month).quarters }, () => null);

export function monthsOf(prices: ReadonlyMap<Instant, string>): Month[] {
  return [...new Set(Array.from(prices.keys(), (start) => monthOf(dayAt(start))))].toSorted();
}

/** What the prices give for each quarter of the month's grid. */
export function onGrid(month: Month, prices: ReadonlyMap<Instant, string>): Price[] {
  const grid = gridOf(month);
  return noPrices(month).map((_, quarter) => prices.get(startOfQuarter(grid, quarter)) ?? null);
}

/** The upper price wins, and a blank in it erases nothing. */
export function overlaid(lower: readonly Price[], upper: readonly Price[]): Price[] {
  return lower.map((price, quarter) => upper[quarter] ?? price);
}

/** The stretches of the month that have no price, as far as `until`. */
export function gapsIn(month: Month, prices: readonly Price[], until = Infinity): Span[] {
  const grid = gridOf(month);
  const gaps: Span[] = [];
  for (const [quarter, price] of prices.entries()) {
    const [start, end] = [startOfQuarter(grid, quarter), startOfQuarter(grid, quarter + 1)];
    if (price !== null || start >= until) continue;
    const last = gaps.at(-1);
    if (last?.end === start) last.end = end;
    else gaps.push({ start, end });
  }
  return gaps;
}
