import * as z from 'zod';
import { debtFacts } from '../../domain/accounts/debt/overdue.ts';
import { referredDebt } from '../../domain/accounts/debt/referrals.ts';
import { remindersSent } from '../../domain/accounts/debt/reminders.ts';
import { waitingCharge } from '../../domain/accounts/invoices/one-off.ts';
import { reachDecision } from '../../domain/accounts/invoices/reach.ts';
import { day, euros, month } from '../../domain/values/fields.ts';
import { collection } from '../platform/table/collection.ts';

const ids = z.array(z.string()).optional();

/** Every issue is conditional on the account's revision, so a change while it is priced makes it be priced again. */
const account = debtFacts.extend({
  billedThrough: month.optional(),
  /** The earliest month whose facts have changed since the last invoice. */
  changedFrom: month.optional(),
  packVersion: z.int().optional(),
  balance: euros,
  /** The due day, if the whole balance is known to be one claim. */
  allDueOn: day.optional(),
  /** By month, on corrections past the reach. */
  decisions: z.record(month, reachDecision).optional(),
  /** How many ledger entries it has had. */
  entries: z.int().optional(),
  /** One-off charges that wait for the next invoice. */
  charges: z.array(waitingCharge).optional(),
  reminded: remindersSent.optional(),
  /** The ids of the deposits that are held, and of the contracts with a disconnection case. `caseIds` stays, empty, once the cases are over. */
  depositIds: ids,
  caseIds: ids,
  /** The notices of a breach that is not yet mended. */
  breachIds: ids,
  referrals: z.array(referredDebt).optional(),
  /** The numbers of its cancelled invoices. */
  cancelled: ids,
  /** Those of them whose month no run has dealt with since. */
  unbilled: z.array(z.object({ number: z.string(), month })).optional(),
});
export type Account = z.infer<typeof account>;

/** By `accountIdOf`: a customer's, or a seller's. */
export const accounts = collection('invoicing', 'account', account);

export const NEW_ACCOUNT: Account = { balance: '0.00' };
