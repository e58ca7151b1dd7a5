import { findTenant } from '../../../tenancy/queries.ts';
import { collection, inEveryContext, replace } from '../../table/collection.ts';
import { retryOnConflict } from '../../table/retry.ts';
import { UNUSED, afterRequests, usedAllowance } from './allowances.ts';
import type { Tally } from './limiter.ts';

const ratesOf = inEveryContext((owner) => collection(owner, 'rate', usedAllowance));

/** An item for each busy caller, among the context's own keys. It lapses once the allowance is whole again. */
export const tableTally: Tally = async (storage, { id, allowance }, count) => {
  // A stranger can name any tenant in the path.
  if (!storage.caller && !(await findTenant(storage))) return 0;
  const { table } = storage;
  const key = ratesOf(table.owner).key(id);
  return retryOnConflict(async () => {
    const stored = await table.get(key);
    const used = afterRequests(stored?.data ?? UNUSED, count, Date.now(), allowance);
    await table.commit([{ ...replace(key, stored, used), expiresAt: used.wholeAt }]);
    return used.wholeAt;
  });
};
