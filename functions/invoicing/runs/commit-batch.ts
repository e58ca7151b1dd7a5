import { invariant } from '../../../domain/values/errors.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { addMonths, earlier } from '../../../domain/values/time/days.ts';
import type { Account } from '../../ledger/accounts.ts';
import { Books } from '../../ledger/books.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { put, remove, update } from '../../platform/table/collection.ts';
import { MAX_TRANSACTION_ITEMS } from '../../platform/table/layout.ts';
import { issue, itemsToIssue } from '../invoices/issue.ts';
import type { Run } from '../items.ts';
import { drafts, notes, unbilledCustomers } from '../items.ts';
import { summedUp } from '../month/reviews.ts';
import type { Outcome } from './bill-account.ts';
import type { Leftovers, PricedPage } from './price-ahead.ts';

/** The run and the counter take one each. */
const ITEMS_FOR_ACCOUNTS = MAX_TRANSACTION_ITEMS - 2;
/** So many of the largest invoices stay under a transaction's 4 MB. */
const MOST_ACCOUNTS = 14;

/** The account, its draft, its note and its place among the unbilled; and its invoices, or for each draft its rank. */
function itemsOf(
  { account, bills, note, drafted, hadNote }: Outcome & Leftovers,
  isIssuing: boolean,
): number {
  const own = isIssuing ? 1 + Number(Boolean(drafted)) + Number(Boolean(account?.data.unbilled)) : 1;
  return bills.reduce(
    (count, bill) => count + (isIssuing ? itemsToIssue(bill) : 1),
    own + Number(hadNote || Boolean(note)),
  );
}

/** Splits a page into what fits in a transaction. An empty one still moves the run on. */
export function inBatches({ outcomes, next }: PricedPage, isIssuing: boolean): PricedPage[] {
  const batches: PricedPage[] = [{ outcomes: [] }];
  let room = ITEMS_FOR_ACCOUNTS;
  for (const outcome of outcomes) {
    const [items, batch] = [itemsOf(outcome, isIssuing), batches.at(-1)!];
    invariant(items <= ITEMS_FOR_ACCOUNTS, "an account's invoices fit in one transaction");
    if (items > room || batch.outcomes.length === MOST_ACCOUNTS) {
      batch.next = batch.outcomes.at(-1)!.customerId;
      batches.push({ outcomes: [] });
      room = ITEMS_FOR_ACCOUNTS;
    }
    batches.at(-1)!.outcomes.push(outcome);
    room -= items;
  }
  batches.at(-1)!.next = next;
  return batches;
}

/** One transaction holds a batch's invoices, their entries and the run's progress. Answers with that progress. */
export async function commitBatch(
  scope: Scope,
  run: Stored<Run>,
  { outcomes, next: cursor }: PricedPage,
): Promise<Run> {
  const { issue: isIssuing, pass } = run.data;
  const bills = outcomes.flatMap((outcome) => outcome.bills);
  const noted = (kind: string) => outcomes.filter(({ note }) => note?.outcome === kind).length;
  const issued = isIssuing ? bills.length : 0;
  const sums = pass && summedUp(pass, outcomes, issued);
  const progress: Run = {
    ...run.data,
    status: cursor === undefined ? 'done' : 'running',
    cursor,
    pass: sums?.pass,
    issued: run.data.issued + issued,
    drafts: run.data.drafts + (isIssuing ? 0 : bills.length),
    held: run.data.held + noted('held'),
    parked: run.data.parked + noted('parked'),
  };
  const books = new Books(scope);
  books.add(...(sums?.writes ?? []), update(run, progress));
  for (const outcome of outcomes) await record(books, run.data, outcome);
  if (isIssuing) await issue(books, bills);
  await books.commit();
  return progress;
}

/** All that an outcome changes, but for its invoices. */
export async function record(
  books: Books,
  { month, issue: isIssuing }: Pick<Run, 'month' | 'issue'>,
  outcome: Outcome & Leftovers,
): Promise<void> {
  const { customerId, account, bills, waiting = [], note, drafted, hadNote } = outcome;
  const [draftKey, noteKey] = [drafts.key(month, customerId), notes.of(month).key(customerId)];
  const own = isIssuing ? waiting : bills.map(({ draft }) => draft);
  if (own.length > 0 || drafted) books.add(own.length > 0 ? put(draftKey, own) : remove(draftKey));
  if (note || hadNote) books.add(note ? put(noteKey, note) : remove(noteKey));
  books.knowing(customerId, account);
  if (!isIssuing || note?.outcome === 'parked') return;
  const change = accountChange(books.scope, outcome, month);
  if (change) await books.change(customerId, () => change);
  const unbilled = account?.data.unbilled?.filter((one) => one.month > month);
  if (!unbilled) return;
  await books.change(customerId, () => ({ unbilled: unbilled.length > 0 ? unbilled : undefined }));
  if (unbilled.length === 0) books.add(remove(unbilledCustomers.key(customerId)));
}

/** Undefined where the account stays as it is: it was held whole, or had nothing to be dealt with. */
function accountChange(
  { tenant: { packVersion } }: Scope,
  outcome: Outcome,
  month: Month,
): Partial<Account> | undefined {
  const { account, bills, note, openFrom } = outcome;
  const before = account?.data;
  const billedIds = new Set(
    bills.flatMap(({ draft }) => draft.lines.map(({ grounds }) => grounds.oneOff?.id)),
  );
  const charges = before?.charges?.filter(({ id }) => !billedIds.has(id));
  if (before?.billedThrough && before.billedThrough >= month) {
    invariant(before.unbilled, 'an account is billed once for a month, unless that was cancelled');
    // The months after it were not priced, so they stay open.
    return { changedFrom: earlier(addMonths(month, 1), openFrom), charges };
  }
  if (bills.length === 0) {
    const isSettled = before && (!note || note.outcome === 'warning');
    return isSettled && (before.changedFrom || before.packVersion !== packVersion)
      ? { changedFrom: openFrom, packVersion }
      : undefined;
  }
  const waivers = Object.entries(before?.decisions ?? {}).filter(
    ([, { decision }]) => decision === 'waive' || note?.outcome === 'held',
  );
  return {
    billedThrough: month,
    packVersion,
    changedFrom: openFrom,
    decisions: waivers.length > 0 ? Object.fromEntries(waivers) : undefined,
    charges,
  };
}
