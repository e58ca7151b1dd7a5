import * as z from 'zod';
import type { Contract } from '../../facts/contracts/contract.ts';
import type { Supply } from '../../facts/contracts/supply.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { DAY_NIGHT_SCHEME } from '../../terms/pack/zones.ts';
import { zoneMask } from '../../terms/zones.ts';
import type { Month } from '../../values/time/days.ts';
import { QUARTER_MS, addDays, monthOf } from '../../values/time/days.ts';
import { gridOf } from '../../values/time/month-grid.ts';
import type { Period } from '../../values/time/periods.ts';
import { covers, intersection, periodOf } from '../../values/time/periods.ts';
import { endText, quantity, startText } from './feed.ts';
import type { DayValues, Value } from './metering-data.ts';

/** In Wh or litres. */
const storedTotal = z.object({
  direction: z.enum(['IN', 'OUT']),
  unit: z.enum(['KWH', 'M3']).optional(),
  day: z.number(),
  night: z.number(),
});
type Total = z.infer<typeof storedTotal>;

export const networkBillShape = z.object({
  firstDay: z.string(),
  lastDay: z.string(),
  isCalculated: z.boolean(),
  quantities: z.array(storedTotal),
  netQuantities: z.array(storedTotal).optional(),
});
export type NetworkBill = z.infer<typeof networkBillShape>;

/** A contract's days in a month, cut where the seller changes, as a seller sees only bills within its own supply. */
export function billPeriods(month: Month, contract: Contract, supplies: readonly Supply[]): Period[] {
  const held = intersection(periodOf(month), contract);
  if (!held) return [];
  const changes = supplies
    .flatMap(({ firstDay, lastDay }) => (lastDay ? [firstDay, addDays(lastDay, 1)] : [firstDay]))
    .filter((day) => covers(held, day));
  const starts = [...new Set([held.firstDay, ...changes])].toSorted();
  return starts.map((firstDay, index) => {
    const next = starts[index + 1];
    return { firstDay, lastDay: next ? addDays(next, -1) : held.lastDay };
  });
}

export function networkBillOf(period: Period, all: readonly DayValues[], pack: Pack): NetworkBill {
  const days = all.filter(({ day }) => covers(period, day));
  const values = days.flatMap((day) => day.values);
  const isGas = values.some(({ outLitres }) => outLitres !== undefined);
  const isNight = isGas ? () => false : nightsOf(monthOf(period.firstDay), pack);
  const total = (direction: Total['direction'], amountOf: (value: Value) => number): Total => {
    const sums = { direction, day: 0, night: 0 };
    for (const value of values) sums[isNight(value) ? 'night' : 'day'] += amountOf(value);
    return sums;
  };
  const heading = { ...period, isCalculated: values.some(({ isEstimated }) => isEstimated) };
  const consumed = total('OUT', ({ outWh }) => outWh);
  if (isGas) {
    const volume = total('OUT', ({ outLitres = 0 }) => outLitres);
    return {
      ...heading,
      quantities: [
        { ...consumed, unit: 'KWH' },
        { ...volume, unit: 'M3' },
      ],
    };
  }
  return {
    ...heading,
    quantities: [total('IN', ({ inWh = 0 }) => inWh), consumed],
    netQuantities: days.some(({ isNetted }) => isNetted)
      ? [
          total('IN', ({ inWh = 0, outWh }) => Math.max(0, inWh - outWh)),
          total('OUT', ({ inWh = 0, outWh }) => Math.max(0, outWh - inWh)),
        ]
      : undefined,
  };
}

/** With no day and night in the pack, all of it is day. */
function nightsOf(month: Month, pack: Pack): (value: Value) => boolean {
  const scheme = pack.zones[DAY_NIGHT_SCHEME];
  if (!scheme) return () => false;
  const { zones, indexes } = zoneMask(scheme, pack.holidays, month);
  return ({ start }) => zones[indexes[(start - gridOf(month).start) / QUARTER_MS]!] !== 'day';
}

export function networkBillBody(meteringPointEic: string, bill: NetworkBill, calculationTimestamp: string) {
  const shown = ({ day, night, ...total }: Total) => ({
    ...total,
    day: quantity(day),
    night: quantity(night),
    total: quantity(day + night),
  });
  return {
    meteringPointEic,
    calculationTimestamp,
    periodStart: startText(bill.firstDay),
    periodEnd: endText(bill.lastDay),
    containsCalculatedValues: bill.isCalculated,
    quantities: bill.quantities.map(shown),
    netQuantities: bill.netQuantities?.map(shown),
  };
}
