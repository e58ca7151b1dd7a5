import { isClockAlone } from './row-times.ts';
import type { Row } from './table.ts';
import { startsWithDate } from './times.ts';

const SAMPLE_ROWS = 200;
export const MAX_TITLE_ROWS = 50;

function kindOf(cell: string): 'blank' | 'figure' | 'time' | 'text' {
  if (!/\d/.test(cell)) return /^[-–—]*$/.test(cell) ? 'blank' : 'text';
  if (startsWithDate(cell) || (cell.includes(':') && isClockAlone(cell))) return 'time';
  return /^['(]?[-+−]?[\d\s.,]+(e[+-]?\d+)?\)?$/i.test(cell) ? 'figure' : 'text';
}

/** A heading is words, so a row with a figure or a time in it is no header. */
export const hasData = ({ cells }: Row) =>
  cells.some((cell) => /^\W?\d/.test(cell) && kindOf(cell) !== 'text');

export const hasTimeAndFigure = ({ cells }: Row) =>
  (['time', 'figure'] as const).every((kind) => cells.some((cell) => kindOf(cell) === kind));

/** The first rows, and as many from all over the rest. */
export function samplesOf(rows: Row[]): Row[] {
  const step = Math.ceil(rows.length / SAMPLE_ROWS) | 1;
  return rows.filter((_, index) => index < SAMPLE_ROWS || index % step === 0);
}

export const cellsIn = (rows: Row[], index: number) =>
  rows.map(({ cells }) => cells[index] ?? '').filter(Boolean);

/** A time may be written as a figure. */
const isText = (cell: string) => kindOf(cell) === 'text';

/** Tells whether a row has its text where these rows have theirs. */
export function likenessTo(rows: Row[], width: number): (row: Row) => boolean {
  const samples = samplesOf(rows).filter(hasData);
  const kinds = Array.from({ length: width }, (_, index) => new Set(cellsIn(samples, index).map(isText)));
  return (row) => {
    const odd = row.cells.filter(
      (cell, index) => cell && kinds[index]?.size && !kinds[index].has(isText(cell)),
    );
    return (
      hasData(row) && row.cells.length > 1 && row.cells.length <= width && odd.length <= row.cells.length / 5
    );
  };
}

/** For headings that no reader knows: the row above the longest run of data. Undefined if nothing stands there. */
export function guessHeader(rows: Row[]): { index?: number; bodyFrom: number } {
  const head = rows.slice(0, MAX_TITLE_ROWS + SAMPLE_ROWS);
  let [longest, from] = [{ from: 1, length: 0 }, 0];
  for (const [index, row] of head.entries()) {
    if (!hasData(row) || row.cells[0]!.endsWith(':')) from = index + 1;
    else if (from <= MAX_TITLE_ROWS && index + 1 - from > longest.length)
      longest = { from, length: index + 1 - from };
  }
  const filled = (index: number) => rows[index]?.cells.filter(Boolean).length ?? 0;
  const above = longest.from - 1;
  // A row of units may stand between the headings and the data.
  const index = rows[above]?.cells[0] === '' && filled(above - 1) > filled(above) ? above - 1 : above;
  const isHeader = filled(index) > 1 && !hasData(rows[index]!) && !rows[index]!.cells[0]!.endsWith(':');
  return isHeader ? { index, bodyFrom: index + 1 } : { bodyFrom: longest.length > 0 ? longest.from : 0 };
}
