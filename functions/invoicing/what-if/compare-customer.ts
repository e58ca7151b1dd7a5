import type { PricedLine } from '../../../domain/charges/rating/line.ts';
import { isEstimated } from '../../../domain/charges/rating/line.ts';
import { compare } from '../../../domain/charges/what-if/comparison.ts';
import type { Customer } from '../../../domain/facts/contracts/parties.ts';
import { Refusal } from '../../../domain/values/errors.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import type { FactSource } from '../pricing/fact-source.ts';
import { holdingsOf } from '../pricing/price-account.ts';
import { pricePoint } from '../pricing/price-point.ts';
import type { CustomerWhatIf } from './items.ts';

export interface Comparing {
  /** The same tenant's facts under two packs. */
  current: FactSource;
  proposed: FactSource;
  months: Month[];
  billedFrom: Month;
}

/** Month by month, so that one that cannot be priced does not cost the others. Undefined if there was nothing to pay. */
export async function compareCustomer(
  customer: Customer,
  { current, proposed, months, billedFrom }: Comparing,
): Promise<CustomerWhatIf | undefined> {
  const holdings = await holdingsOf(current, customer, billedFrom);
  async function linesOf(source: FactSource, month: Month): Promise<PricedLine[]> {
    const priced = [];
    for (const holding of holdings) priced.push(...(await pricePoint(source, holding, [month])));
    return priced.flatMap(({ lines }) => lines);
  }

  const compared = [];
  const leftOut = [];
  for (const month of months) {
    try {
      const [before, after] = [await linesOf(current, month), await linesOf(proposed, month)];
      if (before.length + after.length > 0) compared.push({ before, after });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      leftOut.push({ month, reason: error.reason });
    }
  }
  if (compared.length + leftOut.length === 0) return undefined;
  return {
    customerId: customer.id,
    name: customer.name,
    ...compare(
      compared.flatMap(({ before }) => before),
      compared.flatMap(({ after }) => after),
    ),
    months: compared.length,
    estimatedMonths: compared.filter(({ before }) => isEstimated(before)).length,
    leftOut,
  };
}
