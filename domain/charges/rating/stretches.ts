import { shareOn } from '../../facts/contracts/building.ts';
import { choiceOn } from '../../facts/contracts/contract.ts';
import { offerOn, whyUnfit } from '../../facts/contracts/packages.ts';
import { smallLoadRule } from '../../facts/usage/unmetered.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { CannotPrice } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { factOn } from '../../values/time/history.ts';
import { covers } from '../../values/time/periods.ts';
import type { ContractFacts, HeldDays, Stretch } from './facts.ts';
import { heldDaysOf } from './facts.ts';

export function stretchesOf(facts: ContractFacts, pack: Pack): Stretch[] {
  return heldDaysOf(facts, pack).map(
    (held) => asMainMeter(held, facts, pack) ?? onOwnPackage(held, facts, pack),
  );
}

const oneRateOffer = (rule: { oneRatePackage: string }, { firstDay }: HeldDays, pack: Pack) =>
  offerOn(pack, { package: rule.oneRatePackage, firstDay }, firstDay);

/** A building's own contract pays only for the difference, at the one-rate price. The apartments pay for the fuse. */
function asMainMeter(
  held: HeldDays,
  { point, buildings = [], emptyDays = [] }: ContractFacts,
  pack: Pack,
): Stretch | undefined {
  const rule = held.terms.buildingDifference;
  if (!rule || !buildings.some(({ history }) => factOn(history, held.firstDay).mainMeterEic === point.eic))
    return undefined;
  // A representative who stands in has chosen no package.
  if (held.contract.package && emptyDays.some((days) => covers(days, held.firstDay))) return undefined;
  const offer = oneRateOffer(rule, held, pack);
  const { name, confidence, transmission } = offer.prices;
  return {
    ...held,
    ...offer,
    special: 'main-meter',
    prices: { name, confidence, transmission, clause: rule.clause },
  };
}

function onOwnPackage(held: HeldDays, facts: ContractFacts, pack: Pack): Stretch {
  const { contract, connection, firstDay, terms } = held;
  const offer = offerOn(pack, choiceOn(contract, firstDay), firstDay);
  const unfit = whyUnfit(offer.prices, connection);
  if (unfit) throw new CannotPrice(say('pricing.packageUnfit', { contract: contract.id, reason: unfit }));
  const stretch = Object.assign({ shareA: shareOf(held, facts) }, held, offer);
  if (firstDay <= (contract.temporaryUntil ?? '')) return inTemporaryUse(stretch);

  const smallLoad = smallLoadRule(connection, terms);
  if (!smallLoad) return stretch;
  const { transmission } = oneRateOffer(smallLoad, held, pack).prices;
  return { ...stretch, prices: { ...offer.prices, transmission, clause: smallLoad.clause } };
}

/** Before the contract proper there is only transmission, at a price of its own. */
function inTemporaryUse(stretch: Stretch): Stretch {
  const { temporaryConnection, from } = stretch.list;
  if (!temporaryConnection) throw new CannotPrice(say('pricing.noTemporaryPrice', { from }));
  const { centsPerKwh, ...about } = temporaryConnection;
  return {
    ...stretch,
    special: 'temporary',
    prices: { name: stretch.prices.name, ...about, transmission: { centsPerKwh } },
  };
}

function shareOf(
  { connection: { buildingId, fuseA = 0 }, terms, firstDay }: HeldDays,
  { point, buildings }: ContractFacts,
) {
  const building = terms.apartments && buildings?.find(({ id }) => id === buildingId);
  const isApartment = building && factOn(building.history, firstDay).mainMeterEic !== point.eic;
  return isApartment ? shareOn(building, { eic: point.eic, fuseA }, firstDay).toFixed(2) : undefined;
}
