import type { Month } from '../../../domain/values/time/days.ts';
import { isSame } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { GatheringTable } from '../../platform/table/gathering-table.ts';
import { WriteConflict, retryOnConflict } from '../../platform/table/retry.ts';
import type { Run } from '../items.ts';
import { runs } from '../items.ts';
import { commitBatch, inBatches } from './commit-batch.ts';
import { pricedPages } from './price-ahead.ts';

export async function resumeRuns(scope: Scope): Promise<void> {
  for (const { month, status } of await scope.table.all(runs)) {
    if (status === 'running') await workRun(scope, month);
  }
}

/**
 * Bills batch after batch while there is time; the next tick goes on from there. It takes no lock: of two workers on
 * one run, only one can commit a given batch, and the other then leaves.
 */
export async function workRun(scope: Scope, month: Month): Promise<void> {
  let run = await scope.table.get(runs.key(month));
  while (run?.data.status === 'running' && scope.hasTime()) {
    const known: Stored<Run> = run;
    run = await retryOnConflict(async () =>
      (await scope.table.get(known.key))?.revision === known.revision ? advance(scope, known) : undefined,
    );
  }
}

/** Goes on until the run ends, the time is up or what was priced has gone stale. Answers with the run as it left it. */
async function advance(scope: Scope, start: Stored<Run>): Promise<Stored<Run>> {
  let run = start;
  try {
    for await (const page of pricedPages({ ...scope, table: new GatheringTable(scope) }, start.data)) {
      for (const batch of inBatches(page, start.data.issue)) {
        const written = await commitBatch(scope, run, batch);
        run = (await scope.table.get(run.key))!;
        if (!isSame(run.data, written) || !scope.hasTime()) return run;
      }
    }
  } catch (error) {
    // After some progress, a conflict gets its attempts anew.
    if (!(error instanceof WriteConflict) || run === start) throw error;
  }
  return run;
}
