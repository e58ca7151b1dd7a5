import { TooLarge, quoted, unreadable } from '../../values/errors.ts';
import type { Choices, Roles } from '../tables/columns.ts';
import { IGNORED } from '../tables/columns.ts';
import { attempt } from '../tables/faults.ts';
import { NumberReader } from '../tables/numbers.ts';
import { namingSheets, placeOf } from '../tables/sheet-lines.ts';
import type { Section } from '../tables/sheets.ts';
import { sectionsOf } from '../tables/sheets.ts';
import type { Row, Table } from '../tables/table.ts';
import { plainLetters } from '../tables/table.ts';
import { dayComesFirst } from '../tables/times.ts';
import { withoutTotals } from '../tables/totals.ts';
import { columnsUnderstood } from '../tables/understood.ts';
import { unitsIn, wordsWithUnits } from '../tables/units.ts';
import type { CellContext } from './cells.ts';
import { amount, cleaned, date } from './cells.ts';
import type { Column, Part } from './columns.ts';
import type { Faults, Place, Sheet } from './faults.ts';
import { BY_ROLE, CUSTOMER_COLUMNS } from './headings.ts';
import { isGuide } from './template.ts';

/** By field. A cell that could not be read is null, and its fault has been told. */
export type Values = Record<string, unknown>;

export interface ReadRow extends Place {
  parts: Partial<Record<Part, Values>>;
}

const MAX_ROWS = 50_000;
export const MAX_FILE_MB = 20;

const UNKNOWN = 'is not a column of the template: correct it, or call it Notes to have it passed over';
const LIKE_THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}(?![\d.,]|e[+-]?\d)/i;

/** Every sheet with a header is read, and any that goes on from one. */
export async function readRows(tables: Table[], faults: Faults, choices?: Choices) {
  const own = tables.filter((table) => !isGuide(table));
  const read = own.length > 0 ? own : tables;
  const { sections, sheetNames, warnings } = sectionsOf(read, CUSTOMER_COLUMNS, choices);
  const count = sections.reduce((total, { rows }) => total + rows.length, 0);
  if (count === 0) throw unreadable('the file has no rows under its headings');
  if (count > MAX_ROWS) throw new TooLarge(`a file may move in ${MAX_ROWS} rows at most`);
  // Its faults name their sheet apart from their line.
  const asOnSheet = (row: Row) => ({ ...row, line: placeOf(sheetNames, row.line).line });
  const kept = await namingSheets({ sheetNames }, () => withoutTotals(sections));
  const rows = kept.flatMap((section) =>
    new SheetReader(
      { ...section, header: asOnSheet(section.header), titles: section.titles.map(asOnSheet) },
      faults,
    ).read(section.rows.map(asOnSheet)),
  );
  return { rows, remarks: warnings, understood: columnsUnderstood(kept) };
}

class SheetReader {
  readonly #columns: { column: Column; index: number }[] = [];
  readonly #sheet: Sheet;
  readonly #number: number;
  readonly #header: Row;
  readonly #roles: Roles<string>;
  readonly #faults: Faults;

  constructor({ sheetName, header, roles, titles }: Section<string>, faults: Faults) {
    this.#sheet = { name: sheetName, isEnglish: false, cells: {} };
    this.#number = faults.sheets.push(this.#sheet) - 1;
    this.#header = header;
    this.#roles = roles;
    this.#faults = faults;
    for (const [index, role] of roles.entries()) this.#addColumn(index, role);
    this.#checkUnits(titles);
  }

  read(rows: Row[]): ReadRow[] {
    const dateCells = this.#columns
      .filter(({ column }) => column.read === date)
      .flatMap(({ index }) => rows.map(({ cells }) => cells[index] ?? ''));
    const [numbers, dates] = [new NumberReader(), { dayFirst: dayComesFirst(dateCells) }];
    const read = rows.flatMap((row) => this.#readRow(row, { line: row.line, numbers, dates }));
    this.#noting(undefined, () => numbers.checkUnambiguous());
    if (this.#sheet.name === undefined) this.#checkThousands(rows);
    return read;
  }

  /** In CSV, a reading of `12,345` may be a thousand times more, unless another figure shows a decimal mark. */
  #checkThousands(rows: Row[]): void {
    const marked = this.#columns
      .filter(({ column }) => column.read === amount)
      .flatMap(({ column, index }) =>
        rows.flatMap(({ line, cells }) =>
          /[.,]/.test(cells[index] ?? '') ? [{ line, column, cell: cells[index]! }] : [],
        ),
      );
    if (!marked[0] || !marked.every(({ cell }) => LIKE_THOUSANDS.test(cell))) return;
    const { line, column, cell } = marked[0];
    const advice = 'leave out thousands separators, or if these are decimals, add a zero to them';
    this.#faults.add({ sheet: this.#number, line }, column, `${quoted(cell)} is ambiguous: ${advice}`);
  }

  /** Readings and yearly use are taken in kWh or m³, so a title must not say otherwise. */
  #checkUnits(titles: Row[]): void {
    const hasEnergy = this.#columns.some(
      ({ column }) => column.part === 'reading' || column.field === 'expectedYearlyUse',
    );
    for (const { line, cells } of hasEnergy ? titles : []) {
      const unit = unitsIn(wordsWithUnits(cells.join(' '))).find((one) => one !== 'kWh' && one !== 'm³');
      const detail = `says that figures are in ${unit}, and they must be in kWh`;
      if (unit) this.#faults.addAt({ sheet: this.#number, line }, {}, detail);
    }
  }

  /** An unknown heading is a fault, as a misspelt one would otherwise lose its column unseen. */
  #addColumn(index: number, role: string | undefined): void {
    const heading = this.#header.cells[index] ?? '';
    const name = plainLetters(heading);
    if (role === IGNORED || (!role && !name)) return;
    const column = BY_ROLE.get(role ?? '');
    if (column && !this.#columns.some((known) => known.column === column)) {
      this.#columns.push({ column, index });
      this.#sheet.cells[column.headings[1]] = { index, heading: heading.slice(0, 60) };
      this.#sheet.isEnglish ||= plainLetters(column.headings[1]) === name;
      return;
    }
    const detail = column ? 'means the same as an earlier column' : UNKNOWN;
    this.#faults.addAt({ sheet: this.#number, line: this.#header.line }, { index, heading }, detail);
  }

  #readRow({ line, cells }: Row, context: CellContext): ReadRow[] {
    const headings = this.#header.cells;
    const row: ReadRow = { sheet: this.#number, line, parts: {} };
    const stray = cells.findIndex(
      (cell, index) =>
        cell && index >= (this.#columns[0]?.index ?? 0) && !headings[index] && !this.#roles[index],
    );
    if (stray >= 0) {
      const detail = `${quoted(cells[stray]!)} has no heading above it: is a comma splitting a cell?`;
      this.#faults.addAt(row, { index: stray }, detail);
      return [];
    }
    for (const { column, index } of this.#columns) {
      const cell = cells[index] && cleaned(cells[index]);
      const value = cell ? this.#noting(column, () => column.read(cell, context)) : undefined;
      if (value === undefined) continue;
      Object.assign((row.parts[column.part] ??= {}), { [column.field]: value }, column.read.implies?.(cell!));
    }
    return [row];
  }

  #noting(column: Column | undefined, read: () => unknown): unknown {
    return attempt(read, ({ faults }) => {
      for (const { line = this.#header.line, detail } of faults)
        this.#faults.add({ sheet: this.#number, line }, column, detail);
      return null;
    });
  }
}
