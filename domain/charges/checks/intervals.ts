import type { Connection } from '../../facts/contracts/metering-point.ts';
import { capacityKwOf } from '../../facts/contracts/metering-point.ts';
import type { GasDay } from '../../facts/gas/volume.ts';
import { isCut } from '../../facts/usage/estimate.ts';
import type { MonthUsage } from '../../facts/usage/month-usage.ts';
import { indexesOf, missingIn, peakHour, totalOf } from '../../facts/usage/month-usage.ts';
import { meteredDayStart } from '../../facts/usage/series.ts';
import { say } from '../../values/messages/message.ts';
import { kiloText, thousandthsOf } from '../../values/money.ts';
import { HOUR_MS, QUARTER_MS, addDays } from '../../values/time/days.ts';
import { instantText } from '../../values/time/local-time.ts';
import type { QuarterRange } from '../../values/time/month-grid.ts';
import { gridOf, startOfQuarter } from '../../values/time/month-grid.ts';
import type { Span } from '../../values/time/periods.ts';
import { peakOf } from '../rating/capacity.ts';
import { durationSaid } from '../wording/measures.ts';
import type { Finding } from './finding.ts';

/** The voltage may be a tenth above its rating, and the power with it. */
const FUSE_TOLERANCE = 1.1;
const DEAD_QUARTERS = 7 * 96;
const SPIKE = { times: 5, leastW: 5000, leastOtherDays: 7 };

const timeOf = (usage: MonthUsage, quarter: number) =>
  instantText(startOfQuarter(gridOf(usage.month), quarter));

export function overFuse(usage: MonthUsage, range: QuarterRange, connection: Connection): Finding[] {
  const kw = connection.fuseA && capacityKwOf({ ...connection, capacityKw: undefined });
  if (!kw) return [];
  return (['importWh', 'exportWh'] as const).flatMap((channel) => {
    const { watts, peak } = peakOf(usage, channel, range);
    if (watts <= thousandthsOf(kw) * FUSE_TOLERANCE) return [];
    const direction = channel === 'importWh' ? 'taken' : 'given';
    const fuse = { fuseA: connection.fuseA!, fuseKw: kw.toFixed() };
    return { kind: 'over-fuse', detail: say('finding.overFuse', { ...peak, direction, ...fuse }) };
  });
}

/** A remote meter shows the highest hour. For any other, the highest day's mean is the least that the flow was. */
export function overCapacity(
  usage: MonthUsage | undefined,
  range: QuarterRange,
  days: readonly GasDay[],
  { capacityM3PerHour }: Connection,
): Finding[] {
  if (!capacityM3PerHour) return [];
  const byDay = days.map(({ day, litres }) => {
    const hours = (meteredDayStart(addDays(day, 1), true) - meteredDayStart(day, true)) / HOUR_MS;
    return Math.floor(litres / hours);
  });
  const litres = Math.max(peakHour(usage?.importWh, range).watts, ...byDay);
  if (litres <= thousandthsOf(capacityM3PerHour)) return [];
  const detail = say('finding.overCapacity', { flow: kiloText(litres), agreed: capacityM3PerHour });
  return [{ kind: 'over-capacity', detail }];
}

/** A week or more of nothing in either direction, with supply on, at a point that had been using energy. */
export function deadMeter(
  usage: MonthUsage,
  range: QuarterRange,
  cuts: readonly Span[],
  usedBefore: boolean,
): Finding[] {
  let since = range.from;
  let hasUsed = usedBefore;
  for (let quarter = range.from; quarter < range.to; quarter++) {
    const isSilent = usage.importWh[quarter] === 0 && (usage.exportWh?.[quarter] ?? 0) <= 0;
    hasUsed ||= usage.importWh[quarter]! > 0;
    if (!isSilent || !hasUsed || isCut(usage.month, quarter, cuts)) since = quarter + 1;
    else if (quarter + 1 - since >= DEAD_QUARTERS)
      return [{ kind: 'dead-meter', detail: say('finding.silentWeek', { since: timeOf(usage, since) }) }];
  }
  return [];
}

/** One day whose highest hour is far above that of every other day. */
export function hourSpike(usage: MonthUsage, range: QuarterRange): Finding[] {
  const days = gridOf(usage.month).days.filter(
    (day) => range.from <= day.from && day.to <= range.to && totalOf(usage.importWh, day) > 0,
  );
  const [highest, next] = days
    .map((day) => peakOf(usage, 'importWh', day))
    .toSorted((one, other) => other.watts - one.watts);
  if (!highest || !next || days.length <= SPIKE.leastOtherDays) return [];
  if (highest.watts < Math.max(SPIKE.leastW, SPIKE.times * next.watts)) return [];
  const detail = say('finding.hourSpike', { ...highest.peak, usualKw: kiloText(next.watts) });
  return [{ kind: 'spike', detail }];
}

export function missingData(usage: MonthUsage, range: QuarterRange): Finding[] {
  const gaps = missingIn(usage, indexesOf(range));
  if (gaps.length === 0) return [];
  const first = timeOf(usage, gaps[0]!);
  const missing = { count: gaps.length, duration: durationSaid(gaps.length * QUARTER_MS), first };
  return [{ kind: 'missing-data', detail: say('finding.missingData', missing) }];
}
