import type { Contract } from '../../facts/contracts/contract.ts';
import { commodityOf, connectionOn } from '../../facts/contracts/metering-point.ts';
import { meteredDays, monthsOfGasDays } from '../../facts/gas/volume.ts';
import { cameInTime } from '../../facts/readings/lateness.ts';
import { readingDueOn } from '../../facts/readings/record.ts';
import type { UsageFacts } from '../../facts/usage/complete.ts';
import { meteredUsage } from '../../facts/usage/complete.ts';
import { hasGaps, totalOf } from '../../facts/usage/month-usage.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { say } from '../../values/messages/message.ts';
import { kiloText } from '../../values/money.ts';
import { totalOfNumbers } from '../../values/shares.ts';
import type { Month } from '../../values/time/days.ts';
import {
  addDays,
  addMonths,
  addMonthsToDay,
  lastDayOf,
  later,
  monthOf,
  monthsFrom,
  yearOf,
} from '../../values/time/days.ts';
import { gridOf, quartersOf } from '../../values/time/month-grid.ts';
import type { Period } from '../../values/time/periods.ts';
import { daysIn, periodOf } from '../../values/time/periods.ts';
import { heldPeriods } from '../rating/facts.ts';
import { monthsSaid, unitName } from '../wording/measures.ts';
import type { Finding } from './finding.ts';
import { deadMeter, hourSpike, missingData, overCapacity, overFuse } from './intervals.ts';

export interface CheckFacts extends UsageFacts {
  /** Of every customer. */
  contracts: readonly Contract[];
  /** The tenant's first month. */
  billedFrom: Month;
}

const MONTH_SPIKE = { times: 3, leastRise: 200_000 };

const isGas = ({ point }: CheckFacts) => commodityOf(point) === 'gas';

/** Wh or litres a day over the days of the period that have been metered, or undefined if none has. */
function dailyMean(facts: CheckFacts, period: Period, pack: Pack): number | undefined {
  const month = monthOf(period.firstDay);
  const usage = isGas(facts) ? undefined : meteredUsage(facts, month, [], pack);
  const days = usage
    ? gridOf(month)
        .days.filter((one) => period.firstDay <= one.day && one.day <= period.lastDay && !hasGaps(usage, one))
        .map((one) => totalOf(usage.importWh, one))
    : meteredDays(facts, period, pack).map(({ litres }) => litres);
  return days.length > 0 ? totalOfNumbers(days) / days.length : undefined;
}

const meanOf = (facts: CheckFacts, monthsBack: number, pack: Pack) =>
  dailyMean(facts, periodOf(addMonths(facts.month, -monthsBack)), pack);

export function checkMonth(facts: CheckFacts, pack: Pack): Finding[] {
  const metered = heldPeriods(facts).filter(
    ({ lastDay }) => connectionOn(facts.point, lastDay).metering !== 'none',
  );
  return [...metered.flatMap((period) => checkPeriod(facts, period, pack)), ...lapse(facts, pack)];
}

function checkPeriod(facts: CheckFacts, period: Period, pack: Pack): Finding[] {
  const connection = connectionOn(facts.point, period.lastDay);
  const [previous, lastYear] = [meanOf(facts, 1, pack), meanOf(facts, 12, pack)];
  const mean = dailyMean(facts, period, pack);
  const range = quartersOf(gridOf(facts.month), period);
  const findings = [
    ...(connection.metering === 'register' ? missingReadings(facts, period, pack) : []),
    ...monthSpike(facts, period, mean, [previous, lastYear]),
  ];
  if (isGas(facts)) {
    const days = meteredDays(facts, period, pack);
    findings.push(...overCapacity(facts.usage.get(facts.month), range, days, connection));
    const gaps = connection.metering === 'interval' ? daysIn(period) - days.length : 0;
    if (gaps > 0)
      findings.push({ kind: 'missing-data', detail: say('finding.missingGasDays', { count: gaps }) });
    // A summer with no heating is usual, so gas goes by the same month of last year.
    if (mean === 0 && (lastYear ?? previous))
      findings.push({ kind: 'dead-meter', detail: say('finding.nothingCounted') });
    return findings;
  }
  const usage = meteredUsage(facts, facts.month, [period], pack);
  const ofIntervals =
    connection.metering === 'interval' ? [...missingData(usage, range), ...hourSpike(usage, range)] : [];
  return [
    ...findings,
    ...ofIntervals,
    ...overFuse(usage, range, connection),
    ...deadMeter(usage, range, facts.cuts, Boolean(previous)),
  ];
}

