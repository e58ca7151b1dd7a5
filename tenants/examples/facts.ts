import type { MonthFacts } from '../../domain/charges/rating/facts.ts';
import { monthsNeeded } from '../../domain/charges/rating/history.ts';
import type { Building } from '../../domain/facts/contracts/building.ts';
import type { Connection } from '../../domain/facts/contracts/metering-point.ts';
import { connectionFields } from '../../domain/facts/contracts/metering-point.ts';
import type { MonthUsage } from '../../domain/facts/usage/month-usage.ts';
import type { Pack } from '../../domain/terms/pack/pack.ts';
import { CannotPrice } from '../../domain/values/errors.ts';
import { joined, say } from '../../domain/values/messages/message.ts';
import { faultsOf } from '../../domain/values/messages/schema-faults.ts';
import { decimal, priceText } from '../../domain/values/money.ts';
import type { Month } from '../../domain/values/time/days.ts';
import { firstDayOf, lastDayOf, later, monthOf, monthsFrom, yearOf } from '../../domain/values/time/days.ts';
import { inForce } from '../../domain/values/time/periods.ts';
import { usageOf } from './load.ts';
import type { Example } from './schema.ts';

const EIC = 'the point';
const ADDRESS = { street: '-', city: '-', postcode: '-' };

/** An example as billing would have gathered it. No rule looks further back than the year before. */
export function factsOf(example: Example, pack: Pack): MonthFacts {
  const { month, load, readings = [], gasQuality, building } = example;
  const firstDay = example.contract.firstDay ?? firstDayOf(month);
  const months = monthsFrom(later(monthOf(firstDay), `${yearOf(month) - 1}-01`), month);
  const usage = new Map<Month, MonthUsage>();
  const facts: MonthFacts = {
    month,
    point: { eic: EIC, history: [connectionOf(example)] },
    contracts: [
      { ...example.contract, id: 'of the example', customerId: '-', meteringPointEic: EIC, firstDay },
    ],
    usage,
    readings: readings
      .map((one) => ({ ...one, receivedOn: one.day }))
      .toSorted((one, other) => one.day.localeCompare(other.day)),
    gasQuality: new Map(gasQuality && months.map((one) => [one, gasQuality])),
    buildings: building && [buildingOf(building)],
    sale: saleOf(example, pack),
    imports: [],
    cuts: [],
    reductions: [],
  };
  // A load has no gaps, so one round finds all the months that the price depends on.
  for (const one of monthsNeeded(facts, pack)) {
    if (load && months.includes(one)) usage.set(one, usageOf(one, load));
  }
  return facts;
}

function connectionOf({ point, building, readings }: Example): Connection {
  const defaults = {
    commodity: 'electricity',
    metering: readings ? 'register' : 'interval',
    address: ADDRESS,
  };
  const { data, error } = connectionFields.safeParse({
    ...defaults,
    ...point,
    buildingId: building && 'building',
  });
  if (data) return data;
  const faults = faultsOf(error).map(({ path, detail }) =>
    say('packExample.badPoint', { field: `point.${path.join('.')}`, detail }),
  );
  throw new CannotPrice(say('input.faults', { faults: joined(faults, '; ') }));
}

function buildingOf({ fuseA, apartments }: NonNullable<Example['building']>): Building {
  const neighbours = Array.from({ length: apartments - 1 }, (_, index) => ({
    eic: String(index),
    history: [{ buildingId: 'building' }],
  }));
  return { id: 'building', history: [{ fuseA, sharing: 'equal' }], members: neighbours };
}

function saleOf({ generalService, month }: Example, pack: Pack): MonthFacts['sale'] {
  if (!generalService) return undefined;
  const { buyer, weightedCentsPerKwh } = generalService;
  const publishedOn = lastDayOf(month);
  const marginCentsPerKwh = inForce(pack.priceLists, publishedOn)?.generalService?.marginCentsPerKwh ?? '0';
  const centsPerKwh = priceText(decimal(weightedCentsPerKwh).plus(marginCentsPerKwh));
  return {
    buyer,
    supplies: [],
    price: { month, weightedCentsPerKwh, marginCentsPerKwh, centsPerKwh, publishedOn },
  };
}
