import type { DynamoDBDocumentClient } from '@aws-sdk/lib-dynamodb';
import { BatchGetCommand, GetCommand, QueryCommand } from '@aws-sdk/lib-dynamodb';
import pMap from 'p-map';
import { remembered } from '../../../domain/values/cache.ts';
import { invariant } from '../../../domain/values/errors.ts';
import type { NewEvent } from '../../../events/event.ts';
import { CONCURRENCY, batchesOf } from '../batches.ts';
import { outboxItem } from '../outbox.ts';
import type { Storage } from '../scope.ts';
import type { Settings } from '../settings.ts';
import { tenantDynamoOf, writeBatches } from './client.ts';
import type { Collection, Context, Key, Stored, Write } from './collection.ts';
import { replace } from './collection.ts';
import type { Item, ItemKey } from './item.ts';
import { dataOf, itemOf, keyOf, partitionOf } from './item.ts';
import { EXPIRY_ATTRIBUTE } from './layout.ts';
import type { Migration } from './migration.ts';
import { requireDone } from './migration.ts';
import { pagesOf } from './pages.ts';
import { retryOnConflict, untilProcessed } from './retry.ts';
import type { Action } from './transaction.ts';
import { conditionOf, writeAtomically } from './transaction.ts';

/** Ids from the first prefix through all that start with the last. */
export interface Range {
  first?: string;
  last?: string;
}

export interface Paging {
  after?: string;
  limit?: number;
}

/** `after` resumes a walk from a page's `next`. */
export interface Walk extends Range {
  after?: string;
  pageSize?: number;
}

const PAGE_SIZE = 1000;

export interface Page<Data> {
  items: Stored<Data>[];
  /** The id to go on after, if there are more. */
  next?: string;
}

/** An item's new data, and what goes in one transaction with it. */
interface Amendment<Data> {
  data: Data;
  writes?: readonly Write[];
  events?: readonly NewEvent[];
}

export const startingWith = (prefix: string): Range => ({ first: prefix, last: prefix });

/** The table as one context sees it for one tenant. No key that it makes can name another tenant. */
export class TenantTable {
  readonly tenantId: string;
  readonly owner: Context;
  readonly #client: DynamoDBDocumentClient;
  readonly #name: string;
  readonly #settings: Settings;
  readonly #migrations: readonly Migration[];
  readonly #migrated = new Map<Migration, Promise<void>>();

