import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CommandError } from '../domain/values/errors.ts';
import type { PackFile } from './source/limits.ts';
import { checkSize } from './source/limits.ts';

/** The YAML files in a folder. Hidden ones are an editor's, not the pack's. */
export function filesIn(folder: string): PackFile[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new CommandError(`there is no folder ${folder}`);
  const files = readdirSync(folder)
    .filter((name) => /^[^.].*\.ya?ml$/i.test(name))
    .map((name) => ({ name, stats: statSync(join(folder, name)) }))
    .filter(({ stats }) => stats.isFile());
  if (files.length === 0) throw new CommandError(`there is no .yaml file in ${folder}`);
  checkSize(files.map(({ stats }) => stats.size));
  return files.map(({ name }) => ({ name, text: readFileSync(join(folder, name), 'utf8') }));
}
