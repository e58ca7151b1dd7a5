import { Temporal } from 'temporal-polyfill';
import { memoized } from '../cache.ts';
import type { Day, Instant } from './days.ts';
import { DAY_MS, FIRST_YEAR, HOUR_MS, LAST_YEAR, addDays, dayOfUtc } from './days.ts';
import type { OpenPeriod, Span } from './periods.ts';

const TIME_ZONE = 'Europe/Tallinn';
export const STANDARD_OFFSET_MS = 2 * HOUR_MS;

/** What a clock on the wall shows, counted as if it were UTC. */
export type WallTime = number;

const BLOCK_MS = 400 * DAY_MS;

/** Temporal is far too slow to ask about each reading, so it is asked once for a block's clock changes. */
const offsetsInBlock = memoized((block: number) => {
  const offsets = [];
  let time: Temporal.ZonedDateTime | null = Temporal.Instant.fromEpochMilliseconds(
    block * BLOCK_MS,
  ).toZonedDateTimeISO(TIME_ZONE);
  while (time && time.epochMilliseconds < (block + 1) * BLOCK_MS) {
    offsets.push({ from: time.epochMilliseconds, offsetMs: time.offsetNanoseconds / 1e6 });
    time = time.getTimeZoneTransition('next');
  }
  return offsets;
});

function offsetAt(instant: Instant): number {
  let offsetMs = 0;
  for (const change of offsetsInBlock(Math.floor(instant / BLOCK_MS))) {
    if (change.from <= instant) offsetMs = change.offsetMs;
  }
  return offsetMs;
}

export const wallTimeAt = (instant: Instant): WallTime => instant + offsetAt(instant);
export const dayAt = (instant: Instant): Day => dayOfUtc(wallTimeAt(instant));

/** By the local clock. An offset can carry a time that is written in these years out of them. */
export const isInKnownYears = (instant: Instant) =>
  instant + STANDARD_OFFSET_MS >= Date.UTC(FIRST_YEAR, 0) &&
  instant + STANDARD_OFFSET_MS < Date.UTC(LAST_YEAR + 1, 0);

/** When the clocks show this time: never in the skipped spring hour, and twice in the repeated autumn one. */
export function instantsShowing(wall: WallTime): Instant[] {
  const before = offsetAt(wall - DAY_MS);
  const after = offsetAt(wall + DAY_MS);
  if (before === after) return [wall - before];
  return [wall - before, wall - after].filter((instant) => wallTimeAt(instant) === wall);
}

/** Midnight always exists here: the clocks change at three or four in the morning. */
export function startOfDay(day: Day): Instant {
  const wall = Date.parse(day);
  return wall - offsetAt(wall - STANDARD_OFFSET_MS);
}

/** Days with no last one never end. */
export const spanOfDays = ({ firstDay, lastDay }: OpenPeriod): Span => ({
  start: startOfDay(firstDay),
  end: lastDay ? startOfDay(addDays(lastDay, 1)) : Infinity,
});

/** When the clocks show this hour of a day. It must not be the one that they skip in spring. */
export const hourOf = (day: Day, hour: number): Instant =>
  instantsShowing(Date.parse(day) + hour * HOUR_MS)[0]!;

/** ISO 8601 in local time, with the offset. */
export function instantText(instant: Instant): string {
  const wall = new Date(wallTimeAt(instant)).toISOString().replace(/(\.000)?Z$/, '');
  return `${wall}+0${offsetAt(instant) / HOUR_MS}:00`;
}
