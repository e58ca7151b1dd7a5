import { effectsOn, gistOf } from '../../../domain/charges/notices/effects.ts';
import { detailsOf } from '../../../domain/charges/notices/wording.ts';
import { isVoid } from '../../../domain/facts/contracts/contract.ts';
import { dayText } from '../../../domain/values/format.ts';
import { noticeDue } from '../../../events/notices.ts';
import { contractsOf, findPoints } from '../../contracts/queries.ts';
import { sha256 } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import { replace } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { findTenant, isSandbox } from '../../tenancy/queries.ts';
import type { Topic } from './items.ts';
import { nameOf, toldKey } from './items.ts';

/** Mails a customer what they do not yet know of a topic. Answers whether they have ever had a mail about it. */
export async function tell(scope: Scope, customerId: string, topic: Topic): Promise<boolean> {
  const { pack, table, tenant } = scope;
  const contracts = (await contractsOf(scope, customerId)).filter(
    (contract) => !isVoid(contract) && (contract.lastDay ?? topic.from) >= topic.from,
  );
  const points = await findPoints(
    scope,
    contracts.map(({ meteringPointEic }) => meteringPointEic),
  );
  const held = contracts.map((contract) => ({ contract, point: points.get(contract.meteringPointEic)! }));
  // Real customers are not told of stand-in prices.
  const effects = effectsOn(pack, topic, held).filter(({ isStandIn }) => isSandbox(tenant) || !isStandIn);
  const hashes = effects.map(({ change }) => sha256(gistOf(change)).slice(0, 16));
  const isCalledOff = !pack[topic.subject === 'prices' ? 'priceLists' : 'terms'].some(
    ({ from }) => from === topic.from,
  );

  return retryOnConflict(async () => {
    const stored = await table.get(toldKey(customerId, topic));
    const known = stored?.data.effects ?? [];
    const isNews = isCalledOff ? known.length > 0 : hashes.some((hash) => !known.includes(hash));
    if (!isNews || contracts.length === 0) return Boolean(stored);
    // A newer version has a pass of its own, which this must not contradict.
    if ((await findTenant(scope))?.packVersion !== tenant.packVersion) return Boolean(stored);
    const mails = (stored?.data.mails ?? 0) + 1;
    const notice = noticeDue.of({
      id: `${nameOf(topic)}-${customerId}-${mails}`,
      kind: `${topic.subject}-${isCalledOff ? 'called-off' : 'changing'}`,
      customerId,
      values: { firstDay: dayText(topic.from), details: detailsOf(effects) },
    });
    await table.commit([replace(toldKey(customerId, topic), stored, { mails, effects: hashes })], [notice]);
    return true;
  });
}
