import * as z from 'zod';
import type { Pack } from '../../tenants/schema/pack.ts';
import { invalidField } from '../errors.ts';
import { day, id, line } from '../fields.ts';
import { citeTerms } from '../rating/citations.ts';
import { requiredRule, termsOn } from '../rating/rates.ts';
import type { Day } from '../time/days.ts';
import { dayText } from '../wording/format.ts';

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
    throw invalidField(field, `must be one of: ${Object.keys(grounds).join(', ')}`);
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
