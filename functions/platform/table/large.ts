import { deflateRawSync, inflateRawSync } from 'node:zlib';
import * as z from 'zod';
import { sha256 } from '../hash.ts';
import type { Collection } from './collection.ts';
import { collection, put } from './collection.ts';
import type { TenantTable } from './tenant-table.ts';

const PART_BYTES = 300 * 1024;

/** Beside its bytes a part has the version of the whole value, or null for version 1. */
const partVersion = z.int().nullable();

/** The items of one large value. They do not have the shape of the value's own collection. */
export const partsOf = (values: Collection<unknown>, name: string) =>
  collection(values.owner, values.name, partVersion).of(name);

/** Writes a value of any size in parts, named by its content. It counts for nothing until a commit holds that name. */
export async function putLarge<Data>(
  table: TenantTable,
  values: Collection<Data>,
  data: Data,
): Promise<string> {
  const version = values.versions.latest > 1 ? values.versions.latest : null;
  const bytes = deflateRawSync(values.versions.jsonOf(data));
  const name = sha256(String(version ?? ''), bytes).slice(0, 32);
  const parts = Array.from({ length: Math.ceil(bytes.length / PART_BYTES) }, (_, index) =>
    put(
      partsOf(values, name).key(String(index).padStart(4, '0')),
      version,
      bytes.subarray(index * PART_BYTES, (index + 1) * PART_BYTES),
    ),
  );
  await table.putUnseen(parts);
  return name;
}

export async function getLarge<Data>(
  table: TenantTable,
  values: Collection<Data>,
  name: string,
): Promise<Data> {
  const { items } = await table.page(partsOf(values, name));
  const json = inflateRawSync(Buffer.concat(items.map(({ bytes }) => bytes!))).toString();
  return values.versions.read(JSON.parse(json), items[0]!.data ?? 1) as Data;
}
