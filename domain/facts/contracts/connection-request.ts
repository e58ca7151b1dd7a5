import * as z from 'zod';
import { address } from '../../values/fields.ts';
import type { Day } from '../../values/time/days.ts';
import { later } from '../../values/time/days.ts';

export const connectionRequestView = z
  .object({
    id: z.string(),
    sellerEic: z.string(),
    meteringPointEic: z.string(),
    address: address.optional().describe('A seller gets it only for a point at which it had a customer'),
    contractId: z.string().optional().describe('Absent if the seller had no customer at the point'),
    kind: z.enum(['disconnect', 'reconnect']),
    source: z.enum(['api', 'datahub']),
    ground: z.enum(['debt', 'customer-request']).optional().describe('Of a disconnection'),
    noticeSentOn: z.string().optional().describe('When the customer was warned of a cut for debt'),
    hardship: z.boolean().optional().describe('The customer has shown illness or the loss of a job'),
    preferredDay: z.string().optional(),
    reason: z.string().optional().describe("In the seller's words"),
    receivedOn: z.string(),
    status: z.enum(['requested', 'accepted', 'refused', 'done', 'withdrawn']),
    earliestDay: z.string().optional().describe('For a cut for debt. It is checked again on the day.'),
    plannedDay: z.string().optional().describe('From when it is accepted'),
    refusal: z.string().optional().describe('Why it was refused'),
    doneOn: z.string().optional(),
  })
  .meta({ id: 'ConnectionRequest' });

/** A seller asks the operator to cut a point off, or to connect it again. */
export type ConnectionRequest = z.infer<typeof connectionRequestView>;

export const isPending = ({ status }: ConnectionRequest) => status === 'requested' || status === 'accepted';

/** The service deadline runs from the first day on which the work is both wanted and lawful, once that is known. */
export function deadlineStart({
  ground,
  receivedOn,
  preferredDay,
  earliestDay,
}: ConnectionRequest): Day | undefined {
  return ground === 'debt' ? earliestDay : later(receivedOn, preferredDay);
}
