import type { NewEvent } from '../../../events/event.ts';
import type { Storage } from '../scope.ts';
import type { Collection, Key, Stored, Write } from './collection.ts';
import { nameOf, nameOfPartition } from './collection.ts';
import { WriteConflict } from './retry.ts';
import { TenantTable } from './tenant-table.ts';

interface Staged {
  write: Write;
  stored?: Stored<unknown>;
}

/**
 * A table that keeps its commits in memory, and shows them to reads by key. The API's save functions run on it
 * unchanged: for a dry run, or to gather many rows into one transaction.
 */
export class StagedTable extends TenantTable {
  readonly events: NewEvent[] = [];
  readonly #read = new Map<string, Stored<unknown> | undefined>();
  readonly #wholePartitions = new Set<string>();
  readonly #staged = new Map<string, Staged>();
  readonly #undo: (() => void)[] = [];

  constructor({ settings, table }: Storage) {
    super(settings, table.tenantId, table.owner);
  }

  /** One write for each item, conditional on what the real table held. */
  get writes(): Write[] {
    return Array.from(this.#staged.values(), ({ write }) => write);
  }

  get size(): number {
    return this.#staged.size + this.events.length;
  }

  /** Answers with a function that takes back all that is committed from now on. */
  checkpoint(): () => void {
    const [steps, events] = [this.#undo.length, this.events.length];
    return () => {
      for (const undo of this.#undo.splice(steps).toReversed()) undo();
      this.events.length = events;
    };
  }

  /** Reads a whole collection, which costs less than asking for thousands of its keys. */
  async load(collection: Collection<unknown>): Promise<void> {
    for (const stored of (await this.page(collection)).items) this.#read.set(nameOf(stored.key), stored);
    this.#wholePartitions.add(nameOfPartition(collection));
  }

  override async get<Data>(key: Key<Data>): Promise<Stored<Data> | undefined> {
    if (!this.#knows(key)) this.#read.set(nameOf(key), await super.get(key));
    return this.#current(key);
  }

  override async getMany<Data>(keys: readonly Key<Data>[]): Promise<(Stored<Data> | undefined)[]> {
    const unknown = keys.filter((key) => !this.#knows(key));
    for (const [index, stored] of (await super.getMany(unknown)).entries()) {
      this.#read.set(nameOf(unknown[index]!), stored);
    }
    return keys.map((key) => this.#current(key));
  }

  override commit(writes: readonly Write[], events: readonly NewEvent[] = []): Promise<void> {
    const isStale = ({ key, expected }: Write) =>
      expected !== undefined && this.#knows(key) && expected !== (this.#current(key)?.revision ?? null);
    if (writes.some(isStale)) return Promise.reject(new WriteConflict('A staged write is on stale data'));
    for (const write of writes) this.#stage(write);
    this.events.push(...events);
    return Promise.resolve();
  }

  #stage(write: Write): void {
    const name = nameOf(write.key);
    const before = this.#staged.get(name);
    const revision = `staged ${this.#undo.length}`;
    this.#undo.push(() => (before ? this.#staged.set(name, before) : this.#staged.delete(name)));
    this.#staged.set(name, {
      write: before ? { ...write, expected: before.write.expected } : write,
      stored: write.put && { key: write.key, ...write.put, revision },
    });
  }

  #knows(key: Key<unknown>): boolean {
    const name = nameOf(key);
    return (
      this.#wholePartitions.has(nameOfPartition(key.collection)) ||
      this.#staged.has(name) ||
      this.#read.has(name)
    );
  }

  #current<Data>(key: Key<Data>): Stored<Data> | undefined {
    const name = nameOf(key);
    const staged = this.#staged.get(name);
    return (staged ? staged.stored : this.#read.get(name)) as Stored<Data> | undefined;
  }
}
