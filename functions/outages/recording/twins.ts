import type { ResolvedOutage } from '../../../domain/facts/outages/stages.ts';
import { selected } from '../../../domain/facts/outages/stages.ts';
import type { OutageSummary } from '../../../domain/facts/outages/summary.ts';
import { endOf } from '../../../domain/facts/outages/summary.ts';
import { coincide } from '../../../domain/facts/outages/twins.ts';
import { remembered } from '../../../domain/values/cache.ts';
import type { Instant } from '../../../domain/values/time/days.ts';
import { DAY_MS } from '../../../domain/values/time/days.ts';
import type { Storage } from '../../platform/scope.ts';
import { startId, summariesByStart } from '../board/items.ts';
import { findOutage, resolvedOf } from '../reads.ts';

const NEAR_MS = 7 * DAY_MS;

/** The outages that began within a week of these times, and are not withdrawn. */
export async function outagesNear({ table }: Storage, times: Instant[]): Promise<OutageSummary[]> {
  if (times.length === 0) return [];
  const range = { first: startId(Math.max(...times) + NEAR_MS), last: startId(Math.min(...times) - NEAR_MS) };
  return (await table.all(summariesByStart, range)).filter(({ withdrawn }) => !withdrawn);
}

/** Finds those of some outages that look like another record of a given one, the nearest start first. */
export function twinsAmong(storage: Storage, others: OutageSummary[]) {
  const read = new Map<string, Promise<ResolvedOutage>>();
  return async (resolved: ResolvedOutage): Promise<ResolvedOutage[]> => {
    const { outage } = resolved;
    const apart = ({ startedAt }: OutageSummary) =>
      Math.abs(Date.parse(startedAt) - Date.parse(outage.startedAt));
    const alike = others
      .filter((other) => other.id !== outage.id && coincide(outage, { ...other, endedAt: endOf(other) }))
      .toSorted((one, other) => apart(one) - apart(other));
    const points = new Set(alike.length > 0 ? selected(outage, resolved) : []);
    const records = await Promise.all(
      alike.map(({ id }) =>
        remembered(read, id, async () => resolvedOf(storage, (await findOutage(storage, id))!)),
      ),
    );
    return records.filter((other) => selected(other.outage, other).some((eic) => points.has(eic)));
  };
}
