import pMap from 'p-map';
import type { Draft } from '../../../domain/accounts/invoices/invoice.ts';
import type { MonthFacts } from '../../../domain/charges/rating/facts.ts';
import { monthsNeeded } from '../../../domain/charges/rating/history.ts';
import { isEstimated } from '../../../domain/charges/rating/line.ts';
import type { Customer } from '../../../domain/facts/contracts/parties.ts';
import { suppliesAt } from '../../../domain/facts/contracts/supply.ts';
import type { MonthUsage } from '../../../domain/facts/usage/month-usage.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { DAY_MS, firstDayOf } from '../../../domain/values/time/days.ts';
import { buildingsAround, findPoint } from '../../contracts/queries.ts';
import { usageOf } from '../../metering/queries.ts';
import { CONCURRENCY, unique } from '../../platform/batches.ts';
import { findPack } from '../../tenancy/queries.ts';
import type { Inputs } from '../items.ts';
import type { FactSource } from '../pricing/fact-source.ts';
import { sellersDaysAt } from '../pricing/price-point.ts';
import type { Outcome } from '../runs/bill-account.ts';

export async function withCutsKept(source: FactSource, outcome: Outcome): Promise<Outcome> {
  const bills = await pMap(outcome.bills, async (bill) => {
    const estimated = bill.draft.lines.filter(({ grounds }) => grounds.data?.estimatedKwh);
    if (estimated.length === 0) return bill;
    const since = Date.parse(estimated.map(({ month }) => month).toSorted()[0]!) - DAY_MS;
    const cutsAt = async (eic: string) => {
      const { outages } = await source.dataAt({
        ...bill.inputs.points.find((one) => one.eic === eic)!,
        contracts: [],
      });
      return [eic, outages.cuts.filter(({ end }) => end > since)] as const;
    };
    const cuts = await pMap(unique(estimated.map(({ meteringPointEic }) => meteringPointEic!)), cutsAt);
    return { ...bill, inputs: { ...bill.inputs, cuts: Object.fromEntries(cuts) } };
  });
  return { ...outcome, bills };
}

/** A point's month as a bill saw it: later imports, readings, contracts and prices have no part in it. */
export async function keptFacts(
  source: FactSource,
  bill: { draft: Draft; inputs: Inputs },
  eic: string,
  month: Month,
) {
  const { scope } = source;
  const { draft, inputs } = bill;
  const current = (await findPoint(scope, eic))!;
  const contracts = inputs.contracts.filter(({ meteringPointEic }) => meteringPointEic === eic);
  const point = { ...current, ...inputs.points.find((one) => one.eic === eic), contracts };
  const [pack, data, buildings, sellersDays] = await Promise.all([
    inputs.packVersion === scope.tenant.packVersion ? scope.pack : findPack(scope, inputs.packVersion),
    source.dataAt(current),
    buildingsAround(scope, [point]),
    sellersDaysAt(source, point),
  ]);
  const kept = (inputs.readings ?? []).flatMap(({ eic: at, ...reading }) => (at === eic ? [reading] : []));
  // Only those around the month are kept, and an estimate may go further back.
  const older = data.readings.filter(
    ({ day, receivedOn }) => day < (kept[0]?.day ?? firstDayOf(month)) && receivedOn <= draft.issuedOn,
  );
  const usage = new Map<Month, MonthUsage>();
  const ownLines = draft.lines.filter((line) => line.meteringPointEic === eic && line.month === month);
  const facts: MonthFacts = {
    month,
    point,
    contracts,
    usage,
    billedSoFar: isEstimated(ownLines) ? undefined : contracts,
    readings: [...older, ...kept],
    cuts: inputs.cuts?.[eic] ?? data.outages.cuts,
    buildings: buildings.map((building) => ({
      ...building,
      ...inputs.buildings?.find(({ id }) => id === building.id),
    })),
    ...sellersDays,
    emptyDays: await source.emptyDays(buildings, eic, month),
    sale: { buyer: draft.buyer.kind as Customer['kind'], supplies: suppliesAt(point) },
    imports: [],
    reductions: [],
  };
  const load = async (): Promise<void> => {
    const lacking = unique(monthsNeeded(facts, pack!)).filter((one) => !usage.has(one));
    if (lacking.length === 0) return;
    await pMap(
      lacking,
      async (one) => usage.set(one, (await usageOf(scope, eic, one, one, inputs.imports))[0]!.usage),
      CONCURRENCY,
    );
    await load();
  };
  await load();
  return { facts, pack: pack! };
}
