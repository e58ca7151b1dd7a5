import { CommandError } from '../../domain/values/errors.ts';
import { itemOf, keyOf } from '../../functions/platform/table/item.ts';
import { WriteConflict } from '../../functions/platform/table/retry.ts';
import type { Action } from '../../functions/platform/table/transaction.ts';
import { conditionOf, writeAtomically } from '../../functions/platform/table/transaction.ts';
import type { Tenant } from '../../functions/tenancy/items.ts';
import { restoringKey, tenantKey } from '../../functions/tenancy/items.ts';
import { listingOf } from '../../functions/tenancy/tenant-list.ts';
import type { Target } from '../target/target.ts';
import { findItem } from './tenant-data.ts';

const ABSENT = { ConditionExpression: 'attribute_not_exists(pk)' };

/**
 * Keeps a tenant's id for one restore. Without its own item a tenant has no routes, and without its listing no ticks,
 * so both come last. A later restore takes the claim over, as the earlier one may have been killed.
 */
export async function claimTenant(target: Target, id: string) {
  const TableName = target.tableName;
  const [Key, claimKey] = [keyOf(id, tenantKey), keyOf(id, restoringKey)];
  const claim = itemOf(id, restoringKey, {});
  const taken = new CommandError(`there is a tenant ${id} in ${target.label} already`);
  const overtaken = new CommandError(`another restore of ${id} has taken over`);
  const write = (actions: Action[], refusal: CommandError) =>
    writeAtomically(target.dynamo, actions).catch((error: unknown) => {
      throw error instanceof WriteConflict ? refusal : error;
    });

  const earlier = await findItem(target, claimKey);
  await write(
    [{ ConditionCheck: { TableName, Key, ...ABSENT } }, { Put: { TableName, Item: claim } }],
    taken,
  );
  return {
    hasLeftovers: earlier !== undefined,
    async check(): Promise<void> {
      if ((await findItem(target, claimKey))?.revision !== claim.revision) throw overtaken;
    },
    finish: (tenant: Tenant) =>
      write(
        [
          { Put: { TableName, Item: itemOf(id, tenantKey, tenant), ...ABSENT } },
          { Put: { TableName, Item: listingOf(id) } },
          { Delete: { TableName, Key: claimKey, ...conditionOf(claim.revision) } },
        ],
        overtaken,
      ),
  };
}
export type Claim = Awaited<ReturnType<typeof claimTenant>>;
