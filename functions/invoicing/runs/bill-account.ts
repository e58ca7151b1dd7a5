import { interestLines } from '../../../domain/accounts/debt/interest.ts';
import type { AccountFacts } from '../../../domain/accounts/invoices/decide.ts';
import {
  checkIssuable,
  correctionsPastReach,
  decide,
  withBalance,
} from '../../../domain/accounts/invoices/decide.ts';
import type { Draft } from '../../../domain/accounts/invoices/invoice.ts';
import { oneOffLine } from '../../../domain/accounts/invoices/one-off.ts';
import type { DraftReview } from '../../../domain/accounts/invoices/review.ts';
import { settle } from '../../../domain/accounts/ledger/settle.ts';
import type { PricedLine } from '../../../domain/charges/rating/line.ts';
import type { Customer } from '../../../domain/facts/contracts/parties.ts';
import { sellerPayingOn } from '../../../domain/facts/contracts/supply.ts';
import { CannotPrice, Refusal } from '../../../domain/values/errors.ts';
import type { Message } from '../../../domain/values/messages/message.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { findPoint } from '../../contracts/queries.ts';
import type { Account } from '../../ledger/accounts.ts';
import { NEW_ACCOUNT } from '../../ledger/accounts.ts';
import { entriesOf } from '../../ledger/items.ts';
import { unique } from '../../platform/batches.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { checkStorable } from '../../platform/table/item.ts';
import { isSandbox } from '../../tenancy/queries.ts';
import type { Bill } from '../invoices/issue.ts';
import { issuerOf } from '../invoices/issuer.ts';
import type { Note } from '../items.ts';
import type { FactSource } from '../pricing/fact-source.ts';
import type { RunMonths } from '../pricing/price-account.ts';
import { priceAccount } from '../pricing/price-account.ts';
import { sellersDaysAt } from '../pricing/price-point.ts';

export interface Outcome {
  customerId: string;
  account?: Stored<Account>;
  /** One for each payer. */
  bills: Bill[];
  /** What it would have been billed, had that not been left for a clerk. */
  waiting?: Draft[];
  /** Of its drafts. */
  reviews?: DraftReview[];
  note?: Note;
  openFrom?: Month;
}

/** So that an account's invoices are one transaction. */
const MAX_PAYERS = 11;

/** What a run should do with one account. It writes nothing, and so is the same for a draft and an invoice. */
export async function billAccount(
  source: FactSource,
  customer: Customer,
  stored: Stored<Account> | undefined,
  run: RunMonths & { issue: boolean },
): Promise<Outcome> {
  const customerId = customer.id;
  const account = stored?.data ?? NEW_ACCOUNT;
  const noted = (outcome: Note['outcome'], reasons: Message[]) => ({
    customerId,
    account: stored,
    note: reasons.length > 0 ? { customerId, outcome, reasons } : undefined,
  });
  try {
    const issuer = issuerOf(source.scope);
    const { facts, inputs } = await priceAccount(source, customer, account, run);
    const { drafts, held, warnings, openFrom } = decide(await withExtras(source, facts, account), issuer);
    if (drafts.length > MAX_PAYERS)
      throw new CannotPrice(say('account.tooManyPayers', { count: drafts.length, maxPayers: MAX_PAYERS }));
    const bills = drafts.map((draft) => ({ draft: withBalance(draft, account.balance), inputs }));
    for (const bill of bills) {
      if (run.issue) checkIssuable(bill.draft, issuer);
      // An invoice too large to store must park its own account here, not fail its whole batch later.
      checkStorable(run.issue ? bill : drafts);
    }
    return { ...(held ? noted('held', [held, ...warnings]) : noted('warning', warnings)), bills, openFrom };
  } catch (error) {
    if (error instanceof Refusal) return { ...noted('parked', [error.reason]), bills: [] };
    throw error;
  }
}

/** Adds the one-off charges, the late interest, and the sellers that any line goes to. */
async function withExtras(source: FactSource, facts: AccountFacts, account: Account): Promise<AccountFacts> {
  const { scope } = source;
  const { customer, contracts, month } = facts;
  const extras: PricedLine[] = [];
  for (const charge of account.charges ?? []) {
    const point = charge.meteringPointEic && (await findPoint(scope, charge.meteringPointEic));
    const sellerEic = point
      ? sellerPayingOn((await sellersDaysAt(source, point)).jointDays, charge.day)
      : undefined;
    extras.push({ ...oneOffLine(charge, month, scope.pack), sellerEic });
  }
  // A month that is billed again after a later one leaves the interest to that one.
  if (account.billedThrough && account.billedThrough < month) {
    const settlement = settle(await entriesOf(scope, customer.id), scope.pack);
    const owed = facts.billed.length > 0 ? correctionsPastReach(facts, issuerOf(scope)).lines : [];
    const corrections = owed.filter(({ sellerEic }) => !sellerEic);
    extras.push(
      ...interestLines(
        { ...account, settlement, customer, contracts, corrections, sandbox: isSandbox(scope.tenant) },
        month,
        scope.pack,
      ),
    );
  }
  const lines = [...facts.priced.flatMap((priced) => priced.lines), ...facts.billed, ...extras];
  const sellers = await Promise.all(
    unique(lines.flatMap(({ sellerEic }) => sellerEic ?? [])).map(source.seller),
  );
  return { ...facts, extras, sellers: new Map(sellers.map((seller) => [seller.eic, seller])) };
}
