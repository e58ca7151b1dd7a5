import type { BilledMonths } from '../../accounts/invoices/run-rules.ts';
import type { OutageRules } from '../../terms/pack/quality.ts';
import { amountText, decimal, sum } from '../../values/money.ts';
import type { Day, Month } from '../../values/time/days.ts';
import { addMonths, firstDayOf, monthOf } from '../../values/time/days.ts';
import { inForce } from '../../values/time/periods.ts';
import type { Credit } from './digest.ts';

export const STATUSES = [
  'in-time',
  'late',
  'to-come',
  'overdue',
  'to-take-back',
  'billed-elsewhere',
  'no-sum',
] as const;

export interface Owed {
  month: Month;
  amount: string;
  isYearly: boolean;
}

export interface Billing {
  today: Day;
  /** Absent until the tenant's first run. */
  months?: BilledMonths;
  outageRules: readonly OutageRules[];
}

/** For a pack that names none. */
const USUAL_DEADLINE = { monthsAfterOutage: 2, yearlyByMonth: 3 };

/** A yearly reduction's own month is January. */
function lastMonthFor({ month, isYearly }: Owed, { outageRules }: Billing): Month {
  const { monthsAfterOutage, yearlyByMonth } =
    inForce(outageRules, firstDayOf(month))?.creditDeadline ?? USUAL_DEADLINE;
  return addMonths(month, isYearly ? yearlyByMonth - 1 : monthsAfterOutage);
}

const isInTime = (owed: Owed, { invoiceMonth, issuedOn }: Credit, billing: Billing) =>
  (owed.isYearly ? monthOf(issuedOn) : invoiceMonth) <= lastMonthFor(owed, billing);

/** A month's invoice is issued in the month after, so it counts as missed once that has passed or a later one is billed. */
function isOverdue(owed: Owed, billing: Billing): boolean {
  const { today, months } = billing;
  const last = lastMonthFor(owed, billing);
  if (owed.isYearly) return monthOf(today) > last;
  return monthOf(today) > addMonths(last, 1) || (months?.last ?? '') > last;
}

/** The invoice since which the customer has had the whole sum. */
function completing({ amount }: Owed, credits: readonly Credit[]): Credit | undefined {
  const isWhole = credits.map((_, index) =>
    creditedBy(credits.slice(0, index + 1)).greaterThanOrEqualTo(amount),
  );
  return credits[isWhole.lastIndexOf(false) + 1];
}

export const creditedBy = (credits: readonly Credit[]) => sum(credits.map(({ amount }) => amount));

/** Where a reduction stands: owed = billed elsewhere + credited + still to come. */
export function creditStatusOf(owed: Owed, credits: readonly Credit[], billing: Billing) {
  const elsewhere = decimal(owed.month < (billing.months?.first ?? '') ? owed.amount : 0);
  const toCome = decimal(owed.amount).minus(elsewhere).minus(creditedBy(credits));
  const whole = completing(owed, credits);
  const invoice = whole ?? credits.at(-1);

  function status(): (typeof STATUSES)[number] {
    if (toCome.lessThan(0)) return 'to-take-back';
    if (toCome.greaterThan(0)) return isOverdue(owed, billing) ? 'overdue' : 'to-come';
    if (!elsewhere.isZero()) return 'billed-elsewhere';
    if (!whole || decimal(owed.amount).isZero()) return 'no-sum';
    return isInTime(owed, whole, billing) ? 'in-time' : 'late';
  }

  return {
    owed: owed.amount,
    billedElsewhere: amountText(elsewhere),
    credited: amountText(creditedBy(credits)),
    stillToCome: amountText(toCome),
    invoiceMonth: invoice?.invoiceMonth,
    invoiceIssuedOn: invoice?.issuedOn,
    status: status(),
  };
}
