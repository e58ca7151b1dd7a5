import { invalidLine, quoted } from '../errors.ts';
import { HeaderFinder } from '../tables/columns.ts';
import { digitsOf, isShortened } from '../tables/digits.ts';
import { readEach } from '../tables/faults.ts';
import { NumberReader } from '../tables/numbers.ts';
import { timesOf } from '../tables/row-times.ts';
import { MAX_TITLE_ROWS, cellsIn } from '../tables/shapes.ts';
import type { Section } from '../tables/sheets.ts';
import type { Row, Table } from '../tables/table.ts';
import { dayComesFirst } from '../tables/times.ts';
import { remarksIn, zoneOfTitles } from '../tables/titles.ts';
import { withoutTotals } from '../tables/totals.ts';
import { ESTONIAN_TIME, zoneMentioned } from '../tables/zones.ts';
import type { Instant } from '../time/days.ts';
import { instantsShowing } from '../time/local-time.ts';
import type { PriceRole, PriceUnit } from './columns.ts';
import { PRICE_COLUMNS, PRICE_UNITS, statedUnit, unitIn, unknownUnit } from './columns.ts';
import type { PriceRow } from './rows.ts';
import { priceOf } from './rows.ts';

export const isPriceTable = ({ rows }: Table) =>
  rows.slice(0, MAX_TITLE_ROWS).some(new HeaderFinder(PRICE_COLUMNS).isHeader);

export type TableRow = PriceRow & { unit: PriceUnit; zone: string };

/** Other countries' columns are passed over. */
export function rowsOfSections(sections: Section<PriceRole>[]): TableRow[] {
  return withoutTotals(sections).flatMap((section) => {
    const { header, roles } = section;
    if (roles.indexOf('price') !== roles.lastIndexOf('price'))
      throw invalidLine(header.line, 'has two columns of Estonian prices');
    if (!roles.includes('price')) throw invalidLine(header.line, 'one column must be the price');
    const [numbers, stated] = [new NumberReader(), statedUnit(section)];
    const startOf = roles.includes('unix-time') ? unixStarts(section) : writtenStarts(section);
    const rows = readEach(section.rows, (row): TableRow => {
      const { line, cells } = row;
      if (cells.length > roles.length)
        throw invalidLine(
          line,
          `has ${cells.length} cells under ${roles.length} headings: is a decimal comma splitting one?`,
        );
      const said = cells[roles.indexOf('unit')];
      const unit = said ? unitIn(said) : (stated ?? '€/MWh');
      if (!unit) throw invalidLine(line, unknownUnit(said!));
      if (stated && unit !== stated)
        throw invalidLine(line, `the prices are said to be both in ${stated} and in ${unit}`);
      const price = priceOf(cells[roles.indexOf('price')] ?? '', line, numbers, PRICE_UNITS[unit]);
      return { ...startOf(row), price, unit, place: { line } };
    });
    numbers.checkUnambiguous();
    return rows;
  });
}

type StartReader = (row: Row) => { start: Instant; zone: string };

function unixStarts({ roles }: Section<PriceRole>): StartReader {
  return ({ line, cells }) => {
    const time = cells[roles.indexOf('unix-time')] ?? '';
    const seconds = digitsOf(time);
    if (seconds) return { start: Number(seconds) * 1000, zone: 'UTC' };
    const hint = isShortened(time) ? '. A spreadsheet has shortened it: use the file as downloaded' : '';
    throw invalidLine(line, `${quoted(time)} is not a Unix time in seconds${hint}`);
  };
}

/** Of two rows for the repeated autumn hour, the first is summer time. */
function writtenStarts({ header, roles, rows, titles }: Section<PriceRole>): StartReader {
  const [at, dateAt] = [Math.max(roles.indexOf('start'), roles.indexOf('time')), roles.indexOf('date')];
  if (at < 0) throw invalidLine(header.line, 'one column must be the start of each hour or quarter');
  const zone = zoneMentioned(header.cells[at] ?? '') ?? zoneOfTitles(remarksIn(titles));
  const hints = { dayFirst: dayComesFirst([...cellsIn(rows, at), ...cellsIn(rows, dateAt)]) };
  const seen = new Set<number>();
  return ({ line, cells }) => {
    const time = cells[at] ?? '';
    const { start } =
      timesOf({ time, date: cells[dateAt], zone: cells[roles.indexOf('zone')] }, line, hints, zone) ?? {};
    if (!start || start.isEndOfDay)
      throw invalidLine(line, `${quoted(time)} is not the start of an hour or a quarter`);
    const instants =
      start.offsetMs === undefined ? instantsShowing(start.wall) : [start.wall - start.offsetMs];
    const instant = instants.at(seen.has(start.wall) ? -1 : 0);
    if (instant === undefined)
      throw invalidLine(line, `${quoted(start.text)} was skipped when the clocks went forward`);
    seen.add(start.wall);
    return { start: instant, zone: (start.zone ?? ESTONIAN_TIME).name };
  };
}
