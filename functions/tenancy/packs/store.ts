import type { Pack } from '../../../domain/terms/pack/pack.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { PackFile } from '../../../tenants/parse.ts';
import { sha256 } from '../../platform/hash.ts';
import type { Storage } from '../../platform/scope.ts';
import type { Write } from '../../platform/table/collection.ts';
import { create, replace } from '../../platform/table/collection.ts';
import type { PackSources, PackVersion } from '../items.ts';
import { lastPackVersionKey, packKey, packSourcesKey, packVersionKey } from '../items.ts';

const MAX_VERSIONS = 9999;

export const hashOf = (pack: Pack) => sha256(JSON.stringify(pack));

export const filesFrom = (texts: Record<string, string | null>): PackFile[] =>
  Object.entries(texts).flatMap(([name, text]) => (text === null ? [] : [{ name, text }]));

export const textsOf = (files: PackFile[]) => Object.fromEntries(files.map(({ name, text }) => [name, text]));

/** The next version and the writes that store it. A tenant from before the counter has only the one in force. */
export async function newVersion(
  { table }: Storage,
  inForce: number,
  { pack, sources }: { pack: Pack; sources: PackSources },
  facts: Omit<PackVersion, 'version' | 'sha256'>,
): Promise<{ record: PackVersion; writes: Write[] }> {
  const counter = await table.get(lastPackVersionKey);
  const version = (counter?.data ?? inForce) + 1;
  if (version > MAX_VERSIONS) throw new Conflict(say('packVersion.tooMany', { most: MAX_VERSIONS }));
  const record = { version, sha256: hashOf(pack), ...facts };
  const writes = [
    replace(lastPackVersionKey, counter, version),
    create(packVersionKey(version), record),
    create(packKey(version), pack),
    create(packSourcesKey(version), sources),
  ];
  return { record, writes };
}
