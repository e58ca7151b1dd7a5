import { customerErased, customerExportRequested } from '../../events/personal-data.ts';
import { clockTicked } from '../../events/tenancy.ts';
import type { Scope } from '../platform/scope.ts';
import type { Stored } from '../platform/table/collection.ts';
import { removeIfUnchanged } from '../platform/table/collection.ts';
import { WriteConflict } from '../platform/table/retry.ts';
import { on } from '../platform/worker.ts';
import { followErasure } from './erasure.ts';
import { removeExport, workOnExport } from './export.ts';
import type { Chore } from './items.ts';
import { choreOn, chores } from './items.ts';

const CHORES_A_TICK = 100;

/** Each job answers with the day on which it is next due, if any. */
async function doChore(scope: Scope, stored: Stored<Chore>): Promise<void> {
  const { job, customerId } = stored.data;
  try {
    const nextDay = await (job === 'erasure'
      ? followErasure(scope, customerId)
      : workOnExport(scope, customerId, job));
    if (nextDay && nextDay <= scope.today) return;
    await scope.table.commit([
      removeIfUnchanged(stored),
      ...(nextDay ? [choreOn(nextDay, stored.data)] : []),
    ]);
  } catch (error) {
    // Another worker is ahead, or it has been asked for anew.
    if (!(error instanceof WriteConflict)) throw error;
  }
}

async function doChores(scope: Scope, isWanted: (chore: Chore) => boolean = () => true): Promise<void> {
  const { items } = await scope.table.page(chores, { last: scope.today, limit: CHORES_A_TICK });
  const errors: unknown[] = [];
  for (const stored of items.filter(({ data }) => isWanted(data)))
    if (scope.hasTime()) await doChore(scope, stored).catch((error: unknown) => errors.push(error));
  if (errors.length > 0) throw errors[0];
}

export const personalChores = [
  on(clockTicked, (scope) => doChores(scope)),
  on(customerExportRequested, (scope, { customerId, reader }) =>
    doChores(scope, (chore) => chore.customerId === customerId && chore.job === reader),
  ),
  on(customerErased, async (scope, { customerId }) => {
    for (const reader of ['staff', 'customer'] as const) await removeExport(scope, customerId, reader);
  }),
];
