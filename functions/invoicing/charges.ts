import * as z from 'zod';
import type { OneOff } from '../../domain/accounts/invoices/one-off.ts';
import { chargeFields, oneOffOf } from '../../domain/accounts/invoices/one-off.ts';
import { Conflict, TooLarge, invalidField } from '../../domain/values/errors.ts';
import { day, euros } from '../../domain/values/fields.ts';
import { contractsOf } from '../contracts/queries.ts';
import type { Booked } from '../ledger/booked-routes.ts';
import { advance, bookOnce, customerOf, idInPath, readRoutes } from '../ledger/booked-routes.ts';
import type { Books } from '../ledger/books.ts';
import { STAFF, route } from '../platform/http/route.ts';
import { Collection } from '../platform/table/collection.ts';

const MAX_WAITING = 100;

const view = z
  .object({
    id: z.string(),
    ...chargeFields.shape,
    amount: euros,
    day,
    status: z.enum(['charged', 'withdrawn']),
  })
  .meta({ id: 'Charge' });

export const charges = new Collection<z.infer<typeof view> & Booked>('invoicing', 'charge');

/** Puts a charge on the customer's next invoice. */
export function addCharge(books: Books, customerId: string, charge: OneOff): Promise<void> {
  return books.change(customerId, ({ charges: waiting = [] }) => {
    if (waiting.length >= MAX_WAITING)
      throw new TooLarge(`a customer may have ${MAX_WAITING} charges waiting at most`);
    return { charges: [...waiting, charge] };
  });
}

/** Takes a record's charges off the next invoice. */
export async function withdrawCharges<Made extends Booked & { customerId: string }>(
  books: Books,
  record: Made,
  chargeIds: string[],
): Promise<Made> {
  await books.change(record.customerId, ({ charges: waiting = [] }) => {
    const left = waiting.filter(({ id }) => !chargeIds.includes(id));
    if (left.length === waiting.length && record.status === 'charged')
      throw new Conflict(`charge ${record.id} has been billed: cancel its invoice first`);
    return { charges: left };
  });
  return { ...record, status: 'withdrawn' };
}

export const chargeRoutes = [
  route({
    method: 'PUT',
    path: '/charges/{id}',
    summary: "Put a one-off charge or a penalty on a customer's next invoice",
    callers: STAFF,
    params: idInPath,
    body: chargeFields,
    response: view,
    async handle(scope, { params, body }) {
      const { customerId, meteringPointEic } = body;
      await customerOf(scope, customerId);
      if (
        meteringPointEic &&
        !(await contractsOf(scope, customerId)).some((held) => held.meteringPointEic === meteringPointEic)
      ) {
        throw invalidField(
          'meteringPointEic',
          `customer ${customerId} has had no contract at ${meteringPointEic}`,
        );
      }
      const record = await bookOnce(
        scope,
        { collection: charges, id: params.id, request: body },
        async (books) => {
          const charge = oneOffOf({ id: params.id, ...body }, scope.today, scope.pack);
          await addCharge(books, customerId, charge);
          return {
            id: params.id,
            ...body,
            amount: charge.amount,
            day: charge.day,
            status: 'charged' as const,
          };
        },
      );
      return view.parse(record);
    },
  }),
  route({
    method: 'DELETE',
    path: '/charges/{id}',
    summary: 'Withdraw a charge that is on no invoice yet',
    callers: STAFF,
    params: idInPath,
    async handle(scope, { params }) {
      await advance(scope, charges, params.id, (books, charge) =>
        withdrawCharges(books, charge, [charge.id]),
      );
    },
  }),
  ...readRoutes('/charges', charges, view),
];
