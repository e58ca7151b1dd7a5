import * as z from 'zod';
import { WEBHOOK_TYPES } from '../../../domain/formats/webhooks/catalogue.ts';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { webhooksDue } from '../../../events/webhooks.ts';
import { gathered, listOf, pageQuery } from '../../platform/http/lists.ts';
import { route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { put } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { OWNERS, READERS, checkSeller, endpointOf, params } from './access.ts';
import { tell } from './feed/append.ts';
import type { Delivery } from './items.ts';
import { deliveries, delivery, deliveryKey, endpoints, lastSequences, queueKey } from './items.ts';

const MAX_REPLAYED = 1000;

const { status, attempts } = delivery.shape;

const deliveryView = z
  .object({
    sequence: z.int(),
    eventId: z.string(),
    type: z.enum(WEBHOOK_TYPES),
    status: status.describe('`failed` is not tried again unless it is replayed'),
    nextAttemptAt: z.string().optional(),
    attempts: attempts.describe('The last 20, oldest first'),
  })
  .meta({ id: 'WebhookDelivery' });

const viewOf = ({ retry, failedTries, ...shown }: Delivery) => ({
  ...shown,
  nextAttemptAt: retry && instantText(retry.dueAt),
});

const replayFields = z.strictObject({
  firstSequence: z.int().min(1),
  lastSequence: z.int().min(1).optional().describe('Without it, only the first is replayed'),
  onlyUndelivered: z.boolean().optional().describe('Leave out those that the log shows as delivered'),
});

async function checkRunning(scope: Scope, sellerEic: string): Promise<void> {
  if ((await endpointOf(scope, sellerEic)).data.paused) throw new Conflict(say('webhook.paused'));
}

async function replay({ table }: Scope, sellerEic: string, fields: z.infer<typeof replayFields>) {
  const { firstSequence: first, lastSequence: last = first, onlyUndelivered } = fields;
  const end = (await table.find(lastSequences.key(sellerEic))) ?? 0;
  if (last < first) throw invalidField('lastSequence', say('replay.lastBeforeFirst'));
  if (last - first >= MAX_REPLAYED)
    throw invalidField('lastSequence', say('replay.tooManyEvents', { limit: MAX_REPLAYED }));
  if (last > end)
    throw invalidField(first > end ? 'firstSequence' : 'lastSequence', say('replay.pastEndOfFeed', { end }));

  const all = Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  const logged = onlyUndelivered ? await table.getMany(all.map((one) => deliveryKey(sellerEic, one))) : [];
  const wanted = all
    .filter((_, index) => logged[index]?.data.status !== 'delivered')
    .map((sequence) => ({ sequence, dueAt: 0, isReplay: true as const }));
  // Each stands alone, and asking again writes the same keys.
  await table.putUnseen(wanted.map((queued) => put(queueKey(sellerEic, 0, queued), queued)));
  await table.commit([], [webhooksDue.of({ sellerEic })]);
  return { events: wanted.length };
}

export const deliveryRoutes = [
  route({
    method: 'GET',
    path: '/sellers/{eic}/webhook/deliveries',
    summary: "List what was sent to a seller's endpoint, newest first, with each try",
    callers: READERS,
    params,
    query: pageQuery.extend({
      status: status.optional().describe('`failed` lists those that need a person'),
    }),
    response: listOf(deliveryView).extend({ hasEndpoint: z.boolean() }),
    async handle(scope, { params: { eic }, query }) {
      await checkSeller(scope, eic);
      const list = await gathered(scope, query, async (after) => {
        const limit = query.status ? 1000 : query.limit;
        const page = await scope.table.page(deliveries.of(eic), { after, limit });
        const fitting = page.items.filter(({ data }) => data.status === (query.status ?? data.status));
        const items = fitting.slice(0, query.limit);
        const next = fitting.length > items.length ? items.at(-1)!.key.id : page.next;
        return { items: items.map(({ data }) => viewOf(data)), next };
      });
      return { ...list, hasEndpoint: (await scope.table.get(endpoints.key(eic))) !== undefined };
    },
  }),
  route({
    method: 'POST',
    path: '/sellers/{eic}/webhook/replays',
    summary: 'Send events of the feed again, with the same ids and with all their retries anew',
    callers: OWNERS,
    params,
    body: replayFields,
    status: 202,
    response: z.object({
      events: z.int().describe("How many were queued. The endpoint's `types` still apply."),
    }),
    async handle(scope, { params: { eic }, body }) {
      await checkRunning(scope, eic);
      return replay(scope, eic, body);
    },
  }),
  route({
    method: 'POST',
    path: '/sellers/{eic}/webhook/tests',
    summary: 'Put a `webhook.test` event into the feed, to be sent like any other',
    callers: OWNERS,
    params,
    status: 202,
    response: z.object({ eventId: z.string() }),
    async handle(scope, { params: { eic: sellerEic } }) {
      await checkRunning(scope, sellerEic);
      const news = { type: 'webhook.test', sellerEic, data: { sellerEic } } as const;
      const [eventId] = await retryOnConflict(() => tell(scope, [news], []));
      return { eventId: eventId! };
    },
  }),
];
