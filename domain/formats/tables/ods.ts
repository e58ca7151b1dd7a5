import { invalidLine, quoted, unreadable } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { notATable } from './other-files.ts';
import type { Table } from './table.ts';
import { addRow, checkLength, sizeChecker } from './table.ts';
import { checkCount } from './workbook/book.ts';
import { OdsCell, repeatsOf } from './workbook/ods-cell.ts';
import { Parts, attributesOf } from './workbook/parts.ts';

const MANIFEST = 'META-INF/manifest.xml';
/** A formula that names another file keeps a copy of that file's sheet, which no one sees. */
const LINKED_COPY = /^'.+'#/;

export const lockedOds = () => unreadable(say('file.lockedOds'));

/**
 * Every sheet of an OpenDocument spreadsheet that has anything in it, as `readXlsx` gives them. Like rows and cells are
 * stored once with a count, and a sheet often ends in a million blank ones, so only what has content is spread out.
 */
export function readOds(bytes: Uint8Array): Table[] {
  const parts = new Parts(bytes);
  if (parts.has(MANIFEST)) {
    parts.read(MANIFEST, {
      start(name) {
        if (name === 'encryption-data') throw lockedOds();
      },
    });
  }
  const checkSize = sizeChecker();
  const tables: Table[] = [];
  let [sheet, cell]: [Table?, OdsCell?] = [];
  let [sheets, line, column, rowRepeats, cells] = [0, 1, 0, 1, [] as string[]];

  function endCell({ value, repeats, shown }: OdsCell) {
    checkLength(shown, line);
    if (value === undefined) throw invalidLine(line, say('cell.damaged', { cell: quoted(shown) }));
    const start = column;
    column += repeats;
    if (!value.trim()) return;
    checkCount(column, 'columns');
    while (cells.length < column) cells.push(cells.length < start ? '' : value);
  }

  function endRow({ rows }: Table) {
    const count = cells.length > 0 ? rowRepeats : 0;
    // All are counted before any is made.
    for (let copy = 0; copy < count; copy++) checkSize(cells);
    for (let copy = 0; copy < count; copy++) addRow(rows, line + copy, cells);
    line += rowRepeats;
  }

  parts.read('content.xml', {
    start(name, tag, parent) {
      if (cell) cell.start(name, tag);
      else if (parent === 'body' && name !== 'spreadsheet') throw notATable('openDocument');
      else if (name === 'table' && parent === 'spreadsheet') {
        checkCount(++sheets, 'sheets');
        const sheetName = attributesOf(tag).get('name') ?? '';
        [sheet, line] = [{ sheetName: sheetName.slice(0, 100), rows: [] }, 1];
        if (!LINKED_COPY.test(sheetName)) tables.push(sheet);
      } else if (sheet && name === 'table-row')
        [rowRepeats, column, cells] = [repeatsOf(attributesOf(tag).get('number-rows-repeated')), 0, []];
      else if (sheet && parent === 'table-row') cell = new OdsCell(attributesOf(tag));
    },
    text: (piece) => cell?.add(piece),
    end(name, _, parents) {
      if (cell) {
        if (!cell.end()) return;
        endCell(cell);
        cell = undefined;
      } else if (sheet && name === 'table-row') endRow(sheet);
      else if (parents.at(-1) === 'spreadsheet') sheet = undefined;
    },
  });
  return tables.filter(({ rows }) => rows.length > 0);
}
