import * as fc from 'fast-check';
import { explained } from '../../domain/accounts/invoices/invoice.ts';
import { totalsOf } from '../../domain/accounts/invoices/totals.ts';
import { amountText, decimal } from '../../domain/values/money.ts';
import { periodOf } from '../../domain/values/time/periods.ts';
import { ADDRESS, COMPANY, IBAN, PERSON, SELLER, eicOf } from './fixtures.ts';

const inBoth = (text) => ({ et: text, en: text });

/** Unless it is given, the amount is quantity × price. */
export function lineOf({ name = 'Teenus', month = '2025-08', grounds, ...fields }) {
  return explained({
    code: 'transmission',
    month,
    meteringPointEic: eicOf(1),
    unit: fields.quantity && 'kWh',
    amount: amountText(decimal(fields.quantity ?? 0).times(fields.unitPrice ?? 0)),
    vatPercent: '24',
    grounds: {
      name: inBoth(name),
      source: inBoth('8.1'),
      confidence: 'published',
      ...periodOf(month),
      ...grounds,
    },
    ...fields,
  });
}

export function invoiceOf(lineFields, fields = {}) {
  const lines = lineFields.map(lineOf);
  const totals = totalsOf(lines);
  return {
    number: '000007',
    kind: totals.total.startsWith('-') ? 'credit-note' : 'invoice',
    month: '2025-08',
    customerId: 'c1',
    payer: { kind: 'customer', id: 'c1' },
    issuedOn: '2025-09-03',
    dueOn: '2025-09-17',
    estimated: false,
    sandbox: false,
    language: 'et',
    operator: COMPANY,
    buyer: PERSON,
    iban: IBAN,
    referenceNumber: '7734230',
    use: [],
    lines,
    ...totals,
    ...fields,
  };
}

const correction = { invoices: ['000003'], billedAmount: '1.00', rightAmount: '2.00', reason: 'quantity' };
const JUNE = { month: '2025-06', vatPercent: '22', grounds: { correction } };
const ENERGY = { quantity: '250.500', unitPrice: '0.0772' };
const INTEREST = {
  code: 'late-interest',
  amount: '0.37',
  vatPercent: undefined,
  meteringPointEic: undefined,
};
const TEXT = `<b>&amp; &x; &#0; ]]> "#1#" \u0000\uffff\ud800 ${'😀'.repeat(600)}`;
const HOSTILE = { name: TEXT, address: { ...ADDRESS, street: TEXT, city: TEXT } };

export const INVOICES = {
  plain: invoiceOf([ENERGY, { unitPrice: '5.13', amount: '5.13', grounds: { fee: {} } }]),
  reduction: invoiceOf([ENERGY, { code: 'outage-reduction', amount: '-4.80' }]),
  twoRates: invoiceOf([ENERGY, { ...JUNE, quantity: '-10.000', unitPrice: '0.0772' }, INTEREST]),
  centOff: invoiceOf([{ ...JUNE, quantity: '10.000', unitPrice: '0.0772', amount: '0.78' }]),
  noQuantity: invoiceOf([{ ...JUNE, quantity: '0.000', unitPrice: '0.0772', amount: '0.01' }]),
  partMonth: invoiceOf([
    { unitPrice: '1500.00', amount: '550.00', grounds: { fee: { part: { days: 11, of: 30 } } } },
  ]),
  finePrice: invoiceOf([{ quantity: '1234.567', unitPrice: '0.00758' }]),
  gas: invoiceOf([{ quantity: '120.000', unit: 'm³', unitPrice: '0.05579' }]),
  negativePrice: invoiceOf([ENERGY, { quantity: '100.000', unitPrice: '-0.0012' }]),
  untaxed: invoiceOf([INTEREST]),
  zero: invoiceOf([ENERGY, { amount: '-19.34' }]),
  credit: invoiceOf([{ ...JUNE, quantity: '-100.000', unitPrice: '0.0772' }, INTEREST]),
  cancelling: invoiceOf([{ ...ENERGY, quantity: '-250.500' }], { cancels: '000005' }),
  prepaid: invoiceOf([ENERGY], { prepaid: '20.00', earlierDebt: '3.00' }),
  joint: invoiceOf([ENERGY], { seller: SELLER, language: 'en', sandbox: true }),
  hostile: invoiceOf([{ ...ENERGY, name: TEXT }], {
    operator: { ...COMPANY, ...HOSTILE },
    buyer: { ...PERSON, ...HOSTILE },
    seller: { ...SELLER, ...HOSTILE },
  }),
};

const figure = (min, max, places) =>
  fc.integer({ min, max }).map((units) =>
    decimal(units)
      .dividedBy(10 ** places)
      .toFixed(places),
  );

const measuredLine = fc
  .record({
    quantity: figure(-2e8, 2e9, 3),
    unitPrice: fc.oneof(figure(-100, 9000, 4), figure(0, 9e5, 6), figure(0, 9e7, 9)),
    unit: fc.constantFrom('kWh', 'm³', 'kW', 'kvarh'),
    off: fc.constantFrom('0', '0', '0.01', '-0.03', '7'),
  })
  .map(({ off, ...line }) => ({
    ...line,
    amount: amountText(decimal(line.quantity).times(line.unitPrice).plus(off)),
  }));

const feeLine = fc.tuple(figure(0, 5e5, 2), fc.integer({ min: 1, max: 31 })).map(([unitPrice, days]) => ({
  unitPrice,
  amount: amountText(decimal(unitPrice).times(days).dividedBy(31)),
  grounds: { fee: { part: { days, of: 31 } } },
}));

const anyLine = fc
  .tuple(
    fc.oneof(measuredLine, feeLine, fc.record({ amount: figure(-5e5, 1e5, 2) })),
    fc.record({
      name: fc.string({ unit: 'binary' }),
      month: fc.constantFrom('2025-06', '2025-08'),
      vatPercent: fc.constantFrom('24', '22', '0', undefined),
      meteringPointEic: fc.constantFrom(eicOf(1), eicOf(2), undefined),
    }),
  )
  .map(([figures, facts]) => ({ ...figures, ...facts }));

export const anyInvoice = fc
  .tuple(
    fc.array(anyLine, { minLength: 1, maxLength: 6 }),
    fc.record(
      { prepaid: figure(0, 1e5, 2), seller: fc.constant(SELLER), cancels: fc.constant('000001') },
      { requiredKeys: [] },
    ),
  )
  .map(([lines, fields]) => invoiceOf(lines, fields));
