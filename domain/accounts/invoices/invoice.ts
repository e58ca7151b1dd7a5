import * as z from 'zod';
import type { PricedLine } from '../../charges/rating/line.ts';
import { isEstimated, pricedLine } from '../../charges/rating/line.ts';
import type { UseSummary } from '../../charges/rating/use-summary.ts';
import { useSummary } from '../../charges/rating/use-summary.ts';
import { basisOf } from '../../charges/wording/basis.ts';
import type { Contract } from '../../facts/contracts/contract.ts';
import type { Customer, Seller } from '../../facts/contracts/parties.ts';
import { workingDayFrom } from '../../terms/calendar.ts';
import type { Company, Pack } from '../../terms/pack/pack.ts';
import { company } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { address, day, euros, month } from '../../values/fields.ts';
import { referenceNumberOf } from '../../values/identifiers.ts';
import { language } from '../../values/messages/languages.ts';
import type { Day, Instant, Month } from '../../values/time/days.ts';
import { addDays, addMonths, firstDayOf } from '../../values/time/days.ts';
import { factOn } from '../../values/time/history.ts';
import { energySale, energySaleOf } from './energy-sale.ts';
import { totalsOf } from './totals.ts';

export const invoiceLine = pricedLine
  .extend({ basis: z.string().describe('Why: the clause or act, the price list, and the data or outage') })
  .meta({ id: 'InvoiceLine' });
export type InvoiceLine = z.infer<typeof invoiceLine>;

const party = z.object({ name: z.string(), code: z.string(), vatNumber: z.string().optional(), address });

export const draft = z.object({
  kind: z.enum(['invoice', 'credit-note']),
  month,
  customerId: z.string(),
  payer: z.object({ kind: z.enum(['customer', 'seller']), id: z.string() }),
  issuedOn: day.describe('On a draft, the day on which it was made'),
  dueOn: day,
  estimated: z.boolean(),
  sandbox: z.boolean(),
  language,
  operator: company.optional().describe('Always on an issued invoice'),
  buyer: party.extend({ kind: z.string() }),
  seller: party.optional().describe('The seller that pays a joint invoice'),
  cancels: z.string().optional().describe('The invoice that this one takes back whole'),
  iban: z.string(),
  referenceNumber: z.string(),
  use: z.array(useSummary),
  energySale: energySale.optional(),
  lines: z.array(invoiceLine),
  vatByRate: z.array(z.object({ percent: z.string().optional(), net: euros, vat: euros })),
  net: euros,
  vat: euros,
  total: euros,
  prepaid: euros
    .optional()
    .describe('How much of the total an earlier prepayment or credit had covered at issue'),
  earlierDebt: euros.optional().describe('What else the payer owed at issue'),
});

/** An invoice but for its number. It holds all that its PDF shows, so later changes cannot alter it. */
export type Draft = z.infer<typeof draft>;
export type Invoice = Draft & { number: string; operator: Company };

export interface Issuer {
  company?: Company;
  iban: string;
  sandbox: boolean;
  today: Day;
  now: Instant;
  pack: Pack;
}

export const explained = (line: PricedLine): InvoiceLine => ({ ...line, basis: basisOf(line, 'en') });

export function draftOf(
  billed: {
    month: Month;
    lines: PricedLine[];
    use: UseSummary[];
    contracts: readonly Contract[];
    seller?: Seller;
  },
  { id, kind, name, code, vatNumber, address: postal, ...customer }: Customer,
  issuer: Issuer,
): Draft {
  const { seller } = billed;
  const totals = totalsOf(billed.lines);
  const dueUnder = (contract?: Contract) =>
    dueDay(billed.month, issuer.today, issuer.pack, contract?.ownTerms?.dueDays);
  // One invoice has one due day, so the contract that allows the longest decides.
  const dueDays = billed.contracts.map(dueUnder);
  return {
    kind: totals.total.startsWith('-') ? 'credit-note' : 'invoice',
    month: billed.month,
    customerId: id,
    payer: seller ? { kind: 'seller', id: seller.eic } : { kind: 'customer', id },
    issuedOn: issuer.today,
    dueOn: dueDays.toSorted().at(-1) ?? dueUnder(),
    estimated: isEstimated(billed.lines),
    sandbox: issuer.sandbox,
    language: customer.language,
    operator: issuer.company,
    buyer: { kind, name, code, vatNumber, address: postal },
    iban: issuer.iban,
    seller: seller && party.parse(factOn(seller.history, issuer.today)),
    referenceNumber: seller ? sellerReference(seller) : customer.referenceNumber,
    use: billed.use,
    energySale: energySaleOf(billed.lines, issuer.today, issuer.pack),
    lines: billed.lines.map(explained),
    ...totals,
  };
}

/** A deadline that falls on a rest day moves to the next working day. */
export function dueDay(billedMonth: Month, issuedOn: Day, pack: Pack, ownDays?: number): Day {
  const { dueDays, dueDayOfNextMonth } =
    ownDays === undefined
      ? termsOn(pack, issuedOn).payment
      : { dueDays: ownDays, dueDayOfNextMonth: undefined };
  const fixed = dueDayOfNextMonth && addDays(firstDayOf(addMonths(billedMonth, 1)), dueDayOfNextMonth - 1);
  return workingDayFrom(fixed && issuedOn < fixed ? fixed : addDays(issuedOn, dueDays), pack.holidays);
}

export const invoiceNumber = (position: number) => String(position).padStart(6, '0');

/** From its first registry code, so that it never changes. A customer's drawn number is a digit shorter. */
export const sellerReference = ({ history }: Seller) => referenceNumberOf(`9${history[0]!.code}`);
