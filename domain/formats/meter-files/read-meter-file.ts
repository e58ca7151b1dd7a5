import type { MonthUsage } from '../../facts/usage/month-usage.ts';
import { CHANNELS } from '../../facts/usage/month-usage.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { TooLarge, invalidLine } from '../../values/errors.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import type { Instant, Month } from '../../values/time/days.ts';
import { QUARTER_MS, monthOf } from '../../values/time/days.ts';
import { dayAt } from '../../values/time/local-time.ts';
import { gridOf } from '../../values/time/month-grid.ts';
import type { Span } from '../../values/time/periods.ts';
import { FaultList } from '../tables/faults.ts';
import type { SheetNames } from '../tables/sheet-lines.ts';
import { namingSheets, withSheetNames } from '../tables/sheet-lines.ts';
import type { Understood } from '../tables/understood.ts';
import { spanUnderstood } from '../tables/understood.ts';
import type { Entry } from './entries.ts';
import type { Interval, Placing } from './intervals.ts';
import { intervalsOf } from './intervals.ts';
import { layersOf } from './layers.ts';
import { meterTables } from './layout.ts';
import type { PointTally } from './points.ts';
import { bitOf } from './quantities.ts';
import type { ReadingOptions } from './reading.ts';
import { startReading } from './reading.ts';
import { RowReader } from './row-reader.ts';
import { lateStartWarnings, readingUnderstood } from './understood.ts';

export interface MeterFileOptions extends ReadingOptions {
  pack: Pack;
  now: Instant;
  /** Without it m³ are refused, as a caller that does not look at the commodity would take litres for Wh. */
  takesGas?: boolean;
  /** Adds the faults of points that the file may not have, so that they are told with the rest. */
  checkPoints?: (points: PointTally[], faults: FaultList) => Promise<void>;
}

export interface PointData extends Pick<PointTally, 'eic' | 'firstLine' | 'commodity'> {
  /** Made on demand, so that a file of many points is held as months one point at a time. May refuse the file. */
  months(): MonthUsage[];
}

export interface MeterFile {
  points: PointData[];
  rows: number;
  warnings: Message[];
  understood: Understood;
  /** For the lines of what `months` refuses. */
  sheetNames: SheetNames;
}

/** What only the whole file shows of how its rows are to be taken. */
export interface Conclusions extends Pick<Placing, 'timesAre'> {
  isOneWay: boolean;
}

const MAX_POINT_MONTHS = 5000;
const MAX_QUARTERS = 15_000_000;

/** A file that fits in memory. `FileSorter` takes a larger one through the same steps. */
export async function readMeterFile(bytes: Uint8Array, options: MeterFileOptions): Promise<MeterFile> {
  const tables = await meterTables(bytes);
  const reading = startReading(options);
  const entries: Entry[][] = [];
  const reader = new RowReader(reading, options, ({ index }, entry) => (entries[index] ??= []).push(entry));
  const { faults } = reader;
  return namingSheets(reading, async () => {
    reader.start(tables);
    const concluded = { timesAre: reader.finish(), isOneWay: reading.isOneWay };
    const tallies = reading.points.filter(({ commodity }) => commodity);
    const gas = tallies.find(({ commodity }) => commodity === 'gas');
    if (gas && !options.takesGas) throw invalidLine(gas.firstLine, say('meterFile.gasNotTaken'));

    // With rows left out, the rest may no longer show their length, and that is no fault of theirs.
    const isSound = faults.isEmpty;
    const { warnings, sheetNames } = reading;
    const points = tallies
      .filter(({ index }) => isSound || entries[index]!.length > 1 || entries[index]![0]!.minutes)
      .flatMap(
        (point) =>
          faults.attempt(() =>
            placePoint(point, entries[point.index]!, concluded, options, { warnings, faults }),
          ) ?? [],
      );
    checkSize(points.map(({ intervals }) => intervals));
    await options.checkPoints?.(tallies, faults);
    if (!faults.isEmpty) for (const point of points) faults.attempt(() => point.months());
    faults.check();

    const span = spanUnderstood(points.flatMap(({ intervals }) => endsOf(intervals)));
    return {
      points,
      rows: rowsOf(reading.points),
      warnings: [...warnings, ...lateStartWarnings(reading)].map((one) => withSheetNames(sheetNames, one)),
      understood: { ...readingUnderstood(reading, concluded), ...span },
      sheetNames,
    };
  });
}

/** The first start and the last end. */
export function endsOf(intervals: Interval[]): Instant[] {
  let [first, last] = [Infinity, -Infinity];
  for (const { spans } of intervals)
    [first, last] = [Math.min(first, spans[0]!.start), Math.max(last, spans.at(-1)!.end)];
  return intervals.length > 0 ? [first, last] : [];
}

export const rowsOf = (points: PointTally[]) => points.reduce((count, { rows }) => count + rows, 0);

/** One point's rows, in the file's order, placed in time. */
export function placePoint(
  { eic, firstLine, commodity }: PointTally,
  entries: Entry[],
  { timesAre, isOneWay }: Conclusions,
  { fixedOffsetMs, now, pack }: MeterFileOptions,
  found: Pick<Placing, 'warnings' | 'faults'>,
): PointData & { intervals: Interval[] } {
  const isGas = commodity === 'gas';
  const bySeries = Map.groupBy(entries, ({ channels }) => (channels & bitOf('importWh') ? 0 : channels));
  const series = [...bySeries.values()].map((own) =>
    intervalsOf(own, { isGas, fixedOffsetMs }, { timesAre, now, ...found }),
  );
  const spoken = entries.reduce((all, { channels }) => all | channels, isOneWay ? bitOf('exportWh') : 0);
  const channels = isGas ? [] : CHANNELS.filter((channel) => spoken & bitOf(channel));
  function months() {
    const overlaps = new FaultList();
    const layers = layersOf(series, channels, pack, overlaps);
    overlaps.check();
    return layers;
  }
  return { eic, firstLine, commodity, intervals: series.flat(), months };
}

/** A few rows of monthly totals can stand for a great many quarters. */
function checkSize(series: Interval[][]): void {
  let [pointMonths, quarters] = [0, 0];
  for (const intervals of series) {
    const months = new Set<Month>();
    let month: Span | undefined;
    for (const { spans } of intervals)
      for (const { start, end } of spans) {
        if (!month || start < month.start || start >= month.end) {
          const name = monthOf(dayAt(start));
          months.add(name);
          month = gridOf(name);
        }
        quarters += (end - start) / QUARTER_MS;
      }
    pointMonths += months.size;
  }
  if (pointMonths > MAX_POINT_MONTHS || quarters > MAX_QUARTERS) {
    throw new TooLarge(
      say('meterFile.tooLargeToPost', {
        mostMonths: MAX_POINT_MONTHS,
        mostQuarters: MAX_QUARTERS,
        months: pointMonths,
        quarters,
      }),
    );
  }
}
