import * as z from 'zod';
import { day } from '../../values/fields.ts';

const halves = z.array(
  z.object({ id: z.string(), day, payer: z.string().optional(), items: z.string().optional() }),
);

/**
 * Payments and reversals of one reference and amount. Those with no reference or account have a hash of the `payer`, and a
 * transfer that pays several things has one of its `items`.
 */
export const lookalikeLists = z.object({ payments: halves, reversals: halves });
export type Lookalikes = z.infer<typeof lookalikeLists>;

/** The ids of those that have their other half. A reversal undoes the latest payment that was not yet reversed on its day. */
export function pairedIn({ payments, reversals }: Lookalikes): Set<string> {
  const inOrder = [
    ...payments.map((one) => ({ ...one, isReversal: false })),
    ...reversals.map((one) => ({ ...one, isReversal: true })),
  ].toSorted(
    (one, other) =>
      one.day.localeCompare(other.day) ||
      Number(one.isReversal) - Number(other.isReversal) ||
      one.id.localeCompare(other.id),
  );
  const unreversed: typeof inOrder = [];
  const paired = new Set<string>();
  for (const one of inOrder) {
    if (!one.isReversal) {
      unreversed.push(one);
      continue;
    }
    const fits = ({ payer }: typeof one) => !payer || !one.payer || payer === one.payer;
    const exact = unreversed.findLastIndex((other) => fits(other) && other.items === one.items);
    const at = exact >= 0 ? exact : unreversed.findLastIndex(fits);
    if (at >= 0) paired.add(one.id).add(unreversed.splice(at, 1)[0]!.id);
  }
  return paired;
}
