import { existsSync, mkdtempSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const MEMORY = '/dev/shm';

/** The stores sync each write, which costs nothing in memory. A container's is often too small. */
function fastFolder() {
  const { bavail, bsize } = existsSync(MEMORY) ? statfsSync(MEMORY) : { bavail: 0, bsize: 0 };
  return bavail * bsize > 4 * 2 ** 30 ? MEMORY : tmpdir();
}

/** Runs once before all the tests. What it returns runs after them. */
export function setup() {
  const root = mkdtempSync(join(fastFolder(), 'jaotus-test-'));
  process.env.JAOTUS_TEST_FOLDER = root;
  return () => rmSync(root, { recursive: true, force: true, maxRetries: 5 });
}

export const scratchFolder = () =>
  mkdtempSync(join(process.env.JAOTUS_TEST_FOLDER ?? tmpdir(), 'jaotus-test-'));
