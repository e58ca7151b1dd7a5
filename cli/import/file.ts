import { openAsBlob } from 'node:fs';
import { CUSTOMER_COLUMNS } from '../../domain/formats/data-migration/headings.ts';
import { MAX_FILE_MB } from '../../domain/formats/data-migration/rows.ts';
import { PRICE_COLUMNS } from '../../domain/formats/spot-prices/columns.ts';
import { isJson } from '../../domain/formats/spot-prices/read-price-file.ts';
import { hasHeader } from '../../domain/formats/tables/columns.ts';
import { decodeText } from '../../domain/formats/tables/decode.ts';
import { readTables } from '../../domain/formats/tables/read-tables.ts';
import { CommandError, Refusal } from '../../domain/values/errors.ts';
import { userFile } from '../arguments.ts';

export const KINDS = ['moving-in', 'meter-data', 'spot-prices'] as const;
type Kind = (typeof KINDS)[number];

const HEAD_BYTES = 32 * 1024;

/** A blob reads from the disk only the slices that are asked for, and fails if the file has changed meanwhile. */
export async function openFile(name: string): Promise<Blob> {
  const { path, sizeBytes } = await userFile(name);
  if (sizeBytes === 0) throw new CommandError(`${name} is empty, or is a pipe`);
  const blob = await openAsBlob(path);
  const first = blob.slice(0, 1);
  await first.bytes().catch(() => Promise.reject(new CommandError(`${name} cannot be read`)));
  return blob;
}

/** By its headings. Meter files come in the most layouts, so all else is taken for one, and the service judges it. */
export async function kindOf(file: Blob): Promise<Kind> {
  if (file.size > MAX_FILE_MB * 2 ** 20) return 'meter-data';
  const head = await file.slice(0, HEAD_BYTES).bytes();
  try {
    if (isJson(head)) return /"ee"\s*:/.test(decodeText(await file.bytes())) ? 'spot-prices' : 'meter-data';
    const isWhole = file.size <= HEAD_BYTES || Buffer.from(head.subarray(0, 2)).toString() === 'PK';
    const tables = await readTables(isWhole ? await file.bytes() : head.subarray(0, head.lastIndexOf(0x0a)));
    if (hasHeader(tables, PRICE_COLUMNS)) return 'spot-prices';
    if (hasHeader(tables, CUSTOMER_COLUMNS)) return 'moving-in';
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return 'meter-data';
}
