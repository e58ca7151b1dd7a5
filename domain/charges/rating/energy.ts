import type { MonthUsage } from '../../facts/usage/month-usage.ts';
import { Resolution, isOfOneQuality } from '../../facts/usage/month-usage.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { DAY_NIGHT_SCHEME } from '../../terms/pack/zones.ts';
import type { ZoneRun } from '../../terms/zones.ts';
import { wholeDays, zoneMask } from '../../terms/zones.ts';
import type { Translated } from '../../values/messages/languages.ts';
import type { Day } from '../../values/time/days.ts';
import { gridOf } from '../../values/time/month-grid.ts';
import type { DifferenceShare } from './building-difference.ts';
import type { Stretch } from './facts.ts';

export interface ZoneEnergy {
  /** Absent on a package with one rate. */
  zone?: string;
  centsPerKwh: string;
  energyWh: number;
  /** Undefined if every value was measured; an estimate of nothing is still an estimate. */
  estimatedWh?: number;
  /** For each day of the month. */
  dailyWh: number[];
  /** The part of the energy that was stored and given back. */
  storedWh?: number;
  /** The part of it that is a share of the building's difference. */
  difference?: DifferenceShare;
}

type ZoneSum = Omit<ZoneEnergy, 'centsPerKwh'>;

export interface StretchEnergy {
  stretch: Stretch;
  zones: ZoneEnergy[];
  scheme?: string;
  nettedUnder?: Translated;
}

export const nettingOn = ({ netting }: Pack, day: Day) =>
  netting && netting.from <= day ? netting : undefined;

/** A quarter's import, net of the export that is given, and never below zero. */
export const billableWh = (importWh: Int32Array, exportWh: Int32Array | undefined, quarter: number) =>
  Math.max(0, importWh[quarter]! - (exportWh ? Math.max(0, exportWh[quarter]!) : 0));

/** Splits a stretch's billable energy into its package's zones. The usage must have no gaps there. */
export function energyOf(stretch: Stretch, usage: MonthUsage, pack: Pack): StretchEnergy {
  const transmission = stretch.prices.transmission!;
  const netting = nettingOn(pack, stretch.firstDay);
  const exportWh = netting && usage.exportWh;
  const nettedUnder = exportWh && netting.act;

  if (!('zones' in transmission)) {
    const [all] = sumByZone(stretch, usage, exportWh, wholeDays(usage.month));
    return { stretch, nettedUnder, zones: [{ ...all!, centsPerKwh: transmission.centsPerKwh }] };
  }
  const mask = zoneMask(pack.zones[transmission.zones]!, pack.holidays, usage.month);
  const sums = sumByZone(stretch, usage, exportWh, mask.runs, transmission.zones);
  const zones: ZoneEnergy[] = [];
  for (const zone in transmission.centsPerKwh) {
    const sum = sums[mask.zones.indexOf(zone)];
    if (sum) zones.push({ zone, centsPerKwh: transmission.centsPerKwh[zone]!, ...sum });
  }
  return { stretch, nettedUnder, zones, scheme: transmission.zones };
}

/** By zone index, with a hole for each zone that the stretch has no hour of. */
function sumByZone(
  stretch: Stretch,
  usage: MonthUsage,
  exportWh: Int32Array | undefined,
  runs: readonly ZoneRun[],
  scheme?: string,
) {
  const grid = gridOf(usage.month);
  const { from, to } = stretch.quarters;
  const exact = exactQualities(scheme, to - from === grid.quarters);
  const sums: (ZoneSum | undefined)[] = [];
  const billedWh = exportWh
    ? usage.importWh.map((_, quarter) => billableWh(usage.importWh, exportWh, quarter))
    : usage.importWh;
  const mayBeEstimated = !isOfOneQuality(usage) || !(exact & (1 << usage.quality[0]!));
  for (const run of runs) {
    if (run.from < from || run.to > to) continue;
    const sum: ZoneSum = (sums[run.zone] ??= { energyWh: 0, dailyWh: grid.days.map(() => 0) });
    const runWh = totalOfHours(billedWh, run);
    sum.energyWh += runWh;
    sum.dailyWh[run.dayIndex]! += runWh;
    if (mayBeEstimated) addEstimates(sum, run, billedWh, usage.quality, exact);
  }
  return sums;
}

function addEstimates(
  sum: ZoneSum,
  { from, to }: ZoneRun,
  wh: Int32Array,
  quality: Uint8Array,
  exact: number,
): void {
  for (let quarter = from; quarter < to; quarter++)
    if (!(exact & (1 << quality[quarter]!))) sum.estimatedWh = (sum.estimatedWh ?? 0) + wh[quarter]!;
}

/** The loop that every kWh goes through. Zones change only on the hour. */
function totalOfHours(wh: Int32Array, { from, to }: ZoneRun): number {
  let total = 0;
  for (let quarter = from; quarter < to; quarter += 4)
    total += wh[quarter]! + wh[quarter + 1]! + wh[quarter + 2]! + wh[quarter + 3]!;
  return total;
}

/**
 * A bit for each quality that is no estimate. A total that was spread evenly is one wherever the bill depends on how it
 * was spread.
 */
function exactQualities(scheme: string | undefined, isWholeMonth: boolean): number {
  const byDayAndNight = (scheme ?? DAY_NIGHT_SCHEME) === DAY_NIGHT_SCHEME;
  const bit = (resolution: Resolution, isExact: boolean) => (isExact ? 1 << resolution : 0);
  return (
    bit(Resolution.quarter, true) |
    bit(Resolution.hour, true) |
    bit(Resolution.day, !scheme) |
    bit(Resolution.month, !scheme && isWholeMonth) |
    bit(Resolution.monthByDayAndNight, byDayAndNight && isWholeMonth) |
    bit(Resolution.reading, !scheme) |
    bit(Resolution.readingByDayAndNight, byDayAndNight)
  );
}
