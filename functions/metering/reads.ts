import { stacked } from '../../domain/facts/usage/layers.ts';
import type { MonthUsage } from '../../domain/facts/usage/month-usage.ts';
import { remembered } from '../../domain/values/cache.ts';
import type { Month } from '../../domain/values/time/days.ts';
import { monthsFrom } from '../../domain/values/time/days.ts';
import { unique } from '../platform/batches.ts';
import { recentFilesOf } from '../platform/recent-files.ts';
import type { Storage } from '../platform/scope.ts';
import type { TenantTable } from '../platform/table/tenant-table.ts';
import type { ImportedPoint } from './items.ts';
import { imports, layers, markers, pointPages } from './items.ts';

export interface KnownUsage {
  usage: MonthUsage;
  /** Oldest first. Imports never change, so these ids are enough to compute the month again. */
  imports: string[];
}

export const findImport = ({ table }: Storage, id: string) => table.find(imports.key(id));

export const recentMeterFiles = ({ table }: Storage, limit: number) =>
  table.page(recentFilesOf('metering'), { limit });

/** All the points of an import, some thousands at most at a time. Nothing, if there is no such import. */
export async function* importedPoints(storage: Storage, importId: string): AsyncGenerator<ImportedPoint[]> {
  const record = await findImport(storage, importId);
  if (!record) return;
  yield record.points;
  for (let page = 1; page < (record.upload?.pointPages ?? 1); page++)
    yield (await storage.table.find(pointPages.of(importId).key(String(page))))!;
}

/** A point's months: every committed import, the later over the earlier. With `only`, as if those were all there is. */
export async function usageOf(
  storage: Storage,
  eic: string,
  first: Month,
  last: Month,
  only?: readonly string[],
): Promise<KnownUsage[]> {
  const byMonth = await layersByMonth(storage, eic, first, last, only);
  return monthsFrom(first, last).map((month) => {
    const own = byMonth.get(month) ?? [];
    return { usage: stacked(month, own), imports: own.map(({ data }) => data.importId) };
  });
}

/** Of the imports that count, oldest first. */
export async function layersByMonth(
  { table }: Storage,
  eic: string,
  first: Month,
  last: Month,
  only?: readonly string[],
) {
  const { items } = await table.page(layers.of(eic), { first, last });
  const sequences = await sequencesOf(table, unique(items.map(({ data }) => data.importId)));
  const committed = items
    .filter(({ data }) => sequences.has(data.importId) && (!only || only.includes(data.importId)))
    .toSorted((one, other) => sequences.get(one.data.importId)! - sequences.get(other.data.importId)!);
  return Map.groupBy(committed, ({ data }) => data.month);
}

export const monthsAt = async (storage: Storage, eic: string, first: Month, last: Month) =>
  (await usageOf(storage, eic, first, last)).map(({ usage }) => usage);

// A marker never changes, and a run meets the same few for every point.
const knownSequences = new WeakMap<TenantTable, Map<string, number>>();

async function sequencesOf(table: TenantTable, importIds: string[]): Promise<Map<string, number>> {
  const known = remembered(knownSequences, table, () => new Map<string, number>());
  const unknown = importIds.filter((id) => !known.has(id)).map((id) => markers.key(id));
  for (const marker of await table.getMany(unknown))
    if (marker) known.set(marker.key.id, marker.data.sequence);
  return known;
}
