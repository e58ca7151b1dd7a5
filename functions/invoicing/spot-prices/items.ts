import * as z from 'zod';
import { wording } from '../../../domain/values/messages/message.ts';
import { collection } from '../../platform/table/collection.ts';

export const fetchResult = z.object({
  at: z.string(),
  outcome: z.enum(['complete', 'partial', 'failed']).describe('Partial: the API had only some of the prices'),
  addedQuarters: z.int(),
  missingQuarters: z.int().describe('Still without a price, through the day of the fetch'),
  error: wording.optional(),
});
export type FetchResult = z.infer<typeof fetchResult>;

const fetchState = z.object({
  /** By the tenant's clock. */
  dueAt: z.number(),
  failuresInRow: z.int(),
  last: fetchResult.optional(),
});
export type FetchState = z.infer<typeof fetchState>;

/** By month: a price for each quarter of its grid. */
export const spotPrices = collection('invoicing', 'spot-prices', z.array(z.string().nullable()));
export const fetchStateKey = collection('invoicing', 'price-fetch', fetchState).key('state');
