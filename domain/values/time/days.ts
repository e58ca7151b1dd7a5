import { memoized } from '../cache.ts';

/** `YYYY-MM-DD` and `YYYY-MM`. Both sort as text. */
export type Day = string;
export type Month = string;
/** Milliseconds since 1970, UTC. */
export type Instant = number;

export const FIRST_YEAR = 1990;
export const LAST_YEAR = 2099;

export const MINUTE_MS = 60_000;
export const QUARTER_MS = 15 * MINUTE_MS;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;
/** A gas day starts this long after midnight, on the local clock. */
export const GAS_DAY_START_MS = 7 * HOUR_MS;

const twoDigits = (number: number) => (number < 10 ? `0${number}` : number);
const monthText = (year: number, month: number): Month =>
  `${String(year).padStart(4, '0')}-${twoDigits(month)}`;

/** Put together by hand, as `toISOString` is slow. */
export function dayOfUtc(milliseconds: number): Day {
  const date = new Date(milliseconds);
  if (Number.isNaN(date.getTime())) throw new RangeError('Invalid time value');
  return `${monthText(date.getUTCFullYear(), date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;
}

export const addDays = (day: Day, days: number): Day => dayOfUtc(Date.parse(day) + days * DAY_MS);
export const daysBetween = (from: Day, to: Day) => (Date.parse(to) - Date.parse(from)) / DAY_MS;

export const yearOf = (dayOrMonth: string) => Number(dayOrMonth.slice(0, 4));
export const monthOfYear = (dayOrMonth: string) => Number(dayOrMonth.slice(5, 7));
export const dayOfMonth = (day: Day) => Number(day.slice(8));
export const monthOf = (day: Day): Month => day.slice(0, 7);

export function addMonths(month: Month, months: number): Month {
  const index = 12 * yearOf(month) + monthOfYear(month) - 1 + months;
  return monthText(Math.floor(index / 12), (index % 12) + 1);
}

export const firstDayOf = (month: Month): Day => `${month}-01`;
export const lastDayOf = memoized((month: Month): Day => addDays(firstDayOf(addMonths(month, 1)), -1));

/** The same day of a later or earlier month, or that month's last if it is shorter. */
export function addMonthsToDay(day: Day, months: number): Day {
  const month = addMonths(day, months);
  return earlier(`${month}${day.slice(7)}`, lastDayOf(month));
}

export function isWeekend(day: Day): boolean {
  return [0, 6].includes(new Date(day).getUTCDay());
}

/** Both ends included; empty if they are the wrong way round. */
export function monthsFrom(first: Month, last: Month): Month[] {
  const months = [];
  for (let month = first; month <= last; month = addMonths(month, 1)) months.push(month);
  return months;
}

export const earlier = (one: string, other = one) => (other < one ? other : one);
export const later = (one: string, other = one) => (other > one ? other : one);
