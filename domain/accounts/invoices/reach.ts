import * as z from 'zod';
import type { PricedLine } from '../../charges/rating/line.ts';
import { line } from '../../values/fields.ts';
import { say } from '../../values/messages/message.ts';
import { amountText, sumOfAmounts } from '../../values/money.ts';
import type { Month } from '../../values/time/days.ts';
import { addMonths } from '../../values/time/days.ts';

export const decisionFields = z.strictObject({ decision: z.enum(['bill', 'waive']), reason: line(300) });

/** A clerk's word on a correction past the reach. It holds only while the amount is the one that they saw. */
export const reachDecision = decisionFields.extend({ amount: z.string(), decidedOn: z.string() });
export type ReachDecision = z.infer<typeof reachDecision>;

export interface OldCorrection {
  month: Month;
  amount: string;
  lines: PricedLine[];
  decided?: ReachDecision;
}

/** Parts what is owed into what may be billed, and the corrections that lie further back than the terms reach. */
export function withinReach(
  owed: PricedLine[],
  billed: Month,
  reachMonths: number,
  decisions: Record<Month, ReachDecision> = {},
) {
  const oldestMonth = addMonths(billed, -reachMonths);
  const isOld = ({ month }: PricedLine) => month < oldestMonth;
  const isOldCorrection = (one: PricedLine) => one.grounds.correction && isOld(one);
  const old = [...Map.groupBy(owed.filter(isOldCorrection), ({ month }) => month)].map(
    ([month, lines]): OldCorrection => {
      const amount = amountText(sumOfAmounts(lines));
      return {
        month,
        amount,
        lines,
        decided: decisions[month]?.amount === amount ? decisions[month] : undefined,
      };
    },
  );
  const current = owed.filter((one) => !isOldCorrection(one));
  const undecided = old.filter(({ decided }) => !decided);
  const lateMonths = new Set(current.filter(isOld).map(({ month }) => month));
  return {
    lines: [...current, ...old.flatMap(allowedLines)],
    old,
    oldestMonth,
    undecidedFrom: undecided.map(({ month }) => month).toSorted()[0],
    warnings: [
      ...undecided.map(({ amount, month }) =>
        say('account.correctionPastReach', { amount, month, reachMonths }),
      ),
      ...[...lateMonths].map((month) => say('account.firstBilledLate', { month, reachMonths })),
    ],
  };
}

function allowedLines({ lines, decided }: OldCorrection): PricedLine[] {
  if (decided?.decision !== 'bill') return [];
  return lines.map(({ grounds, ...rest }) => ({
    ...rest,
    grounds: { ...grounds, correction: { ...grounds.correction!, pastReachBecause: decided.reason } },
  }));
}
