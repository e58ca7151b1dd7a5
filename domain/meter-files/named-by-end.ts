import { invalidLine } from '../errors.ts';
import type { WrittenStamp } from '../tables/row-times.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../time/days.ts';
import type { WallTime } from '../time/local-time.ts';
import { instantsShowing } from '../time/local-time.ts';
import type { Header } from './columns.ts';
import type { Entry } from './entries.ts';
import { inferLengths } from './lengths.ts';
import type { Clock } from './stated-lengths.ts';

/** What shows whether a file's rows are named by their start or their end. Plain data; the numbers are lines. */
export interface Naming {
  said?: 'start' | 'end';
  endOfDay?: number;
  midnight?: number;
  /** Rows give their length, or a person has said what their time is. */
  isSure?: boolean;
  /** Rows give both their start and their end. */
  hasEnds?: boolean;
}

/** Notes what a row's time shows. Under one date, 00:00 straight after 23:00 is 24:00. */
export function noted(
  naming: Naming,
  stamp: WrittenStamp,
  line: number,
  previous: WallTime | undefined,
): WrittenStamp {
  if (stamp.precision !== 'time' || (stamp.wall - (stamp.zone?.behindMs ?? 0)) % DAY_MS !== 0) return stamp;
  const aheadMs = previous === undefined ? 0 : previous - stamp.wall;
  const isWrapped =
    naming.midnight === undefined && !stamp.isEndOfDay && aheadMs >= 23 * HOUR_MS && aheadMs < DAY_MS;
  if (stamp.isEndOfDay || (isWrapped && naming.said !== 'start')) naming.endOfDay ??= line;
  else naming.midnight ??= line;
  return isWrapped && naming.said !== 'start' ? { ...stamp, wall: stamp.wall + DAY_MS } : stamp;
}

export function noteHeader(naming: Naming, { timesAre, isChosen, line, at }: Header): void {
  if (timesAre && (naming.said ??= timesAre) !== timesAre)
    throw invalidLine(
      line,
      'some rows are named by their start, and others by their end: send them as two files',
    );
  naming.isSure ||= timesAre !== undefined && (isChosen || at.minutes !== undefined);
}

/** After the last row. No interval starts at 24:00, so a file that has it names them by their end. */
export function namedBy({ said, endOfDay, midnight, isSure, hasEnds }: Naming): 'start' | 'end' {
  if (hasEnds) return 'start';
  if (endOfDay === undefined || said === 'end' || isSure) return said ?? 'start';
  if (!said && midnight === undefined) return 'end';
  if (said && midnight !== undefined) return said;
  const against = said ? 'its heading says that they are starts' : `line ${midnight} has 00:00`;
  throw invalidLine(
    endOfDay,
    `24:00 shows that the times are the intervals' ends, but ${against}: say which they are`,
  );
}

/** One point's rows, oldest first, each moved from its end to its start. A date alone is that day either way. */
export function fromEnds(entries: readonly Entry[], clock: Clock): Entry[] {
  let lengthOf: ReturnType<typeof inferLengths> | undefined;
  const isLocal = ({ start }: Entry) => start.offsetMs === undefined && clock.fixedOffsetMs === undefined;
  const walls = new Set(entries.map(({ start }) => start.wall));
  const seen = new Set<WallTime>();
  const lengths = () => (lengthOf ??= inferLengths(entries, clock, 'end'));
  return entries.map((entry) => {
    const { start: end } = entry;
    const length = entry.minutes ?? lengths()(entry);
    if (end.precision !== 'time' && typeof length === 'string') return entry;
    if (length === 'month') {
      const date = new Date(end.wall);
      return { ...entry, start: { ...end, wall: date.setUTCMonth(date.getUTCMonth() - 1) } };
    }
    const lengthMs = length === 'day' ? DAY_MS : length * MINUTE_MS;
    let wall = end.wall - lengthMs;
    if (isLocal(entry) && lengthMs <= HOUR_MS) {
      // The moment that the clocks change has two names, and a file may end an interval with either.
      if (
        instantsShowing(wall).length === 0 &&
        instantsShowing(end.wall).length > 0 &&
        !walls.has(end.wall - HOUR_MS)
      )
        wall -= HOUR_MS;
      else if (
        seen.has(end.wall) &&
        instantsShowing(end.wall).length > 1 &&
        instantsShowing(wall).length === 1
      )
        wall += HOUR_MS;
      seen.add(end.wall);
    }
    return {
      ...entry,
      start: { ...end, wall, precision: 'time' },
      minutes: typeof length === 'number' ? length : undefined,
    };
  });
}
