import * as z from 'zod';
import { lineName } from '../../terms/charge-names.ts';
import { citeTerms } from '../../terms/citations.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { eic, line, month } from '../../values/fields.ts';
import { because } from '../../values/messages/schema-faults.ts';
import { amountText, sumOfAmounts } from '../../values/money.ts';
import type { Month } from '../../values/time/days.ts';
import { hull } from '../../values/time/periods.ts';
import type { Stretch } from './facts.ts';
import { kindOf } from './kind-of.ts';
import type { Charge } from './line.ts';

export const voltageBreachFields = z
  .strictObject({
    meteringPointEic: eic,
    firstMonth: month,
    lastMonth: month.optional().describe('Absent until a measurement shows compliance'),
    note: line(500).optional(),
  })
  .refine(({ firstMonth, lastMonth = firstMonth }) => firstMonth <= lastMonth, {
    path: ['lastMonth'],
    error: because('voltageBreach.endsBeforeStart'),
  });
export const voltageBreachSchema = z.object({ ...voltageBreachFields.shape, id: z.string() });
export type VoltageBreach = z.infer<typeof voltageBreachSchema>;

/** A confirmed breach takes a part of the month's transmission and monthly fee off, in one line. */
export function voltageReduction(
  charges: Charge[],
  stretches: Stretch[],
  billed: Month,
  breaches: readonly VoltageBreach[],
  pack: Pack,
): Charge[] {
  const rule = stretches.at(-1)?.terms.voltageReduction;
  const breach = breaches.find(
    ({ firstMonth, lastMonth = billed }) => firstMonth <= billed && billed <= lastMonth,
  );
  const fees = charges.filter(({ code }) => kindOf(code, pack).reducedForVoltage);
  if (!rule || !breach || fees.length === 0) return [];
  const total = sumOfAmounts(fees);
  const grounds = {
    name: lineName('voltage-reduction'),
    source: citeTerms(rule.clause),
    confidence: 'published' as const,
    ...hull(stretches),
    voltage: { breachId: breach.id, percent: rule.percent, of: amountText(total) },
  };
  return [
    { code: 'voltage-reduction', amount: amountText(total.times(rule.percent).dividedBy(-100)), grounds },
  ];
}
