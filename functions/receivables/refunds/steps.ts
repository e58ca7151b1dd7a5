import * as z from 'zod';
import type { LedgerEntry } from '../../../domain/accounts/ledger/entry.ts';
import { transfer } from '../../../domain/accounts/ledger/entry.ts';
import type { BankEntry } from '../../../domain/formats/bank/read-statement.ts';
import { refundOrderFacts } from '../../../domain/formats/bank/refund-order.ts';
import { day, euros } from '../../../domain/values/fields.ts';
import { translatedText } from '../../../domain/values/messages/languages.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { bookedFields } from '../../ledger/booked-routes.ts';
import type { Books } from '../../ledger/books.ts';
import { statusOf } from '../../ledger/statuses.ts';
import type { Storage } from '../../platform/scope.ts';
import { collection, remove, update } from '../../platform/table/collection.ts';
import type { Booking } from '../payments/items.ts';

export const refundView = z
  .object({
    id: z.string(),
    customerId: z.string().describe('Empty where it has a `paymentId`'),
    paymentId: z.string().optional().describe("The payment, which was no customer's, that it sends back"),
    amount: euros,
    iban: z.string(),
    name: z.string(),
    requestedOn: day,
    dueOn: day.optional(),
    status: z.enum(['requested', 'ordered', 'paid', 'cancelled', 'returned']),
    orderId: z.string().optional(),
    returned: z
      .object({
        on: day,
        reason: z.string().optional().describe("The bank's code and words"),
        explanation: translatedText.optional().describe('Of a common code'),
        paymentId: z.string(),
        sentAgainAs: z.string().optional(),
        staysOnAccount: z.literal(true).optional(),
      })
      .optional()
      .describe("It came back, and its sum is on the customer's account again"),
  })
  .meta({ id: 'Refund' });
const storedRefund = refundView.extend({
  ...bookedFields,
  /** The days on which a clerk found that it had not come back after all. */
  untied: z.array(day).optional(),
});
export type Refund = z.infer<typeof storedRefund>;

/** It came back, and nobody has said what is to become of it. */
export const isUnresolved = ({ returned, paymentId }: Refund) =>
  Boolean(returned && !paymentId && !returned.sentAgainAs && !returned.staysOnAccount);

export const refunds = collection('invoicing', 'refund', storedRefund);
/** Copies of those that are in no order yet. */
export const requestedRefunds = collection('invoicing', 'requested-refund', storedRefund);
export const refundOrders = collection('invoicing', 'refund-order', refundOrderFacts);

export const waitingRefunds = ({ table }: Storage) => table.all(requestedRefunds);

/** The customer's credit, or a payment in suspense, becomes a debt of ours to pay out. */
export const requestEntry = ({ id, customerId, amount, requestedOn, untied }: Refund): LedgerEntry => ({
  id: `refund-${id}${untied ? `:${untied.length}` : ''}`,
  kind: 'refund',
  payer: customerId ? { kind: 'customer', id: customerId } : undefined,
  bookedOn: untied?.at(-1) ?? requestedOn,
  valueOn: untied && requestedOn,
  postings: transfer(amount, { debit: customerId ? 'receivables' : 'suspense', credit: 'refunds' }),
});

export async function markPaid(books: Books, refund: Refund, bookedOn: Day): Promise<Refund> {
  await books.post({
    id: `paid-refund-${refund.id}`,
    kind: 'refund',
    bookedOn,
    postings: transfer(refund.amount, { debit: 'refunds', credit: 'bank' }),
  });
  books.add(remove(requestedRefunds.key(refund.id)));
  return { ...refund, status: 'paid' };
}

/** By the id that a refund's transfer has, and that comes back on the statement: the refund's own. */
export const refundTransfers = collection('invoicing', 'refund-transfer', z.string());

/** A debit counts only if it is one of our refunds leaving the bank, which is then marked as paid. */
export async function takeRefundDebit(
  books: Books,
  { endToEndId, amount, bookedOn }: BankEntry,
): Promise<Booking> {
  const { table } = books.scope;
  const id = endToEndId && (await table.find(refundTransfers.key(endToEndId)));
  const stored = id ? await table.get(refunds.key(id)) : undefined;
  if (!stored) return { fate: 'other-debit' };
  const refund = stored.data;
  if (refund.status === 'cancelled' || refund.amount !== amount) {
    const warning = say('statement.refundDebitDiffers', {
      amount,
      bookedOn,
      refundId: refund.id,
      status: statusOf(refund.status),
      refundAmount: refund.amount,
    });
    return { fate: 'other-debit', warning };
  }
  if (refund.status === 'paid' || refund.status === 'returned') return { fate: 'known' };
  books.add(update(stored, await markPaid(books, refund, bookedOn)));
  return { fate: 'refund-paid' };
}
