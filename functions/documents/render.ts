import type { Invoice } from '../../domain/accounts/invoices/invoice.ts';
import { titleOf } from '../../domain/formats/e-invoices/content.ts';
import { formatsFor } from '../../domain/values/format.ts';
import type { Language } from '../../domain/values/messages/languages.ts';
import { wordsIn } from '../../domain/values/messages/words.ts';
import { drawParties, drawTitle } from './heading.ts';
import { drawPoints } from './lines.ts';
import { drawEnergySale, drawNextReading, drawNotices } from './notices.ts';
import { drawPayment } from './payment.ts';
import { Sheet } from './sheet.ts';
import { drawTotals } from './totals.ts';
import type { Addressee } from './window.ts';

const PARTS = [
  drawTitle,
  drawParties,
  drawPayment,
  drawNotices,
  drawPoints,
  drawTotals,
  drawEnergySale,
  drawNextReading,
];

/** The same invoice always gives the same bytes. */
export function renderInvoice(invoice: Invoice, language: Language): Promise<Uint8Array> {
  const sheet = new Sheet({
    lang: language,
    info: {
      Title: titleOf(invoice, language),
      Author: invoice.operator.name,
      Creator: 'Jaotus',
      CreationDate: new Date(invoice.issuedOn),
    },
  });
  drawInvoice(sheet, invoice, language);
  return sheet.finish();
}

export function drawInvoice(sheet: Sheet, invoice: Invoice, language: Language, postTo?: Addressee): void {
  const t = wordsIn(language);
  const page = { sheet, invoice, language, t, format: formatsFor(language), postTo };
  const { name, code } = invoice.operator;
  const footer = [titleOf(invoice, language), name, t('pdf.registryCode', { code })].join(' · ');
  sheet.document(
    () => PARTS.forEach((draw) => draw(page)),
    (number, pages) => [footer, t('pdf.page', { page: number, pages })],
  );
}
