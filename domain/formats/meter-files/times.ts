import { invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { DAY_MS, FIRST_YEAR, GAS_DAY_START_MS, MINUTE_MS, QUARTER_MS } from '../../values/time/days.ts';
import type { Times, WrittenStamp } from '../tables/row-times.ts';
import { dateOf, isClockAlone, localWallOf, pastMidnight, timeTextOf, timesOf } from '../tables/row-times.ts';
import type { Row } from '../tables/table.ts';
import type { DateHints } from '../tables/times.ts';
import { parseStamp, splitRange } from '../tables/times.ts';
import type { Header } from './columns.ts';
import { cellAt } from './columns.ts';

/** Plain data, so that another process can go on from it. */
export interface Dating {
  hints: DateHints;
  /** A sheet may give a date only in the first row of its day. */
  lastDate?: string;
  /** Those that the rows' times have been in. */
  zones: string[];
}

const MAX_KNOWN_TIMES = 100_000;

/** Reads the times of the rows under one header. */
export class TimeReader {
  readonly #header: Header;
  readonly #dating: Dating;
  /** Every point has the same times, and parsing one costs more than all the rest of its row. */
  readonly #known = new Map<string, Times>();

  /** Keeps `dating` up to date. */
  constructor(header: Header, dating: Dating) {
    this.#header = header;
    this.#dating = dating;
  }

  /** Undefined if the row has nothing like a time. */
  read({ line, cells }: Row): Times | undefined {
    const { at } = this.#header;
    const time = cellAt(cells, at.time);
    const date = at.date === undefined || at.date === at.time ? '' : this.#dateOf(cells, time);
    if (date && time && !/\d/.test(time)) return undefined;
    const written = this.#timesOf(time, date, cells, line);
    const times =
      written && this.#header.hasGasDays && isClockAlone(time)
        ? this.#inGasDay(written, time, line)
        : written;
    const endCell = cellAt(cells, at.end);
    if (!times || !endCell) return times;

    const endDate = cellAt(cells, at['end-date']);
    const isSameDate = !endDate && isClockAlone(endCell);

    const end = this.#timesOf(endCell, isSameDate ? dateOf(times.start) : endDate, cells, line)?.start;
    if (!end) throw invalidLine(line, say('meterFile.notATime', { cell: quoted(endCell) }));
    const zoned = isSameDate && !end.zone ? { ...end, offsetMs: times.start.offsetMs } : end;
    return { start: times.start, end: isSameDate ? pastMidnight(times.start, zoned) : end };
  }

  /** The refusal of a row that has no time. */
  lacking({ line, cells }: Row) {
    const { at } = this.#header;
    const text = timeTextOf({ time: cellAt(cells, at.time), date: cellAt(cells, at.date) }, {});
    if (isClockAlone(text)) return invalidLine(line, say('meterFile.missingDate', { cell: quoted(text) }));
    if (!splitRange(text) && parseStamp(text, line, { year: FIRST_YEAR }))
      return invalidLine(line, say('meterFile.missingYear', { cell: quoted(text) }));
    return invalidLine(
      line,
      text ? say('meterFile.notATime', { cell: quoted(text) }) : say('meterFile.missingTime'),
    );
  }

  #inGasDay({ start, end }: Times, cell: string, line: number): Times {
    const isEnd = this.#header.timesAre === 'end';
    if (/^\d+$/.test(cell) || (start.isEndOfDay && !isEnd))
      throw invalidLine(line, say('meterFile.ambiguousGasHour', { cell: quoted(cell) }));
    const { wall, isEndOfDay } = start;
    const [local, dayStart] = [localWallOf(start), Date.parse(dateOf(start)) + GAS_DAY_START_MS];
    if (isEndOfDay || (isEnd ? local > dayStart : local >= dayStart)) return { start, end };
    return { start: { ...start, wall: wall + DAY_MS }, end: end && { ...end, wall: end.wall + DAY_MS } };
  }

  #dateOf(cells: string[], time: string): string {
    const date = cellAt(cells, this.#header.at.date);
    if (!time) return date;
    if (/\d/.test(date)) this.#dating.lastDate = date;
    return date || (this.#dating.lastDate ?? '');
  }

  #timesOf(cell: string, date: string, cells: string[], line: number): Times | undefined {
    const { at, zone: stated } = this.#header;
    const [half, zone, year] = [cellAt(cells, at['am-pm']), cellAt(cells, at.zone), cellAt(cells, at.year)];
    const key = date || half || zone || year ? [cell, date, half, zone, year].join('\n') : cell;
    const known = this.#known.get(key);
    if (known) return known;
    const { hints, zones } = this.#dating;
    const time = year && !/\d{4}/.test(cell + date) ? `${cell} ${year}` : fromUnixTime(cell);
    const times = timesOf({ time, date, half, zone }, line, hints, stated);
    if (!times) return undefined;
    if (this.#known.size === MAX_KNOWN_TIMES) this.#known.clear();
    if (at.eic !== undefined) this.#known.set(key, times);
    const name = times.start.zone?.name ?? '';
    if (!zones.includes(name)) zones.push(name);
    return times;
  }
}

function fromUnixTime(cell: string): string {
  const seconds = /^(1\d{9})(000)?$/.exec(cell)?.[1];
  return seconds ? new Date(Number(seconds) * 1000).toISOString() : cell;
}

/** An interval's end may be written as its last minute or second, such as 08:59. */
export function roundedUp(end: WrittenStamp): WrittenStamp {
  const shortMs = QUARTER_MS - (end.wall % QUARTER_MS);
  return shortMs === MINUTE_MS || shortMs === 1000 ? { ...end, wall: end.wall + shortMs } : end;
}
