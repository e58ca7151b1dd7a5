import type { NewEvent } from '../../../events/event.ts';
import type { Storage } from '../scope.ts';
import type { Key, Stored, Write } from './collection.ts';
import { RecallingTable } from './recalling-table.ts';
import { WriteConflict } from './retry.ts';
import { TenantTable } from './tenant-table.ts';

/** Throws unless a condition holds. Answers with the items by which it judged. */
type Check = () => Promise<RecallingTable>;

/**
 * Makes a check one with the commit that changes what it read. The check runs after the handler's own reads, at each try,
 * and the commit is conditional on the items as one of the two saw them. So nothing can come between.
 */
export class GuardedTable extends TenantTable {
  /** The items as this request left them, whatever others have done since. */
  readonly left: RecallingTable;
  readonly #inner: TenantTable;
  #check?: Check;

  constructor(storage: Storage, check?: Check) {
    super(storage.settings, storage.table.tenantId, storage.table.owner);
    this.left = new RecallingTable(storage);
    this.#inner = storage.table;
    this.#check = check;
  }

  override async get<Data>(key: Key<Data>): Promise<Stored<Data> | undefined> {
    const stored = await super.get(key);
    this.left.noteRead(key, stored);
    return stored;
  }

  override async getMany<Data>(keys: readonly Key<Data>[]): Promise<(Stored<Data> | undefined)[]> {
    const all = await super.getMany(keys);
    for (const [at, stored] of all.entries()) this.left.noteRead(keys[at]!, stored);
    return all;
  }

  override async commit(writes: readonly Write[], events?: readonly NewEvent[]): Promise<void> {
    const seen = await this.#check?.();
    const pinned = writes.map((write) =>
      write.expected === undefined ? { ...write, expected: seen?.revisionOf(write.key) } : write,
    );
    await this.#inner.commit(pinned, events).catch(async (error: unknown) => {
      // A handler that does not try again must also hear that it came second.
      if (error instanceof WriteConflict) await this.#check?.();
      throw error;
    });
    if (writes.some(({ key }) => seen?.knows(key))) this.#check = undefined;
    for (const write of writes) this.left.noteWrite(write);
  }
}
