import * as z from 'zod';
import { language } from '../domain/values/messages/languages.ts';
import { defineEvent } from './event.ts';

const request = z.object({ email: z.string(), language, askedAt: z.number().describe('Real time') });

/** Someone asked for a link. Whether the address is known is found out only now, so that the answer cannot tell. */
export const signInRequested = defineEvent('sign-in.requested', 1, request);

/** The address of such a request is that of these customers. Nothing raises it, but one may wait from an earlier release. */
export const customerSignInRequested = defineEvent(
  'customer-sign-in.requested',
  1,
  request.extend({ customers: z.array(z.object({ id: z.string(), name: z.string() })).max(20) }),
);
