import * as z from 'zod';
import type { Instant } from '../../values/time/days.ts';
import { DAY_MS } from '../../values/time/days.ts';
import { outageSchema } from './outage.ts';
import type { Outage } from './outage.ts';
import { plannedNotice } from './planned.ts';
import type { ResolvedOutage } from './stages.ts';
import { areasOf, endOfStage, interruptionsOf, stagesOf } from './stages.ts';

/** The public is told nothing of a group of points that is smaller, as that could single a household out. */
export const LEAST_PUBLIC_POINTS = 5;
const MAX_NAMES = 20;
const MAX_PLACES = 1000;

/** What a list needs of an outage. It stays small however many points that has. */
export const outageSummary = outageSchema
  .pick({ id: true, cause: true, startedAt: true, note: true })
  .extend({
    feeders: z.array(z.string()),
    substations: z.array(z.string()),
    /** Those of the two that are large enough to be named in public. */
    publicAreas: z.array(z.string()),
    /** Of those, the ones that stages bring back whole, and when. */
    areaEnds: z.record(z.string(), z.string()).optional(),
    isEndExpected: z.boolean().optional(),
    /** The first that is named by its code. */
    meteringPointEic: z.string().optional(),
    stages: z.array(z.object({ endedAt: z.string().optional(), points: z.int() })),
    withdrawn: z.boolean().optional(),
    notice: plannedNotice.optional(),
  });
export type OutageSummary = z.infer<typeof outageSummary>;

function areaEndsOf(resolved: ResolvedOutage, areas: string[]): Record<string, string> {
  const cut = interruptionsOf(resolved);
  const ends = areas.flatMap((area) => {
    const { endedAt } = resolved
      .areaPoints![area]!.map((eic) => cut.get(eic)!)
      .reduce((last, one) => (endOfStage(one) > endOfStage(last) ? one : last));
    return endedAt ? [[area, endedAt] as const] : [];
  });
  return Object.fromEntries(ends);
}

export function summaryOf(
  resolved: ResolvedOutage,
  {
    withdrawn,
    notice,
    isEndExpected,
    outage: { note },
  }: Pick<OutageSummary, 'withdrawn' | 'notice' | 'isEndExpected'> & { outage: Outage },
): OutageSummary {
  const { outage, areaPoints = {} } = resolved;
  const { id, cause, startedAt, feeders = [], substations = [], meteringPoints = [] } = outage;
  const publicAreas = areasOf(outage)
    .filter((area) => (areaPoints[area]?.length ?? 0) >= LEAST_PUBLIC_POINTS)
    .slice(0, MAX_NAMES);
  return {
    id,
    cause,
    startedAt,
    note,
    feeders: feeders.slice(0, MAX_NAMES),
    substations: substations.slice(0, MAX_NAMES),
    publicAreas,
    areaEnds: outage.restorations?.length ? areaEndsOf(resolved, publicAreas) : undefined,
    isEndExpected,
    meteringPointEic: meteringPoints[0],
    stages: withdrawn ? [] : stagesOf(resolved),
    withdrawn,
    notice,
  };
}

/** When supply was back, or is to be back, at the last point. */
export const endOf = ({ stages }: OutageSummary) => stages.at(-1)?.endedAt;

/** After this long without a word, a planned outage is taken to have ended as planned. */
export const UNCONFIRMED_MS = 7 * DAY_MS;

/** Its planned end has passed, and no one has said that supply is back. */
export function isUnconfirmed(summary: OutageSummary, now: Instant): boolean {
  const overMs = now - Date.parse(endOf(summary) ?? '');
  return summary.isEndExpected === true && overMs >= 0 && overMs <= UNCONFIRMED_MS;
}

export function progressOf({ stages, startedAt, withdrawn }: OutageSummary, now: Instant) {
  const count = (some: typeof stages) => some.reduce((total, { points }) => total + points, 0);
  const hasStarted = Date.parse(startedAt) <= now;
  const pointsOff = hasStarted
    ? count(stages.filter(({ endedAt }) => !endedAt || Date.parse(endedAt) > now))
    : 0;
  const begun = pointsOff > 0 ? 'running' : 'ended';
  const state = withdrawn ? 'withdrawn' : hasStarted ? begun : 'upcoming';
  return { state, points: count(stages), pointsOff } as const;
}

/** How many points an outage has in each town or village, the most first. */
export type Places = [name: string, points: number][];

export function withPlaces(places: Places, more: readonly string[]): Places {
  const counts = new Map(places);
  for (const name of more) counts.set(name, (counts.get(name) ?? 0) + 1);
  // The work is kept in one item, which an address book of all-different names must not outgrow.
  return [...counts].toSorted((one, other) => other[1] - one[1]).slice(0, MAX_PLACES);
}

export const publicPlaces = (places: Places) =>
  places.filter(([, points]) => points >= LEAST_PUBLIC_POINTS).map(([name]) => name);
