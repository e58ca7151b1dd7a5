import * as z from 'zod';
import { defineEvent } from './event.ts';

export const billingRunRequested = defineEvent('billing-run.requested', 1, z.object({ month: z.string() }));

export const invoiceIssued = defineEvent('invoice.issued', 1, z.object({ number: z.string() }));

export const invoiceRendered = defineEvent('invoice.rendered', 1, z.object({ number: z.string() }));

export const generalServicePriceRequested = defineEvent(
  'general-service-price.requested',
  1,
  z.object({ month: z.string() }),
);

export const statementReceived = defineEvent(
  'bank-statement.received',
  1,
  z.object({ statementId: z.string() }),
);

/** Only a payment that may end a disconnection case, or one that is undone, by which a case may stand again. */
export const paymentBooked = defineEvent('payment.booked', 1, z.object({ customerId: z.string() }));

/** A point was cut off, limited or reconnected for a reason of its contract. */
export const connectionChanged = defineEvent(
  'connection.changed',
  1,
  z.object({
    contractId: z.string(),
    eic: z.string(),
    state: z.enum(['cut', 'limited', 'connected']),
    day: z.string(),
    sequence: z.number().optional().describe('Of one point and day, the highest is the last'),
  }),
);
