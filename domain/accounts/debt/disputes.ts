import { invalidField } from '../../values/errors.ts';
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
    throw invalidField('amount', `only ${amountText(undisputed)} € of the invoice is undisputed`);
  return amount;
}

export function foundedPart(
  amount: string,
  { founded, foundedAmount, newDueOn }: { founded: boolean; foundedAmount?: string; newDueOn?: Day },
  today: Day,
): string {
  if (newDueOn && newDueOn < today) throw invalidField('newDueOn', `has passed: today is ${today}`);
  if (foundedAmount && (!founded || decimal(foundedAmount).greaterThan(amount))) {
    throw invalidField('foundedAmount', `is for a founded dispute, and ${amount} € at most`);
  }
  return founded ? (foundedAmount ?? amount) : '0.00';
}
