import * as z from 'zod';
import * as catalogues from '../../../locales/languages.ts';

export type Language = keyof typeof catalogues;

export const CATALOGUES: Record<Language, Record<keyof typeof catalogues.en, string>> = catalogues;

export const LANGUAGES = [...new Set(['et', 'en', ...Object.keys(catalogues)])] as Language[];

export const language = z.enum(LANGUAGES);

/** A text of a pack or a stored record. Only Estonian and English are sure to be there. */
export type Translated = Record<'et' | 'en', string> & Partial<Record<Language, string>>;

/** The fields of a schema for such a text. */
export const inEach = (text: z.ZodString) =>
  Object.fromEntries(
    LANGUAGES.map((one) => [one, one === 'et' || one === 'en' ? text : text.optional()]),
  ) as Record<'et' | 'en', z.ZodString> & Record<Exclude<Language, 'et' | 'en'>, z.ZodOptional<z.ZodString>>;

/** Of any length, unlike the `translated` of a pack. */
export const translatedText = z.object(inEach(z.string()));

export const inLanguage = (text: Translated, wanted: Language) => text[wanted] ?? text.et;
