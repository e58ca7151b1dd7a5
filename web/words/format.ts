import type { Address, RegisterValues } from '../api/schema.d.ts';
import { t } from './language.ts';
import { TIME_ZONE, parseInstant } from './parse.ts';

const LOCALE = t('et-EE', 'en-GB');

type Decimal = string | number;

/** Intl reads a decimal string exactly, so no amount passes through a float. */
export const numberText = (value: Decimal, decimals?: number) =>
  new Intl.NumberFormat(LOCALE, {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals ?? 8,
  }).format(value as `${number}`);

export const eurosText = (amount: Decimal) => `${numberText(amount, 2)}\u00a0€`;

export const quantityText = (value: Decimal, unit: string) => `${numberText(value)}\u00a0${unit}`;

/** Days are written the Estonian way in either language, as they are typed. */
export const dayText = (day: string) => day.split('-').toReversed().join('.');

const months = new Intl.DateTimeFormat(LOCALE, { month: 'long', year: 'numeric', timeZone: 'UTC' });
export const monthText = (month: string) => months.format(Date.parse(`${month}-01`));

const shortMonths = new Intl.DateTimeFormat(LOCALE, { month: 'short', timeZone: 'UTC' });
export const shortMonthText = (month: string) => shortMonths.format(Date.parse(`${month}-01`));

const clock = new Intl.DateTimeFormat('sv-SE', {
  dateStyle: 'short',
  timeStyle: 'short',
  timeZone: TIME_ZONE,
});
export const dayOf = (instant: string | number) => clock.format(new Date(instant)).slice(0, 10);
export const timeText = (instant: string | number) => clock.format(new Date(instant)).slice(11);
export const instantText = (instant: string | number) => `${dayText(dayOf(instant))} ${timeText(instant)}`;

/** As it is typed in a field. In the hour that autumn repeats, the second time round needs its offset. */
export function typedInstant(instant: string | number): string {
  const text = instantText(instant);
  return new Date(instant).getTime() - Date.parse(parseInstant(text)!) < 60_000 ? text : `${text} +02:00`;
}

export const periodText = ({ firstDay, lastDay }: { firstDay: string; lastDay?: string }) =>
  lastDay ? `${dayText(firstDay)}–${dayText(lastDay)}` : `${t('alates', 'from')} ${dayText(firstDay)}`;

export function durationText(minutes: number): string {
  const [hours, rest] = [Math.floor(Math.round(minutes) / 60), Math.round(minutes) % 60];
  return [hours > 0 && `${hours}\u00a0h`, (rest > 0 || hours === 0) && `${rest}\u00a0min`]
    .filter(Boolean)
    .join(' ');
}

export const lengthText = (from: string, to: string) =>
  durationText(Math.max(0, Date.parse(to) - Date.parse(from)) / 60_000);

export function spanText(from: string, to?: string): string {
  if (!to) return `${t('alates', 'from')} ${instantText(from)}`;
  return dayOf(from) === dayOf(to)
    ? `${instantText(from)}–${timeText(to)}`
    : `${instantText(from)} – ${instantText(to)}`;
}

export const addressText = ({ street, city }: { street: string; city: string }) => `${street}, ${city}`;

export const emailsText = ({ email, otherEmails = [] }: { email?: string; otherEmails?: string[] }) =>
  email && [email, ...otherEmails].join(', ');

export const postalText = (address: Address) => `${addressText(address)} ${address.postcode}`;

/** Estonian puts the noun after any other count than one in the partitive: `countText(3, ['arve', 'arvet'], …)`. */
export const countText = (count: number, et: [string, string], en: [string, string]) =>
  `${numberText(count)} ${t(et, en)[count === 1 ? 0 : 1]}`;

export const registersText = ({ total, day = '0', night = '0' }: RegisterValues) =>
  total
    ? numberText(total)
    : `${t('päev', 'day')} ${numberText(day)}, ${t('öö', 'night')} ${numberText(night)}`;

/** A list's length, as far as it has been read. */
export const countSoFar = ({ data = [], hasNextPage }: { data?: unknown[]; hasNextPage?: boolean }) =>
  `${numberText(data.length)}${hasNextPage ? '+' : ''}`;

export const capitalized = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
