import * as z from 'zod';
import { euros, month, translated } from '../../values/fields.ts';

export const breach = z
  .object({
    outageIds: z.array(z.string()).describe('Records that overlap or touch are one outage'),
    cause: z.enum(['fault', 'planned', 'force-majeure']),
    gas: z.boolean().optional(),
    startedAt: z.string(),
    endedAt: z.string(),
    countedFrom: z.string().describe('The start, or for force majeure the end of the event'),
    limitHours: z.int(),
    yearly: z.object({ year: z.int(), outages: z.int(), totalSeconds: z.number() }).optional(),
    perAmpere: z.object({ fuseA: z.int(), eur: z.string() }).optional(),
    perKw: z
      .object({ kw: z.string(), eur: z.string() })
      .optional()
      .describe("On the month's highest hourly mean"),
  })
  .meta({ id: 'Breach' });
export type Breach = z.infer<typeof breach>;

export const reduction = z
  .object({
    reason: z.enum(['single', 'annual-fault', 'annual-planned']),
    month: month.describe('The month in which supply came back; for a yearly limit, the January after'),
    amount: euros,
    meteringPointEic: z.string(),
    customerId: z.string().describe('Who held the contract when the outage began'),
    act: translated,
    breach,
  })
  .meta({ id: 'Reduction' });
export type Reduction = z.infer<typeof reduction>;

/** A limit that was broken. Nothing is paid for it if no one held a contract, or no sum is set. */
export const violation = reduction.omit({ amount: true, customerId: true });
export type Violation = z.infer<typeof violation>;

/** It stays the same while a breach is amended, and so ties a correction to what it corrects. */
export const breachKey = ({ yearly, cause, outageIds }: Breach) =>
  yearly ? `${yearly.year}:${cause}` : outageIds[0]!;

/** A sum by the kW moves with each day's data, so only its rate is news. */
const figureOf = (owed: Reduction) => owed.breach.perKw?.eur ?? owed.amount;

/** An outage stays the same one when a record is joined to it. */
function isSameBreach(one: Reduction, other: Reduction): boolean {
  if (one.customerId !== other.customerId || one.reason !== other.reason) return false;
  if (one.breach.yearly) return breachKey(one.breach) === breachKey(other.breach);
  return one.breach.outageIds.some((id) => other.breach.outageIds.includes(id));
}

/** The reductions that are new or have another sum, what each of those replaces, and those that are no longer owed. */
export function changedReductions(before: Reduction[], after: Reduction[]) {
  const gone = new Set(before);
  const replaced = new Map<Reduction, Reduction | undefined>();
  const news = after.filter((owed) => {
    const old = gone.values().find((one) => isSameBreach(one, owed));
    if (old) gone.delete(old);
    replaced.set(owed, old);
    return !old || figureOf(old) !== figureOf(owed);
  });
  return { news, gone: [...gone], replaced };
}
