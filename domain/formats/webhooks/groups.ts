import { MAX_EVENT_POINTS } from './catalogue.ts';

/** Points with the same news, in groups small enough for one event each. */
export function groupsOf<Item>(items: readonly Item[], newsOf: (item: Item) => unknown): Item[][] {
  const groups = Map.groupBy(items, (item) => JSON.stringify(newsOf(item)));
  return [...groups.values()].flatMap((same) => [
    ...Map.groupBy(same, (_, index) => Math.floor(index / MAX_EVENT_POINTS)).values(),
  ]);
}
