import type { Pack } from '../../terms/pack/pack.ts';
import type { PriceList, PricePackage } from '../../terms/pack/prices.ts';
import { CannotPrice } from '../../values/errors.ts';
import { later } from '../../values/time/days.ts';
import type { Day } from '../../values/time/days.ts';
import { inForce } from '../../values/time/periods.ts';
import type { Connection } from './metering-point.ts';
import { isMediumVoltage } from './metering-point.ts';

export interface Offer {
  list: PriceList;
  packageId: string;
  prices: PricePackage;
}

/** The package that a contract is on by this day: a list that retires one moves its users to the successor. */
export function offerOn(pack: Pack, chosen: { package: string; firstDay: Day }, day: Day): Offer {
  const list = inForce(pack.priceLists, day);
  if (!list) throw new CannotPrice(`there is no price list for ${day}`);
  let packageId = chosen.package;
  // A package may be chosen ahead, for a day by which a list that came later has retired it.
  const chosenIn = pack.priceLists.findLast(
    ({ from, packages }) => from <= chosen.firstDay && Object.hasOwn(packages, packageId),
  );
  for (const { from, retires = {} } of pack.priceLists) {
    const moves =
      (chosenIn?.from ?? chosen.firstDay) < from && from <= day && Object.hasOwn(retires, packageId);
    if (moves) packageId = retires[packageId]!;
  }
  if (!Object.hasOwn(list.packages, packageId)) {
    throw new CannotPrice(`package ${packageId} is not in the price list of ${list.from}`);
  }
  return { list, packageId, prices: list.packages[packageId]! };
}

/** The same, where a day before every price list goes by the first. */
export const nearestOffer = (pack: Pack, chosen: { package: string; firstDay: Day }, day: Day) =>
  offerOn(pack, chosen, later(day, pack.priceLists[0]!.from));

/** The row of a fuse table that a fuse pays: its own size, or the next larger. */
export function listedFuse(eurByFuseA: Record<string, string>, fuseA: number): string | undefined {
  // Keys that are whole numbers come in rising order.
  return Object.keys(eurByFuseA).find((size) => Number(size) >= fuseA);
}

/** Why a connection cannot be on a package, if it cannot. */
export function whyUnfit(prices: PricePackage, connection: Connection): string | undefined {
  const { name, forConnections, monthlyFee, capacity } = prices;
  const { fuseA, commodity, buildingId } = connection;
  if ((commodity === 'gas') !== Boolean(prices.gasBlocks)) return `${name} is not for ${commodity}`;
  if (forConnections && (forConnections.voltage === 'medium') !== isMediumVoltage(connection)) {
    return `${name} is for ${forConnections.voltage} voltage`;
  }
  if (capacity?.agreed && !connection.capacityKw) return `${name} needs the point's capacityKw`;
  if (fuseA === undefined) {
    return (monthlyFee?.eurByFuseA ?? monthlyFee?.eurPerAmpere)
      ? `${name} needs the point's fuseA`
      : undefined;
  }
  if (fuseA <= (forConnections?.aboveFuseA ?? 0)) {
    return `${name} is for fuses above ${forConnections?.aboveFuseA} A, not ${fuseA} A`;
  }
  if (monthlyFee?.eurByFuseA && !buildingId && !listedFuse(monthlyFee.eurByFuseA, fuseA)) {
    return `${name} is for fuses up to ${Object.keys(monthlyFee.eurByFuseA).at(-1)} A, not ${fuseA} A`;
  }
  return undefined;
}
