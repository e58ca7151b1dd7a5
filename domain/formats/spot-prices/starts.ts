import { invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Instant } from '../../values/time/days.ts';
import { HOUR_MS, QUARTER_MS } from '../../values/time/days.ts';
import { areFractions } from '../tables/clock.ts';
import { digitsOf, isShortened } from '../tables/digits.ts';
import { MAX_FAULTS, attempt } from '../tables/faults.ts';
import type { Naming } from '../tables/naming.ts';
import { namedBy, noted, timesAreBy } from '../tables/naming.ts';
import type { WrittenStamp } from '../tables/row-times.ts';
import { instantsOf, skippedTime, timesOf } from '../tables/row-times.ts';
import { cellsIn } from '../tables/shapes.ts';
import type { Section } from '../tables/sheets.ts';
import type { Row } from '../tables/table.ts';
import { dayComesFirst } from '../tables/times.ts';
import { remarksIn, zoneOfTitles } from '../tables/titles.ts';
import { ESTONIAN_TIME, zoneMentioned } from '../tables/zones.ts';
import type { PriceRole } from './columns.ts';

type StartReader = (row: Row) => { start: Instant; zone: string };

export function unixStarts({ roles }: Section<PriceRole>): StartReader {
  return ({ line, cells }) => {
    const time = cells[roles.indexOf('unix-time')] ?? '';
    const seconds = digitsOf(time);
    if (seconds) return { start: Number(seconds) * 1000, zone: 'UTC' };
    const code = isShortened(time) ? 'priceFile.shortenedUnixTime' : 'priceFile.notUnixTime';
    throw invalidLine(line, say(code, { cell: quoted(time) }));
  };
}

/** Of two rows for the repeated autumn hour, the first is summer time. */
export function writtenStarts({ header, roles, rows, titles }: Section<PriceRole>): StartReader {
  const role = (['start', 'time', 'end'] as const).find((one) => roles.includes(one));
  if (!role) throw invalidLine(header.line, say('priceFile.noTimeColumn'));
  const [at, dateAt, remarks] = [roles.indexOf(role), roles.indexOf('date'), remarksIn(titles)];
  const zone =
    [at, dateAt].map((index) => zoneMentioned(header.cells[index] ?? '')).find(Boolean) ??
    zoneOfTitles(remarks);
  const hints = {
    dayFirst: dayComesFirst([...cellsIn(rows, at), ...cellsIn(rows, dateAt)]),
    areFractions: areFractions(cellsIn(rows, at)),
  };
  const naming: Naming = {
    said: role === 'time' ? remarks.map(timesAreBy).findLast(Boolean) : role,
    hasEnds: role !== 'end' && roles.includes('end'),
  };
  let previous: WrittenStamp | undefined;
  function stampOf({ line, cells }: Row): WrittenStamp {
    const [time = '', date, own] = [at, dateAt, roles.indexOf('zone')].map((index) => cells[index]);
    const times = timesOf({ time, date, zone: own }, line, hints, zone);
    if (!times) throw invalidLine(line, say('priceFile.notAStart', { cell: quoted(time) }));
    naming.hasEnds ||= times.end !== undefined;
    return (previous = noted(naming, times.start, line, previous?.wall));
  }
  // Only all the rows show which end they are named by. A bad one is refused in its turn, among the other faults.
  const stamps = new Map<Row, WrittenStamp>();
  let badRows = 0;
  for (const row of rows) {
    attempt(
      () => stamps.set(row, stampOf(row)),
      () => badRows++,
    );
    if (badRows === MAX_FAULTS) break;
  }
  const walls = new Set(stamps.values().map(({ wall }) => wall));
  if (walls.size > 1 && stamps.values().every(({ precision }) => precision !== 'time'))
    throw invalidLine(rows[0]!.line, say('priceFile.noTimeOfDay'));
  const areEnds = namedBy(naming) === 'end';
  const firstQuarter = walls
    .values()
    .reduce((first, wall) => (wall % HOUR_MS === 0 ? first : Math.min(first, wall)), Infinity);

  const seen = new Set<number>();
  return (row) => {
    const stamp = stamps.get(row) ?? stampOf(row);
    const { wall, zone: own } = stamp;
    const instant = instantsOf(stamp).at(seen.has(wall) ? -1 : 0);
    if (instant === undefined) throw skippedTime(stamp, row.line);
    seen.add(wall);
    const lengthMs = wall < firstQuarter ? HOUR_MS : QUARTER_MS;
    return { start: areEnds ? instant - lengthMs : instant, zone: (own ?? ESTONIAN_TIME).name };
  };
}
