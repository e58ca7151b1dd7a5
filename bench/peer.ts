import peer from '@bellawatt/electric-rate-engine';
import type { LoadProfile, RateElementInterface } from '@bellawatt/electric-rate-engine';
import type { PricedLine } from '../domain/charges/rating/line.ts';
import { isWorkingDay } from '../domain/terms/calendar.ts';
import type { Pack } from '../domain/terms/pack/pack.ts';
import { totalOfNumbers } from '../domain/values/shares.ts';
import { isWeekend, monthsFrom } from '../domain/values/time/days.ts';
import { daysOf } from '../domain/values/time/periods.ts';
import { unique } from '../functions/platform/batches.ts';

const YEAR = 2026;
export const MONTHS = monthsFrom(`${YEAR}-01`, `${YEAR}-12`);
const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
const isDayHour = (hour: number) => hour >= 7 && hour < 22;

// The peer lays out the year by the process's zone. Left on, its checking of the tariff would be done for each meter.
process.env.TZ = 'Europe/Tallinn';
peer.RateCalculator.shouldValidate = false;

export const peerProfile = (hourlyWh: number[]) =>
  new peer.LoadProfile(
    hourlyWh.map((wh) => wh / 1000),
    { year: YEAR },
  );

/** The same tariff in the peer's terms, with each month's prices taken from our lines. It needs three rules for the night. */
export function peerTariff(months: PricedLine[][], pack: Pack): RateElementInterface[] {
  const chargeOf = (code: string) =>
    months.map((lines) => Number(lines.find((line) => line.code === code)?.unitPrice ?? 0));
  const [day, night] = [chargeOf('transmission-day'), chargeOf('transmission-night')];
  const holidays = daysOf({ firstDay: `${YEAR}-01-01`, lastDay: `${YEAR}-12-31` }).filter(
    (one) => !isWeekend(one) && !isWorkingDay(one, pack.holidays),
  );
  const working = { daysOfWeek: [1, 2, 3, 4, 5], exceptForDays: holidays };
  const zones = [
    { name: 'day', charge: day, ...working, hourStarts: HOURS.filter(isDayHour) },
    { name: 'night', charge: night, ...working, hourStarts: HOURS.filter((hour) => !isDayHour(hour)) },
    { name: 'weekend', charge: night, daysOfWeek: [0, 6] },
    { name: 'holiday', charge: night, onlyOnDays: holidays },
  ];
  const fees = unique(months.flat().map(({ code }) => code)).filter(
    (code) => !code.startsWith('transmission'),
  );
  return [
    { name: 'transmission', rateElementType: 'EnergyTimeOfUse', rateComponents: zones },
    ...fees.map((name) => ({
      name,
      rateElementType: name === 'monthly-fee' ? 'FixedPerMonth' : 'MonthlyEnergy',
      rateComponents: [{ name, charge: chargeOf(name) }],
    })),
  ] as unknown as RateElementInterface[]; // Its types want a `const enum`, which is not there at run time.
}

/** Each month's cost. */
export function priceWithPeer(loadProfile: LoadProfile, rateElements: RateElementInterface[]): number[] {
  const costs = new peer.RateCalculator({ name: 'Day and night', rateElements, loadProfile })
    .rateElements()
    .map((element) => element.costs());
  return MONTHS.map((_, index) => totalOfNumbers(costs.map((monthly) => monthly[index]!)));
}
