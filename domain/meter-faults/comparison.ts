import type { Pack } from '../../tenants/schema/pack.ts';
import type { Terms } from '../../tenants/schema/terms.ts';
import { connectionOn } from '../contracts/metering-point.ts';
import { totalOfNumbers } from '../shares.ts';
import { isWorkingDay } from '../time/calendar.ts';
import type { Day } from '../time/days.ts';
import { addDays, monthOf } from '../time/days.ts';
import type { Period } from '../time/periods.ts';
import { covers, daysIn, daysOf, periodOf } from '../time/periods.ts';
import { standardUse } from '../usage/profile.ts';
import type { MeterDays } from './days.ts';
import type { FaultFacts } from './fault.ts';

/** Whole weeks, so that a day meets the same day of the week. */
const YEAR_DAYS = 364;
const DAYS_BEFORE = 28;

export interface Comparison {
  comparedWith: Period;
  /** For each quarter-hour of the faulty days, and not yet whole. */
  values: number[];
}

/** The earliest day that a comparison reads. */
export const comparedFrom = ({ firstDay }: Period) => addDays(firstDay, -YEAR_DAYS);

/** A day on which the clocks change is an hour longer or shorter than the one that it is compared with. */
const fitted = (values: number[], quarters: number) =>
  Array.from({ length: quarters }, (_, index) => values[Math.min(index, values.length - 1)]!);

/** What the same customer used on like days. Undefined if the meter gave none. */
export function comparisonFor(
  period: Period,
  { meter, facts }: { meter: MeterDays; facts: FaultFacts },
  { compareWith }: NonNullable<Terms['meterFaults']>,
  pack: Pack,
): Comparison | undefined {
  const contract = facts.contracts.find((held) => covers(held, period.lastDay));
  const since = contract?.continuesFrom ?? contract?.firstDay ?? '';
  const usedOn = (day: Day) => (since <= day && day < period.firstDay ? meter.metered(day) : undefined);
  const days = daysOf(period);

  const lastYear =
    compareWith === 'last-year' ? days.map((day) => usedOn(addDays(day, -YEAR_DAYS))) : [undefined];
  if (lastYear.every((values) => values !== undefined)) {
    return {
      comparedWith: { firstDay: comparedFrom(period), lastDay: addDays(period.lastDay, -YEAR_DAYS) },
      values: days.flatMap((day, index) => fitted(lastYear[index]!, meter.quartersIn(day))),
    };
  }

  const connection = connectionOn(facts.point, period.lastDay);
  const seasonOf = (day: Day) => {
    const month = monthOf(day);
    const use =
      compareWith === 'last-year' &&
      standardUse({ ...connection, expectedYearlyUse: '1000000' }, month, pack);
    return use ? use / daysIn(periodOf(month)) : 1;
  };
  const samples = daysOf({
    firstDay: addDays(period.firstDay, -DAYS_BEFORE),
    lastDay: addDays(period.firstDay, -1),
  })
    .map((day) => ({
      day,
      values: usedOn(day),
      season: seasonOf(day),
      isWorking: isWorkingDay(day, pack.holidays),
    }))
    .filter(({ values }) => values);
  if (samples.length === 0) return undefined;
  const values = days.flatMap((day) => {
    const alike = samples.filter(({ isWorking }) => isWorking === isWorkingDay(day, pack.holidays));
    const used = alike.length > 0 ? alike : samples;
    const quarters = meter.quartersIn(day);
    const rows = used.map((sample) => fitted(sample.values!, quarters));
    const scale = seasonOf(day) / totalOfNumbers(used.map(({ season }) => season));
    return rows[0]!.map((_, quarter) => scale * totalOfNumbers(rows.map((row) => row[quarter]!)));
  });
  return { comparedWith: { firstDay: samples[0]!.day, lastDay: samples.at(-1)!.day }, values };
}
