import type { Invoice } from '../../domain/accounts/invoices/invoice.ts';
import { formatsFor } from '../../domain/values/format.ts';
import type { Language } from '../../domain/values/messages/languages.ts';
import { drawParties, drawTitle } from './heading.ts';
import { drawPoints } from './lines.ts';
import { drawEnergySale, drawNextReading, drawNotices } from './notices.ts';
import { drawPayment } from './payment.ts';
import { Sheet } from './sheet.ts';
import { drawTotals } from './totals.ts';
import type { Addressee } from './window.ts';
import { WORDS } from './words.ts';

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
      Title: `${WORDS[language][invoice.kind]} ${invoice.number}`,
      Author: invoice.operator.name,
      Creator: 'Jaotus',
      CreationDate: new Date(invoice.issuedOn),
    },
  });
  drawInvoice(sheet, invoice, language);
  return sheet.finish();
}

export function drawInvoice(sheet: Sheet, invoice: Invoice, language: Language, postTo?: Addressee): void {
  const words = WORDS[language];
  const page = { sheet, invoice, language, words, format: formatsFor(language), postTo };
  const { name, code } = invoice.operator;
  const footer = `${words[invoice.kind]} ${invoice.number} · ${name} · ${words.registryCode} ${code}`;
  sheet.document(
    () => PARTS.forEach((draw) => draw(page)),
    (number, pages) => [footer, words.page(number, pages)],
  );
}
