import type { Contract } from '../../facts/contracts/contract.ts';
import type { Connection } from '../../facts/contracts/metering-point.ts';
import { capacityKwOf, commodityOf } from '../../facts/contracts/metering-point.ts';
import { contractOn, freeFrom, heldSince } from '../../facts/contracts/tenure.ts';
import { gasDays, meteredDays } from '../../facts/gas/volume.ts';
import type { UnlawfulUseFields } from '../../facts/unlawful-use.ts';
import type { UsageFacts } from '../../facts/usage/complete.ts';
import { completeUsage, meteredUsage } from '../../facts/usage/complete.ts';
import { totalOf } from '../../facts/usage/month-usage.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { invalidField } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { decimal, thousandthsOf } from '../../values/money.ts';
import { shareOut, totalOfNumbers } from '../../values/shares.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, addMonthsToDay, later } from '../../values/time/days.ts';
import { gridOf, quartersOf } from '../../values/time/month-grid.ts';
import type { Period } from '../../values/time/periods.ts';
import { covers, daysIn, daysOf, intersection, periodOf } from '../../values/time/periods.ts';
import { heldPeriods } from '../rating/facts.ts';

/** One month of the point, with every customer's contracts. */
export type MonthAtPoint = UsageFacts & { contracts: readonly Contract[] };

/** In Wh or litres. */
export interface MonthQuantity extends Period {
  assessed: number;
  deducted: number;
}

export function unlawfulDays(
  fields: UnlawfulUseFields,
  { commodity, contracts }: Pick<Connection, 'commodity'> & Pick<MonthAtPoint, 'contracts'>,
  today: Day,
  pack: Pack,
): Period {
  const { lastDay } = fields;
  if (lastDay > today) throw invalidField('lastDay', say('input.afterToday', { today }));
  const { reachMonths } = pack.unlawfulUse?.[commodity] ?? termsOn(pack, today).corrections;
  const furthest = addDays(addMonthsToDay(lastDay, -reachMonths), 1);
  const others = contracts.filter(({ customerId }) => customerId !== fields.customerId);
  const rival = contractOn(others, lastDay);
  if (rival) throw invalidField('lastDay', say('unlawfulUse.endsInOthersTime', { firstDay: rival.firstDay }));
  const free = freeFrom(others, lastDay);
  const { firstDay = later(later(furthest, heldSince(contracts, lastDay)), free) } = fields;
  if (firstDay < furthest)
    throw invalidField('firstDay', say('unlawfulUse.pastReach', { furthest, reachMonths }));
  if (free && firstDay < free)
    throw invalidField('firstDay', say('unlawfulUse.startsInOthersTime', { free }));
  if (firstDay > lastDay) throw invalidField('lastDay', say('input.beforeFirstDay'));
  return { firstDay, lastDay };
}

/** In kW, or m³ an hour. */
export function loadOf({ load }: { load?: string }, connection: Connection): string {
  const carried =
    connection.commodity === 'gas'
      ? connection.capacityM3PerHour
      : (capacityKwOf({ ...connection, capacityKw: undefined }) ?? capacityKwOf(connection))?.toFixed();
  const known = load ?? carried;
  if (!known) throw invalidField('load', say('unlawfulUse.needsLoad'));
  return known;
}

/** The use on the days under any contract, measured or estimated, and what the meter counted on the others. */
export function countedIn(facts: MonthAtPoint, days: Period, pack: Pack) {
  const held = heldPeriods(facts);
  const billedDays = held.flatMap((period) => intersection(days, period) ?? []);
  const isFree = (day: Day) => !held.some((period) => covers(period, day));
  if (commodityOf(facts.point) === 'gas') {
    const billed = billedDays.flatMap((period) => gasDays(facts, period, pack));
    const free = meteredDays(facts, days, pack).filter(({ day }) => isFree(day));
    return [billed, free].map((part) => totalOfNumbers(part.map(({ litres }) => litres))) as [number, number];
  }
  const totalIn = (importWh: Int32Array, periods: Period[]) =>
    totalOfNumbers(periods.map((period) => totalOf(importWh, quartersOf(gridOf(facts.month), period))));
  const free = daysOf(days)
    .filter(isFree)
    .map((day) => ({ firstDay: day, lastDay: day }));
  return [
    totalIn(completeUsage(facts, held, pack).importWh, billedDays),
    totalIn(meteredUsage(facts, facts.month, held, pack).importWh, free),
  ] as const;
}

/** The use by the method, and what of it is paid for already, month by month. */
export function quantitiesOf(
  fields: UnlawfulUseFields,
  period: Period,
  { months, connection }: { months: readonly MonthAtPoint[]; connection: Connection },
  pack: Pack,
): MonthQuantity[] {
  const parts = months.map(({ month }) => intersection(periodOf(month), period)!);
  const given =
    fields.method === 'quantity' ? shareOut(thousandthsOf(fields.quantity), parts.map(daysIn)) : [];
  return months.map((facts, index) => {
    const days = parts[index]!;
    const [deducted, withoutContract] = countedIn(facts, days, pack);
    const assessedAs = (assessed: number) => ({ ...days, assessed, deducted });
    if (fields.method === 'quantity') return assessedAs(given[index]!);
    if (fields.method === 'metered') return assessedAs(deducted + withoutContract);
    if (fields.method === 'load')
      return assessedAs(
        thousandthsOf(decimal(loadOf(fields, connection)).times(fields.hoursPerDay).times(daysIn(days))),
      );
    const rates = pack.unlawfulUse?.[connection.commodity]?.monthlyKwhPerMm2;
    if (!rates)
      throw invalidField(
        'method',
        say('unlawfulUse.noConductorFigures', { commodity: connection.commodity }),
      );
    const monthly = decimal(fields.phases === 1 ? rates.onePhase : rates.threePhases).times(fields.squareMm);
    return assessedAs(thousandthsOf(monthly.times(daysIn(days)).dividedBy(daysIn(periodOf(facts.month)))));
  });
}

/** With the excess on the months that fall short, so that none is credited. */
export function withNoCredit(months: readonly MonthQuantity[]): MonthQuantity[] {
  const lacks = months.map(({ assessed, deducted }) => assessed - deducted);
  const shares = shareOut(
    totalOfNumbers(lacks),
    lacks.map((lack) => Math.max(0, lack)),
  );
  return months.map((month, index) => ({ ...month, assessed: month.deducted + shares[index]! }));
}
