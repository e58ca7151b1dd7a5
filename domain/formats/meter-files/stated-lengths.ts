import { invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { DAY_MS, GAS_DAY_START_MS, HOUR_MS, MINUTE_MS } from '../../values/time/days.ts';
import { instantsOf } from '../tables/row-times.ts';
import type { Stamp } from '../tables/times.ts';

/** How a point's times are to be taken. */
export interface Clock {
  isGas: boolean;
  /** Reads times without an offset at this one all year, for files that ignore the clock changes. */
  fixedOffsetMs?: number;
}

const MAX_MINUTES = 31 * 24 * 60 + 60;
const DURATIONS: Record<string, number> = {
  PT15M: 15,
  PT30M: 30,
  PT60M: 60,
  PT1H: 60,
  PT24H: 1440,
  P1D: 1440,
};

/** A cell of the minutes column, which a date alone has no need of. */
export function statedMinutes(cell: string, start: Stamp, line: number): number | undefined {
  if (/^[1-9]\d{0,5}([.,]0*)?$/.test(cell)) return checked(Number.parseInt(cell), line);
  if (cell === '' && start.precision !== 'time') return undefined;
  const minutes = DURATIONS[cell.toUpperCase()];
  if (!minutes) throw invalidLine(line, say('meterFile.invalidMinutes', { cell: quoted(cell) }));
  return minutes;
}

export function minutesBetween(start: Stamp, end: Stamp, line: number, clock: Clock): number {
  const areDays = end.precision === 'day' && start.precision === 'day';
  // Whole days name their last day, unless they end on the very next day or on a month's first.
  const lastDayMs = areDays && !endsAtNextStart(start, end) ? DAY_MS : 0;
  const dayStartMs = areDays && clock.isGas ? GAS_DAY_START_MS : 0;
  const [from, ...repeats] = instantsOf({ ...start, wall: start.wall + dayStartMs }, clock.fixedOffsetMs);
  const [to] = instantsOf({ ...end, wall: end.wall + lastDayMs + dayStartMs }, clock.fixedOffsetMs);
  const onTheClock = end.wall + lastDayMs - start.wall;
  if (from === undefined || to === undefined) return checked(onTheClock / MINUTE_MS, line);
  // In the repeated hour the clock's own difference holds for either pass; 03:45 to 03:00 is a quarter.
  const lengthMs = repeats.length === 0 ? to - from : onTheClock + (onTheClock > 0 ? 0 : HOUR_MS);
  return checked(lengthMs / MINUTE_MS, line);
}

function endsAtNextStart(start: Stamp, end: Stamp): boolean {
  return end.wall - start.wall === DAY_MS || (end.wall > start.wall && new Date(end.wall).getUTCDate() === 1);
}

function checked(minutes: number, line: number): number {
  if (minutes > 0 && minutes % 15 === 0 && minutes <= MAX_MINUTES) return minutes;
  throw invalidLine(line, say('meterFile.invalidLength', { minutes }));
}
