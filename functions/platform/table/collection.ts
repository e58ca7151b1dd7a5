import type * as z from 'zod';
import { invariant } from '../../../domain/values/errors.ts';
import { Versions } from './versions.ts';

/** In their order: a context may read the `queries.ts` of those before it. */
export const CONTEXTS = [
  'tenancy',
  'contracts',
  'metering',
  'outages',
  'invoicing',
  'notifications',
  'datahub',
  'exports',
] as const;
export type Context = (typeof CONTEXTS)[number];

export interface Key<Data> {
  collection: Collection<Data>;
  id: string;
}

export const nameOfPartition = ({ owner, name }: Collection<unknown>) => `${owner} ${name}`;
/** Tells a tenant's items apart in memory. */
export const nameOf = (key: Key<unknown>) => `${nameOfPartition(key.collection)} ${key.id}`;

/** By `owner#name`, of the collections that are past version 1. */
const latestVersions = new Map<string, number>();

/** For a restore, which has only an item's partition to go by. */
export const latestVersionOf = (owner: string, name: string) => latestVersions.get(`${owner}#${name}`) ?? 1;

/** A tenant's items of one type, in one partition, in order of their ids. Declare one with `collection`. */
export class Collection<Data> {
  declare readonly dataType?: Data;
  readonly owner: Context;
  readonly name: string;
  readonly versions: Versions;

  constructor(owner: Context, name: string, versions: Versions) {
    this.owner = owner;
    this.name = name;
    this.versions = versions;
  }

  /** Items of the version before are upgraded when they are read, and stored anew when they are next written. */
  version<Next>(
    number: number,
    schema: z.ZodType<Next>,
    upgrade: (before: Data) => NoInfer<Next>,
  ): Collection<Next> {
    invariant(number === this.versions.latest + 1, 'versions go up by one');
    latestVersions.set(this.versions.label, number);
    return new Collection(this.owner, this.name, this.versions.with({ schema, upgrade }));
  }

  /** A partition of its own for the items of one customer, point or month. */
  of(parentId: string): Collection<Data> {
    invariant(!parentId.includes('#'), 'an id has no delimiter in it');
    return new Collection(this.owner, `${this.name}#${parentId}`, this.versions);
  }

  key(...parts: string[]): Key<Data> {
    return { collection: this, id: parts.join('#') };
  }
}

/** Version 1 of a collection. Its items are checked for the schema's shape alone, when read and when written. */
export function collection<Data>(owner: Context, name: string, schema: z.ZodType<Data>): Collection<Data> {
  return new Collection(owner, name, new Versions(`${owner}#${name}`, [{ schema }]));
}

/** For what the platform keeps among each context's own keys. */
export function inEveryContext<Data>(declare: (owner: Context) => Collection<Data>) {
  const collections = new Map(CONTEXTS.map((owner) => [owner, declare(owner)]));
  return (owner: Context) => collections.get(owner)!;
}

export interface Stored<Data> {
  key: Key<Data>;
  data: Data;
  bytes?: Uint8Array;
  revision: string;
}

export interface Write {
  key: Key<unknown>;
  /** Absent for a delete. */
  put?: { data: unknown; bytes?: Uint8Array };
  /** The write happens only if the item still has this revision, or for null, does not exist. */
  expected?: string | null;
  /** Real time after which the table may drop the item. */
  expiresAt?: number;
}

export function put<Data>(key: Key<Data>, data: NoInfer<Data>, bytes?: Uint8Array): Write {
  return { key, put: { data, bytes } };
}

/** Writes over exactly what was read, which may be nothing. */
export function replace<Data>(key: Key<Data>, read: Stored<Data> | undefined, data: NoInfer<Data>): Write {
  return { key, put: { data }, expected: read?.revision ?? null };
}

export const create = <Data>(key: Key<Data>, data: NoInfer<Data>) => replace(key, undefined, data);
export const update = <Data>(read: Stored<Data>, data: NoInfer<Data>) => replace(read.key, read, data);
export const remove = (key: Key<unknown>): Write => ({ key });
export const removeIfUnchanged = ({ key, revision }: Stored<unknown>): Write => ({ key, expected: revision });
