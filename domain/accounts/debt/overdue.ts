import * as z from 'zod';
import { day, euros } from '../../values/fields.ts';
import { Decimal, sum, sumOfAmounts } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import type { Claim, Settlement } from '../ledger/settle.ts';
import { leftOf } from '../ledger/settle.ts';

/** What an account keeps of a dispute over one of its invoices. */
const disputed = z.object({
  id: z.string(),
  invoiceNumber: z.string(),
  amount: euros,
  answer: z.object({ on: day, foundedAmount: euros, newDueOn: day.optional() }).optional(),
});
export type Dispute = z.infer<typeof disputed>;

const instalmentPlan = z.object({
  agreedOn: day,
  /** Set when it is called off. */
  endedOn: day.optional(),
  claimIds: z.array(z.string()),
  instalments: z.array(z.object({ dueOn: day, amount: euros })),
  stopsInterest: z.boolean().optional(),
});
export type InstalmentPlan = z.infer<typeof instalmentPlan>;

export const debtFacts = z.object({
  disputes: z.array(disputed).optional(),
  /** Only the last can be in force. */
  plans: z.array(instalmentPlan).optional(),
});
export type DebtFacts = z.infer<typeof debtFacts>;

export interface Overdue {
  claim: Claim;
  amount: Decimal;
}

export const planInForce = ({ plans = [] }: DebtFacts) => plans.findLast(({ endedOn }) => !endedOn);

/** What is past its due day and undisputed, less the instalments that are not yet due. Oldest first. */
export function overdueOn(today: Day, settlement: Settlement, facts: DebtFacts): Overdue[] {
  const ahead = planInForce(facts)?.instalments.filter(({ dueOn }) => today <= dueOn) ?? [];
  let deferred = sumOfAmounts(ahead);
  return settlement.open
    .filter(({ dueOn }) => dueOn < today)
    .map((claim) => {
      const disputes = facts.disputes?.filter(({ invoiceNumber }) => invoiceNumber === claim.id) ?? [];
      const undisputed = Decimal.max(
        0,
        leftOf(claim).minus(sum(disputes.map((dispute) => withheld(dispute, settlement, today)))),
      );
      const spared = Decimal.min(undisputed, deferred);
      deferred = deferred.minus(spared);
      return { claim, amount: undisputed.minus(spared) };
    })
    .filter(({ amount }) => amount.greaterThan(0));
}

/** All of it until the answer, or a new due day. A founded part until the next invoice, which can put it right, is due. */
function withheld({ amount, answer }: Dispute, { entries }: Settlement, today: Day): string {
  if (!answer || (answer.newDueOn && today <= answer.newDueOn)) return amount;
  const isPutRight = entries.some(
    ({ kind, bookedOn, claim }) =>
      (kind === 'invoice' || kind === 'credit-note') &&
      bookedOn > answer.on &&
      (claim?.dueOn ?? bookedOn) < today,
  );
  return isPutRight ? '0' : answer.foundedAmount;
}

export const totalOverdue = (overdue: readonly Overdue[]) => sumOfAmounts(overdue);
