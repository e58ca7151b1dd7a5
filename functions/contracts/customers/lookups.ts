import pMap from 'p-map';
import type { Customer } from '../../../domain/facts/contracts/parties.ts';
import { plainWords } from '../../../domain/formats/tables/table.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import { sha256 } from '../../platform/hash.ts';
import type { Storage } from '../../platform/scope.ts';
import type { Write } from '../../platform/table/collection.ts';
import { put, remove } from '../../platform/table/collection.ts';
import { customerLookups, customers } from '../items.ts';

type Field = 'code' | 'name';

const MAX_FOUND = 20;

/** Banks write a name in capitals, without accents, and its words in either order. */
function lookupOf(field: Field, text: string) {
  // Stored keys are made of a name's Latin words, if it has any.
  const latin = plainWords(plainWords(text).replace(/[а-я]/g, ' '));
  const words = (latin || text.toLowerCase()).split(' ').toSorted();
  return customerLookups.of(`${field}:${sha256(words.join(' ')).slice(0, 24)}`);
}

export function lookupWrites(before: Customer | undefined, after: Customer): Write[] {
  return (['code', 'name'] as const).flatMap((field) => {
    const [old, fresh] = [before && lookupOf(field, before[field]), lookupOf(field, after[field])];
    return [
      put(fresh.key(after.id), after.id),
      ...(old && old.name !== fresh.name ? [remove(old.key(after.id))] : []),
    ];
  });
}

export const lookupKeysOf = (customer: Customer) =>
  (['code', 'name'] as const).map((field) => lookupOf(field, customer[field]).key(customer.id));

export async function customerIdsBy({ table }: Storage, field: Field, text: string): Promise<string[]> {
  return (await table.page(lookupOf(field, text), { limit: MAX_FOUND })).items.map(({ data }) => data);
}

/** Beyond this many, it is quicker to read every customer. */
const MAX_CODES_ASKED = 200;

/** Those who have any of the codes. An erased one is not found. */
export async function customersWithCodes(storage: Storage, codes: ReadonlySet<string>): Promise<Customer[]> {
  if (codes.size <= MAX_CODES_ASKED) {
    const ids = await pMap(codes, (code) => customerIdsBy(storage, 'code', code), CONCURRENCY);
    return storage.table.findEach(customers, ids.flat());
  }
  return (await storage.table.all(customers)).filter(
    ({ code, restrictedOn }) => codes.has(code) && !restrictedOn,
  );
}
