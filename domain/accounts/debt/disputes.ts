import { invalidField } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { amountText, decimal, isPositive, sumOfAmounts } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import type { Dispute } from './overdue.ts';

/** What is asked for, or else all of the invoice that no open dispute holds yet. */
export function disputedAmount(
  invoice: { number: string; total: string },
  disputes: readonly Dispute[],
  asked?: string,
): string {
  const open = disputes.filter((one) => one.invoiceNumber === invoice.number && !one.answer);
  const undisputed = decimal(invoice.total).minus(sumOfAmounts(open));
  const amount = asked ?? amountText(undisputed);
  if (!isPositive(amount) || undisputed.lessThan(amount))
    throw invalidField('amount', say('dispute.moreThanUndisputed', { undisputed: amountText(undisputed) }));
  return amount;
}

export function foundedPart(
  amount: string,
  { founded, foundedAmount, newDueOn }: { founded: boolean; foundedAmount?: string; newDueOn?: Day },
  today: Day,
): string {
  if (newDueOn && newDueOn < today) throw invalidField('newDueOn', say('debt.dayHasPassed', { today }));
  if (foundedAmount && (!founded || decimal(foundedAmount).greaterThan(amount))) {
    throw invalidField('foundedAmount', say('dispute.foundedPartNotAllowed', { amount }));
  }
  return founded ? (foundedAmount ?? amount) : '0.00';
}
