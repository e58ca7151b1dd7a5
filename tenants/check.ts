import type { Day } from '../domain/values/time/days.ts';
import { mismatches } from './examples/run.ts';
import type { PackFile } from './parse.ts';
import { readPack, refuse } from './parse.ts';
import { shippedFiles } from './shipped.ts';
import { warningsOn } from './warnings.ts';

/** What `jaotus pack check` and an upload both do. Throws with every fault. */
export function checkPack(files: PackFile[], today: Day, origin?: { isFromForm: boolean }) {
  const read = readPack(files, shippedFiles, origin);
  const failures = read.examples.flatMap((example, index) =>
    mismatches(example, read.pack).map(({ path, detail }) => ({
      path: ['examples', index, ...path],
      detail,
    })),
  );
  refuse(failures.map(read.located));
  return { ...read, warnings: [...warningsOn(read.pack, today)].map(read.located) };
}
