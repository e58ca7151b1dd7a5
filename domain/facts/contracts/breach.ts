import * as z from 'zod';
import { citeTerms } from '../../terms/citations.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { requiredRule, termsOn } from '../../terms/rates.ts';
import { invalidField } from '../../values/errors.ts';
import { day, id, line } from '../../values/fields.ts';
import { dayText } from '../../values/format.ts';
import { named, say } from '../../values/messages/message.ts';
import type { Day } from '../../values/time/days.ts';

/** What a customer is told of a breach other than debt. */
export const breachFields = z.strictObject({
  ground: id.describe("One of the grounds in the pack's `breaches`"),
  details: line(1000).describe('What was found, and what must be done. The customer reads it.'),
  mendBy: day.optional().describe("The last day for mending it. By default the law's notice period."),
});
export type BreachFields = z.infer<typeof breachFields>;

export function breachGround(code: string, field: string, when: Day, pack: Pack) {
  const { grounds } = requiredRule(termsOn(pack, when), 'breaches');
  if (!Object.hasOwn(grounds, code))
    throw invalidField(
      field,
      say('input.notOneOf', {
        values: Object.entries(grounds).map(([known, { name }]) => named(known, name)),
      }),
    );
  return grounds[code]!;
}

export function breachValues(
  { ground, details, mendBy }: Required<BreachFields>,
  field: string,
  when: Day,
  pack: Pack,
) {
  const { name, clause } = breachGround(ground, field, when, pack);
  return { ground: name, clause: citeTerms(clause), details, mendBy: dayText(mendBy) };
}
