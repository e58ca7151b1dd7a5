import * as z from 'zod';
import { overdueOn, planInForce, totalOverdue } from '../../../domain/accounts/debt/overdue.ts';
import { notYetWith } from '../../../domain/accounts/debt/referrals.ts';
import { nextReminderOn } from '../../../domain/accounts/debt/reminders.ts';
import type { Payer } from '../../../domain/accounts/ledger/entry.ts';
import { accountIdOf } from '../../../domain/accounts/ledger/entry.ts';
import { gasLeftOf, leftOf } from '../../../domain/accounts/ledger/settle.ts';
import { day, eic, euros, translated } from '../../../domain/values/fields.ts';
import { amountText, sumOfAmounts } from '../../../domain/values/money.ts';
import { requireCustomer, requireSeller } from '../../contracts/queries.ts';
import { idInPath } from '../../ledger/booked-routes.ts';
import { Books } from '../../ledger/books.ts';
import { checkOwnSeller } from '../../platform/http/authenticate.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';

const MAX_LISTED_CLAIMS = 200;

export const accountView = z
  .object({
    balance: euros.describe('Positive means that the payer owes'),
    overdue: euros.describe('Undisputed, and not put off by an instalment plan'),
    unbilledCharges: euros,
    openClaims: z
      .array(
        z.object({
          id: z.string(),
          dueOn: day,
          outstanding: euros,
          gas: euros.optional().describe('The part of it that is for gas'),
        }),
      )
      .describe('The oldest 200'),
    waitingCharges: z
      .array(z.object({ id: z.string(), name: translated, amount: euros, day, note: z.string().optional() }))
      .describe('The parts of `unbilledCharges`'),
    instalments: z.array(z.object({ dueOn: day, amount: euros })).describe('Of the plan in force'),
    plannable: euros.describe('What a new instalment plan must add up to'),
    remindersSent: z.int().describe('Since nothing was last overdue'),
    nextReminderOn: day.optional(),
    depositIds: z.array(z.string()).describe('Those that are held'),
    disconnectionIds: z.array(z.string()).describe('The cases that are open'),
    referralIds: z.array(z.string()).describe('The debts that are with a collector or in the register'),
  })
  .meta({ id: 'Account' });

/** Whoever calls this has checked that the caller may see the payer's account. */
export async function accountFor(scope: Scope, payer: Payer): Promise<z.infer<typeof accountView>> {
  const { account, settlement } = await new Books(scope).settled(accountIdOf(payer));
  const { today, pack } = scope;
  const overdue = overdueOn(today, settlement, account);
  return {
    balance: account.balance,
    overdue: amountText(totalOverdue(overdue)),
    unbilledCharges: amountText(sumOfAmounts(account.charges)),
    openClaims: settlement.open.slice(0, MAX_LISTED_CLAIMS).map((claim) => ({
      id: claim.id,
      dueOn: claim.dueOn,
      outstanding: amountText(leftOf(claim)),
      gas: gasLeftOf(claim)?.toFixed(2),
    })),
    waitingCharges: accountView.shape.waitingCharges.parse(account.charges ?? []),
    instalments: planInForce(account)?.instalments ?? [],
    plannable: amountText(totalOverdue(overdueOn(today, settlement, { disputes: account.disputes }))),
    remindersSent: account.reminded?.sent ?? 0,
    nextReminderOn:
      payer.kind === 'customer'
        ? nextReminderOn(notYetWith('collector', overdue, account.referrals), account.reminded, today, pack)
        : undefined,
    depositIds: account.depositIds ?? [],
    disconnectionIds: account.caseIds ?? [],
    referralIds: account.referrals?.flatMap(({ id, settledOn }) => (settledOn ? [] : id)) ?? [],
  };
}

export const accountRoutes = [
  route({
    method: 'GET',
    path: '/customers/{id}/account',
    summary: "Read a customer's balance, and what it is made of",
    callers: STAFF,
    params: idInPath,
    response: accountView,
    async handle(scope, { params: { id } }) {
      await requireCustomer(scope, id);
      return accountFor(scope, { kind: 'customer', id });
    },
  }),
  route({
    method: 'GET',
    path: '/sellers/{eic}/account',
    summary: "Read a seller's balance for joint invoices",
    callers: [...STAFF, 'seller'],
    params: z.object({ eic }),
    response: accountView,
    async handle(scope, { params }) {
      checkOwnSeller(scope, params.eic);
      await requireSeller(scope, params.eic);
      return accountFor(scope, { kind: 'seller', id: params.eic });
    },
  }),
];
