import type { LedgerEntry, Payer } from '../../../domain/accounts/ledger/entry.ts';
import { accountIdOf, transfer, undoing } from '../../../domain/accounts/ledger/entry.ts';
import { isPositive } from '../../../domain/values/money.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { later } from '../../../domain/values/time/days.ts';
import { paymentBooked } from '../../../events/invoicing.ts';
import type { Books } from '../../ledger/books.ts';
import { sha256 } from '../../platform/hash.ts';
import { put, remove } from '../../platform/table/collection.ts';
import type { Owner, Payment } from './items.ts';
import { knownPayers, unmatchedPayments } from './items.ts';

// Money passes through suspense: one entry says that it came, and another whose it is. Either can be undone by itself.

/** With no owner and no shares, it is money that has nothing to do with our invoices. */
export interface Match extends Owner, Pick<Payment, 'shares'> {
  by: NonNullable<Payment['matchedBy']>;
}

export const receiptId = (paymentId: string) => `payment-${paymentId}`;

/** The payment that an entry receives or places, if it does either. */
export const paymentIdOf = ({ id }: LedgerEntry) =>
  /^(?:payment-(.+)|match-(.+):\d+)$/.exec(id)?.slice(1).join('');

const receiptOf = ({ id, amount, receivedOn, bank }: Payment): LedgerEntry => ({
  id: receiptId(id),
  kind: isPositive(amount) ? 'payment' : 'reversal',
  bookedOn: receivedOn,
  postings: transfer(amount, { debit: 'bank', credit: 'suspense' }),
  note: bank?.text,
});

export function payerOf({ customerId, sellerEic }: Owner): Payer | undefined {
  if (customerId) return { kind: 'customer', id: customerId };
  return sellerEic ? { kind: 'seller', id: sellerEic } : undefined;
}

export const ibanHash = (iban: string) => sha256(iban).slice(0, 32);

/** Books money that has come, and whose it is if that is known. */
export async function receive(
  books: Books,
  facts: Omit<Payment, 'status' | 'placements'>,
  match: Match | undefined,
): Promise<Payment> {
  const payment: Payment = { ...facts, status: 'unmatched', placements: 0 };
  await books.post(receiptOf(payment));
  return match ? place(books, payment, match, payment.receivedOn) : payment;
}

/** It counts from the day on which it came, however late it is matched, so that it ends interest from that day. */
export async function place(books: Books, before: Payment, match: Match, bookedOn: Day): Promise<Payment> {
  const payment = await unplace(books, before, bookedOn);
  const { by, shares, ...owner } = match;
  const placement = (shares ?? [{ ...owner, amount: payment.amount }]).map(
    ({ amount, invoiceNumber, ...whose }, index): LedgerEntry => ({
      id: `match-${payment.id}:${payment.placements + index + 1}`,
      kind: 'match',
      payer: payerOf(whose),
      bookedOn,
      valueOn: payment.receivedOn,
      postings: transfer(amount, { debit: 'suspense', credit: payerOf(whose) ? 'receivables' : 'other' }),
      invoiceNumber: isPositive(amount) ? invoiceNumber : undefined,
    }),
  );
  for (const entry of placement) await books.post(entry);
  for (const entry of new Map(placement.map((one) => [one.payer?.id, one])).values())
    await announceOf(books, entry);
  if (owner.customerId && payment.bank?.payerIban && by === 'clerk')
    books.add(put(knownPayers.key(ibanHash(payment.bank.payerIban), owner.customerId), owner.customerId));
  const status = placement[0]!.payer ? 'matched' : 'other';
  const placements = payment.placements + placement.length;
  return { ...payment, ...owner, shares, status, matchedBy: by, placement, placements };
}

/** Money on the account may end a disconnection. */
export async function announceOf(books: Books, { payer }: LedgerEntry): Promise<void> {
  if (payer?.kind === 'customer' && (await books.account(payer.id)).caseIds?.length)
    books.announce(paymentBooked.of({ customerId: payer.id }));
}

/** The match that a payment has, or had before it was reversed. */
export const matchIn = ({
  customerId,
  sellerEic,
  invoiceNumber,
  shares,
  matchedBy: by,
}: Payment): Match | undefined => by && { customerId, sellerEic, invoiceNumber, shares, by };

const placementOf = ({ placement = [] }: Payment) => [placement].flat();

/** The last day on which anything of it was booked. Nothing is undone before that. */
export const lastBookedOn = (payment: Payment) =>
  later(payment.receivedOn, placementOf(payment)[0]?.bookedOn);

export async function unplace(books: Books, payment: Payment, bookedOn: Day): Promise<Payment> {
  for (const entry of placementOf(payment)) await books.post(undoing(entry, bookedOn));
  // A disconnection case that it had ended stands again. Only an account that has had one has `caseIds`.
  for (const payer of new Map(placementOf(payment).map((one) => [one.payer?.id, one.payer])).values())
    if (payer && (await books.account(accountIdOf(payer))).caseIds)
      books.announce(paymentBooked.of({ customerId: payer.id }));
  const { id, amount, receivedOn, note, bank, placements, requestSha256, format, mayRepeat, repeatIds } =
    payment;
  return {
    id,
    amount,
    receivedOn,
    note,
    bank,
    placements,
    requestSha256,
    format,
    mayRepeat,
    repeatIds,
    status: 'unmatched',
  };
}

/** For a payment that never came, or went back. Where the bank's own reversal is booked, that is what leaves the bank. */
export async function reverse(
  books: Books,
  payment: Payment,
  bookedOn: Day,
  { byBank }: { byBank: boolean },
): Promise<Payment> {
  await unplace(books, payment, bookedOn);
  if (!byBank) await books.post(undoing(receiptOf(payment), bookedOn));
  return { ...payment, status: 'reversed', placement: undefined, waitsBecause: undefined };
}

/** Keeps the list of waiting payments true. Call it once for each payment that a transaction changes. */
export function listIfWaiting(books: Books, payment: Payment): Payment {
  const key = unmatchedPayments.key(payment.id);
  books.add(payment.status === 'unmatched' ? put(key, payment) : remove(key));
  return payment;
}
