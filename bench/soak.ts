import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export interface Soak {
  reads: number;
  /** After the first fifth of the reads, by when caches are warm, and after all of them. */
  warmMb: number;
  endMb: number;
  warmHeapMb: number;
  endHeapMb: number;
}

/** In a process of its own, so that nothing else moves its memory. */
export async function soakTable(reads: number): Promise<Soak> {
  const folder = await mkdtemp(join(tmpdir(), 'jaotus-soak-'));
  try {
    const script = fileURLToPath(new URL('soak-process.ts', import.meta.url));
    const args = [...process.execArgv, '--expose-gc', script, folder, String(reads)];
    return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout) as Soak;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
