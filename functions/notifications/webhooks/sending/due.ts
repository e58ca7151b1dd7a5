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

export async function nextRound({ table }: Storage, sellerEic: string, now: Instant) {
  const [endpoint, stored] = await Promise.all([
    table.get(endpoints.key(sellerEic)),
    table.get(progresses.key(sellerEic)),
  ]);
  if (!endpoint || endpoint.data.paused) return undefined;
  const { generation, startsAfter, types } = endpoint.data;
  const known = stored?.data.generation === generation ? stored.data : undefined;
  if (known?.restsUntil && now < known.restsUntil) return undefined;

  const after = Math.max(stored?.data.cursor ?? 0, startsAfter);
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
