import * as z from 'zod';
import * as catalogues from '../../../locales/languages.ts';

export type Language = keyof typeof catalogues;

export const CATALOGUES: Record<Language, Record<keyof typeof catalogues.en, string>> = catalogues;

export const LANGUAGES = [...new Set(['et', 'en', ...Object.keys(catalogues)])] as Language[];

export const language = z.enum(LANGUAGES);

/** A text of a pack or a stored record. Only Estonian and English are sure to be there. */
export type Translated = Record<'et' | 'en', string> & Partial<Record<Language, string>>;

export function translatedAs(text: z.ZodString) {
  const shape = LANGUAGES.map((one) => [one, one === 'et' || one === 'en' ? text : text.optional()]);
  return z.strictObject(Object.fromEntries(shape)) as unknown as z.ZodType<Translated, Translated>;
}

export const inLanguage = (text: Translated, wanted: Language) => text[wanted] ?? text.et;
