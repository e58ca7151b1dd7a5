import { invalidLine, quoted, unreadable } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Vocabulary } from '../tables/columns.ts';
import { IGNORED } from '../tables/columns.ts';
import { readEach } from '../tables/faults.ts';
import { cellsIn } from '../tables/shapes.ts';
import type { Section } from '../tables/sheets.ts';
import { withFootnotesAsTitles } from '../tables/sheets.ts';
import { finderByName, plainLetters } from '../tables/table.ts';
import { splitRange } from '../tables/times.ts';
import { remarksIn, zoneOfTitles } from '../tables/titles.ts';
import { withoutTotals } from '../tables/totals.ts';
import type { Zone } from '../tables/zones.ts';
import { zoneMentioned, zoneNamed } from '../tables/zones.ts';

const HEADINGS = {
  id: 'id, no, nr, number, outage, outage id, outage number, katkestus, katkestuse nr, katkestuse number, katkestuse id, tunnus, номер',
  cause: 'cause, type, kind, outage type, põhjus, liik, tüüp, katkestuse liik, katkestuse põhjus, причина',
  start:
    'start, started, started at, start time, from, algus, algusaeg, alguse aeg, ' +
    'alguse kellaaeg, katkestuse algus, aeg, kellaaeg, time, period, periood, начало, время начала',
  startDay: 'date, day, start date, kuupäev, alguskuupäev, alguse kuupäev, дата, дата начала',
  end:
    'end, ended, ended at, end time, to, restored, restored at, lõpp, lõpuaeg, ' +
    'lõpu aeg, lõpu kellaaeg, katkestuse lõpp, taastatud, конец, окончание, время окончания',
  endDay: 'end date, lõppkuupäev, lõpukuupäev, lõpu kuupäev, дата окончания',
  meteringPoints:
    'eic, eic code, point, points, metering point, metering points, eic kood, mõõtepunkt, mõõtepunktid, mõõtepunkti eic, точки учёта',
  feeders: 'feeder, feeders, fiider, fiidrid, фидер',
  substations: 'substation, substations, alajaam, alajaamad, подстанция',
  eventEndedAt: 'event end, event ended, event ended at, sündmuse lõpp',
  agreedLimitHours:
    'agreed limit, agreed limit h, agreed limit hours, kokkulepitud piir, kokkulepitud piir h',
  noticeGivenOn: 'notice, notice given, notice given on, teavitatud, teate kuupäev',
  duration: 'duration, kestus, kestvus, katkestuse kestus, длительность',
  zone: 'time zone, zone, tz, ajavöönd, часовой пояс',
  note: 'note, notes, comment, description, märkus, märkused, kommentaar, kirjeldus, selgitus, примечание',
};
export type Column = keyof typeof HEADINGS;

const columnNamed = finderByName(HEADINGS, ', ', plainLetters);

/** A heading may have a zone or a unit after its name. */
function columnOf(heading: string): Column | undefined {
  const [, name = '', addition = ''] =
    /^([^(/]{1,40}?)[ _]*([(/].*|utc.*|gmt.*|[ec]es?t|min|h)$/i.exec(heading) ?? [];
  const column = columnNamed(name);
  return columnNamed(heading) ?? (column === 'duration' || zoneMentioned(addition) ? column : undefined);
}

export const LOG_COLUMNS: Vocabulary<Column> = {
  roles: Object.keys(HEADINGS) as Column[],
  rolesOf(headings, samples) {
    // A zone may also be a part of the network.
    const isArea = (heading: string, index: number) =>
      /^zone$/i.test(heading) && !cellsIn(samples, index).some(zoneNamed);
    const columns = headings.map((heading, index) =>
      isArea(heading, index) ? undefined : columnOf(heading),
    );
    // `Time` is the start only where nothing else is.
    const isLoose = (heading: string) => /^(aeg|kellaaeg|time|perioo?d)/i.test(heading);
    const hasStart = columns.some((column, index) => column === 'start' && !isLoose(headings[index]!));
    return columns.map((column, index) =>
      hasStart && column === 'start' && isLoose(headings[index]!) ? undefined : column,
    );
  },
  isHeader: (roles) => new Set(roles.filter(Boolean)).size >= 3,
  noHeader: () => unreadable(say('outageLog.noHeadings')),
};

export type LogRow = Partial<Record<Column, string>> & {
  line: number;
  /** By the headings and the titles. */
  zones: Partial<Record<Column, Zone>>;
  durationUnit?: string;
};

function checkHeader({ header, roles, rows }: Section<Column>): void {
  const twice = roles.findIndex((role, index) => role && role !== IGNORED && roles.indexOf(role) < index);
  if (twice >= 0) {
    const [one, other] = [roles.indexOf(roles[twice]), twice].map((at) => quoted(header.cells[at] ?? ''));
    throw invalidLine(header.line, say('outageLog.headingRepeated', { one: one!, other: other! }));
  }
  const hasRanges = rows.some(({ cells }) => splitRange(`1.1.2000 ${cells[roles.indexOf('start')]}`));
  const needed: [Column, ...Column[]][] = [
    ['cause'],
    ['start'],
    [hasRanges ? 'start' : 'end'],
    ['meteringPoints', 'feeders', 'substations'],
  ];
  const lacking = needed.find((anyOf) => !anyOf.some((column) => roles.includes(column)));
  if (lacking) throw invalidLine(header.line, say('outageLog.columnMissing', { column: lacking[0] }));
}

/** The rows under the headings, by column. An empty cell, or a dash, is left out. */
export function logRowsOf(sections: Section<Column>[]): LogRow[] {
  const rows = withoutTotals(sections)
    .map(withFootnotesAsTitles)
    .flatMap((section) => {
      checkHeader(section);
      const { header, roles, titles } = section;
      const headingOf = (column: Column) => header.cells[roles.indexOf(column)] ?? '';
      const stated = zoneMentioned(headingOf('startDay')) ?? zoneOfTitles(remarksIn(titles));
      const start = zoneMentioned(headingOf('start')) ?? stated;
      const [end, eventEndedAt] = (['end', 'eventEndedAt'] as const).map(
        (column) => zoneMentioned(headingOf(column)) ?? start,
      );
      const durationUnit = /\b(min|h|tund)/i.exec(headingOf('duration'))?.[1];
      return readEach(section.rows, ({ line, cells }) => {
        if (cells.length > roles.length) throw invalidLine(line, say('outageLog.tooManyCells'));
        const row: LogRow = { line, zones: { start, end, eventEndedAt }, durationUnit };
        for (const [index, cell] of cells.entries()) {
          const column = roles[index];
          if (column && column !== IGNORED && !/^[-–—]?$/.test(cell)) row[column] = cell.replace(/^'/, '');
        }
        return row;
      });
    });
  if (rows.length === 0) throw unreadable(say('outageLog.noRows'));
  return rows;
}
