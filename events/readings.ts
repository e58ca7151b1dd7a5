import * as z from 'zod';
import { readingFields } from '../domain/facts/readings/reading.ts';
import { defineEvent } from './event.ts';

/** Without `fromDay`, the change bears on all time. */
export const readingsChanged = defineEvent(
  'readings.changed',
  1,
  z.object({ eic: z.string(), fromDay: z.string().optional() }),
);

/** Readings that came in through another context, which cannot store them. A day that has a reading keeps it. */
export const readingsReported = defineEvent(
  'readings.reported',
  1,
  z.object({ readings: z.array(readingFields.extend({ eic: z.string() })).max(500) }),
);

export const gasQualityChanged = defineEvent('gas-quality.changed', 1, z.object({ month: z.string() }));
