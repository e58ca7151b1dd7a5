import type { Change, Store, SubDb, WireItem } from './dynalite.ts';

/**
 * A view of the store that collects writes instead of making them. They then go to disk as one LevelDB batch, items
 * and index entries alike, which is all there or all absent after a crash. No journal or recovery is needed.
 */
export function stagingOf(real: Store) {
  const changes: Change[] = [];
  /** The items that were put, as the table's stream would show them. */
  const putItems: WireItem[] = [];

  /** Reads see the store as it was, which is enough: no request may touch an item twice. */
  const staged = (part: SubDb, prefix: string, written: WireItem[] = []): SubDb => ({
    ...part,
    put(key, value, done) {
      changes.push({ type: 'put', key: prefix + key, value });
      written.push(value);
      done();
    },
    del(key, done) {
      changes.push({ type: 'del', key: prefix + key });
      done();
    },
  });
  const store: Store = {
    ...real,
    getItemDb: (table) => staged(real.getItemDb(table), `item-${table}~`, putItems),
    getIndexDb: (type, table, index) =>
      staged(real.getIndexDb(type, table, index), `index-${type.toLowerCase()}~${table}~${index}~`),
  };
  return { store, changes, putItems };
}
