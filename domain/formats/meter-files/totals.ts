import { invalidLine } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { kiloText } from '../../values/money.ts';
import type { Figure } from '../tables/numbers.ts';
import { hasData } from '../tables/shapes.ts';
import type { Row } from '../tables/table.ts';
import { summaryIn } from '../tables/totals.ts';
import { unitsIn } from '../tables/units.ts';
import type { Header } from './columns.ts';
import { cellAt } from './columns.ts';
import { directionsIn, meterWords } from './directions.ts';
import type { Quantity, Values } from './quantities.ts';
import type { Sums } from './values.ts';
import { ValueReader } from './values.ts';

// A meter file may be too large to keep its rows, so its totals are held against running sums, and not by `withoutTotals`.

/** A total that a file states, of these quantities since their sums were `from`. */
interface StatedTotal {
  line: number;
  figure: Figure;
  of: Quantity[];
  from: Values;
}

/** Plain data, so that another process can go on from it. */
export interface Totals {
  /** The sums at the last totals row or header, and at the last header. */
  closed: Values;
  atHeader: Values;
  /** Those among the titles, whose rows are yet to end. */
  open: StatedTotal[];
}

/** A row that has no time is no row of data, so its label may stand anywhere, as after the date of a day's total. */
const labelOf = ({ line, cells }: Row) => ({
  line,
  cells: cells.filter((cell) => !hasData({ line, cells: [cell] })),
});

export const isSummary = (row: Row) => summaryIn(labelOf(row)) !== undefined;

const added = ({ of, from }: StatedTotal, { whole }: Sums) =>
  of.reduce((total, quantity) => total + (whole[quantity] ?? 0) - (from[quantity] ?? 0), 0);

const agrees = (total: StatedTotal, sums: Sums) =>
  Math.abs(added(total, sums) - total.figure.value) <= total.figure.slack + sums.roundedValues / 2;

const mismatch = (total: StatedTotal, sums: Sums) =>
  invalidLine(
    total.line,
    say('meterFile.totalDisagrees', {
      stated: kiloText(total.figure.value),
      sum: kiloText(added(total, sums)),
    }),
  );

/** A total's label may name its own unit and direction. Otherwise they are those of the rows. */
function statedTotal({ line, cells }: Row, cell: string, header: Header, index: number, sums: Sums) {
  const words = meterWords(cells.join(' '));
  const [[unit], [direction]] = [unitsIn(words), directionsIn(words)];
  const ofRows = header.values[index]!;
  const isLone = header.values.length === 1;
  const column = {
    ...ofRows,
    role: direction && isLone ? direction : ofRows.role,
    unit:
      (isLone ? unit : undefined) ??
      ofRows.unit ??
      unit ??
      (sums.units.length === 1 ? sums.units[0] : undefined),
  };
  const reader = new ValueReader({ ...header, values: [column] }, sums);
  const { figure, meaning } = reader.figureOf(cell, column, [], line);
  const isOfBoth = header.at.direction !== undefined && !direction && meaning.quantity === 'importWh';
  const of: Quantity[] = isOfBoth ? ['importWh', 'exportWh'] : [meaning.quantity];
  return figure && { line, figure, of };
}

/** A total under its columns is of the rows since the last total, since their header, or of the whole file. */
export function checkTotalsRow(row: Row, header: Header, totals: Totals, sums: Sums): void {
  if (summaryIn(labelOf(row)) !== 'sum') return;
  const starts = [totals.closed, totals.atHeader, {}];
  // A total for each direction may follow the same rows.
  const closed = { ...totals.closed };
  totals.closed = closed;
  for (const [index, column] of header.values.entries()) {
    const stated = statedTotal(row, cellAt(row.cells, column.index), header, index, sums);
    if (!stated) continue;
    const readings = starts.map((from) => ({ ...stated, from }));
    for (const quantity of stated.of) closed[quantity] = sums.whole[quantity];
    if (!readings.some((total) => agrees(total, sums)))
      throw mismatch(readings.find((total) => added(total, sums) > 0) ?? readings[0]!, sums);
  }
}

/** A total among the titles is the first figure after its label. */
export function startSection(titles: Row[], header: Header, totals: Totals, sums: Sums): void {
  totals.open = totals.open.filter((total) => !agrees(total, sums));
  [totals.closed, totals.atHeader] = [{ ...sums.whole }, { ...sums.whole }];
  for (const row of titles.filter((title) => summaryIn(title) === 'sum')) {
    const words = meterWords(row.cells.join(' '));
    const cell = row.cells.find((text) => /^[\d\s.,]+([kmg]?wh|m[3³])?$/i.test(text));
    const [direction = 'import'] = directionsIn(words);
    const index = header.values.findIndex(({ role }) => role === direction);
    const isOfRows = index >= 0 || directionsIn(words).length === 0 || header.values[0]!.role === 'quantity';
    if (!cell || !isOfRows || /paev|day|eur|hind|price|rida|ridu|rows|punkt|point/.test(words)) continue;
    const stated = statedTotal(row, cell, header, Math.max(0, index), sums);
    const of = stated?.of.map((quantity) =>
      quantity === 'dayWh' || quantity === 'nightWh' ? 'importWh' : quantity,
    );
    if (stated) totals.open.push({ ...stated, of: of!, from: totals.atHeader });
  }
}

/** After the last row. */
export function checkOpenTotals({ open }: Totals, sums: Sums): void {
  const wrong = open.find((total) => !agrees(total, sums));
  if (wrong) throw mismatch(wrong, sums);
}
