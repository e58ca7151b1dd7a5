import { unreadable } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { lockedOds, readOds } from './ods.ts';
import { refusalOfOldOffice, refusalOfZip } from './other-files.ts';
import type { Row, Table } from './table.ts';
import { sizeChecker } from './table.ts';
import { rowsIn, streamStart } from './text-stream.ts';
import { readXlsx } from './xlsx.ts';
import { isZip, namesIn } from './zip.ts';

const isOldOffice = (head: Uint8Array) => Buffer.from(head.subarray(0, 4)).toString('hex') === 'd0cf11e0';

export const isWorkbook = (head: Uint8Array) => isZip(head) || isOldOffice(head);

/** The one place where a table's bytes become rows of text. A workbook gives a table for each sheet. */
export async function readTables(bytes: Uint8Array): Promise<Table[]> {
  if (isOldOffice(bytes)) throw refusalOfOldOffice(bytes);
  const tables = isZip(bytes) ? zippedTables(bytes) : [textTable(bytes)];
  if (tables.every(({ rows }) => rows.length === 0)) throw unreadable(say('file.empty'));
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
