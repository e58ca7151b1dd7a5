import pMap from 'p-map';
import * as z from 'zod';
import type { Building } from '../../../domain/facts/contracts/building.ts';
import { buildingIdsOf, mainMetersOf, representativesOf } from '../../../domain/facts/contracts/building.ts';
import { commodityOf } from '../../../domain/facts/contracts/metering-point.ts';
import { reachOf } from '../../../domain/facts/readings/spans.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { addMonths, earlier, firstDayOf, later, monthOf } from '../../../domain/values/time/days.ts';
import { buildingChanged } from '../../../events/contracts.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import {
  buildingsAround,
  findBuilding,
  findPoints,
  pointPages,
  supplyPages,
} from '../../contracts/queries.ts';
import { NEW_ACCOUNT, accounts } from '../../ledger/accounts.ts';
import { importedPoints, readingsByPoint } from '../../metering/queries.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import type { Scope } from '../../platform/scope.ts';
import { billedMonthsKey } from '../items.ts';
import { outdating } from '../month/outdated.ts';

/** Without a month, the change is for all time. */
interface Change {
  id: string;
  fromMonth?: Month;
}

export const changesFrom = (ids: readonly string[], dayOrMonth: string | undefined): Change[] =>
  ids.map((id) => ({ id, fromMonth: dayOrMonth && monthOf(dayOrMonth) }));

/**
 * Only a month that a run has started to issue can have been billed on facts that have now changed. Every change passes
 * here, so this is also where drafts are found to be outdated.
 */
async function touchingBilled(scope: Scope, changes: Change[]): Promise<Map<string, Month>> {
  const earliest = new Map<string, Month>();
  if (changes.length === 0) return earliest;
  const [first] = changes.map(({ fromMonth = '' }) => fromMonth).toSorted();
  const [billed, marks] = await Promise.all([
    scope.table.find(billedMonthsKey),
    outdating(scope, first || undefined),
  ]);
  if (marks.length > 0) await scope.table.commitRetrying(marks);
  for (const { id, fromMonth } of billed ? changes : []) {
    const month = later(billed!.first, fromMonth);
    if (month <= billed!.last) earliest.set(id, earlier(month, earliest.get(id)));
  }
  return earliest;
}

export async function noteCustomerChanges(scope: Scope, changes: Change[]): Promise<void> {
  await pMap(
    await touchingBilled(scope, changes),
    ([id, fromMonth]) => reopenAccount(scope, id, fromMonth),
    CONCURRENCY,
  );
}

const holdersOf = (point: PointRecord) => point.contracts.map(({ customerId }) => customerId);

/** Where a building has a main meter, a change at any of its points moves the difference that the others pay. */
export async function notePointChanges(scope: Scope, changes: Change[]): Promise<void> {
  const months = await touchingBilled(scope, changes);
  const points = [...(await findPoints(scope, [...months.keys()])).values()];
  const owners = points.flatMap((point) => changesFrom(holdersOf(point), months.get(point.eic)));
  for (const building of await buildingsAround(scope, points)) {
    const mains = mainMetersOf(building);
    if (mains.length === 0) continue;
    const inside = points.filter(
      (point) => mains.includes(point.eic) || buildingIdsOf(point).includes(building.id),
    );
    const [fromMonth] = inside.map(({ eic }) => months.get(eic)!).toSorted();
    owners.push(...changesFrom(await customersIn(scope, building), fromMonth));
  }
  await noteCustomerChanges(scope, owners);
}

async function customersIn(scope: Scope, building: Building, formerPoints: string[] = []): Promise<string[]> {
  const points = await findPoints(scope, [
    ...formerPoints,
    ...mainMetersOf(building),
    ...building.members.map(({ eic }) => eic),
  ]);
  return [...representativesOf(building), ...[...points.values()].flatMap(holdersOf)];
}

export async function noteBuildingChange(
  scope: Scope,
  { buildingId, meteringPoints, customerIds, fromDay }: z.infer<typeof buildingChanged.schema>,
): Promise<void> {
  if ((await touchingBilled(scope, changesFrom([buildingId], fromDay))).size === 0) return;
  const customers = await customersIn(scope, (await findBuilding(scope, buildingId))!, meteringPoints);
  await noteCustomerChanges(scope, changesFrom([...customerIds, ...customers], fromDay));
}

/** Intervals also bear on the days back to the reading before them, and on the gas day that ends in their month. */
export async function noteImport(scope: Scope, importId: string): Promise<void> {
  const reach = scope.pack.commodities.includes('gas') ? -1 : 0;
  for await (const points of importedPoints(scope, importId)) {
    const readings = await readingsByPoint(
      scope,
      points.map(({ eic }) => eic),
    );
    const changes = points.flatMap(({ eic, firstMonth }) => {
      const firstDay = firstDayOf(addMonths(firstMonth, reach));
      const known = readings.get(eic) ?? [];
      return changesFrom(
        [eic],
        (known.some(({ day }) => day >= firstDay) && reachOf(known, firstDay)) || firstDay,
      );
    });
    await notePointChanges(scope, changes);
  }
}

export async function noteGasQuality(scope: Scope, month: Month): Promise<void> {
  if ((await touchingBilled(scope, changesFrom(['gas'], month))).size === 0) return;
  for await (const { items } of pointPages(scope)) {
    const gas = items.map(({ data }) => data).filter((point) => commodityOf(point) === 'gas');
    await noteCustomerChanges(scope, changesFrom(gas.flatMap(holdersOf), month));
  }
}

export async function noteSellerChange(
  scope: Scope,
  { eic, fromDay }: { eic: string; fromDay?: string },
): Promise<void> {
  for await (const { items } of supplyPages(scope, eic)) {
    await notePointChanges(
      scope,
      items.flatMap(({ data }) => changesFrom([data.meteringPointEic], later(data.firstDay, fromDay))),
    );
  }
}

/** Writes even if the month is open already: a run that priced the older facts must fail its commit. */
const reopenAccount = ({ table }: Scope, id: string, fromMonth: Month) =>
  table.amend(accounts.key(id), (account = NEW_ACCOUNT) => ({
    data: { ...account, changedFrom: earlier(fromMonth, account.changedFrom) },
  }));
