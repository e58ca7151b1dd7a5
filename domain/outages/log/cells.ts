import { invalidLine, quoted } from '../../errors.ts';
import { networkName } from '../../fields.ts';
import { isEic } from '../../identifiers.ts';
import { digitsOf } from '../../tables/digits.ts';
import { plainWords } from '../../tables/table.ts';
import type { DateHints } from '../../tables/times.ts';
import { parseStamp } from '../../tables/times.ts';
import type { Day } from '../../time/days.ts';
import { dayOfUtc } from '../../time/days.ts';
import { instantText, instantsShowing } from '../../time/local-time.ts';
import type { Outage, Selection } from '../outage.ts';
import type { LogRow } from './columns.ts';

const CAUSE_WORDS: Record<Outage['cause'], string> = {
  fault: 'fault, failure, unplanned, rike, rikkeline, rikkekatkestus, avarii, plaaniväline',
  planned: 'planned, planned work, maintenance, plaaniline, plaaniline töö, planeeritud, hooldus',
  'force-majeure': 'force majeure, vääramatu jõud',
  automation: 'automation, auto-reclose, automaatika, avariiautomaatika, TLA, RLA',
  'customer-request': 'customer request, kliendi soov, kliendi soovil, kliendi taotlus',
  'non-payment': 'non-payment, debt, võlg, võlgnevus',
  'contract-breach':
    'contract breach, breach, breach of contract, lepingurikkumine, lepingu rikkumine, rikkumine',
};
const CAUSES = new Map(
  Object.entries(CAUSE_WORDS).flatMap(([cause, words]) =>
    words.split(', ').map((word) => [plainWords(word), cause as Outage['cause']] as const),
  ),
);

export function causeOf(cell: string, line: number): Outage['cause'] {
  const cause = CAUSES.get(plainWords(cell).replace(/ (katkestus|outage)$/, ''));
  if (cause) return cause;
  throw invalidLine(line, `the cause ${quoted(cell)} is none of: ${Object.keys(CAUSE_WORDS).join(', ')}`);
}

export function dayOf(cell: string, line: number, hints: DateHints): Day {
  const stamp = parseStamp(cell, line, hints);
  if (!stamp || stamp.precision === 'month') throw invalidLine(line, `${quoted(cell)} is not a date`);
  return dayOfUtc(stamp.wall);
}

/** A workbook keeps a time of day as a time on its day zero. */
const CLOCK_ALONE = /^(?:1899-12-3[01]T|1904-01-01T)?(\d{1,2}(?:[:.]\d\d|:\d\d:\d\d)(?:[ +Z].*)?)$/;

/** A cell with a date and a time, or with a time and the date in another cell. Without an offset it is local. */
export function timeOf(cell: string, dayCell: string | undefined, line: number, hints: DateHints): string {
  const clock = dayCell && CLOCK_ALONE.exec(cell)?.[1];
  const text = clock ? `${dayOf(dayCell, line, hints)} ${clock}` : cell;
  const stamp = parseStamp(text, line, hints);
  if (stamp?.precision !== 'time')
    throw invalidLine(line, `${quoted(cell)} is not a date with a time, such as 11.08.2025 18:00`);
  if (stamp.offsetMs !== undefined) return instantText(stamp.wall - stamp.offsetMs);
  const [instant, again] = instantsShowing(stamp.wall);
  if (instant === undefined)
    throw invalidLine(line, `${quoted(text)} was skipped when the clocks went forward`);
  if (again !== undefined) {
    const hint = 'add +03:00 for the first time, or +02:00 for the second';
    throw invalidLine(line, `${quoted(text)} came twice when the clocks went back: ${hint}`);
  }
  return instantText(instant);
}

/** A name in quotes is one name whatever it holds, and the comma of `0,4 kV` parts nothing. */
const LISTED = / ?["„“]([^"„“”\n]+)["“”] ?(?=[,;|\n]|$)|((?:\d,\d{1,2}\s?kV|[^,;|\n])+)/gi;

export function selectionOf(row: LogRow): Selection {
  const listIn = (cell: string | undefined, read: (name: string) => string | undefined, what: string) =>
    cell === undefined
      ? undefined
      : [...cell.replace(/[^\S\n]+/g, ' ').matchAll(LISTED)].flatMap(([, inQuotes, bare]) => {
          const typed = (inQuotes ?? bare!).trim();
          const name = typed ? read(typed) : [];
          if (!name) throw invalidLine(row.line, `${quoted(typed)} is not ${what}`);
          return name;
        });
  const asName = (name: string) => networkName.safeParse(name).data;
  const asEic = (code: string) => (isEic(code) ? code : undefined);
  return {
    meteringPoints: listIn(row.meteringPoints?.toUpperCase().replace(/\s+/g, ','), asEic, 'a valid EIC'),
    feeders: listIn(row.feeders, asName, "a feeder's name: one line of 100 characters at most"),
    substations: listIn(row.substations, asName, "a substation's name: one line of 100 characters at most"),
  };
}

export function hoursOf(cell: string, line: number): number {
  const hours = digitsOf(
    cell
      .replace(/h$/i, '')
      .trim()
      .replace(/[.,]0+$/, ''),
  );
  if (!hours || hours.length > 4)
    throw invalidLine(line, `the agreed limit ${quoted(cell)} is not a whole number of hours`);
  return Number(hours);
}
