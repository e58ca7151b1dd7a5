import * as z from 'zod';
import { collection } from '../../platform/table/collection.ts';

/** A document in a file, with the address that it was given. */
const printed = z.object({ id: z.string(), to: z.string() });
export type Printed = z.infer<typeof printed>;

const printBatch = z.object({
  id: z.string(),
  status: z.enum(['running', 'done']),
  madeAt: z.string(),
  duplex: z.boolean(),
  /** Each with its name in the bucket. */
  files: z.array(z.object({ name: z.string(), documents: z.int(), pages: z.int() })),
  /** The last entry of the queue that has been dealt with. */
  cursor: z.string().optional(),
  /** Those in the last file, until each is recorded as sent. */
  unrecorded: z.array(printed).optional(),
  /** Its files were removed, as they had a letter to a customer who was erased. */
  erasedOn: z.string().optional(),
});
export type PrintBatch = z.infer<typeof printBatch>;

/** By notification, with its id: those that wait for a print batch. */
export const printQueue = collection('notifications', 'print-queue', z.string());

export const printBatches = collection('notifications', 'print-batch', printBatch);

/** The id of the latest batch, which is the only one that can be running. */
export const latestBatchKey = collection('notifications', 'latest-print-batch', z.string()).key('id');

export const PRINT_JOB = { context: 'notifications', name: 'printing' } as const;
