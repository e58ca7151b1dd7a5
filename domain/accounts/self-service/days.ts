import type { Contract } from '../../facts/contracts/contract.ts';
import { byFirstDay } from '../../facts/contracts/supply.ts';
import type { OpenPeriod } from '../../values/time/periods.ts';
import { joined } from '../../values/time/periods.ts';

/** The days on which a customer holds a point, in order. They are all that the customer may know of it. */
export const customerDaysAt = (point: { contracts: readonly Contract[] }, id: string): OpenPeriod[] =>
  joined(point.contracts.filter(({ customerId }) => customerId === id).toSorted(byFirstDay));
