import type { Invoice } from '../../accounts/invoices/invoice.ts';
import type { PricedLine } from '../../charges/rating/line.ts';
import type { Contract } from '../../facts/contracts/contract.ts';
import { choiceOn } from '../../facts/contracts/contract.ts';
import { offerOn } from '../../facts/contracts/packages.ts';
import type { Breach } from '../../facts/outages/reduction.ts';
import { breachKey } from '../../facts/outages/reduction.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { CannotPrice } from '../../values/errors.ts';
import { amountText, negated, sum } from '../../values/money.ts';
import type { Day, Month } from '../../values/time/days.ts';
import { later } from '../../values/time/days.ts';
import { overlaps } from '../../values/time/periods.ts';
import type { Sale } from './sales.ts';

/** What one invoice gave. It is negative where the invoice took a reduction back. */
export interface Credit {
  amount: string;
  invoiceMonth: Month;
  issuedOn: Day;
}

export interface Credited {
  meteringPointEic: string;
  month: Month;
  /** As the last invoice told it. A voltage breach has none. */
  breach?: Breach;
  credits: Credit[];
}

/** All that the reports need of a tenant's first so many invoices. Those never change, so it is only ever added to. */
export interface Digest {
  invoices: number;
  /** From the invoices' own totals, by their month. */
  issued: Record<Month, { invoices: number; net: string }>;
  /** From their lines. */
  sales: Record<string, Sale>;
  outageCredits: Record<string, Credited>;
  voltageCredits: Record<string, Credited>;
}

export const emptyDigest = (): Digest => ({
  invoices: 0,
  issued: {},
  sales: {},
  outageCredits: {},
  voltageCredits: {},
});

/** The same parts as tie a correction to its reduction on a customer's invoices. */
export const outageCreditKey = (at: {
  meteringPointEic?: string;
  month: Month;
  breach: Breach;
  customerId?: string;
}) => [at.meteringPointEic, at.month, breachKey(at.breach), at.customerId].join(' ');

export const voltageCreditKey = (eic: string, month: Month) => `${eic} ${month}`;

export function addInvoice(
  digest: Digest,
  invoice: Invoice,
  contracts: readonly Contract[],
  pack: Pack,
): void {
  const { invoices = 0, net = '0' } = digest.issued[invoice.month] ?? {};
  digest.invoices++;
  digest.issued[invoice.month] = { invoices: invoices + 1, net: amountText(sum([net, invoice.net])) };
  for (const line of invoice.lines) {
    addSale(digest, invoice.month, line, packageOf(line, contracts, pack));
    addCredit(digest, invoice, line);
  }
}

function addSale({ sales }: Digest, month: Month, line: PricedLine, name: string | undefined): void {
  const { code, unit } = line;
  const key = JSON.stringify([month, line.month, name, code, unit]);
  const sale = (sales[key] ??= { month, forMonth: line.month, package: name, code, unit, net: '0' });
  sale.net = amountText(sum([sale.net, line.amount]));
  if (line.quantity) sale.quantity = sum([sale.quantity ?? '0', line.quantity]).toFixed(3);
}

function addCredit(
  digest: Digest,
  { customerId, month: invoiceMonth, issuedOn }: Invoice,
  line: PricedLine,
): void {
  const { meteringPointEic, month, grounds } = line;
  const breach = grounds.outage;
  if (!meteringPointEic || !(breach ?? grounds.voltage)) return;
  const [all, key] = breach
    ? [digest.outageCredits, outageCreditKey({ meteringPointEic, month, breach, customerId })]
    : [digest.voltageCredits, voltageCreditKey(meteringPointEic, month)];
  const credit = { amount: negated(line.amount), invoiceMonth, issuedOn };
  all[key] = { meteringPointEic, month, breach, credits: [...(all[key]?.credits ?? []), credit] };
}

/** A state fee or a reduction names no package, and goes under that of its contract. A line with no point has none. */
function packageOf({ meteringPointEic, grounds }: PricedLine, contracts: readonly Contract[], pack: Pack) {
  if (grounds.priceList) return grounds.priceList.packageName;
  const contract = contracts.find(
    (held) => held.meteringPointEic === meteringPointEic && overlaps(held, grounds),
  );
  if (!contract) return undefined;
  const day = later(grounds.firstDay, contract.firstDay);
  try {
    return offerOn(pack, choiceOn(contract, day), day).prices.name;
  } catch (error) {
    // An outage may have begun before the first price list.
    if (error instanceof CannotPrice) return undefined;
    throw error;
  }
}
