import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { FUNCTIONS } from '../infra/topology.ts';
import type { Cloud } from './cloud/cloud.ts';

/** From a new process until its handler is ready: the least of a few tries, so that the disk's cache is warm. */
async function secondsToStart(cloud: Cloud, code: string, tries: number): Promise<number> {
  const times = [];
  for (let count = 0; count < tries; count++) {
    const start = performance.now();
    const started = await cloud.startProcess(code);
    times.push((performance.now() - start) / 1000);
    await started.stop();
  }
  return Math.min(...times);
}

export async function weighFunctions(cloud: Cloud, tries: number) {
  const empty = join(cloud.folder, 'empty.mjs');
  await writeFile(empty, 'export const handler = () => {};');
  const emptySeconds = await secondsToStart(cloud, empty, 3 * tries);
  const weights = [];
  for (const spec of FUNCTIONS) {
    const code = cloud.codeOf(spec);
    const seconds = await secondsToStart(cloud, code, tries);
    weights.push({
      module: spec.module,
      bundleKb: Math.round((await readFile(code)).length / 1024),
      coldStartMs: Math.round(seconds * 1000),
      coldStartVsEmpty: seconds / emptySeconds,
    });
  }
  return weights;
}
