import * as z from 'zod';
import { breachFields } from '../contracts/breach.ts';
import { day, translated } from '../fields.ts';

export const breachNoticeView = z
  .object({
    id: z.string(),
    contractId: z.string(),
    customerId: z.string(),
    meteringPointEic: z.string(),
    ...breachFields.shape,
    name: translated.describe("The ground's"),
    mendBy: day,
    madeOn: day,
    unsent: z.boolean().optional().describe('It has not gone out yet, so it allows no cut'),
    sentOn: day,
    receivedOn: day,
    earliestDay: day.describe('For a cut. It is checked again on the day.'),
    status: z.enum(['open', 'mended']),
    mendedOn: day.optional(),
  })
  .meta({ id: 'BreachNotice' });
