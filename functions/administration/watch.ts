import * as z from 'zod';
import { say } from '../../domain/values/messages/message.ts';
import { translatedOf } from '../../domain/values/messages/words.ts';
import type { Month } from '../../domain/values/time/days.ts';
import { MINUTE_MS } from '../../domain/values/time/days.ts';
import { billingRunRequested } from '../../events/invoicing.ts';
import { billingFigures, runsUnderWay } from '../invoicing/queries.ts';
import { done, dueAt, job, when } from '../platform/jobs/job.ts';
import { emitMetrics } from '../platform/metrics.ts';
import type { Scope } from '../platform/scope.ts';
import { collection, put } from '../platform/table/collection.ts';
import { isSandbox } from '../tenancy/queries.ts';
import { lateMonthOf } from './summary.ts';

/** Several ticks, each of which takes a run up again. */
const STALLED_AFTER_MS = 30 * MINUTE_MS;

/** By month: the revision at which a run was last seen, and since when it has had it. */
const lastSeen = collection('exports', 'run-sighting', z.object({ revision: z.string(), since: z.number() }));

/**
 * Feeds the alarms on late runs: at every tick while a run is under way or a month is late. A run that starts by
 * itself sends no event, and is found by the hourly look.
 */
export const billingWatchJob = job({
  context: 'exports',
  name: 'billing-watch',
  title: translatedOf(say('job.billingWatch')),
  priority: 'urgent',
  triggers: [when(billingRunRequested)],
  async step(scope) {
    const { settings, tenant } = scope;
    const isWatched = !isSandbox(tenant) && !tenant.suspension;
    const runs = isWatched ? await runsUnderWay(scope) : [];
    const stalledRun = await findStalledRun(scope, runs);
    const lateMonth = isWatched
      ? lateMonthOf(scope, (await billingFigures(scope)).lastBilledMonth)
      : undefined;
    const counts = { StalledRuns: stalledRun ? 1 : 0, LateMonths: lateMonth ? 1 : 0 };
    emitMetrics(settings, counts, { tenant: tenant.id, stalledRun, lateMonth });
    return runs.length > 0 || lateMonth ? dueAt(scope.now) : done();
  },
});

/** Each batch that a run commits gives it a new revision. */
async function findStalledRun({ table, now }: Scope, runs: { month: Month; revision: string }[]) {
  let stalled: Month | undefined;
  for (const { month, revision } of runs) {
    const seen = await table.find(lastSeen.key(month));
    if (seen?.revision !== revision) await table.commit([put(lastSeen.key(month), { revision, since: now })]);
    else if (now - seen.since >= STALLED_AFTER_MS) stalled ??= month;
  }
  return stalled;
}
