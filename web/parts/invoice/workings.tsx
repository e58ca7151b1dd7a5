import type { ReactNode } from 'react';
import { Fragment } from 'react';
import type { Grounds, InvoiceLine, LineSeries } from '../../api/schema.d.ts';
import { To } from '../../kit/page.tsx';
import { dayText, eurosText, instantText, numberText, periodText, quantityText } from '../../words/format.ts';
import { t } from '../../words/language.ts';

type Fact = [string, ReactNode];

const kwh = (value: string | undefined) => value && quantityText(value, 'kWh');
const m3 = (value: string | number) => quantityText(value, 'm³');
const cents = (value: string) => quantityText(value, 'c/kWh');

const invoiceLinks = (numbers: string[]) =>
  numbers.map((number, at) => (
    <Fragment key={number}>
      {at > 0 && ', '}
      <To path={`/invoices/${number}`}>{number}</To>
    </Fragment>
  ));

function ofFee({ fee, priceList }: Grounds): Fact[] {
  return [
    [
      t('common.package'),
      priceList && t('invoices.packageOfPriceList', { name: priceList.packageName, from: priceList.from }),
    ],
    [t('common.mainFuse'), fee?.fuseA && quantityText(fee.fuseA, 'A')],
    [t('invoices.shareOfBuildingFuse'), fee?.shareA && quantityText(fee.shareA, 'A')],
    [t('invoices.daysOfMonth'), fee?.part && `${fee.part.days} / ${fee.part.of}`],
  ];
}

function ofUse({ data, gas, block, peak, exchange }: Grounds, series: LineSeries | undefined): Fact[] {
  const isAdjusted = data?.stored ?? data?.building;
  return [
    [t('invoices.byMeter'), gas ? m3(gas.meteredM3) : isAdjusted && kwh(series?.total)],
    [t('invoices.plusShareOfBuildingDifference'), kwh(data?.building?.kwh)],
    [t('invoices.lessStoredEnergy'), kwh(data?.stored?.kwh)],
    [
      t('invoices.atStandardConditions'),
      gas && `${gas.factor ? `× ${numberText(gas.factor)} = ` : ''}${m3(gas.standardM3)}`,
    ],
    [t('invoices.asEnergy'), gas && `× ${quantityText(gas.calorificValue, 'kWh/m³')} = ${kwh(gas.kwh)}`],
    [t('invoices.earlierInYear'), block && m3(block.earlierM3)],
    [
      t('invoices.priceBlock'),
      block && (block.upToM3 ? `${numberText(block.aboveM3)}–${m3(block.upToM3)}` : `> ${m3(block.aboveM3)}`),
    ],
    [t('invoices.ofWhichEstimated'), kwh(data?.estimatedKwh)],
    [t('invoices.peakHour'), peak && `${quantityText(peak.kw, 'kW')}, ${instantText(peak.at)}`],
    [t('invoices.allowed'), peak?.allowedKw && quantityText(peak.allowedKw, 'kW')],
    [
      t('invoices.exchangePriceMargin'),
      exchange && `${cents(exchange.weightedCentsPerKwh)} + ${cents(exchange.marginCentsPerKwh)}`,
    ],
  ];
}

function ofClaims({ interest, correction, cancellation, oneOff }: Grounds): Fact[] {
  return [
    [t('invoices.lateInvoice'), interest && invoiceLinks([interest.invoice])],
    [t('invoices.dailyInterest'), interest && `${numberText(interest.percentPerDay)}%`],
    [t('invoices.accruedInAll'), interest && eurosText(interest.soFar)],
    [t('invoices.rightSum'), correction && eurosText(correction.rightAmount)],
    [
      t('invoices.billedBefore'),
      (correction ?? interest) && eurosText(correction?.billedAmount ?? interest!.billed),
    ],
    [t('invoices.correctsInvoice'), correction && invoiceLinks(correction.invoices)],
    [t('invoices.cancelledBecause'), cancellation?.reason],
    [t('common.note'), oneOff?.note],
  ];
}

/** What a line with no quantity and price is worked out from. */
function formulaOf({ outage, voltage, correction }: Grounds) {
  if (correction) return `${eurosText(correction.rightAmount)} − ${eurosText(correction.billedAmount)}`;
  if (outage?.perAmpere)
    return `${quantityText(outage.perAmpere.fuseA, 'A')} × ${quantityText(outage.perAmpere.eur, '€')}`;
  if (outage?.perKw) return `${quantityText(outage.perKw.kw, 'kW')} × ${quantityText(outage.perKw.eur, '€')}`;
  return voltage && `${numberText(voltage.percent)}% × ${eurosText(voltage.of)}`;
}

/** The figures behind a line. Those that its kind lacks are empty. */
export function workingsOf(
  line: InvoiceLine,
  product: string | undefined,
  series: LineSeries | undefined,
): Fact[] {
  const { grounds, amount, vatPercent } = line;
  const formula = formulaOf(grounds) ?? product;
  // A reduction or a cancellation takes off what the formula gives.
  const sign = (grounds.cancellation ?? grounds.outage ?? grounds.voltage) ? '→' : '=';
  const vat = vatPercent ? t('invoices.plusVatAtRate', { percent: vatPercent }) : t('invoices.noVat');
  return [
    [
      t('common.sum'),
      <>
        {formula && `${formula} ${sign} `}
        <b>{eurosText(amount)}</b> ({vat})
      </>,
    ],
    [
      t('invoices.period'),
      grounds.firstDay === grounds.lastDay ? dayText(grounds.firstDay) : periodText(grounds),
    ],
    ...ofFee(grounds),
    ...ofUse(grounds, series),
    ...ofClaims(grounds),
  ];
}
