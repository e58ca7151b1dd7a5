import { isDeepStrictEqual } from 'node:util';
import { conflictingField } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Instant } from '../../../domain/values/time/days.ts';
import { dayAt, instantText } from '../../../domain/values/time/local-time.ts';
import type { NewEvent } from '../../../events/event.ts';
import { packActivated } from '../../../events/tenancy.ts';
import { checkPack } from '../../../tenants/check.ts';
import { ancestryOf, shippedPack } from '../../../tenants/shipped.ts';
import { changesBetween } from '../../../tenants/versions/changes.ts';
import type { Storage } from '../../platform/scope.ts';
import type { Write } from '../../platform/table/collection.ts';
import type { Tenant } from '../items.ts';
import { packSourcesKey, packVersionKey } from '../items.ts';
import { packOf } from '../reads.ts';
import { filesFrom, hashOf, newVersion, textsOf } from './store.ts';

interface Chosen {
  pack: string;
  packFiles?: Record<string, string>;
}

interface Outcome {
  inForce: Pick<Tenant, 'packVersion' | 'packSha256' | 'ownsPack'>;
  writes: Write[];
  events: NewEvent[];
}

/** The pack that a tenant's PUT leaves in force. It follows the release until the tenant has one of its own. */
export async function packForTenant(
  storage: Storage,
  before: Tenant | undefined,
  chosen: Chosen,
  now: Instant,
) {
  const { packFiles } = chosen;
  if (before && packFiles) await checkRepeats(storage, packFiles);
  if (before && (before.ownsPack || (await isCurrent(storage, before, chosen.pack)))) {
    const { packVersion, packSha256, ownsPack } = before;
    return { inForce: { packVersion, packSha256, ownsPack }, writes: [], events: [] };
  }
  return firstOrNextVersion(storage, before, chosen, now);
}

/** A version from before source files were kept is stored again, so that drafts can be based on it. */
async function isCurrent(
  { table }: Storage,
  { packVersion, packSha256 }: Tenant,
  id: string,
): Promise<boolean> {
  return packSha256 === hashOf(shippedPack(id)) && Boolean(await table.get(packVersionKey(packVersion)));
}

async function checkRepeats({ table }: Storage, packFiles: Record<string, string>): Promise<void> {
  if (isDeepStrictEqual((await table.find(packSourcesKey(1)))?.files, packFiles)) return;
  throw conflictingField('packFiles', say('pack.filesOnlyAtStart'));
}

async function firstOrNextVersion(
  storage: Storage,
  before: Tenant | undefined,
  chosen: Chosen,
  now: Instant,
): Promise<Outcome> {
  const own = before ? undefined : chosen.packFiles;
  const { pack, inherited } = own
    ? checkPack(filesFrom(own), dayAt(now))
    : { pack: shippedPack(chosen.pack), inherited: ancestryOf(chosen.pack) };
  // A shipped pack is kept as one that only extends it, so that a draft can be based on it like on any other.
  const sources = {
    files: own ?? { 'pack.yaml': `extends: ${chosen.pack}\n` },
    inherited: textsOf(inherited),
  };
  const { record, writes } = await newVersion(
    storage,
    before?.packVersion ?? 0,
    { pack, sources },
    {
      origin: own ? 'uploaded' : 'shipped',
      createdAt: instantText(now),
      inForceAt: instantText(now),
      changes: before && changesBetween(await packOf(storage, before), pack, dayAt(now)),
    },
  );
  return {
    inForce: { packVersion: record.version, packSha256: record.sha256, ownsPack: own && true },
    writes,
    events: before ? [packActivated.of({ version: record.version })] : [],
  };
}
