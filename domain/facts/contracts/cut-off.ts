import * as z from 'zod';
import { earlier } from '../../values/time/days.ts';
import { spanOfDays } from '../../values/time/local-time.ts';
import type { Span } from '../../values/time/periods.ts';
import type { Contract } from './contract.ts';

/** A point was cut off, or got supply again. */
export const switchingSchema = z.object({
  contractId: z.string(),
  day: z.string(),
  isCut: z.boolean(),
  sequence: z.int().optional(),
});
export type Switching = z.infer<typeof switchingSchema>;

/** Of a cut and a reconnection on one day that have no sequence, the reconnection is taken to be the later. */
const inOrder = (one: Switching, other: Switching) =>
  one.day.localeCompare(other.day) ||
  (one.sequence ?? 0) - (other.sequence ?? 0) ||
  Number(other.isCut) - Number(one.isCut);

export const isLater = (one: Switching, other?: Switching) => !other || inOrder(one, other) > 0;

/** No hour is recorded, so the days of the cut and of the reconnection count whole. No cut outlasts its contract. */
export function spansCutOff(
  switchings: readonly Switching[],
  contracts: readonly Pick<Contract, 'id' | 'lastDay'>[],
): Span[] {
  const ordered = switchings.toSorted(inOrder);
  return ordered.flatMap(({ contractId, day, isCut }, index) => {
    const contract = contracts.find(({ id }) => id === contractId);
    if (!isCut || !contract) return [];
    const back = ordered.slice(index).find((next) => !next.isCut);
    const lastDay = back ? earlier(back.day, contract.lastDay) : contract.lastDay;
    const span = spanOfDays({ firstDay: day, lastDay });
    return span.start < span.end ? span : [];
  });
}
