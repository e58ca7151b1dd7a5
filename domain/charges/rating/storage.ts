import type { MonthUsage } from '../../facts/usage/month-usage.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { shareOut, totalOfNumbers } from '../../values/shares.ts';
import type { StretchEnergy } from './energy.ts';

/**
 * Marks the energy that was taken from the grid and given back in the same month: the lesser of the two, shared among
 * the zones as the import was.
 */
export function markStored(energy: StretchEnergy[], usage: MonthUsage, { storage }: Pack): void {
  const eligible = energy.filter(
    ({ stretch }) => storage && storage.from <= stretch.firstDay && stretch.contract.storageCondition,
  );
  if (eligible.length === 0) return;
  for (const own of Map.groupBy(eligible, ({ stretch }) => stretch.contract.id).values()) {
    const zones = own.flatMap((one) => one.zones);
    const takenWh = zones.map(({ energyWh }) => energyWh);
    const givenWh = totalOfNumbers(own.map((one) => givenBackWh(one, usage)));
    const shares = shareOut(Math.min(totalOfNumbers(takenWh), givenWh), takenWh);
    for (const [index, zone] of zones.entries()) zone.storedWh = shares[index];
  }
}

/** What netting has already taken off the import is not given back a second time. */
function givenBackWh(
  { stretch: { quarters }, nettedUnder }: StretchEnergy,
  { importWh, exportWh }: MonthUsage,
): number {
  let total = 0;
  for (let quarter = quarters.from; quarter < quarters.to; quarter++) {
    total += Math.max(0, (exportWh?.[quarter] ?? 0) - (nettedUnder ? importWh[quarter]! : 0));
  }
  return total;
}
