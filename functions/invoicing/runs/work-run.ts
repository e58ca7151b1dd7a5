import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { billingRunRequested } from '../../../events/invoicing.ts';
import { isSame } from '../../platform/hash.ts';
import { done, dueAt, job, more, when } from '../../platform/jobs/job.ts';
import type { Scope } from '../../platform/scope.ts';
import { GatheringTable } from '../../platform/table/gathering-table.ts';
import { requireUnchanged, unlessConflict } from '../../platform/table/retry.ts';
import { whileTime } from '../../platform/time-budget.ts';
import type { Run } from '../items.ts';
import { runs } from '../items.ts';
import { commitBatch, inBatches } from './commit-batch.ts';
import { runsUnderWay } from './figures.ts';
import { pricedPages } from './price-ahead.ts';

/**
 * A step bills batch after batch, so that each page is priced while the one before it is committed. There is no lease:
 * of two workers on one run, only one can commit a given batch, and the other then leaves.
 */
export const billingRunJob = job({
  context: 'invoicing',
  name: 'billing-run',
  title: translatedOf(say('job.billingRun')),
  priority: 'urgent',
  triggers: [when(billingRunRequested, ({ month }) => month)],
  keys: async (scope) => (await runsUnderWay(scope)).map(({ month }) => month),
  async step(scope) {
    const start = await scope.table.get(runs.key(scope.key));
    if (start?.data.status !== 'running') return done();
    let run = start;
    const billBatches = async () => {
      for await (const batch of whileTime(scope, pricedBatches(scope, start.data))) {
        const written = await commitBatch(scope, run, batch);
        run = (await scope.table.get(run.key))!;
        if (!isSame(run.data, written)) break;
      }
      return more();
    };
    const outcome = await unlessConflict(billBatches());
    if (outcome) return outcome;
    // The run stays due, in case the worker that has taken it over is killed.
    if ((await scope.table.get(run.key))?.revision !== run.revision) return dueAt(scope.now);
    // An account changed while it was priced. After some progress, that does not count as a failed attempt.
    requireUnchanged(run !== start, 'an account');
    return more();
  },
});

async function* pricedBatches(scope: Scope, run: Run) {
  for await (const page of pricedPages({ ...scope, table: new GatheringTable(scope) }, run))
    yield* inBatches(page, run.issue);
}
