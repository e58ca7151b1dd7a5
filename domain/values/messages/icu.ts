import type { GetICUArgs } from '@schummar/icu-type-parser';
import type { Formatters } from 'intl-messageformat';
import { IntlMessageFormat } from 'intl-messageformat';
import { memoized } from '../cache.ts';

/** Decimals, days, months and instants are given as the text that the API has, so no sum passes through a float. */
export type ParamsOf<Text extends string, Value> = GetICUArgs<
  Text,
  { ICUArgument: Value; ICUNumberArgument: string | number; ICUDateArgument: string }
>;

/** The parameters as the rest of a call, which a text without any leaves out. */
export type Given<Params> = [keyof Params] extends [never] ? [] : [params: Params];

/** How `{x, number}`, `{x, number, euros}`, `{x, date}`, `{x, date, month}` and `{x, time}` are written. */
export type Styles = Record<'number' | 'euros' | 'day' | 'month' | 'time', (value: string) => string>;

/** Fills in the texts of one language. A value that is no text, such as a link, makes the result a list of parts. */
export function fillerOf(language: string, styles: Styles) {
  // The library hands a named format's options to the formatter, and here they only name the style.
  const styled = (usual: keyof Styles) => (_: unknown, options?: { named?: keyof Styles }) => ({
    format: (value: string | number) => styles[options?.named ?? usual](String(value)),
  });
  const formats = {
    number: { euros: { named: 'euros' } },
    date: { month: { named: 'month' } },
    time: { medium: { named: 'time' } },
  } as object;
  const plurals = new Intl.PluralRules(language);
  const formatters = {
    getNumberFormat: styled('number'),
    getDateTimeFormat: styled('day'),
    getPluralRules: () => plurals,
  } as unknown as Formatters;
  const parsed = memoized(
    (text: string) => new IntlMessageFormat(text, language, formats, { formatters, ignoreTag: true }),
  );
  return (text: string, values?: object) => parsed(text).format(values as Record<string, string>) as string;
}
