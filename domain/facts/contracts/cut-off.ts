import * as z from 'zod';
import { spanOfDays } from '../../values/time/local-time.ts';
import type { Span } from '../../values/time/periods.ts';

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

/** No hour is recorded, so the days of the cut and of the reconnection count whole. A move reconnects nothing. */
export function spansCutOff(switchings: readonly Switching[]): Span[] {
  const ordered = switchings.toSorted(inOrder);
  return ordered.flatMap(({ day, isCut }, index) =>
    isCut
      ? spanOfDays({ firstDay: day, lastDay: ordered.slice(index).find((next) => !next.isCut)?.day })
      : [],
  );
}
