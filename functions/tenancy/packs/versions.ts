import type * as z from 'zod';
import type { Pack } from '../../../domain/terms/pack/pack.ts';
import type { Fault } from '../../../domain/values/errors.ts';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { named, say } from '../../../domain/values/messages/message.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { packActivated } from '../../../events/tenancy.ts';
import { checkPack } from '../../../tenants/check.ts';
import { placesIn, refuse } from '../../../tenants/parse.ts';
import { partOf } from '../../../tenants/versions/changes.ts';
import type { Change } from '../../../tenants/versions/changes.ts';
import { review } from '../../../tenants/versions/review.ts';
import { warningsOn } from '../../../tenants/warnings.ts';
import { found } from '../../platform/http/problem.ts';
import type { Scope } from '../../platform/scope.ts';
import { update } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import type { PackVersion, Tenant } from '../items.ts';
import { packSourcesKey, packVersionKey, tenantKey } from '../items.ts';
import { findPack, packOf } from '../reads.ts';
import type { uploadFields } from './fields.ts';
import { overtakingOf, startOf } from './overtaken.ts';
import { filesFrom, newVersion, textsOf } from './store.ts';

const described = (changes: Change[], packs: Pack[]) =>
  changes.map((one) => ({
    ...one,
    detail: say('packVersion.change', { part: partOf(one, ...packs), kind: one.kind }),
  }));

export function viewOf(
  { sha256: _, grewFrom: _grewFrom, ...record }: PackVersion,
  { packVersion }: Tenant,
  ...packs: Pack[]
) {
  const status = record.version === packVersion ? 'in-force' : record.inForceAt ? 'replaced' : 'draft';
  return { ...record, status, changes: record.changes && described(record.changes, packs) } as const;
}

export const sourcesOf = async ({ table }: Scope, version: number) =>
  found(await table.find(packSourcesKey(version)), say('packVersion.unknown', { version }));

const recordOf = async ({ table }: Scope, version: number) =>
  found(await table.get(packVersionKey(version)), say('packVersion.unknown', { version }));

/** An upload that is based on a replaced version is the way back to it. A form that is based on one was left open. */
async function grownFrom(scope: Scope, basedOn: number | undefined, isFromForm = false) {
  const base = basedOn === undefined ? undefined : await scope.table.find(packVersionKey(basedOn));
  if (base && !base.inForceAt) return startOf(scope, base);
  return isFromForm ? basedOn : scope.tenant.packVersion;
}

export async function upload(
  scope: Scope,
  { files: given, basedOn, note }: z.infer<typeof uploadFields>,
  origin?: { isFromForm: boolean },
) {
  const base = basedOn === undefined ? { files: {} } : await scope.table.find(packSourcesKey(basedOn));
  if (!base) throw invalidField('basedOn', say('packVersion.unknown', { version: basedOn! }));
  const files = filesFrom({ ...base.files, ...given });
  if (files.length === 0) throw invalidField('files', say('packVersion.noFiles'));
  const { pack, inherited } = checkPack(files, scope.today, origin);
  const sources = { files: textsOf(files), inherited: textsOf(inherited) };
  const grewFrom = await grownFrom(scope, basedOn, origin?.isFromForm);
  const facts = { origin: 'uploaded', createdAt: instantText(scope.now), note, grewFrom } as const;
  return retryOnConflict(async () => {
    const { record, writes } = await newVersion(scope, scope.tenant.packVersion, { pack, sources }, facts);
    await scope.table.commit(writes);
    return record.version;
  });
}

/** A version with its warnings, and for a draft what putting it in force today would do. */
export async function inspect(scope: Scope, version: number, tenant = scope.tenant) {
  const [stored, { files, inherited }] = await Promise.all([
    recordOf(scope, version),
    sourcesOf(scope, version),
  ]);
  const pack = await packOf(scope, { packVersion: version, packSha256: stored.data.sha256 });
  const located = placesIn(filesFrom(files), filesFrom(inherited));
  const packs = [pack, scope.pack];
  const view = {
    ...viewOf(stored.data, tenant, ...packs),
    warnings: [...warningsOn(pack, scope.today)].map(located),
  };
  if (view.status !== 'draft') return { stored, packs, view };
  const { changes, obstacles, risks } = review(await packOf(scope, tenant), pack, scope.today);
  const overtaken = await overtakingOf(scope, tenant, stored.data, pack);
  const findings = {
    obstacles: [...(overtaken ? [overtaken.obstacle] : []), ...obstacles.map(located)],
    risks: risks.map(located),
    ownChanges: overtaken?.ownChanges,
  };
  return { stored, packs, changes, view: { ...view, changes: described(changes, packs), ...findings } };
}

export async function putInForce(scope: Scope, version: number, reason: string | undefined) {
  const tenant = (await scope.table.get(tenantKey))!;
  const { stored, packs, changes, view } = await inspect(scope, version, tenant.data);
  if (view.status === 'in-force') return view;
  if (!('obstacles' in view)) {
    throw new Conflict(say('packVersion.replaced', { version }));
  }
  refuse([...view.obstacles, ...(reason ? [] : reasonsWanted(view, packs))]);

  const record = { ...stored.data, inForceAt: instantText(scope.now), reason, changes };
  const after: Tenant = { ...tenant.data, packVersion: version, packSha256: record.sha256, ownsPack: true };
  await scope.table.commit([update(tenant, after), update(stored, record)], [packActivated.of({ version })]);
  return { ...viewOf(record, after, ...packs), warnings: view.warnings };
}

function reasonsWanted({ changes, risks }: { changes: Change[]; risks: Fault[] }, packs: Pack[]): Fault[] {
  const parts = changes
    .filter(({ isCorrection }) => isCorrection)
    .slice(0, 10)
    .map((one) => named(one.from ? `${one.part} from ${one.from}` : one.part, partOf(one, ...packs)));
  return [
    ...(parts.length > 0 ? [say('packVersion.correctionNeedsReason', { parts })] : []),
    ...risks.map(({ detail }) => say('packVersion.riskNeedsReason', { risk: detail })),
  ].map((detail) => ({ field: 'reason', detail }));
}

export const packAt = async (scope: Scope, version: number) =>
  found(await findPack(scope, version), say('packVersion.unknown', { version }));
