import { addressesOf, hasAddress } from '../../../domain/facts/contracts/mail-addresses.ts';
import type { Customer } from '../../../domain/facts/contracts/parties.ts';
import { customerFiling } from '../../../domain/facts/contracts/search.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { customerEmailChanged } from '../../../events/self-service.ts';
import type { Storage } from '../../platform/scope.ts';
import type { Stored, Write } from '../../platform/table/collection.ts';
import { replace } from '../../platform/table/collection.ts';
import { customers } from '../items.ts';
import { cardWrites } from '../search/cards.ts';
import { lookupWrites } from './lookups.ts';

export const erasedAlready = ({ id, restrictedOn }: Customer) =>
  new Conflict(say('customer.erasedAlready', { id, since: restrictedOn! }));

/** Writes a customer over what was read, with what they are found by. Whoever reads a former address is signed out. */
export function commitCustomer(
  { table }: Storage,
  stored: Stored<Customer> | undefined,
  customer: Customer,
  alongside: Write[],
): Promise<void> {
  if (stored?.data.restrictedOn) throw erasedAlready(stored.data);
  const hasLostAddress = addressesOf(stored?.data ?? {}).some((former) => !hasAddress(customer, former));
  return table.commit(
    [
      replace(customers.key(customer.id), stored, customer),
      ...alongside,
      ...lookupWrites(stored?.data, customer),
      ...cardWrites(stored && customerFiling(stored.data), customerFiling(customer)),
    ],
    hasLostAddress ? [customerEmailChanged.of({ customerId: customer.id, at: Date.now() })] : [],
  );
}
