import pMap from 'p-map';
import { withListBackdated } from '../../../domain/charges/what-if/backdated.ts';
import { together } from '../../../domain/charges/what-if/comparison.ts';
import { remembered } from '../../../domain/values/cache.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { decimal } from '../../../domain/values/money.ts';
import { monthsFrom } from '../../../domain/values/time/days.ts';
import { whatIfRequested } from '../../../events/what-if.ts';
import { customerPage } from '../../contracts/queries.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import { done, dueAt, job, more, when } from '../../platform/jobs/job.ts';
import type { Scope } from '../../platform/scope.ts';
import { put, update } from '../../platform/table/collection.ts';
import { findPack } from '../../tenancy/queries.ts';
import { FactSource } from '../pricing/fact-source.ts';
import { firstMonthOr } from '../reads.ts';
import { runsUnderWay } from '../runs/figures.ts';
import { compareCustomer } from './compare-customer.ts';
import type { CustomerWhatIf, WhatIf } from './items.ts';
import { customerWhatIfs, runningKey, whatIfs } from './items.ts';

const CUSTOMERS_A_BATCH = 24;
const LARGEST_RISES = 10;

type Sides = Record<'current' | 'proposed', Scope>;

/** Made once for a pass, since what pricing has worked out is cached by the pack. */
const sidesOfPass = new WeakMap<Scope, Promise<Sides>>();

export const whatIfJob = job({
  context: 'invoicing',
  name: 'what-if',
  title: translatedOf(say('job.whatIf')),
  priority: 'background',
  triggers: [when(whatIfRequested, ({ id }) => id)],
  keys: async ({ table }) => (await table.find(runningKey)) ?? [],
  // So that a tick does not set a second worker to price the same customers.
  lease: true,
  async step(scope) {
    const { table, key: id } = scope;
    const stored = await table.get(whatIfs.key(id));
    if (stored?.data.status !== 'running') return done();
    const { rows, next } = await compareBatch(scope, stored.data);
    const writes = [
      update(stored, { ...withRows(stored.data, rows), cursor: next, status: next ? 'running' : 'done' }),
      ...rows.map((row) => put(customerWhatIfs.of(id).key(row.customerId), row)),
    ];
    // It shares a worker with billing, so while a run is under way it does one batch a tick.
    if (next)
      return (await runsUnderWay(scope)).length > 0
        ? dueAt(scope.now, { writes })
        : more(undefined, { writes });
    const running = (await table.get(runningKey))!;
    const others = running.data.filter((one) => one !== id);
    return done({ writes: [...writes, update(running, others)] });
  },
});

async function sidesOf(scope: Scope, { againstVersion, packVersion, priceListFrom }: WhatIf): Promise<Sides> {
  const [pack, draft] = await Promise.all([findPack(scope, againstVersion), findPack(scope, packVersion)]);
  const list = draft!.priceLists.find(({ from }) => from === priceListFrom)!;
  return {
    current: { ...scope, pack: pack! },
    proposed: { ...scope, pack: withListBackdated(pack!, draft!, list) },
  };
}

async function compareBatch(scope: Scope, whatIf: WhatIf) {
  const { cursor, firstMonth, lastMonth } = whatIf;
  const sides = await remembered(sidesOfPass, scope, () => sidesOf(scope, whatIf));
  const { items, next } = await customerPage(scope, { after: cursor, limit: CUSTOMERS_A_BATCH });
  const comparing = {
    current: new FactSource(sides.current),
    proposed: new FactSource(sides.proposed),
    months: monthsFrom(firstMonth, lastMonth),
    billedFrom: await firstMonthOr(scope, firstMonth),
  };
  const compared = await pMap(items, ({ data }) => compareCustomer(data, comparing), CONCURRENCY);
  return { rows: compared.filter((row) => row !== undefined), next };
}

function withRows(whatIf: WhatIf, rows: CustomerWhatIf[]): WhatIf {
  const { payMore, payLess, paySame, withEstimates, withMonthsLeftOut } = whatIf.customers;
  const bySign = (sign: number) =>
    rows.filter((row) => row.months > 0 && decimal(row.difference).comparedTo(0) === sign);
  const rises = bySign(1).map(({ customerId, difference, percent }) => ({ customerId, difference, percent }));
  return {
    ...whatIf,
    total: together([whatIf.total, ...rows]),
    customers: {
      payMore: payMore + rises.length,
      payLess: payLess + bySign(-1).length,
      paySame: paySame + bySign(0).length,
      withEstimates: withEstimates + rows.filter(({ estimatedMonths }) => estimatedMonths > 0).length,
      withMonthsLeftOut: withMonthsLeftOut + rows.filter(({ leftOut }) => leftOut.length > 0).length,
    },
    largestRises: [...whatIf.largestRises, ...rises]
      .toSorted((one, other) => decimal(other.difference).comparedTo(one.difference))
      .slice(0, LARGEST_RISES),
  };
}
