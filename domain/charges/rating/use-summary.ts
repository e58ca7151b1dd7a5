import * as z from 'zod';
import { reading } from '../../facts/readings/reading.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { address, day, translated } from '../../values/fields.ts';
import { flattened } from '../../values/lists.ts';
import { kiloText } from '../../values/money.ts';
import { shareOut, totalOfNumbers } from '../../values/shares.ts';
import { monthOf } from '../../values/time/days.ts';
import { gridOf } from '../../values/time/month-grid.ts';
import { hull } from '../../values/time/periods.ts';
import type { StretchEnergy } from './energy.ts';
import type { Stretch } from './facts.ts';
import type { StretchGas } from './gas-charges.ts';
import { conversionOf } from './gas-charges.ts';
import { ALL_HOURS, GAS } from './line-names.ts';
import { gasConversion } from './line.ts';

export const useSummary = z
  .object({
    eic: z.string(),
    address,
    packageName: z.string(),
    fuseA: z.int().optional(),
    firstDay: day,
    lastDay: day,
    readings: z.array(reading).optional(),
    nextReading: z
      .object({ day, dueOn: day.optional() })
      .optional()
      .describe('The one that the customer is to send'),
    gas: gasConversion.optional(),
    zones: z.array(
      z.object({
        zone: z.string().optional(),
        name: translated,
        kwh: z.string(),
        dailyKwh: z.array(z.string()).describe('For each day of the month'),
      }),
    ),
  })
  .meta({ id: 'Use', description: "A metering point's billed use in the invoice's month" });
export type UseSummary = z.infer<typeof useSummary>;

function summaryOf(eic: string, stretches: Stretch[], zones: UseSummary['zones']): UseSummary {
  const { firstDay, lastDay } = hull(stretches);
  const { connection } = stretches.at(-1)!;
  return {
    eic,
    address: connection.address,
    packageName: [...new Set(stretches.map(({ prices }) => prices.name))].join(', '),
    fuseA: connection.fuseA,
    firstDay,
    lastDay,
    zones,
  };
}

export function summarizeUse(eic: string, energy: StretchEnergy[], pack: Pack): UseSummary {
  const stretches = energy.map(({ stretch }) => stretch);
  const byZone = Map.groupBy(
    flattened(energy, ({ zones }) => zones),
    ({ zone }) => zone,
  );
  const zones = [...byZone].map(([zone, parts]) => ({
    zone,
    name: zone ? pack.zoneNames[zone]! : ALL_HOURS,
    kwh: kiloText(totalOfNumbers(parts.map(({ energyWh }) => energyWh))),
    dailyKwh: parts
      .map(({ dailyWh }) => dailyWh)
      .reduce((total, dailyWh) => total.map((wh, index) => wh + dailyWh[index]!))
      .map(kiloText),
  }));
  return summaryOf(eic, stretches, zones);
}

export function summarizeGas(eic: string, gas: StretchGas[]): UseSummary {
  const conversion = conversionOf(gas);
  const whByDay = new Map(
    gas.flatMap(({ days, energyWh }) =>
      shareOut(
        energyWh,
        days.map(({ litres }) => litres),
      ).map((wh, index) => [days[index]!.day, wh] as const),
    ),
  );
  const dailyKwh = gridOf(monthOf(gas[0]!.stretch.firstDay)).days.map((one) =>
    kiloText(whByDay.get(one.day) ?? 0),
  );
  const stretches = gas.map(({ stretch }) => stretch);
  return { ...summaryOf(eic, stretches, [{ name: GAS, kwh: conversion.kwh, dailyKwh }]), gas: conversion };
}
