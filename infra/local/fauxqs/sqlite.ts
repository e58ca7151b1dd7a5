import type { DatabaseSync } from 'node:sqlite';
import { StatementSync } from 'node:sqlite';
import type { Disk } from '../disk/disk.ts';
import { Witness } from '../disk/witness.ts';

// fauxqs's inner parts, so its version is pinned. It holds everything in memory, and writes each change through.

export interface Message {
  approximateReceiveCount: number;
}

export interface InnerQueue {
  messages: Message[];
  delayedMessages: Message[];
  inflightMessages: Map<string, { message: Message; visibilityDeadline: number }>;
  processTimers(): void;
  dequeue(...args: unknown[]): unknown;
}

export interface QueueStore {
  allQueues(): Iterable<InnerQueue>;
  getQueueByName(name: string): InnerQueue;
  createQueue(...args: unknown[]): InnerQueue;
}

interface Persistence {
  db: DatabaseSync;
  stmts: Record<string, { run(...values: unknown[]): unknown }>;
  transaction(work: () => unknown): unknown;
  load(this: Persistence, queues: QueueStore, topics: object, files: object): void;
  loadSqsMessages(queue: InnerQueue): void;
  loadS3Objects(files: object): void;
}

const { prototype } = (
  (await import(new URL('persistence.js', import.meta.resolve('fauxqs')).href)) as {
    PersistenceManager: { prototype: Persistence };
  }
).PersistenceManager;

const COUNTED = ['s3_objects', 'sqs_messages'].map(
  (table) => `CREATE TRIGGER IF NOT EXISTS count_${table} AFTER INSERT ON ${table}
    BEGIN UPDATE jaotus_writes SET count = count + 1; END;`,
);
const SCHEMA = `PRAGMA synchronous = FULL;
  CREATE TABLE IF NOT EXISTS jaotus_writes AS SELECT 0 AS count;
  ${COUNTED.join('')}`;

/** fauxqs's database. SQLite undoes a write that fails, but fauxqs's memory may have taken it, and is then read anew. */
export class Sqlite {
  queues!: QueueStore;
  readonly #folder: string;
  readonly #disk: Disk;
  readonly #witness: Witness;
  #persistence?: Persistence;
  #files!: object;
  #isLoading = false;

  constructor(folder: string, disk: Disk) {
    this.#folder = folder;
    this.#disk = disk;
    this.#witness = new Witness(disk.dataDir, folder);
  }

  /** fauxqs hands out none of its parts, but `start` loads them before its first wait. */
  async adopt<Server>(start: () => Promise<Server>): Promise<Server> {
    const load = Reflect.get(prototype, 'load');
    const take = this.#take.bind(this);
    prototype.load = function (...stores) {
      take(this, stores[0], stores[2], () => load.apply(this, stores));
    };
    const starting = start();
    prototype.load = load;
    return starting.catch((error: unknown) => {
      this.#persistence?.db.close();
      throw error;
    });
  }

  compareWithWitness(): Promise<void> {
    return this.#witness.compare(this.#count());
  }

  fileKeys(): string[] {
    const rows = this.#persistence!.db.prepare('SELECT key FROM s3_objects').all();
    return rows.map(({ key }) => String(key));
  }

  #take(persistence: Persistence, queues: QueueStore, files: object, load: () => void): void {
    [this.#persistence, this.queues, this.#files] = [persistence, queues, files];
    persistence.db.exec(SCHEMA);
    persistence.transaction = (work) => this.#write(work);
    for (const statement of Object.values(persistence.stmts)) {
      const run = (values: unknown[]) => StatementSync.prototype.run.apply(statement, values as never);
      statement.run = (...values) => this.#isLoading || this.#write(() => run(values));
    }
    const createQueue = queues.createQueue.bind(queues);
    queues.createQueue = (...args) => {
      const queue = createQueue(...args);
      const dequeue = queue.dequeue.bind(queue);
      // A message becomes a dead letter by a delete and then an insert, and must not be lost between them.
      queue.dequeue = (...options) => this.#write(() => dequeue(...options));
      return queue;
    };
    this.#loading(load);
  }

  /** Loading would write down which messages have come free. That can wait, and the disk may be full. */
  #loading(load: () => void): void {
    this.#isLoading = true;
    try {
      load();
    } finally {
      this.#isLoading = false;
    }
  }

  #write(work: () => unknown): unknown {
    try {
      return this.#inTransaction(work);
    } catch (error) {
      const isSqlites = (error as { code?: string }).code === 'ERR_SQLITE_ERROR';
      throw isSqlites ? this.#disk.storeFailed(this.#folder, error, async () => this.#mend()) : error;
    }
  }

  #inTransaction(work: () => unknown): unknown {
    const { db } = this.#persistence!;
    if (db.isTransaction) return work();
    db.exec('BEGIN');
    try {
      const result = work();
      db.exec('COMMIT');
      this.#witness.saw(this.#count());
      return result;
    } finally {
      if (db.isTransaction) db.exec('ROLLBACK');
    }
  }

  #mend(): void {
    const persistence = this.#persistence!;
    // The receives that the failure wasted must not bring a message nearer to the dead letters.
    const forgive = `UPDATE sqs_messages SET approximate_receive_count = 0 WHERE dead_letter_source_arn IS NULL;
      UPDATE jaotus_writes SET count = count + 1`;
    this.#inTransaction(() => persistence.db.exec(forgive));
    this.#loading(() => {
      persistence.loadS3Objects(this.#files);
      for (const queue of this.queues.allQueues()) {
        Object.assign(queue, { messages: [], delayedMessages: [], inflightMessages: new Map() });
        persistence.loadSqsMessages(queue);
      }
    });
  }

  #count(): number {
    return Number(this.#persistence!.db.prepare('SELECT count FROM jaotus_writes').get()!.count);
  }
}
