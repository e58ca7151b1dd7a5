import type { SellerEvent } from '../../../../domain/formats/webhooks/catalogue.ts';
import type { Instant } from '../../../../domain/values/time/days.ts';
import type { Storage } from '../../../platform/scope.ts';
import type { Stored } from '../../../platform/table/collection.ts';
import type { Endpoint, Progress, Queued } from '../items.ts';
import { endpoints, feedKey, feeds, progresses, queues, sortable } from '../items.ts';

/** How many requests an endpoint has open at most. */
const ROUND_SIZE = 10;

/** What a seller's endpoint is to get next. */
export interface Round {
  sellerEic: string;
  endpoint: Stored<Endpoint>;
  stored: Stored<Progress> | undefined;
  /** With the cursor past this round's new events. */
  progress: Progress;
  queued: Stored<Queued>[];
  events: SellerEvent[];
}

/** Undefined unless the seller has an endpoint that is not paused. */
async function sendingTo({ table }: Storage, sellerEic: string) {
  const [endpoint, stored] = await Promise.all([
    table.get(endpoints.key(sellerEic)),
    table.get(progresses.key(sellerEic)),
  ]);
  if (!endpoint || endpoint.data.paused) return undefined;
  const known = stored?.data.generation === endpoint.data.generation ? stored.data : undefined;
  return { endpoint, stored, known, after: Math.max(stored?.data.cursor ?? 0, endpoint.data.startsAfter) };
}

/** A round that is under way counts as due, since nothing of it is recorded yet. */
export async function nextRoundAt(storage: Storage, sellerEic: string): Promise<Instant | undefined> {
  const sending = await sendingTo(storage, sellerEic);
  if (!sending) return undefined;
  const { endpoint, known, after } = sending;
  const [waiting, unsent] = await Promise.all([
    storage.table.page(queues.of(sellerEic), { limit: 1 }),
    storage.table.page(feeds.of(sellerEic), { after: sortable(after), limit: 1 }),
  ]);
  const [retry] = waiting.items;
  if (!retry && unsent.items.length === 0) return undefined;
  const canWait = unsent.items.length === 0 && retry!.key.id.startsWith(sortable(endpoint.data.generation));
  return Math.max(canWait ? retry!.data.dueAt : 0, known?.restsUntil ?? 0);
}

export async function nextRound(storage: Storage, sellerEic: string, now: Instant) {
  const sending = await sendingTo(storage, sellerEic);
  if (!sending || now < (sending.known?.restsUntil ?? 0)) return undefined;
  const [{ table }, { endpoint, stored, known, after }] = [storage, sending];
  const { generation, types } = endpoint.data;
  const [waiting, unsent] = await Promise.all([
    table.page(queues.of(sellerEic), { last: `${sortable(generation)}#${sortable(now)}`, limit: ROUND_SIZE }),
    table.page(feeds.of(sellerEic), { after: sortable(after), limit: ROUND_SIZE }),
  ]);
  // Retries and new events share a round, so that neither can keep the other waiting.
  const queued = waiting.items.slice(0, Math.max(ROUND_SIZE / 2, ROUND_SIZE - unsent.items.length));
  const fresh = unsent.items.slice(0, ROUND_SIZE - queued.length).map(({ data }) => data);
  if (queued.length + fresh.length === 0) return undefined;

  const again = await table.getMany(queued.map(({ data }) => feedKey(sellerEic, data.sequence)));
  const wanted = [...again.map((event) => event!.data), ...fresh].filter(
    ({ type }) => type === 'webhook.test' || (types?.includes(type) ?? true),
  );
  const events = [...new Map(wanted.map((event) => [event.sequence, event])).values()];
  const progress = { generation, trouble: known?.trouble, cursor: fresh.at(-1)?.sequence ?? after };
  return { sellerEic, endpoint, stored, progress, queued, events } satisfies Round;
}
