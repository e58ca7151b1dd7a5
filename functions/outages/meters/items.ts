import type { Month } from '../../../domain/values/time/days.ts';
import type { Span } from '../../../domain/values/time/periods.ts';
import { Collection } from '../../platform/table/collection.ts';

export interface Months {
  first: Month;
  last: Month;
}

/** A comparison of meter data with outages that is yet to be finished: first by point, and then by feeder. */
export interface MeterCheck {
  of: { importId: string } | { outageId: string; formerEditions: number[] };
  pointsDone: number;
  /** Those that the points so far have led to, and that are still to be looked at. */
  feeders: string[];
}

export const meterChecks = new Collection<MeterCheck>('outages', 'meter-check');

/** By outage: staff have been told of use during it. */
export const doubtedOutages = new Collection<true>('outages', 'doubted');

/** By feeder: the silences that staff have been told of. */
export const toldSilences = new Collection<Span[]>('outages', 'silences');
