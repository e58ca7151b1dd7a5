import type { LedgerEntry } from '../../../domain/accounts/ledger/entry.ts';
import { transfer, undoing } from '../../../domain/accounts/ledger/entry.ts';
import { likenessOf, profileOf } from '../../../domain/formats/bank/likeness.ts';
import { returnReasonOf } from '../../../domain/formats/bank/returns.ts';
import type { BankEntry } from '../../../domain/formats/bank/statement.ts';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { amountText, decimal } from '../../../domain/values/money.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { later } from '../../../domain/values/time/days.ts';
import { alertRaised, saying } from '../../../events/notices.ts';
import type { Books } from '../../ledger/books.ts';
import { checkStatus } from '../../ledger/statuses.ts';
import { itemsWhere } from '../../platform/erasing.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { update } from '../../platform/table/collection.ts';
import { announceOf, unplace } from '../payments/book.ts';
import type { Payment } from '../payments/items.ts';
import { setAsideAgain, waitAgain } from './send-back.ts';
import type { Refund } from './steps.ts';
import { markPaid, refundTransfers, refunds, requestEntry } from './steps.ts';

const RETURNED = '/refunds?status=returned';

const hasLeft = ({ status }: Refund) => status === 'ordered' || status === 'paid';

/** By its transfer's id. A CSV has none, so there by the sum and the account, or the sum and the name. */
async function refundsBehind({ scope }: Books, entry: BankEntry): Promise<Stored<Refund>[]> {
  const { endToEndId, payerIban, payerName, amount, bookedOn } = entry;
  const fits = (refund: Refund) =>
    hasLeft(refund) && refund.amount === amount && refund.requestedOn <= bookedOn;
  const id = endToEndId && (await scope.table.find(refundTransfers.key(endToEndId)));
  if (id) return [(await scope.table.get(refunds.key(id)))!].filter(({ data }) => fits(data));
  const party = profileOf({ payerIban, payerName });
  const isTheirs = ({ iban, name }: Refund) =>
    likenessOf(party, profileOf({ payerIban: iban, payerName: name })) === 'same';
  return itemsWhere(scope, refunds, (refund) => fits(refund) && isTheirs(refund));
}

/** Money that comes in with the id of a refund's transfer is that refund, even if the bank does not mark it. */
export async function hasRefundsId({ scope }: Books, { kind, endToEndId = '' }: BankEntry): Promise<boolean> {
  const mayBeOurs = kind === 'payment' && /^[\da-f]{24}$/.test(endToEndId);
  return mayBeOurs && Boolean(await scope.table.get(refundTransfers.key(endToEndId)));
}

/** A transfer of ours that has come back is nobody's payment, whatever reference it has. */
export async function takeReturn(books: Books, payment: Payment, entry: BankEntry): Promise<Payment> {
  const [stored, another] = await refundsBehind(books, entry);
  if (!stored || another) return { ...payment, waitsBecause: 'unknown-return' };
  const tied = await tieReturn(books, payment, stored.data, entry.bookedOn);
  const { id, amount, paymentId } = tied.refund;
  const reason = returnReasonOf(entry.returnReason);
  const said = paymentId
    ? say('alert.sentBackReturned', { amount })
    : reason
      ? say('alert.refundReturnedWithReason', { amount, reason })
      : say('alert.refundReturned', { amount });
  books.add(update(stored, tied.refund));
  books.announce(
    alertRaised.of({ id: `refund-returned-${id}`, kind: 'refund-returned', path: RETURNED, ...saying(said) }),
  );
  return tied.payment;
}

/** The customer has the whole sum back, as if it had never been asked for. What the banks kept of it is our cost. */
export async function tieReturn(books: Books, before: Payment, asked: Refund, bookedOn: Day) {
  checkStatus(asked, 'ordered', 'paid');
  const kept = decimal(asked.amount).minus(before.amount);
  if (!before.bank || before.amount.startsWith('-'))
    throw invalidField('paymentId', say('refund.returnNotFromStatement'));
  if (kept.isNegative())
    throw invalidField('paymentId', say('refund.returnTooLarge', { amount: asked.amount }));
  if (before.receivedOn < asked.requestedOn) throw invalidField('paymentId', say('refund.returnTooEarly'));

  // It has come back, so it has left, whether or not a statement has shown that.
  const paid = asked.status === 'paid' ? asked : await markPaid(books, asked, before.receivedOn);
  const payment = await unplace(books, before, bookedOn);
  const placement: LedgerEntry = {
    id: `match-${payment.id}:${payment.placements + 1}`,
    kind: 'refund',
    bookedOn,
    postings: [
      ...transfer(payment.amount, { debit: 'suspense', credit: 'refunds' }),
      ...(kept.isZero() ? [] : transfer(amountText(kept), { debit: 'other', credit: 'refunds' })),
    ],
  };
  const request = requestEntry(paid);
  await books.post(placement);
  await books.post(undoing(request, later(bookedOn, request.bookedOn)));
  await announceOf(books, request);
  await waitAgain(books, paid, { hasLeft: true });
  const reason = before.bank.returnReason;
  const why = returnReasonOf(reason);
  const returned = {
    on: payment.receivedOn,
    reason,
    explanation: why && translatedOf(why),
    paymentId: payment.id,
  };
  return {
    refund: { ...paid, status: 'returned', returned } satisfies Refund,
    payment: {
      ...payment,
      status: 'returned',
      refundId: paid.id,
      placement,
      placements: payment.placements + 1,
    } satisfies Payment,
  };
}

/** For money that was tied to the wrong refund, which is then paid again. */
export async function untieReturn(books: Books, { refundId }: Payment): Promise<void> {
  const stored = (await books.scope.table.get(refunds.key(refundId!)))!;
  const { returned, untied = [], ...rest } = stored.data;
  if (returned?.sentAgainAs) {
    const again = await books.scope.table.find(refunds.key(returned.sentAgainAs));
    if (again?.status !== 'cancelled') throw new Conflict(say('refund.resendingStands'));
  }
  const refund: Refund = { ...rest, status: 'paid', untied: [...untied, books.scope.today] };
  await setAsideAgain(books, refund);
  await books.post(requestEntry(refund));
  books.add(update(stored, refund));
}
