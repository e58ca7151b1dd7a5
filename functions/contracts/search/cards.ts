import { cardSchema } from '../../../domain/facts/contracts/search.ts';
import type { Filing } from '../../../domain/facts/contracts/search.ts';
import { isSame } from '../../platform/hash.ts';
import type { Write } from '../../platform/table/collection.ts';
import { collection, put, remove } from '../../platform/table/collection.ts';
import { startingWith } from '../../platform/table/tenant-table.ts';

/** By headword, kind and id: copies of each customer's and point's card. */
export const cards = collection('contracts', 'search', cardSchema);

// Ranges of keys hold only ASCII.
export const filedUnder = (start: string) => startingWith(encodeURIComponent(start));

export const cardKeysOf = ({ card, headwords }: Filing) =>
  headwords.map((word) => cards.key(encodeURIComponent(word), card.kind, card.id));

/** For the transaction that writes the record. */
export function cardWrites(before: Filing | undefined, after: Filing): Write[] {
  if (isSame(before, after)) return [];
  const keys = cardKeysOf(after);
  const gone = before ? cardKeysOf(before).filter((old) => !keys.some(({ id }) => id === old.id)) : [];
  return [...keys.map((key) => put(key, after.card)), ...gone.map(remove)];
}
