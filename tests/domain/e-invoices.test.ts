import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { estonianEInvoice } from '../../domain/formats/e-invoices/estonian.ts';
import { ublInvoice } from '../../domain/formats/e-invoices/ubl.ts';
import { allAt, readXml, textAt } from '../../domain/formats/xml/read-xml.ts';
import { expectSoundEstonian, expectSoundUbl } from '../support/e-invoices.ts';
import { PERSON, SELLER } from '../support/fixtures.ts';
import { INVOICES, anyInvoice } from '../support/invoice-samples.ts';
import { hasReferenceData, schemaFaults } from '../support/xml.ts';

const ubl = (name) => readXml(ublInvoice(INVOICES[name]));
const estonian = (name) => allAt(readXml(estonianEInvoice([INVOICES[name]])), 'Invoice')[0];
const textsAt = (element, paths) => paths.map((path) => textAt(element, path));
const IN_RUSSIAN = Object.values(INVOICES).map((invoice) => ({ ...invoice, language: 'ru' }));
const ALL = [
  ...Object.values(INVOICES),
  ...IN_RUSSIAN,
  ...(await fc.sample(anyInvoice, { seed: 16_931, numRuns: 20 })),
];

function expectSound(invoice) {
  expectSoundUbl(ublInvoice(invoice), invoice);
  expectSoundEstonian(estonianEInvoice([invoice]), invoice);
}

test.each(Object.keys(INVOICES))('the %s invoice adds up in both formats', (name) => {
  expect(() => expectSound(INVOICES[name])).not.toThrow();
});

test('any invoice adds up in both formats', async () => {
  const property = fc.asyncProperty(anyInvoice, async (invoice) => {
    expect(() => expectSound(invoice)).not.toThrow();
  });
  await fc.assert(property, { seed: 120, numRuns: 60 });
});

test.each([
  ['plain', '1 MON 5.13', '1 kuu 5.13'],
  ['reduction', '-1 C62 4.80', '-1 tk 4.80'],
  ['centOff', '10 KWH 0.0772 0.01', '10 kWh 0.0772 0.01'],
  ['noQuantity', '1 C62 0.01', '1 tk 0.01'],
  ['partMonth', '0.36666667 MON 1500.00', '0.3667 kuu 1500.00 -0.05'],
  ['finePrice', '1234.567 KWH 0.00758', '1.2346 MWh 7.58'],
  ['gas', '120 MTQ 0.05579', '0.12 1000 m³ 55.79'],
  ['negativePrice', '-100 KWH 0.0012', '-100 kWh 0.0012'],
  ['cancelling', '250.5 KWH 0.0772', '-250.5 kWh 0.0772'],
])("the %s invoice's last line is %j in UBL and %j in the Estonian format", (name, inUbl, inEstonian) => {
  const line = ubl(name).children.at(-1);
  const quantity = line.children.find((child) => child.name.endsWith('Quantity'));
  const prices = textsAt(line, ['Price/PriceAmount', 'AllowanceCharge/Amount']);
  expect([quantity.text, quantity.attributes.unitCode, ...prices].join(' ').trim()).toBe(inUbl);
  const row = allAt(estonian(name), 'InvoiceItem/InvoiceItemGroup/ItemEntry').at(-1);
  const details = ['ItemAmount', 'ItemUnit', 'ItemPrice'].map((field) => `ItemDetailInfo/${field}`);
  expect(
    textsAt(row, [...details, 'Addition/AddSum'])
      .join(' ')
      .trim(),
  ).toBe(inEstonian);
});

test.each([
  ['credit', '000003', '9.05'],
  ['cancelling', '000005', '23.98'],
])('the %s note names the invoice that it credits, and asks for nothing', (name, source, total) => {
  const paths = [
    'CreditNoteTypeCode',
    'BillingReference/InvoiceDocumentReference/ID',
    'LegalMonetaryTotal/PayableAmount',
  ];
  expect(textsAt(ubl(name), paths)).toEqual(['381', source, total]);
  const own = ['InvoiceInformation/Type/SourceInvoice', 'InvoiceSumGroup/TotalToPay', 'PaymentInfo/Payable'];
  expect(textsAt(estonian(name), own)).toEqual([source, '0.00', 'NO']);
});

