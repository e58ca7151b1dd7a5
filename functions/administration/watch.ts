import type { Month } from '../../domain/values/time/days.ts';
import { MINUTE_MS } from '../../domain/values/time/days.ts';
import { billingFigures, runsUnderWay } from '../invoicing/queries.ts';
import { emitMetrics } from '../platform/metrics.ts';
import type { Scope } from '../platform/scope.ts';
import { Collection, put } from '../platform/table/collection.ts';
import { isSandbox } from '../tenancy/queries.ts';
import { lateMonthOf } from './summary.ts';

/** Several ticks, each of which takes a run up again. */
const STALLED_AFTER_MS = 30 * MINUTE_MS;

/** By month: the revision at which a run was last seen, and since when it has had it. */
const sightings = new Collection<{ revision: string; since: number }>('exports', 'run-sighting');

/** Feeds the alarms on late runs. It speaks at every tick, so that its silence shows that ticks have stopped. */
export async function watchBilling(scope: Scope): Promise<void> {
  const { settings, tenant } = scope;
  const [stalledRun, lateMonth] =
    isSandbox(tenant) || tenant.suspension
      ? []
      : [await findStalledRun(scope), lateMonthOf(scope, (await billingFigures(scope)).lastBilledMonth)];
  const counts = { StalledRuns: stalledRun ? 1 : 0, LateMonths: lateMonth ? 1 : 0 };
  emitMetrics(settings, counts, { tenant: tenant.id, stalledRun, lateMonth });
}

/** Each batch that a run commits gives it a new revision. */
async function findStalledRun(scope: Scope): Promise<Month | undefined> {
  const { table, now } = scope;
  let stalled: Month | undefined;
  for (const { month, revision } of await runsUnderWay(scope)) {
    const seen = await table.find(sightings.key(month));
    if (seen?.revision !== revision)
      await table.commit([put(sightings.key(month), { revision, since: now })]);
    else if (now - seen.since >= STALLED_AFTER_MS) stalled ??= month;
  }
  return stalled;
}
