import { allDueOnAfter } from '../../domain/accounts/ledger/ageing.ts';
import type { LedgerEntry } from '../../domain/accounts/ledger/entry.ts';
import { accountIdOf, effectOf } from '../../domain/accounts/ledger/entry.ts';
import type { Settlement } from '../../domain/accounts/ledger/settle.ts';
import { settle } from '../../domain/accounts/ledger/settle.ts';
import { invariant } from '../../domain/values/errors.ts';
import { amountText, sumOfAmounts } from '../../domain/values/money.ts';
import type { NewEvent } from '../../events/event.ts';
import type { Scope } from '../platform/scope.ts';
import type { Stored, Write } from '../platform/table/collection.ts';
import { create, replace } from '../platform/table/collection.ts';
import { retryOnConflict } from '../platform/table/retry.ts';
import type { Account } from './accounts.ts';
import { NEW_ACCOUNT, accounts } from './accounts.ts';
import { accountEntries, entriesOf, journalKey } from './items.ts';

/**
 * One transaction on the books: entries, the accounts that they move, and whatever else goes with them. It is conditional
 * on every account that it changes, so what was decided from an account's entries still holds when it commits.
 */
export class Books {
  readonly scope: Scope;
  readonly #read = new Map<string, Stored<Account> | undefined>();
  readonly #changed = new Map<string, Account>();
  readonly #writes: Write[] = [];
  readonly #events: NewEvent[] = [];

  constructor(scope: Scope) {
    this.scope = scope;
  }

  /** For an account that the caller has already read and decided on. */
  knowing(accountId: string, stored: Stored<Account> | undefined): void {
    this.#read.set(accountId, stored);
  }

  async account(accountId: string): Promise<Account> {
    if (!this.#read.has(accountId))
      this.knowing(accountId, await this.scope.table.get(accounts.key(accountId)));
    return this.#changed.get(accountId) ?? this.#read.get(accountId)?.data ?? NEW_ACCOUNT;
  }

  /** The account, and its entries from before this transaction set against each other. */
  async settled(accountId: string): Promise<{ account: Account; settlement: Settlement }> {
    const account = await this.account(accountId);
    return { account, settlement: settle(await entriesOf(this.scope, accountId), this.scope.pack) };
  }

  async change(accountId: string, change: (account: Account) => Partial<Account>): Promise<void> {
    const account = await this.account(accountId);
    this.#changed.set(accountId, { ...account, ...change(account) });
  }

  async post(entry: LedgerEntry): Promise<void> {
    invariant(sumOfAmounts(entry.postings).isZero(), 'debits equal credits');
    invariant(entry.payer ?? effectOf(entry).isZero(), 'a receivable has its payer');
    this.add(create(journalKey(entry), entry));
    if (!entry.payer) return;
    const accountId = accountIdOf(entry.payer);
    await this.change(accountId, ({ balance, allDueOn, entries = 0 }) => {
      this.add(create(accountEntries.of(accountId).key(`b${String(entries + 1).padStart(9, '0')}`), entry));
      return {
        balance: amountText(effectOf(entry).plus(balance)),
        allDueOn: allDueOnAfter(entry, { balance, allDueOn }),
        entries: entries + 1,
      };
    });
  }

  add(...writes: Write[]): void {
    this.#writes.push(...writes);
  }

  announce(...events: NewEvent[]): void {
    this.#events.push(...events);
  }

  async commit(): Promise<void> {
    const changed = [...this.#changed].map(([id, account]) =>
      replace(accounts.key(id), this.#read.get(id), account),
    );
    await this.scope.table.commit([...this.#writes, ...changed], this.#events);
  }
}

/** Runs some work on the books and commits it, again from the top if someone else changed what it read. */
export async function inBooks<Result>(
  scope: Scope,
  work: (books: Books) => Promise<Result>,
): Promise<Result> {
  return retryOnConflict(async () => {
    const books = new Books(scope);
    const result = await work(books);
    await books.commit();
    return result;
  });
}
