import { hasAddress } from '../../../domain/facts/contracts/mail-addresses.ts';
import { squeezed } from '../../../domain/facts/contracts/search.ts';
import { customerSignInRequested, signInRequested } from '../../../events/sign-in.ts';
import { on } from '../../platform/worker.ts';
import { findCustomers } from '../reads.ts';
import { cards, filedUnder } from './cards.ts';

const MAX_CARDS = 200;
const MAX_LINKS = 20;

/** Cards leave out punctuation, so it is the customer's own address that decides. */
export const findWhoSignsIn = on(signInRequested, async (scope, request) => {
  const { items } = await scope.table.page(cards, {
    ...filedUnder(squeezed(request.email)),
    limit: MAX_CARDS,
  });
  const ids = items.flatMap(({ data }) => (data.kind === 'customer' ? [data.id] : []));
  const customers = [...(await findCustomers(scope, ids)).values()]
    .filter((customer) => hasAddress(customer, request.email))
    .slice(0, MAX_LINKS)
    .map(({ id, name }) => ({ id, name }));
  if (customers.length > 0)
    await scope.table.commit([], [customerSignInRequested.of({ ...request, customers })]);
});
