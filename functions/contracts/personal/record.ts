import { customerDaysAt } from '../../../domain/accounts/self-service/days.ts';
import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { connectionOn } from '../../../domain/facts/contracts/metering-point.ts';
import { suppliesAt } from '../../../domain/facts/contracts/supply.ts';
import type { Obstacle } from '../../../domain/formats/personal-data/obstacles.ts';
import { isUnended, obstacles, stillRepresents } from '../../../domain/formats/personal-data/obstacles.ts';
import type { PersonalRecord } from '../../../domain/formats/personal-data/record.ts';
import { idsOf } from '../../../domain/values/lists.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { earlier, later } from '../../../domain/values/time/days.ts';
import { factOn } from '../../../domain/values/time/history.ts';
import type { OpenPeriod } from '../../../domain/values/time/periods.ts';
import { covers, overlaps } from '../../../domain/values/time/periods.ts';
import { dataIn, itemsWhere } from '../../platform/erasing.ts';
import { auditLogOf } from '../../platform/http/audit.ts';
import type { Storage } from '../../platform/scope.ts';
import type { PointRecord } from '../items.ts';
import { contracts } from '../items.ts';
import { allSellers, buildingsRepresentedBy, contractsOf, pointsOf } from '../reads.ts';

/** A point with one stretch of a customer's days there. The point holds other customers' days too. */
export type Tenure = OpenPeriod & { point: PointRecord };

export async function tenuresOf(storage: Storage, customerId: string): Promise<Tenure[]> {
  const points = await pointsOf(storage, customerId);
  return points.flatMap((point) => customerDaysAt(point, customerId).map((days) => ({ ...days, point })));
}

export async function registerObstacles(
  storage: Storage,
  customerId: string,
  today: Day,
): Promise<Obstacle[]> {
  const [held, represented] = await Promise.all([
    contractsOf(storage, customerId),
    buildingsRepresentedBy(storage, customerId),
  ]);
  return [
    ...obstacles('contract', idsOf(held.filter((one) => isUnended(one, today)))),
    ...obstacles('building', idsOf(represented.filter((one) => stillRepresents(customerId, one, today)))),
  ];
}

/** With those that ended before they began, which the customer's own list lacks. */
export const everyContractOf = (storage: Storage, customerId: string) =>
  itemsWhere(storage, contracts, (contract) => contract.customerId === customerId);

/** An heir's contract was signed by someone else. */
const contractView = ({ ending, signedOn, ...contract }: Contract) => ({
  ...contract,
  signedOn: contract.continuesFrom ? undefined : signedOn,
  ending: ending && { ...ending, staffNote: ending.note },
});

export async function registerRecord(
  storage: Storage,
  customerId: string,
): Promise<Pick<PersonalRecord, 'changes' | 'contracts' | 'buildings'>> {
  const own = dataIn(await everyContractOf(storage, customerId));
  const ids = new Set<string | undefined>(own.map(({ id }) => id));
  const logged = await itemsWhere(storage, auditLogOf('contracts'), ({ by, route, params, about }) => {
    if (by === `customer:${customerId}` || about?.customerId === customerId) return true;
    return route.startsWith('/customers/')
      ? params.id === customerId
      : route.startsWith('/contracts/') && ids.has(params.id);
  });
  return {
    changes: dataIn(logged)
      .toReversed()
      .map(({ at, role, method, route }) => ({ at, role, request: `${method} ${route}` })),
    contracts: own.map(contractView),
    buildings: await buildingsRepresentedBy(storage, customerId),
  };
}

/** The point and its sellers as they were on the customer's days, and on no others. */
export async function placeDuring(storage: Storage, { point, ...days }: Tenure) {
  const { firstDay, lastDay } = days;
  const sellers = new Map((await allSellers(storage)).map(({ eic, history }) => [eic, history]));
  const changedOn = point.history.flatMap(({ validFrom = firstDay }) =>
    validFrom > firstDay && covers(days, validFrom) ? validFrom : [],
  );
  return {
    meteringPointEic: point.eic,
    ...days,
    connections: [firstDay, ...changedOn].map((from) => ({ ...connectionOn(point, from), firstDay: from })),
    sellers: suppliesAt(point)
      .filter((supply) => overlaps(supply, days))
      .map((supply) => ({
        name: factOn(sellers.get(supply.sellerEic)!, later(firstDay, supply.firstDay)).name,
        firstDay: later(firstDay, supply.firstDay),
        lastDay: lastDay ? earlier(lastDay, supply.lastDay) : supply.lastDay,
      })),
  };
}
