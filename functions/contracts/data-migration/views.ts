import * as z from 'zod';
import { PARTS } from '../../../domain/formats/data-migration/columns.ts';
import { cellFault } from '../../../domain/formats/data-migration/faults.ts';
import { MAX_FILE_MB } from '../../../domain/formats/data-migration/rows.ts';
import { columnList } from '../../../domain/formats/tables/kinds.ts';
import { understood } from '../../../domain/formats/tables/understood.ts';
import { id } from '../../../domain/values/fields.ts';
import { wording } from '../../../domain/values/messages/message.ts';
import { because } from '../../../domain/values/messages/schema-faults.ts';
import { MAX_FILE_BYTES } from '../../platform/http/request.ts';

const counts = z
  .partialRecord(z.enum(PARTS), z.object({ new: z.int(), known: z.int() }))
  .describe(
    'The records in the file, as the check found them. A known one is recorded already, and stays as it is.',
  );
export type Counts = z.infer<typeof counts>;

const warnings = {
  warningCount: z.int().optional(),
  warnings: z
    .array(cellFault)
    .optional()
    .describe('The first 100 cells that look wrong, and are taken all the same'),
  remarks: z
    .array(wording)
    .optional()
    .describe('On sheets that are not read, or are read by the headings of another'),
};

export const report = z.object({
  rows: z.int(),
  counts,
  errorCount: z.int(),
  errors: z.array(cellFault),
  ...warnings,
  understood: understood.optional(),
});
export type Report = z.infer<typeof report>;

export const dataMigrationView = z
  .object({
    id: z.string(),
    acceptedAt: z.string(),
    status: z.enum(['saving', 'done']),
    rows: z.int(),
    rowsDone: z.int(),
    counts,
    skippedRows: z.int().describe('Rows that no longer fitted, as the records were changed after the check'),
    errors: z.array(cellFault).describe('Why the first of those were skipped'),
  })
  .meta({ id: 'Move' });
export type DataMigrationView = z.infer<typeof dataMigrationView>;

export const acceptedView = dataMigrationView.extend({
  repeated: z.boolean().describe('The file was here already; nothing changed'),
  ...warnings,
});

const MAX_PARTS = (MAX_FILE_MB * 2 ** 20) / MAX_FILE_BYTES;
export const partIds = z
  .array(id)
  .min(1)
  .max(MAX_PARTS, because('list.tooLong', { most: MAX_PARTS }));

export const checkRequest = z.strictObject({
  parts: partIds.describe('In order'),
  columns: columnList.optional(),
  save: z
    .boolean()
    .default(false)
    .describe('Moves the file in if it has no errors. Otherwise this is a dry run.'),
});

export const checkView = z.object({
  id: z.string(),
  status: z.enum(['checking', 'done']),
  ...checkRequest.shape,
  report: report.optional().describe('Of a dry run, or of a file with errors'),
  move: acceptedView.optional(),
  refusal: wording.optional().describe('Why the file could not be checked or taken'),
});
export type Check = z.infer<typeof checkView>;
