import { randomBytes, randomInt } from 'node:crypto';
import pMap from 'p-map';
import * as z from 'zod';
import { WEBHOOK_TYPES } from '../../../../domain/formats/webhooks/catalogue.ts';
import type { Message, News, SellerEvent } from '../../../../domain/formats/webhooks/catalogue.ts';
import { say } from '../../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../../domain/values/messages/words.ts';
import { instantText } from '../../../../domain/values/time/local-time.ts';
import { webhooksDue } from '../../../../events/webhooks.ts';
import { allSellers } from '../../../contracts/queries.ts';
import { CONCURRENCY } from '../../../platform/batches.ts';
import { done, job, more } from '../../../platform/jobs/job.ts';
import { wake } from '../../../platform/jobs/records.ts';
import type { Scope } from '../../../platform/scope.ts';
import type { Write } from '../../../platform/table/collection.ts';
import { collection, put, remove, replace } from '../../../platform/table/collection.ts';
import { unlessConflict } from '../../../platform/table/retry.ts';
import { finishInTime } from '../../../platform/time-budget.ts';
import { endpoints, feedKey, lastSequences, sortable } from '../items.ts';

type Unnumbered = Message & Pick<SellerEvent, 'id' | 'timestamp'>;

/** Its data is checked when it goes into the feed. */
const unnumbered = z.object({
  id: z.string(),
  type: z.enum(WEBHOOK_TYPES),
  timestamp: z.string(),
  data: z.unknown(),
});

/** Of a seller, oldest first. Events wait here for their numbers, so that those who make them need not take turns. */
const inboxes = collection('notifications', 'feed-inbox', z.array(unnumbered as z.ZodType<Unnumbered>));

/** Each takes a write, and may take another to leave the inbox. */
const EVENTS_A_STEP = 48;
const WAKE_TIMES = 90;

/**
 * Puts news into its sellers' feeds, together with the writes that record it as told. Their conditions are what keeps it
 * from being told twice. `at` is a real time that orders it among other news. Answers with the events' ids.
 */
export async function tell(scope: Scope, news: readonly News[], told: Write[], at = Date.now()) {
  const timestamp = instantText(scope.now);
  const bySeller = [...Map.groupBy(news, ({ sellerEic }) => sellerEic)].map(([sellerEic, own]) => ({
    sellerEic,
    events: own.map(({ type, data }) => ({ id: newId(), type, timestamp, data }) as Unnumbered),
  }));
  const waiting = bySeller.map(({ sellerEic, events }) =>
    put(inboxes.of(sellerEic).key(sortable(at), events[0]!.id), events),
  );
  // Any past time will do, and one of many keeps those who tell at once from writing the same item.
  if (waiting.length > 0) waiting.push(wake(numberingJob, { at: randomInt(WAKE_TIMES) }));
  await scope.table.commit([...told, ...waiting]);
  await pMap(bySeller, ({ sellerEic }) => numberWaiting(scope, sellerEic), CONCURRENCY);
  return bySeller.flatMap(({ events }) => events.map(({ id }) => id));
}

const newId = () => `evt_${randomBytes(16).toString('hex')}`;

/** For what a worker that was cut short has left in the inboxes. */
export const numberingJob = job({
  context: 'notifications',
  name: 'seller-events',
  title: translatedOf(say('job.feedNumbering')),
  priority: 'urgent',
  async step(scope) {
    const moved = await pMap(await allSellers(scope), ({ eic }) => numberSome(scope, eic), CONCURRENCY);
    return moved.includes(true) ? more() : done();
  },
});

/** Moves a seller's inbox to its feed. The events and the feed's end are one transaction, so no reader meets a gap. */
async function numberWaiting(scope: Scope, sellerEic: string): Promise<void> {
  const step = () => numberSome(scope, sellerEic);
  // After a conflict, the worker that came first reads the inbox again, and so does the job.
  if (await unlessConflict(step())) await unlessConflict(finishInTime(scope, step));
}

async function numberSome({ table }: Scope, sellerEic: string): Promise<boolean> {
  // The end is read first, so that the commit fails if anyone has emptied the inbox since.
  const end = await table.get(lastSequences.key(sellerEic));
  const { items } = await table.page(inboxes.of(sellerEic), { limit: EVENTS_A_STEP });
  if (items.length === 0) return false;

  const writes: Write[] = [];
  let sequence = end?.data ?? 0;
  const limit = sequence + EVENTS_A_STEP;
  for (const { key, data } of items) {
    const taken = data.splice(0, limit - sequence);
    if (taken.length === 0) break;
    for (const { id, ...rest } of taken)
      writes.push(put(feedKey(sellerEic, ++sequence), { id, sequence, ...rest }));
    writes.push(data.length > 0 ? put(key, data) : remove(key));
  }
  const endpoint = await table.find(endpoints.key(sellerEic));
  await table.commit(
    [replace(lastSequences.key(sellerEic), end, sequence), ...writes],
    endpoint && !endpoint.paused ? [webhooksDue.of({ sellerEic })] : [],
  );
  return true;
}
