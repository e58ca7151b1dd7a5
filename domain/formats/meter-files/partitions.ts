import { CHANNELS } from '../../facts/usage/month-usage.ts';
import { remembered } from '../../values/cache.ts';
import type { WrittenStamp } from '../tables/row-times.ts';
import type { Entry } from './entries.ts';
import type { PointTally } from './points.ts';
import type { Values } from './quantities.ts';
import { QUANTITIES } from './quantities.ts';

const BLOCK_NUMBERS = 2 ** 14;
/** A row is its point, line, start, minutes, and bits for each value that follows, for being estimated and for its channels. */
const FIXED_NUMBERS = 5;
const ESTIMATED_BIT = 1 << QUANTITIES.length;
const CHANNELS_FROM_BIT = QUANTITIES.length + 1;

/** Short, since the rows of one point have a time each. */
const packStamp = ({ text, wall, precision, offsetMs }: WrittenStamp) =>
  [text, wall, precision, offsetMs ?? null] as const;
type PackedStamp = ReturnType<typeof packStamp>;

/** A description in JSON, and then bytes. */
export function framed(description: unknown, pieces: ArrayBufferView[]): Uint8Array {
  const json = Buffer.from(JSON.stringify(description));
  const bytes = pieces.map(({ buffer, byteOffset, byteLength }) =>
    Buffer.from(buffer, byteOffset, byteLength),
  );
  return Buffer.concat([json, Buffer.from('\n'), ...bytes]);
}

export function unframed(frame: Uint8Array): { description: unknown; bytes: Uint8Array } {
  const end = frame.indexOf('\n'.charCodeAt(0));
  return {
    description: JSON.parse(new TextDecoder().decode(frame.subarray(0, end))),
    bytes: frame.subarray(end + 1),
  };
}

/** Entries of some points, packed to wait until the rest of their file is read. It takes 24 bytes for a plain row. */
export class Partition {
  readonly #starts = new Map<WrittenStamp, number>();
  readonly #full: Int32Array[] = [];
  #block = new Int32Array(BLOCK_NUMBERS);
  #used = 0;

  add(point: number, { line, start, minutes = 0, values, estimated, channels }: Entry): void {
    if (this.#used + FIXED_NUMBERS + QUANTITIES.length > BLOCK_NUMBERS) {
      this.#full.push(this.#block.subarray(0, this.#used));
      [this.#block, this.#used] = [new Int32Array(BLOCK_NUMBERS), 0];
    }
    let startIndex = this.#starts.get(start);
    if (startIndex === undefined) this.#starts.set(start, (startIndex = this.#starts.size));
    const [block, at] = [this.#block, this.#used];
    let bits = (estimated ? ESTIMATED_BIT : 0) | (channels << CHANNELS_FROM_BIT);
    this.#used += FIXED_NUMBERS;
    for (let index = 0; index < QUANTITIES.length; index++) {
      const value = values[QUANTITIES[index]!];
      if (value === undefined) continue;
      bits |= 1 << index;
      block[this.#used++] = value;
    }
    block[at] = point;
    block[at + 1] = line;
    block[at + 2] = startIndex;
    block[at + 3] = minutes;
    block[at + 4] = bits;
  }

  toBytes(): Uint8Array {
    const starts = Array.from(this.#starts.keys(), packStamp);
    return framed(starts, [...this.#full, this.#block.subarray(0, this.#used)]);
  }
}

const widthOf = (bits: number) =>
  QUANTITIES.reduce((width, _, index) => width + ((bits >> index) & 1), FIXED_NUMBERS);
const WIDTHS = Array.from({ length: ESTIMATED_BIT << (1 + CHANNELS.length) }, (_, bits) => widthOf(bits));

/** Picks some points' rows out of partitions, and keeps them packed until each point's turn. */
export class Gatherer {
  readonly #points: Map<number, { numbers: Int32Array; used: number }>;
  readonly #starts: WrittenStamp[] = [];
  readonly #startIndexes = new Map<string, number>();

  constructor(points: PointTally[]) {
    const room = (rows: number) => ({ numbers: new Int32Array(rows * WIDTHS.at(-1)!), used: 0 });
    this.#points = new Map(points.map(({ index, rows }) => [index, room(rows)]));
  }

  /** Partitions must come in the file's order. */
  add(partition: Uint8Array): void {
    const { description, bytes } = unframed(partition);
    const starts = description as PackedStamp[];
    const indexes = new Int32Array(starts.length).fill(-1);
    const numbers = new Int32Array(new Uint8Array(bytes).buffer);
    for (let at = 0, width = 0; at < numbers.length; at += width) {
      width = WIDTHS[numbers[at + 4]!]!;
      const point = this.#points.get(numbers[at]!);
      if (!point) continue;
      for (let index = 0; index < width; index++) point.numbers[point.used + index] = numbers[at + index]!;
      const start = numbers[at + 2]!;
      if (indexes[start]! < 0) indexes[start] = this.#indexOf(starts[start]!);
      point.numbers[point.used + 2] = indexes[start]!;
      point.used += width;
    }
  }

  entriesOf({ index: pointIndex }: PointTally): Entry[] {
    const { numbers, used } = this.#points.get(pointIndex)!;
    const entries: Entry[] = [];
    for (let at = 0; at < used; at += WIDTHS[numbers[at + 4]!]!) {
      const bits = numbers[at + 4]!;
      const values: Values = {};
      for (let index = 0, next = at + FIXED_NUMBERS; index < QUANTITIES.length; index++)
        if (bits & (1 << index)) values[QUANTITIES[index]!] = numbers[next++]!;
      entries.push({
        line: numbers[at + 1]!,
        start: this.#starts[numbers[at + 2]!]!,
        minutes: numbers[at + 3] || undefined,
        values,
        estimated: (bits & ESTIMATED_BIT) > 0,
        channels: bits >> CHANNELS_FROM_BIT,
      });
    }
    return entries;
  }

  #indexOf([text, wall, precision, offsetMs]: PackedStamp): number {
    // The same text is another time in a section of another year or zone.
    const key = `${wall} ${offsetMs} ${text}`;
    const stamp = { text, wall, offsetMs: offsetMs ?? undefined, precision };
    return remembered(this.#startIndexes, key, () => this.#starts.push(stamp) - 1);
  }
}
