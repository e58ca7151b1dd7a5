import * as z from 'zod';
import { kindOf } from '../../charges/rating/kind-of.ts';
import { amountText, negated, sum } from '../../values/money.ts';
import { cell } from '../../values/sheet.ts';
import type { BreachRow } from './breaches.ts';
import { eurosCell, isInYear, yesNo, yesNoCell } from './columns.ts';
import type { Digest } from './digest.ts';
import { netOf } from './sales.ts';

export const reconciliationRow = z.object({
  month: cell.month,
  reductionsOwed: eurosCell.describe("The month's breaches, as things now stand"),
  billedElsewhere: eurosCell,
  credited: eurosCell.describe("The month's reduction lines, on whatever invoice"),
  stillToCome: eurosCell,
  revenue: eurosCell.describe("The month's rows in the sales report"),
  invoices: cell.integer.describe('Issued for the month, credit notes included'),
  invoicedNet: eurosCell.describe("Those invoices' own net totals"),
  reconciles: yesNoCell,
});

/** What was credited comes from the invoices' lines alone, and not from the breaches that they were matched to. */
export function reconciliationRows(breaches: readonly BreachRow[], digest: Digest, year: number | undefined) {
  const sales = Object.values(digest.sales);
  const reductions = sales.filter(({ code }) => kindOf(code).reportedAs === 'credited');
  const byMonth = Map.groupBy(breaches, ({ month }) => month);
  const months = [
    ...byMonth.keys(),
    ...Object.keys(digest.issued),
    ...reductions.map(({ forMonth }) => forMonth),
  ];
  return [...new Set(months)]
    .filter((month) => isInYear(year, month))
    .toSorted()
    .map((month): z.infer<typeof reconciliationRow> => {
      const total = (field: 'owed' | 'billedElsewhere' | 'stillToCome') =>
        amountText(sum((byMonth.get(month) ?? []).map((row) => row[field])));
      const { invoices = 0, net = '0.00' } = digest.issued[month] ?? {};
      const row = {
        month,
        reductionsOwed: total('owed'),
        billedElsewhere: total('billedElsewhere'),
        credited: negated(netOf(reductions.filter(({ forMonth }) => forMonth === month))),
        stillToCome: total('stillToCome'),
        revenue: netOf(sales.filter((sale) => sale.month === month)),
        invoices,
        invoicedNet: net,
      };
      const isAccountedFor = sum([row.billedElsewhere, row.credited, row.stillToCome]).equals(
        row.reductionsOwed,
      );
      return { ...row, reconciles: yesNo(isAccountedFor && row.revenue === row.invoicedNet) };
    });
}
