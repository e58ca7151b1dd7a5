import type { Connection } from '../../domain/facts/contracts/metering-point.ts';
import { whyUnfit } from '../../domain/facts/contracts/packages.ts';
import type { Pack } from '../../domain/terms/pack/pack.ts';
import type { PricePackage } from '../../domain/terms/pack/prices.ts';
import { packageName } from '../../domain/terms/pack/references.ts';
import { say } from '../../domain/values/messages/message.ts';
import { inForce } from '../../domain/values/time/periods.ts';
import type { Finding } from '../source/places.ts';

const ANY = { metering: 'interval', address: { street: '', city: '', postcode: '' } } as const;

/** The connections at the edges of what a package takes. */
function edgesOf(prices: PricePackage): Connection[] {
  const fuses = [
    (prices.forConnections?.aboveFuseA ?? 0) + 1,
    Number(Object.keys(prices.monthlyFee?.eurByFuseA ?? {}).at(-1) ?? 10_000),
  ];
  const capacityKw = prices.capacity?.agreed && '1';
  const connections: Connection[] = [
    { ...ANY, commodity: 'gas' },
    { ...ANY, commodity: 'electricity', voltageKv: '10', capacityKw },
    ...fuses.map((fuseA) => ({ ...ANY, commodity: 'electricity' as const, fuseA, capacityKw })),
  ];
  return connections.filter((connection) => !whyUnfit(prices, connection));
}

/** Packages, or their successors, that turn away a connection that the version in force takes. There may be none such. */
export function* narrowed(before: Pack, after: Pack): Generator<Finding> {
  for (const [index, list] of after.priceLists.entries()) {
    for (const [id, old] of Object.entries(inForce(before.priceLists, list.from)?.packages ?? {})) {
      const successor = list.packages[id] ? id : (list.retires?.[id] ?? id);
      const prices = list.packages[successor];
      const unfit =
        prices &&
        edgesOf(old)
          .map((connection) => whyUnfit(prices, connection))
          .find(Boolean);
      if (!unfit) continue;
      const detail = say('packVersion.narrowsPackage', { unfit, package: packageName(before, id) });
      yield { path: ['priceLists', index, 'packages', successor], detail };
    }
  }
}
