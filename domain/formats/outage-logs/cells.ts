import type { Outage, Selection } from '../../facts/outages/outage.ts';
import { invalidLine, quoted } from '../../values/errors.ts';
import { networkName } from '../../values/fields.ts';
import { isEic } from '../../values/identifiers.ts';
import type { Day } from '../../values/time/days.ts';
import { dayOfUtc } from '../../values/time/days.ts';
import { digitsOf } from '../tables/digits.ts';
import { finderByName, plainWords } from '../tables/table.ts';
import type { DateHints } from '../tables/times.ts';
import { parseStamp } from '../tables/times.ts';
import type { LogRow } from './columns.ts';

const CAUSE_WORDS: Record<Outage['cause'], string> = {
  fault:
    'fault, failure, unplanned, rike, rikkeline, rikkekatkestus, avarii, plaaniväline, авария, аварийное',
  planned: 'planned, planned work, maintenance, plaaniline, plaaniline töö, planeeritud, hooldus, плановое',
  'force-majeure': 'force majeure, vääramatu jõud',
  automation: 'automation, auto-reclose, automaatika, avariiautomaatika, TLA, RLA',
  'customer-request': 'customer request, kliendi soov, kliendi soovil, kliendi taotlus',
  'non-payment': 'non-payment, debt, võlg, võlgnevus',
  'contract-breach':
    'contract breach, breach, breach of contract, lepingurikkumine, lepingu rikkumine, rikkumine',
};
const causeNamed = finderByName(CAUSE_WORDS, ', ', plainWords);

export function causeOf(cell: string, line: number): Outage['cause'] {
  const cause = causeNamed(plainWords(cell).replace(/ (katkestus|outage)$/, ''));
  if (cause) return cause;
  throw invalidLine(line, `the cause ${quoted(cell)} is none of: ${Object.keys(CAUSE_WORDS).join(', ')}`);
}

export function dayOf(cell: string, line: number, hints: DateHints): Day {
  const stamp = parseStamp(cell, line, hints);
  if (!stamp || stamp.precision === 'month') throw invalidLine(line, `${quoted(cell)} is not a date`);
  return dayOfUtc(stamp.wall);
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
