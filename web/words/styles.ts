import { TIME_ZONE } from './parse.ts';

const clock = new Intl.DateTimeFormat('sv-SE', {
  dateStyle: 'short',
  timeStyle: 'short',
  timeZone: TIME_ZONE,
});
export const dayOf = (instant: string | number) => clock.format(new Date(instant)).slice(0, 10);
export const timeText = (instant: string | number) => clock.format(new Date(instant)).slice(11);

/** How a locale writes figures and dates, both by themselves and in the catalogue's texts. */
export function stylesOf(locale: string) {
  /** Intl reads a decimal string exactly, so no amount passes through a float. */
  const number = (value: string | number, decimals?: number) =>
    new Intl.NumberFormat(locale, {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals ?? 8,
    }).format(value as `${number}`);

  /** Days are written the Estonian way in every language, as they are typed. */
  const day = (value: string) => value.split('-').toReversed().join('.');

  const monthName = (month: 'long' | 'short') => {
    const names = new Intl.DateTimeFormat(locale, { month, timeZone: 'UTC' });
    return (value: string) => names.format(Date.parse(`${value}-01`));
  };
  const longMonth = monthName('long');

  return {
    number,
    day,
    euros: (amount: string | number) => `${number(amount, 2)}\u00a0€`,
    month: (value: string) => `${longMonth(value)} ${value.slice(0, 4)}`,
    shortMonth: monthName('short'),
    time: (instant: string | number) => `${day(dayOf(instant))} ${timeText(instant)}`,
  };
}
