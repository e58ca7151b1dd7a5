import * as z from 'zod';
import type { PricedLine } from '../../charges/rating/line.ts';
import type { Assessment } from '../../facts/unlawful-use.ts';
import type { LineCode, PackCode } from '../../terms/charge-kinds.ts';
import { citeTerms } from '../../terms/citations.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn, vatRate } from '../../terms/rates.ts';
import { invalidField } from '../../values/errors.ts';
import type { Confidence, Translated } from '../../values/fields.ts';
import { day, eic, id, line, sumOfMoney } from '../../values/fields.ts';
import { amountText, decimal } from '../../values/money.ts';
import type { Day, Month } from '../../values/time/days.ts';
import { earlier, monthOf } from '../../values/time/days.ts';

export const chargeFields = z.strictObject({
  customerId: id,
  code: id.describe("One of the pack's `charges`"),
  amount: sumOfMoney
    .optional()
    .describe('Without VAT. Required for a charge at cost; otherwise at most the listed sum.'),
  day: day.optional().describe('Today, if not given'),
  meteringPointEic: eic.optional(),
  note: line(200).optional().describe('Shown on the invoice'),
});

/** A charge that waits for the next invoice, with all that its line needs. */
export interface OneOff {
  id: string;
  code: LineCode;
  amount: string;
  day: Day;
  name: Translated;
  source: Translated;
  untaxed?: boolean;
  meteringPointEic?: string;
  note?: string;
  /** For unlawful use. */
  assessment?: Assessment;
  /** Of the prices behind it; published, if not given. */
  confidence?: Confidence;
}

export function oneOffOf(
  fields: z.infer<typeof chargeFields> & { id: string },
  today: Day,
  pack: Pack,
): OneOff {
  const { customerId: _, day: when = today, ...given } = fields;
  if (when > today) throw invalidField('day', `is yet to come: today is ${today}`);
  const listed = termsOn(pack, when).charges ?? {};
  if (!Object.hasOwn(listed, given.code))
    throw invalidField('code', `must be one of the pack's charges: ${Object.keys(listed).join(', ')}`);
  const { clause, name, eur, untaxed } = listed[given.code]!;
  const amount = given.amount ?? eur;
  if (!amount) throw invalidField('amount', `is required, as ${given.code} is charged at cost`);
  if (eur && decimal(amount).greaterThan(eur))
    throw invalidField('amount', `must be ${eur} € at most (clause ${clause})`);
  return {
    ...given,
    code: given.code as PackCode,
    amount: amountText(decimal(amount)),
    day: when,
    name,
    source: citeTerms(clause),
    untaxed,
  };
}

/** It belongs to its own month, or to the invoice's if that is earlier. */
export function oneOffLine(charge: OneOff, billed: Month, pack: Pack): PricedLine {
  const { code, amount, name, source, meteringPointEic, note, assessment, confidence = 'published' } = charge;
  const month = earlier(monthOf(charge.day), billed);
  return {
    code,
    month,
    meteringPointEic,
    amount,
    vatPercent: charge.untaxed ? undefined : vatRate(pack, month).value,
    grounds: {
      name,
      source,
      confidence,
      firstDay: charge.day,
      lastDay: charge.day,
      oneOff: { id: charge.id, note, assessment },
    },
  };
}

/** The charge behind a line, for billing it again after its invoice is cancelled. */
export function oneOffBehind({ code, amount, vatPercent, meteringPointEic, grounds }: PricedLine): OneOff[] {
  const { oneOff, name, source, confidence, firstDay } = grounds;
  return oneOff
    ? [
        {
          ...oneOff,
          code,
          amount,
          day: firstDay,
          name,
          source,
          confidence,
          untaxed: !vatPercent,
          meteringPointEic,
        },
      ]
    : [];
}
