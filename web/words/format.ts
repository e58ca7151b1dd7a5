import type { Address, RegisterValues } from '../api/schema.d.ts';
import type { Language } from './language.ts';
import { LANGUAGES, language, styles, t } from './language.ts';
import { parseInstant } from './parse.ts';
import { dayOf, timeText } from './styles.ts';
import { unitText } from './units.ts';

export { dayOf, timeText };

export const {
  number: numberText,
  euros: eurosText,
  day: dayText,
  month: monthText,
  shortMonth: shortMonthText,
  time: instantText,
} = styles;

export const quantityText = (value: string | number, unit: string) =>
  `${numberText(value)}\u00a0${unitText(unit)}`;

/** As it is typed in a field. In the hour that autumn repeats, the second time round needs its offset. */
export function typedInstant(instant: string | number): string {
  const text = instantText(instant);
  return new Date(instant).getTime() - Date.parse(parseInstant(text)!) < 60_000 ? text : `${text} +02:00`;
}

export const periodText = ({ firstDay, lastDay }: { firstDay: string; lastDay?: string }) =>
  lastDay ? `${dayText(firstDay)}–${dayText(lastDay)}` : t('common.fromDay', { day: firstDay });

export function durationText(minutes: number): string {
  const [hours, rest] = [Math.floor(Math.round(minutes) / 60), Math.round(minutes) % 60];
  return [hours > 0 && quantityText(hours, 'h'), (rest > 0 || hours === 0) && quantityText(rest, 'min')]
    .filter(Boolean)
    .join(' ');
}

export const lengthText = (from: string, to: string) =>
  durationText(Math.max(0, Date.parse(to) - Date.parse(from)) / 60_000);

export function spanText(from: string, to?: string): string {
  if (!to) return t('common.fromTime', { time: from });
  return dayOf(from) === dayOf(to)
    ? `${instantText(from)}–${timeText(to)}`
    : `${instantText(from)} – ${instantText(to)}`;
}

export const addressText = ({ street, city }: { street: string; city: string }) => `${street}, ${city}`;

export const emailsText = ({ email, otherEmails = [] }: { email?: string; otherEmails?: string[] }) =>
  email && [email, ...otherEmails].join(', ');

export const postalText = (address: Address) => `${addressText(address)} ${address.postcode}`;

export const registersText = ({ total, day = '0', night = '0' }: RegisterValues) =>
  total ? numberText(total) : t('common.dayAndNightValues', { day, night });

/** A list's length, as far as it has been read. */
export const countSoFar = ({ data = [], hasNextPage }: { data?: unknown[]; hasNextPage?: boolean }) =>
  `${numberText(data.length)}${hasNextPage ? '+' : ''}`;

export const capitalized = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** The API words a cause as a clause, so that it can stand after a field's name or a line's number. */
export const causesText = (causes: string | string[]) => [causes].flat().map(capitalized).join('. ');

export const languageName = (named: Language, wordedIn = language) =>
  capitalized(new Intl.DisplayNames(wordedIn, { type: 'language' }).of(named)!);

export const LANGUAGE_NAMES = Object.fromEntries(LANGUAGES.map((one) => [one, languageName(one)])) as Record<
  Language,
  string
>;
