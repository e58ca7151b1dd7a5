import * as z from 'zod';
import { day, euros, translated } from '../../../domain/fields.ts';
import { assessment } from '../../../domain/unlawful-use/assessment.ts';
import { Collection } from '../../platform/table/collection.ts';
import type { Booked } from '../ledger/booked-routes.ts';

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
