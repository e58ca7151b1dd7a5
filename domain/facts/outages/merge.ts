import type { Pack } from '../../terms/pack/pack.ts';
import type { Instant } from '../../values/time/days.ts';
import { MINUTE_MS } from '../../values/time/days.ts';
import { dayAt } from '../../values/time/local-time.ts';
import type { Span } from '../../values/time/periods.ts';
import { inForce } from '../../values/time/periods.ts';
import { isCustomersDoing } from './outage.ts';
import type { Interruption } from './outage.ts';
import type { Breach } from './reduction.ts';

/** One loss of supply at a point. It has no finite end while it runs. */
export interface CountedOutage<Cause = Breach['cause']> extends Span {
  ids: string[];
  cause: Cause;
  eventEnd?: Instant;
  agreedLimitHours?: number;
}

export function spanOf({ startedAt, endedAt }: Pick<Interruption, 'startedAt' | 'endedAt'>): Span {
  return { start: Date.parse(startedAt), end: endedAt ? Date.parse(endedAt) : Infinity };
}

const greater = (one: number | undefined, other: number | undefined) =>
  one && other ? Math.max(one, other) : (one ?? other);

/** Those of one cause that overlap or touch are one. */
function merged<Cause>(outages: readonly CountedOutage<Cause>[]): CountedOutage<Cause>[] {
  const result: CountedOutage<Cause>[] = [];
  for (const outage of outages.toSorted(
    (one, other) => one.start - other.start || one.ids[0]!.localeCompare(other.ids[0]!),
  )) {
    const previous = result.findLast(({ cause }) => cause === outage.cause);
    if (!previous || previous.end < outage.start) {
      result.push({ ...outage });
      continue;
    }
    previous.ids = [...previous.ids, ...outage.ids];
    previous.end = Math.max(previous.end, outage.end);
    previous.eventEnd = greater(previous.eventEnd, outage.eventEnd);
    previous.agreedLimitHours = greater(previous.agreedLimitHours, outage.agreedLimitHours);
  }
  return result;
}

/** Cuts that the customer asked for or caused do not count. Nor does brief automation; any longer is a fault. */
export function countedOutages(records: readonly Interruption[], { outageRules }: Pack): CountedOutage[] {
  const recorded = records.map(({ id, cause, eventEndedAt, agreedLimitHours, ...times }) => ({
    ...spanOf(times),
    ids: [id],
    cause,
    eventEnd: eventEndedAt ? Date.parse(eventEndedAt) : undefined,
    agreedLimitHours,
  }));
  const counted = merged(recorded).flatMap(({ cause, ...outage }): CountedOutage[] => {
    if (isCustomersDoing(cause)) return [];
    if (cause !== 'automation') return [{ ...outage, cause }];
    const { automationMinutes } = inForce(outageRules, dayAt(outage.start)) ?? outageRules[0]!;
    return outage.end - outage.start > automationMinutes * MINUTE_MS ? [{ ...outage, cause: 'fault' }] : [];
  });
  return merged(counted);
}

/** The time within a span at which any of the outages ran. */
export function coveredMs(outages: readonly Span[], within: Span): number {
  let [total, reached] = [0, within.start];
  for (const { start, end } of outages.toSorted((one, other) => one.start - other.start)) {
    const until = Math.min(end, within.end);
    total += Math.max(0, until - Math.max(start, reached));
    reached = Math.max(reached, until);
  }
  return total;
}
