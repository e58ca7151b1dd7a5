import { kindOf } from '../../charges/rating/kind-of.ts';
import type { Contract } from '../../facts/contracts/contract.ts';
import { amountText, decimal, isPositive, negated, sumOfAmounts } from '../../values/money.ts';
import type { LedgerEntry, Posting } from '../ledger/entry.ts';
import { invoiceEntryId } from '../ledger/entry.ts';
import { isUnder } from './decide.ts';
import type { Draft } from './invoice.ts';
import { totalsOf } from './totals.ts';

/** The payer owes the total. It is revenue by code, month and rate, and VAT by rate. */
export function invoiceEntry(
  invoice: Draft & { number: string },
  contracts: readonly Contract[],
): LedgerEntry {
  const { number, kind, payer, issuedOn, dueOn, total, lines, cancels } = invoice;
  const revenue = [
    ...Map.groupBy(lines, ({ code, month, vatPercent }) => `${code} ${month} ${vatPercent}`).values(),
  ].map((same): Posting => {
    const { code, month, vatPercent } = same[0]!;
    return { account: 'revenue', amount: amountText(sumOfAmounts(same).negated()), code, month, vatPercent };
  });
  const vat = invoice.vatByRate.flatMap(({ percent, vat: amount }): Posting[] =>
    percent ? [{ account: 'vat', amount: negated(amount), vatPercent: percent }] : [],
  );
  const interest = lines.flatMap(({ grounds, amount }) =>
    grounds.interest ? [[grounds.interest.invoice, amount] as const] : [],
  );
  const billed = contracts.filter((contract) => lines.some((line) => isUnder(line, contract)));
  // Interest, penalties and costs are the lines without VAT.
  const costs =
    isPositive(total) &&
    amountText(sumOfAmounts(lines.filter(({ vatPercent }) => !vatPercent)).clamp(0, total));
  const sold = lines.filter(({ code }) => kindOf(code).sells === 'gas');
  const forGas = sold.length > 0 ? decimal(totalsOf(sold).total) : undefined;
  const gas = costs && forGas ? amountText(forGas.clamp(0, decimal(total).minus(costs))) : undefined;
  return {
    id: invoiceEntryId(number),
    kind,
    payer,
    bookedOn: issuedOn,
    postings: [{ account: 'receivables', amount: total }, ...revenue, ...vat],
    invoiceNumber: number,
    month: invoice.month,
    claim: costs ? { dueOn, costs, gas, contractIds: billed.map(({ id }) => id) } : undefined,
    gasCredited: forGas?.lessThan(0) ? amountText(forGas.negated()) : undefined,
    interestBilled: interest.length > 0 ? Object.fromEntries(interest) : undefined,
    undoes: cancels && invoiceEntryId(cancels),
  };
}
