import type { Invoice } from '../../accounts/invoices/invoice.ts';
import { invariant } from '../../values/errors.ts';
import { formatsFor } from '../../values/format.ts';
import { wordsIn } from '../../values/messages/words.ts';
import { amountText, decimal, sum } from '../../values/money.ts';
import { periodOf } from '../../values/time/periods.ts';
import { bankText, fitted } from '../xml/characters.ts';
import type { Tree } from '../xml/write-xml.ts';
import { writeXml } from '../xml/write-xml.ts';
import type { Party } from './content.ts';
import { notesOf, paymentText, precedingInvoices, settlementOf } from './content.ts';
import { LENGTHS, extension, itemGroupsOf, vatRecord } from './estonian-rows.ts';

const normal = (text: string) => fitted(text, LENGTHS.normal);
const code = (text: string) => fitted(text, LENGTHS.code);

/** One file of the Estonian e-invoice standard 1.2. Its date and id come from its invoices, never from a clock. */
export function estonianEInvoice(invoices: readonly Invoice[]): string {
  invariant(invoices.length > 0, 'an e-invoice file holds an invoice');
  const numbers = invoices.map(({ number }) => number).toSorted();
  const fileId = numbers.length > 1 ? `${numbers[0]}-${numbers.at(-1)}-${numbers.length}` : numbers[0]!;
  return writeXml('E_Invoice', {
    Header: {
      Test: invoices.some(({ sandbox }) => sandbox) ? 'YES' : undefined,
      Date: invoices
        .map(({ issuedOn }) => issuedOn)
        .toSorted()
        .at(-1),
      FileId: fileId.slice(-LENGTHS.short),
      Version: '1.2',
    },
    Invoice: invoices.map(invoiceOf),
    Footer: {
      TotalNumberInvoices: String(invoices.length),
      TotalAmount: amountText(sum(invoices.map((invoice) => settlementOf(invoice).toPay))),
    },
  });
}

function invoiceOf(invoice: Invoice): Tree {
  const { operator, buyer, seller, iban } = invoice;
  const contact = { PhoneNumber: operator.phone, 'E-mailAddress': operator.email };
  return {
    '@invoiceId': invoice.number,
    '@serviceId': invoice.referenceNumber,
    '@regNumber': code((seller ?? buyer).code),
    '@languageId': invoice.language,
    '@sellerRegnumber': code(operator.code),
    InvoiceParties: {
      SellerParty: { ...partyOf(operator, contact), AccountInfo: { AccountNumber: iban, IBAN: iban } },
      BuyerParty: partyOf(buyer),
      RecipientParty: seller && partyOf(seller),
      PayerParty: seller && partyOf(seller),
    },
    InvoiceInformation: informationOf(invoice),
    InvoiceSumGroup: sumsOf(invoice),
    InvoiceItem: { InvoiceItemGroup: itemGroupsOf(invoice) },
    AdditionalInformation: notesOf(invoice).map((note) => extension('note', undefined, note)),
    PaymentInfo: paymentOf(invoice),
  };
}

function partyOf({ name, vatNumber, address, ...party }: Party, contact?: Tree): Tree {
  const street = Array.from(address.street);
  return {
    Name: normal(name),
    RegNumber: code(party.code),
    VATRegNumber: vatNumber && code(vatNumber),
    ContactData: {
      ...contact,
      LegalAddress: {
        PostalAddress1: normal(street.slice(0, LENGTHS.normal).join('')),
        PostalAddress2: normal(street.slice(LENGTHS.normal).join('')) || undefined,
        City: normal(address.city),
        PostalCode: fitted(address.postcode, 10),
      },
    },
  };
}

function informationOf(invoice: Invoice): Tree {
  const { kind, language, month } = invoice;
  const { firstDay, lastDay } = periodOf(month);
  return {
    Type:
      kind === 'invoice'
        ? { '@type': 'DEB' }
        : { '@type': 'CRE', SourceInvoice: precedingInvoices(invoice).at(-1) },
    DocumentName: wordsIn(language)(`invoiceKind.${kind}`),
    InvoiceNumber: invoice.number,
    PaymentReferenceNumber: invoice.referenceNumber,
    InvoiceDate: invoice.issuedOn,
    DueDate: invoice.dueOn,
    Period: { PeriodName: formatsFor(language).month(month), StartDate: firstDay, EndDate: lastDay },
  };
}

function sumsOf(invoice: Invoice): Tree {
  const { prepaid, toPay } = settlementOf(invoice);
  return {
    InvoiceSum: invoice.net,
    VAT: invoice.vatByRate.map(({ percent, net, vat }) => vatRecord(percent, net, decimal(vat))),
    TotalVATSum: invoice.vat,
    TotalSum: invoice.total,
    TotalToPay: amountText(toPay),
    Currency: 'EUR',
    Extension: prepaid.isZero()
      ? undefined
      : extension('prepaid', wordsIn(invoice.language)('pdf.prepaid'), amountText(prepaid)),
  };
}

function paymentOf(invoice: Invoice): Tree {
  const { toPay } = settlementOf(invoice);
  return {
    Currency: 'EUR',
    PaymentRefId: invoice.referenceNumber,
    PaymentDescription: bankText(paymentText(invoice), LENGTHS.payment),
    Payable: toPay.isZero() ? 'NO' : 'YES',
    PayDueDate: invoice.dueOn,
    PaymentTotalSum: amountText(toPay),
    PayerName: normal((invoice.seller ?? invoice.buyer).name),
    PaymentId: invoice.number,
    PayToAccount: invoice.iban,
    PayToName: normal(invoice.operator.name),
  };
}
