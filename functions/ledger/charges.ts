import * as z from 'zod';
import type { OneOff } from '../../domain/accounts/invoices/one-off.ts';
import { chargeFields } from '../../domain/accounts/invoices/one-off.ts';
import { Conflict, TooLarge } from '../../domain/values/errors.ts';
import { day, euros } from '../../domain/values/fields.ts';
import { say } from '../../domain/values/messages/message.ts';
import { collection } from '../platform/table/collection.ts';
import { bookedFields } from './booked-routes.ts';
import type { Booked } from './booked-routes.ts';
import type { Books } from './books.ts';

const MAX_WAITING = 100;

export const chargeView = z
  .object({
    id: z.string(),
    ...chargeFields.shape,
    amount: euros,
    day,
    status: z.enum(['charged', 'withdrawn']),
  })
  .meta({ id: 'Charge' });

export const charges = collection('invoicing', 'charge', chargeView.extend(bookedFields));

/** Puts a charge on the customer's next invoice. */
export function addCharge(books: Books, customerId: string, charge: OneOff): Promise<void> {
  return books.change(customerId, ({ charges: waiting = [] }) => {
    if (waiting.length >= MAX_WAITING)
      throw new TooLarge(say('charge.tooManyWaiting', { most: MAX_WAITING }));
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
      throw new Conflict(say('charge.alreadyBilled', { id: record.id }));
    return { charges: left };
  });
  return { ...record, status: 'withdrawn' };
}
