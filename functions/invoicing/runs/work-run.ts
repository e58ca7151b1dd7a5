import { billingRunRequested } from '../../../events/invoicing.ts';
import { isSame } from '../../platform/hash.ts';
import { done, dueAt, job, more, when } from '../../platform/jobs/job.ts';
import { GatheringTable } from '../../platform/table/gathering-table.ts';
import { WriteConflict } from '../../platform/table/retry.ts';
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
  title: { et: 'Arvete koostamine', en: 'Billing a month' },
  priority: 'urgent',
  triggers: [when(billingRunRequested, ({ month }) => month)],
  keys: async (scope) => (await runsUnderWay(scope)).map(({ month }) => month),
  async step(scope) {
    const start = await scope.table.get(runs.key(scope.key));
    if (start?.data.status !== 'running') return done();
    let run = start;
    try {
      for await (const page of pricedPages({ ...scope, table: new GatheringTable(scope) }, start.data)) {
        for (const batch of inBatches(page, start.data.issue)) {
          const written = await commitBatch(scope, run, batch);
          run = (await scope.table.get(run.key))!;
          if (!isSame(run.data, written) || !scope.hasTime()) return more();
        }
      }
    } catch (error) {
      if (!(error instanceof WriteConflict)) throw error;
      // The run stays due, in case the worker that has taken it over is killed.
      if ((await scope.table.get(run.key))?.revision !== run.revision) return dueAt(scope.now);
      // An account changed while it was priced. After some progress, that does not count as a failed attempt.
      if (run === start) throw error;
    }
    return more();
  },
});
