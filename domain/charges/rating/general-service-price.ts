import * as z from 'zod';
import type { MonthUsage } from '../../facts/usage/month-usage.ts';
import { RESOLUTION_BITS, Resolution } from '../../facts/usage/month-usage.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { Conflict } from '../../values/errors.ts';
import { day, month } from '../../values/fields.ts';
import { say } from '../../values/messages/message.ts';
import { decimal, priceText, sum } from '../../values/money.ts';
import { totalOfNumbers } from '../../values/shares.ts';
import type { Month } from '../../values/time/days.ts';
import { instantText } from '../../values/time/local-time.ts';
import { gridOf, startOfQuarter } from '../../values/time/month-grid.ts';
import { billableWh, nettingOn } from './energy.ts';
import type { HeldDays } from './facts.ts';

export const generalServicePrice = z.object({
  month,
  weightedCentsPerKwh: z.string(),
  marginCentsPerKwh: z.string(),
  centsPerKwh: z.string(),
  publishedOn: day,
});
export type GeneralServicePrice = z.infer<typeof generalServicePrice>;

/** Volumes are counted in quarters of a Wh, so that an hour's can be spread over its quarters without rounding. */
const VOLUME_UNITS_A_KWH = 4000;

/**
 * Adds a point's use to the month's volumes. An hourly value takes the mean of its hour's prices. Use that is known
 * only by the day or the month is taken to run like all the rest, which leaves the price as it is.
 */
export function addVolumes(volumes: number[], usage: MonthUsage, sold: HeldDays, pack: Pack): void {
  const exportWh = nettingOn(pack, sold.firstDay) && usage.exportWh;
  for (let hour = sold.quarters.from; hour < sold.quarters.to; hour += 4) {
    const quarters = [hour, hour + 1, hour + 2, hour + 3];
    const wh = quarters.map((quarter) => billableWh(usage.importWh, exportWh, quarter));
    const resolutions = new Set(quarters.map((quarter) => usage.quality[quarter]! & RESOLUTION_BITS));
    const isByQuarter = resolutions.has(Resolution.quarter);
    if (!isByQuarter && !resolutions.has(Resolution.hour)) continue;
    for (const [index, quarter] of quarters.entries())
      volumes[quarter]! += isByQuarter ? 4 * wh[index]! : totalOfNumbers(wh);
  }
}

/** A missing price stops the calculation. */
export function completePrices(billed: Month, eurPerMwh: readonly (string | null)[]): string[] {
  const known = eurPerMwh.filter((price) => price !== null);
  if (known.length === eurPerMwh.length) return known;
  const first = instantText(startOfQuarter(gridOf(billed), eurPerMwh.indexOf(null)));
  throw new Conflict(
    say('generalService.missingExchangePrices', {
      count: eurPerMwh.length - known.length,
      month: billed,
      first,
    }),
  );
}

/** The exchange price weighted by the volumes, to 0.01 c/kWh, plus the margin. With no volume, all times weigh alike. */
export function priceFrom(
  volumes: readonly number[],
  eurPerMwh: readonly string[],
  marginCentsPerKwh: string,
) {
  const weights = totalOfNumbers(volumes) > 0 ? volumes : volumes.map(() => 1);
  const cost = sum(eurPerMwh.map((price, quarter) => decimal(price).times(weights[quarter]!)));
  const weighted = cost.dividedBy(totalOfNumbers(weights)).dividedBy(10).toDecimalPlaces(2);
  return {
    weightedCentsPerKwh: priceText(weighted),
    marginCentsPerKwh,
    centsPerKwh: priceText(weighted.plus(marginCentsPerKwh)),
  };
}

export const calculationView = z.object({
  month,
  points: z.int().describe('The general-service points with interval meters'),
  kwh: z.string(),
  eur: z
    .string()
    .describe('The sum of each volume times its price; divided by `kwh`, it is the weighted price'),
  intervals: z.array(z.object({ start: z.string(), kwh: z.string(), eurPerMwh: z.string() })),
});

/** All that anyone needs to work a published price out again. */
export function calculationOf(data: {
  month: Month;
  points: number;
  volumes: number[];
  eurPerMwh: string[];
}): z.infer<typeof calculationView> {
  const intervals = data.volumes.map((volume, quarter) => ({
    start: instantText(startOfQuarter(gridOf(data.month), quarter)),
    kwh: decimal(volume).dividedBy(VOLUME_UNITS_A_KWH).toFixed(),
    eurPerMwh: data.eurPerMwh[quarter]!,
  }));
  const costs = intervals.map(({ kwh, eurPerMwh }) => decimal(kwh).times(eurPerMwh).dividedBy(1000));
  return {
    month: data.month,
    points: data.points,
    kwh: sum(intervals.map(({ kwh }) => kwh)).toFixed(),
    eur: sum(costs).toFixed(),
    intervals,
  };
}
