import { Decimal as BaseDecimal } from 'decimal.js';
import { memoized, remembered } from './cache.ts';

/** Halves round away from zero, so that a credit mirrors its charge. */
export const Decimal = BaseDecimal.clone({ precision: 40, rounding: BaseDecimal.ROUND_HALF_UP });
export type Decimal = BaseDecimal;
export type Euros = Decimal;

export const decimal = (value: string | number): Decimal => new Decimal(value);

export function roundToCents(amount: Euros): Euros {
  return amount.toDecimalPlaces(2);
}

/** An amount as the API and the table hold it. */
export function amountText(amount: Euros): string {
  const text = amount.toFixed(2);
  return text === '-0.00' ? '0.00' : text;
}

const priceTexts = new WeakMap<Euros, string>();

/** A unit price is never rounded, but shows at least the cents. */
export function priceText(price: Euros): string {
  return remembered(priceTexts, price, () => price.toFixed(Math.max(2, price.decimalPlaces())));
}

export const eurosOfCents = memoized((cents: string): Euros => decimal(cents).dividedBy(100));

const FRACTIONS = Array.from({ length: 1000 }, (_, rest) => `.${String(rest).padStart(3, '0')}`);

/** Whole Wh as kWh, or whole varh as kvarh. */
export function kiloText(units: number): string {
  if (!Number.isSafeInteger(units) || units < 0) return decimal(units).dividedBy(1000).toFixed(3);
  // An invoice has some hundred of these, and decimal.js is slow.
  const rest = units % 1000;
  return (units - rest) / 1000 + FRACTIONS[rest]!;
}

export function sum(values: readonly (string | Decimal)[]): Decimal {
  return values.reduce<Decimal>((total, value) => total.plus(value), decimal(0));
}

export const sumOfAmounts = (items: readonly { amount: string | Decimal }[] = []) =>
  sum(items.map(({ amount }) => amount));

/** A decimal in whole thousandths: kWh as Wh, or m³ as litres. */
export function thousandthsOf(value: string | Decimal): number {
  return new Decimal(value).times(1000).round().toNumber();
}

export const negated = (amount: string) => amountText(decimal(amount).negated());
export const isPositive = (amount: string | Decimal) => new Decimal(amount).greaterThan(0);
