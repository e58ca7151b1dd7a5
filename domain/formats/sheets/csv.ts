import { stringify } from 'csv-stringify/sync';
import type { Column, Sheet } from '../../values/sheet.ts';
import { columnsOf, fitsNumber, textIn } from '../../values/sheet.ts';

/** Spreadsheets skip blanks before a formula, and some take the full-width signs too. */
const FORMULA_START = /^[\s\p{Cc}]*[=+\-@＝＋－＠]|^[\t\r\n]/u;

const asText = (text: string) => (FORMULA_START.test(text) ? `'${text}` : text);

const dotted = (dayOrMonth: string) => dayOrMonth.split('-').toReversed().join('.');

function written(text: string, { kind, language }: Column): string {
  if (kind === 'text' || kind === 'word') return asText(text);
  if (kind === 'time') return text && `${dotted(text.slice(0, 10))} ${text.slice(11)}`;
  // Excel would take 03.2026 for a number, or for another day.
  if (kind === 'month') return text;
  if (kind === 'day') return language ? dotted(text) : text;
  return `${fitsNumber(text) ? '' : "'"}${text.replace('.', ',')}`;
}

/** As Excel in Estonia expects it: a byte-order mark, semicolons and decimal commas. */
export function csvOf({ rows, ...sheet }: Sheet): Uint8Array {
  const columns = columnsOf(sheet);
  const records = [
    columns.map(({ heading }) => asText(heading)),
    ...rows.map((one) => columns.map((column) => written(textIn(one, column), column))),
  ];
  // Quotes keep text in one cell also for a program that splits at commas or tabs.
  const options = { bom: true, delimiter: ';', record_delimiter: '\r\n', quoted_match: /[\r\n\t]|,(?!\d+$)/ };
  return new TextEncoder().encode(stringify(records, options));
}
