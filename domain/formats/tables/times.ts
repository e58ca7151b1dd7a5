import { invalidLine, quoted } from '../../values/errors.ts';
import { monthNamesIn } from '../../values/format.ts';
import { LANGUAGES } from '../../values/messages/languages.ts';
import { say } from '../../values/messages/message.ts';
import { DAY_MS, FIRST_YEAR, LAST_YEAR } from '../../values/time/days.ts';
import type { WallTime } from '../../values/time/local-time.ts';
import { STANDARD_OFFSET_MS, isInKnownYears } from '../../values/time/local-time.ts';
import { TIME_OF_DAY, clockOfFraction, parseClock } from './clock.ts';
import { plainWords } from './table.ts';
import type { Zone } from './zones.ts';

/** A time as a file wrote it. */
export interface Stamp {
  wall: WallTime;
  offsetMs?: number;
  precision: 'time' | 'day' | 'month';
  /** If its own cell names one, to which `wall` and `offsetMs` have been fitted. */
  zone?: Zone;
  /** It was written as 24:00. */
  isEndOfDay?: boolean;
}

export interface DateHints {
  /** Whether 01/02/2024 starts with the day. Unknown if no date in the file settles it. */
  dayFirst?: boolean;
  /** For rows that give only a month's name. */
  year?: number;
  /** Times of day that stand alone are fractions of a day. */
  areFractions?: boolean;
}

const YEAR_FIRST = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d{2})(?!\d)/;
const NAMED_MONTH = /^(\d{1,2})\.?[ -]?(\p{L}{3,})\.?[ -](\d{4}|\d{2})(?!\d)(?: ?г\.)?/u;
const MONTH_FIRST = /^(\p{L}{3,9})\.? (\d{1,2}),? (\d{4})(?!\d)/u;
const RUN_TOGETHER = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:T?(\d\d)(\d\d)(\d\d)?)?(?![\d.,])/;
/** A spreadsheet's count of days, which shows where a cell has lost its format. These are the years 1990 to 2099. */
const SERIAL = /^(3[3-9]\d{3}|[4-6]\d{4}|7[0-2]\d{3})(?:[.,](\d+)$|(?= |$))/;
export const DAY_ZERO = Date.UTC(1899, 11, 30);

const TWO_DATES =
  /^(.{8,}?) ?(?:[-–—/]|kuni|to|\.{2,3}) ?((?:\d{4}-\d\d-\d\d|\d{1,2}[./]\d{1,2}[./]\d{4}|\d\d\.\d\d\.\d\d ).*)$/i;
const TWO_CLOCKS = new RegExp(
  String.raw`^(.{5,}?[ T])(${TIME_OF_DAY})( ?(?:[-–—]|kuni|to|\.{2,3}) ?)(${TIME_OF_DAY})( \D.*)?$`,
  'i',
);

const MONTHS = LANGUAGES.map((language) => monthNamesIn(language).map(plainWords));

export function monthNumber(word: string): number | undefined {
  // In a Russian date, the month's name ends otherwise.
  const start = plainWords(word)
    .replace(/^мая$/, 'маи')
    .replace(/(?<=.{3})[ая]$/, '');
  if (start.length < 3) return undefined;
  const index = Math.max(...MONTHS.map((names) => names.findIndex((name) => name.startsWith(start))));
  return index < 0 ? undefined : index + 1;
}

export function dayComesFirst(cells: Iterable<string>): boolean | undefined {
  for (const cell of cells) {
    const [, first, , second] = YEAR_LAST.exec(cell) ?? [];
    if (Number(first) > 12 || Number(second) > 12) return Number(first) > 12;
  }
  return undefined;
}

/** Nearly every row's time is so, and needs no tidying and no search for a range. */
const PLAIN_TIME = /^[\d.-]{10}(?:T| (?:[A-Z] )?)[\d:+Z]+$/;

