import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Pack } from '../domain/terms/pack/pack.ts';
import { memoized } from '../domain/values/cache.ts';
import { invalidField, quoted } from '../domain/values/errors.ts';
import { say } from '../domain/values/messages/message.ts';
import { filesIn } from './folder.ts';
import type { PackFile } from './parse.ts';
import { parsePack } from './parse.ts';
import { compose } from './source/compose.ts';

// Going through the parent makes this hold in a Lambda bundle too, where the code is in a folder beside it.
const FOLDER = new URL('../tenants/', import.meta.url);

const packsWith = (file: string) =>
  readdirSync(FOLDER).filter((id) => existsSync(new URL(`${id}/${file}`, FOLDER)));

/** The packs that a tenant can run on. One without prices is only there to be extended. */
export const operatorPacks = () => packsWith('prices.yaml');

export const shippedFiles = memoized((id: string): PackFile[] => {
  const known = packsWith('pack.yaml');
  if (!known.includes(id))
    throw invalidField('extends', say('pack.unknownParent', { id: quoted(id), known }));
  return filesIn(fileURLToPath(new URL(id, FOLDER))).map(({ name, text }) => ({
    name: `${id}/${name}`,
    text,
  }));
});

export const shippedPack = memoized((id: string): Pack => {
  const known = operatorPacks();
  if (!known.includes(id)) throw invalidField('pack', say('pack.unknown', { id: quoted(id), known }));
  return parsePack(shippedFiles(id), shippedFiles);
});

/** A shipped pack's files, and those of the packs that it extends. */
export const ancestryOf = memoized((id: string) => [
  ...compose(shippedFiles(id), shippedFiles).inherited,
  ...shippedFiles(id),
]);
