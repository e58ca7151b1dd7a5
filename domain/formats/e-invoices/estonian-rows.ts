import type { Invoice, InvoiceLine } from '../../accounts/invoices/invoice.ts';
import { basisOf } from '../../charges/wording/basis.ts';
import { formatsFor } from '../../values/format.ts';
import { inLanguage } from '../../values/messages/languages.ts';
import type { Language } from '../../values/messages/languages.ts';
import { wordsIn } from '../../values/messages/words.ts';
import type { Euros } from '../../values/money.ts';
import { amountText, decimal, priceText } from '../../values/money.ts';
import { fitted } from '../xml/characters.ts';
import type { Tree } from '../xml/write-xml.ts';
import type { Measure, Unit } from './measure.ts';
import { asPiece, measureOf } from './measure.ts';

/** The schema's lengths of text. */
export const LENGTHS = { code: 15, short: 20, normal: 100, long: 500, payment: 210 };
const PLACES = 4;
const THOUSANDS: Partial<Record<Unit, string>> = { kWh: 'MWh', 'm³': '1000 m³', kW: 'MW', kvarh: 'Mvarh' };

export function extension(id: string, name: string | undefined, content: string): Tree {
  return { '@extensionId': id, InformationName: name, InformationContent: fitted(content, LENGTHS.long) };
}

export function vatRecord(percent: string | undefined, net: string, vat: Euros): Tree {
  return {
    '@vatId': percent === undefined ? 'NOTTAX' : 'TAX',
    SumBeforeVAT: net,
    VATRate: amountText(decimal(percent ?? 0)),
    VATSum: priceText(vat),
    SumAfterVAT: priceText(vat.plus(net)),
  };
}

/** A group of rows for each metering point. */
export function itemGroupsOf(invoice: Invoice): Tree[] {
  const { language } = invoice;
  const groups = [...Map.groupBy(invoice.lines, (line) => line.meteringPointEic)];
  const inOrder = groups.flatMap(([, lines]) => lines);
  const vats = vatsOf(invoice);
  return groups.map(([eic, lines]) => ({
    '@groupId': eic,
    ItemEntry: lines.map((line) => rowOf(line, inOrder.indexOf(line) + 1, vats.get(line)!, language)),
  }));
}

/** The invoice rounds VAT once for each rate. The rate's largest row takes that rounding, so the rows add up to it. */
function vatsOf({ lines, vatByRate }: Invoice): Map<InvoiceLine, Euros> {
  const vats = new Map<InvoiceLine, Euros>();
  for (const { percent, vat } of vatByRate) {
    const [largest, ...others] = lines
      .filter((line) => line.vatPercent === percent)
      .toSorted((one, other) => decimal(other.amount).abs().comparedTo(decimal(one.amount).abs()));
    let rest = decimal(vat);
    for (const line of others) {
      const own = decimal(line.amount)
        .times(percent ?? 0)
        .dividedBy(100)
        .toDecimalPlaces(PLACES);
      vats.set(line, own);
      rest = rest.minus(own);
    }
    if (largest) vats.set(largest, rest);
  }
  return vats;
}

function rowOf(line: InvoiceLine, position: number, vat: Euros, language: Language): Tree {
  const t = wordsIn(language);
  const { amount, code, grounds, meteringPointEic: eic } = line;
  const { quantity, unit, price, rounding } = withinPlaces(line, language);
  return {
    RowNo: String(position),
    SellerProductId: code.length <= LENGTHS.short ? code : undefined,
    Description: fitted(
      `${inLanguage(grounds.name, language)}, ${formatsFor(language).period(grounds)}`,
      LENGTHS.long,
    ),
    ItemReserve: [
      extension('code', undefined, code),
      line.quantity && line.unit && unit !== line.unit
        ? extension('quantity', line.unit, line.quantity)
        : undefined,
      eic && extension('eic', t('pdf.meteringPoint'), eic),
      extension('basis', t('eInvoice.basis'), basisOf(line, language)),
    ],
    ItemDetailInfo: { ItemUnit: unit, ItemAmount: quantity.toFixed(), ItemPrice: priceText(price) },
    ItemSum: amountText(decimal(amount).minus(rounding)),
    Addition: rounding.isZero()
      ? undefined
      : {
          '@addCode': rounding.isNegative() ? 'DSC' : 'CHR',
          AddContent: t('eInvoice.rounding'),
          AddSum: amountText(rounding),
        },
    VAT: vatRecord(line.vatPercent, amount, vat),
    ItemTotal: priceText(vat.plus(amount)),
  };
}

/** A price has four decimals at most, so a finer one is given for a thousand units. */
function withinPlaces(line: InvoiceLine, language: Language): Omit<Measure, 'unit'> & { unit: string } {
  const named = ({ unit, ...figures }: Measure) => ({
    ...figures,
    unit:
      unit === 'month' || unit === 'piece'
        ? wordsIn(language)(unit === 'month' ? 'eInvoice.month' : 'eInvoice.piece')
        : unit,
  });
  const measure = measureOf(line, PLACES);
  if (measure.price.decimalPlaces() <= PLACES) return named(measure);

  const unit = THOUSANDS[measure.unit];
  const quantity = measure.quantity.dividedBy(1000).toString();
  const price = measure.price.times(1000).toDecimalPlaces(PLACES).toString();
  const scaled = measureOf({ ...line, quantity, unitPrice: price }, PLACES);
  return unit && scaled.unit !== 'piece' ? { ...scaled, unit } : named(asPiece(decimal(line.amount)));
}
