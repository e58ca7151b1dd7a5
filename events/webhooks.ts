import * as z from 'zod';
import { message } from '../domain/values/messages/message.ts';
import { defineEvent } from './event.ts';

/** There may be something to send to a seller's endpoint. The next tick does what a lost one would have. */
export const webhooksDue = defineEvent('webhooks.due', 1, z.object({ sellerEic: z.string() }));

/** Nothing more is sent to a dead endpoint, and its owner is to be told. One `id` is told once. */
export const webhookPaused = defineEvent(
  'webhook.paused',
  1,
  z.object({
    id: z.string(),
    sellerEic: z.string(),
    host: z.string(),
    error: z.string(),
    reason: message.optional().describe('The error, as a code'),
  }),
);
