import * as z from 'zod';
import { assessment } from '../../../domain/facts/unlawful-use.ts';
import { day, euros, translated } from '../../../domain/values/fields.ts';
import type { Booked } from '../../ledger/booked-routes.ts';
import { Collection } from '../../platform/table/collection.ts';

export const unlawfulUseView = z
  .object({
    id: z.string(),
    customerId: z.string(),
    ...assessment.shape,
    parts: z
      .array(z.object({ id: z.string(), name: translated, amount: euros }))
      .describe("The invoice's lines"),
    amount: euros.describe('Without VAT'),
    recordedOn: day,
    status: z.enum(['charged', 'withdrawn']),
  })
  .meta({ id: 'UnlawfulUse' });
export type UnlawfulUse = z.infer<typeof unlawfulUseView> & Booked;

export const unlawfulUses = new Collection<UnlawfulUse>('invoicing', 'unlawful-use');
