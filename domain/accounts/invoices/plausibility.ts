import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import { Decimal, amountText, decimal, sum } from '../../values/money.ts';
import { uncancelled } from './cancel.ts';
import type { Draft, Invoice } from './invoice.ts';
import { totalsOf } from './totals.ts';

/** Wide enough for a cold month, and narrower than a slipped decimal point. */
const FAR = { timesAbove: 5, timesBelow: 10, leastEuros: 100, leastMonthsForBelow: 3 };
/** What stands in for the history of a customer who has none. */
const MOST_AT_FIRST = { person: 1000, other: 20_000 };

export const totalOfDrafts = (drafts: readonly Draft[]) => amountText(sum(drafts.map(({ total }) => total)));

/** A smaller sum is too high for no one, whatever their history. */
export const canBeTooHigh = (drafts: readonly Draft[]) =>
  decimal(totalOfDrafts(drafts)).abs().greaterThanOrEqualTo(FAR.leastEuros);

/** With the corrections since, so that one wrong invoice does not make the next one look usual. */
function monthlyCosts(earlier: readonly Invoice[]): Decimal[] {
  const invoices = uncancelled(earlier);
  const months = new Set(invoices.map(({ month }) => month));
  const lines = invoices.flatMap((invoice) => invoice.lines).filter(({ month }) => months.has(month));
  return [...Map.groupBy(lines, ({ month }) => month).values()].map((own) =>
    decimal(totalsOf(own).total).abs(),
  );
}

/** Why a customer's invoices of one run, to all payers together, are too far from the earlier ones to go out unseen. */
export function whyImplausible(drafts: readonly Draft[], earlier: readonly Invoice[]): Message | undefined {
  if (drafts.length === 0) return undefined;
  const total = totalOfDrafts(drafts);
  const size = decimal(total).abs();
  const costs = monthlyCosts(earlier);
  if (costs.length === 0) {
    const limit = MOST_AT_FIRST[drafts[0]!.buyer.kind === 'person' ? 'person' : 'other'];
    return size.greaterThan(limit) ? say('account.largeFirstInvoice', { total }) : undefined;
  }
  const isFar = (high: Decimal, low: Decimal, times: number) =>
    high.greaterThan(low.times(times)) && high.minus(low).greaterThanOrEqualTo(FAR.leastEuros);
  const [most, least] = [Decimal.max(...costs), Decimal.min(...costs)];
  if (isFar(size, most, FAR.timesAbove))
    return say('account.farAboveHistory', { total, most: amountText(most) });
  return costs.length >= FAR.leastMonthsForBelow && isFar(least, size, FAR.timesBelow)
    ? say('account.farBelowHistory', { total, least: amountText(least) })
    : undefined;
}
