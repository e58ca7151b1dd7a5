import type { Storage } from '../platform/scope.ts';
import type { Collection } from '../platform/table/collection.ts';
import { replace } from '../platform/table/collection.ts';
import { lastNumbers } from './items.ts';

/** A longer one is a registry code or the like, and no place in a series. */
const PLAIN = /^\d{1,7}$/;
const TRIED_AT_ONCE = 100;

async function highestIn({ table }: Storage, records: Collection<unknown>): Promise<number> {
  const { items } = await table.page(records, { first: '0', last: '9' });
  return items.reduce((most, { key }) => (PLAIN.test(key.id) ? Math.max(most, Number(key.id)) : most), 0);
}

/** For a staged table, so that the number is taken only with its record, and by only one of two who ask at once. */
export async function nextNumber(staged: Storage, records: Collection<unknown>): Promise<string> {
  const { table } = staged;
  const key = lastNumbers.key(records.name);
  const stored = await table.get(key);
  for (let last = stored?.data ?? (await highestIn(staged, records)); ; last += TRIED_AT_ONCE) {
    const tried = Array.from({ length: TRIED_AT_ONCE }, (_, index) => String(last + index + 1));
    const taken = await table.findMany(records, tried);
    const free = tried.find((number) => !taken.has(number));
    if (!free) continue;
    await table.commit([replace(key, stored, Number(free))]);
    return free;
  }
}
