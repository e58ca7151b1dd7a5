import type { Pack } from '../../terms/pack/pack.ts';
import { CannotPrice } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { shareOut, totalOfNumbers } from '../../values/shares.ts';
import type { Day, Month } from '../../values/time/days.ts';
import { QUARTER_MS, addDays, addMonths, dayOfMonth, monthOf } from '../../values/time/days.ts';
import { hourOf } from '../../values/time/local-time.ts';
import { gridOf } from '../../values/time/month-grid.ts';
import type { OpenPeriod, Period } from '../../values/time/periods.ts';
import { contains, daysIn, daysOf, overlaps, periodOf } from '../../values/time/periods.ts';
import { connectionOn } from '../contracts/metering-point.ts';
import { isHeldOn } from '../contracts/tenure.ts';
import type { ReadingSpan } from '../readings/spans.ts';
import { spansOf } from '../readings/spans.ts';
import type { UsageFacts } from '../usage/complete.ts';
import { monthsMetered } from '../usage/complete.ts';
import type { MonthUsage } from '../usage/month-usage.ts';
import { ESTIMATED, PRESUMED, hasGaps, isReplacedAt, totalOf } from '../usage/month-usage.ts';
import { dayWeightIn, standardUse } from '../usage/profile.ts';

type GasFacts = Omit<UsageFacts, 'cuts'> & { contracts: readonly OpenPeriod[] };

/** What passed the meter on a gas day, before conversion. */
export interface GasDay {
  day: Day;
  litres: number;
  estimated: boolean;
  /** For a faulty meter's day: the quality of what stands in for it. */
  replacedAs?: number;
}

/** In a pack with no `gasDay`, gas days are calendar days. */
export const startOfGasDay = (day: Day, { gasDay }: Pack) => hourOf(day, gasDay?.startsAtHour ?? 0);

const asCounted = (values?: MonthUsage) =>
  values?.faultyWh ? { ...values, importWh: values.faultyWh } : values;

/** From a remote meter: the quarters from the morning of the day to that of the next, if none is missing. */
function intervalDay(
  { usage }: GasFacts,
  day: Day,
  pack: Pack,
  taken = (values?: MonthUsage) => values,
): GasDay | undefined {
  const result: GasDay = { day, litres: 0, estimated: false };
  for (const part of [day, addDays(day, 1)]) {
    const grid = gridOf(monthOf(part));
    const { from, to } = grid.days[dayOfMonth(part) - 1]!;
    // Rounded for the same reason as the grid's own indexes.
    const start = Math.round((startOfGasDay(part, pack) - grid.start) / QUARTER_MS);
    const range = part === day ? { from: start, to } : { from, to: start };
    const values = taken(usage.get(monthOf(part)));
    if (!values || hasGaps(values, range)) return undefined;
    result.litres += totalOf(values.importWh, range);
    result.estimated ||= values.quality.subarray(range.from, range.to).some((flags) => flags & ESTIMATED);
    if (isReplacedAt(values, range.from)) result.replacedAs = values.quality[range.from];
  }
  return result;
}

/** Between two readings: by the standard profile from month to month, and equally among a month's days. */
function spanDays(facts: GasFacts, span: ReadingSpan, isExact: boolean, pack: Pack): GasDay[] {
  const measured = daysOf(span).flatMap((day) => intervalDay(facts, day, pack, asCounted) ?? []);
  const gaps = daysOf(span).filter((day) => !measured.some((one) => one.day === day));
  const connection = connectionOn(facts.point, span.lastDay);
  const months = [...Map.groupBy(gaps, monthOf)].map(([month, days]) => ({
    days,
    weight: Math.round(dayWeightIn(month, connection, pack) ?? 1) * days.length,
  }));
  const left = Math.max(0, span.total - totalOfNumbers(measured.map(({ litres }) => litres)));
  return shareOut(
    left,
    months.map(({ weight }) => weight),
  ).flatMap((litres, index) => equally(litres, months[index]!.days, !isExact));
}

function equally(litres: number, days: Day[], estimated: boolean): GasDay[] {
  return shareOut(
    litres,
    days.map(() => 1),
  ).map((share, index) => ({ day: days[index]!, litres: share, estimated }));
}

/** The days of a period within one month that intervals or readings account for. */
export function meteredDays(facts: GasFacts, period: Period, pack: Pack): GasDay[] {
  const month = periodOf(monthOf(period.firstDay));
  const isBilledWhole = (span: Period) =>
    (contains(month, span) && facts.contracts.some((held) => contains(held, span))) ||
    (facts.billedSoFar ?? []).some((days) => contains(days, span));
  const read = spansOf(facts.readings ?? [])
    .filter((span) => overlaps(span, period))
    .flatMap((span) => spanDays(facts, span, isBilledWhole(span), pack));
  return daysOf(period).flatMap(
    (day) => intervalDay(facts, day, pack) ?? read.find((one) => one.day === day) ?? [],
  );
}

/** Every day of a period within one month. A missing day is its share of the month's estimate, unless it had no supply. */
export function gasDays(facts: GasFacts & Pick<UsageFacts, 'cuts'>, period: Period, pack: Pack): GasDay[] {
  const isUnsupplied = (day: Day) =>
    facts.cuts.some(
      ({ start, end }) => start <= startOfGasDay(day, pack) && startOfGasDay(addDays(day, 1), pack) <= end,
    );
  const metered = meteredDays(facts, period, pack).map((one) =>
    one.replacedAs === PRESUMED && isUnsupplied(one.day) ? { ...one, litres: 0 } : one,
  );
  const gaps = daysOf(period).filter((day) => !metered.some((one) => one.day === day));
  if (gaps.length === 0) return metered;
  const month = monthOf(period.firstDay);
  const unsupplied = gaps.filter(isUnsupplied);
  const supplied = gaps.filter((day) => !unsupplied.includes(day));
  const litres = Math.round((monthEstimate(facts, month, pack) * supplied.length) / daysIn(periodOf(month)));
  return [...metered, ...equally(litres, supplied, true), ...equally(0, unsupplied, true)];
}

/** The same month of last year, if it is known whole and was this customer's. Otherwise the standard profile. */
function monthEstimate(facts: GasFacts, month: Month, pack: Pack): number {
  const lastYear = periodOf(addMonths(month, -12));
  const own = meteredDays(facts, lastYear, pack).filter(({ day }) => isHeldOn(facts.contracts, day));
  if (own.length === daysIn(lastYear)) return totalOfNumbers(own.map(({ litres }) => litres));
  const litres = standardUse(connectionOn(facts.point, periodOf(month).firstDay), month, pack);
  if (litres !== undefined) return litres;
  throw new CannotPrice(say('usage.noReadingNorProfile', { eic: facts.point.eic, month }));
}

/** The months whose interval data the gas days of a month can depend on. */
export function monthsOfGasDays(facts: Pick<GasFacts, 'readings'>, month: Month): Month[] {
  return [month, addMonths(month, -12)]
    .flatMap((one) => monthsMetered(facts, one))
    .flatMap((one) => [one, addMonths(one, 1)]);
}
