import { invalidField, quoted, unreadable } from '../../values/errors.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import type { Choices, ColumnChoice, Columns, Vocabulary } from './columns.ts';
import { HeaderFinder, IGNORED, checkedRoles } from './columns.ts';
import { MAX_TITLE_ROWS, guessHeader, hasData, hasTimeAndFigure, likenessTo, samplesOf } from './shapes.ts';
import type { SheetNames } from './sheet-lines.ts';
import { onSheet } from './sheet-lines.ts';
import type { Row, Table } from './table.ts';
import { isTimeRole } from './time-columns.ts';

/** Rows under one header. */
export interface Section<Role extends string> extends Columns<Role> {
  sheetName?: string;
  titles: Row[];
  rows: Row[];
  /** Its sheet has no header, and goes on from another. */
  isContinued?: boolean;
}

export interface Sheets<Role extends string> {
  /** One for each sheet that is read. */
  sections: Section<Role>[];
  others: Table[];
  sheetNames: SheetNames;
  warnings: Message[];
  finder: HeaderFinder<Role>;
  /** What was given, with the headings that it turned out to be for. */
  given?: ColumnChoice;
}

const most = (rows: Row[], test: (row: Row) => boolean) =>
  rows.filter(test).length * 2 >= Math.max(1, rows.length);

/** The one place where a file's sheets become titles, a header and rows. No sheet is passed over unnamed. */
export function sheetsOf<Role extends string>(
  tables: Table[],
  vocabulary: Vocabulary<Role>,
  { given: columns, remembered }: Choices = {},
): Sheets<Role> {
  const first = columns && firstSection(tables, vocabulary, { remembered });
  const given = first && { headings: first.header.cells, columns };
  if (first && columns.length < first.roles.length)
    throw invalidField(
      'columns',
      say('table.tooFewRoles', { given: columns.length, count: first.roles.length }),
    );
  const finder = new HeaderFinder(vocabulary, remembered, given);
  const headed = tables.map((table) =>
    first?.header.cells.length === 0 && table.sheetName === first.sheetName
      ? { ...first, roles: checkedRoles(vocabulary, columns!), chosen: 'given' as const }
      : sectionOf(table, vocabulary, finder),
  );

  const sheets: Sheets<Role> = { sections: [], others: [], sheetNames: [], warnings: [], finder, given };
  for (const [index, table] of tables.entries()) {
    const model = headed.slice(0, index + 1).findLast(Boolean) ?? headed.find(Boolean);
    if (!model) break;
    const section = headed[index] ?? (isOfNoUse(table, vocabulary) ? undefined : continuation(table, model));
    if (section) sheets.sections.push(section);
    else sheets.others.push(table);
    const [sheet, modelName] = [quoted(table.sheetName ?? ''), quoted(model.sheetName ?? '')];
    if (!section) sheets.warnings.push(say('table.sheetNotRead', { sheet }));
    else if (section.isContinued)
      sheets.warnings.push(say('table.sheetContinues', { sheet, model: modelName }));
  }
  if (sheets.sections.length === 0) throw vocabulary.noHeader(tables);
  if (sheets.sections.length === 1) return sheets;
  const sections = sheets.sections.map((section, index) => ({
    ...section,
    header: onSheet(index)(section.header),
    titles: section.titles.map(onSheet(index)),
    rows: section.rows.map(onSheet(index)),
  }));
  return { ...sheets, sections, sheetNames: sections.map(({ sheetName = '' }) => sheetName) };
}

function sectionOf<Role extends string>(
  { sheetName, rows }: Table,
  vocabulary: Vocabulary<Role>,
  finder: HeaderFinder<Role>,
): Section<Role> | undefined {
  const head = rows.slice(0, MAX_TITLE_ROWS);
  const index = head.findIndex(finder.isHeader);
  const roles = head
    .slice(0, index < 0 ? undefined : index)
    .map((row) => vocabulary.unheaded?.(row))
    .find(Boolean);
  if (roles) {
    // Any row that is too wide for a title starts them, so that a damaged first one is refused and not passed over.
    const from = head.findIndex(({ cells }) => cells.length > roles.length / 2);
    const body = rows.slice(from);
    return { sheetName, titles: rows.slice(0, from), header: noHeader(body[0]), roles, rows: body };
  }
  if (index < 0) return undefined;
  const body = rows.slice(index + 1);
  return { sheetName, titles: rows.slice(0, index), ...finder.columnsOf(rows[index]!, body), rows: body };
}

