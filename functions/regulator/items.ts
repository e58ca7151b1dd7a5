import * as z from 'zod';
import { wording } from '../../domain/values/messages/message.ts';
import { formatQuery } from '../platform/http/sheets.ts';
import { collection } from '../platform/table/collection.ts';

/** The partitions under this name are all that the routes' function may write, besides waking a job. */
export const LOG = 'log';

export const read = z
  .object({
    at: z.string(),
    keyId: z.string(),
    role: z.string(),
    name: z.string().optional().describe("The user's or the key's"),
    report: z.string(),
    query: z.record(z.string(), z.union([z.string(), z.int()])),
    outcome: z
      .enum(['answered', 'linked', 'waiting'])
      .describe('With the report, with a link to it, or with 202'),
  })
  .meta({ id: 'RegulatorRead' });
export type Read = z.infer<typeof read>;

/** A report that was too large or too slow for an answer, and that the builder is to make. `askedAt` is real time. */
const waitingAsk = z.object({
  report: z.string(),
  query: read.shape.query.and(z.object(formatQuery.shape)),
  askedAt: z.number(),
});
export type Waiting = z.infer<typeof waitingAsk>;
export type Ask = Omit<Waiting, 'askedAt'>;

/** The file's name, or why there cannot be one. */
const result = z.union([
  z.object({ file: z.string(), isSmallJson: z.boolean().optional() }),
  z.object({ tooLarge: wording }),
]);
export type Result = z.infer<typeof result>;

/** The log's ids start with a time that counts down. This turns either into the other. */
export const reversed = (time: number) => Number.MAX_SAFE_INTEGER - time;

/** Newest first. */
export const reads = collection('exports', LOG, read).of('reads');
/** By ask. */
export const waiting = collection('exports', LOG, waitingAsk).of('waiting');
/** The log's opening entry, in hex. It never changes, and no route shows it. */
export const pseudonymKey = collection('exports', LOG, z.string()).of('key').key('pseudonyms');

/** By ask. */
export const built = collection('exports', 'built', result.and(z.object({ builtAt: z.number() })));
/** How many invoices the stored digest has, so that a look with nothing to add need not fetch it. */
export const digestedKey = collection('exports', 'digested', z.int()).key('invoices');

export const DIGEST_JOB = { context: 'exports', name: 'invoice-digest' } as const;
/** By ask. */
export const REPORT_JOB = { context: 'exports', name: 'reports' } as const;
