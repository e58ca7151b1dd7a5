import type * as z from 'zod';
import { overdueOn, totalOverdue } from '../../../domain/accounts/debt/overdue.ts';
import { notYetWith, referable } from '../../../domain/accounts/debt/referrals.ts';
import { leftOf } from '../../../domain/accounts/ledger/settle.ts';
import { citeTerms } from '../../../domain/terms/citations.ts';
import { termsOn } from '../../../domain/terms/rates.ts';
import { amountText } from '../../../domain/values/money.ts';
import { customerOf } from '../../ledger/booked-routes.ts';
import type { Books } from '../../ledger/books.ts';
import { debtNotice, debtValues } from '../debt/notices.ts';
import type { Referral, referralFields } from './items.ts';

const NOTICE_KINDS = { collector: 'debt-to-collector', 'default-register': 'debt-to-register' };

/** The claims stay on the account, where payments go on paying them. */
export async function refer(
  books: Books,
  id: string,
  body: z.infer<typeof referralFields>,
): Promise<Referral> {
  const { scope } = books;
  const { today, pack } = scope;
  const { to, recipient } = body;
  const customer = await customerOf(scope, body.customerId);
  const { account, settlement } = await books.settled(customer.id);
  const overdue = notYetWith(to, overdueOn(today, settlement, account), account.referrals);
  const { debts, clause } = referable(to, overdue, termsOn(pack, today), today);
  const claims = debts.map(({ claim, amount }) => ({
    id: claim.id,
    dueOn: claim.dueOn,
    amount: amountText(amount),
    withheld: amount.equals(leftOf(claim)) ? undefined : amountText(leftOf(claim).minus(amount)),
  }));
  const referred = { id, to, claimIds: claims.map((claim) => claim.id) };
  await books.change(customer.id, ({ referrals: others = [] }) => ({ referrals: [...others, referred] }));
  const values = { ...debtValues(debts), recipient, clause: citeTerms(clause) };
  books.announce(debtNotice(scope, customer, NOTICE_KINDS[to], [id], values));
  return { id, ...body, referredOn: today, amount: amountText(totalOverdue(debts)), claims, status: 'open' };
}

export async function recall(books: Books, referral: Referral): Promise<Referral> {
  if (referral.status !== 'open') return referral;
  await books.change(referral.customerId, (account) => ({
    referrals: account.referrals?.filter(({ id }) => id !== referral.id),
  }));
  return { ...referral, status: 'recalled', endedOn: books.scope.today };
}
