import { memoized } from './cache.ts';
import type { Address } from './fields.ts';
import type { Language, Translated } from './messages/languages.ts';
import { CATALOGUES, LANGUAGES } from './messages/languages.ts';
import type { Day, Month } from './time/days.ts';
import { dayOfMonth, monthOfYear, yearOf } from './time/days.ts';
import { instantText } from './time/local-time.ts';
import type { Period } from './time/periods.ts';

const NO_BREAK = '\u00a0';

export const monthNamesIn = (language: Language) => CATALOGUES[language]['format.months'].split(' ');

/** Figures and dates as a reader of the language writes them. Decimals stay text throughout. */
export const formatsFor = memoized((language: Language) => {
  const words = CATALOGUES[language];
  const monthNames = monthNamesIn(language);
  const monthName = (dayOrMonth: string) => monthNames[monthOfYear(dayOrMonth) - 1]!;
  // The catalogue's other texts are filled in with these formats, so their own patterns are filled in without.
  const filled = (pattern: string, values: Record<string, string | number>) =>
    pattern.replaceAll(/\{(\w+)\}/g, (_, name: string) => String(values[name]));

  function number(value: string): string {
    const [whole = '', fraction] = value.split('.');
    const grouped = whole.replace(/\B(?=(\d{3})+$)/g, words['format.groupMark']).replace('-', '−');
    return fraction ? `${grouped}${words['format.decimalMark']}${fraction}` : grouped;
  }

  function day(value: Day): string {
    const [yyyy = '', mm = '', dd = ''] = value.split('-');
    return filled(words['format.day'], {
      yyyy,
      mm,
      dd,
      d: dayOfMonth(value),
      mon: monthName(value).slice(0, 3),
    });
  }

  function time(value: string): string {
    const local = instantText(Date.parse(value));
    return filled(words['format.time'], { day: day(local.slice(0, 10)), clock: local.slice(11, 16) });
  }

  return {
    number,
    day,
    time,
    amount: (value: string, unit: string) => `${number(value)}${NO_BREAK}${unit}`,
    euros: (value: string) => `${number(value)}${NO_BREAK}€`,
    month: (value: Month) => `${monthName(value)} ${yearOf(value)}`,
    period: ({ firstDay, lastDay }: Period) =>
      firstDay === lastDay ? day(firstDay) : `${day(firstDay)} – ${day(lastDay)}`,
  };
});

export type Formats = ReturnType<typeof formatsFor>;

export const addressText = ({ street, postcode, city }: Address) => `${street}, ${postcode} ${city}`;
export const ibanText = (iban: string) => iban.replace(/(.{4})(?=.)/g, '$1 ');
export const capitalized = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** The same thing worded in each language. */
export function inEachLanguage(word: (format: Formats, language: Language) => string): Translated {
  const texts = LANGUAGES.map((language) => [language, word(formatsFor(language), language)]);
  return Object.fromEntries(texts) as Translated;
}

export const dayText = (value: Day) => inEachLanguage(({ day }) => day(value));

/** How a notice names a metering point. */
export function placeValues({ eic, history }: { eic: string; history: readonly { address: Address }[] }) {
  return { eic, address: addressText(history.at(-1)!.address) };
}

export const eurosText = (value: string) => inEachLanguage(({ euros }) => euros(value));