test('a row that is priced by the MWh keeps its exact kWh', () => {
  const extras = allAt(estonian('finePrice'), 'InvoiceItem/InvoiceItemGroup/ItemEntry/ItemReserve');
  const exact = extras.find(({ attributes }) => attributes.extensionId === 'quantity');
  expect(textsAt(exact, ['InformationContent', 'InformationName'])).toEqual(['1234.567', 'kWh']);
});

test('a prepayment lessens what is to pay, and earlier debt is only told of', () => {
  expect(textAt(ubl('prepaid'), 'LegalMonetaryTotal/PayableAmount')).toBe('3.98');
  expect(textAt(ubl('prepaid'), 'Note')).toContain('3,00');
  const paths = ['InvoiceSumGroup/TotalToPay', 'PaymentInfo/PaymentTotalSum'];
  expect(textsAt(estonian('prepaid'), paths)).toEqual(['3.98', '3.98']);
});

test('a joint invoice goes to the seller and names the customer', () => {
  expect(textAt(ubl('joint'), 'AccountingCustomerParty/Party/EndpointID')).toBe(SELLER.code);
  expect(textAt(ubl('joint'), 'Note')).toContain(PERSON.name);
  const paths = ['InvoiceParties/BuyerParty/Name', 'InvoiceParties/PayerParty/Name', 'PaymentInfo/PayerName'];
  expect(textsAt(estonian('joint'), paths)).toEqual([PERSON.name, SELLER.name, SELLER.name]);
});

test('markup in a name stays text, and what XML cannot hold is replaced', () => {
  const start = '<b>&amp; &x; &#0; ]]> "#1#"';
  const name = textAt(ubl('hostile'), 'AccountingCustomerParty/Party/PartyLegalEntity/RegistrationName');
  expect(name).toBe(`${start} \ufffd\ufffd\ufffd ${'😀'.repeat(600)}`);
  expect(textAt(estonian('hostile'), 'PaymentInfo/PayerName')).toBe(
    `${start} \ufffd\ufffd ${'😀'.repeat(66)}...`,
  );
});

test("a Russian invoice says so, keeps a name that has no Russian, and gives the bank an Estonian payment's text", () => {
  IN_RUSSIAN.forEach(expectSound);
  const invoice = { ...INVOICES.prepaid, language: 'ru' };
  const [own] = allAt(readXml(estonianEInvoice([invoice])), 'Invoice');
  expect(own.attributes.languageId).toBe('ru');
  const row = 'InvoiceItem/InvoiceItemGroup/ItemEntry/Description';
  expect(textsAt(own, ['InvoiceInformation/DocumentName', row, 'PaymentInfo/PaymentDescription'])).toEqual([
    'Счёт',
    'Teenus, 01.08.2025 – 31.08.2025',
    'Arve 000007',
  ]);
  expect(textAt(readXml(ublInvoice(invoice)), 'Note')).toMatch(/^Прежний долг.* 3,00.€/);
});

test('a batch counts its invoices and what they ask for', () => {
  const batch = readXml(estonianEInvoice([INVOICES.plain, { ...INVOICES.credit, number: '000009' }]));
  const paths = ['Header/FileId', 'Header/Date', 'Footer/TotalNumberInvoices', 'Footer/TotalAmount'];
  expect(textsAt(batch, paths)).toEqual(['000007-000009-2', '2025-09-03', '2', '30.34']);
});

describe.skipIf(!hasReferenceData)('the official schemas', () => {
  test.each(['e-invoice_ver1.2.xsd', 'e-invoice_ver1.2.EN.xsd'])('%s takes every invoice', (schema) => {
    expect(schemaFaults(estonianEInvoice(ALL), schema)).toEqual([]);
  });

  test("UBL 2.1's take every invoice, and refuse one without a number", () => {
    const schemaOf = ({ kind }) =>
      `ubl-2.1/maindoc/UBL-${kind === 'invoice' ? 'Invoice' : 'CreditNote'}-2.1.xsd`;
    const faultsOf = (invoice) => schemaFaults(ublInvoice(invoice), schemaOf(invoice));
    expect(ALL.flatMap(faultsOf)).toEqual([]);
    expect(faultsOf({ ...INVOICES.plain, number: undefined })).toHaveLength(1);
  });
});
