import { crc32 } from 'node:zlib';
import type { AreaDirectory } from '../../facts/contracts/spellings.ts';
import type { Outage, Selection } from '../../facts/outages/outage.ts';
import { isEmpty, outageFields } from '../../facts/outages/outage.ts';
import { areasOf, endOfStage, respelt } from '../../facts/outages/stages.ts';
import { TooLarge, invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { instantText } from '../../values/time/local-time.ts';
import { areFractions } from '../tables/clock.ts';
import type { Choices } from '../tables/columns.ts';
import { readEach } from '../tables/faults.ts';
import { readTables } from '../tables/read-tables.ts';
import { namingSheets, withSheetNames } from '../tables/sheet-lines.ts';
import { sectionsOf } from '../tables/sheets.ts';
import type { DateHints } from '../tables/times.ts';
import { dayComesFirst } from '../tables/times.ts';
import type { Understood } from '../tables/understood.ts';
import { columnsUnderstood, spanUnderstood } from '../tables/understood.ts';
import { causeOf, dayOf, hoursOf, selectionOf } from './cells.ts';
import type { Column, LogRow } from './columns.ts';
import { LOG_COLUMNS, logRowsOf } from './columns.ts';
import { timesOfRow } from './times.ts';

const MAX_LOG_OUTAGES = 1000;
const MAX_WARNINGS = 50;
const MAX_NAMES = 200_000;

/** A row's points, and when their supply was back. */
export interface Stage {
  line: number;
  selection: Selection;
  endedAt?: string;
}

export interface LoggedOutage {
  line: number;
  outage: Outage;
  stages: Stage[];
}

type Entry = ReturnType<typeof entryOf>;

export async function readLog(
  bytes: Uint8Array,
  idPrefix = '',
  directory: AreaDirectory = new Map(),
  choices?: Choices,
) {
  const sheets = sectionsOf(await readTables(bytes), LOG_COLUMNS, choices);
  const { sections, sheetNames } = sheets;
  return namingSheets(sheets, () => {
    const entries = entriesOf(logRowsOf(sections), idPrefix, directory);
    const byId = Map.groupBy(entries, ({ id }) => id);
    if (byId.size > MAX_LOG_OUTAGES)
      throw new TooLarge(say('outageLog.tooManyOutages', { most: MAX_LOG_OUTAGES }));
    const outages = readEach([...byId], ([id, own]) => outageOf(id, own));
    const overnight = entries
      .filter(({ isOvernight }) => isOvernight)
      .map(({ line, endedAt }) => say('outageLog.endTakenAsNextDay', { line, day: endedAt!.slice(0, 10) }));
    const unread = sections.flatMap(({ header, roles }) =>
      header.cells.filter((cell, at) => cell && (!roles[at] || roles[at] === 'ignored')),
    );
    const understood: Understood = {
      ...columnsUnderstood(sections),
      zones: [...new Set(entries.flatMap(({ zone }) => zone ?? []))],
      ...spanUnderstood(
        entries.flatMap(({ startedAt, endedAt }) =>
          [startedAt, endedAt].flatMap((at) => (at ? Date.parse(at) : [])),
        ),
      ),
      totals: [{ of: 'outages', value: String(outages.length) }],
    };
    const warnings = [...sheets.warnings, ...overnight]
      .slice(0, MAX_WARNINGS)
      .map((text) => withSheetNames(sheetNames, text));
    const ignoredColumns = [...new Set(unread)];
    return { rows: entries.length, ignoredColumns, warnings, understood, sheetNames, outages };
  });
}

function entriesOf(rows: LogRow[], idPrefix: string, directory: AreaDirectory) {
  const cellsOf = (...columns: Column[]) =>
    rows.flatMap((row) => columns.flatMap((column) => row[column] ?? []));
  const hints = {
    dayFirst: dayComesFirst(cellsOf('start', 'end', 'startDay', 'endDay', 'eventEndedAt', 'noticeGivenOn')),
    areFractions: areFractions(cellsOf('start', 'end')),
  };
  let names = 0;
  return readEach(rows, (row) => {
    const entry = entryOf(row, hints);
    entry.selection = respelt(entry.selection, directory);
    names += (entry.selection.meteringPoints?.length ?? 0) + areasOf(entry.selection).length;
    if (names > MAX_NAMES) throw new TooLarge(say('outageLog.tooManyNames', { most: MAX_NAMES }));
    return { ...entry, id: row.id ? idOf(row.id, idPrefix, row.line) : madeId(entry) };
  });
}

function entryOf(row: LogRow, hints: DateHints) {
  const { line } = row;
  const read = <Value>(cell: string | undefined, parse: (cell: string, line: number) => Value) =>
    cell === undefined ? undefined : parse(cell, line);
  const entry = {
    line,
    cause: read(row.cause, causeOf),
    ...timesOfRow(row, hints),
    agreedLimitHours: read(row.agreedLimitHours, hoursOf),
    noticeGivenOn: read(row.noticeGivenOn, (cell) => dayOf(cell, line, hints)),
    note: row.note?.replace(/\s+/g, ' '),
    selection: selectionOf(row),
  };
  if (isEmpty(entry.selection)) throw invalidLine(line, say('outageLog.noPlaces'));
  return entry;
}

/** A number such as 14/2025 becomes 14-2025, and a spreadsheet's 14.0 or 1.4E+01 is 14. */
function idOf(cell: string, prefix: string, line: number): string {
  if (/^(#[A-Z/0]+[!?]|#?n\/a|nan)$/i.test(cell))
    throw invalidLine(line, say('outageLog.idIsSpreadsheetError', { cell: quoted(cell) }));
  const text = prefix + (/^\d+([.,]0+|[.,]\d+e\+\d+)$/i.test(cell) ? Number(cell.replace(',', '.')) : cell);
  const unaccented = text.normalize('NFKD').replace(/\p{M}/gu, '');
  const id = unaccented.replace(/[^\w.-]+/g, '-').replace(/^[_.-]+/, '');
  if (!id || id.length > 64) throw invalidLine(line, say('outageLog.idUnfit'));
  return id;
}

/** A row with no id is known by its start and its places, so a later log can put its end or its cause right. */
function madeId({ startedAt = '', selection }: Entry): string {
  const places = [...(selection.meteringPoints ?? []), ...areasOf(selection)].toSorted();
  const minute = startedAt.slice(0, 16).replace(/[-:]/g, '');
  return `log-${minute}-${crc32([startedAt, ...places].join()).toString(16)}`;
}

/** What the rows of one outage say together. Any of them may leave it blank. */
function agreed<Field extends keyof Entry>(entries: Entry[], field: Field): Entry[Field] | undefined {
  const [first, ...others] = entries.filter((entry) => entry[field] !== undefined);
  const odd = others.find((entry) => entry[field] !== first![field]);
  if (odd) throw invalidLine(odd.line, say('outageLog.rowsDisagree', { field, line: first!.line }));
  return first?.[field];
}

function joined(stages: Stage[]): Selection {
  const all = (kind: keyof Selection) => {
    const names = new Set(stages.flatMap(({ selection }) => selection[kind] ?? []));
    return names.size > 0 ? [...names].toSorted() : undefined;
  };
  return { meteringPoints: all('meteringPoints'), feeders: all('feeders'), substations: all('substations') };
}

function outageOf(id: string, entries: Entry[]): LoggedOutage {
  const { line } = entries[0]!;
  const [cause, startedAt] = [agreed(entries, 'cause'), agreed(entries, 'startedAt')];
  if (!cause || !startedAt) throw invalidLine(line, say(cause ? 'outageLog.noStart' : 'outageLog.noCause'));
  const start = Date.parse(startedAt);
  const stages = entries.map((entry): Stage => {
    // A reclosure is over within the minute that a log can show.
    const endedAt =
      cause === 'automation' && entry.endedAt === startedAt ? instantText(start + 1000) : entry.endedAt;
    if (endOfStage({ endedAt }) <= start)
      throw invalidLine(entry.line, say('outageLog.endNotAfterStart', { endedAt: endedAt!, startedAt }));
    return { line: entry.line, selection: entry.selection, endedAt };
  });
  const sorted = stages.toSorted((one, other) => endOfStage(one) - endOfStage(other));
  const byEnd = [...Map.groupBy(sorted, endOfStage).values()];
  const restorations = byEnd.slice(0, -1).map((same) => ({ at: same[0]!.endedAt!, ...joined(same) }));
  const outage = {
    id,
    cause,
    startedAt,
    endedAt: sorted.at(-1)!.endedAt,
    eventEndedAt: agreed(entries, 'eventEndedAt'),
    ...joined(stages),
    restorations: restorations.length > 0 ? restorations : undefined,
    agreedLimitHours: agreed(entries, 'agreedLimitHours'),
    noticeGivenOn: agreed(entries, 'noticeGivenOn'),
    note:
      [...new Set(entries.flatMap(({ note }) => note ?? []))].join('; ').slice(0, 500).toWellFormed() ||
      undefined,
  };
  // Rows must not add up to more than the API takes.
  for (const field of ['feeders', 'substations', 'restorations'] as const) {
    const [issue] = outageFields.shape[field].safeParse(outage[field]).error?.issues ?? [];
    if (issue?.code === 'too_big')
      throw invalidLine(line, say('outageLog.outageTooLarge', { most: Number(issue.maximum), field }));
  }
  return { line, outage, stages };
}
