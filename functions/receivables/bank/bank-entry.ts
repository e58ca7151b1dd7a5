import type { Seller } from '../../../domain/facts/contracts/parties.ts';
import { likenessOf, profileOf } from '../../../domain/formats/bank/likeness.ts';
import type { BankEntry } from '../../../domain/formats/bank/read-statement.ts';
import type { Verdict } from '../../../domain/formats/bank/recognise.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { negated } from '../../../domain/values/money.ts';
import { addDays } from '../../../domain/values/time/days.ts';
import type { Books } from '../../ledger/books.ts';
import type { Scope, Storage } from '../../platform/scope.ts';
import { create, update } from '../../platform/table/collection.ts';
import type { Match } from '../payments/book.ts';
import { lastBookedOn, listIfWaiting, receive, reverse } from '../payments/book.ts';
import type { Booking, Payment } from '../payments/items.ts';
import { REPLACED_BY_PARTS, bankDetails, hashOf, payments } from '../payments/items.ts';
import { matchOf } from '../payments/match.ts';
import { pairUp, placeByClues, unlist } from '../payments/reversals.ts';
import { hasRefundsId, takeReturn } from '../refunds/returns.ts';
import { takeRefundDebit } from '../refunds/steps.ts';
import type { BankDay } from './bank-day.ts';

/** Over a long weekend. */
const VALUE_DATE_DAYS = 5;

const bankPaymentId = (...parts: unknown[]) => `bank-${hashOf(...parts)}`;

/**
 * A batch that came as one total gives way to its parts, which say who paid, unless a clerk has placed it or the bank has
 * taken it back.
 */
async function yieldingTotal({ table }: Storage, verdict: Verdict | undefined) {
  const stored = verdict?.is === 'part' ? await table.get(payments.key(verdict.earlier.id)) : undefined;
  if (!stored || stored.data.note === REPLACED_BY_PARTS) return stored;
  const { matchedBy, status } = stored.data;
  return matchedBy === 'clerk' || status === 'reversed' || status === 'returned' ? undefined : stored;
}

const isBooked = (verdict: Verdict | undefined) =>
  verdict && ['same', 'covered', 'part'].includes(verdict.is);

/** What the entry may be a second copy of. `namesake` is the first payment that had its key. */
function doubtOf(
  entry: BankEntry,
  verdict: Verdict | undefined,
  namesake: Payment | undefined,
): Payment['mayRepeat'] {
  if (verdict?.is === 'doubtful') return { paymentId: verdict.earlier.id, receivedOn: entry.bookedOn };
  if (entry.mayRepeat) return { receivedOn: entry.bookedOn };
  if (!namesake?.bank || namesake.format === entry.format) return undefined;
  // One kind of file may give the value date, where the other gives the booking date.
  const { id, receivedOn, amount, bank } = namesake;
  const isNear =
    receivedOn >= addDays(entry.bookedOn, -VALUE_DATE_DAYS) &&
    receivedOn <= addDays(entry.bookedOn, VALUE_DATE_DAYS);
  const isAlike =
    amount.replace('-', '') === entry.amount && likenessOf(profileOf(bank), profileOf(entry)) !== 'different';
  return isNear && receivedOn !== entry.bookedOn && isAlike ? { paymentId: id, receivedOn } : undefined;
}

export interface Outlook extends Pick<Payment, 'waitsBecause'> {
  outlook?: 'known' | 'matched' | 'unmatched';
  match?: Match;
}

/** For a dry run: what booking would do with the entry. */
export async function outlookOf(
  scope: Scope,
  entry: BankEntry,
  verdict: Verdict | undefined,
  sellers: readonly Seller[],
): Promise<Outlook> {
  if (isBooked(verdict) && !(await yieldingTotal(scope, verdict))) return { outlook: 'known' };
  if (entry.kind !== 'payment') return {};
  if (doubtOf(entry, verdict, await scope.table.find(payments.key(bankPaymentId(entry.key)))))
    return { outlook: 'unmatched', waitsBecause: 'may-repeat' };
  const outcome = await matchOf(scope, entry, sellers);
  return 'by' in outcome ? { outlook: 'matched', match: outcome } : { outlook: 'unmatched', ...outcome };
}

/** Undefined where this transaction has only made way for the entry, which is then for the next. */
export async function bookEntry(
  books: Books,
  entry: BankEntry,
  day: BankDay | undefined,
  sellers: readonly Seller[],
): Promise<Booking | undefined> {
  if (entry.kind === 'debit' || !day) return takeRefundDebit(books, entry);
  const verdict = (await day.verdicts()).get(entry);
  const stored = await yieldingTotal(books.scope, verdict);
  // Another worker has just made way, so the verdict is out of date.
  if (stored?.data.note === REPLACED_BY_PARTS) return undefined;
  if (stored) {
    const total = await reverse(books, stored.data, lastBookedOn(stored.data), { byBank: false });
    await unlist(books, total);
    books.add(
      update(stored, listIfWaiting(books, { ...total, note: REPLACED_BY_PARTS })),
      day.mark(total.id),
    );
    return undefined;
  }
  if (!isBooked(verdict)) return bookNew(books, entry, { day, verdict, sellers });

  const { is, earlier } = verdict!;
  const isNamedSo = earlier.sightings.some(({ key, format }) => key === entry.key && format === entry.format);
  if (is === 'same' && !isNamedSo) books.add(day.mark(earlier.id, entry));
  if (is !== 'same' || entry.kind !== 'returned' || earlier.kind !== 'payment') return { fate: 'known' };
  const warning = say('statement.returnBookedAsPayment', {
    amount: entry.amount,
    bookedOn: entry.bookedOn,
    paymentId: earlier.id,
  });
  return { fate: 'known', warning };
}

async function bookNew(
  books: Books,
  entry: BankEntry,
  { day, verdict, sellers }: { day: BankDay; verdict?: Verdict; sellers: readonly Seller[] },
): Promise<Booking> {
  const { key, amount, bookedOn, format } = entry;
  const kind = (await hasRefundsId(books, entry)) ? 'returned' : entry.kind;
  const namesake = await books.scope.table.find(payments.key(bankPaymentId(key)));
  const id = namesake ? bankPaymentId(key, bookedOn, day.size) : bankPaymentId(key);
  const mayRepeat = doubtOf(entry, verdict, namesake);
  const facts = {
    id,
    amount: kind === 'reversal' ? negated(amount) : amount,
    receivedOn: bookedOn,
    format,
    mayRepeat,
  };
  const received = await receive(books, { ...facts, bank: bankDetails.parse({ ...entry, kind }) }, undefined);

  let payment: Payment;
  if (mayRepeat) payment = { ...received, waitsBecause: 'may-repeat' };
  else if (kind === 'returned') payment = await takeReturn(books, received, entry);
  else if (await pairUp(books, received, sellers)) payment = { ...received, status: 'reversed' };
  else payment = await placeByClues(books, received, { sellers, on: bookedOn });
  books.add(create(payments.key(id), listIfWaiting(books, payment)), day.mark(id, entry, true));

  const { status } = payment;
  const fate = status === 'returned' ? 'refund-returned' : status === 'other' ? 'matched' : status;
  const warning = mayRepeat
    ? say('statement.entryMayRepeat', { amount, bookedOn })
    : verdict && say('statement.referenceReused', { amount, bookedOn, paymentId: verdict.earlier.id });
  return { fate, warning };
}
