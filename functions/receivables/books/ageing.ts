import pMap from 'p-map';
import * as z from 'zod';
import { aged, ageingRow, totalAged } from '../../../domain/accounts/ledger/ageing.ts';
import { effectOf, payerOfAccount } from '../../../domain/accounts/ledger/entry.ts';
import { leftOf, settle } from '../../../domain/accounts/ledger/settle.ts';
import { TooLarge, invalidField } from '../../../domain/values/errors.ts';
import { day } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { because } from '../../../domain/values/messages/schema-faults.ts';
import { decimal, isPositive } from '../../../domain/values/money.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { factOn } from '../../../domain/values/time/history.ts';
import { allSellers, findCustomers } from '../../contracts/queries.ts';
import type { Account } from '../../ledger/accounts.ts';
import { accounts } from '../../ledger/accounts.ts';
import { entriesOf } from '../../ledger/items.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import { STAFF } from '../../platform/http/route.ts';
import { sheetRoute } from '../../platform/http/sheets.ts';
import type { Scope } from '../../platform/scope.ts';

const MAX_REPLAYED_ACCOUNTS = 3000;

const idStart = z.string().regex(/^[\w.:-]{1,64}$/, because('ageing.notAnIdStart'));

const query = z.strictObject({
  day: day.optional().describe('As the books stood at its end. Today, if not given.'),
  firstId: idStart.optional().describe("For a part of the accounts. A seller's is `seller:` and its EIC."),
  lastId: idStart.optional().describe('Through all that start with this'),
  by: z
    .enum(['account', 'kind'])
    .default('account')
    .describe('`kind` sums the customers in one row, and the sellers in another'),
});

async function replayed(scope: Scope, accountId: string, on: Day) {
  const entries = (await entriesOf(scope, accountId)).filter(({ bookedOn }) => bookedOn <= on);
  const balance = entries.reduce((total, entry) => total.plus(effectOf(entry)), decimal(0));
  const owed = settle(entries, scope.pack).open.map((claim) => ({
    dueOn: claim.dueOn,
    amount: leftOf(claim),
  }));
  return aged(balance, owed, on);
}

function fromBalance({ balance, allDueOn }: Account, on: Day) {
  const amount = decimal(balance);
  return aged(amount, isPositive(amount) ? [{ dueOn: allDueOn!, amount }] : [], on);
}

async function ageing(scope: Scope, { day: on = scope.today, firstId, lastId, by }: z.infer<typeof query>) {
  if (on > scope.today) throw invalidField('day', say('input.afterToday', { today: scope.today }));
  const { items } = await scope.table.page(accounts, { first: firstId, last: lastId });
  const needsReplay = ({ balance, allDueOn }: Account) =>
    on < scope.today || (isPositive(balance) && !allDueOn);
  const slow = items.filter(({ data }) => needsReplay(data));
  if (slow.length > MAX_REPLAYED_ACCOUNTS) {
    throw new TooLarge(
      say('ageing.tooManyAccounts', {
        count: slow.length,
        most: MAX_REPLAYED_ACCOUNTS,
        lastId: slow[MAX_REPLAYED_ACCOUNTS - 1]!.key.id,
      }),
    );
  }
  const all = await pMap(
    items,
    async ({ key, data }) => ({
      payer: payerOfAccount(key.id),
      sums: needsReplay(data) ? await replayed(scope, key.id, on) : fromBalance(data, on),
    }),
    CONCURRENCY,
  );
  const open = all.filter(({ sums }) => sums.balance !== '0.00');
  if (by === 'kind') {
    const rows = [...Map.groupBy(open, ({ payer }) => payer.kind)].map(([payerKind, same]) => ({
      payerKind,
      payerId: '',
      name: '',
      ...totalAged(same.map(({ sums }) => sums)),
    }));
    return { name: `ageing-${on}`, rows };
  }
  const customers = await findCustomers(
    scope,
    open.map(({ payer }) => payer.id),
  );
  const sellers = new Map((await allSellers(scope)).map(({ eic, history }) => [eic, factOn(history, on)]));
  const rows = open.map(({ payer: { kind, id }, sums }) => ({
    payerKind: kind,
    payerId: id,
    name: (kind === 'seller' ? sellers : customers).get(id)!.name,
    ...sums,
  }));
  return { name: `ageing-${on}`, rows };
}

export const ageingRoute = sheetRoute({
  path: '/ledger/ageing',
  summary: 'List every account with a balance, by how late its parts are',
  callers: STAFF,
  query,
  row: ageingRow,
  handle: (scope, input) => ageing(scope, input.query),
});
