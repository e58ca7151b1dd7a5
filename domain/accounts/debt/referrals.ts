import * as z from 'zod';
import type { Terms } from '../../terms/pack/terms.ts';
import { requiredRule } from '../../terms/rates.ts';
import { Conflict } from '../../values/errors.ts';
import { day } from '../../values/fields.ts';
import { say } from '../../values/messages/message.ts';
import { Decimal, amountText, decimal, sum } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import { daysBetween } from '../../values/time/days.ts';
import type { Settlement } from '../ledger/settle.ts';
import { dayOf, leftOf, outstandingOf } from '../ledger/settle.ts';
import type { DebtFacts, Overdue } from './overdue.ts';
import { overdueOn, totalOverdue } from './overdue.ts';

export const referredTo = z.enum(['collector', 'default-register']);

/** What an account keeps of a debt that someone else has been told of. */
export const referredDebt = z.object({
  id: z.string(),
  to: referredTo,
  claimIds: z.array(z.string()),
  /** It is watched a while longer, as a payment can be reversed. */
  settledOn: day.optional(),
});
export type Referred = z.infer<typeof referredDebt>;

/** The overdue claims that the same kind of party does not have yet. */
export const notYetWith = (
  to: Referred['to'],
  overdue: readonly Overdue[],
  referrals: readonly Referred[] = [],
) =>
  overdue.filter(({ claim }) => !referrals.some((one) => one.to === to && one.claimIds.includes(claim.id)));

/** A deposit pays for nothing, so one that is unpaid is no debt to pass on. */
export function referable(to: Referred['to'], overdue: readonly Overdue[], terms: Terms, today: Day) {
  const debts = overdue.filter(({ claim }) => claim.entry.kind !== 'deposit');
  if (to === 'collector') {
    const { clause } = requiredRule(terms, 'collectors');
    if (debts.length === 0) throw new Conflict(say('referral.nothingForCollector'));
    return { debts, clause };
  }
  const { afterDays, leastEur, clause } = requiredRule(terms, 'defaultRegister');
  const old = debts.filter(({ claim }) => daysBetween(claim.dueOn, today) > afterDays);
  if (old.length > 0 && totalOverdue(old).greaterThanOrEqualTo(leastEur)) return { debts: old, clause };
  throw new Conflict(
    say('referral.tooLittleForRegister', { leastEur, afterDays, old: amountText(totalOverdue(old)) }),
  );
}

/**
 * What is owed of each claim, and when it was last paid on. A sum that is written off is still owed, until a payment
 * comes that the books have no other claim for. One whose invoice is cancelled is not.
 */
export function stillOwed(
  referred: readonly { id: string; withheld?: string }[],
  { claims, credits }: Settlement,
) {
  const spare = credits.filter(({ entry }) => entry.kind !== 'write-off');
  let prepaid = sum(spare.map(({ left }) => left));
  return referred.map(({ id, withheld = '0' }) => {
    const claim = claims.get(id);
    if (!claim) return { id, amount: decimal(0), paidOn: undefined };
    const covered = Decimal.min(prepaid, claim.writtenOff ?? 0);
    prepaid = prepaid.minus(covered);
    const paidOn = covered.isZero() ? claim.payments.at(-1)?.day : dayOf(spare.at(-1)!.entry);
    const left = leftOf(claim).plus(claim.writtenOff ?? 0);
    return { id, amount: Decimal.max(0, left.minus(covered).minus(withheld)), paidOn };
  });
}

const WATCHED_DAYS = 90;

/** What the account keeps of a referral from now on, and what its recipient must be told. */
export function reviewReferral(
  kept: Referred,
  claims: readonly { id: string; amount: string; withheld?: string }[],
  settlement: Settlement,
  facts: DebtFacts,
  today: Day,
): { kept?: Referred; news?: 'owed-again' | 'held-up' | 'ended'; endedOn?: Day } {
  const owed = stillOwed(claims, settlement);
  if (owed.every(({ amount }) => amount.isZero())) {
    if (kept.settledOn) return daysBetween(kept.settledOn, today) > WATCHED_DAYS ? {} : { kept };
    const paidDays = owed.flatMap(({ paidOn }) => paidOn ?? []).toSorted();
    return { kept: { ...kept, settledOn: today }, news: 'ended', endedOn: paidDays.at(-1) ?? today };
  }
  if (kept.settledOn) return { kept: { ...kept, settledOn: undefined }, news: 'owed-again' };
  // Less of it may be claimed now than was passed on, though it is not paid.
  const overdue = overdueOn(today, settlement, facts);
  const isHeldUp = claims.some(({ id, amount, withheld = '0' }) =>
    Decimal.min(amount, outstandingOf(settlement, id).minus(withheld)).greaterThan(
      overdue.find(({ claim }) => claim.id === id)?.amount ?? 0,
    ),
  );
  return { kept, news: isHeldUp ? 'held-up' : undefined };
}
