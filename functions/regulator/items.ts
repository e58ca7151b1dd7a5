import * as z from 'zod';
import type { Format } from '../platform/http/sheets.ts';
import { Collection } from '../platform/table/collection.ts';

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

export interface Ask {
  report: string;
  query: Read['query'] & { format: Format };
}

/** A report that was too large or too slow for an answer, and that the builder is to make. */
export interface Waiting extends Ask {
  /** By real time. */
  askedAt: number;
}

/** The file's name, or why there cannot be one. */
export type Result = { file: string; isSmallJson?: boolean } | { tooLarge: string };
export type Built = Result & { builtAt: number };

/** The log's ids start with a time that counts down. This turns either into the other. */
export const reversed = (time: number) => Number.MAX_SAFE_INTEGER - time;

/** Newest first. */
export const reads = new Collection<Read>('exports', LOG).of('reads');
/** By ask. */
export const waiting = new Collection<Waiting>('exports', LOG).of('waiting');
/** The log's opening entry, in hex. It never changes, and no route shows it. */
export const pseudonymKey = new Collection<string>('exports', LOG).of('key').key('pseudonyms');

/** By ask. */
export const built = new Collection<Built>('exports', 'built');
/** How many invoices the stored digest has, so that a look with nothing to add need not fetch it. */
export const digestedKey = new Collection<number>('exports', 'digested').key('invoices');

export const DIGEST_JOB = { context: 'exports', name: 'invoice-digest' } as const;
/** By ask. */
export const REPORT_JOB = { context: 'exports', name: 'reports' } as const;
