import { randomUUID } from 'node:crypto';
import * as z from 'zod';
import type { Message } from '../../domain/formats/datahub/message.ts';
import { messageKind, messageState, messageView } from '../../domain/formats/datahub/message.ts';
import { Conflict, invalidField, quoted } from '../../domain/values/errors.ts';
import { eic, id, month } from '../../domain/values/fields.ts';
import { say } from '../../domain/values/messages/message.ts';
import { because } from '../../domain/values/messages/schema-faults.ts';
import { datahubWoken } from '../../events/datahub.ts';
import { gathered, listOf, pageQuery } from '../platform/http/lists.ts';
import { STAFF, route } from '../platform/http/route.ts';
import type { Scope } from '../platform/scope.ts';
import { startingWith } from '../platform/table/tenant-table.ts';
import { liveFeed } from './hub/access.ts';
import type { Feed, Task } from './items.ts';
import { feedKey, itemsOf } from './items.ts';
import { taskWrite } from './review/plan.ts';

const MAX_IDS = 100;
const SIFTED_AT_ONCE = 500;

const listQuery = pageQuery.extend({
  state: messageState.optional().describe('`refused` are those that need a person'),
  kind: messageKind.optional(),
  meteringPoint: eic.optional(),
  customerId: id.optional(),
  month: month.optional(),
});
type ListQuery = z.infer<typeof listQuery>;

const resendBody = z
  .strictObject({
    ids: z
      .array(z.string().regex(/^[\w.-]{1,100}$/, because('datahub.notAMessageId')))
      .min(1)
      .max(MAX_IDS)
      .optional(),
    allRefused: z.literal(true).optional(),
  })
  .refine((body) => Object.keys(body).length === 1, because('datahub.nothingToResend'));

/** The part of the messages, or of the list of those not confirmed, that can hold what is asked for. */
async function candidates(
  { table }: Scope,
  feed: Feed,
  query: ListQuery,
  paging: { after?: string; limit: number },
) {
  const { messages, unconfirmed } = itemsOf(feed);
  const { state, kind, meteringPoint = '' } = query;
  if (state && state !== 'confirmed') {
    const range = startingWith(`${state}#${kind ? messageKind.options.indexOf(kind) : ''}`);
    const { items } = await table.page(unconfirmed, { ...range, ...paging });
    const listed = await table.findMany(
      messages,
      items.map(({ data }) => data.id),
    );
    return items.map(({ key, data }) => ({ place: key.id, message: listed.get(data.id) }));
  }
  const isByPoint = kind === 'metering-point' || kind === 'metering-data' || kind === 'network-bill';
  const range = kind && startingWith(`${kind}.${isByPoint ? meteringPoint : ''}`);
  const { items } = await table.page(messages, { ...range, ...paging });
  return items.map(({ key, data }) => ({ place: key.id, message: data }));
}

async function listMessages(scope: Scope, query: ListQuery) {
  const feed = await scope.table.find(feedKey);
  if (!feed) return { items: [], next: null };
  const { limit, cursor, meteringPoint, ...fields } = query;
  const wanted = Object.entries({ ...fields, meteringPointEic: meteringPoint }) as [keyof Message, unknown][];
  const isWanted = (message?: Message) =>
    message && wanted.every(([field, value]) => !value || message[field] === value);
  let room = limit;
  return gathered(scope, query, async (after) => {
    const read = await candidates(scope, feed, query, { after, limit: SIFTED_AT_ONCE });
    const fitting = read.filter(({ message }) => isWanted(message));
    const shown = fitting.slice(0, room);
    room -= shown.length;
    const last = fitting.length > shown.length ? shown.at(-1) : read[SIFTED_AT_ONCE - 1];
    return { items: shown.map(({ message }) => messageView.parse(message)), next: last?.place };
  });
}

async function resend(scope: Scope, { ids }: z.infer<typeof resendBody>): Promise<void> {
  const feed = await liveFeed(scope);
  if (!feed) throw new Conflict(say('datahub.feedOff'));
  const known = await scope.table.findMany(itemsOf(feed).messages, ids ?? []);
  const unknown = ids?.find((one) => !known.has(one));
  if (unknown) throw invalidField('ids', say('datahub.messageUnknown', { id: quoted(unknown) }));
  const task: Task = ids ? { kind: 'resend', ids } : { kind: 'resend-refused' };
  await scope.table.commit([taskWrite(feed, task, randomUUID())], [datahubWoken.of({})]);
}

export const messageRoutes = [
  route({
    method: 'GET',
    path: '/datahub/messages',
    summary: 'List what the Datahub has been told or is still to be told, with the state of each',
    callers: STAFF,
    query: listQuery,
    response: listOf(messageView),
    handle: (scope, { query }) => listMessages(scope, query),
  }),
  route({
    method: 'POST',
    path: '/datahub/resends',
    summary: 'Send some messages to the Datahub again, or all that are refused',
    callers: STAFF,
    body: resendBody,
    handle: (scope, { body }) => resend(scope, body),
  }),
];
