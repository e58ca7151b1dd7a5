import type { Invoice } from '../../accounts/invoices/invoice.ts';
import { wordsIn } from '../../values/messages/words.ts';
import { decimal } from '../../values/money.ts';
import { hull, periodOf } from '../../values/time/periods.ts';
import { fitted } from '../xml/characters.ts';
import type { Tree } from '../xml/write-xml.ts';
import { writeXml } from '../xml/write-xml.ts';
import type { Party } from './content.ts';
import { notesOf, precedingInvoices, settlementOf } from './content.ts';
import { FORMS, VAT_SCHEME, money, periodOfDays, signed, ublLine, vatCategory } from './ubl-lines.ts';

const UBL = 'urn:oasis:names:specification:ubl:schema:xsd';
/** The Estonian business register's code in ISO 6523. */
const REGISTRY = '0191';
const CREDIT_TRANSFER = '30';

/** An invoice or a credit note under Peppol BIS Billing 3.0. A joint invoice is made out to the seller that owes it. */
export function ublInvoice(invoice: Invoice): string {
  const { kind, operator, lines } = invoice;
  const { root, typeCode } = FORMS[kind];
  const contact = { 'cbc:Telephone': operator.phone, 'cbc:ElectronicMail': operator.email };
  const isPerson = !invoice.seller && invoice.buyer.kind === 'person';
  const content = {
    '@xmlns:cac': `${UBL}:CommonAggregateComponents-2`,
    '@xmlns:cbc': `${UBL}:CommonBasicComponents-2`,
    'cbc:CustomizationID': 'urn:cen.eu:en16931:2017#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0',
    'cbc:ProfileID': 'urn:fdc:peppol.eu:2017:poacc:billing:01:1.0',
    'cbc:ID': invoice.number,
    'cbc:IssueDate': invoice.issuedOn,
    'cbc:DueDate': kind === 'invoice' ? invoice.dueOn : undefined,
    [`cbc:${root}TypeCode`]: typeCode,
    // Between two hashes, EN 16931 reads a note's subject code (BR-CL-08).
    'cbc:Note': fitted(notesOf(invoice).join(' ')).replaceAll('#', '＃') || undefined,
    'cbc:DocumentCurrencyCode': 'EUR',
    'cbc:BuyerReference': invoice.customerId,
    // Peppol wants each line's period within the invoice's, those of corrections too (R110, R111).
    'cac:InvoicePeriod': periodOfDays(
      hull([periodOf(invoice.month), ...lines.map(({ grounds }) => grounds)]),
    ),
    'cac:BillingReference': precedingInvoices(invoice).map((number) => ({
      'cac:InvoiceDocumentReference': { 'cbc:ID': number },
    })),
    'cac:AccountingSupplierParty': { 'cac:Party': { ...partyOf(operator), 'cac:Contact': contact } },
    'cac:AccountingCustomerParty': { 'cac:Party': partyOf(invoice.seller ?? invoice.buyer, isPerson) },
    ...paymentOf(invoice),
    ...totalsOf(invoice),
    [`cac:${root}Line`]: lines.map((line, index) => ublLine(invoice, line, index + 1)),
  };
  return writeXml(root, content, `${UBL}:${root}-2`);
}

/** Peppol demands an address of every buyer, and has no scheme for personal codes, so a person's stands under the register's. */
function partyOf({ name, code, vatNumber, address }: Party, isPerson = false): Tree {
  return {
    'cbc:EndpointID': { '@schemeID': REGISTRY, '#': code },
    'cac:PostalAddress': {
      'cbc:StreetName': address.street,
      'cbc:CityName': address.city,
      'cbc:PostalZone': address.postcode,
      'cac:Country': { 'cbc:IdentificationCode': 'EE' },
    },
    'cac:PartyTaxScheme': vatNumber && { 'cbc:CompanyID': vatNumber, ...VAT_SCHEME },
    'cac:PartyLegalEntity': {
      'cbc:RegistrationName': name,
      'cbc:CompanyID': { '@schemeID': isPerson ? undefined : REGISTRY, '#': code },
    },
  };
}

function paymentOf({ kind, language, dueOn, referenceNumber, iban, operator }: Invoice): Tree {
  const isCredit = kind === 'credit-note';
  return {
    'cac:PaymentMeans': {
      'cbc:PaymentMeansCode': CREDIT_TRANSFER,
      'cbc:PaymentDueDate': isCredit ? dueOn : undefined,
      'cbc:PaymentID': referenceNumber,
      'cac:PayeeFinancialAccount': { 'cbc:ID': iban, 'cbc:Name': operator.name },
    },
    'cac:PaymentTerms': isCredit ? { 'cbc:Note': wordsIn(language)('eInvoice.credited') } : undefined,
  };
}

function totalsOf(invoice: Invoice): Tree {
  const { prepaid } = settlementOf(invoice);
  return {
    'cac:TaxTotal': {
      'cbc:TaxAmount': signed(invoice, invoice.vat),
      'cac:TaxSubtotal': invoice.vatByRate.map(({ percent, net, vat }) => ({
        'cbc:TaxableAmount': signed(invoice, net),
        'cbc:TaxAmount': signed(invoice, vat),
        'cac:TaxCategory': vatCategory(percent, wordsIn(invoice.language)('eInvoice.untaxed')),
      })),
    },
    'cac:LegalMonetaryTotal': {
      'cbc:LineExtensionAmount': signed(invoice, invoice.net),
      'cbc:TaxExclusiveAmount': signed(invoice, invoice.net),
      'cbc:TaxInclusiveAmount': signed(invoice, invoice.total),
      'cbc:PrepaidAmount': prepaid.isZero() ? undefined : money(prepaid),
      'cbc:PayableAmount': signed(invoice, decimal(invoice.total).minus(prepaid).toString()),
    },
  };
}
