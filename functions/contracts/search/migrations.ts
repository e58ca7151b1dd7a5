import type { Filing } from '../../../domain/facts/contracts/search.ts';
import { customerFiling, pointFiling } from '../../../domain/facts/contracts/search.ts';
import type { Storage } from '../../platform/scope.ts';
import type { Collection, Write } from '../../platform/table/collection.ts';
import { update } from '../../platform/table/collection.ts';
import { MAX_TRANSACTION_ITEMS } from '../../platform/table/layout.ts';
import type { Migration } from '../../platform/table/migration.ts';
import { areaSpellings, customers, points } from '../items.ts';
import { enterIds } from '../points/spellings.ts';
import { cardKeysOf, cardWrites, cards } from './cards.ts';

const PAGE = 100;

/** Files the records that lack their last card. New headwords come last in a filing, and need a new migration. */
function filing<Data extends object>(
  name: string,
  records: Collection<Data>,
  filingOf: (data: Data) => Filing,
): Migration {
  async function step({ table }: Storage, after: string | undefined) {
    const { items, next } = await table.page(records, { after, limit: PAGE });
    const filings = items.map(({ data }) => filingOf(data));
    const filed = await table.getMany(filings.map((one) => cardKeysOf(one).at(-1) ?? cards.key(one.card.id)));
    const writes: Write[] = [];
    for (const [at, record] of items.entries()) {
      if (filed[at] || 'restrictedOn' in record.data) continue;
      // The record is written back as it was, so that a change made meanwhile is not undone by older cards.
      const own = [update(record, record.data), ...cardWrites(undefined, filings[at]!)];
      if (writes.length + own.length >= MAX_TRANSACTION_ITEMS)
        return { writes, next: items[at - 1]!.key.id, count: at };
      writes.push(...own);
    }
    return { writes, next, count: items.length };
  }
  return { name, owner: 'contracts', fills: [cards], step };
}

export const customerCards = filing('customer-cards', customers, customerFiling);
export const pointCards = filing('point-cards', points, pointFiling);

/** Enters the feeders and substations that were stored as ids. Until then each is found by its exact spelling. */
export const spellingsOfIds: Migration = {
  name: 'area-spellings',
  owner: 'contracts',
  fills: [areaSpellings],
  blocksOnlyOwner: true,
  async step(storage, after) {
    const { items, next } = await storage.table.page(points, { after, limit: 10 * PAGE });
    await enterIds(storage, items);
    return { next, count: items.length };
  },
};
