import type { Pack } from '../../terms/pack/pack.ts';
import type { PriceList, PricePackage } from '../../terms/pack/prices.ts';
import { CannotPrice } from '../../values/errors.ts';
import type { Message } from '../../values/messages/message.ts';
import { named, say } from '../../values/messages/message.ts';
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

/** As the latest price list that has it calls it. */
export const packageName = ({ priceLists }: Pack, id: string) =>
  priceLists.findLast(({ packages }) => Object.hasOwn(packages, id))?.packages[id]!.name ?? id;

export const namedPackage = (pack: Pack, id: string) => named(id, packageName(pack, id));

/** The package that a contract is on by this day: a list that retires one moves its users to the successor. */
export function offerOn(pack: Pack, chosen: { package: string; firstDay: Day }, day: Day): Offer {
  const list = inForce(pack.priceLists, day);
  if (!list) throw new CannotPrice(say('priceList.noneForDay', { day }));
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
    throw new CannotPrice(
      say('package.notPriced', { package: namedPackage(pack, packageId), from: list.from }),
    );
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
export function whyUnfit(prices: PricePackage, connection: Connection): Message | undefined {
  const { name, forConnections, monthlyFee, capacity } = prices;
  const { fuseA, commodity, buildingId } = connection;
  if ((commodity === 'gas') !== Boolean(prices.gasBlocks))
    return say('package.wrongCommodity', { name, commodity });
  if (forConnections && (forConnections.voltage === 'medium') !== isMediumVoltage(connection)) {
    return say('package.wrongVoltage', { name, voltage: forConnections.voltage });
  }
  if (capacity?.agreed && !connection.capacityKw) return say('package.needsCapacity', { name });
  if (fuseA === undefined) {
    return (monthlyFee?.eurByFuseA ?? monthlyFee?.eurPerAmpere)
      ? say('package.needsFuse', { name })
      : undefined;
  }
  if (fuseA <= (forConnections?.aboveFuseA ?? 0)) {
    return say('package.fuseTooSmall', { name, above: forConnections!.aboveFuseA!, fuse: fuseA });
  }
  if (monthlyFee?.eurByFuseA && !buildingId && !listedFuse(monthlyFee.eurByFuseA, fuseA)) {
    return say('package.fuseTooLarge', {
      name,
      upTo: Object.keys(monthlyFee.eurByFuseA).at(-1)!,
      fuse: fuseA,
    });
  }
  return undefined;
}
