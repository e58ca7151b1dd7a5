import * as z from 'zod';
import type { OutageSummary } from '../../facts/outages/summary.ts';
import { LEAST_PUBLIC_POINTS, endOf, isUnconfirmed, progressOf } from '../../facts/outages/summary.ts';
import type { Instant } from '../../values/time/days.ts';

export const publicOutage = z
  .object({
    state: z.enum(['running', 'upcoming']),
    isPlanned: z.boolean(),
    startedAt: z.string(),
    endsAt: z.string().optional().describe('Only a planned outage has one'),
    isOverdue: z.boolean().optional().describe('Its planned end has passed, and no one has ended it'),
    points: z.int(),
    pointsOff: z.int(),
    places: z
      .array(z.string())
      .describe('Towns and villages, once the calculator has been through its points'),
    feeders: z.array(z.string()),
    substations: z.array(z.string()),
  })
  .meta({ id: 'PublicOutage' });

/** Neither the id nor the note is shown, as both are a clerk's own words. */
export function publicOutages(
  summaries: readonly OutageSummary[],
  places: ReadonlyMap<string, string[]>,
  now: Instant,
): z.infer<typeof publicOutage>[] {
  return summaries
    .toSorted((one, other) => Date.parse(one.startedAt) - Date.parse(other.startedAt))
    .flatMap((summary) => {
      const isOverdue = isUnconfirmed(summary, now);
      // It stands as it did just before its planned end.
      const asOf = isOverdue ? Date.parse(endOf(summary)!) - 1 : now;
      const { state, points, pointsOff } = progressOf(summary, asOf);
      const off = summary.publicAreas.filter((area) => !(Date.parse(summary.areaEnds?.[area] ?? '') <= asOf));
      if (points < LEAST_PUBLIC_POINTS || (state !== 'running' && state !== 'upcoming')) return [];
      const named = (start: string) =>
        off.filter((area) => area.startsWith(start)).map((area) => area.slice(start.length));
      return {
        state,
        isPlanned: summary.cause === 'planned',
        startedAt: summary.startedAt,
        endsAt: endOf(summary),
        isOverdue: isOverdue || undefined,
        points,
        pointsOff,
        places: places.get(summary.id) ?? [],
        feeders: named('feeder:'),
        substations: named('substation:'),
      };
    });
}
