import pMap from 'p-map';
import { suppliesAt } from '../../../../domain/facts/contracts/supply.ts';
import type { PointChange } from '../../../../domain/formats/webhooks/meter-data.ts';
import { meterDataNews } from '../../../../domain/formats/webhooks/meter-data.ts';
import { findPoints } from '../../../contracts/queries.ts';
import { importChanges, importedPoints } from '../../../metering/queries.ts';
import { CONCURRENCY } from '../../../platform/batches.ts';
import type { Scope } from '../../../platform/scope.ts';
import { Collection, create, put, remove, update } from '../../../platform/table/collection.ts';
import { WriteConflict, retryOnConflict } from '../../../platform/table/retry.ts';
import { tell } from './append.ts';

const POINTS_A_STEP = 1000;

/** By import: how many of its points have been told of. */
const toldImports = new Collection<number>('notifications', 'told-import');

/** The ids of those with points left. */
const openImports = new Collection<string>('notifications', 'untold-import');

export async function tellOfImport(scope: Scope, { importId }: { importId: string }): Promise<void> {
  await retryOnConflict(async () => {
    if (await scope.table.get(toldImports.key(importId))) return;
    await scope.table.commit([
      create(toldImports.key(importId), 0),
      put(openImports.key(importId), importId),
    ]);
  });
  if (await scope.table.get(openImports.key(importId))) await goOn(scope, importId);
}

export async function goOnWithImports(scope: Scope): Promise<void> {
  for (const importId of await scope.table.all(openImports)) if (scope.hasTime()) await goOn(scope, importId);
}

async function goOn(scope: Scope, importId: string): Promise<void> {
  const points = (await Array.fromAsync(importedPoints(scope, importId))).flat();
  const daysChangedAt = importChanges(scope, importId);
  try {
    while (scope.hasTime()) {
      const done = (await scope.table.get(toldImports.key(importId)))!;
      const step = points.slice(done.data, done.data + POINTS_A_STEP);
      const records = await findPoints(
        scope,
        step.map(({ eic }) => eic),
      );
      const changeAt = async (point: (typeof step)[number]): Promise<PointChange[]> => {
        const supplies = suppliesAt(records.get(point.eic)!);
        return supplies.length > 0 ? [{ eic: point.eic, supplies, ...(await daysChangedAt(point)) }] : [];
      };
      const news = meterDataNews('intervals', (await pMap(step, changeAt, CONCURRENCY)).flat());
      const isLast = done.data + step.length === points.length;
      const closing = isLast ? [remove(openImports.key(importId))] : [];
      await tell(scope, news, [update(done, done.data + step.length), ...closing]);
      if (isLast) return;
    }
  } catch (error) {
    // Another worker is ahead, and it is theirs now.
    if (!(error instanceof WriteConflict)) throw error;
  }
}
