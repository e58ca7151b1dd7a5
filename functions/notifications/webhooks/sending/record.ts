import { WAITS_MS } from '../../../../domain/formats/webhooks/retries.ts';
import type { Instant } from '../../../../domain/values/time/days.ts';
import { DAY_MS } from '../../../../domain/values/time/days.ts';
import { instantText } from '../../../../domain/values/time/local-time.ts';
import { nextTryAt } from '../../../../domain/values/time/retries.ts';
import type { Storage } from '../../../platform/scope.ts';
import type { Write } from '../../../platform/table/collection.ts';
import { put, remove } from '../../../platform/table/collection.ts';
import type { Delivery } from '../items.ts';
import { deliveryKey, queueKey, queues } from '../items.ts';
import type { Attempt } from './attempt.ts';
import type { Round } from './due.ts';

const LOG_KEPT_MS = 90 * DAY_MS;
const ATTEMPTS_KEPT = 20;

/** The log's entries for a round, and the queue without what was tried and with what is to be tried again. */
export async function roundWrites(
  { table }: Storage,
  { sellerEic, endpoint, queued, events }: Round,
  { attempts, now, isDead }: { attempts: Attempt[]; now: Instant; isDead: boolean },
): Promise<Write[]> {
  const sequences = [
    ...new Set([...events, ...queued.map(({ data }) => data)].map(({ sequence }) => sequence)),
  ];
  const logged = await table.getMany(sequences.map((sequence) => deliveryKey(sellerEic, sequence)));
  const queue = new Map(queued.map(({ key }) => [key.id, remove(key)]));
  const log: Write[] = [];
  const note = (delivery: Delivery) =>
    log.push({
      ...put(deliveryKey(sellerEic, delivery.sequence), delivery),
      expiresAt: Date.now() + LOG_KEPT_MS,
    });

  for (const [index, sequence] of sequences.entries()) {
    const before = logged[index]?.data;
    if (before?.retry) queue.set(before.retry.id, remove(queues.of(sellerEic).key(before.retry.id)));
    const [event, tried] = [events[index], attempts[index]];
    if (!event || !tried) {
      // The endpoint no longer takes its type.
      if (before?.retry) note({ ...before, status: 'failed', retry: undefined });
      continue;
    }
    const isReplay = queued.some(({ data }) => data.sequence === sequence && data.isReplay);
    // What a dead endpoint is owed waits for it, with all its tries anew.
    const failedTries = tried.error && !isDead ? (isReplay ? 0 : (before?.failedTries ?? 0)) + 1 : 0;
    const dueAt = tried.error ? nextTryAt(WAITS_MS, Math.max(failedTries, 1), now) : undefined;
    let retry;
    if (dueAt) {
      const key = queueKey(sellerEic, endpoint.data.generation, { sequence, dueAt });
      queue.set(key.id, put(key, { sequence, dueAt }));
      retry = { id: key.id, dueAt };
    }
    note({
      sequence,
      eventId: event.id,
      type: event.type,
      status: retry ? 'retrying' : tried.error ? 'failed' : 'delivered',
      failedTries,
      retry,
      attempts: [...(before?.attempts ?? []), { at: instantText(now), ...tried }].slice(-ATTEMPTS_KEPT),
    });
  }
  return [...log, ...queue.values()];
}
