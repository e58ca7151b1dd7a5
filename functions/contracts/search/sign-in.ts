import { hasAddress } from '../../../domain/facts/contracts/mail-addresses.ts';
import { squeezed } from '../../../domain/facts/contracts/search.ts';
import type { Storage } from '../../platform/scope.ts';
import { findCustomers } from '../reads.ts';
import { cards, filedUnder } from './cards.ts';

const MAX_CARDS = 200;
const MAX_LINKS = 20;

/** Cards leave out punctuation, so it is the customer's own address that decides. */
export async function customersAtAddress(scope: Storage, email: string) {
  const { items } = await scope.table.page(cards, {
    ...filedUnder(squeezed(email)),
    limit: MAX_CARDS,
  });
  const ids = items.flatMap(({ data }) => (data.kind === 'customer' ? [data.id] : []));
  return [...(await findCustomers(scope, ids)).values()]
    .filter((customer) => hasAddress(customer, email))
    .slice(0, MAX_LINKS)
    .map(({ id, name }) => ({ id, name }));
}
