import type { MonthUsage } from '../../domain/facts/usage/month-usage.ts';
import { Resolution, channelOf, emptyUsage } from '../../domain/facts/usage/month-usage.ts';
import { thousandthsOf } from '../../domain/values/money.ts';
import type { Month } from '../../domain/values/time/days.ts';
import { DAY_MS, HOUR_MS } from '../../domain/values/time/days.ts';
import { wallTimeAt } from '../../domain/values/time/local-time.ts';
import { gridOf, startOfQuarter } from '../../domain/values/time/month-grid.ts';
import type { Load } from './schema.ts';

const CHANNELS = [
  ['kw', 'importWh'],
  ['exportKw', 'exportWh'],
  ['kvar', 'reactiveImportVarh'],
  ['exportKvar', 'reactiveExportVarh'],
] as const;

/** A month of hourly values. An hour that no load names is zero. */
export function usageOf(month: Month, loads: Load[]): MonthUsage {
  const grid = gridOf(month);
  const usage = emptyUsage(month);
  usage.quality.fill(Resolution.hour);
  usage.importWh.fill(0);
  for (const [field, channel] of CHANNELS) {
    const given = loads.flatMap((load) =>
      load[field] ? { wh: thousandthsOf(load[field]), holdsAt: timesOf(load) } : [],
    );
    if (given.length === 0) continue;
    const values = channelOf(usage, channel);
    for (let quarter = 0; quarter < grid.quarters; quarter += 4) {
      const clock = wallTimeAt(startOfQuarter(grid, quarter));
      const wh = given.findLast(({ holdsAt }) => holdsAt(clock))?.wh ?? 0;
      values.fill(Math.floor(wh / 4), quarter, quarter + 4);
      values[quarter]! += wh % 4;
    }
  }
  return usage;
}

function timesOf({ day, hours = ['00-24'] }: Load): (clock: number) => boolean {
  const [start, end] = day ? [Date.parse(day), Date.parse(day) + DAY_MS] : [0, Infinity];
  const named = new Uint8Array(24);
  for (const range of hours) named.fill(1, Number(range.slice(0, 2)), Number(range.slice(3)));
  return (clock) => start <= clock && clock < end && named[(clock % DAY_MS) / HOUR_MS] === 1;
}
