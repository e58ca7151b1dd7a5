import { invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Day, Instant } from '../../values/time/days.ts';
import { DAY_MS, HOUR_MS, dayOfUtc } from '../../values/time/days.ts';
import { instantsShowing, wallTimeAt } from '../../values/time/local-time.ts';
import { clockIn } from './clock.ts';
import type { DateHints, Stamp } from './times.ts';
import { inZone, parseStamp, splitRange } from './times.ts';
import type { Zone } from './zones.ts';
import { zoneNamed } from './zones.ts';

/** The cells that give one time together. */
export interface TimeCells {
  time: string;
  /** For a time of day that has no date in its own cell. */
  date?: string;
  /** AM or PM. */
  half?: string;
  zone?: string;
}

/** With its text, for messages. */
export type WrittenStamp = Stamp & { text: string };

export interface Times {
  start: WrittenStamp;
  /** If the cell has a range. */
  end?: WrittenStamp;
}

export const isClockAlone = (cell: string) => clockIn(cell) !== undefined;

/** A workbook's date has midnight after it. */
export const withoutMidnight = (cell: string) => cell.replace(/(T00:00:00| 0?0[:.]00(:00)?)$/, '');

export function timeTextOf({ time, date = '', half = '' }: TimeCells, hints: DateHints): string {
  const clock = date ? clockIn(time, hints.areFractions) : undefined;
  if (clock !== undefined)
    return `${withoutMidnight(date).replace(/(\d) \p{L}$/u, '$1')} ${clock} ${half}`.trim();
  return time ? `${time} ${half}`.trim() : date;
}

/** A time or a range, by the row's own zone or else by `zone`. Undefined if the cells are nothing like a date. */
export function timesOf(cells: TimeCells, line: number, hints: DateHints, zone?: Zone): Times | undefined {
  const text = timeTextOf(cells, hints);
  const range = splitRange(text);
  const written = parseStamp(range?.from ?? text, line, hints);
  if (!written) return undefined;
  const ownZone = cells.zone ? zoneNamed(cells.zone) : zone;
  if (cells.zone && !ownZone) throw invalidLine(line, unknownZone(cells.zone));
  const start = Object.assign(inZone(written, ownZone), { text });
  if (!range) return { start };
  const stated = parseStamp(range.to, line, hints);
  if (!stated) throw invalidLine(line, say('cell.notARange', { cell: quoted(text) }));
  const end = { ...inZone(stated, ownZone), text };
  // A zone after the range is of both its ends.
  const from = stated.zone ? { ...inZone(written, stated.zone), text } : start;
  return { start: from, end: range.isSameDate ? pastMidnight(from, end) : end };
}

/** The date that a time is written under, which an end with none of its own shares. */
export const dateOf = ({ wall, zone }: Stamp): Day => dayOfUtc(wall - (zone?.behindMs ?? 0));

/** What Estonia's clocks showed. */
export const localWallOf = ({ wall, offsetMs }: Stamp) =>
  offsetMs === undefined ? wall : wallTimeAt(wall - offsetMs);

/** None in the skipped spring hour and two in the repeated autumn one, unless an offset settles it. */
export function instantsOf({ wall, offsetMs }: Stamp, fixedOffsetMs?: number): Instant[] {
  const offset = offsetMs ?? fixedOffsetMs;
  return offset === undefined ? instantsShowing(wall) : [wall - offset];
}

export const skippedTime = ({ text }: WrittenStamp, line: number) =>
  invalidLine(line, say('cell.skippedTime', { cell: quoted(text) }));

export const unknownZone = (text: string) => say('cell.unknownZone', { cell: quoted(text) });

/** An end under its start's date is on the next day if it is not after the start. In autumn, 03:00 follows 03:45. */
export function pastMidnight<End extends Stamp>(start: Stamp, end: End): End {
  const backMs = start.wall - (start.offsetMs ?? 0) - (end.wall - (end.offsetMs ?? 0));
  const isRepeated = (stamp: Stamp) => instantsOf(stamp).length > 1;
  if (backMs < 0 || (backMs < HOUR_MS && isRepeated(start) && isRepeated(end))) return end;
  return { ...end, wall: end.wall + DAY_MS };
}
