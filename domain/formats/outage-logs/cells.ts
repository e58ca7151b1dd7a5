import type { Outage, Selection } from '../../facts/outages/outage.ts';
import { invalidLine, quoted } from '../../values/errors.ts';
import { networkName } from '../../values/fields.ts';
import { isEic } from '../../values/identifiers.ts';
import { say } from '../../values/messages/message.ts';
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
  throw invalidLine(
    line,
    say('outageLog.unknownCause', { cell: quoted(cell), causes: Object.keys(CAUSE_WORDS) }),
  );
}

export function dayOf(cell: string, line: number, hints: DateHints): Day {
  const stamp = parseStamp(cell, line, hints);
  if (!stamp || stamp.precision === 'month')
    throw invalidLine(line, say('outageLog.notADate', { cell: quoted(cell) }));
  return dayOfUtc(stamp.wall);
}

/** A name in quotes is one name whatever it holds, and the comma of `0,4 kV` parts nothing. */
const LISTED = / ?["„“]([^"„“”\n]+)["“”] ?(?=[,;|\n]|$)|((?:\d,\d{1,2}\s?kV|[^,;|\n])+)/gi;

type NameFault = 'outageLog.notAnEic' | 'outageLog.notAFeeder' | 'outageLog.notASubstation';

export function selectionOf(row: LogRow): Selection {
  const listIn = (cell: string | undefined, read: (name: string) => string | undefined, fault: NameFault) =>
    cell === undefined
      ? undefined
      : [...cell.replace(/[^\S\n]+/g, ' ').matchAll(LISTED)].flatMap(([, inQuotes, bare]) => {
          const typed = (inQuotes ?? bare!).trim();
          const name = typed ? read(typed) : [];
          if (!name) throw invalidLine(row.line, say(fault, { cell: quoted(typed) }));
          return name;
        });
  const asName = (name: string) => networkName.safeParse(name).data;
  const asEic = (code: string) => (isEic(code) ? code : undefined);
  return {
    meteringPoints: listIn(
      row.meteringPoints?.toUpperCase().replace(/\s+/g, ','),
      asEic,
      'outageLog.notAnEic',
    ),
    feeders: listIn(row.feeders, asName, 'outageLog.notAFeeder'),
    substations: listIn(row.substations, asName, 'outageLog.notASubstation'),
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
    throw invalidLine(line, say('outageLog.limitNotWholeHours', { cell: quoted(cell) }));
  return Number(hours);
}
