import { memoized } from './cache.ts';
import type { Address, Language, Translated } from './fields.ts';
import type { Day, Month } from './time/days.ts';
import { MINUTE_MS, dayOfMonth, monthOfYear, yearOf } from './time/days.ts';
import { instantText } from './time/local-time.ts';
import type { Period } from './time/periods.ts';

export const MONTH_NAMES: Record<Language, string[]> = {
  et: 'jaanuar veebruar märts aprill mai juuni juuli august september oktoober november detsember'.split(' '),
  en: 'January February March April May June July August September October November December'.split(' '),
};

const NO_BREAK = '\u00a0';
const MARKS = { et: { decimal: ',', group: NO_BREAK }, en: { decimal: '.', group: ',' } };

/** Figures and dates as a reader of the language writes them. Decimals stay text throughout. */
export const formatsFor = memoized((language: Language) => {
  const monthName = (dayOrMonth: string) => MONTH_NAMES[language][monthOfYear(dayOrMonth) - 1]!;

  function number(value: string): string {
    const [whole = '', fraction] = value.split('.');
    const grouped = whole.replace(/\B(?=(\d{3})+$)/g, MARKS[language].group).replace('-', '−');
    return fraction ? `${grouped}${MARKS[language].decimal}${fraction}` : grouped;
  }

  function day(value: Day): string {
    if (language === 'et') return value.split('-').toReversed().join('.');
    return [dayOfMonth(value), monthName(value).slice(0, 3), yearOf(value)].join(NO_BREAK);
  }

  function time(value: string): string {
    const local = instantText(Date.parse(value));
    return `${day(local.slice(0, 10))} ${language === 'et' ? 'kell' : 'at'}${NO_BREAK}${local.slice(11, 16)}`;
  }

  /** Rounded up, so that a breach by seconds does not read as exactly the limit. */
  function duration(milliseconds: number): string {
    const minutes = Math.ceil(milliseconds / MINUTE_MS);
    const parts = [
      minutes >= 60 && `${Math.floor(minutes / 60)} h`,
      minutes % 60 > 0 && `${minutes % 60} min`,
    ];
    return parts.filter(Boolean).join(' ').replaceAll(' ', NO_BREAK);
  }

  return {
    number,
    day,
    time,
    duration,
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
  return { et: word(formatsFor('et'), 'et'), en: word(formatsFor('en'), 'en') };
}

export const dayText = (value: Day) => inEachLanguage(({ day }) => day(value));

/** How a notice names a metering point. */
export function placeValues({ eic, history }: { eic: string; history: readonly { address: Address }[] }) {
  return { eic, address: addressText(history.at(-1)!.address) };
}

export const eurosText = (value: string) => inEachLanguage(({ euros }) => euros(value));
