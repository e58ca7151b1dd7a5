import pMap from 'p-map';
import { say } from '../../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../../domain/values/messages/words.ts';
import { CONCURRENCY } from '../../../platform/batches.ts';
import { dueAt, job } from '../../../platform/jobs/job.ts';
import { earliest, wake } from '../../../platform/jobs/records.ts';
import type { Scope } from '../../../platform/scope.ts';
import { endpoints } from '../items.ts';
import { nextRoundAt } from './due.ts';
import { inLanes } from './lanes.ts';
import { sendDue } from './send-due.ts';

/** Answers with when there is more to send. */
async function sendTo(scope: Scope, sellerEics: string[]) {
  await inLanes(scope, sellerEics, sendDue);
  return earliest(...(await pMap(sellerEics, (eic) => nextRoundAt(scope, eic), CONCURRENCY)));
}

/** It has no keys, as those run one after another, and a slow endpoint must not hold up the rest. */
export const webhookJob = job({
  context: 'notifications',
  name: 'webhooks',
  title: translatedOf(say('job.webhooks')),
  priority: 'background',
  async step(scope) {
    const { items } = await scope.table.page(endpoints);
    return dueAt(
      await sendTo(
        scope,
        items.filter(({ data }) => !data.paused).map(({ key }) => key.id),
      ),
    );
  },
});

/** Sends to one seller at once, and leaves the retries to the job. */
export async function sendNow(scope: Scope, { sellerEic }: { sellerEic: string }): Promise<void> {
  const at = await sendTo(scope, [sellerEic]);
  if (at !== undefined) await scope.table.commitRetrying([wake(webhookJob, { at })]);
}
