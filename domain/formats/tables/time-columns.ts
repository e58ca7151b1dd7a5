import type { Roles } from './columns.ts';
import { isClockAlone, withoutMidnight } from './row-times.ts';
import { cellsIn } from './shapes.ts';
import type { Row } from './table.ts';
import { anyWords } from './table.ts';
import { zoneMentioned } from './zones.ts';

/** `time` does not say which end of its interval it is. A date goes with a time of day in another column. */
export const TIME_ROLES = ['start', 'end', 'time', 'date', 'end-date'] as const;
export type TimeRole = (typeof TIME_ROLES)[number];

const END = anyWords(
  'end(s|ed|ing)?|until|to|lopp|lopu?|lopuaeg|loppaeg|lopp?u?kuupaev|kuni|конец|конца|окончани[ея]|he|по|до',
);
const START = anyWords('start(s|ed|ing)?|begin(ning)?|from|algus[a-z]*|alates|начал[оа]|с|от');
const TIME = anyWords(
  'date|datetime|timestamp|time|period|interval|hour|day|month|aeg|ajatempel|ajavahemik|vahemik|intervall|periood',
  'kellaaeg|kell|tund|veerandtund|kuupaev|paev|kuu|gaasipaev|дата|время|период|интервал|сутки|час|день|месяц',
);
/** Of the file or its reading, and not of the row's interval. */
const OTHER_TIME = anyWords(
  'created|updated|modified|received|imported|exported|read|reading|koostamise|loomise|muutmise|lugemise|saabumise|uuendamise',
);

export function timeRoleOf(words: string): TimeRole | 'ignored' | undefined {
  const [isStart, isEnd] = [START.test(words), END.test(words)];
  if (!isStart && !isEnd && !TIME.test(words)) return undefined;
  if (isStart === isEnd)
    return OTHER_TIME.test(words) && !/^(date|time|aeg)/.test(words) ? 'ignored' : 'time';
  return isStart ? 'start' : 'end';
}

export const isTimeRole = (role: string | undefined): role is TimeRole =>
  TIME_ROLES.some((one) => one === role);

interface TimeColumn {
  index: number;
  heading: string;
  role: TimeRole;
  cells: string[];
}

function holds({ cells }: TimeColumn): 'clocks' | 'dates' | 'times' {
  const written = cells.filter((cell) => /\d/.test(cell));
  if (written.length > 0 && written.filter(isClockAlone).length * 2 > written.length) return 'clocks';
  return written.some((cell) => /\d:\d|[ T]\d\d?\.\d\d$|^\d{5}[.,]\d|^\d{10}/.test(withoutMidnight(cell)))
    ? 'times'
    : 'dates';
}

/** The one that says most, and the column of dates that it needs. A time that names its zone is never ambiguous. */
function best(columns: TimeColumn[]): { time?: TimeColumn; date?: TimeColumn } {
  const rank = (column: TimeColumn) =>
    Number(column.role !== 'time') + 2 * Number(zoneMentioned(column.heading)?.offsetMs !== undefined);
  const {
    clocks = [],
    dates = [],
    times = [],
  } = Object.groupBy(
    columns.toSorted((one, other) => rank(other) - rank(one)),
    holds,
  );
  if (times[0]) return { time: times[0] };
  // Of a month and a day, the day has more kinds of cell.
  const [date] = dates.toSorted((one, other) => new Set(other.cells).size - new Set(one.cells).size);
  return clocks[0] ? { time: clocks[0], date } : { time: date };
}

/** Headings do not tell a date from a time, as `Start` may be either: the cells do. Times besides are of no use. */
export function withSettledTimes<Role extends string>(
  roles: Roles<Role>,
  headings: string[],
  samples: Row[],
): Roles<Role | TimeRole> {
  if (samples.length === 0) return roles;
  const columns = roles.flatMap((role, index) =>
    isTimeRole(role) ? [{ index, heading: headings[index] ?? '', role, cells: cellsIn(samples, index) }] : [],
  );
  const starts = best(columns.filter(({ role }) => role !== 'end'));
  const ends = best(columns.filter(({ role }) => role === 'end'));
  // A date beside the end of each hour is that hour's date, and no start.
  const isDate =
    starts.time?.role === 'time' &&
    holds(starts.time) === 'dates' &&
    ends.time &&
    holds(ends.time) !== 'dates';
  const settled: [TimeColumn | undefined, TimeRole | undefined][] = [
    [starts.time, isDate ? 'date' : starts.date?.role === 'start' ? 'start' : starts.time?.role],
    [starts.date, 'date'],
    [ends.time, 'end'],
    [ends.date, 'end-date'],
  ];
  return roles.map((role, index) =>
    isTimeRole(role) ? (settled.find(([column]) => column?.index === index)?.[1] ?? 'ignored') : role,
  );
}
