import { settlementOf } from '../../domain/formats/e-invoices/content.ts';
import { amountText } from '../../domain/values/money.ts';
import type { Page } from './page.ts';
import { COLORS, PAGE } from './sheet.ts';

const LEFT = PAGE.left + 255;
const ROW_HEIGHT = 14;
const RULE_HEIGHT = 6;

type Row = [label: string, amount: string];

/** Each group adds up to its last row. */
function groupsOf({ invoice, t }: Page): Row[][] {
  const { prepaid, toPay } = settlementOf(invoice);
  const rates = invoice.vatByRate.map(({ percent, net, vat }): Row => [
    percent ? t('pdf.vat', { percent, net }) : t('pdf.untaxed', { net }),
    vat,
  ]);
  const total: Row[] = [[t('pdf.net'), invoice.net], ...rates, [t('pdf.total'), invoice.total]];
  const rest: Row[] = [
    [t('pdf.prepaid'), amountText(prepaid.negated())],
    [t('pdf.toPay'), amountText(toPay)],
  ];
  return prepaid.isZero() ? [total] : [total, rest];
}

export const heightOfTotals = (page: Page) =>
  groupsOf(page).reduce((height, rows) => height + rows.length * ROW_HEIGHT + RULE_HEIGHT + 4, 2);

export function drawTotals(page: Page): void {
  const { sheet, format } = page;
  for (const rows of groupsOf(page)) {
    for (const [index, [label, amount]] of rows.entries()) {
      const isSum = index === rows.length - 1;
      if (isSum) {
        sheet.rule(sheet.y + 1, COLORS.quiet, LEFT);
        sheet.y += RULE_HEIGHT;
      }
      const style = isSum ? { size: 11, bold: true } : {};
      sheet.write(label, LEFT, sheet.y, style);
      sheet.write(format.euros(amount), LEFT, sheet.y, { ...style, align: 'right' });
      sheet.y += ROW_HEIGHT;
    }
    sheet.y += 4;
  }
}
