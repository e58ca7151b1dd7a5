import type { PricedLine } from '../../charges/rating/line.ts';
import type { Decimal, Euros } from '../../values/money.ts';
import { decimal, roundToCents } from '../../values/money.ts';

export type Unit = NonNullable<PricedLine['unit']> | 'month' | 'piece';

/** Quantity × price, to the cent, plus the rounding is the line's amount. The price is never negative. */
export interface Measure {
  quantity: Decimal;
  unit: Unit;
  price: Euros;
  rounding: Euros;
}

/** A correction is a difference of rounded amounts, each of which may be half a cent off. */
const MAX_ROUNDING = '0.05';

/** Both formats want a quantity and a price that give the amount. A line without such a pair is one piece. */
export function measureOf(line: PricedLine, quantityPlaces: number): Measure {
  const amount = decimal(line.amount);
  const piece = asPiece(amount);
  const stated = statedQuantity(line);
  if (!stated || line.unitPrice === undefined) return piece;
  const price = decimal(line.unitPrice);
  const quantity = stated.toDecimalPlaces(quantityPlaces).times(price.isNegative() ? -1 : 1);
  const rounding = amount.minus(roundToCents(quantity.times(price.abs())));
  if (quantity.isZero() || rounding.abs().greaterThan(MAX_ROUNDING)) return piece;
  return { quantity, unit: line.quantity ? (line.unit ?? 'piece') : 'month', price: price.abs(), rounding };
}

export function asPiece(amount: Euros): Measure {
  return {
    quantity: decimal(amount.lessThan(0) ? -1 : 1),
    unit: 'piece',
    price: amount.abs(),
    rounding: decimal(0),
  };
}

/** A monthly fee has its days, not a quantity. Those of a corrected fee are not the days of the difference. */
function statedQuantity({ quantity, amount, grounds: { fee, correction } }: PricedLine): Decimal | undefined {
  if (quantity) return decimal(quantity);
  if (!fee || correction) return undefined;
  const { days, of } = fee.part ?? { days: 1, of: 1 };
  return decimal(amount.startsWith('-') ? -days : days).dividedBy(of);
}
