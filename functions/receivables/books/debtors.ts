import pMap from 'p-map';
import * as z from 'zod';
import { payerOfAccount } from '../../../domain/accounts/ledger/entry.ts';
import { day } from '../../../domain/values/fields.ts';
import { isPositive } from '../../../domain/values/money.ts';
import { findCustomer } from '../../contracts/queries.ts';
import { accounts } from '../../ledger/accounts.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import { gathered, listOf, pageQuery } from '../../platform/http/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { accountFor, accountView } from './accounts.ts';

const ACCOUNTS_A_STEP = 500;

const debtorView = z
  .object({
    customerId: z.string(),
    name: z.string(),
    oldestDueOn: day,
    ...accountView.omit({ openClaims: true, waitingCharges: true }).shape,
  })
  .meta({ id: 'Debtor' });

async function debtorOf(scope: Scope, customerId: string) {
  const account = await accountFor(scope, { kind: 'customer', id: customerId });
  const [oldestDueOn] = account.openClaims.map(({ dueOn }) => dueOn).toSorted();
  if (!oldestDueOn || oldestDueOn >= scope.today) return [];
  const { name } = (await findCustomer(scope, customerId))!;
  return [debtorView.parse({ customerId, name, oldestDueOn, ...account })];
}

async function debtorsAfter(scope: Scope, after: string | undefined, limit: number) {
  const { items, next } = await scope.table.page(accounts, { after, limit: ACCOUNTS_A_STEP });
  const mayBeLate = items.filter(
    ({ key, data: { balance, allDueOn = '' } }) =>
      payerOfAccount(key.id).kind === 'customer' && isPositive(balance) && allDueOn < scope.today,
  );
  const ids = mayBeLate.slice(0, limit).map(({ key }) => key.id);
  const debtors = await pMap(ids, (id) => debtorOf(scope, id), CONCURRENCY);
  return { items: debtors.flat(), next: mayBeLate.length > limit ? ids.at(-1) : next };
}

export const debtorsRoute = route({
  method: 'GET',
  path: '/ledger/debtors',
  summary:
    'List the customers with a claim past its due day, disputed and put off ones too. Go on until `next` is null.',
  callers: STAFF,
  query: pageQuery,
  response: listOf(debtorView),
  handle: (scope, { query }) => gathered(scope, query, (after) => debtorsAfter(scope, after, query.limit)),
});
