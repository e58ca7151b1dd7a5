import * as z from 'zod';
import { assessment } from '../../../domain/facts/unlawful-use.ts';
import { day, euros, translated } from '../../../domain/values/fields.ts';
import { bookedFields } from '../../ledger/booked-routes.ts';
import { collection } from '../../platform/table/collection.ts';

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

const unlawfulUse = unlawfulUseView.extend(bookedFields);
export type UnlawfulUse = z.infer<typeof unlawfulUse>;

export const unlawfulUses = collection('invoicing', 'unlawful-use', unlawfulUse);
