import { invalidLine } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../values/time/days.ts';
import type { WallTime } from '../../values/time/local-time.ts';
import { instantsShowing } from '../../values/time/local-time.ts';
import type { Naming } from '../tables/naming.ts';
import type { Header } from './columns.ts';
import type { Entry } from './entries.ts';
import { inferLengths } from './lengths.ts';
import type { Clock } from './stated-lengths.ts';

export function noteHeader(naming: Naming, { timesAre, isChosen, line, at }: Header): void {
  if (timesAre && (naming.said ??= timesAre) !== timesAre)
    throw invalidLine(line, say('meterFile.startsAndEnds'));
  naming.isSure ||= timesAre !== undefined && (isChosen || at.minutes !== undefined);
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
