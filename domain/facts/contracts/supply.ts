import * as z from 'zod';
import { day, eic, id } from '../../values/fields.ts';
import { because } from '../../values/messages/schema-faults.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, earlier, later } from '../../values/time/days.ts';
import type { OpenPeriod } from '../../values/time/periods.ts';
import { covers, endsAfterStart, joined, overlaps } from '../../values/time/periods.ts';
import type { Contract } from './contract.ts';
import type { Seller } from './parties.ts';

export const supplyFields = z
  .strictObject({ meteringPointEic: eic, sellerEic: eic, firstDay: day, lastDay: day.optional() })
  .refine(endsAfterStart, { path: ['lastDay'], error: because('input.beforeFirstDay') });

/** The days on which a seller sells the energy at a point. */
export const supplySchema = z.object({
  ...supplyFields.shape,
  id,
  /** The contract of the customer whom the seller named. It serves no other. */
  contractId: id.optional(),
  /** The next supply has ended it. This is the end that it gets back if that one is called off. */
  cutShort: z.object({ lastDay: day.optional() }).optional(),
  reportedAs: z.enum(['supply', 'general-service']).optional(),
});
export type Supply = z.infer<typeof supplySchema>;

export interface SuppliedPoint {
  contracts: readonly Contract[];
  supplies?: readonly Supply[];
}

export const byFirstDay = (one: OpenPeriod, other: OpenPeriod) => one.firstDay.localeCompare(other.firstDay);

/** A supply ends with the network contract under which it began. An heir takes over both. It may be left with no days. */
export function asServed(supply: Supply, contracts: readonly Contract[]): Supply {
  const inOrder = contracts.toSorted(byFirstDay);
  const { contractId } = supply;
  const first = inOrder.find((contract) =>
    contractId ? contract.id === contractId : overlaps(contract, supply),
  );
  if (!first) return contractId ? { ...supply, lastDay: addDays(supply.firstDay, -1) } : supply;
  let { lastDay } = first;
  for (const next of inOrder) {
    if (lastDay && next.continuesFrom && next.firstDay === addDays(lastDay, 1)) lastDay = next.lastDay;
  }
  const firstDay = contractId ? later(supply.firstDay, first.firstDay) : supply.firstDay;
  return { ...supply, firstDay, lastDay: lastDay ? earlier(lastDay, supply.lastDay) : supply.lastDay };
}

/** In order. Where a contract that was prolonged makes two of them meet, the later one has the days. */
export function suppliesAt({ contracts, supplies = [] }: SuppliedPoint): Supply[] {
  return supplies
    .map((supply) => asServed(supply, contracts))
    .filter(endsAfterStart)
    .toSorted(byFirstDay)
    .map((supply, index, all) => {
      const next = all[index + 1];
      return next ? { ...supply, lastDay: earlier(addDays(next.firstDay, -1), supply.lastDay) } : supply;
    })
    .filter(endsAfterStart);
}

/** The days on which a seller supplies a point, in order. Without a consent, they are all that it may know of the point. */
export const sellerDaysAt = (point: SuppliedPoint, sellerEic: string): OpenPeriod[] =>
  joined(suppliesAt(point).filter((one) => one.sellerEic === sellerEic));

/** The days of the contracts whose customer lets a seller read their meter data today. */
export const consentedDaysAt = ({ contracts }: SuppliedPoint, sellerEic: string, today: Day): OpenPeriod[] =>
  joined(
    contracts
      .filter(({ dataConsents }) =>
        dataConsents?.some((one) => one.sellerEic === sellerEic && today <= (one.lastDay ?? today)),
      )
      .toSorted(byFirstDay),
  );

export const supplyOn = (supplies: readonly Supply[], when: Day) =>
  supplies.findLast((supply) => covers(supply, when));

export type JointDays = OpenPeriod & { sellerEic: string };

/** The days of a supply on which its seller has the agreement to pay the network invoices. */
export const jointDaysOf = (supply: Supply, seller: Seller) => daysWith('jointInvoice', supply, seller);

/** The days of a supply on which its seller is the operator itself. */
export const ownSaleDaysOf = (supply: Supply, seller: Seller) => daysWith('isOperator', supply, seller);

function daysWith(fact: 'jointInvoice' | 'isOperator', supply: Supply, { history }: Seller): JointDays[] {
  return history.flatMap((facts, index) => {
    const next = history[index + 1]?.validFrom;
    const firstDay = index === 0 ? supply.firstDay : later(supply.firstDay, facts.validFrom);
    const lastDay = next ? earlier(addDays(next, -1), supply.lastDay) : supply.lastDay;
    return facts[fact] && firstDay <= (lastDay ?? firstDay)
      ? { sellerEic: supply.sellerEic, firstDay, lastDay }
      : [];
  });
}

export const sellerPayingOn = (joint: readonly JointDays[] | undefined, when: Day) =>
  joint?.findLast((days) => covers(days, when))?.sellerEic;
