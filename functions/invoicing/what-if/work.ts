import pMap from 'p-map';
import { withListBackdated } from '../../../domain/charges/what-if/backdated.ts';
import { together } from '../../../domain/charges/what-if/comparison.ts';
import { decimal } from '../../../domain/values/money.ts';
import { monthsFrom } from '../../../domain/values/time/days.ts';
import { customerPage } from '../../contracts/queries.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { put, update } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { findPack } from '../../tenancy/queries.ts';
import { billedMonthsKey } from '../items.ts';
import { FactSource } from '../pricing/fact-source.ts';
import { compareCustomer } from './compare-customer.ts';
import type { CustomerWhatIf, WhatIf } from './items.ts';
import { customerWhatIfs, runningKey, whatIfs } from './items.ts';

const CUSTOMERS_A_BATCH = 24;
const LARGEST_RISES = 10;

type Sides = Record<'current' | 'proposed', Scope>;

export async function resumeWhatIfs(scope: Scope): Promise<void> {
  for (const id of (await scope.table.find(runningKey)) ?? []) await workWhatIf(scope, id);
}

/** Batch after batch while there is time; the next tick goes on. Of two workers, one commits and the other leaves. */
export async function workWhatIf(scope: Scope, id: string): Promise<void> {
  let sides: Sides | undefined;
  let isOurs = true;
  while (isOurs && scope.hasTime()) {
    const job = await scope.table.get(whatIfs.key(id));
    if (job?.data.status !== 'running') return;
    sides ??= await sidesOf(scope, job.data);
    isOurs = await workBatch(scope, sides, job);
  }
}

async function sidesOf(scope: Scope, { againstVersion, packVersion, priceListFrom }: WhatIf): Promise<Sides> {
  const [pack, draft] = await Promise.all([findPack(scope, againstVersion), findPack(scope, packVersion)]);
  const list = draft!.priceLists.find(({ from }) => from === priceListFrom)!;
  return {
    current: { ...scope, pack: pack! },
    proposed: { ...scope, pack: withListBackdated(pack!, draft!, list) },
  };
}

async function workBatch(scope: Scope, sides: Sides, job: Stored<WhatIf>): Promise<boolean> {
  const { table } = scope;
  const { id, cursor, firstMonth, lastMonth } = job.data;
  const { items, next } = await customerPage(scope, { after: cursor, limit: CUSTOMERS_A_BATCH });
  const comparing = {
    current: new FactSource(sides.current),
    proposed: new FactSource(sides.proposed),
    months: monthsFrom(firstMonth, lastMonth),
    billedFrom: (await table.find(billedMonthsKey))?.first ?? firstMonth,
  };
  const compared = await pMap(items, ({ data }) => compareCustomer(data, comparing), CONCURRENCY);
  const rows = compared.filter((row) => row !== undefined);
  const writes = [
    update(job, { ...withRows(job.data, rows), cursor: next, status: next ? 'running' : 'done' }),
    ...rows.map((row) => put(customerWhatIfs.of(id).key(row.customerId), row)),
  ];
  return retryOnConflict(async () => {
    if ((await table.get(job.key))?.revision !== job.revision) return false;
    const running = next ? undefined : await table.get(runningKey);
    await table.commit([
      ...writes,
      ...(running
        ? [
            update(
              running,
              running.data.filter((one) => one !== id),
            ),
          ]
        : []),
    ]);
    return true;
  });
}

function withRows(job: WhatIf, rows: CustomerWhatIf[]): WhatIf {
  const { payMore, payLess, paySame, withEstimates, withMonthsLeftOut } = job.customers;
  const bySign = (sign: number) =>
    rows.filter((row) => row.months > 0 && decimal(row.difference).comparedTo(0) === sign);
  const rises = bySign(1).map(({ customerId, difference, percent }) => ({ customerId, difference, percent }));
  return {
    ...job,
    total: together([job.total, ...rows]),
    customers: {
      payMore: payMore + rises.length,
      payLess: payLess + bySign(-1).length,
      paySame: paySame + bySign(0).length,
      withEstimates: withEstimates + rows.filter(({ estimatedMonths }) => estimatedMonths > 0).length,
      withMonthsLeftOut: withMonthsLeftOut + rows.filter(({ leftOut }) => leftOut.length > 0).length,
    },
    largestRises: [...job.largestRises, ...rises]
      .toSorted((one, other) => decimal(other.difference).comparedTo(one.difference))
      .slice(0, LARGEST_RISES),
  };
}
