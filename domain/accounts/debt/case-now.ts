import { earliestDayOn } from '../../facts/contracts/cut-notice.ts';
import { Decimal, amountText, sum } from '../../values/money.ts';
import type { LedgerEntry } from '../ledger/entry.ts';
import { effectOf } from '../ledger/entry.ts';
import { dayOf } from '../ledger/settle.ts';
import type { Case, CaseFacts, DebtNotice } from './case.ts';
import { isOpen, limitsBut } from './case.ts';

// People record a case's steps. Whether it is paid, and from which day it allows a cut, follow from the facts alone.

function paymentsIn(entries: readonly LedgerEntry[]): LedgerEntry[] {
  const undone = new Set(entries.map(({ undoes }) => undoes));
  return entries.filter(({ id, kind }) => kind === 'match' && !undone.has(id));
}

/** A payment that is edited or matched anew gets another number after the colon. */
const paymentOf = ({ id }: LedgerEntry) => id.replace(/:\d+$/, '');

/** By the payments that the notice did not know of. One that does not say what it knew is taken to know its own day's. */
function paidSince({ entriesBefore, madeOn, sentOn }: DebtNotice, entries: readonly LedgerEntry[]): Decimal {
  const before =
    entriesBefore === undefined
      ? entries.filter((entry) => dayOf(entry) <= (madeOn ?? sentOn))
      : entries.slice(0, entriesBefore);
  const counted = new Set(paymentsIn(before).map(paymentOf));
  const since = paymentsIn(entries).filter((entry) => !counted.has(paymentOf(entry)));
  return sum(since.map((entry) => effectOf(entry).negated()));
}

function withPayments(notice: DebtNotice, { entries }: CaseFacts): DebtNotice {
  const paid = Decimal.min(paidSince(notice, entries), notice.debt);
  return { ...notice, paid: paid.greaterThan(0) ? amountText(paid) : undefined };
}

const isPaid = ({ paid, debt, claimIds }: DebtNotice, { unpaidIds }: CaseFacts) =>
  paid === debt || !unpaidIds.some((id) => claimIds.includes(id));

/** Paying ends it. After a cut or a limit, the point is still to be reconnected. */
function forDebt(known: Case, facts: CaseFacts): Case {
  const notice = known.notice && withPayments(known.notice, facts);
  const paidOn = !notice || isPaid(notice, facts) ? (known.paidOn ?? facts.today) : undefined;
  const uncut = paidOn ? 'paid' : 'notified';
  return { ...known, notice, paidOn, status: known.cutOn ? known.status : uncut };
}

/** Paying lifts no cut on another ground. It only takes away the notice, and an earlier limit for the debt. */
function besideDebt(known: Case, facts: CaseFacts): Case {
  const { earlierLimits = [], paidNotice } = known;
  const limitedOn = earlierLimits.find(({ ground }) => ground === 'debt')?.cutOn;
  const given = known.notice ? { notice: known.notice, hardship: known.hardship, limitedOn } : paidNotice;
  if (!given) return known;
  const notice = withPayments(given.notice, facts);
  if (isPaid(notice, facts))
    return {
      ...known,
      notice: undefined,
      hardship: undefined,
      earliestDay: undefined,
      earlierLimits: limitsBut(earlierLimits, ({ ground }) => ground === 'debt'),
      paidNotice: { ...given, notice },
    };
  const limit = !limitedOn && given.limitedOn && { ground: 'debt' as const, cutOn: given.limitedOn };
  return {
    ...known,
    notice,
    hardship: given.hardship,
    earlierLimits: limit ? [limit, ...earlierLimits] : known.earlierLimits,
    paidNotice: undefined,
  };
}

/** The case as its facts have it today. One that ended in a reconnection stays ended, as a notice allows one cut. */
export function caseNow(facts: CaseFacts): Case | undefined {
  const { known, today } = facts;
  if (!known || known.status === 'reconnected') return known;
  const now = known.ground === 'debt' ? forDebt(known, facts) : besideDebt(known, facts);
  const { notice, hardship, status, paidOn } = now;
  if (!notice || paidOn || !isOpen(status) || status === 'cut') return now;
  return { ...now, earliestDay: earliestDayOn(today, facts, { ...notice, hardship }, notice.sentOn) };
}
