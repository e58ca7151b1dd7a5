import type { Pack } from '../../terms/pack/pack.ts';
import { CannotPrice } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Month } from '../../values/time/days.ts';
import { addMonths, monthsFrom } from '../../values/time/days.ts';
import { gridOf, quartersOf } from '../../values/time/month-grid.ts';
import type { OpenPeriod, Period, Span } from '../../values/time/periods.ts';
import { covers, daysIn, monthsOf, overlaps, periodOf } from '../../values/time/periods.ts';
import type { MeteringPoint } from '../contracts/metering-point.ts';
import { connectionOn } from '../contracts/metering-point.ts';
import type { Reading } from '../readings/reading.ts';
import { spansOf } from '../readings/spans.ts';
import { isCut, withEstimates } from './estimate.ts';
import type { MonthUsage } from './month-usage.ts';
import {
  ESTIMATED,
  PRESUMED,
  Resolution,
  copyOf,
  emptyUsage,
  fillEvenly,
  hasGaps,
  indexesOf,
  isMeasured,
  missingIn,
  overlayReplaced,
} from './month-usage.ts';
import { standardUse } from './profile.ts';
import { asCorrected, extendReadings, spreadReadings } from './registers.ts';
import { unmeteredDayWh } from './unmetered.ts';

export interface UsageFacts {
  month: Month;
  point: MeteringPoint;
  /** Interval data: the month's own, and that of other months as far as it is asked for. */
  usage: ReadonlyMap<Month, MonthUsage>;
  readings?: readonly Reading[];
  cuts: readonly Span[];
  /** The days that one customer will have been billed for. Use between two readings within them is known in full. */
  billedSoFar?: readonly OpenPeriod[];
}

const ESTIMATE_REACH_MONTHS = 12;

const monthsBefore = (month: Month) =>
  monthsFrom(addMonths(month, -ESTIMATE_REACH_MONTHS), addMonths(month, -1)).toReversed();

const hasMeasurements = (usage?: MonthUsage) =>
  usage?.quality.some((_, quarter) => isMeasured(usage, quarter));

const hasGapsIn = (usage: MonthUsage, periods: readonly Period[]) =>
  periods.some((period) => hasGaps(usage, quartersOf(gridOf(usage.month), period)));

/** All that the meter gave for a month, as intervals or between readings. The periods are those billed as a whole. */
export function meteredUsage(
  facts: UsageFacts,
  month: Month,
  billed: readonly Period[],
  pack: Pack,
): MonthUsage {
  const intervals = lessCuts(facts.usage.get(month) ?? emptyUsage(month), facts.cuts);
  if (!facts.readings?.length) return intervals;
  const usage = copyOf(intervals);
  spreadReadings(usage, spansOf(facts.readings), {
    usage: facts.usage,
    billed: [...billed, ...(facts.billedSoFar ?? [])],
    pack,
  });
  if (intervals.faultyWh) overlayReplaced(usage, intervals);
  return usage;
}

/** Use that is worked out for a faulty meter was not there while supply was cut. */
function lessCuts(usage: MonthUsage, cuts: readonly Span[]): MonthUsage {
  if (!usage.faultyWh || cuts.length === 0) return usage;
  const isNone = (quarter: number) =>
    usage.quality[quarter] === PRESUMED && isCut(usage.month, quarter, cuts);
  return { ...usage, importWh: usage.importWh.map((wh, quarter) => (isNone(quarter) ? 0 : wh)) };
}

/** Missing is zero only while supply was cut. Else it goes by earlier intervals, by readings, or by the standard profile. */
export function completeUsage(facts: UsageFacts, billed: readonly Period[], pack: Pack): MonthUsage {
  const { month, point } = facts;
  const metered = meteredUsage(facts, month, billed, pack);
  if (!hasGapsIn(metered, billed)) return metered;
  const usage = copyOf(metered);
  for (const { day, ...range } of gridOf(month).days) {
    const connection = connectionOn(point, day);
    if (connection.metering !== 'none' || !billed.some((period) => covers(period, day))) continue;
    const wh = unmeteredDayWh(point.eic, day, connection, pack);
    fillEvenly(usage, indexesOf(range), { wh, quality: Resolution.quarter });
  }
  if (!hasGapsIn(usage, billed)) return usage;

  const earlier = monthsBefore(month)
    .map((before) => facts.usage.get(before))
    .find(hasMeasurements);
  const hasIntervals = earlier ?? hasMeasurements(facts.usage.get(month));
  const estimated = hasIntervals && withEstimates(usage, earlier, facts.cuts, pack.holidays);
  if (estimated) return estimated;
  const spans = spansOf(facts.readings ?? []).map((span) => asCorrected(span, facts.usage, pack));
  for (const period of billed) {
    const gaps = missingIn(usage, indexesOf(quartersOf(gridOf(month), period)));
    const unsupplied = gaps.filter((quarter) => isCut(month, quarter, facts.cuts));
    fillEvenly(usage, unsupplied, { wh: 0, quality: Resolution.reading | ESTIMATED });
    if (spans.length > 0) extendReadings(usage, period, spans, pack);
    else fillByProfile(usage, period, point, pack);
  }
  return usage;
}

function fillByProfile(usage: MonthUsage, period: Period, point: MeteringPoint, pack: Pack): void {
  const { month } = usage;
  const monthWh = standardUse(connectionOn(point, period.firstDay), month, pack);
  if (monthWh === undefined) {
    throw new CannotPrice(say('usage.noDataNorProfile', { eic: point.eic, month }));
  }
  const quarters = indexesOf(quartersOf(gridOf(month), period));
  const gaps = missingIn(usage, quarters);
  const wh = Math.round(
    (monthWh * daysIn(period) * gaps.length) / (daysIn(periodOf(month)) * quarters.length),
  );
  fillEvenly(usage, gaps, { wh, quality: Resolution.reading | ESTIMATED });
}

/** The months with which a month shares its readings, itself included. */
export function monthsMetered({ readings = [] }: Pick<UsageFacts, 'readings'>, month: Month): Month[] {
  return [
    month,
    ...spansOf(readings)
      .filter((span) => overlaps(span, periodOf(month)))
      .flatMap(monthsOf),
  ];
}

/** The months whose interval data `completeUsage` needs, as far as those that are known show. */
export function monthsToComplete(facts: Omit<UsageFacts, 'cuts'>, billed: readonly Period[]): Month[] {
  const own = facts.usage.get(facts.month);
  if (!own || !hasGapsIn(own, billed)) return [facts.month];
  const [previous, ...older] = monthsBefore(facts.month) as [Month, ...Month[]];
  const isEnough = hasMeasurements(facts.usage.get(previous)) ?? hasMeasurements(own);
  return [...monthsMetered(facts, facts.month), previous, ...(isEnough ? [] : older)];
}
