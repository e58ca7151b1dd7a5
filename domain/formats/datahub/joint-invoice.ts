import type { Invoice } from '../../accounts/invoices/invoice.ts';
import type { Commodity } from '../../values/fields.ts';
import { hull } from '../../values/time/periods.ts';
import { COMMODITY_TYPES, endText, startText } from './feed.ts';

export const pointsOn = ({ lines }: Invoice) => [
  ...new Set(lines.flatMap((line) => line.meteringPointEic ?? [])),
];

/** The period is that of the invoice's own month. Only one with nothing but corrections takes theirs. */
export function jointInvoiceHeader(
  invoice: Invoice,
  parties: { operatorEic: string; customerEic: string; commodity: Commodity },
) {
  const atPoints = invoice.lines.filter((line) => line.meteringPointEic);
  const own = atPoints.filter(({ month }) => month === invoice.month);
  const { firstDay, lastDay } = hull((own.length > 0 ? own : atPoints).map(({ grounds }) => grounds));
  return {
    senderEic: parties.operatorEic,
    receiverEic: invoice.payer.id,
    customerEic: parties.customerEic,
    commodityType: COMMODITY_TYPES[parties.commodity],
    meterEics: pointsOn(invoice),
    dataPeriodStart: startText(firstDay),
    dataPeriodEnd: endText(lastDay),
    fileName: `${invoice.number}.xml`,
  };
}
