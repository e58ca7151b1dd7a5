import * as z from 'zod';
import type { PricedLine } from '../../charges/rating/line.ts';
import { pricedLine } from '../../charges/rating/line.ts';
import { assessment as assessmentShape } from '../../facts/unlawful-use.ts';
import type { PackCode } from '../../terms/charge-kinds.ts';
import { citeTerms } from '../../terms/citations.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn, vatRate } from '../../terms/rates.ts';
import { invalidField } from '../../values/errors.ts';
import {
  confidence as confidenceLevel,
  day,
  eic,
  euros,
  id,
  line,
  sumOfMoney,
  translated,
} from '../../values/fields.ts';
import { named, say } from '../../values/messages/message.ts';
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
export const waitingCharge = z.object({
  id: z.string(),
  code: pricedLine.shape.code,
  amount: euros,
  day,
  name: translated,
  source: translated,
  untaxed: z.boolean().optional(),
  meteringPointEic: z.string().optional(),
  note: z.string().optional(),
  /** For unlawful use. */
  assessment: assessmentShape.optional(),
  /** Of the prices behind it; published, if not given. */
  confidence: confidenceLevel.optional(),
});
export type OneOff = z.infer<typeof waitingCharge>;

export function oneOffOf(
  fields: z.infer<typeof chargeFields> & { id: string },
  today: Day,
  pack: Pack,
): OneOff {
  const { customerId: _, day: when = today, ...given } = fields;
  if (when > today) throw invalidField('day', say('input.afterToday', { today }));
  const listed = termsOn(pack, when).charges ?? {};
  if (!Object.hasOwn(listed, given.code))
    throw invalidField(
      'code',
      say('oneOffCharge.notListed', {
        charges: Object.entries(listed).map(([code, { name }]) => named(code, name)),
      }),
    );
  const { clause, name, eur, untaxed } = listed[given.code]!;
  const amount = given.amount ?? eur;
  if (!amount)
    throw invalidField('amount', say('oneOffCharge.needsAmount', { charge: named(given.code, name) }));
  if (eur && decimal(amount).greaterThan(eur))
    throw invalidField('amount', say('oneOffCharge.overListedSum', { eur, clause }));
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
