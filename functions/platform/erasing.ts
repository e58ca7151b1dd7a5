import pMap from 'p-map';
import { CONCURRENCY, batchesOf } from './batches.ts';
import { isSame } from './hash.ts';
import type { Storage } from './scope.ts';
import type { Collection, Key, Stored, Write } from './table/collection.ts';
import { remove, update } from './table/collection.ts';
import { MAX_TRANSACTION_ITEMS } from './table/layout.ts';
import { retryOnConflict } from './table/retry.ts';

/** Goes through a whole collection, and holds only what it finds. For what is too rare to be worth an index. */
export async function itemsWhere<Data>(
  { table }: Storage,
  collection: Collection<Data>,
  isWanted: (data: Data) => boolean,
): Promise<Stored<Data>[]> {
  const found: Stored<Data>[] = [];
  for await (const item of table.items(collection)) if (isWanted(item.data)) found.push(item);
  return found;
}

export const dataIn = <Data>(items: readonly (Stored<Data> | undefined)[]) =>
  items.flatMap((item) => (item ? [item.data] : []));

/** Changes each item that is there, unless it is so already. `alongside` gives what must change with it. */
export async function rewrite<Data>(
  { table }: Storage,
  items: readonly { key: Key<Data> }[],
  change: (data: Data) => NoInfer<Data>,
  alongside?: (before: Data, after: Data) => Write[] | Promise<Write[]>,
): Promise<void> {
  const rewriteOne = async (key: Key<Data>) => {
    const stored = await table.get(key);
    if (!stored) return;
    const after = change(stored.data);
    if (isSame(after, stored.data)) return;
    await table.commit([update(stored, after), ...((await alongside?.(stored.data, after)) ?? [])]);
  };
  await pMap(items, ({ key }) => retryOnConflict(() => rewriteOne(key)), CONCURRENCY);
}

export async function removeAll(
  { table }: Storage,
  items: readonly ({ key: Key<unknown> } | undefined)[],
): Promise<void> {
  const removals = items.flatMap((item) => (item ? [remove(item.key)] : []));
  for (const batch of batchesOf(removals, MAX_TRANSACTION_ITEMS)) await table.commitRetrying(batch);
}
