import type { Filing } from '../../../domain/contracts/search.ts';
import { customerFiling, pointFiling } from '../../../domain/contracts/search.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Stored, Write } from '../../platform/table/collection.ts';
import { Collection, replace, update } from '../../platform/table/collection.ts';
import { MAX_TRANSACTION_ITEMS } from '../../platform/table/layout.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { customers, points } from '../items.ts';
import { enterIds } from '../spellings.ts';
import { cardKeysOf, cardWrites, cards } from './cards.ts';

/** By collection: the last record that has been looked at, or null once all have. */
const cursors = new Collection<string | null>('contracts', 'search-backfill');

const PAGE = 100;

/** It goes up when records get new headwords, which come last in a filing, so that all are looked at again. */
const EDITION = '2';

/** Commits one transaction's worth of cards with the cursor. Answers whether any records are left. */
async function step<Data extends object>(
  { table }: Scope,
  records: Collection<Data>,
  filingOf: (data: Data) => Filing,
) {
  const key = cursors.key(records.name, EDITION);
  const cursor = await table.get(key);
  if (cursor?.data === null) return false;
  const page = await table.page(records, { after: cursor?.data, limit: PAGE });
  const filings = page.items.map(({ data }) => filingOf(data));
  const filed = await table.getMany(
    filings.map((filing) => cardKeysOf(filing).at(-1) ?? cards.key(filing.card.id)),
  );

  // The record is written back as it was, so that a change made meanwhile is not undone by older cards.
  const writesFor = (record: Stored<Data>, at: number) =>
    filed[at] || 'restrictedOn' in record.data
      ? []
      : [update(record, record.data), ...cardWrites(undefined, filings[at]!)];
  const writes: Write[] = [];
  let after = page.next ?? null;
  for (const [at, own] of page.items.map(writesFor).entries()) {
    if (writes.length + own.length >= MAX_TRANSACTION_ITEMS) {
      after = page.items[at - 1]!.key.id;
      break;
    }
    writes.push(...own);
  }
  await table.commit([...writes, replace(key, cursor, after)]);
  return after !== null;
}

async function spellingsStep(scope: Scope) {
  const key = cursors.key('spellings');
  const cursor = await scope.table.get(key);
  if (cursor?.data === null) return false;
  const { items, next = null } = await scope.table.page(points, { after: cursor?.data, limit: 10 * PAGE });
  await enterIds(scope, items);
  await scope.table.commit([replace(key, cursor, next)]);
  return next !== null;
}

/** Files the records that were stored without cards or spellings. It goes through a tenant once, over as many ticks as it takes. */
export async function backfillCards(scope: Scope): Promise<void> {
  for (const next of [
    () => spellingsStep(scope),
    () => step(scope, customers, customerFiling),
    () => step(scope, points, pointFiling),
  ]) {
    let goesOn = true;
    while (goesOn && scope.hasTime()) goesOn = await retryOnConflict(next);
  }
}