const tidied = (cell: string) => (PLAIN_TIME.test(cell) ? cell : cell.replace(/\s+/g, ' ').replace(/^'/, ''));

/** Whether a cell starts with a date that is written as one. */
export const startsWithDate = (cell: string) =>
  [YEAR_FIRST, YEAR_LAST, NAMED_MONTH].some((pattern) => pattern.test(tidied(cell)));

/** The two ends of a range such as `15.01.2026 08:00-09:00`. `isSameDate` if the cell gives the date only once. */
export function splitRange(cell: string): { from: string; to: string; isSameDate: boolean } | undefined {
  if (PLAIN_TIME.test(cell)) return undefined;
  const text = tidied(cell);
  if (text.length > 100) return undefined;
  const [, first, second] = TWO_DATES.exec(text) ?? [];
  if (first && second) return { from: first, to: second, isSameDate: false };
  const [, date, from, dash, to, zone = ''] = TWO_CLOCKS.exec(text) ?? [];
  if (!date || !from || !to || /m/i.test(from) !== /m/i.test(to)) return undefined;
  // A minus may also start an offset. That has no seconds, and after ISO's T it is no range unless it is a short step on.
  const [start, end] = [from, to].map((clock) => parseClock(clock)?.sinceMidnightMs ?? Number.NaN);
  const isShortStep = end! > start! && end! - start! <= DAY_MS / 24;
  const isOffset =
    dash === ' -' ||
    (dash === '-' && (/:.*:/.test(from) ? !/:.*:/.test(to) : /\dT$/.test(date) && !isShortStep));
  return isOffset ? undefined : { from: date + from + zone, to: date + to + zone, isSameDate: true };
}

/** A time that names no zone of its own is by this one. */
export function inZone(stamp: Stamp, zone: Zone | undefined): Stamp {
  if (!zone || stamp.zone) return stamp;
  const { wall, precision, isEndOfDay } = stamp;
  return { wall: wall + (zone.behindMs ?? 0), precision, isEndOfDay, offsetMs: zone.offsetMs, zone };
}

/** Undefined if the text is nothing like a date. A date that cannot be is refused. */
export function parseStamp(cell: string, line: number, hints: DateHints): Stamp | undefined {
  const text = tidied(cell);
  const date = dateParts(text, line, hints);
  if (!date) return undefined;
  const { year, month, day = 1, rest = '' } = date;
  const midnight = Date.UTC(year, month - 1, day);
  if (month < 1 || month > 12 || new Date(midnight).getUTCDate() !== day) {
    throw invalidLine(line, say('cell.notARealDate', { cell: quoted(cell) }));
  }
  const outside = () =>
    invalidLine(line, say('cell.outsideYears', { cell: quoted(cell), first: FIRST_YEAR, last: LAST_YEAR }));
  if (year < FIRST_YEAR || year > LAST_YEAR) throw outside();
  if (/^\.?( \p{L})?$/u.test(rest)) return { wall: midnight, precision: date.day ? 'day' : 'month' };
  if (splitRange(text)) throw invalidLine(line, say('cell.rangeForTime', { cell: quoted(cell) }));
  const clock = /^\d/.test(rest) && !/[:.]/.test(rest) ? undefined : parseClock(rest);
  if (!clock) throw invalidLine(line, say('cell.notATime', { cell: quoted(cell) }));
  const { sinceMidnightMs, zone } = clock;
  const written: Stamp = { wall: midnight + sinceMidnightMs, precision: 'time' };
  if (sinceMidnightMs === DAY_MS) written.isEndOfDay = true;
  const stamp = inZone(written, zone);
  if (!isInKnownYears(stamp.wall - (stamp.offsetMs ?? STANDARD_OFFSET_MS))) throw outside();
  return stamp;
}

interface DateParts {
  year: number;
  month: number;
  day?: number;
  rest?: string;
}

function dateParts(text: string, line: number, { dayFirst, year }: DateHints): DateParts | undefined {
  const parts = (match: RegExpExecArray, yearText = '', month: unknown, day: unknown): DateParts => ({
    year: Number(yearText.padStart(4, '20')),
    month: Number(month),
    day: Number(day),
    rest: text.slice(match[0].length),
  });
  const iso = YEAR_FIRST.exec(text);
  if (iso) return parts(iso, iso[1], iso[2], iso[3]);

  const joined = RUN_TOGETHER.exec(text);
  if (joined) {
    const clock = joined[4] ? ` ${joined[4]}:${joined[5]}:${joined[6] ?? '00'}` : '';
    return { ...parts(joined, joined[1], joined[2], joined[3]), rest: clock + text.slice(joined[0].length) };
  }
  const serial = SERIAL.exec(text);
  if (serial) {
    const day = new Date(DAY_ZERO + Number(serial[1]) * DAY_MS);
    const date = parts(serial, String(day.getUTCFullYear()), day.getUTCMonth() + 1, day.getUTCDate());
    return serial[2] ? { ...date, rest: ` ${clockOfFraction(serial[2])}` } : date;
  }

  const local = YEAR_LAST.exec(text);
  if (local) {
    const [, first, mark, second, yearText] = local;
    if (mark === '.' || dayFirst) return parts(local, yearText, second, first);
    if (dayFirst === false || Number(first) === Number(second)) return parts(local, yearText, first, second);
    throw invalidLine(line, say('cell.ambiguousDate', { cell: quoted(text) }));
  }
  const named = NAMED_MONTH.exec(text) ?? MONTH_FIRST.exec(text);
  const [day, name = ''] = /^\d/.test(text) ? [named?.[1], named?.[2]] : [named?.[2], named?.[1]];
  const month = monthNumber(name);
  return named && month ? parts(named, named[3], month, day) : monthParts(text, year);
}

function monthParts(text: string, hintedYear: number | undefined): DateParts | undefined {
  const words = plainWords(text).split(' ');
  const year = Number(words.find((word) => /^\d{4}$/.test(word)) ?? hintedYear);
  const [name, ...others] = words.filter((word) => !/^\d{4}$/.test(word));
  if (!name || others.length > 0 || !year) return undefined;
  const month = words.length === 2 && /^\d{1,2}$/.test(name) ? Number(name) : monthNumber(name);
  return month ? { year, month } : undefined;
}
