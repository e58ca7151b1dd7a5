import * as z from 'zod';
import { kiloText } from '../../values/money.ts';
import type { Day, Instant } from '../../values/time/days.ts';
import { GAS_DAY_START_MS, HOUR_MS, QUARTER_MS, addDays } from '../../values/time/days.ts';
import { instantText, instantsShowing } from '../../values/time/local-time.ts';
import { gridOf } from '../../values/time/month-grid.ts';
import type { Period, Span } from '../../values/time/periods.ts';
import { daysOf } from '../../values/time/periods.ts';
import type { Channel, MonthUsage } from './month-usage.ts';
import {
  ESTIMATED,
  MISSING,
  RESOLUTION_BITS,
  Resolution,
  SIDE_CHANNELS,
  isMeasured,
  totalOf,
} from './month-usage.ts';

export const step = z.enum(['quarter', 'hour', 'day']);
export type Step = z.infer<typeof step>;

export const interval = z
  .object({
    start: z.string(),
    import: z.string().nullable().describe('Null where all of it is missing'),
    export: z.string().optional(),
    reactiveImportKvarh: z.string().optional(),
    reactiveExportKvarh: z.string().optional(),
    quality: z
      .enum(['measured', 'spread', 'estimated', 'partial', 'missing'])
      .describe(
        'The worst of its quarters. `spread` is an even share of a longer interval, and `partial` has gaps.',
      ),
  })
  .meta({ id: 'Interval' });
export type Interval = z.infer<typeof interval>;

export const meteredDayStart = (when: Day, isGas: boolean): Instant =>
  instantsShowing(Date.parse(when) + (isGas ? GAS_DAY_START_MS : 0))[0]!;

export function spansIn(period: Period, by: Step, isGas: boolean): Span[] {
  return daysOf(period).flatMap((when) => {
    const [start, end] = [meteredDayStart(when, isGas), meteredDayStart(addDays(when, 1), isGas)];
    const length = { quarter: QUARTER_MS, hour: HOUR_MS, day: end - start }[by];
    return Array.from({ length: (end - start) / length }, (_, index) => ({
      start: start + index * length,
      end: start + (index + 1) * length,
    }));
  });
}

/** What the meter data holds for a span. Nothing is estimated here: an estimate is one that came with the data. */
export function intervalOf(months: readonly MonthUsage[], span: Span, by: Step): Interval {
  const totals: Partial<Record<Channel, number>> = {};
  let [hasGap, isEstimated, isSpread] = [false, false, false];
  for (const usage of months) {
    const { start, quarters } = gridOf(usage.month);
    const to = Math.min(quarters, (span.end - start) / QUARTER_MS);
    for (let quarter = Math.max(0, (span.start - start) / QUARTER_MS); quarter < to; quarter++) {
      for (const channel of SIDE_CHANNELS) {
        const value = usage[channel]?.[quarter] ?? MISSING;
        if (value !== MISSING) totals[channel] = (totals[channel] ?? 0) + value;
      }
      if (usage.importWh[quarter] === MISSING) {
        hasGap = true;
        continue;
      }
      totals.importWh = (totals.importWh ?? 0) + usage.importWh[quarter]!;
      isEstimated ||= Boolean(usage.quality[quarter]! & ESTIMATED);
      isSpread ||= (usage.quality[quarter]! & RESOLUTION_BITS) > Resolution[by];
    }
  }
  const text = (channel: Channel) => (totals[channel] === undefined ? undefined : kiloText(totals[channel]));
  const whole = isEstimated ? 'estimated' : isSpread ? 'spread' : 'measured';
  return {
    start: instantText(span.start),
    import: text('importWh') ?? null,
    export: text('exportWh'),
    reactiveImportKvarh: text('reactiveImportVarh'),
    reactiveExportKvarh: text('reactiveExportVarh'),
    quality: totals.importWh === undefined ? 'missing' : hasGap ? 'partial' : whole,
  };
}

/** Gross, and without estimates. */
export function measuredIn(months: MonthUsage[], span: Span) {
  let [importWh, exportWh, missingQuarters] = [0, 0, 0];
  for (const usage of months) {
    const { start, quarters } = gridOf(usage.month);
    const range = {
      from: Math.max(0, (span.start - start) / QUARTER_MS),
      to: Math.min(quarters, (span.end - start) / QUARTER_MS),
    };
    exportWh += totalOf(usage.exportWh, range);
    for (let quarter = range.from; quarter < range.to; quarter++) {
      if (isMeasured(usage, quarter)) importWh += usage.importWh[quarter]!;
      else missingQuarters++;
    }
  }
  return { imported: kiloText(importWh), exportKwh: kiloText(exportWh), missingQuarters };
}
