import type { Instant } from '../../values/time/days.ts';
import { instantText, spanOfDays } from '../../values/time/local-time.ts';
import type { OpenPeriod } from '../../values/time/periods.ts';
import { spanOf } from './merge.ts';
import type { Interruption } from './outage.ts';

/** An outage as a customer or a seller may know it: cut to their days at the point, if it touches those at all. */
export function withinDays(
  outage: Interruption,
  days: OpenPeriod & { meteringPointEic: string },
  now: Instant,
) {
  const [span, held] = [spanOf(outage), spanOfDays(days)];
  // One that has no end yet reaches only those whose days have begun.
  if (!outage.endedAt && held.start > Math.max(now, span.start)) return [];
  const [start, end] = [Math.max(span.start, held.start), Math.min(span.end, held.end)];
  if (start >= end) return [];
  const endedAt = outage.endedAt || end <= now ? instantText(end) : undefined;
  const { meteringPointEic } = days;
  return [{ id: outage.id, meteringPointEic, cause: outage.cause, startedAt: instantText(start), endedAt }];
}
