import type { Pack } from '../../../domain/terms/pack/pack.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { changesBetween, changesUndone, partOf } from '../../../tenants/versions/changes.ts';
import type { Scope } from '../../platform/scope.ts';
import type { PackVersion, Tenant } from '../items.ts';
import { packVersions } from '../items.ts';
import { findPack, packOf } from '../reads.ts';

const MAX_PARTS_NAMED = 10;

/** The version in force that a draft grew from. For a draft that does not say, it is the one in force when it was made. */
export async function startOf({ table }: Scope, draft: PackVersion): Promise<number | undefined> {
  if (draft.grewFrom) return draft.grewFrom;
  const wasInForce = ({ version, inForceAt }: PackVersion) =>
    version < draft.version && inForceAt && Date.parse(inForceAt) <= Date.parse(draft.createdAt);
  return (await table.all(packVersions)).findLast(wasInForce)?.version;
}

/** A draft is a whole pack, so it would take back whatever was put in force after it was begun. */
export async function overtakingOf(scope: Scope, tenant: Tenant, draft: PackVersion, drafted: Pack) {
  const start = await startOf(scope, draft);
  const base = start !== undefined && start !== tenant.packVersion && (await findPack(scope, start));
  if (!base) return undefined;
  const inForce = await packOf(scope, tenant);
  const undone = changesUndone(base, inForce, drafted, scope.today);
  if (undone.length === 0) return undefined;
  const parts = undone.slice(0, MAX_PARTS_NAMED).map((one) => partOf(one, inForce, base));
  return {
    obstacle: { detail: say('packVersion.undoesLaterChanges', { version: tenant.packVersion, parts }) },
    ownChanges: changesBetween(base, drafted, scope.today),
  };
}
