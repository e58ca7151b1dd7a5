import type { Invoice } from '../../accounts/invoices/invoice.ts';
import { reductionsOn } from '../../accounts/invoices/reductions.ts';
import { formatsFor, ibanText } from '../../values/format.ts';
import { wordsIn } from '../../values/messages/words.ts';
import { amountText, decimal } from '../../values/money.ts';
import { settlementOf } from '../e-invoices/content.ts';

export const pdfNameOf = ({ language, kind, number }: Invoice) =>
  wordsIn(language)(`invoiceMail.file.${kind}`, { number });

/** What the template of an invoice's mail is filled with, in the invoice's language. */
export function invoiceValues(invoice: Invoice) {
  const { language, cancels, earlierDebt = '0' } = invoice;
  const t = wordsIn(language);
  const { euros, day, month } = formatsFor(language);
  const notes = [
    cancels && t('invoiceMail.cancels', { number: cancels }),
    decimal(earlierDebt).greaterThan(0) &&
      t('invoiceMail.earlierDebt', { sum: earlierDebt, day: invoice.issuedOn }),
    ...reductionsOn(invoice, language),
    invoice.estimated && !cancels && t('invoiceMail.estimated'),
  ];
  return {
    number: invoice.number,
    month: month(invoice.month),
    total: euros(invoice.total),
    toPay: euros(amountText(settlementOf(invoice).toPay)),
    dueOn: day(invoice.dueOn),
    iban: ibanText(invoice.iban),
    referenceNumber: invoice.referenceNumber,
    payment: howToPay(invoice),
    notes: notes.filter(Boolean).join('\n\n'),
  };
}

function howToPay(invoice: Invoice): string {
  const { total, dueOn, operator, iban, referenceNumber } = invoice;
  const t = wordsIn(invoice.language);
  const { prepaid, toPay } = settlementOf(invoice);
  if (invoice.seller) return t('invoiceMail.seller', { name: invoice.seller.name });
  if (invoice.kind === 'credit-note') return t('invoiceMail.credit', { sum: total.replace('-', '') });
  const order = {
    toPay: amountText(toPay),
    dueOn,
    payee: operator.name,
    iban: ibanText(iban),
    referenceNumber,
  };
  return [
    ...(prepaid.isZero() ? [] : [t('invoiceMail.prepaid', { total, prepaid: amountText(prepaid) })]),
    toPay.isZero() ? t('invoiceMail.nothingToPay') : t('invoiceMail.order', order),
  ].join('\n');
}
