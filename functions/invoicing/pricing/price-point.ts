import { representedDays, sharesOf } from '../../../domain/charges/rating/building-difference.ts';
import type { MonthFacts } from '../../../domain/charges/rating/facts.ts';
import { heldPeriods } from '../../../domain/charges/rating/facts.ts';
import { monthsNeeded } from '../../../domain/charges/rating/history.ts';
import type { PricedMonth } from '../../../domain/charges/rating/price-month.ts';
import { priceMonth } from '../../../domain/charges/rating/price-month.ts';
import type { Building } from '../../../domain/facts/contracts/building.ts';
import { commodityOf } from '../../../domain/facts/contracts/metering-point.ts';
import type { Customer } from '../../../domain/facts/contracts/parties.ts';
import { jointDaysOf, ownSaleDaysOf, suppliesAt } from '../../../domain/facts/contracts/supply.ts';
import { termsOn } from '../../../domain/terms/rates.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { firstDayOf, lastDayOf } from '../../../domain/values/time/days.ts';
import { intersection } from '../../../domain/values/time/periods.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import type { FactSource } from './fact-source.ts';
import type { PointData } from './point-data.ts';

export interface Holding {
  customer: Customer;
  data: PointData;
  /** Those that the point has been an apartment in, or the main meter of. */
  buildings: Building[];
  billedFrom: Month;
  /** The month of the invoice, where one is being made. */
  billedThrough?: Month;
}

/** Prices one customer's months at one point. Months in which they have nothing there are left out. */
export async function pricePoint(
  source: FactSource,
  holding: Holding,
  months: Month[],
): Promise<PricedMonth[]> {
  const priced = [];
  for (const month of months) {
    const facts = await monthFacts(source, holding, month);
    if (facts) priced.push(priceMonth(facts, source.scope.pack));
  }
  return priced;
}

/** All that decides what the month costs, or undefined if the customer has nothing at the point then. */
async function monthFacts(
  source: FactSource,
  holding: Holding,
  month: Month,
): Promise<MonthFacts | undefined> {
  const { pack } = source.scope;
  const { customer, data, buildings, billedFrom, billedThrough } = holding;
  const { point } = data;
  const terms = termsOn(pack, lastDayOf(month));
  const shared = terms.buildingDifference ? buildings : [];
  const isOwn = ({ customerId }: { customerId: string }) => customerId === customer.id;
  const contracts = [
    ...point.contracts,
    ...shared.flatMap((building) => representedDays(building, point, month)),
  ].filter(isOwn);
  const reductions = data.outages.reductions.filter((owed) => isOwn(owed) && owed.month === month);
  const isHeld = heldPeriods({ month, contracts }).length > 0;
  if (!isHeld && reductions.length === 0) return undefined;

  const facts = {
    ...data.factsOf(month),
    contracts,
    reductions,
    voltageBreaches: data.outages.voltage,
    buildings,
    billedFrom,
    billedSoFar: billedThrough
      ? contracts.flatMap(
          (held) =>
            intersection({ firstDay: firstDayOf(billedFrom), lastDay: lastDayOf(billedThrough) }, held) ?? [],
        )
      : undefined,
    ...(await sellersDaysAt(source, point)),
    emptyDays: shared.length > 0 ? await source.emptyDays(shared, point.eic, month) : undefined,
    gasQuality: commodityOf(point) === 'gas' ? await source.gasQuality() : undefined,
    sale: terms.generalService && {
      buyer: customer.kind,
      supplies: suppliesAt(point),
      price: await source.generalServicePrice(month),
    },
  };
  await data.load(() => monthsNeeded(facts, pack));
  const differences = isHeld
    ? await Promise.all(shared.map((building) => source.differences(building, month)))
    : [];
  return {
    ...facts,
    differences: differences.flat().flatMap(sharesOf),
    imports: data.imports.get(month) ?? [],
  };
}

/** The days on which a seller pays the invoices, and those on which the operator itself is the seller. */
export async function sellersDaysAt(source: FactSource, point: PointRecord) {
  const supplied = await Promise.all(
    suppliesAt(point).map(async (supply) => [supply, await source.seller(supply.sellerEic)] as const),
  );
  return {
    jointDays: supplied.flatMap((pair) => jointDaysOf(...pair)),
    ownSaleDays: supplied.flatMap((pair) => ownSaleDaysOf(...pair)),
  };
}
