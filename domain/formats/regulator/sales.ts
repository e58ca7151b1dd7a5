import * as z from 'zod';
import { kindOf } from '../../charges/rating/kind-of.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { amountText, sum } from '../../values/money.ts';
import { cell } from '../../values/sheet.ts';
import { eurosCell, isInYear, sortedBy } from './columns.ts';

const place = {
  month: cell.month.describe("The invoices' month"),
  package: cell.text.optional().describe('Absent for what belongs to none, such as late interest'),
};

export const chargeRow = z.object({
  ...place,
  forMonth: cell.month.describe("The lines' own month, which is earlier for a correction"),
  code: cell.text.meta({ title: 'charge' }),
  quantity: cell.decimal.optional(),
  unit: cell.word.optional(),
  net: eurosCell,
});
export type Sale = z.infer<typeof chargeRow>;

export const packageRow = z.object({
  ...place,
  kwh: cell.decimal.describe('Electricity billed for transmission'),
  m3: cell.decimal.describe('Gas billed for the network service, in standard m³'),
  net: eurosCell.describe('All charges less reductions, state fees included, without VAT'),
});

export const chargesIn = ({ sales }: { sales: Record<string, Sale> }, year: number | undefined): Sale[] =>
  sortedBy(
    Object.values(sales).filter(({ month }) => isInYear(year, month)),
    (sale) => [sale.month, sale.package, sale.forMonth, sale.code],
  );

export const netOf = (rows: readonly { net: string }[]) => amountText(sum(rows.map(({ net }) => net)));

export function byPackage(sales: readonly Sale[], pack: Pack): z.infer<typeof packageRow>[] {
  return [...Map.groupBy(sales, (sale) => `${sale.month} ${sale.package ?? ''}`).values()].map((same) => {
    const volume = (figure: 'kwh' | 'm3') =>
      sum(
        same
          .filter(({ code }) => kindOf(code, pack).reportedAs === figure)
          .map(({ quantity = '0' }) => quantity),
      ).toFixed(3);
    const { month, package: name } = same[0]!;
    return { month, package: name, kwh: volume('kwh'), m3: volume('m3'), net: netOf(same) };
  });
}
