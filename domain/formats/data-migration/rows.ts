import { TooLarge, quoted, unreadable } from '../../values/errors.ts';
import { LANGUAGES, inLanguage } from '../../values/messages/languages.ts';
import { say } from '../../values/messages/message.ts';
import type { Choices } from '../tables/columns.ts';
import { IGNORED } from '../tables/columns.ts';
import { attempt } from '../tables/faults.ts';
import { NumberReader } from '../tables/numbers.ts';
import { cellsIn } from '../tables/shapes.ts';
import { namingSheets, placeOf } from '../tables/sheet-lines.ts';
import type { Section } from '../tables/sheets.ts';
import { sectionsOf } from '../tables/sheets.ts';
import type { Row, Table } from '../tables/table.ts';
import { plainLetters } from '../tables/table.ts';
import { dayComesFirst } from '../tables/times.ts';
import { withoutTotals } from '../tables/totals.ts';
import { columnsUnderstood } from '../tables/understood.ts';
import { unitsIn, wordsWithUnits } from '../tables/units.ts';
import { amount, cleaned, date } from './cells.ts';
import type { Column, Part } from './columns.ts';
import type { Faults, Place } from './faults.ts';
import { BY_ROLE, CUSTOMER_COLUMNS, NOTES_HEADING } from './headings.ts';
import { isGuide } from './template.ts';

/** By field. A cell that could not be read is null, and its fault has been told. */
export type Values = Record<string, unknown>;

export interface ReadRow extends Place {
  parts: Partial<Record<Part, Values>>;
}

const MAX_ROWS = 50_000;
export const MAX_FILE_MB = 20;

const UNKNOWN = say('customerSheet.unknownColumn', { notes: NOTES_HEADING });
const LIKE_THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}(?![\d.,]|e[+-]?\d)/i;

/** Every sheet with a header is read, and any that goes on from one. */
export async function readRows(tables: Table[], faults: Faults, choices?: Choices) {
  const own = tables.filter((table) => !isGuide(table));
  const read = own.length > 0 ? own : tables;
  const { sections, sheetNames, warnings } = sectionsOf(read, CUSTOMER_COLUMNS, choices);
  const count = sections.reduce((total, { rows }) => total + rows.length, 0);
  if (count === 0) throw unreadable(say('customerSheet.noRows'));
  if (count > MAX_ROWS) throw new TooLarge(say('customerSheet.tooManyRows', { most: MAX_ROWS }));
  // Its faults name their sheet apart from their line.
  const asOnSheet = (row: Row) => ({ ...row, line: placeOf(sheetNames, row.line).line });
  const kept = await namingSheets({ sheetNames }, () => withoutTotals(sections));
  const rows = kept.flatMap(({ header, titles, rows: body, ...section }) =>
    readSheet(
      { ...section, header: asOnSheet(header), titles: titles.map(asOnSheet), rows: body.map(asOnSheet) },
      faults,
    ),
  );
  return { rows, remarks: warnings, understood: columnsUnderstood(kept) };
}

type Placed = { column: Column; index: number };

function readSheet(section: Section<string>, faults: Faults): ReadRow[] {
  const { sheetName, header, roles, titles, rows } = section;
  const sheet = faults.sheets.push({ name: sheetName, cells: {} }) - 1;
  const columns = columnsOf(section, sheet, faults);
  checkUnits(titles, columns, sheet, faults);
  const dateCells = columns.flatMap(({ column, index }) =>
    column.read === date ? cellsIn(rows, index) : [],
  );
  const [numbers, dates] = [new NumberReader(), { dayFirst: dayComesFirst(dateCells) }];
  const noting = (column: Column | undefined, read: () => unknown) =>
    attempt(read, (refusal) => {
      for (const { line = header.line, detail } of refusal.faults)
        faults.add({ sheet, line }, column, detail);
      return null;
    });
  const isStray = (cell: string, index: number) =>
    cell && index >= (columns[0]?.index ?? 0) && !header.cells[index] && !roles[index];

  const read = rows.flatMap(({ line, cells }) => {
    const row: ReadRow = { sheet, line, parts: {} };
    const stray = cells.findIndex(isStray);
    if (stray >= 0) {
      const detail = say('customerSheet.cellWithoutHeading', { cell: quoted(cells[stray]!) });
      faults.addAt(row, { index: stray }, detail);
      return [];
    }
    for (const { column, index } of columns) {
      const cell = cells[index] && cleaned(cells[index]);
      const value = cell ? noting(column, () => column.read(cell, { line, numbers, dates })) : undefined;
      if (value === undefined) continue;
      Object.assign((row.parts[column.part] ??= {}), { [column.field]: value }, column.read.implies?.(cell!));
    }
    return [row];
  });
  noting(undefined, () => numbers.checkUnambiguous());
  if (sheetName === undefined) checkThousands(rows, columns, sheet, faults);
  return read;
}

/** An unknown heading is a fault, as a misspelt one would otherwise lose its column unseen. */
function columnsOf({ header, roles }: Section<string>, sheet: number, faults: Faults): Placed[] {
  const own = faults.sheets[sheet]!;
  return [...roles.entries()].flatMap(([index, role]) => {
    const heading = header.cells[index] ?? '';
    const name = plainLetters(heading);
    if (role === IGNORED || (!role && !name)) return [];
    const column = BY_ROLE.get(role ?? '');
    if (column && roles.indexOf(role) === index) {
      own.cells[column.heading.en] = { index, heading: heading.slice(0, 60) };
      own.language ??= LANGUAGES.slice(1).find(
        (one) => plainLetters(inLanguage(column.heading, one)) === name,
      );
      return { column, index };
    }
    const detail = column ? say('customerSheet.repeatedColumn') : UNKNOWN;
    faults.addAt({ sheet, line: header.line }, { index, heading }, detail);
    return [];
  });
}

/** In CSV, a reading of `12,345` may be a thousand times more, unless another figure shows a decimal mark. */
function checkThousands(rows: Row[], columns: Placed[], sheet: number, faults: Faults): void {
  const marked = columns
    .filter(({ column }) => column.read === amount)
    .flatMap(({ column, index }) =>
      rows.map(({ line, cells }) => ({ line, column, cell: cells[index] ?? '' })),
    )
    .filter(({ cell }) => /[.,]/.test(cell));
  if (!marked[0] || !marked.every(({ cell }) => LIKE_THOUSANDS.test(cell))) return;
  const { line, column, cell } = marked[0];
  faults.add({ sheet, line }, column, say('customerSheet.ambiguousFigure', { cell: quoted(cell) }));
}

/** Readings and yearly use are taken in kWh or m³, so a title must not say otherwise. */
function checkUnits(titles: Row[], columns: Placed[], sheet: number, faults: Faults): void {
  if (!columns.some(({ column }) => column.part === 'reading' || column.field === 'expectedYearlyUse'))
    return;
  for (const { line, cells } of titles) {
    const unit = unitsIn(wordsWithUnits(cells.join(' '))).find((one) => one !== 'kWh' && one !== 'm³');
    if (unit) faults.addAt({ sheet, line }, {}, say('customerSheet.wrongUnit', { unit }));
  }
}
