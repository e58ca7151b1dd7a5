import type { Invoice } from '../../accounts/invoices/invoice.ts';
import type { Language } from '../../values/messages/languages.ts';
import { inLanguage } from '../../values/messages/languages.ts';
import { wordsIn } from '../../values/messages/words.ts';
import type { Euros } from '../../values/money.ts';
import { Decimal, decimal } from '../../values/money.ts';

export type Party = NonNullable<Invoice['seller']>;

/** A credit note asks for nothing, so no prepayment covers it. */
export function settlementOf({ total, prepaid = '0' }: Invoice): { prepaid: Euros; toPay: Euros } {
  const owed = Decimal.max(total, 0);
  const covered = decimal(prepaid).clampedTo(0, owed);
  return { prepaid: covered, toPay: owed.minus(covered) };
}

/** The invoices that this one cancels or corrects. */
export function precedingInvoices({ cancels, lines }: Invoice): string[] {
  if (cancels) return [cancels];
  return [...new Set(lines.flatMap(({ grounds }) => grounds.correction?.invoices ?? []))].toSorted();
}

export const titleOf = ({ kind, number }: Invoice, language: Language) =>
  `${wordsIn(language)(`invoiceKind.${kind}`)} ${number}`;

const NOT_LATIN = /[^\P{L}\p{Script=Latin}]/u;

/** Banks need only take Latin letters in a payment's text, so an invoice in another script has it in Estonian. */
export const paymentLanguageOf = (invoice: Invoice): Language =>
  NOT_LATIN.test(titleOf(invoice, invoice.language)) ? 'et' : invoice.language;

export const paymentText = (invoice: Invoice) => titleOf(invoice, paymentLanguageOf(invoice));

/** What the invoice tells beside its figures, where neither format has a field for it. */
export function notesOf(invoice: Invoice): string[] {
  const { language, cancels, earlierDebt = '0', energySale: sale } = invoice;
  const t = wordsIn(language);
  const other = sale?.other ? `, ${t('pdf.saleOther', { other: sale.other })}` : '';
  return [
    invoice.sandbox && t('pdf.sandbox'),
    cancels && t('eInvoice.cancels', { number: cancels }),
    invoice.seller && t('eInvoice.joint', { name: invoice.buyer.name }),
    invoice.estimated && t('eInvoice.estimated'),
    decimal(earlierDebt).greaterThan(0) && t('eInvoice.earlierDebt', { debt: earlierDebt }),
    sale && `${t('eInvoice.saleParts', sale)}${other}.`,
    sale?.newPricesFrom && t('pdf.newPrices', { day: sale.newPricesFrom }),
    ...(sale?.notes.map((note) => inLanguage(note, language)) ?? []),
  ].filter((note) => typeof note === 'string');
}
