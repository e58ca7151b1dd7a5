import type { Month } from '../../values/time/days.ts';
import type { QuarterRange } from '../../values/time/month-grid.ts';
import { gridOf } from '../../values/time/month-grid.ts';

export const MISSING = -1;

/** How long the interval was whose total a quarter's value is an even share of. These values are stored. */
export const Resolution = {
  none: 0,
  quarter: 1,
  hour: 2,
  day: 3,
  month: 4,
  monthByDayAndNight: 5,
  reading: 6,
  readingByDayAndNight: 7,
} as const;
export type Resolution = (typeof Resolution)[keyof typeof Resolution];
export const RESOLUTION_BITS = 0b0111;
/** Added to the resolution where the value was estimated, by its source or here. */
export const ESTIMATED = 0b1000;
/** Added to an estimate that stands in for what a faulty meter gave. */
export const REPLACED = 0b1_0000;
/** The two qualities of those: worked out from other days or from the fuse, or a share of a total that is known. */
export const PRESUMED = Resolution.quarter | ESTIMATED | REPLACED;
export const RECOUNTED = Resolution.reading | ESTIMATED | REPLACED;

export const SIDE_CHANNELS = ['exportWh', 'reactiveImportVarh', 'reactiveExportVarh'] as const;
export const CHANNELS = ['importWh', ...SIDE_CHANNELS] as const;
export type Channel = (typeof CHANNELS)[number];

/** One point's month, a value for each quarter-hour. A side channel that is absent means that there was none. */
export interface MonthUsage extends Partial<Record<Channel, Int32Array>> {
  month: Month;
  quality: Uint8Array;
  importWh: Int32Array;
  /** Where some of its quarters are `REPLACED`: the import as the faulty meter gave it, which its register counted too. */
  faultyWh?: Int32Array;
}

export function emptyUsage(month: Month): MonthUsage {
  const { quarters } = gridOf(month);
  return { month, quality: new Uint8Array(quarters), importWh: new Int32Array(quarters).fill(MISSING) };
}

/** A copy whose import can be filled in. */
export const copyOf = (usage: MonthUsage): MonthUsage => ({
  ...usage,
  importWh: usage.importWh.slice(),
  quality: usage.quality.slice(),
});

export const indexesOf = ({ from, to }: QuarterRange) =>
  Array.from({ length: to - from }, (_, offset) => from + offset);
export const missingIn = ({ importWh }: MonthUsage, quarters: number[]) =>
  quarters.filter((quarter) => importWh[quarter] === MISSING);

/** Shares an energy exactly among quarters. They may be a part of more: `of` in all, with `before` ahead of them. */
export function fillEvenly(
  usage: MonthUsage,
  quarters: number[],
  share: { wh: number; quality: number; before?: number; of?: number },
): void {
  const { wh, quality, before = 0, of = quarters.length } = share;
  const upTo = (count: number) => Math.round(wh * ((before + count) / of));
  for (const [index, quarter] of quarters.entries()) {
    usage.importWh[quarter] = upTo(index + 1) - upTo(index);
    usage.quality[quarter] = quality;
  }
}

export function channelOf(usage: MonthUsage, channel: Channel): Int32Array {
  return (usage[channel] ??= new Int32Array(usage.quality.length).fill(MISSING));
}

export const wholeMonth = (usage: MonthUsage): QuarterRange => ({ from: 0, to: usage.quality.length });

/** Lays a later import over what is known: its values win, and its blanks erase nothing. */
export function overlay(usage: MonthUsage, layer: MonthUsage): void {
  for (const channel of CHANNELS) {
    const values = layer[channel];
    if (!values && !usage[channel]) continue;
    const target = channelOf(usage, channel);
    for (let quarter = 0; quarter < target.length; quarter++) {
      const hasImport = layer.importWh[quarter] !== MISSING;
      const value = values ? values[quarter]! : hasImport ? 0 : MISSING;
      if (value !== MISSING) target[quarter] = value;
      if (hasImport) usage.quality[quarter] = layer.quality[quarter]!;
    }
  }
}

export const isReplacedAt = ({ quality }: MonthUsage, quarter: number) => (quality[quarter]! & REPLACED) > 0;

/** Lays on only the quarters that replace a faulty meter's import. Export and reactive energy stay as they were. */
export function overlayReplaced(usage: MonthUsage, layer: MonthUsage): void {
  for (let quarter = 0; quarter < layer.quality.length; quarter++) {
    if (!isReplacedAt(layer, quarter)) continue;
    usage.faultyWh ??= usage.importWh.slice();
    usage.importWh[quarter] = layer.importWh[quarter]!;
    usage.quality[quarter] = layer.quality[quarter]!;
  }
}

/** The sum of the values that are there. */
export function totalOf(values: Int32Array | undefined, { from, to }: QuarterRange): number {
  if (!values) return 0;
  let total = 0;
  for (let quarter = from; quarter < to; quarter++) total += Math.max(0, values[quarter]!);
  return total;
}

export function hasGaps({ importWh }: MonthUsage, { from, to }: QuarterRange): boolean {
  return importWh.subarray(from, to).includes(MISSING);
}

/** As a smart meter's month nearly always is. Each value is compared with the next, natively. */
export const isOfOneQuality = ({ quality }: MonthUsage) =>
  Buffer.compare(quality.subarray(1), quality.subarray(0, -1)) === 0;

export function isMeasured({ quality, importWh }: MonthUsage, quarter: number): boolean {
  return importWh[quarter] !== MISSING && !(quality[quarter]! & ESTIMATED);
}

/** The clock hour with the most energy. Its Wh are also its mean power in W. */
export function peakHour(values: Int32Array | undefined, { from, to }: QuarterRange) {
  let peak = { watts: 0, quarter: from };
  for (let quarter = from; quarter < to; quarter += 4) {
    const watts = totalOf(values, { from: quarter, to: quarter + 4 });
    if (watts > peak.watts) peak = { watts, quarter };
  }
  return peak;
}
