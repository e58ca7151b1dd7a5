import { stringify } from 'csv-stringify/sync';
import type { Kind, Sheet } from '../../values/sheet.ts';
import { columnsOf, fitsNumber, textIn } from '../../values/sheet.ts';

/** Spreadsheets skip blanks before a formula, and some take the full-width signs too. */
const FORMULA_START = /^[\s\p{Cc}]*[=+\-@＝＋－＠]|^[\t\r\n]/u;

const asText = (text: string) => (FORMULA_START.test(text) ? `'${text}` : text);

function written(text: string, kind: Kind): string {
  if (kind === 'text') return asText(text);
  if (kind === 'day') return text;
  return `${fitsNumber(text) ? '' : "'"}${text.replace('.', ',')}`;
}

/** As Excel in Estonia expects it: a byte-order mark, semicolons and decimal commas. */
export function csvOf({ row, rows }: Sheet): Uint8Array {
  const columns = columnsOf(row);
  const records = [
    columns.map(({ heading }) => asText(heading)),
    ...rows.map((one) => columns.map((column) => written(textIn(one, column), column.kind))),
  ];
  // Quotes keep text in one cell also for a program that splits at commas or tabs.
  const options = { bom: true, delimiter: ';', record_delimiter: '\r\n', quoted_match: /[\r\n\t]|,(?!\d+$)/ };
  return new TextEncoder().encode(stringify(records, options));
}
