import { Conflict, invalidField } from '../../values/errors.ts';
import { amountText, sumOfAmounts } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import type { InstalmentPlan, Overdue } from './overdue.ts';
import { totalOverdue } from './overdue.ts';

/** The instalments, in order, must cover just what is overdue. */
export function planOf(
  customerId: string,
  terms: Pick<InstalmentPlan, 'instalments' | 'stopsInterest'>,
  overdue: readonly Overdue[],
  today: Day,
): InstalmentPlan {
  const { instalments } = terms;
  const debt = amountText(totalOverdue(overdue));
  const total = amountText(sumOfAmounts(instalments));
  if (overdue.length === 0) throw new Conflict(`customer ${customerId} has nothing overdue and undisputed`);
  if (total !== debt) throw invalidField('instalments', `add up to ${total} €, and ${debt} € is overdue`);
  if (instalments[0]!.dueOn < today)
    throw invalidField('instalments', `must be due today or later, not on ${instalments[0]!.dueOn}`);
  return { ...terms, agreedOn: today, claimIds: overdue.map(({ claim }) => claim.id) };
}
