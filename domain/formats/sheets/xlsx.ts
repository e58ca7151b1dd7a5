import type { Cell } from 'write-excel-file/node';
import writeXlsxFile from 'write-excel-file/node';
import { TooLarge } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Kind, Sheet } from '../../values/sheet.ts';
import { columnsOf, fitsNumber, textIn } from '../../values/sheet.ts';

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** A workbook is made whole in memory, at about 0.6 KB a cell. */
const MAX_XLSX_CELLS = 2_000_000;

const MAX_NAME_LENGTH = 31;
const MIN_WIDTH = 14;
const FORM_WIDTH = 28;

/** The writer keeps its strings in a plain object, where a word such as `constructor` would spoil the workbook. */
const storable = (text: string) => (text in Object.prototype ? `${text} ` : text);

function cellOf(text: string, kind: Kind): Cell {
  if (text === '') return null;
  if (kind === 'day') return { type: Date, value: new Date(text), format: 'dd.mm.yyyy' };
  if (kind === 'month') return { type: Date, value: new Date(`${text}-01`), format: 'mm.yyyy' };
  if (kind === 'time') return { type: Date, value: new Date(`${text}Z`), format: 'dd.mm.yyyy hh:mm' };
  // The text format keeps it from becoming a formula even when someone edits the cell.
  if (kind === 'text' || kind === 'word' || !fitsNumber(text))
    return { type: String, value: storable(text), format: '@' };
  return { type: Number, value: Number(text), format: text.replace(/^-?\d+/, '0').replace(/\d/g, '0') };
}

export async function xlsxOf({ name, row, rows, language }: Sheet): Promise<Uint8Array> {
  const columns = columnsOf({ row, language });
  const maxRows = Math.min(2 ** 20 - 1, Math.floor(MAX_XLSX_CELLS / columns.length));
  if (rows.length > maxRows)
    throw new TooLarge(say('report.tooLongForXlsx', { count: rows.length, maxRows }));
  const data: Cell[][] = [
    columns.map(({ heading }) => ({ type: String, value: heading, fontWeight: 'bold' })),
    ...rows.map((one) => columns.map((column) => cellOf(textIn(one, column), column.kind))),
  ];
  const widths = columns.map((column) => ({
    width: Math.max(
      MIN_WIDTH,
      column.heading.length + 2,
      ...rows.slice(0, 100).map((one) => Math.min(60, textIn(one, column).length + 2)),
    ),
  }));
  const sheet = name.slice(0, MAX_NAME_LENGTH);
  return writeXlsxFile(data, { sheet, columns: widths, stickyRowsCount: 1 }).toBuffer();
}

/** The writer formats only cells. It numbers their styles as it meets them, and a form's second is plain text. */
const textColumns = {
  files: {
    transform: {
      'xl/worksheets/sheet{id}.xml': {
        transform: (xml: string) => xml.replaceAll('<col ', '<col style="2" '),
      },
    },
  },
};

/** Sheets to fill in, each under its headings. Whole columns are text, so that codes stay as they are typed. */
export function xlsxForm(sheets: Record<string, string[][]>): Promise<Uint8Array> {
  const all = Object.entries(sheets).map(([sheet, rows]) => ({
    sheet,
    data: rows.map((texts, row) =>
      texts.map((value): Cell => ({
        type: String,
        value,
        format: '@',
        fontWeight: row ? undefined : 'bold',
      })),
    ),
    columns: rows[0]!.map(() => ({ width: FORM_WIDTH })),
    stickyRowsCount: 1,
  }));
  return writeXlsxFile(all, { fontFamily: 'Calibri', fontSize: 11, features: [textColumns] }).toBuffer();
}
