import type { Referred } from '../../../domain/accounts/debt/referrals.ts';
import { reviewReferral } from '../../../domain/accounts/debt/referrals.ts';
import type { Settlement } from '../../../domain/accounts/ledger/settle.ts';
import type { Message } from '../../../domain/values/messages/message.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { alertRaised, saying } from '../../../events/notices.ts';
import type { Account } from '../../ledger/accounts.ts';
import type { Books } from '../../ledger/books.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { update } from '../../platform/table/collection.ts';
import type { Referral } from './items.ts';
import { referrals } from './items.ts';

interface SettledAccount {
  account: Account;
  settlement: Settlement;
}

function tell(books: Books, { id, customerId }: Referral, kind: string, occasion: string, news: Message) {
  const path = `/customers/${customerId}/account`;
  books.announce(alertRaised.of({ id: `referral-${id}-${occasion}`, kind, path, ...saying(news) }));
}

/** What the account keeps of it from now on. */
function reviewed(
  books: Books,
  before: Referred,
  stored: Stored<Referral>,
  { account, settlement }: SettledAccount,
): Referred[] {
  const { kept, news, endedOn } = reviewReferral(
    before,
    stored.data.claims,
    settlement,
    account,
    books.scope.today,
  );
  const { data, revision } = stored;
  const about = { customerId: data.customerId, recipient: data.recipient };
  if (news === 'owed-again') {
    books.add(update(stored, { ...data, status: 'open', endedOn }));
    tell(books, data, 'debt-changed', revision, say('alert.referredDebtOwedAgain', about));
  } else if (news === 'held-up') {
    const occasion = `${account.disputes?.length ?? 0}-${account.plans?.length ?? 0}`;
    tell(books, data, 'debt-changed', occasion, say('alert.referredDebtHeldUp', about));
  } else if (endedOn) {
    books.add(update(stored, { ...data, status: 'settled', endedOn }));
    tell(books, data, 'debt-ended', revision, say('alert.referredDebtEnded', { ...about, endedOn }));
  }
  return kept ? [kept] : [];
}

/** Whoever was told of a debt must be told what becomes of it. */
export async function reviewReferrals(
  books: Books,
  customerId: string,
  settled: SettledAccount,
): Promise<void> {
  const before = settled.account.referrals ?? [];
  const stored = await books.scope.table.getMany(before.map(({ id }) => referrals.key(id)));
  const after = before.flatMap((kept, index) => reviewed(books, kept, stored[index]!, settled));
  if (before.some((kept, index) => kept !== after[index]))
    await books.change(customerId, () => ({ referrals: after }));
}
