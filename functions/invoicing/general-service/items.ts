import type { GeneralServicePrice } from '../../../domain/charges/rating/general-service-price.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { Collection } from '../../platform/table/collection.ts';

export interface Calculation {
  month: Month;
  /** The last point that has been added. */
  cursor?: string;
  points: number;
  /** For each quarter-hour, in quarters of a Wh. */
  volumes: number[];
}

/** By month. A published price is final. */
export const publishedPrices = new Collection<GeneralServicePrice>('invoicing', 'general-service-price');

/** By month: what the published price was computed from. */
export const priceData = new Collection<Calculation & { eurPerMwh: string[] }>(
  'invoicing',
  'general-service-data',
);

/** By month, for those under way. */
export const calculations = new Collection<Calculation>('invoicing', 'general-service-calculation');
