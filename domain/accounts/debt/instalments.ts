import { Conflict, invalidField } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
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
  if (overdue.length === 0) throw new Conflict(say('instalmentPlan.nothingOverdue', { customerId }));
  if (total !== debt) throw invalidField('instalments', say('instalmentPlan.doesNotAddUp', { total, debt }));
  if (instalments[0]!.dueOn < today)
    throw invalidField('instalments', say('instalmentPlan.dueInPast', { dueOn: instalments[0]!.dueOn }));
  return { ...terms, agreedOn: today, claimIds: overdue.map(({ claim }) => claim.id) };
}
