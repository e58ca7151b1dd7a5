import { Collection } from '../../platform/table/collection.ts';

export interface PrintFile {
  /** In the bucket. */
  name: string;
  documents: number;
  pages: number;
}

/** A document in a file, with the address that it was given. */
export interface Printed {
  id: string;
  to: string;
}

export interface PrintBatch {
  id: string;
  status: 'running' | 'done';
  madeAt: string;
  duplex: boolean;
  files: PrintFile[];
  /** The last entry of the queue that has been dealt with. */
  cursor?: string;
  /** Those in the last file, until each is recorded as sent. */
  unrecorded?: Printed[];
  /** Its files were removed, as they had a letter to a customer who was erased. */
  erasedOn?: string;
}

/** By notification, with its id: those that wait for a print batch. */
export const printQueue = new Collection<string>('notifications', 'print-queue');

export const printBatches = new Collection<PrintBatch>('notifications', 'print-batch');

/** The id of the latest batch, which is the only one that can be running. */
export const latestBatchKey = new Collection<string>('notifications', 'latest-print-batch').key('id');

export const PRINT_JOB = { context: 'notifications', name: 'printing' } as const;
