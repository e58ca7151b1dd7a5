import type { Storage } from '../scope.ts';
import type { Key, Stored, Write } from './collection.ts';
import { nameOf } from './collection.ts';
import { TenantTable } from './tenant-table.ts';

/** Shows each item, when asked by its key, as it was first read or last told. It is for reading only. */
export class RecallingTable extends TenantTable {
  readonly #known = new Map<string, Stored<unknown> | undefined>();
  readonly #written = new Set<string>();

  constructor({ settings, table }: Storage) {
    super(settings, table.tenantId, table.owner);
  }

  knows(key: Key<unknown>): boolean {
    return this.#known.has(nameOf(key));
  }

  /** What a write must expect, to go over nothing but what was seen here. */
  revisionOf(key: Key<unknown>): string | null | undefined {
    return this.knows(key) ? (this.#known.get(nameOf(key))?.revision ?? null) : undefined;
  }

  /** A read after a write may show someone else's, and so is passed over. */
  noteRead(key: Key<unknown>, stored: Stored<unknown> | undefined): void {
    if (!this.#written.has(nameOf(key))) this.#known.set(nameOf(key), stored);
  }

  noteWrite({ key, put }: Write): void {
    this.#written.add(nameOf(key));
    this.#known.set(nameOf(key), put && { key, ...put, revision: 'written' });
  }

  override async get<Data>(key: Key<Data>): Promise<Stored<Data> | undefined> {
    if (!this.knows(key)) this.noteRead(key, await super.get(key));
    return this.#known.get(nameOf(key)) as Stored<Data> | undefined;
  }

  override async getMany<Data>(keys: readonly Key<Data>[]): Promise<(Stored<Data> | undefined)[]> {
    const unknown = keys.filter((key) => !this.knows(key));
    for (const [at, stored] of (await super.getMany(unknown)).entries()) this.noteRead(unknown[at]!, stored);
    return keys.map((key) => this.#known.get(nameOf(key)) as Stored<Data> | undefined);
  }
}
