import type { Lookalikes } from '../../../domain/accounts/ledger/reversals.ts';
import { pairedIn } from '../../../domain/accounts/ledger/reversals.ts';
import type { Seller } from '../../../domain/facts/contracts/parties.ts';
import { cluesOf } from '../../../domain/formats/bank/clues.ts';
import { profileOf } from '../../../domain/formats/bank/likeness.ts';
import { withoutReturnMark } from '../../../domain/formats/bank/returns.ts';
import type { Details } from '../../../domain/formats/bank/statement.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { later } from '../../../domain/values/time/days.ts';
import type { Books } from '../../ledger/books.ts';
import { replace, update } from '../../platform/table/collection.ts';
import { lastBookedOn, listIfWaiting, matchIn, place, reverse } from './book.ts';
import type { Payment } from './items.ts';
import { hashOf, lookalikes, payments } from './items.ts';
import { matchOf } from './match.ts';

const MAX_LOOKALIKES = 500;

export function lookalikesKey(details: Details, amount: string) {
  const { referenceNumber, payerIban, text } = details;
  return lookalikes.key(
    hashOf(
      cluesOf(details).referenceNumbers[0] ?? referenceNumber ?? payerIban ?? withoutReturnMark(text),
      amount,
    ),
  );
}

/** Many payers write the same text, so where only that makes entries alike, they must be one payer's too. */
function payerMark(details: Details): string | undefined {
  const { name, code } = profileOf(details);
  const isByText = !(cluesOf(details).referenceNumbers[0] ?? details.referenceNumber ?? details.payerIban);
  // Short, so that it tells payers apart and names none.
  return isByText && (name ?? code) ? hashOf(name?.plain ?? code).slice(0, 4) : undefined;
}

/** For an entry that no longer counts, so that no reversal takes it for its other half. */
export async function unlist(books: Books, { id, bank, amount }: Payment): Promise<void> {
  const stored = await books.scope.table.get(lookalikesKey(bank!, amount.replace('-', '')));
  if (!stored) return;
  const others = (side: keyof Lookalikes) => stored.data[side].filter((one) => one.id !== id);
  books.add(update(stored, { payments: others('payments'), reversals: others('reversals') }));
}

/**
 * A reversal undoes the latest payment of its reference and amount. Statements come in any order, so the pairs are worked
 * out again with each new entry, which can undo one earlier entry or bring one back. Says whether the new one is paired.
 */
export async function pairUp(
  books: Books,
  { id, bank, amount, receivedOn }: Payment,
  sellers: readonly Seller[],
): Promise<boolean> {
  const { table } = books.scope;
  const key = lookalikesKey(bank!, amount.replace('-', ''));
  const stored = await table.get(key);
  const known = stored?.data ?? { payments: [], reversals: [] };
  const side = bank!.kind === 'payment' ? 'payments' : 'reversals';
  const items = bank!.remitted && hashOf(bank!.remitted).slice(0, 8);
  const all = { ...known, [side]: [...known[side], { id, day: receivedOn, payer: payerMark(bank!), items }] };
  books.add(replace(key, stored, { ...all, [side]: all[side].slice(-MAX_LOOKALIKES) }));

  const [before, after] = [pairedIn(known), pairedIn(all)];
  const moved = [...before, ...after].filter((one) => one !== id && before.has(one) !== after.has(one));
  for (const other of await table.getMany(moved.map((one) => payments.key(one)))) {
    const payment = other!.data;
    if (after.has(payment.id) === (payment.status === 'reversed')) continue;
    const undoneOn = later(receivedOn, lastBookedOn(payment));
    const changed = after.has(payment.id)
      ? await reverse(books, payment, undoneOn, { byBank: true })
      : await bringBack(books, payment, sellers);
    books.add(update(other!, listIfWaiting(books, changed)));
  }
  return after.has(id);
}

/** To where it was before it was undone. One that was undone as it came is matched now. */
async function bringBack(books: Books, payment: Payment, sellers: readonly Seller[]): Promise<Payment> {
  const [match, on] = [matchIn(payment), books.scope.today];
  return match
    ? place(books, payment, match, on)
    : placeByClues(books, { ...payment, status: 'unmatched' }, { sellers, on });
}

/** For an entry of a statement that has no other half. */
export async function placeByClues(
  books: Books,
  payment: Payment,
  { sellers, on }: { sellers: readonly Seller[]; on: Day },
): Promise<Payment> {
  const { bank, amount } = payment;
  if (bank?.kind !== 'payment') return { ...payment, waitsBecause: 'unknown-reversal' };
  const outcome = await matchOf(books.scope, { ...bank, amount }, sellers);
  return 'by' in outcome ? place(books, payment, outcome, on) : { ...payment, ...outcome };
}
