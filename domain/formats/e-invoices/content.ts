import type { Invoice } from '../../accounts/invoices/invoice.ts';
import { formatsFor } from '../../values/format.ts';
import type { Euros } from '../../values/money.ts';
import { Decimal, decimal } from '../../values/money.ts';
import { WORDS } from './words.ts';

export type Party = NonNullable<Invoice['seller']>;

/** A credit note asks for nothing, so no prepayment covers it. */
export function settlementOf({ total, prepaid = '0' }: Invoice): { prepaid: Euros; toPay: Euros } {
  const owed = Decimal.max(total, 0);
  const covered = decimal(prepaid).clampedTo(0, owed);
  return { prepaid: covered, toPay: owed.minus(covered) };
}

/** The invoices that this one cancels or corrects. */
export function precedingInvoices({ cancels, lines }: Invoice): string[] {
  if (cancels) return [cancels];
  return [...new Set(lines.flatMap(({ grounds }) => grounds.correction?.invoices ?? []))].toSorted();
}

export const paymentText = ({ kind, language, number }: Invoice) => `${WORDS[language][kind]} ${number}`;

/** What the invoice tells beside its figures, where neither format has a field for it. */
export function notesOf(invoice: Invoice): string[] {
  const { language, cancels, earlierDebt = '0', energySale: sale } = invoice;
  const words = WORDS[language];
  const { euros, day } = formatsFor(language);
  return [
    invoice.sandbox && words.sandbox,
    cancels && words.cancels(cancels),
    invoice.seller && words.customer(invoice.buyer.name),
    invoice.estimated && words.estimated,
    decimal(earlierDebt).greaterThan(0) && words.earlierDebt(euros(earlierDebt)),
    sale &&
      words.energySale(
        euros(sale.energy),
        euros(sale.network),
        euros(sale.stateFees),
        sale.other && euros(sale.other),
      ),
    sale?.newPricesFrom && words.newPrices(day(sale.newPricesFrom)),
    ...(sale?.notes.map((note) => note[language]) ?? []),
  ].filter((note) => typeof note === 'string');
}
