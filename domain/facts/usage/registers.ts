import type { Pack } from '../../terms/pack/pack.ts';
import { DAY_NIGHT_SCHEME } from '../../terms/pack/zones.ts';
import { zoneMask } from '../../terms/zones.ts';
import { totalOfNumbers } from '../../values/shares.ts';
import type { Month } from '../../values/time/days.ts';
import { gridOf, quartersOf } from '../../values/time/month-grid.ts';
import type { OpenPeriod, Period } from '../../values/time/periods.ts';
import { contains, daysIn, intersection, monthsOf, overlaps, periodOf } from '../../values/time/periods.ts';
import type { ReadingSpan } from '../readings/spans.ts';
import { together } from '../readings/spans.ts';
import type { MonthUsage } from './month-usage.ts';
import {
  ESTIMATED,
  MISSING,
  Resolution,
  fillEvenly,
  indexesOf,
  isReplacedAt,
  missingIn,
} from './month-usage.ts';

type Zone = 'day' | 'night' | undefined;

/** An estimate from readings learns from at least this many days, where there are as many. */
const SAMPLE_DAYS = 28;

/** The quarters of a month that a register counts in a period. */
function quartersCounted(month: Month, period: Period, zone: Zone, pack: Pack): number[] {
  const all = indexesOf(quartersOf(gridOf(month), intersection(periodOf(month), period)!));
  if (!zone) return all;
  const { zones, indexes } = zoneMask(pack.zones[DAY_NIGHT_SCHEME]!, pack.holidays, month);
  return all.filter((quarter) => (zones[indexes[quarter]!] === 'day') === (zone === 'day'));
}

const countQuarters = (period: Period, zone: Zone, pack: Pack) =>
  totalOfNumbers(monthsOf(period).map((month) => quartersCounted(month, period, zone, pack).length));

/** Day and night apart, unless the pack lacks those zones or the days have no hour of one that counted something. */
function registersOf(span: ReadingSpan, pack: Pack): { zone: Zone; wh: number }[] {
  const whole = [{ zone: undefined, wh: span.total }];
  if (!span.byZone || !pack.zones[DAY_NIGHT_SCHEME]) return whole;
  const apart = (['day', 'night'] as const).map((zone) => ({ zone, wh: span.byZone![zone] }));
  return apart.some(({ zone, wh }) => wh > 0 && countQuarters(span, zone, pack) === 0) ? whole : apart;
}

/**
 * Fills a month's gaps between two readings with what the register counted beyond the interval data, evenly over all
 * the gaps between them. That is exact only where the readings enclose days that are all billed to one customer.
 */
export function spreadReadings(
  target: MonthUsage,
  spans: readonly ReadingSpan[],
  around: { usage: ReadonlyMap<Month, MonthUsage>; billed: readonly OpenPeriod[]; pack: Pack },
): void {
  for (const span of spans.filter((one) => overlaps(one, periodOf(target.month)))) {
    for (const { zone, wh } of registersOf(span, around.pack)) {
      let [measuredWh, measuredQuarters, before, gaps] = [0, 0, 0, 0];
      let own: number[] = [];
      for (const month of monthsOf(span)) {
        const known = around.usage.get(month);
        const values = known?.faultyWh ?? known?.importWh;
        const counted = quartersCounted(month, span, zone, around.pack);
        const missing = counted.filter((quarter) => (values?.[quarter] ?? MISSING) === MISSING);
        for (const quarter of counted) measuredWh += Math.max(0, values?.[quarter] ?? 0);
        measuredQuarters += counted.length - missing.length;
        if (month === target.month) [own, before] = [missing, gaps];
        gaps += missing.length;
      }
      const isExact = measuredQuarters === 0 && around.billed.some((period) => contains(period, span));
      const quality =
        (zone ? Resolution.readingByDayAndNight : Resolution.reading) | (isExact ? 0 : ESTIMATED);
      fillEvenly(target, own, { wh: Math.max(0, wh - measuredWh), quality, before, of: gaps });
    }
  }
}

/** With what stands in for a faulty meter's count, so that no estimate learns from that. */
export function asCorrected(
  span: ReadingSpan,
  usage: ReadonlyMap<Month, MonthUsage>,
  pack: Pack,
): ReadingSpan {
  if (!monthsOf(span).every((month) => usage.get(month)?.faultyWh)) return span;
  const replacedIn = (zone: Zone) =>
    monthsOf(span).flatMap((month) => {
      const known = usage.get(month)!;
      return quartersCounted(month, span, zone, pack).map((quarter) =>
        isReplacedAt(known, quarter) ? known.importWh[quarter]! : MISSING,
      );
    });
  const all = replacedIn(undefined);
  if (all.includes(MISSING)) return span;
  const byZone = span.byZone &&
    pack.zones[DAY_NIGHT_SCHEME] && {
      day: totalOfNumbers(replacedIn('day')),
      night: totalOfNumbers(replacedIn('night')),
    };
  return { ...span, total: totalOfNumbers(all), byZone };
}

/** Fills a period's gaps at the rate of the nearest readings, so that a steady load is estimated as that load. */
export function extendReadings(
  target: MonthUsage,
  period: Period,
  spans: readonly ReadingSpan[],
  pack: Pack,
): void {
  const earlier = spans.filter(({ firstDay }) => firstDay <= period.lastDay).toReversed();
  const nearestFirst = earlier.length > 0 ? earlier : spans;
  const taken: ReadingSpan[] = [];
  for (const span of nearestFirst) if (totalOfNumbers(taken.map(daysIn)) < SAMPLE_DAYS) taken.push(span);
  const days = taken.flatMap(({ firstDay, lastDay }) => [firstDay, lastDay]).toSorted();
  const sample = { firstDay: days[0]!, lastDay: days.at(-1)!, ...together(taken) };

  const registers = registersOf(sample, pack).map((one) => ({
    ...one,
    quarters: countQuarters(sample, one.zone, pack),
  }));
  const allQuarters = totalOfNumbers(registers.map(({ quarters }) => quarters));
  for (const { zone, wh, quarters } of registers) {
    const gaps = missingIn(target, quartersCounted(target.month, period, zone, pack));
    const expectedWh =
      quarters > 0 ? (wh * gaps.length) / quarters : (sample.total * gaps.length) / allQuarters;
    fillEvenly(target, gaps, { wh: Math.round(expectedWh), quality: Resolution.reading | ESTIMATED });
  }
}
