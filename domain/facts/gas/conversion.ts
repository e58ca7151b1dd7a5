import * as z from 'zod';
import type { Terms } from '../../terms/pack/terms.ts';
import { CannotPrice } from '../../values/errors.ts';
import { decimalText } from '../../values/fields.ts';
import type { Key } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import { because } from '../../values/messages/schema-faults.ts';
import type { Decimal } from '../../values/money.ts';
import { decimal } from '../../values/money.ts';
import type { Month } from '../../values/time/days.ts';
import type { Connection } from '../contracts/metering-point.ts';

const between = (least: number, most: number, code: Extract<Key, `gas.${string}OutOfRange`>) =>
  decimalText.refine((text) => decimal(text).clamp(least, most).equals(text), because(code, { least, most }));

export const gasQualityFields = z.strictObject({
  temperatureK: between(223, 333, 'gas.temperatureOutOfRange'),
  calorificValueKwhPerM3: between(5, 20, 'gas.calorificValueOutOfRange'),
  salePriceCentsPerKwh: between(0, 100, 'gas.priceOutOfRange')
    .optional()
    .describe('Without VAT, for the gas that the operator itself sells'),
});
export type GasQuality = z.infer<typeof gasQualityFields>;

export function qualityOf(known: ReadonlyMap<Month, GasQuality> | undefined, month: Month): GasQuality {
  const quality = known?.get(month);
  if (!quality) throw new CannotPrice(say('gas.qualityNeeded', { month }));
  return quality;
}

/** Z = (293 × p) ÷ (T × 1.01325). A meter that corrects for temperature takes T = 293, and a full corrector Z = 1. */
export function conversionFactor(
  { compensation = 'none', overpressureBar }: Connection,
  { standardKelvin, atmosphereBar }: NonNullable<Terms['gasConversion']>,
  temperatureK: () => string,
): Decimal {
  if (compensation === 'full') return decimal(1);
  if (!overpressureBar) throw new CannotPrice(say('gas.overpressureNeeded'));
  const kelvin = compensation === 'temperature' ? standardKelvin : temperatureK();
  const pressureBar = decimal(overpressureBar).plus(atmosphereBar);
  return pressureBar.times(standardKelvin).dividedBy(decimal(kelvin).times(atmosphereBar));
}

export const standardLitres = (meteredLitres: number, factor: Decimal) =>
  factor.times(meteredLitres).round().toNumber();

/** To two decimals of a kWh. */
export function energyWhOf(litres: number, { calorificValueKwhPerM3 }: GasQuality): number {
  return decimal(calorificValueKwhPerM3).times(litres).toNearest(10).toNumber();
}
