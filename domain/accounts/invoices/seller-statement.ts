import { Decimal, amountText, sum } from '../../values/money.ts';
import type { Day, Month } from '../../values/time/days.ts';
import type { LedgerEntry } from '../ledger/entry.ts';
import { effectOf } from '../ledger/entry.ts';

/** What a seller is asked to pay for a month: one sum, for all of its invoices and credit notes. */
export interface SellerStatement {
  issuedOn?: Day;
  dueOn?: Day;
  total: string;
  /** What earlier credit and payments cover of the total. */
  prepaid: string;
  toPay: string;
  /** What is left in the seller's favour, for the next statement. */
  credit: string;
  earlierDebt: string;
  rows: { number: string; issuedOn: Day; total: string; covered: string; toPay: string }[];
}

/**
 * From the account's entries in the order in which they were made, as far as the month's latest invoice. So it stays as it
 * is when it is paid, and changes only if the month gets another invoice.
 */
export function sellerStatementOf(all: readonly LedgerEntry[], month: Month): SellerStatement {
  const known = all.slice(0, all.findLastIndex((entry) => entry.month === month) + 1);
  const own = known.filter((entry) => entry.month === month);
  const total = sum(own.map(effectOf));
  const balance = sum(known.filter((entry) => (entry.month ?? '') <= month).map(effectOf));
  const owed = Decimal.max(total, 0);
  const toPay = balance.clampedTo(0, owed);

  const askedBy = (entry: LedgerEntry) => Decimal.max(effectOf(entry), 0);
  const undone = new Set(own.map(({ undoes }) => undoes));
  const isVoid = ({ id, undoes }: LedgerEntry) => Boolean(undoes) || undone.has(id);
  const covered = new Map<LedgerEntry, Decimal>();
  let left = sum(own.map(askedBy)).minus(toPay);
  // What is cancelled is covered first, so that it is never what a file asks for.
  for (const entry of own.toSorted((one, other) => Number(isVoid(other)) - Number(isVoid(one)))) {
    covered.set(entry, Decimal.min(left, askedBy(entry)));
    left = left.minus(covered.get(entry)!);
  }
  const unpaid = own.filter((entry) => askedBy(entry).greaterThan(covered.get(entry)!));
  return {
    issuedOn: own.at(-1)?.bookedOn,
    dueOn: unpaid.flatMap(({ claim }) => claim?.dueOn ?? []).toSorted()[0],
    total: amountText(total),
    prepaid: amountText(owed.minus(toPay)),
    toPay: amountText(toPay),
    credit: amountText(Decimal.max(balance.negated(), 0)),
    earlierDebt: amountText(Decimal.max(balance.minus(toPay), 0)),
    rows: own.map((entry) => ({
      number: entry.invoiceNumber!,
      issuedOn: entry.bookedOn,
      total: amountText(effectOf(entry)),
      covered: amountText(covered.get(entry)!),
      toPay: amountText(askedBy(entry).minus(covered.get(entry)!)),
    })),
  };
}
