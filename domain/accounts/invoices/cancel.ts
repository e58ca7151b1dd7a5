import { decimal, negated } from '../../values/money.ts';
import type { Draft, Invoice, Issuer } from './invoice.ts';
import { dueDay, explained } from './invoice.ts';
import { totalsOf } from './totals.ts';

/** The mirror image of an invoice, to the same parties. Halves round away from zero, so its VAT mirrors too. */
export function cancellationOf(
  { number, ...invoice }: Invoice,
  reason: string,
  { today, pack }: Issuer,
): Draft {
  const lines = invoice.lines.map(({ quantity, amount, grounds, ...line }) =>
    explained({
      ...line,
      quantity: quantity && decimal(quantity).negated().toFixed(3),
      amount: negated(amount),
      grounds: { ...grounds, cancellation: { invoice: number, reason } },
    }),
  );
  const totals = totalsOf(lines);
  return {
    ...invoice,
    ...totals,
    kind: invoice.kind === 'invoice' ? 'credit-note' : 'invoice',
    cancels: number,
    issuedOn: today,
    dueOn: dueDay(invoice.month, today, pack),
    estimated: false,
    lines,
    use: [],
    energySale: undefined,
    prepaid: undefined,
    earlierDebt: undefined,
  };
}

/** A cancelled invoice and its credit note are as if neither had been. */
export function uncancelled(invoices: readonly Invoice[]): Invoice[] {
  const cancelled = new Set(invoices.map(({ cancels }) => cancels));
  return invoices.filter(({ number, cancels }) => !cancels && !cancelled.has(number));
}
