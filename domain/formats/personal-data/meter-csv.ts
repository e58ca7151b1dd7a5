import type { MonthUsage } from '../../facts/usage/month-usage.ts';
import { MISSING, RESOLUTION_BITS, Resolution } from '../../facts/usage/month-usage.ts';
import type { Step } from '../../facts/usage/series.ts';
import { intervalOf, spansIn } from '../../facts/usage/series.ts';
import { MINUTE_MS } from '../../values/time/days.ts';
import type { Period } from '../../values/time/periods.ts';

/** As a meter file of our own layout has them, so that it can be priced or imported again. */
export const csvHeader = (isGas: boolean) =>
  isGas
    ? 'eic,start,minutes,import_m3,quality'
    : 'eic,start,minutes,import_kwh,export_kwh,reactive_import_kvarh,reactive_export_kvarh,quality';

/** As fine as the month's finest value. */
function stepOf({ quality, importWh }: MonthUsage): Step {
  const has = (resolution: number) =>
    quality.some((bits, quarter) => importWh[quarter] !== MISSING && (bits & RESOLUTION_BITS) === resolution);
  if (has(Resolution.quarter)) return 'quarter';
  return has(Resolution.hour) ? 'hour' : 'day';
}

/** For some days of one month. `months` are that one and the next, in which its last gas day ends. */
export function csvRows(eic: string, months: MonthUsage[], days: Period, isGas: boolean): string[] {
  const by = stepOf(months[0]!);
  return spansIn(days, by, isGas).flatMap((span) => {
    const one = intervalOf(months, span, by);
    if (one.import === null && one.export === undefined) return [];
    const others = isGas ? [] : [one.export, one.reactiveImportKvarh, one.reactiveExportKvarh];
    return [eic, one.start, (span.end - span.start) / MINUTE_MS, one.import, ...others, one.quality].join(
      ',',
    );
  });
}
