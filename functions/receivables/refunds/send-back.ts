import { isValidIBAN } from 'ibantools';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { allSellers } from '../../contracts/queries.ts';
import type { Books } from '../../ledger/books.ts';
import { checkStatus } from '../../ledger/statuses.ts';
import { create, put, update } from '../../platform/table/collection.ts';
import { listIfWaiting, reverse, unplace } from '../payments/book.ts';
import type { Payment } from '../payments/items.ts';
import { payments } from '../payments/items.ts';
import { pairUp, unlist } from '../payments/reversals.ts';
import type { Refund } from './steps.ts';
import { refunds, requestEntry, requestedRefunds } from './steps.ts';

// Money that is nobody's here goes back to its payer as a refund, straight from suspense.

export function checkNotSentBack({ sentBackAs }: Payment): void {
  if (sentBackAs) throw new Conflict(say('payment.sentBack'));
}

/** It no longer pairs with a bank's reversal, which must then wait for a clerk: the money would go back twice. */
async function setAside(books: Books, before: Payment, refundId: string): Promise<Payment> {
  checkNotSentBack(before);
  checkStatus(before, 'unmatched', 'other');
  const payment = await unplace(books, before, books.scope.today);
  await unlist(books, payment);
  const placements = payment.placements + 1;
  return listIfWaiting(books, {
    ...payment,
    status: 'other',
    matchedBy: 'clerk',
    placements,
    sentBackAs: refundId,
  });
}

export async function sendBack(
  books: Books,
  before: Payment,
  to: { iban?: string; name?: string },
): Promise<Payment> {
  const { id: paymentId, amount, bank, placements, waitsBecause } = before;
  if (bank?.kind !== 'payment' || waitsBecause === 'may-repeat')
    throw new Conflict(say('payment.cannotBeSentBack'));
  const id = `back-${paymentId}-${placements + 1}`;
  const payment = await setAside(books, before, id);
  const { iban = bank.payerIban, name = bank.payerName } = to;
  if (!iban || !isValidIBAN(iban)) throw invalidField('iban', say('payment.statementLacksIt'));
  if (!name) throw invalidField('name', say('payment.statementLacksIt'));
  const requestedOn = books.scope.today;
  const refund: Refund = {
    id,
    customerId: '',
    paymentId,
    amount,
    iban,
    name,
    requestedOn,
    status: 'requested',
  };
  await books.post(requestEntry(refund));
  books.add(create(refunds.key(id), refund), put(requestedRefunds.key(id), refund));
  return payment;
}

async function changePayment(
  books: Books,
  { paymentId }: Refund,
  change: (payment: Payment) => Promise<Payment>,
) {
  const stored = paymentId && (await books.scope.table.get(payments.key(paymentId)));
  if (stored) books.add(update(stored, await change(stored.data)));
}

/** Its refund was called off, or came back. After a call-off the bank may have reversed it meanwhile. */
export const waitAgain = (books: Books, refund: Refund, { hasLeft }: { hasLeft: boolean }) =>
  changePayment(books, refund, async (before) => {
    const { today } = books.scope;
    const payment = await unplace(books, before, today);
    const isReversed = !hasLeft && (await pairUp(books, payment, await allSellers(books.scope)));
    return listIfWaiting(
      books,
      isReversed ? await reverse(books, payment, today, { byBank: true }) : payment,
    );
  });

/** Its refund had not come back after all. */
export const setAsideAgain = (books: Books, refund: Refund) =>
  changePayment(books, refund, (payment) => setAside(books, payment, refund.id));
