import type { Change, Store, SubDb, WireItem } from './dynalite.ts';

/**
 * A view of the store that collects writes instead of making them. They then go to disk as one LevelDB batch, items
 * and index entries alike, which is all there or all absent after a crash. No journal or recovery is needed.
 */
export class Staging {
  readonly store: Store;
  /** The items that were put, as the table's stream would show them. */
  readonly putItems: WireItem[] = [];
  readonly changes: Change[] = [];

  constructor(real: Store) {
    this.store = {
      ...real,
      getItemDb: (table) => this.#staged(real.getItemDb(table), `item-${table}~`, this.putItems),
      getIndexDb: (type, table, index) =>
        this.#staged(
          real.getIndexDb(type, table, index),
          `index-${type.toLowerCase()}~${table}~${index}~`,
          [],
        ),
    };
  }

  /** Reads see the store as it was, which is enough: no request may touch an item twice. */
  #staged(real: SubDb, prefix: string, written: WireItem[]): SubDb {
    return {
      ...real,
      put: (key, value, done) => {
        this.changes.push({ type: 'put', key: prefix + key, value });
        written.push(value);
        done();
      },
      del: (key, done) => {
        this.changes.push({ type: 'del', key: prefix + key });
        done();
      },
    };
  }
}
