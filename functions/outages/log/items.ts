import * as z from 'zod';
import { resolvedOutage } from '../../../domain/facts/outages/stages.ts';
import { logChange } from '../../../domain/formats/outage-logs/changes.ts';
import { understood } from '../../../domain/formats/tables/understood.ts';
import { wording } from '../../../domain/values/messages/message.ts';
import { collection } from '../../platform/table/collection.ts';

const decision = z.enum(['keep', 'replace', 'separate']);
export type Decision = z.infer<typeof decision>;

export const decisionsParameter = z
  .string()
  .transform((text) => text.split(',').map((one) => one.split(':')))
  .pipe(z.array(z.tuple([z.string(), decision])).max(1000))
  .optional()
  .describe(
    'Such as `7:replace,8:separate`, by the ids of the answer. Where log and record disagree, ' +
      '`keep` leaves the record, `replace` takes the log, and `separate` records one with a `sameAs` beside that.',
  );

export const logReport = z.object({
  id: z.string(),
  rows: z.int(),
  ignoredColumns: z.array(z.string()),
  warnings: z.array(wording).optional(),
  understood: understood.optional(),
  outages: z.array(
    z.object({
      id: z.string(),
      sheet: z.string().optional(),
      line: z.int(),
      action: z
        .enum(['recorded', 'amended', 'unchanged', 'skipped'])
        .describe(
          'An outage that has been withdrawn is skipped, and so is one that differs from its `sameAs`',
        ),
      points: z.int(),
      sameAs: z.string().optional().describe('The id under which it seems to be recorded already'),
      keepsCorrection: z.boolean().optional().describe('It has values that were corrected by hand since'),
      changes: z.array(logChange).optional().describe('Only in a dry run'),
    }),
  ),
});
export type LogReport = z.infer<typeof logReport>;

/** The log that has been accepted and is not yet all recorded. There is one at a time, so the later one wins. */
const pendingLog = z.object({
  id: z.string(),
  /** Its outages are in `logOutages` under this name. */
  large: z.string(),
  outagesDone: z.int(),
  recordedBy: z.string().optional(),
});

export const logs = collection('outages', 'log', logReport);
export const logOutages = collection('outages', 'log-outages', z.array(resolvedOutage));
export const pendingLogKey = collection('outages', 'pending-log', pendingLog).key('log');

/** The id of the log accepted last. A log that another has overtaken since its check is checked again. */
export const lastLogKey = collection('outages', 'last-log', z.string()).key('log');
