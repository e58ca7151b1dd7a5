import type { Invoice } from '../../accounts/invoices/invoice.ts';
import { reductionsOn } from '../../accounts/invoices/reductions.ts';
import { formatsFor, ibanText } from '../../values/format.ts';
import { amountText, decimal } from '../../values/money.ts';
import { settlementOf } from '../e-invoices/content.ts';

const en = {
  invoice: 'invoice',
  'credit-note': 'credit note',
  credit: (sum: string) => `There is nothing to pay: ${sum} is credited to your account.`,
  nothingToPay: 'There is nothing to pay.',
  prepaid: (total: string, prepaid: string) => `Of the total of ${total}, your prepayment covers ${prepaid}.`,
  labels: ['To pay', 'Due date', 'Payee', 'Bank account', 'Reference number'],
  seller: (name: string) => `This is a joint invoice, which your seller ${name} settles.`,
  cancels: (number: string) => `It cancels invoice ${number} in full.`,
  earlierDebt: (sum: string, day: string) =>
    `As of ${day}, ${sum} of earlier invoices was also unpaid. That is not part of this invoice.`,
  estimated:
    'Part of the use is estimated. Once the meter data arrives, the next invoice puts the sum right.',
};

const et: typeof en = {
  invoice: 'arve',
  'credit-note': 'kreeditarve',
  credit: (sum) => `Tasuda ei ole vaja: ${sum} arvestatakse teie kontole.`,
  nothingToPay: 'Tasuda ei ole vaja.',
  prepaid: (total, prepaid) => `Arve summast ${total} katab teie ettemaks ${prepaid}.`,
  labels: ['Tasuda', 'Maksetähtpäev', 'Saaja', 'Pangakonto', 'Viitenumber'],
  seller: (name) => `See on ühisarve, mille eest arveldab teie müüja ${name}.`,
  cancels: (number) => `See tühistab arve ${number} täies ulatuses.`,
  earlierDebt: (sum, day) =>
    `${day} seisuga oli varasematest arvetest tasumata ${sum}. See ei sisaldu selles arves.`,
  estimated: 'Osa tarbimisest on prognoositud. Kui mõõteandmed saabuvad, parandame summa järgmisel arvel.',
};

const WORDS = { et, en };

export const pdfNameOf = ({ language, kind, number }: Invoice) =>
  `${WORDS[language][kind].replace(' ', '-')}-${number}.pdf`;

/** What the template of an invoice's mail is filled with, in the invoice's language. */
export function invoiceValues(invoice: Invoice) {
  const { language, cancels, earlierDebt = '0' } = invoice;
  const words = WORDS[language];
  const { euros, day, month } = formatsFor(language);
  const notes = [
    cancels && words.cancels(cancels),
    decimal(earlierDebt).greaterThan(0) && words.earlierDebt(euros(earlierDebt), day(invoice.issuedOn)),
    ...reductionsOn(invoice, language),
    invoice.estimated && !cancels && words.estimated,
  ];
  const figures = {
    number: invoice.number,
    month: month(invoice.month),
    total: euros(invoice.total),
    toPay: euros(amountText(settlementOf(invoice).toPay)),
    dueOn: day(invoice.dueOn),
    iban: ibanText(invoice.iban),
    referenceNumber: invoice.referenceNumber,
  };
  const order = [figures.toPay, figures.dueOn, invoice.operator.name, figures.iban, figures.referenceNumber];
  return { ...figures, payment: howToPay(invoice, order), notes: notes.filter(Boolean).join('\n\n') };
}

function howToPay(invoice: Invoice, order: string[]): string {
  const words = WORDS[invoice.language];
  const { euros } = formatsFor(invoice.language);
  const { prepaid, toPay } = settlementOf(invoice);
  if (invoice.seller) return words.seller(invoice.seller.name);
  if (invoice.kind === 'credit-note') return words.credit(euros(invoice.total.replace('-', '')));
  return [
    ...(prepaid.isZero() ? [] : [words.prepaid(euros(invoice.total), euros(amountText(prepaid)))]),
    ...(toPay.isZero()
      ? [words.nothingToPay]
      : words.labels.map((label, index) => `${label}: ${order[index]}`)),
  ].join('\n');
}
