import { commodityOf } from '../../../domain/facts/contracts/metering-point.ts';
import { dueOnOf } from '../../../domain/facts/outages/service.ts';
import { id as safeId } from '../../../domain/values/fields.ts';
import { serviceDone, serviceDropped, serviceReopened, serviceRequested } from '../../../events/outages.ts';
import { findPoint } from '../../contracts/queries.ts';
import { sha256 } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import { put, remove, removeIfUnchanged } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { on } from '../../platform/worker.ts';
import { alertsAhead, completions, drops, serviceRequests } from './items.ts';
import { deadlinesJob, saveRequest } from './save.ts';

/** The id ends up in a URL, so one that is unfit for that is hashed. */
const idOf = (given: string) => safeId.safeParse(given).data ?? sha256(given).slice(0, 32);

/**
 * Each event writes its own item before this reads them all, so the last of them sees the others. A request that is dropped
 * in time never counted. One that was overdue by then stays missed.
 */
function closeIfOver(scope: Scope, id: string): Promise<void> {
  const { table } = scope;
  return retryOnConflict(async () => {
    const [doneOn, droppedOn] = await Promise.all([
      table.find(completions.key(id)),
      table.find(drops.key(id)),
    ]);
    const closedOn = doneOn ?? droppedOn;
    const stored = closedOn ? await table.get(serviceRequests.key(id)) : undefined;
    if (!closedOn || !stored || stored.data.doneOn) return;
    if (doneOn || closedOn > stored.data.dueOn)
      await saveRequest(scope, stored, { ...stored.data, doneOn: closedOn });
    else await table.commit([removeIfUnchanged(stored), remove(alertsAhead.key(id))]);
  });
}

export const serviceSubscriptions = [
  deadlinesJob,
  on(serviceRequested, async (scope, request) => {
    const [id, dueOn] = [idOf(request.id), dueOnOf(request, scope.pack)];
    const point = request.meteringPointEic ? await findPoint(scope, request.meteringPointEic) : undefined;
    if (!dueOn || (point && commodityOf(point) === 'gas')) return;
    await retryOnConflict(async () => {
      if (await scope.table.get(serviceRequests.key(id))) return;
      const droppedOn = await scope.table.find(drops.key(id));
      if (droppedOn && droppedOn <= dueOn) return;
      const doneOn = (await scope.table.find(completions.key(id))) ?? droppedOn;
      await saveRequest(scope, undefined, { ...request, id, dueOn, doneOn });
    });
    await closeIfOver(scope, id);
  }),
  on(serviceDone, async (scope, { id, doneOn }) => {
    await scope.table.commit([put(completions.key(idOf(id)), doneOn)]);
    await closeIfOver(scope, idOf(id));
  }),
  on(serviceReopened, async (scope, { id, doneOn }) => {
    await retryOnConflict(async () => {
      const stored = await scope.table.get(serviceRequests.key(id));
      if (stored?.data.doneOn === doneOn)
        await saveRequest(scope, stored, { ...stored.data, doneOn: undefined });
    });
    await closeIfOver(scope, id);
  }),
  on(serviceDropped, async (scope, { id, droppedOn }) => {
    await scope.table.commit([put(drops.key(idOf(id)), droppedOn)]);
    await closeIfOver(scope, idOf(id));
  }),
];
