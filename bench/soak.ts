import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Soak } from './soak-process.ts';

/** In a process of its own, so that nothing else moves its memory. */
export async function soakTable(folder: string, reads: number): Promise<Soak> {
  const script = fileURLToPath(new URL('soak-process.ts', import.meta.url));
  const args = [...process.execArgv, '--expose-gc', script, folder, String(reads)];
  return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout) as Soak;
}
