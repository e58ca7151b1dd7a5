import * as z from 'zod';
import { PlainError } from '../../../domain/values/errors.ts';
import type { Storage } from '../scope.ts';
import type { Collection, Context, Stored, Write } from './collection.ts';
import { collection, inEveryContext, put, replace } from './collection.ts';
import { retryOnConflict } from './retry.ts';

export interface Step {
  /** They commit with the cursor, so there may be one fewer than a transaction holds. */
  writes?: readonly Write[];
  /** The cursor for the next step. The last step has none. */
  next?: string;
  /** The records that it went through. */
  count: number;
}

/** Fills collections from what a tenant stored before they were kept. To change an item's shape, give it a version. */
export interface Migration {
  /** Its progress is stored under this, so a new name runs it anew. */
  name: string;
  /** Whose keys it writes. */
  owner: Context;
  /** The table lets no one else read or write these until it is done. */
  fills: readonly Collection<unknown>[];
  /** Other contexts are right without it, and read on meanwhile. */
  blocksOnlyOwner?: boolean;
  /** False if a few reads show that it has nothing to do. */
  isNeeded?(storage: Storage): Promise<boolean>;
  /** It may be repeated, also by two runners at once. Only one of them gets its `writes` through. */
  step(storage: Storage, cursor: string | undefined): Promise<Step>;
}

export class MigrationPending extends PlainError {
  readonly migration: string;

  constructor({ name }: Migration) {
    super(`The tenant's data is being migrated (${name})`);
    this.migration = name;
  }
}

const progress = z.object({ isDone: z.boolean(), count: z.int(), cursor: z.string().optional() });
export type Progress = z.infer<typeof progress>;

/** By the migration's name. */
const progressOf = inEveryContext((owner) => collection(owner, 'migration', progress));
const progressKey = ({ owner, name }: Migration) => progressOf(owner).key(name);

/** The migrations that there were when the tenant was made. Tenancy cannot mark them in their owners' keys. */
const needlessKey = collection('tenancy', 'needless-migrations', z.array(z.string())).key('names');

export const withoutMigrating = ({ settings }: Storage): Write =>
  put(
    needlessKey,
    settings.migrations.map(({ name }) => name),
  );

async function storedProgress({ table }: Storage, migration: Migration) {
  const found = await table.getMany<unknown>([needlessKey, progressKey(migration)]);
  const [needless, stored] = found as [Stored<string[]>?, Stored<Progress>?];
  return {
    stored,
    now: stored?.data ?? { isDone: needless?.data.includes(migration.name) ?? false, count: 0 },
  };
}

const hasWork = async (storage: Storage, migration: Migration, { cursor }: Progress) =>
  cursor !== undefined || ((await migration.isNeeded?.(storage)) ?? true);

/** Only reads, so any context can ask. */
export async function findProgress(storage: Storage, migration: Migration): Promise<Progress> {
  const { now } = await storedProgress(storage, migration);
  return { ...now, isDone: now.isDone || !(await hasWork(storage, migration, now)) };
}

/** Takes one step, unless the migration is done. The table is its owner's, from `TenantTable.before`. */
export function advance(storage: Storage, migration: Migration): Promise<Progress> {
  return retryOnConflict(async () => {
    const { stored, now } = await storedProgress(storage, migration);
    if (now.isDone) return now;
    const step: Step = (await hasWork(storage, migration, now))
      ? await migration.step(storage, stored?.data.cursor)
      : { count: 0 };
    const after = { isDone: step.next === undefined, count: now.count + step.count, cursor: step.next };
    await storage.table.commit([...(step.writes ?? []), replace(progressKey(migration), stored, after)]);
    return after;
  });
}

/** Answers whether it is done. */
async function runWhile(storage: Storage, migration: Migration, goesOn: () => boolean): Promise<boolean> {
  while (!(await advance(storage, migration)).isDone) if (!goesOn()) return false;
  return true;
}

/** A third of the time that a request has. */
const INLINE_MS = 10_000;

/** Its owner runs it there and then. Another context may not write its keys, and can only wait. */
export async function requireDone(storage: Storage, migration: Migration): Promise<void> {
  const until = Date.now() + INLINE_MS;
  const isDone =
    migration.owner === storage.table.owner
      ? await runWhile(storage, migration, () => Date.now() < until)
      : migration.blocksOnlyOwner || (await findProgress(storage, migration)).isDone;
  if (!isDone) throw new MigrationPending(migration);
}
