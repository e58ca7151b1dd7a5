import * as z from 'zod';
import { defineEvent } from './event.ts';

export const outageRecorded = defineEvent('outage.recorded', 1, z.object({ outageId: z.string() }));

/** A point's outages, or the reductions for them, are no longer what they were. */
export const pointOutagesChanged = defineEvent(
  'point-outages.changed',
  1,
  z.object({ eic: z.string(), fromMonth: z.string() }),
);

/** A service deadline starts. A kind for which the pack sets none is passed over. */
export const serviceRequested = defineEvent(
  'service.requested',
  1,
  z.object({
    id: z.string(),
    kind: z.string(),
    meteringPointEic: z.string().optional(),
    customerId: z.string().optional(),
    receivedOn: z.string(),
    networkCut: z.boolean().optional(),
    connectionRequestId: z.string().optional(),
    cause: z.literal('non-payment').optional(),
  }),
);

export const serviceDone = defineEvent('service.done', 1, z.object({ id: z.string(), doneOn: z.string() }));

/** The deadline of a cut or a reconnection was closed. If the work is not yet recorded, it is to be now. */
export const serviceMarkedDone = defineEvent(
  'service.marked-done',
  1,
  z.object({ id: z.string(), meteringPointEic: z.string(), doneOn: z.string() }),
);

/** The work could not be recorded as done on that day. */
export const serviceReopened = defineEvent('service.reopened', 1, serviceDone.schema);

/** The work is no longer wanted, or no longer from that day. */
export const serviceDropped = defineEvent(
  'service.dropped',
  1,
  z.object({ id: z.string(), droppedOn: z.string() }),
);

/** A dispatcher's log has passed its check, and its outages are to be recorded. */
export const outageLogAccepted = defineEvent('outage-log.accepted', 1, z.object({ logId: z.string() }));
