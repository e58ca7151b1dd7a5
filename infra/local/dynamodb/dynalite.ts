import { createRequire } from 'node:module';
import { memoized } from '../../../domain/values/cache.ts';
import { AwsError } from '../aws-json.ts';

/** dynalite's engine, without its HTTP server. These are its inner modules, so its version is pinned. */
const require = createRequire(import.meta.url);

export type WireItem = Record<string, Record<string, unknown>>;
export type Callback<Value = void> = (error?: unknown, value?: Value) => void;

export interface SubDb {
  lock: unknown;
  get(key: string, done: Callback<WireItem>): void;
  put(key: string, value: WireItem, done: Callback): void;
  del(key: string, done: Callback): void;
}

export type Change = { type: 'put'; key: string; value: WireItem } | { type: 'del'; key: string };

interface LevelIterator {
  nextv(count: number): Promise<WireItem[]>;
  close(): Promise<void>;
}

interface Table {
  TableStatus: string;
}

export interface Store {
  db: {
    open(): Promise<void>;
    close(): Promise<void>;
    get(key: string): Promise<WireItem | undefined>;
    values(range: unknown): object;
    /** The `level` method beneath dynalite's wrapper of it, which drops the options. */
    constructor: { prototype: { batch(changes: Change[], options: { sync: boolean }): Promise<void> } };
  };
  getTable(name: string, ...optionsAndCallback: unknown[]): void;
  getItemDb(table: string): SubDb;
  getIndexDb(type: string, table: string, index: string): SubDb;
}

interface Validation {
  types: unknown;
  custom: unknown;
}

const engine = require('dynalite/db') as {
  create(options: { path: string; createTableMs: number }): Store;
  itemSize(item: WireItem): number;
};
const validations = require('dynalite/validations') as {
  checkTypes(input: unknown, types: unknown): unknown;
  checkValidations(input: unknown, types: unknown, custom: unknown, store: Store): void;
};

const operationNamed = memoized((operation: string) => {
  const file = operation.charAt(0).toLowerCase() + operation.slice(1);
  return {
    validation: require(`dynalite/validations/${file}`) as Validation,
    action: require(`dynalite/actions/${file}`) as (
      store: Store,
      input: unknown,
      done: Callback<unknown>,
    ) => void,
  };
});

export const itemSize = (item: WireItem) => engine.itemSize(item);

export async function openStore(path: string): Promise<Store> {
  const store = engine.create({ path, createTableMs: 0 });
  await store.db.open();
  // A read from LevelDB's cache takes less time than handing it to another thread.
  const level = store.db as unknown as Record<'_get' | '_getSync', (...args: unknown[]) => unknown>;
  level._get = async (...args) => level._getSync(...args);
  rememberTables(store);
  closeIterators(store);
  return store;
}

export const isLocked = (error: unknown) =>
  (error as { cause?: { code?: string } }).cause?.code === 'LEVEL_LOCKED';

/** Throws if another process has the store open. LevelDB takes its lock, and then refuses before it has read anything. */
export async function checkUnlocked(path: string): Promise<void> {
  const { Level } = createRequire(require.resolve('dynalite'))('level') as {
    Level: new (path: string, options: object) => Store['db'];
  };
  const db = new Level(path, { errorIfExists: true, createIfMissing: false });
  await db.open().catch((error: unknown) => {
    if (isLocked(error)) throw error;
  });
}

/** All there or all absent after a crash, and on disk when it answers. */
export const writeBatch = ({ db }: Store, changes: Change[]) =>
  db.constructor.prototype.batch.call(db, changes, { sync: true });

/** LevelDB's binding sets room aside for this many values, and keeps it until the closed iterator is garbage collected. */
const VALUES_A_READ = 32;

/** dynalite ends a query or a scan with `return()` if the iterator has one. LevelDB's have `close()`, and stay until then. */
function closeIterators({ db }: Store): void {
  const open = db.values.bind(db) as (range: unknown) => LevelIterator;
  async function* valuesIn(range: unknown) {
    const iterator = open(range);
    try {
      for (let values; (values = await iterator.nextv(VALUES_A_READ)).length > 0;) yield* values;
    } finally {
      await iterator.close();
    }
  }
  db.values = (range) => {
    const values = valuesIn(range);
    return { next: async () => (await values.next()).value, return: () => values.return() };
  };
}

/** Otherwise each item of a request reads and parses its table's description. No operation here changes an active table. */
function rememberTables(store: Store): void {
  const read = store.getTable.bind(store);
  const active = new Map<string, Table>();
  store.getTable = (name, ...rest) => {
    const done = rest.at(-1) as Callback<Table>;
    if (rest.length > 1) return read(name, ...rest);
    if (active.has(name)) return queueMicrotask(() => done(null, active.get(name)));
    return read(name, (error: unknown, table?: Table) => {
      if (table?.TableStatus === 'ACTIVE') active.set(name, table);
      done(error, table);
    });
  };
}

export async function runOperation(store: Store, operation: string, input: unknown): Promise<unknown> {
  const { validation, action } = operationNamed(operation);
  try {
    const typed = validations.checkTypes(input, validation.types);
    validations.checkValidations(typed, validation.types, validation.custom, store);
    return await new Promise((resolve, reject) => {
      action(store, typed, (error, output) => (error ? reject(error) : resolve(output)));
    });
  } catch (error) {
    const { body } = error as { body?: { __type: string; message?: string } };
    throw body ? new AwsError(body.__type.replace(/.*#/, ''), body.message ?? '') : error;
  }
}
