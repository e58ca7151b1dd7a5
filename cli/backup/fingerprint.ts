import { sha256 } from '../../functions/platform/hash.ts';
import type { Item } from '../../functions/platform/table/item.ts';
import { EXPIRY_ATTRIBUTE } from '../../functions/platform/table/layout.ts';
import { reads } from '../../functions/regulator/items.ts';
import type { StoredFile } from './tenant-data.ts';
import { isIn } from './tenant-data.ts';

export const FINGERPRINTED = ['pk', 'sk', 'revision', EXPIRY_ATTRIBUTE];

export const isOutboxEntry = (tenant: string, { pk }: Item) => pk.startsWith(`${tenant}#outbox#`);

/**
 * What one reading of a tenant saw, in a few bytes for each collection. Every write gives an item a new revision, so
 * two readings that agree both saw the tenant as it stood at the moment between them.
 */
export class Fingerprint {
  readonly #tenant: string;
  readonly #sums = new Map<string, bigint>();

  constructor(tenant: string) {
    this.#tenant = tenant;
  }

  /** Nothing depends on what expires or on the log of reads, and an event that leaves the outbox is found in its queue. */
  addItem(item: Item): void {
    if (item[EXPIRY_ATTRIBUTE] || isOutboxEntry(this.#tenant, item) || isIn(this.#tenant, item, reads))
      return;
    const [, context, collection] = item.pk.split('#');
    this.#add(`${context}/${collection}`, [item.pk, item.sk, item.revision]);
  }

  addFile({ key, etag }: StoredFile): void {
    this.#add(`the files of ${key.split('/')[1]}`, [key, etag]);
  }

  /** The names of the parts that differ. */
  changesSince(before: Fingerprint): string[] {
    const names = new Set([...this.#sums.keys(), ...before.#sums.keys()]);
    return [...names].filter((name) => this.#sums.get(name) !== before.#sums.get(name)).toSorted();
  }

  #add(name: string, facts: unknown[]): void {
    this.#sums.set(name, (this.#sums.get(name) ?? 0n) + BigInt(`0x${sha256(JSON.stringify(facts))}`));
  }
}
