import * as z from 'zod';
import { wording } from '../../../domain/values/messages/message.ts';
import { collection } from '../../platform/table/collection.ts';

export const reportView = z
  .object({
    id: z.string(),
    hubId: z.string(),
    kind: z.enum(['supply', 'joint-invoice']),
    sequence: z.number(),
    sellerEic: z.string(),
    meteringPointEic: z.string().optional(),
    generalService: z.boolean().optional(),
    firstDay: z.string(),
    lastDay: z.string().optional(),
    removed: z.boolean().optional(),
    status: z.enum(['applied', 'waiting', 'dismissed']).describe('`waiting` needs a person'),
    reason: wording.optional().describe('Why it could not be applied'),
    supplyId: z.string().optional(),
    applied: z
      .object({ firstDay: z.string(), lastDay: z.string().optional() })
      .optional()
      .describe('The days of a joint-invoice agreement that are in effect'),
  })
  .meta({ id: 'HubAgreement' });
export type Report = z.infer<typeof reportView>;

/** The latest that the Datahub has said of each agreement. An id starts with its kind. */
export const reports = collection('contracts', 'hub-report', reportView);

/** Copies of those that could not be applied. */
export const waitingReports = collection('contracts', 'waiting-hub-report', reportView);
