import { encode } from 'uqr';
import { paymentCodeOf } from '../../domain/formats/delivery/payment-code.ts';
import { settlementOf } from '../../domain/formats/e-invoices/content.ts';
import { ibanText } from '../../domain/values/format.ts';
import { amountText, decimal } from '../../domain/values/money.ts';
import type { Page } from './page.ts';
import type { Sheet } from './sheet.ts';
import { COLORS, LABEL, PAGE } from './sheet.ts';

const SUM_LEFT = PAGE.left + 14;
const FACTS_LEFT = PAGE.left + 168;
/** With the four modules of quiet that a reader needs around it. */
const CODE_SIZE = 76;
const CODE_LEFT = PAGE.right - CODE_SIZE - 3;

/** All that one needs in order to pay, in one place. */
export function drawPayment(page: Page): void {
  const { sheet, invoice, t } = page;
  const { prepaid, toPay } = settlementOf(invoice);
  const height = toPay.isZero() ? 52 : CODE_SIZE + 6;
  const top = sheet.y;
  sheet.panel(height, COLORS.panel);

  if (invoice.kind === 'credit-note') {
    drawSum(
      page,
      invoice.seller ? t('pdf.inSellersCredit') : t('pdf.inCredit'),
      invoice.total.replace('-', ''),
    );
    sheet.write(invoice.seller ? t('pdf.creditedToSeller') : t('pdf.credited'), FACTS_LEFT, top + 20, {
      size: 9.5,
    });
  } else if (toPay.isZero()) {
    drawSum(page, t('pdf.toPay'), amountText(toPay));
    sheet.write(prepaid.isZero() ? t('pdf.nothingToPay') : t('pdf.covered'), FACTS_LEFT, top + 20, {
      size: 9.5,
    });
  } else {
    drawSum(page, invoice.seller ? t('pdf.sellerPays') : t('pdf.toPay'), amountText(toPay));
    const note = prepaid.isZero() ? '' : t('pdf.afterPrepaid', { prepaid: amountText(prepaid) });
    sheet.write(note, SUM_LEFT, top + 46, { ...LABEL, width: FACTS_LEFT - SUM_LEFT - 10 });
    drawOrder(page);
  }
  sheet.y = top + height + 8;

  const { earlierDebt = '0', issuedOn } = invoice;
  if (decimal(earlierDebt).greaterThan(0)) {
    const text = t('pdf.earlierDebt', { debt: earlierDebt, day: issuedOn });
    sheet.y = sheet.write(text, SUM_LEFT, sheet.y - 2, { size: 8.5, color: COLORS.notice }) + 8;
  }
}

function drawSum({ sheet, format }: Page, label: string, amount: string): void {
  const sum = format.euros(amount);
  sheet.write(label, SUM_LEFT, sheet.y + 10, LABEL);
  sheet.write(sum, SUM_LEFT, sheet.y + 20, {
    size: sum.length > 12 ? 14 : 19,
    bold: true,
    color: COLORS.accent,
  });
}

function drawOrder({ sheet, invoice, t, format }: Page): void {
  const top = sheet.y;
  const fact = (label: string, value: string, x: number, y: number) => {
    sheet.write(label, x, y, LABEL);
    sheet.write(
      value,
      x,
      y + 11,
      sheet.fitted(value, { size: 10.5, bold: true, width: CODE_LEFT - x - 6 }, 16),
    );
  };
  fact(t('pdf.dueOn'), format.day(invoice.dueOn), FACTS_LEFT, top + 10);
  fact(t('pdf.referenceNumber'), invoice.referenceNumber, FACTS_LEFT + 88, top + 10);
  fact(t('pdf.account'), ibanText(invoice.iban), FACTS_LEFT, top + 46);
  const code = paymentCodeOf(invoice);
  if (!code) return;
  sheet.write(t('pdf.scan'), CODE_LEFT - 106, top + 46, { ...LABEL, width: 100, align: 'right' });
  drawCode(sheet, code, CODE_LEFT, top + 3);
}

/** One path, with a rectangle for each run of dark modules, so that no seams show between them. */
function drawCode({ pdf }: Sheet, text: string, x: number, y: number): void {
  const { data, size } = encode(text, { ecc: 'M', border: 4 });
  pdf.roundedRect(x, y, CODE_SIZE, CODE_SIZE, 3).fill('#ffffff');
  pdf
    .save()
    .translate(x, y)
    .scale(CODE_SIZE / size);
  for (const [row, modules] of data.entries()) {
    for (const run of modules.map(Number).join('').matchAll(/1+/g))
      pdf.rect(run.index, row, run[0].length, 1);
  }
  pdf.fill('#000000').restore();
}
