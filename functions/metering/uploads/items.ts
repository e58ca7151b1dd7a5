import * as z from 'zod';
import type { FileTotals } from '../../../domain/formats/meter-files/understood.ts';
import type { Understood } from '../../../domain/formats/tables/understood.ts';
import type { Fault } from '../../../domain/values/errors.ts';
import { wording } from '../../../domain/values/messages/message.ts';
import { DAY_MS } from '../../../domain/values/time/days.ts';
import { collection } from '../../platform/table/collection.ts';
import type { ImportOptions } from '../imports/import-file.ts';

export const UPLOAD_LIMITS = { bytes: 2 * 2 ** 30, open: 50, idleMs: DAY_MS };
/** An upload whose working files are of another is read anew from its parts. */
export const WORK_FORMAT = 2;
export const PART_BYTES = 8 * 2 ** 20;

/** The step to do next. The file is sorted by point, then checked point by point, and only then stored. */
const step = z.object({ phase: z.enum(['sort', 'check', 'store']), index: z.int(), count: z.int() });

export const fault = z.object({
  sheet: z.string().optional(),
  line: z.int().optional(),
  field: z.string().optional(),
  label: wording.optional().describe("The name of the line's column"),
  detail: wording,
});

const upload = z.object({
  id: z.string(),
  createdAt: z.string(),
  sizeBytes: z.int(),
  options: z.toZod<ImportOptions>()(
    z.object({
      fixedOffsetMs: z.number().optional(),
      meteringPoint: z.string().optional(),
      columns: z.array(z.string()).optional(),
      again: z.boolean().optional(),
      fileName: z.string().optional(),
    }),
  ),
  status: z.enum(['uploading', 'reading', 'imported', 'refused']),
  /** By real time. Each step puts it off. */
  expiresAt: z.number(),
  /** What was there at completion, so that every worker judges the same bytes at the same time. */
  completed: z.object({ at: z.number(), etags: z.array(z.string()) }).optional(),
  step: step.optional(),
  /** Known once the file is sorted. */
  found: z
    .object({ importId: z.string(), rows: z.int(), pointCount: z.int(), warnings: z.array(wording) })
    .optional(),
  /** Grows as the file is checked. Its shape goes by `workFormat`. */
  read: z.custom<{ understood: Understood; totals: FileTotals; faults: Fault[] }>().optional(),
  /** Of the working files that its steps so far have left. */
  workFormat: z.int().optional(),
  refusal: fault.optional(),
  /** All that were found, of which `refusal` is the first. */
  errors: z.array(fault).optional(),
  result: z.object({ importId: z.string(), repeated: z.boolean() }).optional(),
});
export type Upload = z.infer<typeof upload>;

export const uploads = collection('metering', 'upload', upload);

/** The ids of those that the job has to look at: to go on with, to expire or to clear up after. */
export const openUploads = collection('metering', 'open-upload', z.string());

export const folderOf = (uploadId: string) => `uploads/${uploadId}/`;

export function partsOf({ id, sizeBytes }: Pick<Upload, 'id' | 'sizeBytes'>) {
  return Array.from({ length: Math.ceil(sizeBytes / PART_BYTES) }, (_, index) => ({
    name: `${folderOf(id)}parts/${index + 1}`,
    number: index + 1,
    offset: index * PART_BYTES,
    sizeBytes: Math.min(PART_BYTES, sizeBytes - index * PART_BYTES),
  }));
}
