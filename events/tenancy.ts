import * as z from 'zod';
import { defineEvent } from './event.ts';

/** Time to do whatever is due by the tenant's clock. A missed or repeated tick is harmless. */
export const clockTicked = defineEvent(
  'clock.ticked',
  1,
  z.object({
    dueJobs: z
      .array(z.string())
      .optional()
      .describe('Only the workers of these jobs get it. Without it, all look for work.'),
  }),
);

/** Stands for an empty list, which a rule of EventBridge cannot tell from an absent one. */
export const NO_JOB = '-';

/** Another version of the pack is in force. */
export const packActivated = defineEvent('pack.activated', 1, z.object({ version: z.int() }));

export const autoBillingChanged = defineEvent('auto-billing.changed', 1, z.object({}));
