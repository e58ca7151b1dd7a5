import * as z from 'zod';
import type { Decimal } from '../../values/money.ts';
import { amountText, decimal } from '../../values/money.ts';
import { cell } from '../../values/sheet.ts';
import { later, monthOf } from '../../values/time/days.ts';
import type { LedgerEntry } from './entry.ts';

export const vatRow = z
  .object({
    month: cell.month.describe('In which the invoices were issued, as in the journal'),
    billedMonth: cell.month.describe('Which they are for'),
    vatPercent: cell.decimal.optional().describe('Absent for interest, penalties and costs'),
    net: cell.decimal,
    vat: cell.decimal,
    total: cell.decimal,
  })
  .meta({ id: 'VatRow' });
type VatRow = z.infer<typeof vatRow>;

/** Adds up the VAT that each invoice shows. It is never worked out again from the sum, which would round otherwise. */
export class VatSummary {
  readonly #sums = new Map<
    string,
    Pick<VatRow, 'month' | 'billedMonth' | 'vatPercent'> & Record<'revenue' | 'vat', Decimal>
  >();

  add({ bookedOn, postings, ...entry }: LedgerEntry): void {
    const month = monthOf(bookedOn);
    const billedMonth = entry.month ?? postings.reduce((last, posting) => later(last, posting.month), '');
    for (const { account, amount, vatPercent } of postings) {
      if (account !== 'revenue' && account !== 'vat') continue;
      const key = [month, billedMonth, vatPercent].join(' ');
      const sums = this.#sums.get(key) ?? {
        month,
        billedMonth,
        vatPercent,
        revenue: decimal(0),
        vat: decimal(0),
      };
      sums[account] = sums[account].minus(amount);
      this.#sums.set(key, sums);
    }
  }

  rows(): VatRow[] {
    return [...this.#sums.keys()].toSorted().map((key) => {
      const { revenue, vat, ...heading } = this.#sums.get(key)!;
      return {
        ...heading,
        net: amountText(revenue),
        vat: amountText(vat),
        total: amountText(revenue.plus(vat)),
      };
    });
  }
}
