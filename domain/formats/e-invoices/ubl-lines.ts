import type { Invoice, InvoiceLine } from '../../accounts/invoices/invoice.ts';
import { basisOf } from '../../charges/wording/basis.ts';
import { inLanguage } from '../../values/messages/languages.ts';
import { wordsIn } from '../../values/messages/words.ts';
import type { Euros } from '../../values/money.ts';
import { amountText, decimal, priceText } from '../../values/money.ts';
import type { Period } from '../../values/time/periods.ts';
import { fitted } from '../xml/characters.ts';
import type { Tree } from '../xml/write-xml.ts';
import type { Unit } from './measure.ts';
import { measureOf } from './measure.ts';

/** From UN/ECE Recommendation 20. */
const UNIT_CODES: Record<Unit, string> = {
  kWh: 'KWH',
  'm³': 'MTQ',
  kW: 'KWT',
  kvarh: 'K3',
  month: 'MON',
  piece: 'C62',
};
const QUANTITY_PLACES = 8;

/** What differs between UBL's two documents. A credit note states what it credits as positive. */
export const FORMS = {
  invoice: { root: 'Invoice', typeCode: '380', quantity: 'InvoicedQuantity', sign: 1 },
  'credit-note': { root: 'CreditNote', typeCode: '381', quantity: 'CreditedQuantity', sign: -1 },
};

export const money = (amount: Euros): Tree => ({ '@currencyID': 'EUR', '#': amountText(amount) });
export const signed = ({ kind }: Invoice, amount: string) => money(decimal(amount).times(FORMS[kind].sign));
export const periodOfDays = ({ firstDay, lastDay }: Period): Tree => ({
  'cbc:StartDate': firstDay,
  'cbc:EndDate': lastDay,
});
export const VAT_SCHEME = { 'cac:TaxScheme': { 'cbc:ID': 'VAT' } };

/** What is outside VAT is given as exempt, since category O may not stand beside taxed lines (BR-O-11). */
export function vatCategory(percent: string | undefined, exemptionReason?: string): Tree {
  const taxed = decimal(percent ?? 0).isZero() ? 'Z' : 'S';
  return {
    'cbc:ID': percent === undefined ? 'E' : taxed,
    'cbc:Percent': percent ?? '0',
    'cbc:TaxExemptionReason': percent === undefined ? exemptionReason : undefined,
    ...VAT_SCHEME,
  };
}

export function ublLine(invoice: Invoice, line: InvoiceLine, position: number): Tree {
  const { language } = invoice;
  const form = FORMS[invoice.kind];
  const { quantity, unit, price, rounding } = measureOf(line, QUANTITY_PLACES);
  const eic = line.meteringPointEic;
  return {
    'cbc:ID': String(position),
    'cbc:Note': fitted(basisOf(line, language)),
    [`cbc:${form.quantity}`]: { '@unitCode': UNIT_CODES[unit], '#': quantity.times(form.sign).toFixed() },
    'cbc:LineExtensionAmount': signed(invoice, line.amount),
    'cac:InvoicePeriod': periodOfDays(line.grounds),
    'cac:AllowanceCharge': rounding.isZero()
      ? undefined
      : {
          'cbc:ChargeIndicator': String(rounding.times(form.sign).isPositive()),
          'cbc:AllowanceChargeReason': wordsIn(language)('eInvoice.rounding'),
          'cbc:Amount': money(rounding.abs()),
        },
    'cac:Item': {
      'cbc:Name': fitted(inLanguage(line.grounds.name, language)) || line.code,
      'cac:SellersItemIdentification': { 'cbc:ID': line.code },
      'cac:ClassifiedTaxCategory': vatCategory(line.vatPercent),
      'cac:AdditionalItemProperty': eic && { 'cbc:Name': 'EIC', 'cbc:Value': eic },
    },
    'cac:Price': { 'cbc:PriceAmount': { '@currencyID': 'EUR', '#': priceText(price) } },
  };
}
