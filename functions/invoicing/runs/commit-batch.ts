import { invariant } from '../../../domain/values/errors.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import type { Account } from '../../ledger/accounts.ts';
import { Books } from '../../ledger/books.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { put, remove, update } from '../../platform/table/collection.ts';
import { MAX_TRANSACTION_ITEMS } from '../../platform/table/layout.ts';
import { issue, itemsToIssue } from '../invoices/issue.ts';
import type { Run } from '../items.ts';
import { drafts, notes } from '../items.ts';
import { reviewDrafts } from '../month/reviews.ts';
import type { Outcome } from './bill-account.ts';
import type { PricedPage } from './price-ahead.ts';

/** The run and the counter take one each. */
const ITEMS_FOR_ACCOUNTS = MAX_TRANSACTION_ITEMS - 2;
/** So many of the largest invoices stay under a transaction's 4 MB. */
const MOST_ACCOUNTS = 14;

/** The account, its draft and its note; and its invoices, or for each draft its rank. */
function itemsOf(
  { bills, note, hadDraft, hadNote }: PricedPage['outcomes'][number],
  isIssuing: boolean,
): number {
  const own = isIssuing ? 1 + Number(hadDraft) : 1;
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
  const { month, issue: isIssuing, pass } = run.data;
  const bills = outcomes.flatMap((outcome) => outcome.bills);
  const noted = (kind: string) => outcomes.filter(({ note }) => note?.outcome === kind).length;
  const reviewed = pass && !isIssuing ? await reviewDrafts(scope, month, pass, outcomes) : undefined;
  const progress: Run = {
    ...run.data,
    status: cursor === undefined ? 'done' : 'running',
    cursor,
    pass: reviewed?.pass ?? pass,
    issued: run.data.issued + (isIssuing ? bills.length : 0),
    drafts: run.data.drafts + (isIssuing ? 0 : bills.length),
    held: run.data.held + noted('held'),
    parked: run.data.parked + noted('parked'),
  };
  const books = new Books(scope);
  books.add(...(reviewed?.writes ?? []), update(run, progress));
  for (const outcome of outcomes) {
    const { customerId, account, note, hadDraft, hadNote } = outcome;
    const [draftKey, noteKey] = [drafts.key(month, customerId), notes.of(month).key(customerId)];
    const own = isIssuing ? [] : outcome.bills.map(({ draft }) => draft);
    if (own.length > 0 || hadDraft) books.add(own.length > 0 ? put(draftKey, own) : remove(draftKey));
    if (note || hadNote) books.add(note ? put(noteKey, note) : remove(noteKey));
    books.knowing(customerId, account);
    const change = isIssuing && accountChange(scope, outcome, month);
    if (change) await books.change(customerId, () => change);
  }
  if (isIssuing) await issue(books, bills);
  await books.commit();
  return progress;
}

/** Undefined where the account stays as it is: it was parked or held whole, or had nothing to be dealt with. */
function accountChange(
  { tenant: { packVersion } }: Scope,
  outcome: Outcome,
  month: Month,
): Partial<Account> | undefined {
  const { account, bills, note, openFrom } = outcome;
  const before = account?.data;
  if (bills.length === 0) {
    const isSettled = before && (!note || note.outcome === 'warning');
    return isSettled && (before.changedFrom || before.packVersion !== packVersion)
      ? { changedFrom: openFrom, packVersion }
      : undefined;
  }
  invariant((before?.billedThrough ?? '') < month, 'an account is billed once for a month');
  const billedIds = new Set(
    bills.flatMap(({ draft }) => draft.lines.map(({ grounds }) => grounds.oneOff?.id)),
  );
  const waivers = Object.entries(before?.decisions ?? {}).filter(
    ([, { decision }]) => decision === 'waive' || note?.outcome === 'held',
  );
  return {
    billedThrough: month,
    packVersion,
    changedFrom: openFrom,
    decisions: waivers.length > 0 ? Object.fromEntries(waivers) : undefined,
    charges: before?.charges?.filter(({ id }) => !billedIds.has(id)),
  };
}
