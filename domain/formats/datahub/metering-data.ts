import { nettingOn } from '../../charges/rating/energy.ts';
import { connectionOn } from '../../facts/contracts/metering-point.ts';
import type { MeteringPoint } from '../../facts/contracts/metering-point.ts';
import type { MonthUsage } from '../../facts/usage/month-usage.ts';
import { MISSING, Resolution, indexesOf, missingIn } from '../../facts/usage/month-usage.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import type { Day, Instant } from '../../values/time/days.ts';
import { instantText } from '../../values/time/local-time.ts';
import { gridOf, startOfQuarter } from '../../values/time/month-grid.ts';
import { quantity } from './feed.ts';

export const MAX_PERIODS = 35_040;

/** Directions are the grid's: what goes out was consumed. */
export interface Value {
  start: Instant;
  outWh: number;
  inWh?: number;
  /** Gas only, at standard conditions. */
  outLitres?: number;
  isEstimated: boolean;
}

export interface DayValues {
  day: Day;
  values: Value[];
  isWhole: boolean;
  isNetted?: boolean;
}

/** The days that have any values. A share of an hour or of a reading is not what a meter measured in that quarter. */
export function electricityDays(point: MeteringPoint, usage: MonthUsage, pack: Pack): DayValues[] {
  const grid = gridOf(usage.month);
  const days = grid.days.map(({ day, ...range }) => {
    const quarters = indexesOf(range);
    const hasMeter = connectionOn(point, day).metering !== 'none';
    const values = quarters
      .filter((quarter) => usage.importWh[quarter] !== MISSING)
      .map((quarter) => {
        const inWh = usage.exportWh?.[quarter] ?? 0;
        return {
          start: startOfQuarter(grid, quarter),
          outWh: usage.importWh[quarter]!,
          inWh: inWh === MISSING ? undefined : inWh,
          isEstimated: !hasMeter || usage.quality[quarter] !== Resolution.quarter,
        };
      });
    const isWhole = missingIn(usage, quarters).length === 0;
    return { day, values, isWhole, isNetted: Boolean(nettingOn(pack, day)) };
  });
  return days.filter(({ values }) => values.length > 0);
}

export function periodsOf({ values, isNetted }: DayValues, readAt: string) {
  return values.map(({ start, outWh, inWh, outLitres, isEstimated }) => {
    const rType = isEstimated ? 'E' : 'M';
    return {
      pS: instantText(start),
      rTime: readAt,
      outQty: { rType, kwh: quantity(outWh), m3: outLitres === undefined ? undefined : quantity(outLitres) },
      ...(inWh !== undefined && {
        inQty: { rType, kwh: quantity(inWh) },
        ...(isNetted && {
          netQtyIn: quantity(Math.max(0, inWh - outWh)),
          netQtyOut: quantity(Math.max(0, outWh - inWh)),
        }),
      }),
    };
  });
}
