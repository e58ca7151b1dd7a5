import { DiskFault } from '../../../functions/platform/disk.ts';
import type { Disk } from '../disk/disk.ts';
import { Witness } from '../disk/witness.ts';
import { noteDrops, salvageLogs } from './damage.ts';
import type { Change, Store } from './dynalite.ts';
import { openStore, writeBatch } from './dynalite.ts';

/** Outside all of dynalite's own keys. */
const COUNT_KEY = 'jaotus~writes';

/**
 * The table's LevelDB. A write that fails leaves half a record in its log, and LevelDB would go on appending records that
 * it can never read back. So it takes none until it has been opened anew, which starts a new log.
 */
export class Level {
  readonly #folder: string;
  readonly #disk: Disk;
  readonly #witness: Witness;
  readonly #users = new Set<Promise<unknown>>();
  #store?: Store;
  #reopening?: Promise<void>;
  #writes = 0;
  #isClosed = false;

  constructor(folder: string, disk: Disk) {
    this.#folder = folder;
    this.#disk = disk;
    this.#witness = new Witness(disk.dataDir, folder);
  }

  async open(): Promise<void> {
    const [folder, { dataDir }] = [this.#folder, this.#disk];
    // Earlier releases said nothing of what was dropped. Each opening pushes the oldest of these files out.
    if (this.#witness.count === undefined) await noteDrops(folder, dataDir, ['LOG.old', 'LOG']);
    await salvageLogs(folder, dataDir);
    const store = await openStore(folder);
    try {
      await noteDrops(folder, dataDir, ['LOG']);
      this.#writes = Number((await store.db.get(COUNT_KEY))?.count?.N ?? 0);
      await this.#witness.compare(this.#writes);
    } catch (error) {
      await store.db.close();
      throw error;
    }
    this.#store = store;
  }

  /** The store stays open until the work is done. Reads go on after a failed write, which they do not see. */
  async use<Result>(work: (store: Store) => Promise<Result>): Promise<Result> {
    while (this.#reopening) await this.#reopening.catch(() => {});
    if (!this.#store) throw this.#disk.refusal ?? new DiskFault('DiskFailing');
    const result = work(this.#store);
    this.#users.add(result);
    return result.finally(() => this.#users.delete(result));
  }

  /** Within `use`, and one at a time. */
  async commit(store: Store, changes: Change[]): Promise<void> {
    this.#disk.begin();
    await this.#write(store, changes).catch((error: unknown) => {
      throw this.#disk.storeFailed(this.#folder, error, () => this.#mend());
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#reopening?.catch(() => {});
    await this.#closeStore();
  }

  async #write(store: Store, changes: Change[]): Promise<void> {
    const value = { count: { N: String(this.#writes + 1) } };
    await writeBatch(store, [...changes, { type: 'put', key: COUNT_KEY, value }]);
    this.#witness.saw(++this.#writes);
  }

  #mend(): Promise<void> {
    const reopen = async () => {
      if (this.#isClosed) return;
      await this.#closeStore();
      await this.open();
      await this.#write(this.#store!, []);
    };
    return (this.#reopening = reopen().finally(() => (this.#reopening = undefined)));
  }

  async #closeStore(): Promise<void> {
    await Promise.allSettled(this.#users);
    const store = this.#store;
    this.#store = undefined;
    await store?.db.close();
  }
}
