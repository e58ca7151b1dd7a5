import * as z from 'zod';
import { euros } from '../../values/fields.ts';
import { Decimal, amountText, decimal, sumOfAmounts } from '../../values/money.ts';
import { accountIdOf } from '../ledger/entry.ts';
import { uncancelled } from './cancel.ts';
import type { Draft, Invoice } from './invoice.ts';

/** The gravest first. */
const oddity = z.enum(['negative', 'higher', 'lower', 'corrected', 'estimated']);

export const draftReview = z
  .object({
    customerId: z.string(),
    name: z.string(),
    seller: z.object({ eic: z.string(), name: z.string() }).optional().describe('If a seller pays it'),
    total: euros,
    previousTotal: euros.optional().describe("Of the customer's latest invoice to the same payer"),
    reduction: euros
      .optional()
      .describe('For outages and voltage, without VAT. It often explains a low total.'),
    oddities: z.array(oddity).describe('Why it needs a look, the gravest first'),
  })
  .meta({ id: 'DraftReview' });
export type DraftReview = z.infer<typeof draftReview>;

const FAR = { times: '1.5', leastEuros: 10 };
const isFarAbove = (one: Decimal, other: Decimal) =>
  one.greaterThan(other.times(FAR.times)) && one.minus(other).greaterThanOrEqualTo(FAR.leastEuros);

/** `earlier` are the customer's invoices to compare with, oldest first. A total is far out only if it is far from all. */
export function reviewOf(draft: Draft, earlier: readonly Invoice[]): DraftReview {
  const totals = uncancelled(earlier)
    .filter(({ payer }) => accountIdOf(payer) === accountIdOf(draft.payer))
    .map((one) => one.total);
  const total = decimal(draft.total);
  const has = {
    negative: total.lessThan(0),
    higher: totals.length > 0 && isFarAbove(total, Decimal.max(...totals)),
    lower: totals.length > 0 && !total.lessThan(0) && isFarAbove(Decimal.min(...totals), total),
    corrected: draft.lines.some(({ grounds }) => grounds.correction),
    estimated: draft.estimated,
  };
  const reductions = draft.lines.filter(({ grounds }) => grounds.outage ?? grounds.voltage);
  return {
    customerId: draft.customerId,
    name: draft.buyer.name,
    seller: draft.seller && { eic: draft.payer.id, name: draft.seller.name },
    total: draft.total,
    previousTotal: totals.at(-1),
    reduction: reductions.length > 0 ? amountText(sumOfAmounts(reductions)) : undefined,
    oddities: oddity.options.filter((one) => has[one]),
  };
}

/** The ranks of all that have an oddity start with this or less. */
export const LAST_ODD_RANK = String(oddity.options.length - 1);

/** Sorts by the gravest oddity, and then by how much money is at stake, the most first. */
export function rankOf({ oddities: [gravest], total, previousTotal = '0' }: DraftReview): string {
  const cents = decimal(total)
    .minus(gravest ? previousTotal : 0)
    .abs()
    .times(100);
  const band = gravest ? oddity.options.indexOf(gravest) : oddity.options.length;
  return `${band}-${decimal('1e15').minus(cents).toFixed(0).padStart(16, '0')}`;
}
