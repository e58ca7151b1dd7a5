import * as z from 'zod';
import type { Price } from '../../../domain/formats/spot-prices/rows.ts';
import { Collection } from '../../platform/table/collection.ts';

export const fetchResult = z.object({
  at: z.string(),
  outcome: z.enum(['complete', 'partial', 'failed']).describe('Partial: the API had only some of the prices'),
  addedQuarters: z.int(),
  missingQuarters: z.int().describe('Still without a price, through the day of the fetch'),
  error: z.string().optional(),
});
export type FetchResult = z.infer<typeof fetchResult>;

export interface FetchState {
  /** By the tenant's clock. */
  dueAt: number;
  failuresInRow: number;
  last?: FetchResult;
}

/** By month: a price for each quarter of its grid. */
export const spotPrices = new Collection<Price[]>('invoicing', 'spot-prices');
export const fetchStateKey = new Collection<FetchState>('invoicing', 'price-fetch').key('state');
