import type { Fault } from '../../values/errors.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import { areFractions } from '../tables/clock.ts';
import type { Choices, ColumnChoice } from '../tables/columns.ts';
import type { Naming } from '../tables/naming.ts';
import { cellsIn, samplesOf } from '../tables/shapes.ts';
import type { SheetNames } from '../tables/sheet-lines.ts';
import type { Section } from '../tables/sheets.ts';
import type { Row } from '../tables/table.ts';
import type { Understood } from '../tables/understood.ts';
import { unknownColumnWarnings } from '../tables/understood.ts';
import { withUnits } from './columns.ts';
import type { MeterRole } from './headings.ts';
import { METER_COLUMNS } from './headings.ts';
import type { Layout } from './layout.ts';
import { layoutOf } from './layout.ts';
import { noteHeader } from './named-by-end.ts';
import type { PointTally } from './points.ts';
import type { Stated } from './stated.ts';
import type { Dating } from './times.ts';
import type { Totals } from './totals.ts';
import { startSection } from './totals.ts';
import type { Sums } from './values.ts';

export interface ReadingOptions {
  /** Reads times without an offset at this one all year, for files that ignore the clock changes. */
  fixedOffsetMs?: number;
  /** The point that the file is said to be for. */
  meteringPoint?: string;
  choices?: Choices;
}

/** All that is kept of the rows so far. Plain data, so that another process can go on from it. */
export interface Reading {
  layout?: Layout;
  fixedOffsetMs?: number;
  given?: ColumnChoice;
  sheetNames: SheetNames;
  understood: Understood;
  /** It has said that it is of one direction, and so says nothing of the other. */
  isOneWay: boolean;
  dating: Dating;
  naming: Naming;
  sums: Sums;
  totals: Totals;
  points: PointTally[];
  /** Rows without a time: a section's titles if a header follows, and footnotes if nothing does. */
  held: Row[];
  faults: Fault[];
  warnings: Message[];
}

export const startReading = ({ fixedOffsetMs }: ReadingOptions): Reading => ({
  fixedOffsetMs,
  sheetNames: [],
  understood: { columns: [] },
  isOneWay: false,
  dating: { hints: {}, zones: [] },
  naming: {},
  sums: { marks: {}, roundedValues: 0, whole: {}, units: [] },
  totals: { closed: {}, atHeader: {}, open: [] },
  points: [],
  held: [],
  faults: [],
  warnings: [],
});

const MAX_WARNINGS = 50;
const AS_THE_HUB = say('meterFile.directionsAsInDatahub');

/** Makes a section's layout the one in force. Answers with its rows, less one of units. */
export function openSection(
  reading: Reading,
  section: Section<MeterRole>,
  before: Stated,
  options: ReadingOptions,
): Row[] {
  const joined = section.isContinued ? undefined : withUnits(section.header, section.rows[0]);
  const rows = joined ? section.rows.slice(1) : section.rows;
  const samples = samplesOf(rows);
  const roles = joined && !section.chosen ? METER_COLUMNS.rolesOf(joined.cells, samples) : section.roles;
  const layout = layoutOf({ ...section, header: joined ?? section.header, roles }, before, options);
  const { header, stated } = layout;
  noteHeader(reading.naming, header);
  startSection(section.titles, header, reading.totals, reading.sums);
  Object.assign(reading.dating.hints, {
    year: stated.year,
    areFractions: areFractions(cellsIn(samples, header.at.time)),
  });
  reading.layout = layout;
  reading.isOneWay ||= header.isOneWay;

  const isAsTheHub = cellsIn(samples, header.at.direction ?? -1).some((cell) => /^(in|out)$/i.test(cell));
  const warnings = [
    ...unknownColumnWarnings([{ ...section, roles, rows }]),
    ...(isAsTheHub ? [AS_THE_HUB] : []),
  ];
  const distinct = new Map([...reading.warnings, ...warnings].map((one) => [JSON.stringify(one), one]));
  reading.warnings = [...distinct.values()].slice(0, MAX_WARNINGS);
  return rows;
}
