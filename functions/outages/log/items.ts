import * as z from 'zod';
import type { ResolvedOutage } from '../../../domain/facts/outages/stages.ts';
import { understood } from '../../../domain/formats/tables/understood.ts';
import { Collection } from '../../platform/table/collection.ts';

export const logReport = z.object({
  id: z.string(),
  rows: z.int(),
  ignoredColumns: z.array(z.string()),
  warnings: z.array(z.string()).optional(),
  understood: understood.optional(),
  outages: z.array(
    z.object({
      id: z.string(),
      sheet: z.string().optional(),
      line: z.int(),
      action: z
        .enum(['recorded', 'amended', 'unchanged', 'skipped'])
        .describe('An outage that has been withdrawn is skipped'),
      points: z.int(),
    }),
  ),
});
export type LogReport = z.infer<typeof logReport>;

/** The log that has been accepted and is not yet all recorded. There is one at a time, so the later one wins. */
export interface PendingLog {
  id: string;
  /** Its outages are in `logOutages` under this name. */
  large: string;
  outagesDone: number;
  recordedBy?: string;
}

export const logs = new Collection<LogReport>('outages', 'log');
export const logOutages = new Collection<ResolvedOutage[]>('outages', 'log-outages');
export const pendingLogKey = new Collection<PendingLog>('outages', 'pending-log').key('log');

/** The id of the log accepted last. A log that another has overtaken since its check is checked again. */
export const lastLogKey = new Collection<string>('outages', 'last-log').key('log');
