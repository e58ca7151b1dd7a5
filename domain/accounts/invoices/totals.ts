import type { PricedLine } from '../../charges/rating/line.ts';
import { amountText, sum, sumOfAmounts } from '../../values/money.ts';

/** VAT is rounded once for each rate, on the sum of that rate's lines. */
export function totalsOf(lines: readonly PricedLine[]) {
  const vatByRate = [...Map.groupBy(lines, (line) => line.vatPercent)].map(([percent, taxed]) => {
    const net = sumOfAmounts(taxed);
    return { percent, net: amountText(net), vat: amountText(net.times(percent ?? 0).dividedBy(100)) };
  });
  const net = sum(vatByRate.map((rate) => rate.net));
  const vat = sum(vatByRate.map((rate) => rate.vat));
  return { vatByRate, net: amountText(net), vat: amountText(vat), total: amountText(net.plus(vat)) };
}
