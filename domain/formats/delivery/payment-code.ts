import type { Invoice } from '../../accounts/invoices/invoice.ts';
import { wordsIn } from '../../values/messages/words.ts';
import { amountText } from '../../values/money.ts';
import { paymentLanguageOf, paymentText, settlementOf } from '../e-invoices/content.ts';

const MAX_EUROS = '999999999.99';
const MAX_NAME_LENGTH = 70;
const MAX_BYTES = 331;

const textOf = (invoice: Invoice) =>
  wordsIn(paymentLanguageOf(invoice))('paymentCode.text', {
    invoice: paymentText(invoice),
    referenceNumber: invoice.referenceNumber,
  });

/**
 * The text of an invoice's payment QR code, as EPC069-12 lays it out. There is none if nothing is to be paid.
 *
 * The code has room for a structured reference or for a text, not both. Apps may hold the first to ISO 11649, while
 * Estonian banks hold their reference field to the 7-3-1 standard. So the number goes in the text, which any bank
 * passes on and our own matching reads.
 */
export function paymentCodeOf(invoice: Invoice): string | undefined {
  const { toPay } = settlementOf(invoice);
  if (toPay.isZero() || toPay.greaterThan(MAX_EUROS)) return undefined;
  const { sandbox, iban, operator } = invoice;
  const text = `${sandbox ? 'TEST: ' : ''}${textOf(invoice)}`;
  const [version, utf8, bic, purpose, structured] = ['002', '1', '', '', ''];
  const codeFor = (name: string) =>
    ['BCD', version, utf8, 'SCT', bic, name, iban, `EUR${amountText(toPay)}`, purpose, structured, text].join(
      '\n',
    );

  const letters = Array.from(operator.name).slice(0, MAX_NAME_LENGTH);
  while (new TextEncoder().encode(codeFor(letters.join(''))).length > MAX_BYTES) letters.pop();
  return codeFor(letters.join('').trim());
}
