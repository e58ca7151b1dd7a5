import * as z from 'zod';
import { collection } from '../../platform/table/collection.ts';

const emailChange = z.object({
  email: z.string(),
  /** It joins the others. Otherwise it takes the main one's place. */
  adds: z.boolean().optional(),
  /** The address that the other code went to. */
  formerEmail: z.string().optional(),
  sha256: z.object({ newCode: z.string(), oldCode: z.string().optional() }),
  triesLeft: z.int(),
  /** Real time. */
  expiresAt: z.number(),
});
type EmailChange = z.infer<typeof emailChange>;

/** By customer: the latest wish for another mail address, until it is confirmed. */
export const emailChanges = collection('contracts', 'email-change', emailChange);

export const isPending = (change: EmailChange | undefined, { email }: { email?: string }) =>
  change !== undefined &&
  change.formerEmail === email &&
  change.triesLeft > 0 &&
  change.expiresAt > Date.now();
