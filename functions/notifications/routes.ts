import * as z from 'zod';
import { Conflict } from '../../domain/values/errors.ts';
import { id } from '../../domain/values/fields.ts';
import { say } from '../../domain/values/messages/message.ts';
import { asStored, listFrom, listOf, pageQuery, pagingOf } from '../platform/http/lists.ts';
import { found } from '../platform/http/problem.ts';
import { STAFF, route } from '../platform/http/route.ts';
import type { Scope } from '../platform/scope.ts';
import type { Collection } from '../platform/table/collection.ts';
import { remove, update } from '../platform/table/collection.ts';
import { pagesOf } from '../platform/table/pages.ts';
import { retryOnConflict } from '../platform/table/retry.ts';
import type { Page, Paging } from '../platform/table/tenant-table.ts';
import { atLeastOneInTime } from '../platform/time-budget.ts';
import type { Notification } from './items.ts';
import {
  customerNotifications,
  deliveries,
  deliveryAt,
  failures,
  notification,
  notifications,
  urgentFirst,
} from './items.ts';
import { printQueue } from './paper/items.ts';
import { withStatus } from './recipients.ts';

const listQuery = pageQuery.extend({
  customerId: id.optional(),
  status: notification.shape.status.optional(),
});
type ListQuery = z.infer<typeof listQuery>;

/** Whatever still needs someone has a list of its own, so it is found without reading through all that was sent. */
function shortestListFor({ customerId, status }: ListQuery): Collection<unknown> | undefined {
  if (customerId) return customerNotifications.of(customerId);
  return (
    status &&
    { due: deliveries, 'to-print': printQueue, failed: failures, sent: undefined, withheld: undefined }[
      status
    ]
  );
}

/** Each under its key in the list that it was found through, as the cursor goes by that. */
async function pageOf({ table }: Scope, query: ListQuery, paging: Paging): Promise<Page<Notification>> {
  const ids = shortestListFor(query);
  if (!ids) return table.page(notifications, paging);
  const { items, next } = await table.page(ids, paging);
  const stored = await table.getMany(
    items.map(({ key, data }) => notifications.key(typeof data === 'string' ? data : key.id)),
  );
  return {
    items: stored.map((one, index) => ({ ...one!, key: notifications.key(items[index]!.key.id) })),
    next,
  };
}

async function list(scope: Scope, query: ListQuery) {
  const items: Page<Notification>['items'] = [];
  const pages = pagesOf(
    (after) => pageOf(scope, query, { after, limit: query.limit }),
    pagingOf(query).after,
  );
  let next: string | undefined;
  for await (const page of atLeastOneInTime(scope, pages)) {
    items.push(...page.items.filter(({ data }) => data.status === (query.status ?? data.status)));
    next = items.length > query.limit ? items[query.limit - 1]!.key.id : page.next;
    if (items.length >= query.limit) break;
  }
  return listFrom({ items: items.slice(0, query.limit), next }, asStored);
}

async function tryAgain({ table, now }: Scope, name: string): Promise<Notification> {
  const stored = found(await table.get(notifications.key(name)), say('notification.unknown', { id: name }));
  if (stored.data.status !== 'failed')
    throw new Conflict(say('notification.notFailed', { status: stored.data.status }));
  const due: Notification = { ...withStatus(stored.data, 'due'), attempts: 0 };
  const failure = failures.key(urgentFirst(name, due.urgent));
  await table.commit([update(stored, due), ...deliveryAt(name, now), remove(failure)]);
  return due;
}

export const notificationRoutes = [
  route({
    method: 'GET',
    path: '/notifications',
    summary: 'List the invoices and notices to customers, and how far each has come',
    callers: STAFF,
    query: listQuery,
    response: listOf(notification),
    handle: (scope, { query }) => list(scope, query),
  }),
  route({
    method: 'GET',
    path: '/notifications/{id}',
    summary: "Read one; an invoice's is `invoice-<number>`",
    callers: STAFF,
    params: z.object({ id }),
    response: notification,
    handle: async ({ table }, { params }) =>
      found(await table.find(notifications.key(params.id)), say('notification.unknown', { id: params.id })),
  }),
  route({
    method: 'POST',
    path: '/notifications/{id}/retries',
    summary: 'Try a failed delivery again, from the next tick on',
    callers: STAFF,
    params: z.object({ id }),
    response: notification,
    handle: (scope, { params }) => retryOnConflict(() => tryAgain(scope, params.id)),
  }),
];
