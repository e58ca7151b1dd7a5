import type { DebtFacts } from '../../domain/accounts/debt/overdue.ts';
import type { Referred } from '../../domain/accounts/debt/referrals.ts';
import type { Reminded } from '../../domain/accounts/debt/reminders.ts';
import type { OneOff } from '../../domain/accounts/invoices/one-off.ts';
import type { ReachDecision } from '../../domain/accounts/invoices/reach.ts';
import type { Day, Month } from '../../domain/values/time/days.ts';
import { Collection } from '../platform/table/collection.ts';

/** Every issue is conditional on the account's revision, so a change while it is priced makes it be priced again. */
export interface Account extends DebtFacts {
  billedThrough?: Month;
  /** The earliest month whose facts have changed since the last invoice. */
  changedFrom?: Month;
  packVersion?: number;
  balance: string;
  /** Where all that is owed is known to be one claim: its due day. */
  allDueOn?: Day;
  /** By month, on corrections past the reach. */
  decisions?: Record<Month, ReachDecision>;
  /** How many ledger entries it has had. */
  entries?: number;
  /** One-off charges that wait for the next invoice. */
  charges?: OneOff[];
  reminded?: Reminded;
  /** The ids of the deposits that are held, and of the contracts with a disconnection case. */
  depositIds?: string[];
  caseIds?: string[];
  /** The notices of a breach that is not yet mended. */
  breachIds?: string[];
  referrals?: Referred[];
  /** The numbers of its cancelled invoices. */
  cancelled?: string[];
}

/** By `accountIdOf`: a customer's, or a seller's. */
export const accounts = new Collection<Account>('invoicing', 'account');

export const NEW_ACCOUNT: Account = { balance: '0.00' };