  constructor(settings: Settings, tenantId: string, owner: Context, migrations = settings.migrations) {
    invariant(/^[^#/]+$/.test(tenantId), 'a tenant id has no delimiter in it');
    this.tenantId = tenantId;
    this.owner = owner;
    this.#client = settings.dynamo ?? tenantDynamoOf(settings, tenantId);
    this.#name = settings.tableName;
    this.#settings = settings;
    this.#migrations = migrations;
  }

  /** What a migration runs on: a plain table that waits only for the migrations before it. */
  before(migration: Migration): Storage {
    const earlier = this.#migrations.slice(0, this.#migrations.indexOf(migration));
    return {
      settings: this.#settings,
      table: new TenantTable(this.#settings, this.tenantId, this.owner, earlier),
    };
  }

  async get<Data>(key: Key<Data>): Promise<Stored<Data> | undefined> {
    await this.#requireMigrated([key]);
    const { Item: item } = await this.#client.send(
      new GetCommand({ TableName: this.#name, Key: this.#keyOf(key), ConsistentRead: true }),
    );
    return item && storedOf(key.collection, item as Item);
  }

  async find<Data>(key: Key<Data>): Promise<Data | undefined> {
    return (await this.get(key))?.data;
  }

  /** In the order of the keys, with undefined for each that has no item. */
  async getMany<Data>(keys: readonly Key<Data>[]): Promise<(Stored<Data> | undefined)[]> {
    await this.#requireMigrated(keys);
    const nameOf = ({ pk, sk }: ItemKey) => `${pk} ${sk}`;
    const wanted = new Map(keys.map((key) => this.#keyOf(key)).map((key) => [nameOf(key), key]));
    const found = new Map<string, Item>();
    const fetch = async (Keys: ItemKey[]) => {
      const RequestItems = { [this.#name]: { Keys, ConsistentRead: true } };
      const { Responses, UnprocessedKeys } = await this.#client.send(new BatchGetCommand({ RequestItems }));
      for (const item of (Responses?.[this.#name] ?? []) as Item[]) found.set(nameOf(item), item);
      return UnprocessedKeys?.[this.#name]?.Keys as ItemKey[] | undefined;
    };
    await pMap(batchesOf([...wanted.values()], 100), (batch) => untilProcessed(batch, fetch), CONCURRENCY);
    return keys.map((key) => {
      const item = found.get(nameOf(this.#keyOf(key)));
      return item && storedOf(key.collection, item);
    });
  }

  /** Those of the ids that have an item, with its data. */
  async findMany<Data>(collection: Collection<Data>, ids: readonly string[]): Promise<Map<string, Data>> {
    const stored = await this.getMany(ids.map((id) => collection.key(id)));
    return new Map(stored.flatMap((item) => (item ? [[item.key.id, item.data]] : [])));
  }

  /** The same data without its ids. */
  async findEach<Data>(collection: Collection<Data>, ids: readonly string[]): Promise<Data[]> {
    return [...(await this.findMany(collection, ids)).values()];
  }

  async page<Data>(collection: Collection<Data>, options: Range & Paging = {}): Promise<Page<Data>> {
    await this.#requireMigrated([{ collection }]);
    const { first = ' ', last = '', after, limit = Infinity } = options;
    // A space sorts before every character of an id, and a tilde after.
    const [from, to] = [after !== undefined && after >= first ? `${after} ` : first, `${last}~`];
    const items: Item[] = [];
    let resume: object | undefined;
    do {
      if (from > to) break;
      const answer = await this.#client.send(
        new QueryCommand({
          TableName: this.#name,
          KeyConditionExpression: 'pk = :pk AND sk BETWEEN :from AND :to',
          ExpressionAttributeValues: {
            ':pk': partitionOf(this.tenantId, collection),
            ':from': from,
            ':to': to,
          },
          ExclusiveStartKey: resume,
          // One more than asked for shows whether there is a next page.
          Limit: Number.isFinite(limit) ? limit + 1 - items.length : undefined,
          ConsistentRead: true,
        }),
      );
      items.push(...((answer.Items ?? []) as Item[]));
      resume = answer.LastEvaluatedKey;
    } while (resume && items.length <= limit);
    const page = items.slice(0, limit).map((item) => storedOf(collection, item));
    return { items: page, next: items.length > limit ? page.at(-1)?.key.id : undefined };
  }

  pages<Data>(collection: Collection<Data>, { after, pageSize = PAGE_SIZE, ...range }: Walk = {}) {
    return pagesOf((from) => this.page(collection, { ...range, after: from, limit: pageSize }), after);
  }

  /** One by one, with only a page in memory. */
  async *items<Data>(collection: Collection<Data>, walk: Walk = {}): AsyncGenerator<Stored<Data>> {
    for await (const { items } of this.pages(collection, walk)) yield* items;
  }

  async all<Data>(collection: Collection<Data>, range: Range = {}): Promise<Data[]> {
    return (await this.page(collection, range)).items.map(({ data }) => data);
  }

  /** A change and its events, together or not at all. Throws `WriteConflict` if a condition fails. */
  async commit(writes: readonly Write[], events: readonly NewEvent[] = []): Promise<void> {
    await this.#requireMigrated(writes.map(({ key }) => key));
    await writeAtomically(this.#client, [
      ...writes.map((write) => this.#actionOf(write)),
      ...events.map((event) => ({ Put: { TableName: this.#name, Item: outboxItem(this.tenantId, event) } })),
    ]);
  }

  /** For writes with no condition, which only another transaction in flight can hold up. */
  commitRetrying(writes: readonly Write[], events?: readonly NewEvent[]): Promise<void> {
    return retryOnConflict(() => this.commit(writes, events));
  }

  /** Reads an item and writes what `change` makes of it, from the top again after a conflict. False if it made nothing. */
  amend<Data>(
    key: Key<Data>,
    change: (data: Data | undefined) => Amendment<NoInfer<Data>> | false | undefined,
  ) {
    return retryOnConflict(async () => {
      const stored = await this.get(key);
      const made = change(stored?.data);
      if (made) await this.commit([replace(key, stored, made.data), ...(made.writes ?? [])], made.events);
      return Boolean(made);
    });
  }

  /** Does nothing if the item is there. */
  async createOnce<Data>(key: Key<Data>, data: NoInfer<Data>, writes?: Write[]): Promise<void> {
    await this.amend(key, (known) => known === undefined && { data, writes });
  }

  /** For more than a transaction holds. Readers must ignore these items until a later commit vouches for them. */
  async putUnseen(writes: readonly Write[]): Promise<void> {
    await this.#requireMigrated(writes.map(({ key }) => key));
    const requests = writes.map((write) => ({
      PutRequest: { Item: this.#actionOf(write).Put!.Item as Item },
    }));
    await writeBatches(this.#client, this.#name, requests);
  }

  /** Every read and write passes here, so no handler has to remember a migration. */
  async #requireMigrated(used: readonly { collection: Collection<unknown> }[]): Promise<void> {
    for (const migration of this.#migrations) {
      const isNeeded = migration.fills.some(({ versions }) =>
        used.some(({ collection }) => collection.versions.label === versions.label),
      );
      if (!isNeeded) continue;
      await remembered(this.#migrated, migration, () =>
        requireDone(this.before(migration), migration).catch((error: unknown) => {
          this.#migrated.delete(migration);
          throw error;
        }),
      );
    }
  }

  #actionOf({ key, put, expected, expiresAt }: Write): Action {
    invariant(key.collection.owner === this.owner, `${this.owner} writes only its own keys`);
    if (!put) return { Delete: { TableName: this.#name, Key: this.#keyOf(key), ...conditionOf(expected) } };
    const item = itemOf(this.tenantId, key, put.data);
    if (put.bytes) item.bytes = put.bytes;
    if (expiresAt) item[EXPIRY_ATTRIBUTE] = Math.ceil(expiresAt / 1000);
    return { Put: { TableName: this.#name, Item: item, ...conditionOf(expected, item) } };
  }

  #keyOf(key: Key<unknown>): ItemKey {
    return keyOf(this.tenantId, key);
  }
}

function storedOf<Data>(collection: Collection<Data>, item: Item): Stored<Data> {
  const key = { collection, id: item.sk };
  return { key, data: dataOf(collection, item), bytes: item.bytes, revision: item.revision };
}
