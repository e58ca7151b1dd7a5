import * as z from 'zod';
import { sheetSchema } from '../../../domain/formats/data-migration/faults.ts';
import { collection } from '../../platform/table/collection.ts';
import { dataMigrationView } from './views.ts';

const dataMigration = z.object({
  view: dataMigrationView,
  /** The folder of its checked rows, which is removed once they are saved. */
  plan: z.string(),
  /** For telling where a skipped row's fault is. */
  sheets: z.array(sheetSchema),
});
export type DataMigration = z.infer<typeof dataMigration>;

export const dataMigrations = collection('contracts', 'move', dataMigration);

/** The data migration being saved, or null. One at a time, since each was checked without the other's rows. */
export const currentMigrationKey = collection('contracts', 'current-move', z.string().nullable()).key(
  'current',
);

/** By id: the real time until which a part, or a check's result, is kept. */
export const heldFiles = collection('contracts', 'move-part', z.number());

export const ROWS_A_PLAN_FILE = 1000;
export const planFileName = (plan: string, row: number) =>
  `${plan}${Math.floor(row / ROWS_A_PLAN_FILE)}.json`;
