import type { Template, Values } from '../../domain/formats/delivery/template.ts';
import { filled } from '../../domain/formats/delivery/template.ts';
import type { Company } from '../../domain/terms/pack/pack.ts';
import { Conflict } from '../../domain/values/errors.ts';
import type { Language } from '../../domain/values/messages/languages.ts';
import { say } from '../../domain/values/messages/message.ts';
import { wordsIn } from '../../domain/values/messages/words.ts';
import type { Scope } from '../platform/scope.ts';
import { companyOf, isSandbox } from '../tenancy/queries.ts';
import { templateFor } from './templates/catalogue.ts';

/** What is said, by mail or on paper. Plain text, so that nothing in a name can become markup. */
export interface Letter {
  operator: Company;
  subject: string;
  text: string;
}

export interface Reader {
  name: string;
  language: Language;
}

export function operatorOf({ tenant, pack }: Scope): Company {
  const company = companyOf(tenant, pack);
  if (!company) throw new Conflict(say('mail.noSender'));
  return company;
}

/** The template's paragraphs, between a greeting and the operator's contacts. */
export async function letterOf(
  scope: Scope,
  kind: string,
  values: Values,
  { name, language }: Reader,
  given: { operator?: Company; template?: Template } = {},
): Promise<Letter> {
  const template = given.template ?? (await templateFor(scope, kind, language));
  const operator = given.operator ?? operatorOf(scope);
  const { subject, paragraphs } = filled(template, values, language);
  const t = wordsIn(language);
  const parts = [
    t('letter.greeting', { name }),
    isSandbox(scope.tenant) && t('letter.sample'),
    ...paragraphs,
    [operator.name, operator.email, operator.phone].filter(Boolean).join('\n'),
  ];
  return { operator, subject, text: `${parts.filter(Boolean).join('\n\n')}\n` };
}
