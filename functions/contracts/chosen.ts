import * as z from 'zod';
import { because } from '../../domain/values/messages/schema-faults.ts';

const MAX_CHOSEN = 100;

/** A list's filter for certain records, so that a page of ids can be given its names by one request. */
export const chosen = (id: z.ZodString) =>
  z
    .string()
    .transform((text) => text.split(','))
    .pipe(z.array(id).max(MAX_CHOSEN, because('list.tooLong', { most: MAX_CHOSEN })))
    .optional()
    .describe('Only these, with commas between. Unknown ones are left out.');
