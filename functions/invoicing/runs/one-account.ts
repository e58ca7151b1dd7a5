import * as z from 'zod';
import { totalOfDrafts } from '../../../domain/accounts/invoices/plausibility.ts';
import { checkRun } from '../../../domain/accounts/invoices/run-rules.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { euros, id, month } from '../../../domain/values/fields.ts';
import { say, wording } from '../../../domain/values/messages/message.ts';
import { because } from '../../../domain/values/messages/schema-faults.ts';
import { decimal } from '../../../domain/values/money.ts';
import { requireCustomer } from '../../contracts/queries.ts';
import { accounts } from '../../ledger/accounts.ts';
import type { Books } from '../../ledger/books.ts';
import { inBooks } from '../../ledger/books.ts';
import { listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { update } from '../../platform/table/collection.ts';
import { issue } from '../invoices/issue.ts';
import { issuerOf } from '../invoices/issuer.ts';
import { invoiceView, issuedViews } from '../invoices/routes.ts';
import { billedMonthsKey, drafts, notes, runs, unbilledCustomers } from '../items.ts';
import { withCutsKept } from '../lines/kept-facts.ts';
import { outdating } from '../month/outdated.ts';
import { reviewed } from '../month/reviews.ts';
import { FactSource } from '../pricing/fact-source.ts';
import { billAccount } from './bill-account.ts';
import { record } from './commit-batch.ts';

/** A credit note's is negative. */
export const shownTotal = z.string().regex(/^-?\d{1,15}(\.\d{1,2})?$/, because('billingRun.notATotal'));

const params = z.object({ month, customerId: id });
type Params = z.infer<typeof params>;

/** What the customer would be billed now for a month that has been issued without them, or whose invoice was cancelled. */
async function priced(scope: Scope, { month: billed, customerId }: Params) {
  const { table } = scope;
  const [customer, account, run, months] = await Promise.all([
    requireCustomer(scope, customerId),
    table.get(accounts.key(customerId)),
    table.get(runs.key(billed)),
    table.find(billedMonthsKey),
  ]);
  if (!months || billed > months.last || run?.data.status !== 'done')
    throw new Conflict(say('billingRun.notIssuedYet', { month: billed }));
  const terms = { month: billed, issue: true, firstMonth: months.first };
  checkRun(terms, months, issuerOf(scope));
  const { billedThrough = '', unbilled = [] } = account?.data ?? {};
  if (billedThrough >= billed && !unbilled.some((one) => one.month === billed))
    throw new Conflict(say('account.alreadyBilled', { month: billed }));
  const source = new FactSource(scope);
  const found = await withCutsKept(source, await billAccount(source, customer, account, terms));
  const outcome = await reviewed(scope, terms, found);
  const [cause] = outcome.note?.outcome === 'parked' ? outcome.note.reasons : [];
  if (cause) throw new Conflict(say('account.cannotBill', { reason: cause }));
  return { run, outcome, total: totalOfDrafts(outcome.bills.map(({ draft }) => draft)) };
}

async function issueOne(books: Books, which: Params, seenTotal: string) {
  const { scope } = books;
  const { run, outcome, total } = await priced(scope, which);
  if (!decimal(total).equals(seenTotal))
    throw new Conflict(say('account.changedSinceDraft', { total, before: seenTotal }));
  const [stored, before] = await Promise.all([
    scope.table.find(drafts.key(which.month, which.customerId)),
    scope.table.find(notes.of(which.month).key(which.customerId)),
  ]);
  const drafted = stored && [stored].flat();
  const count = (kind: 'held' | 'parked') =>
    Math.max(0, run.data[kind] - Number(before?.outcome === kind) + Number(outcome.note?.outcome === kind));
  const issued = run.data.issued + outcome.bills.length;
  books.add(
    update(run, { ...run.data, issued, held: count('held'), parked: count('parked') }),
    // The others that wait beside it are as they were, but a pass of drafts has it in its sums.
    ...(await outdating(scope, which.month)).filter(({ key }) => key.id !== which.month || !run.data.issue),
  );
  await record(books, { month: which.month, issue: true }, { ...outcome, drafted, hadNote: Boolean(before) });
  return issue(books, outcome.bills);
}

export const oneAccountRoutes = [
  route({
    method: 'GET',
    path: '/billing-runs/{month}/accounts/{customerId}',
    summary: 'What a customer who was left out of an issued month would be billed for it now',
    callers: STAFF,
    params,
    response: z.object({ invoices: z.int(), total: euros, reasons: z.array(wording) }),
    async handle(scope, input) {
      const { outcome, total } = await priced(scope, input.params);
      return { invoices: outcome.bills.length, total, reasons: outcome.note?.reasons ?? [] };
    },
  }),
  route({
    method: 'POST',
    path: '/billing-runs/{month}/accounts/{customerId}/invoices',
    summary: "Issue one customer's invoice that waits for a clerk, or the one that replaces a cancelled one",
    callers: STAFF,
    params,
    body: z.strictObject({
      draftsTotal: shownTotal.describe('As it was shown. If it is now another, nothing is issued.'),
    }),
    status: 201,
    response: listOf(invoiceView),
    async handle(scope, input) {
      const invoices = await inBooks(scope, (books) => issueOne(books, input.params, input.body.draftsTotal));
      return { items: await issuedViews(scope, invoices), next: null };
    },
  }),
  route({
    method: 'GET',
    path: '/unbilled-cancellations',
    summary: 'List the cancelled invoices whose month has not been billed again',
    callers: STAFF,
    query: pageQuery,
    response: listOf(z.object({ number: z.string(), month, customerId: z.string() })),
    async handle({ table }, { query }) {
      const page = await table.page(unbilledCustomers, pagingOf(query));
      const ids = page.items.map(({ key }) => key.id);
      const found = await table.findMany(accounts, ids);
      const { items, next } = listFrom(page, (_, index) =>
        (found.get(ids[index]!)?.unbilled ?? []).map((one) => ({ ...one, customerId: ids[index]! })),
      );
      return { items: items.flat(), next };
    },
  }),
];
