import pMap from 'p-map';
import { comingChanges } from '../../../domain/charges/notices/periods.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { packActivated } from '../../../events/tenancy.ts';
import { customerPage } from '../../contracts/queries.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import { daily, done, dueAt, job, more, when } from '../../platform/jobs/job.ts';
import type { Scope } from '../../platform/scope.ts';
import { replace } from '../../platform/table/collection.ts';
import { findTenant } from '../../tenancy/queries.ts';
import type { Pass, Topic } from './items.ts';
import { nameOf, passes } from './items.ts';
import { tell } from './tell.ts';

const CUSTOMERS_A_STEP = 100;

const dueTopics = ({ pack, today }: Scope): Topic[] =>
  comingChanges(pack, today).filter(({ tellFrom }) => tellFrom <= today);

/** For a contract made or changed after the pass went by. */
export async function announceTo(scope: Scope, customerIds: string[]): Promise<void> {
  for (const topic of dueTopics(scope)) await pMap(customerIds, (id) => tell(scope, id, topic), CONCURRENCY);
}

/** Of each topic that is due, and of each that was announced before, as it may have been called off. */
async function unfinishedPass(scope: Scope) {
  const { packVersion } = scope.tenant;
  const begun = (await scope.table.all(passes)).filter(({ from }) => from > scope.today);
  for (const { subject, from } of [...begun, ...dueTopics(scope)]) {
    const stored = await scope.table.get(passes.key(nameOf({ subject, from })));
    const pass: Pass =
      stored?.data.packVersion === packVersion ? stored.data : { subject, from, packVersion, told: 0 };
    if (!pass.finishedOn) return { stored, pass };
  }
  return undefined;
}

/** A step that is cut short is done again, and `tell` mails no one twice. */
export const announcementJob = job({
  context: 'notifications',
  name: 'announcements',
  title: translatedOf(say('job.announcements')),
  priority: 'background',
  schedule: daily,
  triggers: [when(packActivated)],
  lease: true,
  async step(scope) {
    const { stored, pass } = (await unfinishedPass(scope)) ?? {};
    if (!pass) return done();
    // A newer version came into force during the pass, which starts again under that one.
    if ((await findTenant(scope))?.packVersion !== pass.packVersion) return dueAt(scope.now);

    const { items, next } = await customerPage(scope, { after: pass.cursor, limit: CUSTOMERS_A_STEP });
    const told = await pMap(items, ({ data }) => tell(scope, data.id, pass), CONCURRENCY);
    const after = {
      ...pass,
      cursor: next,
      told: pass.told + told.filter(Boolean).length,
      finishedOn: next ? undefined : scope.today,
    };
    return more(undefined, { writes: [replace(passes.key(nameOf(pass)), stored, after)] });
  },
});
