import { overdueOn } from '../../../../domain/debt/overdue.ts';
import type { Referred } from '../../../../domain/debt/referrals.ts';
import { stillOwed } from '../../../../domain/debt/referrals.ts';
import type { Translated } from '../../../../domain/fields.ts';
import type { Settlement } from '../../../../domain/ledger/settle.ts';
import { outstandingOf } from '../../../../domain/ledger/settle.ts';
import { Decimal } from '../../../../domain/money.ts';
import type { Day } from '../../../../domain/time/days.ts';
import { daysBetween } from '../../../../domain/time/days.ts';
import { dayText } from '../../../../domain/wording/format.ts';
import { alertRaised } from '../../../../events/notices.ts';
import type { Stored } from '../../../platform/table/collection.ts';
import { update } from '../../../platform/table/collection.ts';
import type { Account } from '../../items.ts';
import type { Books } from '../../ledger/books.ts';
import type { Referral } from './items.ts';
import { referrals } from './items.ts';

const WATCHED_DAYS = 90;

interface Standing {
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

/** Less of it may be claimed now than was passed on, though it is not paid. */
function isHeldUp({ claims }: Referral, { account, settlement }: Standing, today: Day): boolean {
  const overdue = overdueOn(today, settlement, account);
  return claims.some(({ id, amount, withheld = '0' }) =>
    Decimal.min(amount, outstandingOf(settlement, id).minus(withheld)).greaterThan(
      overdue.find(({ claim }) => claim.id === id)?.amount ?? 0,
    ),
  );
}

/** What the account keeps of it from now on. */
function reviewed(books: Books, kept: Referred, stored: Stored<Referral>, standing: Standing): Referred[] {
  const { today } = books.scope;
  const owed = stillOwed(stored.data.claims, standing.settlement);
  const isOwed = owed.some(({ amount }) => !amount.isZero());
  if (isOwed && kept.settledOn) {
    books.add(update(stored, { ...stored.data, status: 'open', endedOn: undefined }));
    tell(books, stored.data, 'debt-changed', stored.revision, {
      et: 'on taas tasumata',
      en: 'is owed again',
    });
    return [{ ...kept, settledOn: undefined }];
  }
  if (kept.settledOn) return daysBetween(kept.settledOn, today) > WATCHED_DAYS ? [] : [kept];
  if (isOwed) {
    const { disputes = [], plans = [] } = standing.account;
    const news = { et: 'on vaidlustatud või ajatatud', en: 'is disputed or put off' };
    if (isHeldUp(stored.data, standing, today))
      tell(books, stored.data, 'debt-changed', `${disputes.length}-${plans.length}`, news);
    return [kept];
  }
  const endedOn =
    owed
      .flatMap(({ paidOn }) => paidOn ?? [])
      .toSorted()
      .at(-1) ?? today;
  books.add(update(stored, { ...stored.data, status: 'settled', endedOn }));
  const { et, en } = dayText(endedOn);
  tell(books, stored.data, 'debt-ended', stored.revision, { et: `lõppes ${et}`, en: `ended on ${en}` });
  return [{ ...kept, settledOn: today }];
}

/** Whoever was told of a debt must be told what becomes of it. */
export async function reviewReferrals(books: Books, customerId: string, standing: Standing): Promise<void> {
  const before = standing.account.referrals ?? [];
  const stored = await books.scope.table.getMany(before.map(({ id }) => referrals.key(id)));
  const after = before.flatMap((kept, index) => reviewed(books, kept, stored[index]!, standing));
  if (before.some((kept, index) => kept !== after[index]))
    await books.change(customerId, () => ({ referrals: after }));
}
