import type { Terms } from '../../terms/pack/terms.ts';
import { conflictingField, invalidField } from '../../values/errors.ts';
import { named, say } from '../../values/messages/message.ts';
import { amountText, sum, sumOfAmounts } from '../../values/money.ts';
import { totalOfNumbers } from '../../values/shares.ts';
import type { Day } from '../../values/time/days.ts';
import { addMonthsToDay, daysBetween, monthOf } from '../../values/time/days.ts';
import { effectOf } from '../ledger/entry.ts';
import type { Claim, Settlement } from '../ledger/settle.ts';

type Rule = NonNullable<Terms['deposits']>;

/** Undefined for a customer with no bills in that time, whose cap a clerk takes from a like customer's. */
export function depositCap({ entries }: Settlement, { cap }: Rule, today: Day): string | undefined {
  const since = addMonthsToDay(today, -cap.overMonths);
  const bills = entries.filter(
    ({ kind, bookedOn }) => (kind === 'invoice' || kind === 'credit-note') && bookedOn > since,
  );
  if (bills.length === 0) return undefined;
  const total = sum(bills.map((entry) => effectOf(entry).minus(entry.claim?.costs ?? 0)));
  const months = new Set(bills.map(({ month, bookedOn }) => month ?? monthOf(bookedOn))).size;
  return amountText(total.times(cap.monthlyBills).dividedBy(Math.min(cap.overMonths, months)));
}

export function checkCap(
  deposits: { amount: string }[],
  rule: Rule,
  settlement: Settlement,
  today: Day,
): void {
  const cap = depositCap(settlement, rule, today);
  if (cap && sumOfAmounts(deposits).greaterThan(cap))
    throw invalidField('amount', say('deposit.overCap', { cap, clause: rule.clause }));
}

function daysLate({ dueOn, left, payments }: Claim, today: Day): number {
  return Math.max(0, daysBetween(dueOn, left.principal.isZero() ? (payments.at(-1)?.day ?? dueOn) : today));
}

/** A ground of late payment is checked against the ledger. The others are for the clerk to judge. */
export function checkGround(name: string, rule: Rule, { claims }: Settlement, today: Day): void {
  const ground = Object.hasOwn(rule.grounds, name) ? rule.grounds[name] : undefined;
  if (!ground)
    throw invalidField(
      'ground',
      say('input.notOneOf', { values: Object.entries(rule.grounds).map(([id, one]) => named(id, one.name)) }),
    );
  const { lateOverDays = 0, lateTimes = Infinity, totalLateDays = Infinity } = ground;
  if (lateTimes === Infinity && totalLateDays === Infinity) return;
  const delays = [...claims.values()]
    .filter(({ dueOn }) => dueOn > addMonthsToDay(today, -12))
    .map((claim) => daysLate(claim, today));
  const times = delays.filter((days) => days > lateOverDays).length;
  const days = totalOfNumbers(delays);
  if (times > lateTimes || days > totalLateDays) return;
  throw conflictingField(
    'ground',
    say('deposit.notLateEnough', { lateOverDays, times, days, clause: rule.clause }),
  );
}
