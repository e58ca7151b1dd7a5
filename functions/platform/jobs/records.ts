import * as z from 'zod';
import { message } from '../../../domain/values/messages/message.ts';
import type { Instant } from '../../../domain/values/time/days.ts';
import type { Collection, Context, Stored, Write } from '../table/collection.ts';
import { collection, inEveryContext, put } from '../table/collection.ts';
import type { TenantTable } from '../table/tenant-table.ts';
import type { JobName } from './job.ts';

const failure = z.object({
  /** Of the first and the latest in a row, in real time. */
  since: z.number(),
  at: z.number(),
  count: z.int(),
  error: z.string(),
  /** Of a refusal. */
  reason: message.optional(),
});
export type Failure = z.infer<typeof failure>;

/** One for each job, and one for each of its keys that has work left. */
const jobRecord = z.object({
  /** By the tenant's clock. The other times are real, as a sandbox's clock stands still. */
  dueAt: z.number().optional(),
  lookAt: z.number().optional(),
  ranAt: z.number().optional(),
  cursor: z.unknown().optional(),
  lease: z.object({ takenAt: z.number(), until: z.number() }).optional(),
  failure: failure.optional(),
  /** Kept after the job works again. */
  lastError: failure.optional(),
});
export type JobRecord = z.infer<typeof jobRecord>;

/** A wish that a job run. It is an item apart, so that making one needs no read and never conflicts with a step. */
const wakeItem = z.object({ name: z.string(), key: z.string(), at: z.number() });
export type Wake = z.infer<typeof wakeItem>;

/** Both are in one partition, with wakes last and by their time, so that one query reads all that can be due. */
const jobItems = inEveryContext((owner) => collection(owner, 'job', z.union([wakeItem, jobRecord])));
const itemsOf = <Data extends JobRecord | Wake>(context: Context) => jobItems(context) as Collection<Data>;
const wakesAt = (at: Instant) => `wake#${String(at).padStart(15, '0')}`;

export const recordKey = ({ context, name }: JobName, key = '') =>
  itemsOf<JobRecord>(context).key('record', name, key);

/** For the transaction that makes the work: the job runs at the first tick from `at` on, by default the next. */
export function wake({ context, name }: JobName, { key = '', at = 0 } = {}): Write {
  return put(itemsOf<Wake>(context).key(wakesAt(at), name, key), { name, key, at });
}

export interface Entry {
  key: string;
  record?: Stored<JobRecord>;
  wakes: Stored<Wake>[];
}

/** A job's own entry, and then those of its keys. */
export type Agenda = (name: string) => [Entry, ...Entry[]];

/** With the wakes up to a time, or with all. */
export async function agendaOf(table: TenantTable, context: Context, until?: Instant): Promise<Agenda> {
  const { items } = await table.page(itemsOf(context), { last: until === undefined ? '' : wakesAt(until) });
  const wakes = items.filter(({ key }) => key.id.startsWith('wake#')) as Stored<Wake>[];
  return (name) => {
    const prefix = recordKey({ context, name }).id;
    const records = new Map(
      items
        .filter(({ key }) => key.id.startsWith(prefix))
        .map((item) => [item.key.id.slice(prefix.length), item as Stored<JobRecord>]),
    );
    const woken = Map.groupBy(
      wakes.filter(({ data }) => data.name === name),
      ({ data }) => data.key,
    );
    const entryOf = (key: string) => ({ key, record: records.get(key), wakes: woken.get(key) ?? [] });
    const keys = [...new Set([...records.keys(), ...woken.keys()])].filter(Boolean);
    return [entryOf(''), ...keys.map(entryOf)];
  };
}

/** A wake asks for a new pass, so it waits for the end of one that is half done. */
export const isWoken = ({ record, wakes }: Entry) => wakes.length > 0 && record?.data.cursor === undefined;

/** A job with no record is due: it is new to this tenant, whose items may hold half-done work. */
export function isDue(entry: Entry, now: Instant): boolean {
  if (!entry.record) return entry.key === '' || isWoken(entry);
  const { dueAt = Infinity, lookAt = Infinity } = entry.record.data;
  return dueAt <= now || lookAt <= Date.now() || isWoken(entry);
}

export function earliest(...times: (Instant | undefined)[]): Instant | undefined {
  const known = times.filter((time) => time !== undefined);
  return known.length > 0 ? known.reduce((one, other) => Math.min(one, other)) : undefined;
}
