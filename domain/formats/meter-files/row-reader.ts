import { unreadable } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { namingColumns } from '../tables/cell-columns.ts';
import { HeaderFinder } from '../tables/columns.ts';
import { FaultList } from '../tables/faults.ts';
import { namedBy } from '../tables/naming.ts';
import { NumberReader } from '../tables/numbers.ts';
import { MAX_TITLE_ROWS, cellsIn, hasData } from '../tables/shapes.ts';
import type { Section } from '../tables/sheets.ts';
import { sheetsOf } from '../tables/sheets.ts';
import type { Row } from '../tables/table.ts';
import { dayComesFirst, startsWithDate } from '../tables/times.ts';
import { columnsUnderstood } from '../tables/understood.ts';
import { directionNamed } from './directions.ts';
import type { Entry } from './entries.ts';
import { entryReader } from './entries.ts';
import type { MeterRole } from './headings.ts';
import { METER_COLUMNS } from './headings.ts';
import type { MeterTables } from './layout.ts';
import { checkFootnotes } from './layout.ts';
import type { PointTally } from './points.ts';
import { PointList } from './points.ts';
import type { Reading, ReadingOptions } from './reading.ts';
import { openSection } from './reading.ts';
import type { Stated } from './stated.ts';
import { statedOnSheets } from './stated.ts';
import { checkOpenTotals, checkTotalsRow, isSummary } from './totals.ts';

const SECTION_SAMPLE_ROWS = 100;

/** Reads a file's rows in their order. It may have several sections, each with titles, a header and a total. */
export class RowReader {
  readonly faults: FaultList;
  readonly #reading: Reading;
  readonly #options: ReadingOptions;
  readonly #take: (point: PointTally, entry: Entry) => void;
  readonly #points: PointList;
  #entries: ReturnType<typeof entryReader> | undefined;

  /** Keeps `reading` up to date. */
  constructor(reading: Reading, options: ReadingOptions, take: (point: PointTally, entry: Entry) => void) {
    this.faults = new FaultList(reading.faults);
    this.#reading = reading;
    this.#options = options;
    this.#take = take;
    this.#points = new PointList(reading.points);
    this.#entries = reading.layout && entryReader(reading, this.#points);
  }

  /** A whole workbook, or the first rows of a text. */
  start({ tables, warnings, isJson }: MeterTables): void {
    const { sections, others, sheetNames, given, ...sheets } = sheetsOf(
      tables,
      METER_COLUMNS,
      isJson ? {} : this.#options.choices,
    );

    const understood = columnsUnderstood(isJson ? [] : sections);
    Object.assign(this.#reading, { sheetNames, given, understood });
    this.#reading.warnings.push(...warnings, ...sheets.warnings);
    const hasImport = sheetNames.some((name) => directionNamed(name) === 'import');
    const ofBook = { ...statedOnSheets(others), hasImport };
    for (const section of sections) {
      this.readSection(section, (section.isContinued && this.#reading.layout?.stated) || ofBook);
    }
  }

  readSection(section: Section<MeterRole>, before: Stated): void {
    this.#endSection();
    this.read(this.#useHeader(section, before));
  }

  read(rows: Row[]): void {
    const { dating, layout } = this.#reading;
    const { time, date, end } = layout!.header.at;
    for (const index of [date, time, end])
      if (index !== undefined) dating.hints.dayFirst ??= dayComesFirst(cellsIn(rows, index));
    const finder = new HeaderFinder(METER_COLUMNS, this.#options.choices?.remembered, this.#reading.given);
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index]!;
      if (this.#readRow(row, finder)) continue;
      const below = rows.slice(index + 1, index + 1 + SECTION_SAMPLE_ROWS);
      const titles = this.#reading.held.splice(0);
      const section = { ...finder.columnsOf(row, below), titles, rows: below };
      index += below.length - this.#useHeader(section, this.#reading.layout!.stated).length;
    }
  }

  /** After the last row. Faults are left in `faults`. */
  finish(): 'start' | 'end' {
    const { layout, points, totals, sums, naming } = this.#reading;
    this.#endSection();
    if (this.faults.isEmpty) this.faults.attempt(() => checkOpenTotals(totals, sums));
    this.faults.attempt(() => new NumberReader(sums.marks).checkUnambiguous());
    if (this.faults.isEmpty && !points.some(({ commodity }) => commodity))
      throw unreadable(say('meterFile.noValues', { line: layout!.header.line }));
    return this.faults.attempt(() => namedBy(naming)) ?? 'start';
  }

  /** Answers with the section's rows, less one of units. */
  #useHeader(section: Section<MeterRole>, before: Stated): Row[] {
    const rows = openSection(this.#reading, section, before, this.#options);
    this.#entries = entryReader(this.#reading, this.#points);
    return rows;
  }

  #endSection(): void {
    const { held, layout } = this.#reading;
    if (!layout) return;
    // Where rows start with their point, a lone code is no footnote but a file cut short.
    const isCut = (row: Row) => layout.header.at.eic === 0 && /^\d\d/.test(row.cells[0]!);
    const isDated = ({ cells }: Row) =>
      cells.length === 2 &&
      layout.header.at.time === 0 &&
      /^\D+$/.test(cells[0]!) &&
      startsWithDate(cells[1]!);
    const isFootnote = (row: Row) =>
      !isCut(row) && (row.cells.length === 1 || !hasData(row) || isDated(row) || row.cells[0]!.endsWith(':'));
    this.faults.attempt(() => checkFootnotes(held.filter(isFootnote), layout));
    this.#refuse(held.splice(0).filter((row) => !isFootnote(row)));
  }

  /** False for a header. */
  #readRow(row: Row, finder: HeaderFinder<MeterRole>): boolean {
    const { held, layout, totals, sums } = this.#reading;
    const isData = this.#attempt(row, () => {
      const times = this.#entries!.times.read(row);
      if (times) {
        if (held.length > 0) this.#refuse(held.splice(0));
        const { point, entry } = this.#entries!.read(row, times);
        this.#take(point, entry);
      } else if (finder.isHeader(row)) return false;
      else if (!isSummary(row) || held.length > 0) {
        if (held.push(row) > MAX_TITLE_ROWS) this.#refuse(held.splice(0));
      } else if (this.faults.isEmpty) checkTotalsRow(row, layout!.header, totals, sums);
      return true;
    });
    return isData ?? true;
  }

  #attempt<Value>(row: Row, read: () => Value): Value | undefined {
    const { layout, understood } = this.#reading;
    // JSON has no columns of its own.
    const headings = understood.columns.length > 0 ? layout!.header.headings : undefined;
    return this.faults.attempt(() => namingColumns(row, headings, read));
  }

  #refuse(rows: Row[]): void {
    for (const row of rows.filter((one) => !isSummary(one)))
      this.#attempt(row, () => {
        throw this.#entries!.times.lacking(row);
      });
  }
}
