import { invalidLine, quoted } from '../../values/errors.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import type { Instant } from '../../values/time/days.ts';
import { DAY_MS, GAS_DAY_START_MS, HOUR_MS, MINUTE_MS } from '../../values/time/days.ts';
import { instantText, instantsShowing, wallTimeAt } from '../../values/time/local-time.ts';
import type { Span } from '../../values/time/periods.ts';
import type { FaultList } from '../tables/faults.ts';
import { instantsOf, localWallOf } from '../tables/row-times.ts';
import type { Stamp } from '../tables/times.ts';
import type { Entry } from './entries.ts';
import type { Length } from './lengths.ts';
import { inferLengths } from './lengths.ts';
import { fromEnds } from './named-by-end.ts';
import { isBlank } from './quantities.ts';
import type { Clock } from './stated-lengths.ts';

/** A row placed in time. It has two spans where one row stands for both passes of the repeated autumn hour. */
export interface Interval extends Pick<Entry, 'line' | 'values' | 'estimated'> {
  /** The start as it was written. */
  when: string;
  spans: Span[];
}

/** How a file's rows are placed in time, and where what is found on the way goes. */
export interface Placing {
  timesAre: 'start' | 'end';
  now: Instant;
  warnings: Message[];
  faults: FaultList;
}

/** One series of a point's rows as intervals. Blank rows help to show the rows' length and order, and are then dropped. */
export function intervalsOf(
  written: readonly Entry[],
  clock: Clock,
  { timesAre, now, warnings, faults }: Placing,
): Interval[] {
  const isNewestFirst = written[0]!.start.wall > written.at(-1)!.start.wall;
  const ordered = isNewestFirst ? written.toReversed() : written;
  const entries = timesAre === 'end' ? fromEnds(ordered, clock) : ordered;
  const startsOf = resolveStarts(entries, clock);
  let inferred: ((entry: Entry) => Length) | undefined;

  const intervals: Interval[] = [];
  for (const entry of entries) {
    const { line, start, values, estimated } = entry;
    if (isBlank(values)) continue;
    const length = statedLength(entry, clock) ?? (inferred ??= inferLengths(entries, clock))(entry);
    faults.attempt(() => {
      const spans = startsOf(entry, length).map((from) => ({ start: from, end: endOf(from, length, start) }));
      if (spans.length > 1)
        warnings.push(say('meterFile.repeatedHourInOneRow', { line, cell: quoted(start.text) }));
      for (const span of spans) checkEnded(span, entry, now);
      intervals.push({ line, when: start.text, values, estimated, spans });
    });
  }
  return intervals;
}

/** Files call every day 24 hours, also the two that are not. */
function statedLength(entry: Entry, { isGas, fixedOffsetMs }: Clock): Length | undefined {
  const { minutes, start } = entry;
  if (minutes !== 24 * 60 || fixedOffsetMs !== undefined) return minutes;
  const isDay = start.precision === 'day' || (isGas && localWallOf(start) % DAY_MS === GAS_DAY_START_MS);
  return isDay ? 'day' : minutes;
}

/** Of two rows for the repeated hour, the first is summer time and the second winter time. */
function resolveStarts(entries: readonly Entry[], clock: Clock) {
  const repeated = Map.groupBy(
    entries.filter(
      ({ start }) => start.offsetMs === undefined && instantsOf(start, clock.fixedOffsetMs).length === 2,
    ),
    ({ start }) => start.wall,
  );
  // One pass may name its offset, as in `03:00 EEST`, and leave the other to a row that does not.
  const named = new Set(
    repeated.size === 0
      ? []
      : entries.flatMap(({ start }) => (start.offsetMs === undefined ? [] : [start.wall - start.offsetMs])),
  );
  const valuesOf = (entry: Entry) => JSON.stringify(entry.values);

  return (entry: Entry, length: Length): Instant[] => {
    const { wall, offsetMs, precision, text } = entry.start;
    const isDays = typeof length === 'string' || length * MINUTE_MS >= DAY_MS - HOUR_MS;
    if (isDays && clock.isGas && precision !== 'time')
      return instantsShowing(wall - (wall % DAY_MS) + GAS_DAY_START_MS);
    if (typeof length === 'string' && offsetMs === undefined) return instantsShowing(wall);
    const instants = instantsOf(entry.start, clock.fixedOffsetMs);
    if (instants.length === 0) {
      throw invalidLine(entry.line, say('meterFile.valueInSkippedHour', { cell: quoted(text) }));
    }
    const twins = instants.length > 1 && repeated.get(wall);
    if (!twins) return instants;
    if (twins.length === 1) return named.has(instants[0]!) ? instants.slice(1) : instants;
    // With rows copied as well, the values tell the passes apart.
    const isLikeFirst = valuesOf(entry) === valuesOf(twins[0]!);
    const isSummer = isLikeFirst && (entry !== twins.at(-1) || valuesOf(twins[1]!) !== valuesOf(entry));
    return [instants[isSummer ? 0 : 1]!];
  };
}

/** A day or a month ends at the time of day that it started at. */
function endOf(start: Instant, length: Length, { wall: written, offsetMs, precision }: Stamp): Instant {
  if (typeof length === 'number') return start + length * MINUTE_MS;
  const isInOwnZone = precision !== 'time' && offsetMs !== undefined && start === written - offsetMs;
  const wall = isInOwnZone ? written : wallTimeAt(start);
  const date = new Date(wall);
  const nextMonth = Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1) + (wall % DAY_MS);
  const end = length === 'day' ? wall + DAY_MS : nextMonth;
  return isInOwnZone ? end - offsetMs : instantsShowing(end)[0]!;
}

function checkEnded({ start, end }: Span, entry: Entry, now: Instant): void {
  if (end <= now) return;
  const params = { cell: quoted(entry.start.text), now: instantText(now) };
  throw invalidLine(
    entry.line,
    say(start < now ? 'meterFile.intervalNotEnded' : 'meterFile.intervalInFuture', params),
  );
}
