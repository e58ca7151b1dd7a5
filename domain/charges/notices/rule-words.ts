import type { Terms } from '../../terms/pack/terms.ts';
import { CATALOGUES } from '../../values/messages/languages.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';

type Rule<Name extends keyof Terms> = Name extends 'charges'
  ? NonNullable<Terms['charges']>[string]
  : NonNullable<Terms[Name]>;

const days = (count: number) => say('change.days', { count });
const euros = (amount: string) => say('value.euros', { amount });

const FIGURES: { [Name in keyof Terms]?: (rule: Rule<Name>) => Message | undefined } = {
  payment: ({ dueDays, dueDayOfNextMonth }) => (dueDayOfNextMonth ? undefined : days(dueDays)),
  lateInterest: ({ percentPerDay }) => say('change.percents', percentPerDay),
  minimumInvoice: ({ eur }) => euros(eur),
  packageChange: ({ feeEur }) => euros(feeEur),
  charges: ({ eur }) => (eur ? euros(eur) : undefined),
  termination: ({ noticeDays }) => days(noticeDays),
};

/** The figure that matters to a customer, where a rule has one. */
export const figureOfRule = (name: keyof Terms, rule?: object) => rule && FIGURES[name]?.(rule as never);

/** What a mail calls a rule. One that has no name in the catalogue goes by its clause alone. */
export function nameOfRule(name: keyof Terms): Message {
  const code = `termsRule.${name}`;
  return Object.hasOwn(CATALOGUES.en, code) ? { code, params: {} } : say('termsRule.other');
}
