import { isWorkingDay } from '../../terms/calendar.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import type { Terms } from '../../terms/pack/terms.ts';
import { invalidField } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { totalOfNumbers } from '../../values/shares.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, addMonths, monthOf } from '../../values/time/days.ts';
import type { Period } from '../../values/time/periods.ts';
import { covers, daysIn, daysOf, hull, monthsOf, periodOf } from '../../values/time/periods.ts';
import { connectionOn } from '../contracts/metering-point.ts';
import { heldSince } from '../contracts/tenure.ts';
import { dayWeightIn, standardUse } from '../usage/profile.ts';
import type { MeterDays } from './days.ts';
import type { FaultFacts } from './fault.ts';

/** Whole weeks, so that a day meets the same day of the week. */
const YEAR_DAYS = 364;
const DAYS_BEFORE = 28;
const MAX_LIKE_DAYS = 366;

export interface Comparison {
  /** Absent where only the standard profile is gone by. */
  comparedWith?: Period;
  /** For each quarter-hour of the faulty days, and not yet whole. */
  values: number[];
}

interface Source {
  period: Period;
  meter: MeterDays;
  facts: FaultFacts;
  pack: Pack;
  /** The same customer's use on a sound day, if the meter gave it whole. */
  usedOn: (day: Day) => number[] | undefined;
}

/** All the days that a comparison may read. */
export function daysRead(period: Period, likeDays?: Period): Period {
  if (likeDays && (likeDays.firstDay > likeDays.lastDay || daysIn(likeDays) > MAX_LIKE_DAYS))
    throw invalidField('likeDays', say('meterFault.likeDaysOutOfRange', { most: MAX_LIKE_DAYS }));
  return hull([period, likeDays ?? periodOf(addMonths(period.firstDay, -12))]);
}

/** A day on which the clocks change is an hour longer or shorter than the one that it is compared with. */
const fitted = (values: number[], quarters: number) =>
  Array.from({ length: quarters }, (_, index) => values[Math.min(index, values.length - 1)]!);

/** Days with no use at all say nothing of a point that is in use. */
function yearBefore({ period, meter, usedOn }: Source): Comparison | undefined {
  const days = daysOf(period);
  const used = days.map((day) => usedOn(addDays(day, -YEAR_DAYS)));
  if (!used.every((values) => values !== undefined) || totalOfNumbers(used.flat()) === 0) return undefined;
  return {
    comparedWith: {
      firstDay: addDays(period.firstDay, -YEAR_DAYS),
      lastDay: addDays(period.lastDay, -YEAR_DAYS),
    },
    values: days.flatMap((day, index) => fitted(used[index]!, meter.quartersIn(day))),
  };
}

/** Each day has its share of the same month of last year, or else of the standard profile's. */
function sameMonths({ period, meter, facts, pack, usedOn }: Source): Comparison | undefined {
  const compared: Period[] = [];
  const values: number[] = [];
  for (const month of monthsOf(period)) {
    const lastYear = periodOf(addMonths(month, -12));
    const used = daysOf(lastYear).map(usedOn);
    const isKnown = used.every((one) => one !== undefined);
    if (isKnown) compared.push(lastYear);
    const total = isKnown
      ? totalOfNumbers(used.flat())
      : standardUse(connectionOn(facts.point, period.lastDay), month, pack);
    if (total === undefined) return undefined;
    for (const day of daysOf(periodOf(month)).filter((one) => covers(period, one))) {
      const quarters = meter.quartersIn(day);
      values.push(...fitted([total / daysIn(periodOf(month)) / quarters], quarters));
    }
  }
  return { comparedWith: compared.length > 0 ? hull(compared) : undefined, values };
}

/** The mean of the working days, or of the rest days, among some. */
function meanOf(
  like: Period,
  { period, meter, facts, pack, usedOn }: Source,
  bySeason?: boolean,
): Comparison | undefined {
  const connection = connectionOn(facts.point, period.lastDay);
  const seasonOf = (day: Day) => (bySeason && dayWeightIn(monthOf(day), connection, pack)) || 1;
  const samples = daysOf(like)
    .map((day) => ({
      day,
      values: usedOn(day),
      season: seasonOf(day),
      isWorking: isWorkingDay(day, pack.holidays),
    }))
    .filter(({ values }) => values);
  if (samples.length === 0) return undefined;
  const values = daysOf(period).flatMap((day) => {
    const alike = samples.filter(({ isWorking }) => isWorking === isWorkingDay(day, pack.holidays));
    const used = alike.length > 0 ? alike : samples;
    const rows = used.map((sample) => fitted(sample.values!, meter.quartersIn(day)));
    const scale = seasonOf(day) / totalOfNumbers(used.map(({ season }) => season));
    return rows[0]!.map((_, quarter) => scale * totalOfNumbers(rows.map((row) => row[quarter]!)));
  });
  return { comparedWith: { firstDay: samples[0]!.day, lastDay: samples.at(-1)!.day }, values };
}

/** What the same customer used on like days. Undefined if the meter gave none. */
export function comparisonFor(
  period: Period,
  { meter, facts, likeDays }: { meter: MeterDays; facts: FaultFacts; likeDays?: Period },
  { compareWith }: NonNullable<Terms['meterFaults']>,
  pack: Pack,
): Comparison | undefined {
  const since = heldSince(facts.contracts, period.lastDay);
  const isSound = (day: Day) => !covers(period, day) && heldSince(facts.contracts, day) === since;
  const source = {
    period,
    meter,
    facts,
    pack,
    usedOn: (day: Day) => (isSound(day) ? meter.metered(day) : undefined),
  };
  if (likeDays) {
    const chosen = meanOf(likeDays, source);
    if (!chosen) throw invalidField('likeDays', say('meterFault.likeDaysNotMetered'));
    return chosen;
  }
  if (compareWith === 'same-month') return sameMonths(source);
  const before = { firstDay: addDays(period.firstDay, -DAYS_BEFORE), lastDay: addDays(period.firstDay, -1) };
  return compareWith === 'last-year'
    ? (yearBefore(source) ?? meanOf(before, source, true))
    : meanOf(before, source);
}
