import type { Pack } from '../../terms/pack/pack.ts';
import type { PricePackage } from '../../terms/pack/prices.ts';
import { termsOn } from '../../terms/rates.ts';
import { Conflict, conflictingField, invalidField } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, addMonths, addMonthsToDay, dayOfMonth, firstDayOf, later } from '../../values/time/days.ts';
import type { Contract, PackageChange } from './contract.ts';
import { choiceOn } from './contract.ts';
import type { Connection } from './metering-point.ts';
import { namedPackage, offerOn, whyUnfit } from './packages.ts';

/** A change starts on the first of the next month, or of the first month after any notice that it needs. */
export function firstDayOfChange(contract: Contract, wanted: Day | undefined, givenOn: Day, pack: Pack): Day {
  const noticeDays = contract.ownTerms?.changeNoticeDays ?? termsOn(pack, givenOn).changes?.noticeDays ?? 0;
  const afterNotice = firstDayOf(addMonths(addDays(givenOn, Math.max(0, noticeDays - 1)), 1));
  const earliest = later(afterNotice, contract.firstDay);
  if (wanted && (wanted < earliest || (wanted !== earliest && dayOfMonth(wanted) !== 1))) {
    throw invalidField('firstDay', say('packageChange.wrongFirstDay', { earliest }));
  }
  return wanted ?? earliest;
}

/** A change is free unless the customer's last one started under 12 months before it, or as the terms say. */
export function changeFee(contract: Contract, firstDay: Day, pack: Pack, sandbox: boolean) {
  const rule = termsOn(pack, firstDay).packageChange;
  const last = contract.packageChanges?.findLast((change) => !change.forced && change.firstDay < firstDay);
  if (!rule || !last || addMonthsToDay(last.firstDay, rule.freeAfterMonths) <= firstDay) return undefined;
  // A real customer is not charged a stand-in figure.
  if (!sandbox && rule.confidence === 'illustrative') return undefined;
  return { eur: rule.feeEur, clause: rule.clause, confidence: rule.confidence };
}

/** The latest wish replaces any change that would start with or after it. Asking to stay only takes those back. */
export function withChange(contract: Contract, change: PackageChange, pack: Pack): Contract {
  if (contract.lastDay && contract.lastDay < change.firstDay) {
    throw new Conflict(
      say('packageChange.afterContractEnds', { id: contract.id, lastDay: contract.lastDay }),
    );
  }
  const kept = {
    ...contract,
    packageChanges: contract.packageChanges?.filter(({ firstDay }) => firstDay < change.firstDay),
  };
  if (offerOn(pack, choiceOn(kept, change.firstDay), change.firstDay).packageId !== change.package) {
    return { ...kept, packageChanges: [...(kept.packageChanges ?? []), change] };
  }
  if (kept.packageChanges?.length !== contract.packageChanges?.length) return kept;
  throw conflictingField(
    'package',
    say('packageChange.alreadyOnPackage', { id: contract.id, package: namedPackage(pack, change.package) }),
  );
}

/** Where a new fuse or voltage does not fit the package: the move to one that does, with the same zones if any has them. */
export function forcedChange(
  contract: Contract,
  connection: Connection,
  from: Day,
  pack: Pack,
): PackageChange | undefined {
  const firstDay = later(later(from, contract.firstDay), pack.priceLists[0]!.from);
  if (contract.lastDay && contract.lastDay < firstDay) return undefined;
  const { list, prices } = offerOn(pack, choiceOn(contract, firstDay), firstDay);
  if (!whyUnfit(prices, connection)) return undefined;
  const fitting = Object.entries(list.packages).filter(([, other]) => !whyUnfit(other, connection));
  const [successor] = fitting.find(([, other]) => zonesOf(other) === zonesOf(prices)) ?? fitting[0] ?? [];
  return successor ? { package: successor, firstDay, forced: true } : undefined;
}

export const zonesOf = ({ transmission }: PricePackage) =>
  transmission && 'zones' in transmission && transmission.zones;
