import * as z from 'zod';
import { line } from '../../../domain/values/fields.ts';
import { wording } from '../../../domain/values/messages/message.ts';
import { because } from '../../../domain/values/messages/schema-faults.ts';
import { change } from '../../../tenants/versions/changes.ts';

const fileName = z.string().regex(/^[^./\\\p{C}][^/\\\p{C}]{0,80}\.ya?ml$/iu, because('packFile.badName'));

const byFileName = <Text extends z.ZodType>(text: Text) =>
  z.record(fileName, text, {
    error: (issue) => (issue.code === 'invalid_key' ? issue.issues[0]?.message : undefined),
  });

export const packFiles = byFileName(z.string()).describe(
  "Each file's text by its name, as `jaotus pack bundle` prints",
);

export const versionNumber = z.coerce
  .number({ error: because('packVersion.notANumber') })
  .int()
  .min(1)
  .max(999_999);

export const uploadFields = z.strictObject({
  files: byFileName(z.string().nullable())
    .default({})
    .describe("Each file's text by its name; null takes one away"),
  basedOn: z
    .int()
    .min(1)
    .max(999_999)
    .optional()
    .describe('A version whose files are kept, but for those given'),
  note: line(500).optional(),
});

const faults = z.array(
  z.object({
    field: z.string().optional(),
    label: wording.optional().describe('The part of the pack, as people call it'),
    detail: wording,
  }),
);

export const versionView = z.object({
  version: z.int(),
  status: z.enum(['draft', 'in-force', 'replaced']),
  origin: z.enum(['shipped', 'uploaded']),
  createdAt: z.string(),
  note: z.string().optional(),
  inForceAt: z.string().optional(),
  reason: z.string().optional().describe('For its corrections'),
  changes: z
    .array(change.extend({ detail: wording }))
    .optional()
    .describe('From the version that it replaced, or for a draft the one in force'),
});

export const draftView = versionView.extend({
  obstacles: faults.optional().describe('What keeps a draft from being put in force today'),
  risks: faults.optional().describe('Of a draft. It is put in force despite them only with a reason.'),
  ownChanges: z
    .array(change)
    .optional()
    .describe('Of a draft that would undo a later version: its changes from the one that it was begun from'),
  warnings: faults,
});

const texts = z.record(z.string(), z.string());
export const sourcesView = z.object({
  files: texts,
  inherited: texts.describe('Of the packs that it extends'),
});
