import type { Finding } from '../../../domain/charges/checks/finding.ts';
import { heldPeriods } from '../../../domain/charges/rating/facts.ts';
import type { Building } from '../../../domain/facts/contracts/building.ts';
import type { GasQuality } from '../../../domain/facts/gas/conversion.ts';
import { auditRates } from '../../../domain/terms/rates.ts';
import { Refusal } from '../../../domain/values/errors.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import { findCustomers } from '../../contracts/queries.ts';
import type { Scope } from '../../platform/scope.ts';
import { FactSource } from '../pricing/fact-source.ts';
import { pricePoint } from '../pricing/price-point.ts';

/** No sum that is made with it is shown or kept. */
const ANY_QUALITY: GasQuality = {
  temperatureK: '283',
  calorificValueKwhPerM3: '10.5',
  salePriceCentsPerKwh: '1',
};

/** The month's standing tells of its gas quality once. Here a lack of it must not hide what a point itself lacks. */
export function trialSource(scope: Scope, month: Month): FactSource {
  const source = new FactSource(scope);
  const recorded = source.gasQuality;
  return Object.assign(source, {
    gasQuality: async () => new Map([...(await recorded()), [month, ANY_QUALITY]]),
  });
}

/** Prices a point as a run would, so that whatever would park its customer is known before the run. */
export async function trialPricing(
  source: FactSource,
  point: PointRecord,
  { month, billedFrom, buildings }: { month: Month; billedFrom: Month; buildings: Building[] },
): Promise<Finding[]> {
  const { scope } = source;
  if (month < billedFrom) return [];
  const held = point.contracts.filter((one) => heldPeriods({ month, contracts: [one] }).length > 0);
  const customers = await findCustomers(
    scope,
    held.map(({ customerId }) => customerId),
  );
  const data = await source.dataAt(point);
  try {
    for (const customer of customers.values())
      await pricePoint(source, { customer, data, buildings, billedFrom }, [month]);
    return [];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const isShared =
      error.reason.code === 'generalService.notPublished' || auditRates(scope.pack, month).lacking.length > 0;
    return isShared ? [] : [{ kind: 'cannot-bill', detail: error.reason }];
  }
}