const noHeader = (firstRow: Row | undefined): Row => ({ line: firstRow?.line ?? 1, cells: [] });

/** The section whose columns a person is asked about. If no header is known, its place is guessed. */
export function firstSection<Role extends string>(
  tables: Table[],
  vocabulary: Vocabulary<Role>,
  { remembered }: Choices,
): Section<Role> {
  const finder = new HeaderFinder(vocabulary, remembered);
  const known = tables
    .values()
    .map((table) => sectionOf(table, vocabulary, finder))
    .find(Boolean);
  if (known) return known;
  const { sheetName, rows } = tables.find((table) => most(samplesOf(table.rows), hasData)) ?? tables[0]!;
  const { index, bodyFrom } = guessHeader(rows);
  const [titles, body] = [rows.slice(0, index ?? bodyFrom), rows.slice(bodyFrom)];
  if (index !== undefined) return { sheetName, titles, ...finder.columnsOf(rows[index]!, body), rows: body };
  const width = Math.max(...samplesOf(body).map(({ cells }) => cells.length));
  return { sheetName, titles, header: noHeader(body[0]), roles: Array.from({ length: width }), rows: body };
}

/** Its headings are of times and of what is known not to be read, such as prices beside a meter's rows. */
function isOfNoUse({ rows }: Table, vocabulary: Vocabulary): boolean {
  const roles = vocabulary.rolesOf(rows[guessHeader(rows).index ?? -1]?.cells ?? [], []);
  return (
    roles.some(isTimeRole) &&
    roles.includes(IGNORED) &&
    roles.every((role) => role === IGNORED || isTimeRole(role))
  );
}

/** Lines of words below the last row say as much as they would above the header. */
export function withFootnotesAsTitles<Role extends string>(section: Section<Role>): Section<Role> {
  const { titles, rows } = section;
  const end =
    rows.findLastIndex(({ cells }) => cells.length > 1 || !/^\D*\p{L}(:| \p{L})/u.test(cells[0]!)) + 1;
  return { ...section, titles: [...titles, ...rows.slice(end)], rows: rows.slice(0, end) };
}

/** A sheet with no known header goes on from another if its rows are alike. If they might be data, it is not guessed at. */
function continuation<Role extends string>(
  { sheetName, rows }: Table,
  model: Section<Role>,
): Section<Role> | undefined {
  const isAlike = likenessTo(model.rows, model.roles.length);
  const from = rows.slice(0, MAX_TITLE_ROWS).findIndex(hasData);
  const [titles, samples] = [rows.slice(0, Math.max(0, from)), samplesOf(rows.slice(Math.max(0, from)))];
  const hasOwnHeader = guessHeader(rows).index !== undefined;
  if (most(samples, isAlike) && !hasOwnHeader)
    return { ...model, sheetName, titles, rows: rows.slice(from), isContinued: true };
  const isWide = (row: Row) => hasData(row) && row.cells.length > Math.max(2, model.roles.length / 2);
  if (!most(samples, (row) => isAlike(row) || (!hasOwnHeader && (isWide(row) || hasTimeAndFigure(row)))))
    return undefined;
  throw unreadable(
    say('table.sheetWithoutHeadings', {
      sheet: quoted(sheetName ?? ''),
      model: quoted(model.sheetName ?? ''),
    }),
  );
}

/** The same, parted where a header comes again, as it does in exports that were joined end to end. */
export function sectionsOf<Role extends string>(...args: Parameters<typeof sheetsOf<Role>>): Sheets<Role> {
  const sheets = sheetsOf(...args);
  const sections = sheets.sections.flatMap((section) => {
    const { rows, titles, sheetName } = section;
    const starts = rows.flatMap((row, index) => (sheets.finder.isHeader(row) ? [index] : []));
    const later = starts.map((start, index): Section<Role> => {
      const own = rows.slice(start + 1, starts[index + 1]);
      return { sheetName, titles, ...sheets.finder.columnsOf(rows[start]!, own), rows: own };
    });
    return [{ ...section, rows: rows.slice(0, starts[0]) }, ...later];
  });
  return { ...sheets, sections };
}
