import { effectOf } from '../../../domain/accounts/ledger/entry.ts';
import { dayOf } from '../../../domain/accounts/ledger/settle.ts';
import { Decimal, amountText, decimal, isPositive, sum } from '../../../domain/values/money.ts';
import { Books } from '../../ledger/books.ts';
import { unique } from '../../platform/batches.ts';
import type { Scope } from '../../platform/scope.ts';
import { paymentIdOf } from '../payments/book.ts';
import type { Payment } from '../payments/items.ts';

/** For each of a payment's customers: how much of their refunds there would have been no prepayment for without it. */
export async function refundedOf(scope: Scope, payment: Payment) {
  const customerIds = unique((payment.shares ?? [payment]).flatMap(({ customerId }) => customerId ?? []));
  const all = customerIds.map(async (customerId) => {
    const { entries } = (await new Books(scope).settled(customerId)).settlement;
    const own = entries.filter((entry) => paymentIdOf(entry) === payment.id);
    let [balance, uncovered] = [decimal(0), decimal(0)];
    for (const entry of entries.filter((one) => !own.includes(one))) {
      balance = balance.plus(effectOf(entry));
      if (entry.kind === 'refund' && dayOf(entry) >= payment.receivedOn)
        uncovered = uncovered.plus(balance.clamp(0, effectOf(entry)));
    }
    const amount = Decimal.min(uncovered, sum(own.map(effectOf)).negated());
    return isPositive(amount) ? [{ customerId, amount: amountText(amount) }] : [];
  });
  return (await Promise.all(all)).flat();
}