/** Far more than both the month before and the same month of last year. */
function monthSpike(
  facts: CheckFacts,
  period: Period,
  mean: number | undefined,
  others: (number | undefined)[],
): Finding[] {
  const usual = Math.max(...others.map((other) => other ?? -1));
  if (
    mean === undefined ||
    usual < 0 ||
    mean < MONTH_SPIKE.times * usual ||
    (mean - usual) * daysIn(period) < MONTH_SPIKE.leastRise
  )
    return [];
  const unit = unitName(isGas(facts) ? 'm³' : 'kWh');
  const [now, before] = [kiloText(Math.round(mean)), kiloText(Math.round(usual))];
  return [{ kind: 'spike', detail: say('finding.monthSpike', { now, before, unit }) }];
}

/** A contract opens on the reading of the day before its first, and each month and the contract itself end on one. */
function missingReadings(facts: CheckFacts, period: Period, pack: Pack): Finding[] {
  const { readings = [], contracts, month } = facts;
  const opens = contracts.some(({ firstDay }) => firstDay === period.firstDay) || month === facts.billedFrom;
  const wanted = [...(opens ? [addDays(period.firstDay, -1)] : []), period.lastDay];
  const late = monthsFrom(later(`${yearOf(month)}-01`, facts.billedFrom), addMonths(month, -1)).filter(
    (earlier) =>
      heldPeriods({ month: earlier, contracts }).length > 0 &&
      !cameInTime(readings, lastDayOf(earlier), pack),
  );
  return wanted
    .filter((day) => !readings.some((one) => one.day === day))
    .map((day) => {
      const dueOn = readingDueOn(day, pack);
      const missing = dueOn
        ? say('finding.readingDue', { day, dueOn })
        : say('finding.missingReading', { day });
      const detail =
        late.length > 0 ? say('finding.readingLateBefore', { missing, months: monthsSaid(late) }) : missing;
      return { kind: 'missing-reading', detail };
    });
}

function monthsOfLapse({ month }: CheckFacts, pack: Pack): Month[] {
  const years = termsOn(pack, lastDayOf(month)).lapse?.years;
  return years ? monthsFrom(addMonths(month, 1 - 12 * years), month) : [];
}

/** The operator need not keep a connection that has had no contract, or carried no energy, for some years. */
function lapse(facts: CheckFacts, pack: Pack): Finding[] {
  const end = lastDayOf(facts.month);
  const rule = termsOn(pack, end).lapse;
  if (!rule) return [];
  const freeSince =
    facts.contracts
      .map(({ lastDay = end }) => lastDay)
      .toSorted()
      .at(-1) ?? connectionOn(facts.point, end).connectedOn;
  const { years, clause } = rule;
  if (freeSince && addMonthsToDay(freeSince, 12 * years) <= end)
    return [{ kind: 'lapsed', detail: say('finding.longWithoutContract', { since: freeSince, clause }) }];
  const isUnused = monthsOfLapse(facts, pack)
    .toReversed()
    .every((month) => dailyMean(facts, periodOf(month), pack) === 0);
  return isUnused ? [{ kind: 'lapsed', detail: say('finding.longUnused', { years, clause }) }] : [];
}

/** The months whose interval data the checks read. Only a month with no use at all makes them look years back. */
export function monthsToCheck(facts: CheckFacts, pack: Pack): Month[] {
  const { month } = facts;
  const isIdle = facts.usage.has(month) && meanOf(facts, 0, pack) === 0;
  return [month, addMonths(month, -1), ...(isIdle ? monthsOfLapse(facts, pack) : [])].flatMap((one) =>
    monthsOfGasDays(facts, one),
  );
}
