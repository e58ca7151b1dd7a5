import { isWorkingDay } from '../../terms/calendar.ts';
import type { Holiday } from '../../terms/pack/law.ts';
import type { Month } from '../../values/time/days.ts';
import { DAY_MS, QUARTER_MS } from '../../values/time/days.ts';
import { wallTimeAt } from '../../values/time/local-time.ts';
import { gridOf, startOfQuarter } from '../../values/time/month-grid.ts';
import type { Span } from '../../values/time/periods.ts';
import type { MonthUsage } from './month-usage.ts';
import { ESTIMATED, MISSING, Resolution, copyOf, isMeasured } from './month-usage.ts';

const QUARTERS_A_DAY = 96;

/**
 * Fills a month's gaps with the mean of what was measured at the same time of day on the same kind of day, in this
 * month and an earlier one. While supply was cut nothing was used. Undefined if nothing was measured at all.
 */
export function withEstimates(
  usage: MonthUsage,
  earlierUsage: MonthUsage | undefined,
  cuts: readonly Span[],
  holidays: readonly Holiday[],
): MonthUsage | undefined {
  const profile = profileOf(earlierUsage ? [earlierUsage, usage] : [usage], cuts, holidays);
  if (!profile) return undefined;

  const filled = copyOf(usage);
  let carriedWh = 0;
  for (const [quarter, slot] of slotsOf(usage.month, holidays).entries()) {
    if (usage.importWh[quarter] !== MISSING) continue;
    // Carrying the fractions on keeps a small load from being rounded away.
    carriedWh += isCut(usage.month, quarter, cuts) ? 0 : profile[slot]!;
    filled.importWh[quarter] = Math.floor(carriedWh);
    carriedWh %= 1;
    filled.quality[quarter] = Resolution.quarter | ESTIMATED;
  }
  return filled;
}

/** Mean Wh by slot. A slot with no sample takes the other kind of day's, else the mean of all. */
function profileOf(months: MonthUsage[], cuts: readonly Span[], holidays: readonly Holiday[]) {
  const slots = Array.from({ length: 2 * QUARTERS_A_DAY }, () => ({ totalWh: 0, count: 0 }));
  const all = { totalWh: 0, count: 0 };
  for (const usage of months) {
    for (const [quarter, slot] of slotsOf(usage.month, holidays).entries()) {
      if (!isMeasured(usage, quarter) || isCut(usage.month, quarter, cuts)) continue;
      for (const samples of [slots[slot]!, all]) {
        samples.totalWh += usage.importWh[quarter]!;
        samples.count++;
      }
    }
  }
  if (all.count === 0) return undefined;
  return slots.map((own, slot) => {
    const otherKind = slots[(slot + QUARTERS_A_DAY) % slots.length]!;
    const { totalWh, count } = [own, otherKind].find((samples) => samples.count > 0) ?? all;
    return totalWh / count;
  });
}

/** Each quarter's place in the day, with rest days after working days. */
function slotsOf(month: Month, holidays: readonly Holiday[]): Uint8Array {
  const grid = gridOf(month);
  const slots = new Uint8Array(grid.quarters);
  for (const { day, from, to } of grid.days) {
    const first = isWorkingDay(day, holidays) ? 0 : QUARTERS_A_DAY;
    for (let quarter = from; quarter < to; quarter++) {
      slots[quarter] = first + (wallTimeAt(startOfQuarter(grid, quarter)) % DAY_MS) / QUARTER_MS;
    }
  }
  return slots;
}

export function isCut(month: Month, quarter: number, cuts: readonly Span[]): boolean {
  const start = startOfQuarter(gridOf(month), quarter);
  return cuts.some((cut) => cut.start <= start && start + QUARTER_MS <= cut.end);
}
