import * as z from 'zod';
import type { Fault } from '../../values/errors.ts';
import { Conflict, quoted } from '../../values/errors.ts';
import { line } from '../../values/fields.ts';
import type { Language, Translated } from '../../values/messages/languages.ts';
import { inLanguage } from '../../values/messages/languages.ts';
import { say } from '../../values/messages/message.ts';
import { because } from '../../values/messages/schema-faults.ts';

const paragraph = z
  .string()
  .overwrite((text) => text.replaceAll('\r\n', '\n').trim())
  .min(1, because('input.empty'))
  .max(2000)
  .refine(
    (text) => !/(?!\n)[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/u.test(text),
    because('template.controlCharacters'),
  );

/** Plain text, in which `{name}` stands for one of the notice's values. */
export const template = z.strictObject({ subject: line(200), paragraphs: z.array(paragraph).min(1).max(20) });
export type Template = z.infer<typeof template>;

export type Values = Record<string, string | Translated>;

/** What a kind of notice can be filled with, and what the law does not let it leave out. */
export interface Placeholders {
  placeholders: string[];
  required: string[];
}

const PLACEHOLDER = /\{([^{}]*)\}/g;
const namesIn = (text: string) => Array.from(text.matchAll(PLACEHOLDER), ([, name]) => name!);

export const placeholdersIn = ({ subject, paragraphs }: Template) => [
  ...new Set([subject, ...paragraphs].flatMap(namesIn)),
];

export function faultsIn(text: Template, { placeholders, required }: Placeholders): Fault[] {
  const known = placeholders.map((name) => `{${name}}`).join(', ');
  const faultsOfField = (field: string, value: string): Fault[] => {
    const unknown = namesIn(value).find((name) => !placeholders.includes(name));
    if (unknown !== undefined)
      return [
        { field, detail: say('template.unknownPlaceholder', { placeholder: quoted(`{${unknown}}`), known }) },
      ];
    const hasStrayBrace = /[{}]/.test(value.replace(PLACEHOLDER, ''));
    return hasStrayBrace ? [{ field, detail: say('template.strayBrace') }] : [];
  };
  const used = placeholdersIn(text);
  return [
    ...faultsOfField('subject', text.subject),
    ...text.paragraphs.flatMap((value, index) => faultsOfField(`paragraphs.${index}`, value)),
    ...required
      .filter((name) => !used.includes(name))
      .map((name) => ({
        field: 'paragraphs',
        detail: say('template.lacksRequiredPlaceholder', { placeholder: `{${name}}` }),
      })),
  ];
}

/** In one pass, so that braces in a value stay as they are. A paragraph that comes out empty is dropped. */
export function filled({ subject, paragraphs }: Template, values: Values, language: Language): Template {
  const fill = (text: string) =>
    text.replace(PLACEHOLDER, (_, name: string) => {
      const value = values[name];
      if (value === undefined) throw new Conflict(say('notice.lacksValue', { name }));
      return typeof value === 'string' ? value : inLanguage(value, language);
    });
  return {
    paragraphs: paragraphs.map(fill).filter(Boolean),
    subject: fill(subject).replace(/[\p{Cc}\u2028\u2029]+/gu, ' '),
  };
}
