import { DAY_MS, MINUTE_MS, QUARTER_MS } from '../../values/time/days.ts';
import type { Zone } from './zones.ts';
import { zoneNamed } from './zones.ts';

const HALF = String.raw` ?[ap]\.? ?m\b\.?`;
export const TIME_OF_DAY = String.raw`\d{1,2}(?:[:.]\d\d){0,2}(?:${HALF})?`;

// One portal puts the weekday's letter between the date and the time.
const CLOCK =
  /^,? ?(?:kell |\p{L} ?)?(\d{1,2})(?:[:.](\d{1,2})(?:[:.](\d{1,2}(?:[.,]\d+)?))?)? ?(?:([ap])\.? ?m\b\.?)? ?(.*)$/iu;
const CLOCK_ALONE =
  /^\d{1,2}(?:[:.]\d\d?(?::\d\d(?:[.,]\d+)?|\.\d\d$)?)?(?: ?(?:[–—+(]|-(?!\d\d?-)|[a-z]).*)?$/i;
/** A workbook keeps a time of day as a time on its day zero, and so 24:00 on the day after. */
const ON_DAY_ZERO = /^(?:1899-12-3([01])|1904-01-0([12]))T([\d:]+)$/;
const FRACTION = /^0(?:,\d+|\.\d|\.\d{3,})$/;

/** What follows the date in a cell. */
export function parseClock(text: string): { sinceMidnightMs: number; zone?: Zone } | undefined {
  const [, hourText, minuteText = '0', secondText = '0', half, zoneText] = CLOCK.exec(text) ?? [];
  const [written, minute] = [Number(hourText), Number(minuteText)];
  const second = Number(secondText.replace(',', '.'));
  const isAfternoon = half?.toLowerCase() === 'p';
  const hour = half && written <= 12 ? (written % 12) + (isAfternoon ? 12 : 0) : written;
  const zone = zoneText ? zoneNamed(zoneText) : undefined;
  const isOnClock = minute < 60 && second < 60 && hour * 60 + minute <= 24 * 60;
  if (!isOnClock || (zoneText && !zone) || (half && !isAfternoon && written > 12)) return undefined;
  return { sinceMidnightMs: (hour * 60 + minute) * MINUTE_MS + Math.round(second) * 1000, zone };
}

/** A spreadsheet's fraction of a day, as the roundest time that its digits allow: `041667` and `04` are both 01:00. */
export function clockOfFraction(digits: string): string {
  const ms = Number(`0.${digits}`) * DAY_MS;
  const slackMs = DAY_MS / 10 ** digits.length / 2;
  const to = (stepMs: number) => Math.round(ms / stepMs) * stepMs;
  const rounded = [QUARTER_MS, MINUTE_MS].map(to).find((time) => Math.abs(time - ms) <= slackMs) ?? to(1000);
  return rounded === DAY_MS ? '24:00' : new Date(rounded).toISOString().slice(11, 19);
}

/** Whether a column of times of day has them as fractions of a day, where `0.25` is six o'clock and `1` is 24:00. */
export const areFractions = (cells: string[]) => cells.some((cell) => FRACTION.test(cell));

/** A cell that has a time of day, or a range of two, and no date: as text that can follow a date. */
export function clockIn(cell: string, isFraction = false): string | undefined {
  const text = cell.replace(/^('|kell )/i, '');
  const [, excelDay, macDay, time] = ON_DAY_ZERO.exec(text) ?? [];
  if (time) return (excelDay === '1' || macDay === '2') && time === '00:00:00' ? '24:00' : time;
  if (FRACTION.test(text) || (isFraction && /^0\.\d+$/.test(text))) return clockOfFraction(text.slice(2));
  if (isFraction && text === '1') return '24:00';
  return CLOCK_ALONE.test(text) && !/\d{4}|[a-z]{3}.*\d/i.test(text.replace(/(utc|gmt|kuni|[+,]).*/i, ''))
    ? text
    : undefined;
}
