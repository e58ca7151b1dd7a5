import pMap from 'p-map';
import { MINUTE_MS } from '../../domain/values/time/days.ts';
import { CONCURRENCY } from '../platform/batches.ts';
import type { Scope } from '../platform/scope.ts';
import { put, remove, update } from '../platform/table/collection.ts';
import { retryOnConflict } from '../platform/table/retry.ts';
import { attempt } from './attempt.ts';
import { deliveries, failures, notifications, urgentFirst } from './items.ts';
import { printQueue } from './paper/items.ts';
import { withStatus } from './recipients.ts';
import { sentEvents } from './sent.ts';
import { alertsOf } from './trouble.ts';

const RETRY_AFTER_MINUTES = [5, 30, 120, 360, 1440];
const CLAIM_MS = 2 * MINUTE_MS;

export async function deliverDue(scope: Scope): Promise<void> {
  const due = (await scope.table.page(deliveries)).items.filter(({ data }) => data.dueAt <= scope.now);
  await pMap(due, async ({ key }) => scope.hasTime() && deliver(scope, key.id), CONCURRENCY);
}

export async function deliver(scope: Scope, id: string): Promise<void> {
  if (!(await claim(scope, id))) return;
  const before = (await scope.table.find(notifications.key(id)))!;
  const disk = scope.settings.local?.disk;
  const setbacksBefore = disk?.setbacks;
  const tried = await attempt(scope, before);
  // It is never given up for our own disk's fault, and goes at the tick that follows the mending.
  const waitMinutes = disk?.setbacks === setbacksBefore ? RETRY_AFTER_MINUTES[before.attempts] : 0;
  const after = tried.status === 'due' && waitMinutes === undefined ? withStatus(tried, 'failed') : tried;
  const writes = [
    put(notifications.key(id), after),
    after.status === 'due'
      ? put(deliveries.key(id), { dueAt: scope.now + waitMinutes! * MINUTE_MS })
      : remove(deliveries.key(id)),
    ...(after.status === 'to-print' ? [put(printQueue.key(id), id)] : []),
    ...(after.status === 'failed' ? [put(failures.key(urgentFirst(id, after.urgent)), id)] : []),
  ];
  const events = [...sentEvents(after), ...(await alertsOf(scope, after))];
  await retryOnConflict(() => scope.table.commit(writes, events));
}

function claim({ table, now, settings }: Scope, id: string): Promise<boolean> {
  return retryOnConflict(async () => {
    const delivery = await table.get(deliveries.key(id));
    if (!delivery || delivery.data.dueAt > now) return false;
    const { claimedAt } = delivery.data;
    // On one machine, a claim from before this start belongs to a process that is gone.
    if (claimedAt && claimedAt > Math.max(Date.now() - CLAIM_MS, settings.local?.startedAt ?? 0))
      return false;
    await table.commit([update(delivery, { ...delivery.data, claimedAt: Date.now() })]);
    return true;
  });
}
