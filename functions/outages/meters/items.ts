import * as z from 'zod';
import type { Month } from '../../../domain/values/time/days.ts';
import { collection } from '../../platform/table/collection.ts';

export interface Months {
  first: Month;
  last: Month;
}

/** A comparison of meter data with outages that is yet to be finished: first by point, and then by feeder. */
const meterCheck = z.object({
  of: z.union([
    z.object({ importId: z.string() }),
    z.object({ outageId: z.string(), formerEditions: z.array(z.int()) }),
  ]),
  pointsDone: z.int(),
  /** Those that the points so far have led to, and that are still to be looked at. */
  feeders: z.array(z.string()),
});
export type MeterCheck = z.infer<typeof meterCheck>;

export const meterChecks = collection('outages', 'meter-check', meterCheck);

/** By outage: staff have been told of use during it. */
export const doubtedOutages = collection('outages', 'doubted', z.literal(true));

/** By feeder: the silences that staff have been told of. */
export const toldSilences = collection(
  'outages',
  'silences',
  z.array(z.object({ start: z.number(), end: z.number() })),
);
