import { cell } from '../../values/sheet.ts';
import { yearOf } from '../../values/time/days.ts';

/** Stand-ins for codes and ids. An id is a clerk's own text, which may name a person or a place. */
export interface Pseudonyms {
  point(eic: string): string;
  outage(id: string): string;
  request(id: string): string;
}

export const pointCell = cell.text.describe("The point's pseudonym, the same in every report");
export const eurosCell = cell.decimal.describe('Euros without VAT');
export const yesNoCell = cell.word.describe('yes or no');

export const yesNo = (isSo: boolean | undefined) => (isSo ? 'yes' : 'no');

/** Without a year, everything is. */
export const isInYear = (year: number | undefined, dayOrMonth: string) =>
  year === undefined || yearOf(dayOrMonth) === year;

/** Rows are read in the order of their real codes, which must not show through. */
export function sortedBy<Row>(rows: readonly Row[], keyOf: (row: Row) => unknown[]): Row[] {
  return rows
    .map((row) => ({ row, key: keyOf(row).join(' ') }))
    .toSorted((one, other) => Number(one.key > other.key) - Number(one.key < other.key))
    .map(({ row }) => row);
}
