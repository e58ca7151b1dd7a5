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

export interface Chore {
  job: Reader | 'erasure';
  customerId: string;
}

const customerExports = new Collection<CustomerExport>('exports', 'customer-export');
export const exportKey = (customerId: string, reader: Reader) => customerExports.key(customerId, reader);
export const exportFolder = (customerId: string, reader: Reader) => `customers/${customerId}/${reader}/`;

/** By customer. */
export const erasures = new Collection<Erasure>('exports', 'erasure');

/** By the day on which each is due, so that an idle tick reads nothing. */
export const chores = new Collection<Chore>('exports', 'chore');
export const choreOn = (day: Day, chore: Chore): Write =>
  put(chores.key(day, chore.job, chore.customerId), chore);
