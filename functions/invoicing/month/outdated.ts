import type { Month } from '../../../domain/values/time/days.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Write } from '../../platform/table/collection.ts';
import { put } from '../../platform/table/collection.ts';
import { publishedPrices } from '../general-service/items.ts';
import type { Run } from '../items.ts';
import { outdatedDrafts, runs } from '../items.ts';

/** Whether it shows sums that are yet to be issued. */
const hasDrafts = ({ issue, status, issued, drafts, parked, pass }: Run) =>
  issue
    ? parked > 0 && Boolean(pass?.implausible ?? pass?.asDrafted)
    : status === 'running' || drafts > 0 || issued === 0;

/** Marks the drafts that a change from this month on may bear on. Without a month, that is all of them. */
export async function outdating({ table }: Scope, fromMonth?: Month): Promise<Write[]> {
  const months = (await table.all(runs, { first: fromMonth })).filter(hasDrafts).map(({ month }) => month);
  const marked = await table.findMany(outdatedDrafts, months);
  return months.filter((month) => !marked.has(month)).map((month) => put(outdatedDrafts.key(month), {}));
}

/** The facts that all of a month's drafts share, and that no event tells invoicing of. */
export async function basisOf({ table, tenant }: Scope, month: Month): Promise<string> {
  return [tenant.packVersion, (await table.find(publishedPrices.key(month)))?.centsPerKwh].join(' ');
}

export async function isOutdated(scope: Scope, run: Run): Promise<boolean> {
  if (!hasDrafts(run)) return false;
  const [mark, basis] = await Promise.all([
    scope.table.find(outdatedDrafts.key(run.month)),
    basisOf(scope, run.month),
  ]);
  return Boolean(mark) || basis !== (run.pass?.basis ?? basis);
}
