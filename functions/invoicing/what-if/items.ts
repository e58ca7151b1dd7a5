import * as z from 'zod';
import { comparison } from '../../../domain/charges/what-if/comparison.ts';
import { euros } from '../../../domain/values/fields.ts';
import { wording } from '../../../domain/values/messages/message.ts';
import { collection } from '../../platform/table/collection.ts';

export const customerWhatIf = comparison.extend({
  customerId: z.string(),
  name: z.string(),
  months: z.int().describe('Those compared'),
  estimatedMonths: z.int(),
  leftOut: z
    .array(z.object({ month: z.string(), reason: wording }))
    .describe('Months that one side cannot price'),
});
export type CustomerWhatIf = z.infer<typeof customerWhatIf>;

export const whatIf = z
  .object({
    id: z.string(),
    packVersion: z.int(),
    priceListFrom: z.string(),
    againstVersion: z.int().describe('The one in force when it was asked for'),
    firstMonth: z.string(),
    lastMonth: z.string(),
    status: z.enum(['running', 'done']),
    total: comparison,
    customers: z.object({
      payMore: z.int(),
      payLess: z.int(),
      paySame: z.int(),
      withEstimates: z.int(),
      withMonthsLeftOut: z.int(),
    }),
    largestRises: z.array(
      z.object({ customerId: z.string(), difference: euros, percent: z.string().optional() }),
    ),
  })
  .meta({ id: 'WhatIf' });

/** `cursor` is the last customer dealt with. */
const storedWhatIf = whatIf.extend({ cursor: z.string().optional() });
export type WhatIf = z.infer<typeof storedWhatIf>;

export const whatIfs = collection('invoicing', 'what-if', storedWhatIf);

/** The ids of those that are not done, so that the job need not read them all. */
export const runningKey = collection('invoicing', 'what-if-running', z.array(z.string())).key('running');

/** Of a what-if, by customer. */
export const customerWhatIfs = collection('invoicing', 'what-if-of', customerWhatIf);
