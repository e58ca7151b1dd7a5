import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Month } from '../../values/time/days.ts';
import type { QuarterRange } from '../../values/time/month-grid.ts';
import type { MonthUsage } from './month-usage.ts';
import { CHANNELS, MISSING, channelOf, emptyUsage } from './month-usage.ts';

const HEADER_BYTES = 5;
/** More than the longest month takes with every channel. */
const MAX_BYTES = 64 * 1024;

/** Stored values that this code cannot have written. Billing must not go on from a guess at them. */
export class DamagedUsage extends Error {}

/**
 * The stored form, deflated: the first quarter and the count (u16 each), a bit for each channel present (u8), a
 * quality byte for each quarter, then each channel's values (i32). All are little-endian.
 */
export function encodeUsage(usage: MonthUsage): Uint8Array {
  const present = CHANNELS.filter((channel) => usage[channel]);
  const ranges = present.map((channel) => filledRange(usage[channel]!)).filter(({ from, to }) => from < to);
  const end = Math.max(0, ...ranges.map(({ to }) => to));
  const first = Math.min(end, ...ranges.map(({ from }) => from));
  const count = end - first;

  const bytes = Buffer.alloc(HEADER_BYTES + count * (1 + 4 * present.length));
  bytes.writeUInt16LE(first, 0);
  bytes.writeUInt16LE(count, 2);
  bytes[4] = present.reduce((bits, channel) => bits | (1 << CHANNELS.indexOf(channel)), 0);
  bytes.set(usage.quality.subarray(first, first + count), HEADER_BYTES);
  let offset = HEADER_BYTES + count;
  for (const channel of present) {
    for (const value of usage[channel]!.subarray(first, first + count))
      offset = bytes.writeInt32LE(value, offset);
  }
  return deflateRawSync(bytes);
}

function filledRange(values: Int32Array): QuarterRange {
  let from = 0;
  let to = values.length;
  while (from < to && values[from] === MISSING) from++;
  while (from < to && values[to - 1] === MISSING) to--;
  return { from, to };
}

export function decodeUsage(month: Month, stored: Uint8Array): MonthUsage {
  const usage = emptyUsage(month);
  const bytes = checkedBytes(stored, usage);
  const first = bytes.readUInt16LE(0);
  const count = bytes.readUInt16LE(2);
  usage.quality.set(bytes.subarray(HEADER_BYTES, HEADER_BYTES + count), first);
  let offset = HEADER_BYTES + count;
  for (const channel of CHANNELS.filter((_, bit) => bytes[4]! & (1 << bit))) {
    const values = channelOf(usage, channel);
    for (let index = 0; index < count; index++, offset += 4)
      values[first + index] = bytes.readInt32LE(offset);
  }
  return usage;
}

function checkedBytes(stored: Uint8Array, { month, quality }: MonthUsage): Buffer {
  let cause;
  try {
    const bytes = inflateRawSync(stored, { maxOutputLength: MAX_BYTES });
    const [first, count] = [bytes.readUInt16LE(0), bytes.readUInt16LE(2)];
    const channels = CHANNELS.filter((_, bit) => bytes[4]! & (1 << bit)).length;
    if (first + count <= quality.length && bytes.length === HEADER_BYTES + count * (1 + 4 * channels))
      return bytes;
  } catch (error) {
    cause = error;
  }
  throw new DamagedUsage(`The stored values of ${month} are damaged`, { cause });
}
