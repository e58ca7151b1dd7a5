import { unreadable } from '../../values/errors.ts';
import { lockedOds, readOds } from './ods.ts';
import { refusalOfOldOffice, refusalOfZip } from './other-files.ts';
import type { Row, Table } from './table.ts';
import { sizeChecker } from './table.ts';
import { rowsIn, streamStart } from './text-stream.ts';
import { readXlsx } from './xlsx.ts';
import { namesIn } from './zip.ts';

const startsWith = (bytes: Uint8Array, hex: string) =>
  Buffer.from(bytes.subarray(0, hex.length / 2)).toString('hex') === hex;

const [OLD_WORKBOOK, ZIP] = ['d0cf11e0', '504b0304'];

export const isWorkbook = (head: Uint8Array) => startsWith(head, ZIP) || startsWith(head, OLD_WORKBOOK);

/** The one place where a table's bytes become rows of text. A workbook gives a table for each sheet. */
export async function readTables(bytes: Uint8Array): Promise<Table[]> {
  if (startsWith(bytes, OLD_WORKBOOK)) throw refusalOfOldOffice(bytes);
  const tables = startsWith(bytes, ZIP) ? zippedTables(bytes) : [textTable(bytes)];
  if (tables.every(({ rows }) => rows.length === 0)) throw unreadable('the file is empty');
  return tables;
}

function zippedTables(bytes: Uint8Array): Table[] {
  const names = namesIn(bytes);
  // Unpacking tells what is wrong with an archive that has lost its directory.
  if (!names || names.includes('xl/workbook.xml')) return readXlsx(bytes);
  if (names.includes('content.xml')) return readOds(bytes);
  throw names.includes('encrypted-package') ? lockedOds() : refusalOfZip(names);
}

/** In batches, so that a file of too many rows is refused before they are all in memory. */
function textTable(bytes: Uint8Array): Table {
  const checkSize = sizeChecker();
  const batches: Row[][] = [];
  for (const rows of rowsIn(bytes, streamStart(), true)) {
    for (const { cells } of rows) checkSize(cells);
    batches.push(rows);
  }
  return { rows: batches.flat() };
}
