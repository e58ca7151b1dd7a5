import { randomBytes } from 'node:crypto';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { TooLarge } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Collection, Key } from './collection.ts';

export type ItemKey = { pk: string; sk: string };

export type Item = ItemKey & {
  /** The version of its collection's schema that it was written in. */
  format: number;
  revision: string;
  /** JSON, as text or deflated. */
  data: string | Uint8Array;
  bytes?: Uint8Array;
  [attribute: string]: string | number | Uint8Array | undefined;
};

/** DynamoDB charges by the KB, so data above one is deflated. */
const PACK_ABOVE_BYTES = 800;
/** Under DynamoDB's 400 KB, and small enough that a billing batch of them stays under a transaction's 4 MB. */
const MAX_DATA_BYTES = 250 * 1024;

export const partitionOf = (tenantId: string, { owner, name }: Collection<unknown>) =>
  `${tenantId}#${owner}#${name}`;

export const keyOf = (tenantId: string, { collection, id }: Key<unknown>): ItemKey => ({
  pk: partitionOf(tenantId, collection),
  sk: id,
});

export function packed(json: string): Item['data'] {
  if (json.length <= PACK_ABOVE_BYTES) return json;
  const bytes = deflateRawSync(json);
  if (bytes.length > MAX_DATA_BYTES) {
    throw new TooLarge(say('record.tooLarge', { kilobytes: MAX_DATA_BYTES / 1024 }));
  }
  return bytes;
}

/** Refuses what `packed` would, and deflates only where that is in doubt. */
export function checkStorable(data: unknown): void {
  const json = JSON.stringify(data);
  if (json.length > MAX_DATA_BYTES / 4) packed(json);
}

function newItem(key: ItemKey, format: number, json: string): Item {
  // Random, so that an item deleted and made again is never taken for the one that was read.
  return { ...key, format, revision: randomBytes(9).toString('base64url'), data: packed(json) };
}

/** For the outbox and the tenant list, which are no collections. */
export const bareItem = (key: ItemKey, data: unknown) => newItem(key, 1, JSON.stringify(data));

export function itemOf<Data>(tenantId: string, key: Key<Data>, data: NoInfer<Data>): Item {
  const { versions } = key.collection;
  return newItem(keyOf(tenantId, key), versions.latest, versions.jsonOf(data));
}

/** As it was stored: neither checked nor upgraded. */
export const bareDataOf = ({ data }: Pick<Item, 'data'>): unknown =>
  JSON.parse(typeof data === 'string' ? data : inflateRawSync(data).toString());

export const dataOf = <Data>({ versions }: Collection<Data>, item: Item) =>
  versions.read(bareDataOf(item), item.format) as Data;
