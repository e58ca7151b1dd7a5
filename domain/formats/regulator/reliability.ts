import * as z from 'zod';
import type { CountedOutage } from '../../facts/outages/merge.ts';
import { countedOutages, spanOf } from '../../facts/outages/merge.ts';
import type { Interruption } from '../../facts/outages/outage.ts';
import { yearAt } from '../../facts/outages/years.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { decimal } from '../../values/money.ts';
import { cell } from '../../values/sheet.ts';
import type { Instant } from '../../values/time/days.ts';
import { MINUTE_MS } from '../../values/time/days.ts';
import { instantText } from '../../values/time/local-time.ts';

export const indices = z.object({
  interruptions: cell.integer.describe('Each point that was cut, for each outage'),
  minutes: cell.decimal.describe('The length of those, added up'),
  saifi: cell.decimal,
  saidiMinutes: cell.decimal,
  caidiMinutes: cell.decimal,
});

interface Tally {
  interruptions: number;
  totalMs: number;
}
export type Tallies = Partial<Record<CountedOutage['cause'], Tally>>;

const NOTHING: Tally = { interruptions: 0, totalMs: 0 };

const added = (one: Tally = NOTHING, other: Tally = NOTHING): Tally => ({
  interruptions: one.interruptions + other.interruptions,
  totalMs: one.totalMs + other.totalMs,
});

const PRECEDENCE = ['fault', 'planned', 'force-majeure'];

type Counted = CountedOutage & { ms: number; isAlreadyOff: boolean };

/** A point that is off cannot be cut again, so an outage that begins within another adds only its time after that one. */
function countedOnce(outages: readonly CountedOutage[]): Counted[] {
  let reached = -Infinity;
  return outages
    .toSorted(
      (one, other) =>
        one.start - other.start || PRECEDENCE.indexOf(one.cause) - PRECEDENCE.indexOf(other.cause),
    )
    .flatMap((outage) => {
      const from = Math.max(outage.start, reached);
      reached = Math.max(reached, outage.end);
      if (from > outage.start && from >= outage.end) return [];
      return { ...outage, ms: outage.end - from, isAlreadyOff: from > outage.start };
    });
}

/** An outage counts whole in the year in which it began, and one that still runs counts up to now. */
export function outagesBegunIn(year: number, cuts: readonly Interruption[], now: Instant, pack: Pack) {
  const soFar = cuts
    .filter((cut) => spanOf(cut).start <= now)
    .map((cut) => (spanOf(cut).end > now ? { ...cut, endedAt: instantText(now) } : cut));
  return countedOnce(countedOutages(soFar, pack)).filter(({ start }) => yearAt(start) === year);
}

export function addOutages(tallies: Tallies, outages: readonly Counted[]): void {
  for (const { cause, ms, isAlreadyOff } of outages)
    tallies[cause] = added(tallies[cause], { interruptions: isAlreadyOff ? 0 : 1, totalMs: ms });
}

function indicesOf(points: number, { interruptions, totalMs }: Tally = NOTHING): z.infer<typeof indices> {
  const per = (dividend: number, divisor: number) =>
    divisor === 0 ? decimal(0) : decimal(dividend).dividedBy(divisor);
  return {
    interruptions,
    minutes: per(totalMs, MINUTE_MS).toFixed(2),
    saifi: per(interruptions, points).toFixed(4),
    saidiMinutes: per(totalMs, points * MINUTE_MS).toFixed(2),
    caidiMinutes: per(totalMs, interruptions * MINUTE_MS).toFixed(2),
  };
}

export function reliabilityOf(tallies: Tallies, points: number) {
  return {
    fault: indicesOf(points, tallies.fault),
    planned: indicesOf(points, tallies.planned),
    forceMajeure: indicesOf(points, tallies['force-majeure']),
    total: indicesOf(points, Object.values(tallies).reduce(added, NOTHING)),
  };
}
