import { peakHour, wholeMonth } from '../../../domain/facts/usage/month-usage.ts';
import { kiloText } from '../../../domain/values/money.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { usageOf } from '../../metering/queries.ts';
import type { Storage } from '../../platform/scope.ts';

/** Runs a calculation that may ask for some months' peaks at a point: once to see which, and again with them. */
export async function withPeaks<Result>(
  storage: Storage,
  eic: string,
  calculate: (peakKw: (month: Month) => string) => Result,
) {
  const asked = new Set<Month>();
  const first = calculate((month) => {
    asked.add(month);
    return '0';
  });
  if (asked.size === 0) return first;
  const peaks = new Map<Month, string>();
  for (const month of asked) {
    const { usage } = (await usageOf(storage, eic, month, month))[0]!;
    peaks.set(month, kiloText(peakHour(usage.importWh, wholeMonth(usage)).watts));
  }
  return calculate((month) => peaks.get(month)!);
}
