import * as z from 'zod';
import { instant } from '../../domain/values/fields.ts';
import type { Envelope } from '../../events/event.ts';
import { envelope } from '../../events/event.ts';
import type { Item } from '../../functions/platform/table/item.ts';
import { tenantId } from '../../functions/tenancy/reads.ts';

// An archive is gzipped lines of JSON: a header, the entries in any order, and a trailer.

export const ARCHIVE_FORMAT = 1;

/** A file is cut into pieces of this size. Each is one part of an upload, to S3 and to the local store. */
export const PIECE_BYTES = 8 * 2 ** 20;
/** A piece in base64, with room to spare. */
export const MAX_LINE_BYTES = 12 * 2 ** 20;

/** All that a later format must keep, to be told apart. */
export const versioned = z.object({ jaotusBackup: z.int().min(1) });

export const header = versioned.extend({ tenant: tenantId, madeAt: instant, release: z.string() });
export type Header = z.infer<typeof header>;

const bytes = z.string().transform((text): Uint8Array => Buffer.from(text, 'base64'));

/** An archive has an item as DynamoDB's own API has it. */
const attribute = z.union([
  z.strictObject({ S: z.string() }).transform(({ S }) => S),
  z.strictObject({ N: z.string().regex(/^-?\d+(\.\d+)?$/) }).transform(({ N }) => Number(N)),
  z.strictObject({ B: bytes }).transform(({ B }) => B),
]);

/** Its reader checks that it has all that an item must. */
const item = z.record(z.string(), attribute).transform((attributes) => attributes as Item);

const piece = z.strictObject({ key: z.string(), sizeBytes: z.int().min(0), offset: z.int().min(0), bytes });
export type Piece = z.infer<typeof piece>;

/** The checksum is of every line before it. */
const trailer = z.strictObject({ sha256: z.string() });

export const line = z.union([
  z.strictObject({ item }),
  z.strictObject({ event: envelope }),
  z.strictObject({ piece }),
  trailer,
]);

export type Entry = { item: Item } | { event: Envelope } | { piece: Piece };

const base64Of = ({ buffer, byteOffset, length }: Uint8Array) =>
  Buffer.from(buffer, byteOffset, length).toString('base64');

function attributeOf(value: string | number | Uint8Array): object {
  if (typeof value === 'string') return { S: value };
  return typeof value === 'number' ? { N: String(value) } : { B: base64Of(value) };
}

/** The entry as its line has it. */
export function plainOf(entry: Entry): object {
  if ('event' in entry) return entry;
  if ('piece' in entry) return { piece: { ...entry.piece, bytes: base64Of(entry.piece.bytes) } };
  const attributes = Object.entries(entry.item).map(([name, value]) => [name, attributeOf(value!)] as const);
  return { item: Object.fromEntries(attributes) };
}
