import * as z from 'zod';
import type { Customer } from '../../facts/contracts/parties.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { Decimal, amountText, decimal } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, daysBetween, later } from '../../values/time/days.ts';
import { TRIFLE_EUR } from '../ledger/settle.ts';
import type { Overdue } from './overdue.ts';
import { totalOverdue } from './overdue.ts';

/** What has been sent since an account last had nothing overdue. */
export const remindersSent = z.object({
  /** The oldest overdue claim, and how many steps of the schedule it has passed. */
  claimId: z.string(),
  step: z.int(),
  sent: z.int(),
  feesEur: z.string(),
});
type Reminded = z.infer<typeof remindersSent>;

interface Debtor {
  kind: Customer['kind'];
  hasContract: boolean;
  reminded?: Reminded;
}

const oldestToRemindOf = (overdue: readonly Overdue[]) =>
  totalOverdue(overdue).lessThan(TRIFLE_EUR) ? undefined : overdue[0]!.claim;

/** The reminder that is due today, if one is. Days that were missed make one reminder, not several. */
export function reminderDue(overdue: readonly Overdue[], debtor: Debtor, today: Day, pack: Pack) {
  const rule = termsOn(pack, today).reminders;
  const oldest = oldestToRemindOf(overdue);
  if (!rule || !oldest) return undefined;
  const { claimId, step: done = 0, sent = 0, feesEur = '0' } = debtor.reminded ?? {};
  const step = rule.afterDays.filter((days) => days <= daysBetween(oldest.dueOn, today)).length;
  if (step <= (claimId === oldest.id ? done : 0)) return undefined;
  const fee = Decimal.min(rule.feeEur ?? 0, feeAllowed(debtor, totalOverdue(overdue), pack));
  return {
    fee: amountText(fee),
    reminded: { claimId: oldest.id, step, sent: sent + 1, feesEur: amountText(fee.plus(feesEur)) },
  };
}

/** If nothing is paid. Undefined once the schedule has run out. */
export function nextReminderOn(
  overdue: readonly Overdue[],
  reminded: Reminded | undefined,
  today: Day,
  pack: Pack,
) {
  const oldest = oldestToRemindOf(overdue);
  if (!oldest) return undefined;
  const steps = termsOn(pack, today).reminders?.afterDays.toSorted((one, other) => one - other);
  const days = steps?.[reminded?.claimId === oldest.id ? reminded.step : 0];
  return days === undefined ? undefined : later(today, addDays(oldest.dueOn, days));
}

/** A consumer gets a free reminder before at most one paid one. After the contract, and for a company, the sum is capped. */
function feeAllowed(
  { kind, hasContract, reminded }: Debtor,
  debt: Decimal,
  { collectionCosts: law }: Pack,
): Decimal {
  const charged = decimal(reminded?.feesEur ?? 0);
  if (!law || (kind === 'person' && !reminded)) return decimal(0);
  if (kind === 'person' && hasContract) return decimal(charged.isZero() ? law.consumerEur : 0);
  const cap =
    kind === 'person'
      ? law.afterContract.find(({ upToDebtEur }) => !upToDebtEur || debt.lessThanOrEqualTo(upToDebtEur))?.eur
      : law.companyEur;
  return Decimal.max(0, decimal(cap ?? 0).minus(charged));
}
