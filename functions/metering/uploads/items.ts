import type { FileTotals } from '../../../domain/formats/meter-files/understood.ts';
import type { Understood } from '../../../domain/formats/tables/understood.ts';
import type { Fault } from '../../../domain/values/errors.ts';
import type { Instant } from '../../../domain/values/time/days.ts';
import { DAY_MS } from '../../../domain/values/time/days.ts';
import { Collection } from '../../platform/table/collection.ts';
import type { ImportOptions } from '../import-file.ts';

export const UPLOAD_LIMITS = { bytes: 2 * 2 ** 30, open: 50, idleMs: DAY_MS };
/** An upload whose working files are of another is read anew from its parts. */
export const WORK_FORMAT = 2;
export const PART_BYTES = 8 * 2 ** 20;

/** The step to do next. The file is sorted by point, then checked point by point, and only then stored. */
export interface Step {
  phase: 'sort' | 'check' | 'store';
  index: number;
  count: number;
}

export interface Upload {
  id: string;
  createdAt: string;
  sizeBytes: number;
  options: ImportOptions;
  status: 'uploading' | 'reading' | 'imported' | 'refused';
  /** By real time. Each step puts it off. */
  expiresAt: Instant;
  /** What was there at completion, so that every worker judges the same bytes at the same time. */
  completed?: { at: Instant; etags: string[] };
  step?: Step;
  /** Known once the file is sorted. */
  found?: { importId: string; rows: number; pointCount: number; warnings: string[] };
  /** Grows as the file is checked. */
  read?: { understood: Understood; totals: FileTotals; faults: Fault[] };
  /** Of the working files that its steps so far have left. */
  workFormat?: number;
  refusal?: Fault;
  /** All that were found, of which `refusal` is the first. */
  errors?: Fault[];
  result?: { importId: string; repeated: boolean };
}

export const uploads = new Collection<Upload>('metering', 'upload');

/** The ids of those that the job has to look at: to go on with, to expire or to clear up after. */
export const openUploads = new Collection<string>('metering', 'open-upload');

export const folderOf = (uploadId: string) => `uploads/${uploadId}/`;

export function partsOf({ id, sizeBytes }: Pick<Upload, 'id' | 'sizeBytes'>) {
  return Array.from({ length: Math.ceil(sizeBytes / PART_BYTES) }, (_, index) => ({
    name: `${folderOf(id)}parts/${index + 1}`,
    number: index + 1,
    offset: index * PART_BYTES,
    sizeBytes: Math.min(PART_BYTES, sizeBytes - index * PART_BYTES),
  }));
}
