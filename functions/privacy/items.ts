import * as z from 'zod';
import { day } from '../../domain/values/fields.ts';
import type { Day } from '../../domain/values/time/days.ts';
import { erasureOrdered } from '../../events/personal-data.ts';
import type { Write } from '../platform/table/collection.ts';
import { collection, put } from '../platform/table/collection.ts';

/** The copy for staff has their own notes too. */
const readers = z.enum(['staff', 'customer']);
export type Reader = z.infer<typeof readers>;

const customerExport = z.object({
  id: z.string(),
  requestedOn: day,
  files: z.array(z.object({ name: z.string(), sizeBytes: z.int() })),
  /** The name of the last piece that is in a file. */
  cursor: z.string().optional(),
  /** There once it is ready. */
  keptUntil: day.optional(),
});
export type CustomerExport = z.infer<typeof customerExport>;

export const customerExports = collection('exports', 'customer-export', customerExport);
export const exportKey = (customerId: string, reader: Reader) => customerExports.key(customerId, reader);
export const exportFolder = (customerId: string, reader: Reader) => `customers/${customerId}/${reader}/`;

/** By customer, with the latest order that was given. */
export const erasures = collection(
  'exports',
  'erasure',
  z.object({ requestedOn: day, order: erasureOrdered.schema }),
);

/** By day: the erasures to look at again. Older data also lists exports here. */
export const followUps = collection(
  'exports',
  'chore',
  z.object({ job: z.enum([...readers.options, 'erasure']), customerId: z.string() }),
);
export const followUpOn = (dueOn: Day, customerId: string): Write =>
  put(followUps.key(dueOn, 'erasure', customerId), { job: 'erasure', customerId });

/** By the id of the export's item. */
export const EXPORT_JOB = { context: 'exports', name: 'customer-exports' } as const;
