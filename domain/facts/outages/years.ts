import type { Pack } from '../../terms/pack/pack.ts';
import type { Instant } from '../../values/time/days.ts';
import { yearOf } from '../../values/time/days.ts';
import { dayAt, startOfDay } from '../../values/time/local-time.ts';
import type { Span } from '../../values/time/periods.ts';
import type { MeteringPoint } from '../contracts/metering-point.ts';
import { connectionOn } from '../contracts/metering-point.ts';
import type { Limit } from './limits.ts';
import { yearlyLimit } from './limits.ts';
import type { CountedOutage } from './merge.ts';
import { coveredMs } from './merge.ts';

export const spanOfYear = (year: number): Span => ({
  start: startOfDay(`${year}-01-01`),
  end: startOfDay(`${year + 1}-01-01`),
});
export const yearAt = (instant: Instant) => yearOf(dayAt(instant));

export interface YearTotal extends Limit {
  year: number;
  cause: 'fault' | 'planned';
  counted: CountedOutage[];
  totalMs: number;
}

/** A point's hours against each yearly limit, up to now. Outages split at New Year's midnight, and no moment counts twice. */
export function yearTotals(
  point: MeteringPoint,
  outages: CountedOutage[],
  year: number,
  now: Instant,
  pack: Pack,
): YearTotal[] {
  const { start, end } = spanOfYear(year);
  const span = { start, end: Math.min(end, now) };
  const inYear = outages.filter((outage) => outage.start < span.end && span.start < outage.end);
  const lastDay = `${year}-12-31`;
  return (['fault', 'planned'] as const).flatMap((cause) => {
    const limit = yearlyLimit(cause, inYear, connectionOn(point, lastDay), lastDay, pack);
    return limit?.counted.length ? { ...limit, year, cause, totalMs: coveredMs(limit.counted, span) } : [];
  });
}
