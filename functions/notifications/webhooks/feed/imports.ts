import pMap from 'p-map';
import * as z from 'zod';
import { suppliesAt } from '../../../../domain/facts/contracts/supply.ts';
import type { PointChange } from '../../../../domain/formats/webhooks/meter-data.ts';
import { meterDataNews } from '../../../../domain/formats/webhooks/meter-data.ts';
import { eicsOf } from '../../../../domain/values/lists.ts';
import { say } from '../../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../../domain/values/messages/words.ts';
import { findPoints } from '../../../contracts/queries.ts';
import { importChanges, importedPoints } from '../../../metering/queries.ts';
import { CONCURRENCY } from '../../../platform/batches.ts';
import type { JobScope } from '../../../platform/jobs/job.ts';
import { done, job, more } from '../../../platform/jobs/job.ts';
import { keptForPass } from '../../../platform/jobs/kept.ts';
import { runNow } from '../../../platform/jobs/run.ts';
import type { Scope } from '../../../platform/scope.ts';
import { collection, put, remove, update } from '../../../platform/table/collection.ts';
import { tell } from './append.ts';

const POINTS_A_STEP = 1000;

/** By import: how many of its points have been told of. */
const toldImports = collection('notifications', 'told-import', z.int());

/** The ids of those with points left. */
const openImports = collection('notifications', 'untold-import', z.string());

export async function tellOfImport(scope: Scope, { importId }: { importId: string }): Promise<void> {
  await scope.table.createOnce(toldImports.key(importId), 0, [put(openImports.key(importId), importId)]);
  await runNow(scope, importNewsJob, importId);
}

/** An import never changes, so the steps of one pass share a reading of it. */
const keptImport = keptForPass<Awaited<ReturnType<typeof readImport>>>();

const readImport = async (scope: JobScope) => ({
  points: (await Array.fromAsync(importedPoints(scope, scope.key))).flat(),
  daysChangedAt: importChanges(scope, scope.key),
});

export const importNewsJob = job({
  context: 'notifications',
  name: 'meter-data-news',
  title: translatedOf(say('job.importNews')),
  priority: 'normal',
  keys: ({ table }) => table.all(openImports),
  lease: true,
  async step(scope) {
    const { table, key: importId } = scope;
    const told = await table.get(toldImports.key(importId));
    if (!told || !(await table.get(openImports.key(importId)))) return done();
    const { points, daysChangedAt } = await keptImport(scope, importId, () => readImport(scope));
    const step = points.slice(told.data, told.data + POINTS_A_STEP);
    const records = await findPoints(scope, eicsOf(step));
    const changeAt = async (point: (typeof step)[number]): Promise<PointChange[]> => {
      const supplies = suppliesAt(records.get(point.eic)!);
      return supplies.length > 0 ? [{ eic: point.eic, supplies, ...(await daysChangedAt(point)) }] : [];
    };
    const news = meterDataNews('intervals', (await pMap(step, changeAt, CONCURRENCY)).flat());
    const isLast = told.data + step.length === points.length;
    const closing = isLast ? [remove(openImports.key(importId))] : [];
    await tell(scope, news, [update(told, told.data + step.length), ...closing]);
    return isLast ? done() : more();
  },
});
