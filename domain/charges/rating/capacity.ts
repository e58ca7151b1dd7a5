import { capacityKwOf } from '../../facts/contracts/metering-point.ts';
import type { Channel, MonthUsage } from '../../facts/usage/month-usage.ts';
import { peakHour } from '../../facts/usage/month-usage.ts';
import { lineName } from '../../terms/charge-names.ts';
import { CannotPrice } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { decimal, kiloText, thousandthsOf } from '../../values/money.ts';
import type { Month } from '../../values/time/days.ts';
import { addMonths, later, monthOf, monthOfYear, monthsFrom } from '../../values/time/days.ts';
import { instantText } from '../../values/time/local-time.ts';
import type { QuarterRange } from '../../values/time/month-grid.ts';
import { gridOf, quartersOf, startOfQuarter } from '../../values/time/month-grid.ts';
import { intersection, periodOf } from '../../values/time/periods.ts';
import { measured } from './energy-charges.ts';
import type { MonthFacts, Stretch } from './facts.ts';
import { AGREED_CAPACITY } from './line-names.ts';
import type { Charge, Evidence } from './line.ts';
import { fromPriceList } from './sources.ts';

export function peakOf(usage: MonthUsage, channel: Channel, quarters: QuarterRange) {
  const { watts, quarter } = peakHour(usage[channel], quarters);
  return {
    watts,
    peak: { kw: kiloText(watts), at: instantText(startOfQuarter(gridOf(usage.month), quarter)) },
  };
}

const highest = <Item extends { watts: number }>(items: Item[]) =>
  items.reduce((one, other) => (other.watts > one.watts ? other : one));

/** A month pays whole for a highest hourly mean: its own, or where the terms have a capacity year, that year's so far. */
export function capacityCharges(
  stretches: Stretch[],
  usage: MonthUsage,
  facts: MonthFacts,
  data: Evidence,
): Charge[] {
  const billed = stretches.filter(({ prices }) => prices.capacity);
  if (billed.length === 0) return [];
  const groups = Map.groupBy(billed, ({ terms, contract }) => terms.capacityYear && contract.id);
  return [...groups.values()].flatMap((own) => {
    const last = own.at(-1)!;
    const { watts, peak } = highest(
      own.map((stretch) =>
        last.terms.capacityYear
          ? peakOfYear(stretch, usage, facts)
          : peakOf(usage, 'importWh', stretch.quarters),
      ),
    );
    const used: Charge = {
      code: 'capacity-fee',
      ...measured(watts, 'kW', decimal(last.prices.capacity!.eurPerUsedKw)),
      grounds: {
        ...fromPriceList(own, lineName('capacity-fee'), last.terms.capacityYear?.clause),
        peak,
        data,
      },
    };
    return [used, ...agreedCharge(own), ...penaltyCharge(own, usage, data)];
  });
}

const startOf = ({ contract }: Stretch) => contract.continuesFrom ?? contract.firstDay;

export function earlierMonthsOfCapacityYear(stretch: Stretch): Month[] {
  const rule = stretch.prices.capacity && stretch.terms.capacityYear;
  if (!rule) return [];
  const month = monthOf(stretch.firstDay);
  const yearStart = addMonths(month, -((monthOfYear(month) - rule.firstMonth + 12) % 12));
  return monthsFrom(later(yearStart, monthOf(startOf(stretch))), addMonths(month, -1));
}

/** The highest so far in the year and under the contract, at most the agreed capacity. */
function peakOfYear(stretch: Stretch, usage: MonthUsage, facts: MonthFacts) {
  const soFar = { firstDay: startOf(stretch), lastDay: stretch.lastDay };
  const months = [
    ...earlierMonthsOfCapacityYear(stretch).flatMap((month) => facts.usage.get(month) ?? []),
    usage,
  ];
  const { watts, peak } = highest(
    months.map((one) =>
      peakOf(one, 'importWh', quartersOf(gridOf(one.month), intersection(periodOf(one.month), soFar)!)),
    ),
  );
  const capacityW = capacityWattsOf(stretch);
  return watts > capacityW
    ? { watts: capacityW, peak: { ...peak, allowedKw: kiloText(capacityW) } }
    : { watts, peak };
}

function capacityWattsOf({ connection, contract }: Stretch): number {
  const kw = capacityKwOf(connection);
  if (!kw) throw new CannotPrice(say('pricing.needsCapacity', { contract: contract.id }));
  return thousandthsOf(kw);
}

function agreedCharge(stretches: Stretch[]): Charge[] {
  const last = stretches.at(-1)!;
  const { agreed } = last.prices.capacity!;
  const watts = agreed ? capacityWattsOf(last) - thousandthsOf(agreed.aboveKw) : 0;
  if (!agreed || watts <= 0) return [];
  const grounds = fromPriceList(stretches, AGREED_CAPACITY);
  return [{ code: 'capacity-fee', ...measured(watts, 'kW', decimal(agreed.eurPerKw)), grounds }];
}

/** A month whose own peak is far enough over the capacity pays for each kW over it, once and without VAT. */
function penaltyCharge(stretches: Stretch[], usage: MonthUsage, data: Evidence): Charge[] {
  const charges = stretches.flatMap((stretch): Charge[] => {
    const rule = stretch.terms.capacityYear;
    if (!rule) return [];
    const capacityW = capacityWattsOf(stretch);
    const { watts, peak } = peakOf(usage, 'importWh', stretch.quarters);
    const step = rule.penalties.findLast(({ fromTimes, aboveTimes }) =>
      fromTimes
        ? decimal(fromTimes).times(capacityW).lessThanOrEqualTo(watts)
        : decimal(aboveTimes!).times(capacityW).lessThan(watts),
    );
    if (!step || watts <= capacityW) return [];
    const price = decimal(stretch.prices.capacity!.eurPerUsedKw).times(step.priceTimes);
    const grounds = {
      ...fromPriceList([stretch], lineName('capacity-penalty'), rule.clause),
      peak: { ...peak, allowedKw: kiloText(capacityW), priceTimes: step.priceTimes },
      data,
    };
    return [{ code: 'capacity-penalty', ...measured(watts - capacityW, 'kW', price), grounds }];
  });
  return charges.toSorted((one, other) => decimal(other.amount).comparedTo(one.amount)).slice(0, 1);
}
