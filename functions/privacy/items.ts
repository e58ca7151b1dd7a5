import type { Day } from '../../domain/values/time/days.ts';
import type { ErasureOrder } from '../../events/personal-data.ts';
import type { Write } from '../platform/table/collection.ts';
import { Collection, put } from '../platform/table/collection.ts';

/** The copy for staff has their own notes too. */
export type Reader = 'staff' | 'customer';

export interface CustomerExport {
  id: string;
  requestedOn: Day;
  files: { name: string; sizeBytes: number }[];
  /** The name of the last piece that is in a file. */
  cursor?: string;
  /** There once it is ready. */
  keptUntil?: Day;
}

export interface Erasure {
  requestedOn: Day;
  /** The latest that was given. */
  order: ErasureOrder;
}

export const customerExports = new Collection<CustomerExport>('exports', 'customer-export');
export const exportKey = (customerId: string, reader: Reader) => customerExports.key(customerId, reader);
export const exportFolder = (customerId: string, reader: Reader) => `customers/${customerId}/${reader}/`;

/** By customer. */
export const erasures = new Collection<Erasure>('exports', 'erasure');

/** By day: the erasures to look at again. Older data also lists exports here. */
export const followUps = new Collection<{ job: Reader | 'erasure'; customerId: string }>('exports', 'chore');
export const followUpOn = (day: Day, customerId: string): Write =>
  put(followUps.key(day, 'erasure', customerId), { job: 'erasure', customerId });

/** By the id of the export's item. */
export const EXPORT_JOB = { context: 'exports', name: 'customer-exports' } as const;
