import { remembered } from '../../values/cache.ts';
import { TooLarge, unreadable } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { DAY_MS } from '../../values/time/days.ts';
import type { StreamPosition } from '../tables/text-stream.ts';
import { rowsIn, streamStart } from '../tables/text-stream.ts';
import type { MeterTables } from './layout.ts';
import { Partition } from './partitions.ts';
import type { PointTally } from './points.ts';
import type { Conclusions } from './read-meter-file.ts';
import type { Reading, ReadingOptions } from './reading.ts';
import { startReading } from './reading.ts';
import { RowReader } from './row-reader.ts';

/** Plain data, so that another process can go on from it. */
export interface SortState {
  position: StreamPosition;
  reading: Reading;
}

/** Points of one partition that are few enough to be checked together. */
export interface PointBatch {
  partition: number;
  points: PointTally[];
}

const newPartition = () => new Partition();

const MAX_POINT_MONTHS = 1_000_000;
const BATCH = { points: 1000, rows: 750_000, months: 3000 };

/**
 * Reads a stretch of a file, and deals its rows into partitions by their points. Once the whole file is dealt, a point's
 * rows are all in the partitions of one number, whatever order the file has them in.
 */
export class FileSorter {
  readonly state: SortState;
  readonly partitions = new Map<number, Partition>();
  readonly #partitionCount: number;
  readonly #reader: RowReader;

  constructor(partitionCount: number, options: ReadingOptions, state?: SortState) {
    this.state = state ?? { position: streamStart(), reading: startReading(options) };
    this.#partitionCount = partitionCount;
    this.#reader = new RowReader(this.state.reading, options, ({ index }, entry) => {
      remembered(this.partitions, index % partitionCount, newPartition).add(index, entry);
    });
  }

  /** Those so far. They refuse the file at its end, or when there are too many. */
  get faults() {
    return this.#reader.faults;
  }

  readText(piece: Uint8Array, isLast: boolean): void {
    for (const rows of rowsIn(piece, this.state.position, isLast)) {
      if (this.state.reading.layout) this.#reader.read(rows);
      else this.#reader.start({ tables: [{ rows }], warnings: [] });
    }
    this.#checkSize();
  }

  readTables(tables: MeterTables): void {
    this.#reader.start(tables);
    this.#checkSize();
  }

  /** After the file's end. Points that have only blank rows are left out. */
  finish(): { reading: Reading; concluded: Conclusions; batches: PointBatch[] } {
    const { reading } = this.state;
    if (!reading.layout) throw unreadable(say('file.empty'));
    const concluded = { timesAre: this.#reader.finish(), isOneWay: reading.isOneWay };
    this.faults.check();
    const points = reading.points.filter(({ commodity }) => commodity);
    const byPartition = Map.groupBy(points, ({ index }) => index % this.#partitionCount);
    const batches = [...byPartition].flatMap(([partition, own]) =>
      inBatches(own).map((some) => ({ partition, points: some })),
    );
    return { reading, concluded, batches };
  }

  #checkSize(): void {
    const months = this.state.reading.points.reduce((count, point) => count + monthsOf(point), 0);
    if (months > MAX_POINT_MONTHS)
      throw new TooLarge(say('meterFile.tooManyPointMonths', { most: MAX_POINT_MONTHS }));
  }
}

/** Near enough, for weighing the work. */
const monthsOf = ({ earliest, latest, rows }: PointTally) =>
  Math.min(rows, 1 + Math.floor((latest - earliest) / (31 * DAY_MS)));

function inBatches(points: PointTally[]): PointTally[][] {
  const batches: PointTally[][] = [[]];
  let [rows, months] = [0, 0];
  for (const point of points) {
    [rows, months] = [rows + point.rows, months + monthsOf(point)];
    if (batches.at(-1)!.length === BATCH.points || rows > BATCH.rows || months > BATCH.months) {
      batches.push([]);
      [rows, months] = [point.rows, monthsOf(point)];
    }
    batches.at(-1)!.push(point);
  }
  return batches;
}
