import * as z from 'zod';
import { planOf } from '../../../domain/accounts/debt/instalments.ts';
import type { InstalmentPlan } from '../../../domain/accounts/debt/overdue.ts';
import { overdueOn, planInForce } from '../../../domain/accounts/debt/overdue.ts';
import { day, sumOfMoney } from '../../../domain/values/fields.ts';
import { eurosText, inEachLanguage } from '../../../domain/values/format.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { amountText, sumOfAmounts } from '../../../domain/values/money.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { requireCustomer } from '../../contracts/queries.ts';
import { idInPath } from '../../ledger/booked-routes.ts';
import type { Books } from '../../ledger/books.ts';
import { inBooks } from '../../ledger/books.ts';
import { isSame } from '../../platform/hash.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { debtNotice } from './notices.ts';

const fields = z.strictObject({
  instalments: z
    .array(z.strictObject({ dueOn: day, amount: sumOfMoney }))
    .min(1)
    .max(120)
    .describe('They add up to what is overdue'),
  stopsInterest: z.boolean().optional().describe('For the invoices in it, while it is in force'),
});

const view = z
  .object({ ...fields.shape, agreedOn: day, claimIds: z.array(z.string()) })
  .meta({ id: 'InstalmentPlan' });

const endedOn = (today: Day, plans: InstalmentPlan[] = []) =>
  plans.map((plan) => ({ endedOn: today, ...plan }));

async function agree(
  books: Books,
  customerId: string,
  body: z.infer<typeof fields>,
): Promise<InstalmentPlan> {
  const { scope } = books;
  const { today } = scope;
  const customer = await requireCustomer(scope, customerId);
  const { account, settlement } = await books.settled(customerId);
  const instalments = body.instalments.toSorted((one, other) => one.dueOn.localeCompare(other.dueOn));
  const current = planInForce(account);
  if (current && isSame([current.instalments, current.stopsInterest], [instalments, body.stopsInterest]))
    return current;

  const plan = planOf(
    customerId,
    { ...body, instalments },
    overdueOn(today, settlement, { disputes: account.disputes }),
    today,
  );
  await books.change(customerId, ({ plans }) => ({ plans: [...endedOn(today, plans), plan] }));
  const schedule = inEachLanguage((format) =>
    instalments.map(({ dueOn, amount }) => `${format.day(dueOn)}: ${format.euros(amount)}`).join('\n'),
  );
  const debt = eurosText(amountText(sumOfAmounts(instalments)));
  books.announce(debtNotice(scope, customer, 'instalment-plan', [plan], { debt, schedule }));
  return plan;
}

const planNamed = async (books: Books, customerId: string) =>
  found(planInForce(await books.account(customerId)), say('instalmentPlan.unknown', { customerId }));

const common = { path: '/customers/{id}/instalment-plan', callers: STAFF, params: idInPath } as const;

export const planRoutes = [
  route({
    ...common,
    method: 'PUT',
    summary: 'Agree that what is overdue is paid in parts. Only a part that is missed counts as overdue.',
    body: fields,
    response: view,
    handle: (scope, { params, body }) => inBooks(scope, (books) => agree(books, params.id, body)),
  }),
  route({
    ...common,
    method: 'GET',
    summary: 'Read the instalment plan in force',
    response: view,
    handle: (scope, { params }) => inBooks(scope, (books) => planNamed(books, params.id)),
  }),
  route({
    ...common,
    method: 'DELETE',
    summary: 'End the instalment plan. What is left of it is overdue again.',
    handle: (scope, { params }) =>
      inBooks(scope, async (books) => {
        await planNamed(books, params.id);
        await books.change(params.id, ({ plans }) => ({ plans: endedOn(scope.today, plans) }));
      }),
  }),
];
