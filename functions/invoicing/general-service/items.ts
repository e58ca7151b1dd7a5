import * as z from 'zod';
import { generalServicePrice } from '../../../domain/charges/rating/general-service-price.ts';
import { month } from '../../../domain/values/fields.ts';
import { collection } from '../../platform/table/collection.ts';

const calculation = z.object({
  month,
  /** The last point that has been added. */
  cursor: z.string().optional(),
  points: z.int(),
  /** For each quarter-hour, in quarters of a Wh. */
  volumes: z.array(z.number()),
});
export type Calculation = z.infer<typeof calculation>;

/** By month. A published price is final. */
export const publishedPrices = collection('invoicing', 'general-service-price', generalServicePrice);

/** By month: what the published price was computed from. */
export const priceData = collection(
  'invoicing',
  'general-service-data',
  calculation.extend({ eurPerMwh: z.array(z.string()) }),
);

/** By month, for those under way. */
export const calculations = collection('invoicing', 'general-service-calculation', calculation);
