import { QUARTER_MS } from '../../values/time/days.ts';
import { gridOf } from '../../values/time/month-grid.ts';
import type { Span } from '../../values/time/periods.ts';
import type { MonthUsage } from '../usage/month-usage.ts';
import { RESOLUTION_BITS, Resolution, isMeasured } from '../usage/month-usage.ts';

/** A dispatcher's clock and a meter's differ, and switching takes time. */
const MARGIN_MS = QUARTER_MS;
const LEAST_USE_WH = 50;
const LEAST_SILENT_QUARTERS = 4;
const SILENT_SHARE = 0.8;
export const LEAST_METERS = 3;

/** How many quarters the measured interval around this one has. Nothing for an estimate, or a share of a day or month. */
function intervalAt(usage: MonthUsage, quarter: number): number | undefined {
  if (!isMeasured(usage, quarter)) return undefined;
  const resolution = usage.quality[quarter]! & RESOLUTION_BITS;
  if (resolution === Resolution.quarter) return 1;
  return resolution === Resolution.hour ? 4 : undefined;
}

/** Whether a meter measured use in intervals that lie well inside an outage. */
export function showsUse(months: readonly MonthUsage[], cut: Span): boolean {
  let wh = 0;
  for (const usage of months) {
    const { start, quarters } = gridOf(usage.month);
    const [from, to] = [
      (cut.start + MARGIN_MS - start) / QUARTER_MS,
      (cut.end - MARGIN_MS - start) / QUARTER_MS,
    ];
    for (let quarter = Math.max(0, Math.ceil(from)); quarter < Math.min(quarters, to); quarter++) {
      const length = intervalAt(usage, quarter);
      if (!length) continue;
      const first = quarter - (quarter % length);
      if (from <= first && first + length <= to) wh += usage.importWh[quarter]!;
    }
  }
  return wh >= LEAST_USE_WH;
}

/** Half-open runs of the indexes that pass a test, if they last an hour. */
function longRuns(from: number, to: number, passes: (index: number) => boolean): [number, number][] {
  const runs: [number, number][] = [];
  for (let [start, index] = [from, from]; index <= to; index++) {
    if (index < to && passes(index)) continue;
    if (index - start >= LEAST_SILENT_QUARTERS) runs.push([start, index]);
    start = index + 1;
  }
  return runs;
}

/** Counts, for each quarter of some months, how many of a feeder's meters were live and how many silent. */
export class FeederTally {
  readonly #span: Span;
  readonly #live: Int32Array;
  readonly #silent: Int32Array;
  /** Those of the silent ones that no recorded outage accounts for. */
  readonly #unexplained: Int32Array;
  metersWithData = 0;

  constructor(span: Span) {
    const counts = () => new Int32Array((span.end - span.start) / QUARTER_MS);
    this.#span = span;
    this.#live = counts();
    this.#silent = counts();
    this.#unexplained = counts();
  }

  /** A zero is silence, and so is a gap between measured values. What is not imported yet is neither. */
  add(months: readonly MonthUsage[], cuts: readonly Span[]): void {
    const isSilent = new Uint8Array(this.#live.length);
    let afterLast: number | undefined;
    for (const usage of months) {
      const offset = this.#indexAt(gridOf(usage.month).start);
      for (let quarter = 0; quarter < usage.quality.length; quarter++) {
        if (!isMeasured(usage, quarter)) continue;
        const index = offset + quarter;
        if (afterLast !== undefined && afterLast < index) isSilent.fill(1, afterLast, index);
        afterLast = index + 1;
        if (!intervalAt(usage, quarter)) continue;
        if (usage.importWh[quarter]! > 0 || (usage.exportWh?.[quarter] ?? 0) > 0) this.#live[index]!++;
        else isSilent[index] = 1;
      }
    }
    if (afterLast !== undefined) this.metersWithData++;
    const isUnexplained = isSilent.slice();
    for (const { start, end } of cuts) {
      const [from, to] = [Math.floor(this.#indexAt(start)), Math.ceil(this.#indexAt(end))];
      isUnexplained.fill(0, Math.max(0, from), Math.max(0, to));
    }
    for (let index = 0; index < isSilent.length; index++) {
      this.#silent[index]! += isSilent[index]!;
      this.#unexplained[index]! += isUnexplained[index]!;
    }
  }

  /** Whether the meters so far leave room for a silence. One live meter rules it out, so most feeders need few reads. */
  get isInDoubt(): boolean {
    const isQuiet = (index: number) => this.#live[index] === 0 && this.#silent[index]! > 0;
    return longRuns(0, this.#live.length, isQuiet).length > 0;
  }

  /** Where meters that were in use fell silent together, and most of them have no outage recorded for it. */
  silences(meters: number): Span[] {
    const isSilent = (index: number) =>
      this.#live[index] === 0 && this.#silent[index]! >= SILENT_SHARE * meters;
    const timeOf = (index: number) => this.#span.start + index * QUARTER_MS;
    return longRuns(0, this.#live.length, isSilent)
      .filter(([from]) => (this.#live[from - 1] ?? 0) >= Math.max(2, meters / 4))
      .flatMap(([from, to]) => longRuns(from, to, (index) => this.#unexplained[index]! > meters / 2))
      .map(([from, to]) => ({ start: timeOf(from), end: timeOf(to) }));
  }

  #indexAt(instant: number): number {
    return (instant - this.#span.start) / QUARTER_MS;
  }
}
