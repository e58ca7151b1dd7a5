import pMap from 'p-map';
import * as z from 'zod';
import { overdueOn } from '../../../domain/accounts/debt/overdue.ts';
import { notYetWith } from '../../../domain/accounts/debt/referrals.ts';
import { reminderDue } from '../../../domain/accounts/debt/reminders.ts';
import { payerOfAccount } from '../../../domain/accounts/ledger/entry.ts';
import { isVoid } from '../../../domain/facts/contracts/contract.ts';
import { LINE_KINDS } from '../../../domain/terms/charge-kinds.ts';
import { lineName } from '../../../domain/terms/charge-names.ts';
import { Refusal } from '../../../domain/values/errors.ts';
import { eurosText } from '../../../domain/values/format.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { isPositive } from '../../../domain/values/money.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { addDays, monthOf } from '../../../domain/values/time/days.ts';
import { alertRaised, saying } from '../../../events/notices.ts';
import { contractsOf, findCustomer } from '../../contracts/queries.ts';
import type { Account } from '../../ledger/accounts.ts';
import { accounts } from '../../ledger/accounts.ts';
import type { Books } from '../../ledger/books.ts';
import { inBooks } from '../../ledger/books.ts';
import { addCharge } from '../../ledger/charges.ts';
import { CONCURRENCY, batchesOf } from '../../platform/batches.ts';
import { daily, done, job, more } from '../../platform/jobs/job.ts';
import type { Scope } from '../../platform/scope.ts';
import { collection, replace, update } from '../../platform/table/collection.ts';
import { MAX_TRANSACTION_ITEMS } from '../../platform/table/layout.ts';
import { waitingRefunds } from '../../receivables/queries.ts';
import { reviewRequests } from '../connection-requests/review.ts';
import { reviewReferrals } from '../referrals/review.ts';
import { openComplaints } from './complaints.ts';
import { deposits, returnDeposit } from './deposits.ts';
import { clearLapsedAlerts } from './kept-alerts.ts';
import { debtNotice, debtValues } from './notices.ts';
import { reviewCases } from './review-case.ts';

const ACCOUNTS_A_STEP = 500;

/** The day of the latest pass over the accounts, and the last account done, or null once all are. */
const passKey = collection(
  'invoicing',
  'debt-review',
  z.object({ day: z.string(), cursor: z.string().nullable() }),
).key('pass');

const needsReview = (
  { balance, allDueOn = '', reminded, depositIds, caseIds, breachIds, referrals }: Account,
  today: Day,
) =>
  (isPositive(balance) && allDueOn < today) ||
  reminded ||
  depositIds?.length ||
  caseIds?.length ||
  breachIds?.length ||
  referrals?.length;

/** Reminders, deposits to return, debts that were passed on, disconnection cases, and the deadlines for answers and refunds. */
export const debtJob = job({
  context: 'invoicing',
  name: 'debts',
  title: translatedOf(say('job.debts')),
  // After the bank statements, so that nobody is reminded of what they have paid.
  priority: 'background',
  schedule: daily,
  async step(scope) {
    const { table, today } = scope;
    const pass = await table.get(passKey);
    const cursor = pass && pass.data.day >= today ? pass.data.cursor : undefined;
    if (cursor === null) return done();
    if (cursor === undefined) {
      await warnOfDeadlines(scope);
      await reviewRequests(scope);
      await clearLapsedAlerts(scope);
    }
    const { items, next } = await table.page(accounts, { after: cursor, limit: ACCOUNTS_A_STEP });
    const due = items.filter(
      ({ key, data }) => payerOfAccount(key.id).kind === 'customer' && needsReview(data, today),
    );
    await pMap(due, ({ key }) => reviewAccount(scope, key.id), CONCURRENCY);
    const writes = [replace(passKey, pass, { day: today, cursor: next ?? null })];
    return next === undefined ? done({ writes }) : more(undefined, { writes });
  },
});

