import { invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { DAY_MS, GAS_DAY_START_MS, HOUR_MS, QUARTER_MS } from '../../values/time/days.ts';
import { localWallOf } from '../tables/row-times.ts';
import type { Entry } from './entries.ts';
import type { Clock } from './stated-lengths.ts';

/** A number is minutes. */
export type Length = 'month' | 'day' | number;

/**
 * How long each of a point's rows is, where the file gives only their starts or only their ends. Meters moved from hours to quarters,
 * so one file can hold both: the change shows as the first start off the hour.
 */
export function inferLengths(
  entries: readonly Entry[],
  { isGas }: Clock,
  timesAre = 'start',
): (entry: Entry) => Length {
  const times = entries.map(({ start }) => localWallOf(start));
  const isLone = times.every((time) => time === times[0]);
  const allAt = (timeOfDay: number) =>
    times.every((time, index) => time % DAY_MS === timeOfDay || entries[index]!.start.precision !== 'time');
  const areDays = allAt(0) || (isGas && allAt(GAS_DAY_START_MS));
  if (areDays && !(isLone && entries[0]!.start.precision === 'time')) {
    const byMonth = !isLone && times.every((time) => new Date(time).getUTCDate() === 1);
    return ({ start }) => (byMonth || start.precision === 'month' ? 'month' : 'day');
  }
  if (isLone) {
    const { line, start } = entries[0]!;
    throw invalidLine(line, say('meterFile.unknownLength', { cell: quoted(start.text) }));
  }

  const offTheHour = times.filter((time) => time % HOUR_MS !== 0);
  const inHalves = offTheHour.length > 1 && offTheHour.every((time) => time % (2 * QUARTER_MS) === 0);
  const fineDays = new Set(offTheHour.map((time) => Math.floor(time / DAY_MS)));
  const fineFrom = offTheHour.reduce((first, time) => Math.min(first, time - (time % HOUR_MS)), Infinity);
  // What ends on the hour lies in the hour before.
  const within = (time: number) => (timesAre === 'end' ? time - 1 : time);
  const rowsByDay = Map.groupBy(times, (time) => Math.floor(within(time) / DAY_MS));
  return (entry) => {
    if (entry.start.precision === 'month') return 'month';
    const time = within(localWallOf(entry.start));
    const day = Math.floor(time / DAY_MS);
    const rowsThatDay = rowsByDay.get(day)!.length;
    // A spreadsheet may drop 00:00 from a day's first row; a date alone on its day is the whole day.
    if (entry.start.precision === 'day' && rowsThatDay === 1) return 'day';
    const isFine = time >= fineFrom && (fineDays.has(day) || rowsThatDay === 1);
    return isFine ? (inHalves ? 30 : 15) : 60;
  };
}
