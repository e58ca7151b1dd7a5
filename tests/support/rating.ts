import { priceMonth } from '../../domain/charges/rating/price-month.ts';
import { Resolution, channelOf, emptyUsage } from '../../domain/facts/usage/month-usage.ts';
import { gridOf, startOfQuarter } from '../../domain/values/time/month-grid.ts';
import { shippedPack } from '../../tenants/shipped.ts';
import { POINT, eicOf } from './fixtures.ts';

export const PACK = shippedPack('elektrilevi');

/** Each channel is Wh a quarter: a number, or a function of the quarter's start and index. */
export function usageOf(month, channels) {
  const usage = emptyUsage(month);
  usage.quality.fill(Resolution.quarter);
  for (const [channel, wh] of Object.entries(channels)) {
    const values = channelOf(usage, channel);
    for (const quarter of values.keys()) {
      values[quarter] = typeof wh === 'function' ? wh(startOfQuarter(gridOf(month), quarter), quarter) : wh;
    }
  }
  return usage;
}

/** By default a 25 A home on Võrk 1 that draws a steady 1 kW. */
export function price(
  month,
  { contract, contracts = [contract], point, history = [point], earlier = [], ...more } = {},
) {
  const { pack = PACK, usage = { importWh: 250 }, ...facts } = more;
  const terms = {
    id: 'k',
    customerId: 'c',
    meteringPointEic: eicOf(1),
    package: 'vork-1',
    firstDay: '2023-01-01',
  };
  const months = [usageOf(month, usage), ...earlier];
  const all = {
    month,
    point: { eic: eicOf(1), history: history.map((one) => ({ ...POINT, ...one })) },
    contracts: contracts.map((one) => ({ ...terms, ...one })),
    usage: new Map(months.map((one) => [one.month, one])),
    imports: [],
    cuts: [],
    reductions: [],
    ...facts,
  };
  return priceMonth(all, pack).lines;
}