/** An account that cannot be reviewed is an alert, and holds up no other. */
async function orAlert(scope: Scope, customerId: string, review: () => Promise<unknown>): Promise<void> {
  try {
    await review();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const path = `/customers/${customerId}/account`;
    const said = say('alert.debtNotReviewed', { customerId, reason: error.reason });
    await scope.table.commit(
      [],
      [alertRaised.of({ id: `${path} ${monthOf(scope.today)}`, kind: 'debt-review', path, ...saying(said) })],
    );
  }
}

export const reviewCasesOf = (scope: Scope, customerId: string) =>
  orAlert(scope, customerId, () => reviewCases(scope, customerId));

async function reviewAccount(scope: Scope, customerId: string): Promise<void> {
  await orAlert(scope, customerId, () => inBooks(scope, (books) => remindOrReturn(books, customerId)));
  await reviewCasesOf(scope, customerId);
}

/** Whether a home is heated is a fact of its contract, and moves the first day of every notice. */
export async function reviewWarned(scope: Scope, customerIds: string[]): Promise<void> {
  for (const [id, { caseIds, breachIds }] of await scope.table.findMany(accounts, customerIds))
    if (caseIds?.length || breachIds?.length) await reviewCasesOf(scope, id);
}

async function remindOrReturn(books: Books, customerId: string): Promise<void> {
  const { scope } = books;
  const { today, pack, table } = scope;
  const { account, settlement } = await books.settled(customerId);
  const overdue = overdueOn(today, settlement, account);
  await reviewReferrals(books, customerId, { account, settlement });
  if (overdue.length === 0 && account.reminded)
    await books.change(customerId, () => ({ reminded: undefined }));
  if (overdue.length === 0 && !account.depositIds?.length) return;

  const hasContract = (await contractsOf(scope, customerId)).some(
    (contract) => !isVoid(contract) && (contract.lastDay ?? today) >= today,
  );
  if (overdue.length === 0) {
    for (const held of await table.getMany(account.depositIds!.map((id) => deposits.key(id)))) {
      const { returnFrom } = held!.data;
      if (returnFrom && (returnFrom <= today || !hasContract))
        books.add(update(held!, await returnDeposit(books, held!.data)));
    }
    return;
  }
  const customer = (await findCustomer(scope, customerId))!;
  // A collector sends its own.
  const ours = notYetWith('collector', overdue, account.referrals);
  const { fee, reminded } =
    reminderDue(ours, { kind: customer.kind, hasContract, reminded: account.reminded }, today, pack) ?? {};
  if (!fee) return;
  await books.change(customerId, () => ({ reminded }));
  books.announce(
    debtNotice(scope, customer, 'reminder', [reminded, today], {
      ...debtValues(ours),
      fee: eurosText(fee),
    }),
  );
  if (isPositive(fee)) {
    const { untaxed } = LINE_KINDS['reminder-fee'];
    const about = { name: lineName('reminder-fee'), source: pack.collectionCosts!.act, untaxed };
    await addCharge(books, customerId, {
      id: `reminder:${today}`,
      code: 'reminder-fee',
      amount: fee,
      day: today,
      ...about,
    });
  }
}

/** From two days ahead. Each alert is raised once, however many days repeat it. */
async function warnOfDeadlines(scope: Scope): Promise<void> {
  const { table, today } = scope;
  const deadlines = [
    ...(await table.all(openComplaints)).map(({ id, answerBy }) => ({
      path: `/complaints/${id}`,
      by: answerBy,
      code: 'alert.complaintDue' as const,
      id,
    })),
    ...(await waitingRefunds(scope)).map(({ id, dueOn }) => ({
      path: `/refunds/${id}`,
      by: dueOn,
      code: 'alert.refundDue' as const,
      id,
    })),
  ];
  const alerts = deadlines.flatMap(({ path, by, code, id }) =>
    by && by <= addDays(today, 2)
      ? alertRaised.of({ id: path, kind: 'deadline', path, ...saying(say(code, { id, by })) })
      : [],
  );
  for (const batch of batchesOf(alerts, MAX_TRANSACTION_ITEMS)) await table.commit([], batch);
}
