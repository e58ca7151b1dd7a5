import type { Card } from '../../../domain/facts/contracts/search.ts';
import {
  customerFiling,
  headwordsFor,
  piecesOf,
  pointFiling,
  scoreOf,
  squeezed,
} from '../../../domain/facts/contracts/search.ts';
import { unique } from '../../platform/batches.ts';
import type { Storage } from '../../platform/scope.ts';
import type { Collection } from '../../platform/table/collection.ts';
import { startingWith } from '../../platform/table/tenant-table.ts';
import { customers, points, references } from '../items.ts';
import { cards, filedUnder } from './cards.ts';

export const MAX_WORDS = 8;

/** How many cards are read under each word, round by round, until enough fit. */
const ROUNDS = [200, 800, 2000];

interface Wanted {
  q: string;
  kind?: Card['kind'];
  limit: number;
}

/** The records whose own key starts with a piece of the query. */
async function cardsByKey({ table }: Storage, piece: string, limit: number): Promise<Card[]> {
  if (!/^[\w.-]+$/.test(piece)) return [];
  const from = async <Data>(collection: Collection<Data>, start: string) =>
    (await table.page(collection, { ...startingWith(start), limit })).items;
  const spellings = unique([piece.toLowerCase(), piece.toUpperCase()]);
  const [byId, byEic, byReference] = await Promise.all([
    Promise.all(spellings.map((start) => from(customers, start))),
    /^\d\d/.test(piece) ? from(points, piece.toUpperCase()) : [],
    /^\d\d+$/.test(piece) ? from(references, piece) : [],
  ]);
  const holders = await table.findMany(
    customers,
    byReference.map(({ data }) => data.customerId),
  );
  return [
    ...byId.flat().map(({ data }) => customerFiling(data).card),
    ...byEic.map(({ data }) => pointFiling(data).card),
    // It may be a number that the customer had before.
    ...byReference.map(({ key, data }) => {
      const { card } = customerFiling(holders.get(data.customerId)!);
      return { ...card, words: [...card.words, key.id] };
    }),
  ];
}

/** The cards that fit every word, best first. It reads a bounded number, however many records there are. */
export async function findCards(storage: Storage, { q, kind, limit }: Wanted) {
  const pieces = unique(piecesOf(q));
  const words = pieces.map(squeezed);
  const hits = new Map<string, Card & { score: number }>();
  const sift = (found: Card[]) => {
    for (const card of found) {
      const score = card.kind === (kind ?? card.kind) ? scoreOf(card, words) : 0;
      if (score > 0) hits.set(`${card.kind} ${card.id}`, { ...card, score });
    }
  };
  sift((await Promise.all(pieces.map((piece) => cardsByKey(storage, piece, limit + 1)))).flat());

  let unread: { start: string; after?: string }[] = unique(words.flatMap(headwordsFor)).map((start) => ({
    start,
  }));
  for (const size of ROUNDS) {
    const pages = await Promise.all(
      unread.map(({ start, after }) =>
        storage.table.page(cards, { ...filedUnder(start), after, limit: size }),
      ),
    );
    for (const { items } of pages) sift(items.map(({ data }) => data));
    unread = unread.flatMap(({ start }, at) => (pages[at]!.next ? [{ start, after: pages[at]!.next }] : []));
    if (hits.size >= limit) break;
  }
  const best = [...hits.values()].toSorted((one, other) => other.score - one.score);
  return { cards: best.slice(0, limit), isCut: best.length > limit || unread.length > 0 };
}
