import type * as z from 'zod';
import type { Fault } from '../../../domain/values/errors.ts';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { packActivated } from '../../../events/tenancy.ts';
import { checkPack } from '../../../tenants/check.ts';
import { placesIn, refuse } from '../../../tenants/parse.ts';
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
import { filesFrom, newVersion, textsOf } from './store.ts';

export function viewOf({ sha256: _, ...record }: PackVersion, { packVersion }: Tenant) {
  const status = record.version === packVersion ? 'in-force' : record.inForceAt ? 'replaced' : 'draft';
  return { ...record, status } as const;
}

export const sourcesOf = async ({ table }: Scope, version: number) =>
  found(await table.find(packSourcesKey(version)), `there is no version ${version} of the pack`);

const recordOf = async ({ table }: Scope, version: number) =>
  found(await table.get(packVersionKey(version)), `there is no version ${version} of the pack`);

export async function upload(scope: Scope, { files: given, basedOn, note }: z.infer<typeof uploadFields>) {
  const base = basedOn === undefined ? { files: {} } : await scope.table.find(packSourcesKey(basedOn));
  if (!base) throw invalidField('basedOn', `there is no version ${basedOn} of the pack`);
  const files = filesFrom({ ...base.files, ...given });
  if (files.length === 0) throw invalidField('files', 'must hold at least one file');
  const { pack, inherited } = checkPack(files, scope.today);
  const sources = { files: textsOf(files), inherited: textsOf(inherited) };
  const facts = { origin: 'uploaded', createdAt: instantText(scope.now), note } as const;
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
  const view = { ...viewOf(stored.data, tenant), warnings: [...warningsOn(pack, scope.today)].map(located) };
  if (view.status !== 'draft') return { stored, view };
  const { changes, obstacles, risks } = review(await packOf(scope, tenant), pack, scope.today);
  return { stored, view: { ...view, changes, obstacles: obstacles.map(located), risks: risks.map(located) } };
}

export async function putInForce(scope: Scope, version: number, reason: string | undefined) {
  const tenant = (await scope.table.get(tenantKey))!;
  const { stored, view } = await inspect(scope, version, tenant.data);
  if (view.status === 'in-force') return view;
  if (!('obstacles' in view)) {
    throw new Conflict(
      `version ${version} has been replaced; to go back to it, upload a draft with basedOn: ${version}`,
    );
  }
  refuse([...view.obstacles, ...(reason ? [] : reasonsWanted(view))]);

  const record = { ...stored.data, inForceAt: instantText(scope.now), reason, changes: view.changes };
  const after: Tenant = { ...tenant.data, packVersion: version, packSha256: record.sha256, ownsPack: true };
  await scope.table.commit([update(tenant, after), update(stored, record)], [packActivated.of({ version })]);
  return { ...viewOf(record, after), warnings: view.warnings };
}

function reasonsWanted({ changes, risks }: { changes: Change[]; risks: Fault[] }): Fault[] {
  const corrected = changes.filter(({ isCorrection }) => isCorrection).slice(0, 10);
  const parts = corrected.map(({ part, from }) => (from ? `${part} from ${from}` : part));
  const causes = [
    ...(parts.length > 0 ? [`this corrects what already holds: ${parts.join(', ')}`] : []),
    ...risks.map(({ detail }) => detail),
  ];
  return causes.map((cause) => ({ field: 'reason', detail: `is required, as ${cause}` }));
}

export const packAt = async (scope: Scope, version: number) =>
  found(await findPack(scope, version), `there is no version ${version} of the pack`);
