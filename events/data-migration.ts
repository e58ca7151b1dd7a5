import * as z from 'zod';
import { defineEvent } from './event.ts';

/** A file has passed its check, and its rows wait to be saved. */
export const dataMigrationAccepted = defineEvent('moving-in.accepted', 1, z.object({ moveId: z.string() }));

export const dataMigrationCheckRequested = defineEvent(
  'moving-in.check-requested',
  1,
  z.object({ checkId: z.string() }),
);
