import type { Draft } from '../../../domain/accounts/invoices/invoice.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { customerPage } from '../../contracts/queries.ts';
import { accounts } from '../../ledger/accounts.ts';
import type { Scope } from '../../platform/scope.ts';
import { requireTime } from '../../platform/time-budget.ts';
import type { Run } from '../items.ts';
import { billedMonthsKey, drafts, notes } from '../items.ts';
import { withCutsKept } from '../lines/kept-facts.ts';
import { reviewed } from '../month/reviews.ts';
import { FactSource } from '../pricing/fact-source.ts';
import type { Outcome } from './bill-account.ts';
import { billAccount } from './bill-account.ts';

/** Some customers in a row, priced and ready to commit. */
export interface PricedPage {
  outcomes: (Outcome & Leftovers)[];
  /** The last of the customers, if there are more after them. */
  next?: string;
}

/** What an earlier pass over the month has stored for the account. */
export interface Leftovers {
  drafted?: Draft[];
  hadNote: boolean;
}

const FEWEST_ACCOUNTS = 14;
const MOST_ACCOUNTS = 4 * FEWEST_ACCOUNTS;
/** A page that is slower has large accounts or many months open, and a larger one could outlast the function. */
const QUICK_MS = 2000;

/** The pages after a run's cursor. Each is priced while the one before it is being committed. */
export async function* pricedPages(scope: Scope, run: Run): AsyncGenerator<PricedPage> {
  let limit = FEWEST_ACCOUNTS;
  const begin = (after: string | undefined) => {
    const started = Date.now();
    const page = pricePage(scope, run, { after, limit });
    const ended = page.then(
      () => (limit = Date.now() - started < QUICK_MS ? Math.min(MOST_ACCOUNTS, 2 * limit) : FEWEST_ACCOUNTS),
      // Its failure counts only when its turn comes.
      () => {},
    );
    return { page, ended };
  };

  let ahead: ReturnType<typeof begin> | undefined = begin(run.cursor);
  try {
    while (ahead) {
      const page: PricedPage = await ahead.page;
      ahead = page.next === undefined ? undefined : begin(page.next);
      yield page;
    }
  } finally {
    await ahead?.ended;
  }
}

async function pricePage(
  scope: Scope,
  run: Run,
  paging: { after?: string; limit: number },
): Promise<PricedPage> {
  requireTime(scope);
  const { table } = scope;
  const { month, issue } = run;
  const [{ items, next }, billed] = await Promise.all([
    customerPage(scope, paging),
    table.find(billedMonthsKey),
  ]);
  const ids = items.map(({ data }) => data.id);
  // Accounts are read before their facts, so that any change after this fails the commit.
  const [stored, leftoversOf] = await Promise.all([
    table.getMany(ids.map((id) => accounts.key(id))),
    leftovers(scope, month, ids),
  ]);
  const unbilled = items
    .map(({ data: customer }, index) => ({ customer, account: stored[index] }))
    .filter(({ account }) => (account?.data.billedThrough ?? '') < month);

  const terms = { month, issue, firstMonth: billed?.first ?? month };
  const source = new FactSource(scope);
  const outcomes = await Promise.all(
    unbilled.map(async ({ customer, account }) => {
      const left = leftoversOf(customer.id);
      const outcome = await withCutsKept(source, await billAccount(source, customer, account, terms));
      return { ...(await reviewed(scope, run, outcome, left.drafted)), ...left };
    }),
  );
  return { outcomes, next };
}

/** Only a commit that moves the run writes these, so they stay as read for as long as the run is ours. */
async function leftovers({ table }: Scope, month: Month, ids: string[]) {
  const [first = '', last = first] = [ids[0], ids.at(-1)];
  const [drafted, noted] = await Promise.all([
    table.page(drafts, { first: drafts.key(month, first).id, last: drafts.key(month, last).id }),
    table.page(notes.of(month), { first, last }),
  ]);
  const draftsByKey = new Map(drafted.items.map(({ key, data }) => [key.id, [data].flat()]));
  return (id: string): Leftovers => ({
    drafted: draftsByKey.get(drafts.key(month, id).id),
    hadNote: noted.items.some(({ key }) => key.id === id),
  });
}
