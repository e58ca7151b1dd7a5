import pMap from 'p-map';
import { comingChanges } from '../../../domain/charges/notices/periods.ts';
import { customerPage } from '../../contracts/queries.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import type { Scope } from '../../platform/scope.ts';
import { replace } from '../../platform/table/collection.ts';
import { WriteConflict } from '../../platform/table/retry.ts';
import { findTenant } from '../../tenancy/queries.ts';
import type { Pass, Topic } from './items.ts';
import { nameOf, passes } from './items.ts';
import { tell } from './tell.ts';

const CUSTOMERS_A_STEP = 100;

const dueTopics = ({ pack, today }: Scope): Topic[] =>
  comingChanges(pack, today).filter(({ tellFrom }) => tellFrom <= today);

/** Goes on with each topic that is due, and with each that was announced before, as it may have been called off. */
export async function announce(scope: Scope): Promise<void> {
  const begun = (await scope.table.all(passes)).filter(({ from }) => from > scope.today);
  const topics = new Map([...begun, ...dueTopics(scope)].map((topic) => [nameOf(topic), topic]));
  for (const topic of topics.values()) {
    let hasMore = true;
    while (hasMore && scope.hasTime()) hasMore = await step(scope, topic);
  }
}

/** For a contract made or changed after the pass went by. */
export async function announceTo(scope: Scope, customerIds: string[]): Promise<void> {
  for (const topic of dueTopics(scope)) await pMap(customerIds, (id) => tell(scope, id, topic), CONCURRENCY);
}

/** A step that is cut short is done again, and `tell` mails no one twice. Of two workers on one pass, one leaves. */
async function step(scope: Scope, { subject, from }: Topic): Promise<boolean> {
  const { packVersion } = scope.tenant;
  const key = passes.key(nameOf({ subject, from }));
  const stored = await scope.table.get(key);
  const pass: Pass =
    stored?.data.packVersion === packVersion ? stored.data : { subject, from, packVersion, told: 0 };
  if (pass.finishedOn || (await findTenant(scope))?.packVersion !== packVersion) return false;

  const { items, next } = await customerPage(scope, { after: pass.cursor, limit: CUSTOMERS_A_STEP });
  const told = await pMap(items, ({ data }) => tell(scope, data.id, pass), CONCURRENCY);
  const after = {
    ...pass,
    cursor: next,
    told: pass.told + told.filter(Boolean).length,
    finishedOn: next ? undefined : scope.today,
  };
  try {
    await scope.table.commit([replace(key, stored, after)]);
    return next !== undefined;
  } catch (error) {
    if (error instanceof WriteConflict) return false;
    throw error;
  }
}
