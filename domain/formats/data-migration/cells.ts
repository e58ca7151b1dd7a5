import { addressesIn } from '../../facts/contracts/mail-addresses.ts';
import { invalidLine, quoted } from '../../values/errors.ts';
import { dayOfUtc, yearOf } from '../../values/time/days.ts';
import { digitsOf, isShortened } from '../tables/digits.ts';
import type { NumberReader } from '../tables/numbers.ts';
import { plainWords } from '../tables/table.ts';
import type { DateHints } from '../tables/times.ts';
import { parseStamp } from '../tables/times.ts';

export interface CellContext {
  line: number;
  numbers: NumberReader;
  dates: DateHints;
}

/** Turns what a clerk typed into what the API takes. The API's own schemas then judge it. */
export type CellReader = (cell: string, context: CellContext) => unknown;

const NO_END = /^(tahtajatu|tahtajatult|open ended|indefinite)$/;

/** Without the apostrophe or the formula by which a spreadsheet is told to keep a cell as text. */
export function cleaned(cell: string): string {
  const bare = cell.replace(/^'|^="(.*)"$/, '$1').replace(/[\u200b\uFEFF]/g, '');
  return /^([-–—]*|n\/a|null)$/i.test(bare) ? '' : bare.replace(/\s+/g, ' ').trim().normalize();
}

export const text: CellReader = (cell, { line }) => {
  if (/^#(n\/a|[a-z/0]+[!?]|#+)$/i.test(cell))
    throw invalidLine(line, `${quoted(cell)} is a spreadsheet's error`);
  return cell;
};

/** In one form, so that two rows agree however each parts them. */
export const mailAddresses: CellReader = (cell, context) =>
  addressesIn(text(cell, context) as string).join(', ') || undefined;

export const upperCase: CellReader = (cell) => cell.replaceAll(' ', '').toUpperCase();

export function code(cell: string, { line }: CellContext): string {
  if (!isShortened(cell)) return digitsOf(cell) ?? cell;
  const advice = 'format the column as text, and enter it again';
  throw invalidLine(line, `${quoted(cell)} has lost digits in a spreadsheet: ${advice}`);
}

/** As a number, a postcode loses its leading zero. */
export const postcode: CellReader = (cell, context) => code(cell, context).replace(/^\d{4}$/, '0$&');

export function amount(cell: string, { line, numbers }: CellContext): string | undefined {
  const figure = numbers.readDecimal(cell.replace(/(?<=\d) ?(kwh|kw|kv|bar|m[3³](\/h)?|%)$/i, ''), line);
  if (figure?.startsWith('-')) throw invalidLine(line, `${quoted(cell)} is negative`);
  return figure;
}

export const amperes: CellReader = (cell, { line }) => {
  const size = /^(?:[13] ?[x×*] ?)?(\d+)(?:[.,]0{1,2})? ?a?$/i.exec(cell)?.[1];
  if (!size) throw invalidLine(line, `${quoted(cell)} is not a fuse, such as 25 or 3x25 A`);
  return Number(size);
};

/** Three phases are the default, so only `1x25` says anything of them. */
export const fuseWithPhases = Object.assign((...args: Parameters<CellReader>) => amperes(...args), {
  implies: (cell: string) => (/^1 ?[x×*]/i.test(cell) ? { phases: 1 } : {}),
});

export const wholeNumber: CellReader = (cell, { line }) => {
  const digits = digitsOf(cell);
  if (!digits) throw invalidLine(line, `${quoted(cell)} is not a whole number`);
  return Number(digits);
};

export const date: CellReader = (cell, { line, dates }) => {
  if (NO_END.test(plainWords(cell))) return undefined;
  const stamp = parseStamp(cell.replace(/ ?a\.?$/i, ''), line, dates);
  if (!stamp || stamp.precision === 'month') {
    throw invalidLine(line, `${quoted(cell)} is not a day, such as 31.12.2025`);
  }
  const day = dayOfUtc(stamp.wall);
  if (yearOf(day) >= 2050 && !/\d{4}/.test(cell)) {
    throw invalidLine(line, `${quoted(cell)} may be of either century: write the year in full`);
  }
  return day;
};

/** Each choice is its value, its Estonian and English words, and any other words for it. */
export function oneOf(...choices: [value: unknown, et: string, en: string, ...others: string[]][]) {
  const values = new Map(
    choices.flatMap(([value, ...words]) => words.map((word) => [plainWords(word), value])),
  );
  const words = { et: choices.map(([, et]) => et).join(', '), en: choices.map(([, , en]) => en).join(', ') };
  const read: CellReader = (cell, { line }) => {
    const value = values.get(plainWords(cell));
    if (value === undefined) throw invalidLine(line, `${quoted(cell)} is none of: ${words.en} (${words.et})`);
    return value;
  };
  return Object.assign(read, { words });
}

export const yesOrNo = oneOf(
  [true, 'jah', 'yes', 'true', 'tõene', 'j', 'y', 'x', '1'],
  [false, 'ei', 'no', 'false', 'väär', 'e', 'n', '0'],
);
