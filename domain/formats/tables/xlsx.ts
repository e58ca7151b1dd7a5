import { invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { DAY_MS } from '../../values/time/days.ts';
import type { Row, Table } from './table.ts';
import { addRow, sizeChecker } from './table.ts';
import type { Book } from './workbook/book.ts';
import { readBook, timeText, withRun } from './workbook/book.ts';
import { Parts, attributesOf, damaged } from './workbook/parts.ts';

const PLACE = /^([A-Z]{0,3})(\d{1,7})$/;

/**
 * Every sheet that has anything in it. Only the cells that are there are kept, and they are counted as they come: a
 * reader that fills each sheet's rectangle first can be sent a few bytes that take all memory.
 */
export function readXlsx(bytes: Uint8Array): Table[] {
  const parts = new Parts(bytes);
  const book = readBook(parts);
  const checkSize = sizeChecker();
  return book.sheets
    .map(({ name, part }) => ({ sheetName: name, rows: rowsOf(parts, part, book, checkSize) }))
    .filter(({ rows }) => rows.length > 0);
}

function rowsOf(parts: Parts, part: string, book: Book, checkSize: (cells: string[]) => void): Row[] {
  const rows: Row[] = [];
  let [line, column, value] = [0, 0, ''];
  let [cells, cell] = [[] as string[], new Map<string, string>()];
  parts.read(part, {
    start(name, tag, parent) {
      if (name === 'row' && parent === 'sheetData') {
        [line, column, cells] = [after(line, placeOf(attributesOf(tag))?.line), 0, []];
      } else if (name === 'c' && parent === 'row') {
        [cell, value] = [attributesOf(tag), ''];
        const place = placeOf(cell);
        [line, column] = [Math.max(line, place?.line ?? 0), after(column, place?.column)];
      }
    },
    end(name, text, parents) {
      const parent = parents.at(-1);
      if (name === 't' || (name === 'v' && cell.get('t') !== 'inlineStr'))
        value = withRun(value, text, parents);
      else if (name === 'c' && parent === 'row' && value) {
        while (cells.length < column - 1) cells.push('');
        cells.push(cellText(value, cell, book, line));
      } else if (name === 'row' && parent === 'sheetData' && cells.length > 0) {
        checkSize(cells);
        addRow(rows, line, cells);
      }
    },
  });
  return rows;
}

/** A row or a cell that does not say where it is follows the one before. */
function after(last: number, stated = last + 1): number {
  if (stated <= last || stated > 2 ** 20) throw damaged();
  return stated;
}

function placeOf(attributes: Map<string, string>) {
  if (!attributes.has('r')) return undefined;
  const [, letters = '', line] = PLACE.exec(attributes.get('r')!) ?? [];
  if (!line) throw damaged();
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return { line: Number(line), column };
}

function cellText(value: string, cell: Map<string, string>, book: Book, line: number): string {
  const text = valueOf(value, cell.get('t') ?? 'n', book.isDate[Number(cell.get('s') ?? 0)], book);
  if (text === undefined) throw invalidLine(line, say('cell.damaged', { cell: quoted(value) }));
  return text;
}

function valueOf(value: string, type: string, isDate: boolean | undefined, book: Book): string | undefined {
  if (type === 's') return book.sharedTexts[Number(value)];
  // An error such as #REF! is text, as in CSV, so that it cannot pass for a blank.
  if (type === 'str' || type === 'inlineStr' || type === 'e') return value.toWellFormed();
  if (type === 'b') return String(value === '1' || value === 'true');
  if (!value.trim()) return '';
  if (type === 'd') return timeText(Date.parse(/T[\d:.]+$/.test(value) ? `${value}Z` : value));
  if (type !== 'n' || !Number.isFinite(Number(value))) return undefined;
  return isDate ? timeText(book.dayZero + Number(value) * DAY_MS) : String(Number(value));
}
