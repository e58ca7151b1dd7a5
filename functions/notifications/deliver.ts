import pMap from 'p-map';
import { say } from '../../domain/values/messages/message.ts';
import { translatedOf } from '../../domain/values/messages/words.ts';
import type { Instant } from '../../domain/values/time/days.ts';
import { MINUTE_MS } from '../../domain/values/time/days.ts';
import { nextTryAt } from '../../domain/values/time/retries.ts';
import { CONCURRENCY } from '../platform/batches.ts';
import { isClaimed } from '../platform/claims.ts';
import { dueAt, job } from '../platform/jobs/job.ts';
import { earliest } from '../platform/jobs/records.ts';
import type { Scope } from '../platform/scope.ts';
import { put, remove } from '../platform/table/collection.ts';
import { whileTime } from '../platform/time-budget.ts';
import { attempt } from './attempt.ts';
import { MAIL_JOB, deliveries, deliveryAt, failures, notifications, urgentFirst } from './items.ts';
import { printQueue } from './paper/items.ts';
import { withStatus } from './recipients.ts';
import { sentEvents } from './sent.ts';
import { alertsOf } from './trouble.ts';

const WAITS_MS = [5, 30, 120, 360, 1440].map((minutes) => minutes * MINUTE_MS);
const CLAIM_MS = 2 * MINUTE_MS;

/** A first try is made by the event's own handler. This makes the later ones. */
export const mailJob = job({
  ...MAIL_JOB,
  title: translatedOf(say('job.mail')),
  priority: 'urgent',
  async step(scope) {
    const due = (await scope.table.page(deliveries)).items.filter(({ data }) => data.dueAt <= scope.now);
    // A mail server that does not answer can take all the time there is.
    await pMap(whileTime(scope, due), ({ key }) => deliver(scope, key.id), CONCURRENCY);
    const left = await scope.table.all(deliveries);
    return dueAt(left.reduce<Instant | undefined>((first, one) => earliest(first, one.dueAt), undefined));
  },
});

export async function deliver(scope: Scope, id: string): Promise<void> {
  if (!(await claim(scope, id))) return;
  const before = (await scope.table.find(notifications.key(id)))!;
  const disk = scope.settings.local?.disk;
  const setbacksBefore = disk?.setbacks;
  const tried = await attempt(scope, before);
  // It is never given up for our own disk's fault, and goes at the tick that follows the mending.
  const at = disk?.setbacks === setbacksBefore ? nextTryAt(WAITS_MS, tried.attempts, scope.now) : scope.now;
  const after = tried.status === 'due' && at === undefined ? withStatus(tried, 'failed') : tried;
  const writes = [
    put(notifications.key(id), after),
    ...(after.status === 'due' ? deliveryAt(id, at!) : [remove(deliveries.key(id))]),
    ...(after.status === 'to-print' ? [put(printQueue.key(id), id)] : []),
    ...(after.status === 'failed' ? [put(failures.key(urgentFirst(id, after.urgent)), id)] : []),
  ];
  const events = [...sentEvents(after), ...(await alertsOf(scope, after))];
  await scope.table.commitRetrying(writes, events);
}

const claim = (scope: Scope, id: string) =>
  scope.table.amend(deliveries.key(id), (delivery) => {
    if (!delivery || delivery.dueAt > scope.now || isClaimed(scope, delivery.claimedAt, CLAIM_MS))
      return undefined;
    return { data: { ...delivery, claimedAt: Date.now() } };
  });
