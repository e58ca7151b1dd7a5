import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { choiceOn } from '../../../domain/facts/contracts/contract.ts';
import { checkRunning } from '../../../domain/facts/contracts/ending.ts';
import type { MeteringPoint } from '../../../domain/facts/contracts/metering-point.ts';
import { connectionOn } from '../../../domain/facts/contracts/metering-point.ts';
import { firstDayOfChange } from '../../../domain/facts/contracts/package-change.ts';
import { offerOn, whyUnfit } from '../../../domain/facts/contracts/packages.ts';
import { addDays, later } from '../../../domain/values/time/days.ts';
import type { Scope } from '../../platform/scope.ts';
import { isSandbox } from '../../tenancy/queries.ts';
import { feeFor } from '../network-contracts/life/change-fee.ts';

/** The packages that a customer may choose today, each with its fee, and the day from which a change would hold. */
export function choicesFor(scope: Scope, contract: Contract, point: MeteringPoint) {
  const { pack, today, tenant } = scope;
  checkRunning(contract, today);
  const firstDay = firstDayOfChange(contract, undefined, today, pack);
  const priced = later(firstDay, pack.priceLists[0]!.from);
  const { list, packageId: chosen } = offerOn(pack, choiceOn(contract, firstDay), priced);
  // Going back to the package of the day before only takes a change back.
  const { packageId: kept } = offerOn(pack, choiceOn(contract, addDays(firstDay, -1)), priced);
  const fee = feeFor(scope, contract, firstDay)?.eur ?? '0.00';
  const connections = [
    connectionOn(point, firstDay),
    ...point.history.filter(({ validFrom = '' }) => validFrom > firstDay),
  ];
  const choices = Object.entries(list.packages)
    .filter(([id, prices]) => {
      const isBillable = isSandbox(tenant) || (prices.confidence ?? list.confidence) !== 'illustrative';
      return id === chosen || (isBillable && connections.every((one) => !whyUnfit(prices, one)));
    })
    .map(([id, { name }]) => ({ id, name, isChosen: id === chosen, fee: id === kept ? '0.00' : fee }));
  return { firstDay, pricesFrom: list.from, obstacle: obstacleTo(contract, firstDay), choices };
}

/** A change replaces those that would start with or after it, and the operator's own are not the customer's to undo. */
function obstacleTo({ lastDay, packageChanges = [] }: Contract, firstDay: string) {
  if (lastDay && lastDay < firstDay) return 'contract-ends' as const;
  return packageChanges.some((change) => change.forced && change.firstDay >= firstDay)
    ? ('operator-changes' as const)
    : undefined;
}
