import * as z from 'zod';
import { language } from '../domain/values/messages/languages.ts';
import { defineEvent } from './event.ts';

/** A code is to be mailed to one of the two addresses. It is of use only together with the customer's session. */
export const emailCodeDue = defineEvent(
  'email-code.due',
  1,
  z.object({
    id: z.string(),
    to: z.object({ name: z.string(), email: z.string() }),
    newEmail: z.string(),
    adds: z.boolean().optional().describe('The new address joins the others, and replaces none'),
    code: z.string(),
    language,
    expiresAt: z.number().describe('Real time'),
  }),
);

/** A customer no longer has a mail address that they had. */
export const customerEmailChanged = defineEvent(
  'customer-email.changed',
  1,
  z.object({ customerId: z.string(), at: z.number().describe('Real time') }),
);
