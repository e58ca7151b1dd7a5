import type { Building } from '../../facts/contracts/building.ts';
import { changesOf } from '../../facts/contracts/building.ts';
import type { Contract } from '../../facts/contracts/contract.ts';
import type { Connection } from '../../facts/contracts/metering-point.ts';
import { connectionOn } from '../../facts/contracts/metering-point.ts';
import type { Offer } from '../../facts/contracts/packages.ts';
import type { Customer } from '../../facts/contracts/parties.ts';
import type { JointDays, Supply } from '../../facts/contracts/supply.ts';
import { sellerPayingOn } from '../../facts/contracts/supply.ts';
import type { GasQuality } from '../../facts/gas/conversion.ts';
import type { Reduction } from '../../facts/outages/reduction.ts';
import type { UsageFacts } from '../../facts/usage/complete.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import type { Terms } from '../../terms/pack/terms.ts';
import { termsOn } from '../../terms/rates.ts';
import { memoized, perObject } from '../../values/cache.ts';
import { flattened } from '../../values/lists.ts';
import type { Day, Month } from '../../values/time/days.ts';
import { addDays, addMonthsToDay } from '../../values/time/days.ts';
import type { QuarterRange } from '../../values/time/month-grid.ts';
import { gridOf, quartersOf } from '../../values/time/month-grid.ts';
import type { OpenPeriod, Period } from '../../values/time/periods.ts';
import { intersection, periodOf } from '../../values/time/periods.ts';
import type { DifferenceShare } from './building-difference.ts';
import type { GeneralServicePrice } from './general-service-price.ts';
import type { VoltageBreach } from './voltage.ts';

/** All that decides what one customer pays for one point in one month. */
export interface MonthFacts extends UsageFacts {
  /** This customer's contracts at the point. */
  contracts: readonly Contract[];
  imports: string[];
  reductions: readonly Reduction[];
  voltageBreaches?: readonly VoltageBreach[];
  /** Those that the point has been an apartment in, or the main meter of. */
  buildings?: readonly Building[];
  differences?: readonly DifferenceShare[];
  /** The month's, and that of the year's earlier months. */
  gasQuality?: ReadonlyMap<Month, GasQuality>;
  /** Without it, no energy is sold. */
  sale?: { buyer: Customer['kind']; supplies: readonly Supply[]; price?: GeneralServicePrice };
  /** The days on which a seller pays the point's invoices. */
  jointDays?: readonly JointDays[];
  /** The days on which the operator itself sells the gas. */
  ownSaleDays?: readonly OpenPeriod[];
  /** For a main meter: the days of the month on which no apartment has a contract. */
  emptyDays?: readonly OpenPeriod[];
  /** The tenant's first month. Earlier ones were billed elsewhere. */
  billedFrom?: Month;
  /** Standard litres of gas, used earlier in the month's year, that these facts do not show. */
  litresBefore?: number;
}

export type ContractFacts = Pick<
  MonthFacts,
  'month' | 'point' | 'contracts' | 'buildings' | 'sale' | 'jointDays' | 'ownSaleDays' | 'emptyDays'
>;

/** Days in a row on which no contract, connection, seller, price or rule changes. */
export interface HeldDays extends Period {
  quarters: QuarterRange;
  contract: Contract;
  connection: Connection;
  terms: Terms;
  /** Where a seller pays for these days. */
  sellerEic?: string;
}

/** The same, with what they cost. */
export interface Stretch extends HeldDays, Offer {
  /** An apartment's share of its building's fuse. */
  shareA?: string;
  special?: 'main-meter' | 'temporary';
}

/** The days of the month that each contract holds. */
export function heldPeriods({ month, contracts }: Pick<MonthFacts, 'month' | 'contracts'>): Period[] {
  return contracts
    .map((contract) => intersection(periodOf(month), contract))
    .filter((held) => held !== undefined);
}

export function heldDaysOf(facts: ContractFacts, pack: Pack): HeldDays[] {
  const common = daysOfChange(facts, pack);
  const inOrder = facts.contracts.toSorted((one, other) => one.firstDay.localeCompare(other.firstDay));
  return flattened(inOrder, (contract) => {
    const held = intersection(periodOf(facts.month), contract);
    if (!held) return [];
    const changes = common
      .concat(changesUnder(contract))
      .filter((day): day is Day => !!day && held.firstDay < day && day <= held.lastDay);
    const starts = [held.firstDay, ...new Set(changes.toSorted())];
    return starts.map((firstDay, index) => {
      const next = starts[index + 1];
      const period = { firstDay, lastDay: next ? addDays(next, -1) : held.lastDay };
      const quarters = quartersOf(gridOf(facts.month), period);
      const connection = connectionOn(facts.point, firstDay);
      return {
        firstDay,
        lastDay: period.lastDay,
        quarters,
        contract,
        connection,
        terms: termsOn(pack, firstDay),
        sellerEic: sellerPayingOn(facts.jointDays, firstDay),
      };
    });
  });
}

/** The day from which a connection that stays on the old voltage pays for that. */
export function oldVoltageFeeFrom(
  { oldVoltageNoticeOn }: Connection,
  { oldVoltage }: Terms,
): Day | undefined {
  return (
    oldVoltageNoticeOn &&
    oldVoltage &&
    addDays(addMonthsToDay(oldVoltageNoticeOn, 12 * oldVoltage.graceYears), 1)
  );
}

const dayAfter = (day: Day | undefined) => day && addDays(day, 1);

const changesInPack = perObject((pack: Pack) => {
  const rates = Object.values(pack.stateFees).flatMap((fee) => fee.rates);
  const days = [
    ...[...pack.priceLists, ...pack.terms, ...rates].map(({ from }) => from),
    ...rates.map(({ knownThrough }) => dayAfter(knownThrough)),
    pack.netting?.from,
    pack.storage?.from,
  ];
  return memoized((month: Month) => days.filter((day) => day?.startsWith(month)));
});

function daysOfChange(facts: ContractFacts, pack: Pack) {
  const { month, point, buildings = [], sale, jointDays = [], ownSaleDays = [], emptyDays = [] } = facts;
  const terms = termsOn(pack, periodOf(month).lastDay);
  return [
    ...changesInPack(pack)(month),
    ...flattened(point.history, (connection) => [connection.validFrom, oldVoltageFeeFrom(connection, terms)]),
    ...flattened(buildings, changesOf),
    ...flattened(
      [...(sale?.supplies ?? []), ...jointDays, ...ownSaleDays, ...emptyDays],
      ({ firstDay, lastDay }) => [firstDay, dayAfter(lastDay)],
    ),
  ];
}

function changesUnder({ packageChanges = [], temporaryUntil, nanoGeneration }: Contract) {
  return [
    ...packageChanges.map(({ firstDay }) => firstDay),
    dayAfter(temporaryUntil),
    nanoGeneration?.meterChangePaidOn,
  ];
}
