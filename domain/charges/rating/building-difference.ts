import type { Building } from '../../facts/contracts/building.ts';
import { apartmentsOn } from '../../facts/contracts/building.ts';
import type { Contract } from '../../facts/contracts/contract.ts';
import { contractOn, isHeldOn } from '../../facts/contracts/tenure.ts';
import type { MonthUsage } from '../../facts/usage/month-usage.ts';
import { ESTIMATED } from '../../facts/usage/month-usage.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { memoized } from '../../values/cache.ts';
import { shareOut, totalOfNumbers } from '../../values/shares.ts';
import type { Day, Month } from '../../values/time/days.ts';
import { addDays, dayOfMonth } from '../../values/time/days.ts';
import { factOn } from '../../values/time/history.ts';
import { gridOf } from '../../values/time/month-grid.ts';
import type { Period } from '../../values/time/periods.ts';
import { daysOf, overlaps, periodOf } from '../../values/time/periods.ts';
import type { StretchEnergy } from './energy.ts';
import { billableWh, nettingOn } from './energy.ts';

/** What one contract pays of the difference between a main meter and the apartments' meters. */
export interface DifferenceShare extends Period {
  contractId: string;
  wh: number;
  wholeWh: number;
  estimated: boolean;
}

export interface MeteredPoint {
  contracts: readonly Contract[];
  measured: MonthUsage;
  /** With estimates, which count for an apartment only on the days under contract. */
  complete: MonthUsage;
}

interface DayUse {
  day: Day;
  contractId?: string;
  wh: number;
  estimated: boolean;
}

/** By how much the main meter exceeds the apartments, to 1 kWh, over the days that have the same payer. */
export interface BuildingDifference {
  payerContractId?: string;
  wholeWh: number;
  mains: DayUse[];
  apartments: DayUse[];
}

/** The representative stands in as a contract at the main meter, on the days that have none. */
export function representedDays(
  building: Building,
  main: { eic: string; contracts: readonly Contract[] },
  month: Month,
): Contract[] {
  const standIns: Contract[] = [];
  for (const day of daysOf(periodOf(month))) {
    const { mainMeterEic, representativeId: customerId } = factOn(building.history, day);
    if (mainMeterEic !== main.eic || !customerId || isHeldOn(main.contracts, day)) continue;
    const last = standIns.at(-1);
    if (last?.customerId === customerId && last.lastDay === addDays(day, -1)) last.lastDay = day;
    else
      standIns.push({
        id: `${building.id}:${day}`,
        customerId,
        meteringPointEic: main.eic,
        package: '',
        firstDay: day,
        lastDay: day,
      });
  }
  return standIns;
}

type Holders = ReadonlyMap<string, { contracts: readonly Contract[] }>;

function isEmptyOn(building: Building, points: Holders, day: Day, pack: Pack): boolean {
  const isLet = ({ eic }: { eic: string }) => isHeldOn(points.get(eic)?.contracts, day);
  return (
    Boolean(termsOn(pack, day).buildingDifference?.endsWhenEmpty) && !apartmentsOn(building, day).some(isLet)
  );
}

/** While no apartment has a contract there is nothing to share, and a contract at the main meter pays by its own package. */
export function emptyDaysOf(building: Building, month: Month, points: Holders, pack: Pack): Day[] {
  return daysOf(periodOf(month)).filter((day) => isEmptyOn(building, points, day, pack));
}

/** A main meter that is not among the points has no data, and so no difference yet. */
export function buildingDifferences(
  building: Building,
  month: Month,
  points: ReadonlyMap<string, MeteredPoint>,
  pack: Pack,
): BuildingDifference[] {
  const payersAt = memoized((eic: string) => {
    const { contracts } = points.get(eic)!;
    return [...contracts, ...representedDays(building, { eic, contracts }, month)];
  });
  const days = daysOf(periodOf(month)).flatMap((day) => {
    const eic = factOn(building.history, day).mainMeterEic;
    const main = eic && termsOn(pack, day).buildingDifference && points.get(eic);
    if (!main || (isHeldOn(main.contracts, day) && isEmptyOn(building, points, day, pack))) return [];
    const apartments = apartmentsOn(building, day)
      .flatMap((one) => points.get(one.eic) ?? [])
      .map((point) => useOn(point, day, pack));
    return [
      { main: useOn({ ...main, measured: main.complete, contracts: payersAt(eic) }, day, pack), apartments },
    ];
  });
  return [...Map.groupBy(days, ({ main }) => main.contractId)].map(([payerContractId, own]) => {
    const [mains, apartments] = [own.map(({ main }) => main), own.flatMap((one) => one.apartments)];
    return {
      payerContractId,
      mains,
      apartments,
      wholeWh: Math.round((totalWh(mains) - totalWh(apartments)) / 1000) * 1000,
    };
  });
}

/**
 * The difference goes to the building's own contract, else to the representative, else to the apartments in
 * proportion to their use. One below zero is a fault in the metering, and goes to no one.
 */
export function sharesOf({
  payerContractId,
  wholeWh,
  mains,
  apartments,
}: BuildingDifference): DifferenceShare[] {
  if (wholeWh <= 0) return [];
  const payers = payerContractId ? mains : apartments.filter(({ contractId }) => contractId);
  const users = [...Map.groupBy(payers, ({ contractId }) => contractId!)];
  const shares = shareOut(
    wholeWh,
    users.map(([, use]) => totalWh(use)),
  );
  const estimated = [...mains, ...apartments].some((use) => use.estimated);
  return users.map(([contractId, use], index) => ({
    contractId,
    firstDay: use[0]!.day,
    lastDay: use.at(-1)!.day,
    wh: shares[index]!,
    wholeWh,
    estimated,
  }));
}

const totalWh = (uses: readonly { wh: number }[]) => totalOfNumbers(uses.map(({ wh }) => wh));

function useOn({ contracts, measured, complete }: MeteredPoint, day: Day, pack: Pack): DayUse {
  const contractId = contractOn(contracts, day)?.id;
  const usage = contractId ? complete : measured;
  const { from, to } = gridOf(usage.month).days[dayOfMonth(day) - 1]!;
  const exportWh = nettingOn(pack, day) && usage.exportWh;
  const use = { day, contractId, wh: 0, estimated: false };
  for (let quarter = from; quarter < to; quarter++) {
    use.wh += billableWh(usage.importWh, exportWh, quarter);
    use.estimated ||= (usage.quality[quarter]! & ESTIMATED) > 0;
  }
  return use;
}

/** Adds the shares to the contracts' zones, as their own use fell. A main meter pays for nothing else. */
export function addDifferences(energy: StretchEnergy[], shares: readonly DifferenceShare[]): void {
  for (const share of shares) {
    const own = energy.filter(
      ({ stretch }) => stretch.contract.id === share.contractId && overlaps(stretch, share),
    );
    const zones = own.flatMap((one) => one.zones);
    const parts = shareOut(
      share.wh,
      zones.map(({ energyWh }) => energyWh),
    );
    for (const [index, zone] of zones.entries())
      zone.difference = { ...share, wh: (zone.difference?.wh ?? 0) + parts[index]! };
  }
  for (const { stretch, zones } of energy) {
    for (const zone of zones) {
      if (stretch.special === 'main-meter')
        Object.assign(zone, { energyWh: 0, estimatedWh: undefined, dailyWh: zone.dailyWh.map(() => 0) });
      if (!zone.difference) continue;
      zone.energyWh += zone.difference.wh;
      if (zone.difference.estimated) zone.estimatedWh = (zone.estimatedWh ?? 0) + zone.difference.wh;
    }
  }
}
