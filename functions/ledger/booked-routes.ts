import * as z from 'zod';
import { Conflict, invalidField } from '../../domain/values/errors.ts';
import { eic, id } from '../../domain/values/fields.ts';
import { say } from '../../domain/values/messages/message.ts';
import { findCustomer } from '../contracts/queries.ts';
import { requestHash } from '../platform/hash.ts';
import { gathered, listOf, pageQuery } from '../platform/http/lists.ts';
import { found } from '../platform/http/problem.ts';
import { STAFF, route } from '../platform/http/route.ts';
import type { Scope } from '../platform/scope.ts';
import type { Collection } from '../platform/table/collection.ts';
import { create, update } from '../platform/table/collection.ts';
import type { Books } from './books.ts';
import { inBooks } from './books.ts';

/** A record of something that was booked, with a hash of the request that made it. */
export interface Booked {
  id: string;
  status: string;
  customerId?: string;
  meteringPointEic?: string;
  requestSha256?: string;
}

/** What a stored record has besides its view. */
export const bookedFields = { requestSha256: z.string().optional() };

export const idInPath = z.object({ id });

export async function customerOf(scope: Scope, customerId: string) {
  const customer = await findCustomer(scope, customerId);
  if (!customer) throw invalidField('customerId', say('customer.unknown', { id: customerId }));
  if (customer.erasedOn)
    throw invalidField(
      'customerId',
      say('booking.customerErased', { customerId, erasedOn: customer.erasedOn }),
    );
  return customer;
}

/** What is booked is never replaced: the same request again changes nothing, and another is refused. */
export function bookOnce<Data extends Booked>(
  scope: Scope,
  { collection, id: name, request }: { collection: Collection<Data>; id: string; request: object },
  book: (books: Books) => Promise<Data>,
): Promise<Data> {
  const requestSha256 = requestHash(request);
  return inBooks(scope, async (books) => {
    const earlier = await scope.table.find(collection.key(name));
    if (earlier?.requestSha256 === requestSha256) return earlier;
    if (earlier) throw new Conflict(say('booking.cannotBeReplaced', { kind: collection.name, id: name }));
    const record = { ...(await book(books)), requestSha256 };
    books.add(create(collection.key(name), record));
    return record;
  });
}

/** Takes a booked record a step further. */
export function advance<Data extends Booked>(
  scope: Scope,
  collection: Collection<Data>,
  name: string,
  step: (books: Books, record: Data) => Promise<Data>,
): Promise<Data> {
  return inBooks(scope, async (books) => {
    const stored = found(
      await scope.table.get(collection.key(name)),
      say('booking.unknown', { kind: collection.name, id: name }),
    );
    const record = await step(books, stored.data);
    books.add(update(stored, record));
    return record;
  });
}

const ITEMS_A_STEP = 100;

interface ListFilters<Data> {
  /** The status in which a record waits for a person, and the copies of those that have it. */
  waiting?: { status: string; copies: Collection<Data> };
  /** For a record that can need a person in more than one status. */
  needsPerson?: (record: Data) => boolean;
  /** For a record that is under way in more than one status. */
  isOpen?: (record: Data) => boolean;
}

interface Booking<Data, Body> {
  summary: string;
  body: z.ZodType<Body>;
  /** Is asked of a repeat too. */
  check?: (scope: Scope, body: Body) => Promise<unknown>;
  book: (books: Books, id: string, body: Body) => Promise<Data>;
}

interface Step<Data, Body> {
  /** The path's last part. Without it the path is the record's own, and the answer is empty. */
  action?: string;
  summary: string;
  body?: z.ZodType<Body>;
  step: (books: Books, record: Data, body: Body) => Promise<Data>;
}

/** Makes the routes of one kind of record. The view drops internal fields, such as the hash of the request. */
export function routesFor<Data extends Booked>(
  path: string,
  collection: Collection<Data>,
  view: z.ZodObject & { shape: { status: z.ZodEnum } },
) {
  const one = { path: `${path}/{id}`, callers: STAFF, params: idInPath };

  const booking = <Body extends object>({ check, book, ...about }: Booking<Data, Body>) =>
    route({
      ...one,
      ...about,
      method: 'PUT',
      response: view,
      async handle(scope, { params: { id: name }, body }) {
        await check?.(scope, body);
        const request = { collection, id: name, request: body };
        return view.parse(await bookOnce(scope, request, (books) => book(books, name, body)));
      },
    });

  const stepBy =
    (method: 'POST' | 'DELETE') =>
    <Body>({ action, step, ...about }: Step<Data, Body>) =>
      route({
        ...one,
        ...about,
        ...(action && { path: `${one.path}/${action}`, response: view }),
        method,
        handle: async (scope, { params, body }) =>
          view.parse(
            await advance(scope, collection, params.id, (books, record) => step(books, record, body)),
          ),
      });

  const read = route({
    ...one,
    method: 'GET',
    summary: `Read one ${collection.name}`,
    response: view,
    handle: async ({ table }, { params }) =>
      view.parse(
        found(
          await table.find(collection.key(params.id)),
          say('booking.unknown', { kind: collection.name, id: params.id }),
        ),
      ),
  });

  function list({ waiting, needsPerson, isOpen }: ListFilters<Data> = {}) {
    const listQuery = pageQuery.extend({
      status: view.shape.status.optional(),
      customerId: id.optional(),
      meteringPoint: eic.optional(),
      needsPerson: z.literal('true').optional(),
      open: z.literal('true').optional().describe('Only those that are still under way'),
    });
    const lacking = {
      ...(!('meteringPointEic' in view.shape) && { meteringPoint: true as const }),
      ...(!needsPerson && { needsPerson: true as const }),
      ...(!isOpen && { open: true as const }),
    };
    return route({
      method: 'GET',
      path,
      summary: `List each ${collection.name}. With a filter, go on until \`next\` is null.`,
      callers: STAFF,
      query: listQuery.omit(lacking) as typeof listQuery,
      response: listOf(view),
      handle: (scope, { query }) =>
        gathered(scope, query, async (after) => {
          const source = waiting && waiting.status === query.status ? waiting.copies : collection;
          const { items, next } = await scope.table.page(source, {
            after,
            limit: Math.min(query.limit, ITEMS_A_STEP),
          });
          const fits = (record: Data) =>
            record.status === (query.status ?? record.status) &&
            record.customerId === (query.customerId ?? record.customerId) &&
            record.meteringPointEic === (query.meteringPoint ?? record.meteringPointEic) &&
            (!query.open || isOpen?.(record)) &&
            (!query.needsPerson || needsPerson?.(record));
          return { items: items.filter(({ data }) => fits(data)).map(({ data }) => view.parse(data)), next };
        }),
    });
  }

  return { booking, step: stepBy('POST'), undoing: stepBy('DELETE'), read, list };
}
