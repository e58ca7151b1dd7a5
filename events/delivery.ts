import * as z from 'zod';
import { defineEvent } from './event.ts';

export const printBatchRequested = defineEvent('print-batch.requested', 1, z.object({ id: z.string() }));

/** A notice with a legal period or deadline has gone out, which may be days after it was due. */
export const noticeSent = defineEvent(
  'notice.sent',
  1,
  z.object({
    id: z.string().describe('As in its `notice.due`'),
    kind: z.string(),
    customerId: z.string(),
    sentOn: z.string(),
    receivedOn: z.string(),
  }),
);
