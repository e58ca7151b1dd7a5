import { Decimal, sum } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import type { Claim, Settlement } from '../ledger/settle.ts';
import { leftOf } from '../ledger/settle.ts';

/** What an account keeps of a dispute over one of its invoices. */
export interface Dispute {
  id: string;
  invoiceNumber: string;
  amount: string;
  answer?: { on: Day; foundedAmount: string; newDueOn?: Day };
}

export interface InstalmentPlan {
  agreedOn: Day;
  /** Set when it is called off. */
  endedOn?: Day;
  claimIds: string[];
  instalments: { dueOn: Day; amount: string }[];
  stopsInterest?: boolean;
}

export interface DebtFacts {
  disputes?: Dispute[];
  /** Only the last can be in force. */
  plans?: InstalmentPlan[];
}

export interface Overdue {
  claim: Claim;
  amount: Decimal;
}

export const planInForce = ({ plans = [] }: DebtFacts) => plans.findLast(({ endedOn }) => !endedOn);

/** What is past its due day and undisputed, less the instalments that are not yet due. Oldest first. */
export function overdueOn(today: Day, settlement: Settlement, facts: DebtFacts): Overdue[] {
  const ahead = planInForce(facts)?.instalments.filter(({ dueOn }) => today <= dueOn) ?? [];
  let deferred = sum(ahead.map(({ amount }) => amount));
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

export const totalOverdue = (overdue: readonly Overdue[]) => sum(overdue.map(({ amount }) => amount));
