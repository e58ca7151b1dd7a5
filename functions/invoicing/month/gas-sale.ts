import { ownSaleDaysOf } from '../../../domain/facts/contracts/supply.ts';
import type { GasQuality } from '../../../domain/facts/gas/conversion.ts';
import { termsOn } from '../../../domain/terms/rates.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { lastDayOf } from '../../../domain/values/time/days.ts';
import { overlaps, periodOf } from '../../../domain/values/time/periods.ts';
import { allSellers, supplyPages } from '../../contracts/queries.ts';
import type { Scope } from '../../platform/scope.ts';

/** The operator sells gas itself in that month, and has not said at what price. */
export async function lacksSalePrice(scope: Scope, month: Month, quality?: GasQuality): Promise<boolean> {
  if (quality?.salePriceCentsPerKwh || !termsOn(scope.pack, lastDayOf(month)).gasSale) return false;
  for (const seller of await allSellers(scope)) {
    if (!seller.history.some(({ isOperator }) => isOperator)) continue;
    for await (const { items } of supplyPages(scope, seller.eic)) {
      const sold = items.flatMap(({ data }) => ownSaleDaysOf(data, seller));
      if (sold.some((days) => overlaps(days, periodOf(month)))) return true;
    }
  }
  return false;
}
