import type { Seller } from '../../../domain/facts/contracts/parties.ts';
import type { Books } from '../../ledger/books.ts';
import { update } from '../../platform/table/collection.ts';
import { reverse } from './book.ts';
import type { Payment } from './items.ts';
import { payments } from './items.ts';
import { pairUp, unlist } from './reversals.ts';

// A clerk's two answers on an entry that another statement may have brought.

/** It is new, so from now on it pairs with the bank's reversals. Says whether one has undone it. */
export async function confirmAsNew(
  books: Books,
  payment: Payment,
  sellers: readonly Seller[],
): Promise<boolean> {
  const isUnanswered = payment.waitsBecause === 'may-repeat' && payment.placements === 0;
  return isUnanswered && payment.bank?.kind !== 'returned' && pairUp(books, payment, sellers);
}

/** It was booked before, so it leaves the books on the day on which it entered them. */
export async function withdrawRepeat(books: Books, payment: Payment): Promise<Payment> {
  const { paymentId } = payment.mayRepeat ?? {};
  const original = paymentId ? await books.scope.table.get(payments.key(paymentId)) : undefined;
  if (original)
    books.add(
      update(original, { ...original.data, repeatIds: [...(original.data.repeatIds ?? []), payment.id] }),
    );
  await unlist(books, payment);
  const on = payment.placements > 0 ? books.scope.today : payment.receivedOn;
  return { ...(await reverse(books, payment, on, { byBank: false })), isRepeat: true };
}
