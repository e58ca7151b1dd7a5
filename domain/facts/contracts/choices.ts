import type { Pack } from '../../terms/pack/pack.ts';
import { addDays } from '../../values/time/days.ts';
import type { Day } from '../../values/time/days.ts';
import { choiceOn } from './contract.ts';
import type { Contract } from './contract.ts';
import { checkRunning } from './ending.ts';
import { connectionOn } from './metering-point.ts';
import type { MeteringPoint } from './metering-point.ts';
import { changeFee, firstDayOfChange, zonesOf } from './package-change.ts';
import { nearestOffer, whyUnfit } from './packages.ts';

/** The packages that a customer may choose today, each with its fee, and the day from which a change would hold. */
export function choicesFor(
  contract: Contract,
  point: MeteringPoint,
  today: Day,
  pack: Pack,
  sandbox: boolean,
) {
  checkRunning(contract, today);
  const firstDay = firstDayOfChange(contract, undefined, today, pack);
  const { list, packageId: chosen } = nearestOffer(pack, choiceOn(contract, firstDay), firstDay);
  // Going back to the package of the day before only takes a change back.
  const { packageId: kept } = nearestOffer(pack, choiceOn(contract, addDays(firstDay, -1)), firstDay);
  const fee = changeFee(contract, firstDay, pack, sandbox)?.eur ?? '0.00';
  const connections = [
    connectionOn(point, firstDay),
    ...point.history.filter(({ validFrom = '' }) => validFrom > firstDay),
  ];
  const choices = Object.entries(list.packages)
    .filter(([id, prices]) => {
      const isBillable = sandbox || (prices.confidence ?? list.confidence) !== 'illustrative';
      return id === chosen || (isBillable && connections.every((one) => !whyUnfit(prices, one)));
    })
    .map(([id, prices]) => ({
      id,
      name: prices.name,
      hasZones: Boolean(zonesOf(prices)),
      isChosen: id === chosen,
      fee: id === kept ? '0.00' : fee,
    }));
  return { firstDay, pricesFrom: list.from, obstacle: obstacleTo(contract, firstDay), choices };
}

/** A change replaces those that would start with or after it, and the operator's own are not the customer's to undo. */
function obstacleTo({ lastDay, packageChanges = [] }: Contract, firstDay: string) {
  if (lastDay && lastDay < firstDay) return 'contract-ends' as const;
  return packageChanges.some((change) => change.forced && change.firstDay >= firstDay)
    ? ('operator-changes' as const)
    : undefined;
}
