import { invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Instant } from '../../values/time/days.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS, addDays } from '../../values/time/days.ts';
import { instantText } from '../../values/time/local-time.ts';
import type { Times, WrittenStamp } from '../tables/row-times.ts';
import { dateOf, instantsOf, isClockAlone, pastMidnight, skippedTime, timesOf } from '../tables/row-times.ts';
import type { DateHints } from '../tables/times.ts';
import { ESTONIAN_TIME } from '../tables/zones.ts';
import type { LogRow } from './columns.ts';

/** An end that is so little before its start is likelier a slip than a night and a day. */
const MAX_OVERNIGHT_MS = 20 * HOUR_MS;

function instantOf(stamp: WrittenStamp, line: number): Instant {
  const [instant, again] = instantsOf(stamp);
  if (instant === undefined) throw skippedTime(stamp, line);
  if (again === undefined) return instant;
  throw invalidLine(line, say('outageLog.timeCameTwice', { cell: quoted(stamp.text) }));
}

/** Each time has its date in its own cell, in a column of dates, or for an end, with its start. Without a zone it is local. */
export function timesOfRow(row: LogRow, hints: DateHints) {
  const { line } = row;
  function read(column: 'start' | 'end' | 'eventEndedAt', date?: string): Times | undefined {
    const time = row[column];
    if (time === undefined) return undefined;
    const times = timesOf({ time, date, zone: row.zone }, line, hints, row.zones[column]);
    if (times?.start.precision === 'time') return times;
    throw invalidLine(line, say('outageLog.notADateAndTime', { cell: quoted(time) }));
  }
  if (row.endDay && !row.end) throw invalidLine(line, say('outageLog.endHasNoTime'));
  const { start, end: endOfRange } = read('start', row.startDay) ?? {};
  if (endOfRange && row.end) throw invalidLine(line, say('outageLog.twoEnds'));
  const startDate = start && addDays(dateOf(start), start.isEndOfDay ? -1 : 0);
  const written = endOfRange ?? read('end', row.endDay ?? startDate ?? row.startDay)?.start;
  const hasNoDate = endOfRange ? endOfRange.text === start!.text : !row.endDay && isClockAlone(row.end ?? '');
  const end =
    start && written && hasNoDate && written.wall !== start.wall ? pastMidnight(start, written) : written;

  const [from, to, eventEnd] = [start, end, read('eventEndedAt')?.start].map(
    (stamp) => stamp && instantOf(stamp, line),
  );
  // Its end has no date of its own, and is taken to be on the next day.
  const isOvernight =
    hasNoDate &&
    start &&
    end &&
    !end.isEndOfDay &&
    Math.floor(end.wall / DAY_MS) > Math.floor(start.wall / DAY_MS);
  if (hasNoDate && from !== undefined && to !== undefined) checkLength(row, to - from, Boolean(isOvernight));
  const [startedAt, endedAt, eventEndedAt] = [from, to, eventEnd].map((at) =>
    at === undefined ? at : instantText(at),
  );
  return { startedAt, endedAt, eventEndedAt, isOvernight, zone: start && (start.zone ?? ESTONIAN_TIME).name };
}

/** The length decides whether fees are reduced, so an end without a date is taken only where nothing speaks against it. */
function checkLength(row: LogRow, lengthMs: number, isOvernight: boolean): void {
  const statedMs = durationOf(row);
  if (statedMs !== undefined && Math.abs(statedMs - lengthMs) >= DAY_MS / 2)
    throw invalidLine(row.line, say('outageLog.endAgainstDuration', { duration: quoted(row.duration!) }));
  if (statedMs === undefined && isOvernight && lengthMs > MAX_OVERNIGHT_MS)
    throw invalidLine(row.line, say('outageLog.endJustBeforeStart'));
}

function durationOf({ duration = '', durationUnit = '' }: LogRow): number | undefined {
  const [, hours, minutes = 0] = /^(\d{1,4}) ?(?::|h|t) ?(\d\d?)?(?::\d\d| ?min)?$/i.exec(duration) ?? [];
  if (hours) return Number(hours) * HOUR_MS + Number(minutes) * MINUTE_MS;
  const [, figure, unit = durationUnit] = /^(\d{1,6}(?:[.,]\d+)?) ?(min|h)?$/i.exec(duration) ?? [];
  return figure && unit
    ? Number(figure.replace(',', '.')) * (/^m/i.test(unit) ? MINUTE_MS : HOUR_MS)
    : undefined;
}
