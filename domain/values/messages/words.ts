import forPrograms from '../../../locales/programs/service.ts';
import { memoized } from '../cache.ts';
import { formatsFor } from '../format.ts';
import type { Styles } from './icu.ts';
import { fillerOf } from './icu.ts';
import type { Language, Translated } from './languages.ts';
import { CATALOGUES, LANGUAGES, inLanguage } from './languages.ts';
import type { Key, Param, ParamsFor } from './message.ts';
import { say } from './message.ts';

/** A program asks for no language. It reads English, with days, figures and ids as the API has them. */
export type Reader = Language | 'program';

const AS_IN_THE_API: Styles = {
  number: String,
  euros: (amount) => `${amount} €`,
  day: String,
  month: String,
  time: String,
};

const voiceOf = memoized((reader: Reader) => ({
  texts: new Map<string, string>(
    Object.entries(reader === 'program' ? { ...CATALOGUES.en, ...forPrograms } : CATALOGUES[reader]),
  ),
  fill: reader === 'program' ? fillerOf('en', AS_IN_THE_API) : fillerOf(reader, formatsFor(reader)),
}));

const isList = (param: Param): param is readonly Param[] => Array.isArray(param);

export function worded(param: Param, reader: Reader = 'program'): string {
  if (typeof param !== 'object') return String(param);
  if (isList(param)) return param.map((part) => worded(part, reader)).join(', ');
  if ('parts' in param) return param.parts.map((part) => worded(part, reader)).join(param.between);
  if ('name' in param) return reader === 'program' ? param.id : worded(param.name, reader);
  if (!('code' in param)) return inLanguage(param, reader === 'program' ? 'en' : reader);
  const { texts, fill } = voiceOf(reader);
  const values = Object.entries(param.params).map(([name, value]) => [
    name,
    typeof value === 'object' ? worded(value, reader) : value,
  ]);
  // A later release may have stored a code that this one lacks.
  return fill(texts.get(param.code) ?? param.code, Object.fromEntries(values) as object);
}

/** For a document that is written in one language. */
export const wordsIn = memoized(
  (language: Language) =>
    <Name extends Key>(key: Name, ...params: ParamsFor<Name>) =>
      worded(say(key, ...params), language),
);
export type Words = ReturnType<typeof wordsIn>;

/** For text that is stored or sent on before its reader is known. */
export const translatedOf = (param: Param) =>
  Object.fromEntries(LANGUAGES.map((language) => [language, worded(param, language)])) as Translated;

/** For a key that is put together from data, which the catalogue may lack. */
export const textFor = (key: string, language: Language) =>
  voiceOf(language).texts.has(key) ? worded({ code: key, params: {} }, language) : undefined;
