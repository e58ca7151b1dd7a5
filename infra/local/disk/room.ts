import { randomBytes } from 'node:crypto';
import { existsSync, statfsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { writeWhole } from '../../../functions/platform/folder.ts';

const MB = 2 ** 20;
/** Opening the table writes out its logs, which are two of 4 MB at most. */
const RESERVE_BYTES = 10 * MB;
const PROBE = new Uint8Array(64 * 1024);

export interface Room {
  freeBytes: number;
  /** Writes stop below this, so that they are refused whole and LevelDB can finish a compaction. */
  floorBytes: number;
  lowBytes: number;
}

export function roomIn(folder: string): Room {
  const { bsize, blocks, bavail } = statfsSync(folder);
  const totalBytes = bsize * blocks;
  return {
    freeBytes: bsize * bavail,
    floorBytes: Math.min(64 * MB, totalBytes / 16),
    lowBytes: Math.min(1024 * MB, totalBytes / 5),
  };
}

export const megabytes = (bytes: number) => Math.floor((10 * bytes) / MB) / 10;

/** Node, LevelDB and SQLite each have their own words for it. */
export const isOutOfRoom = (error: unknown): boolean =>
  error instanceof Error &&
  (/ENOSPC|EDQUOT|DiskFull|No space left|quota exceeded|disk is full/i.test(String(error)) ||
    isOutOfRoom(error.cause));

/** Free space does not show a quota, a lack of inodes or a failing device. A write does. */
export async function probe(folder: string): Promise<void> {
  await writeWhole(folder, '.probe', PROBE);
  await rm(join(folder, '.probe'), { force: true });
}

/** Space that is held back so that the stores can be opened, and read, on a disk that something else has filled. */
export async function keepReserve(dataDir: string): Promise<void> {
  if (existsSync(join(dataDir, 'reserve'))) return;
  const { freeBytes, floorBytes } = roomIn(dataDir);
  const bytes = Math.floor(Math.min(RESERVE_BYTES, floorBytes * 0.9));
  // Random, as a file system may compress.
  if (freeBytes > 3 * floorBytes) await writeWhole(dataDir, 'reserve', randomBytes(bytes));
}

export const releaseReserve = (dataDir: string) => rm(join(dataDir, 'reserve'), { force: true });
