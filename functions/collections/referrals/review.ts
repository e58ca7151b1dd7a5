import type { Referred } from '../../../domain/accounts/debt/referrals.ts';
import { reviewReferral } from '../../../domain/accounts/debt/referrals.ts';
import type { Settlement } from '../../../domain/accounts/ledger/settle.ts';
import { dayText } from '../../../domain/values/format.ts';
import type { Translated } from '../../../domain/values/messages/languages.ts';
import { alertRaised } from '../../../events/notices.ts';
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

function tell(
  books: Books,
  { id, customerId, recipient }: Referral,
  kind: string,
  occasion: string,
  news: Translated,
) {
  const text = {
    et: `Kliendi ${customerId} võlg ${news.et}. Teatage sellest: ${recipient}.`,
    en: `The debt of customer ${customerId} ${news.en}. Tell ${recipient}.`,
  };
  const path = `/customers/${customerId}/account`;
  books.announce(alertRaised.of({ id: `referral-${id}-${occasion}`, kind, text, path }));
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
  if (news === 'owed-again') {
    books.add(update(stored, { ...data, status: 'open', endedOn }));
    tell(books, data, 'debt-changed', revision, { et: 'on taas tasumata', en: 'is owed again' });
  } else if (news === 'held-up') {
    const occasion = `${account.disputes?.length ?? 0}-${account.plans?.length ?? 0}`;
    tell(books, data, 'debt-changed', occasion, {
      et: 'on vaidlustatud või ajatatud',
      en: 'is disputed or put off',
    });
  } else if (endedOn) {
    books.add(update(stored, { ...data, status: 'settled', endedOn }));
    const { et, en } = dayText(endedOn);
    tell(books, data, 'debt-ended', revision, { et: `lõppes ${et}`, en: `ended on ${en}` });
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
