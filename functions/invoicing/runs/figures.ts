import type { Storage } from '../../platform/scope.ts';
import { lastNumberKey, runs } from '../items.ts';

/** From the runs' own counts, so it costs the same at any number of accounts. */
export async function billingFigures({ table }: Storage) {
  const [all, invoices = 0] = await Promise.all([table.all(runs), table.find(lastNumberKey)]);
  const billed = all.findLast(
    ({ issue, status, issued }) => (issue && status === 'done') || (!issue && issued > 0),
  );
  return {
    lastBilledMonth: billed?.month,
    lastMonthInvoices: billed?.issued ?? 0,
    invoices,
    parkedAccounts: all.at(-1)?.parked ?? 0,
  };
}

export async function runsUnderWay({ table }: Storage) {
  const { items } = await table.page(runs);
  return items.flatMap(({ data, revision }) =>
    data.status === 'running' ? { month: data.month, revision } : [],
  );
}
