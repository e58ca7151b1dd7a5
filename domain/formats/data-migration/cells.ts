import { addressesIn } from '../../facts/contracts/mail-addresses.ts';
import { invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { translatedOf } from '../../values/messages/words.ts';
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

const NO_END = new Set(
  [...Object.values(translatedOf(say('sheetWord.openEnded'))), 'tähtajatult', 'indefinite', 'бессрочный'].map(
    plainWords,
  ),
);

/** Without the apostrophe or the formula by which a spreadsheet is told to keep a cell as text. */
export function cleaned(cell: string): string {
  const bare = cell.replace(/^'|^="(.*)"$/, '$1').replace(/[\u200b\uFEFF]/g, '');
  return /^([-–—]*|n\/a|null)$/i.test(bare) ? '' : bare.replace(/\s+/g, ' ').trim().normalize();
}

export const text: CellReader = (cell, { line }) => {
  if (/^#(n\/a|[a-z/0]+[!?]|#+)$/i.test(cell))
    throw invalidLine(line, say('customerSheet.formulaError', { cell: quoted(cell) }));
  return cell;
};

/** In one form, so that two rows agree however each parts them. */
export const mailAddresses: CellReader = (cell, context) =>
  addressesIn(text(cell, context) as string).join(', ') || undefined;

export const upperCase: CellReader = (cell) => cell.replaceAll(' ', '').toUpperCase();

export function code(cell: string, { line }: CellContext): string {
  if (!isShortened(cell)) return digitsOf(cell) ?? cell;
  throw invalidLine(line, say('customerSheet.digitsLost', { cell: quoted(cell) }));
}

/** As a number, a postcode loses its leading zero. */
export const postcode: CellReader = (cell, context) => code(cell, context).replace(/^\d{4}$/, '0$&');

export function amount(cell: string, { line, numbers }: CellContext): string | undefined {
  const figure = numbers.readDecimal(
    cell.replace(/(?<=\d) ?(kwh|kw|kv|bar|[mм][3³](\/[hч])?|%|квт(.?ч)?|кв|бар)$/i, ''),
    line,
  );
  if (figure?.startsWith('-'))
    throw invalidLine(line, say('customerSheet.negativeFigure', { cell: quoted(cell) }));
  return figure;
}

/** The `x` and the `A` may be Latin or Cyrillic. */
export const amperes: CellReader = (cell, { line }) => {
  const size = /^(?:[13] ?[xх×*] ?)?(\d+)(?:[.,]0{1,2})? ?[aа]?$/i.exec(cell)?.[1];
  if (!size) throw invalidLine(line, say('customerSheet.notAFuse', { cell: quoted(cell) }));
  return Number(size);
};

/** Three phases are the default, so only `1x25` says anything of them. */
export const fuseWithPhases = Object.assign((...args: Parameters<CellReader>) => amperes(...args), {
  implies: (cell: string) => (/^1 ?[xх×*]/i.test(cell) ? { phases: 1 } : {}),
});

export const wholeNumber: CellReader = (cell, { line }) => {
  const digits = digitsOf(cell);
  if (!digits) throw invalidLine(line, say('customerSheet.notAWholeNumber', { cell: quoted(cell) }));
  return Number(digits);
};

export const date: CellReader = (cell, { line, dates }) => {
  if (NO_END.has(plainWords(cell))) return undefined;
  const stamp = parseStamp(cell.replace(/ ?[aг]\.?$/i, ''), line, dates);
  if (!stamp || stamp.precision === 'month') {
    throw invalidLine(line, say('customerSheet.notADay', { cell: quoted(cell) }));
  }
  const day = dayOfUtc(stamp.wall);
  if (yearOf(day) >= 2050 && !/\d{4}/.test(cell)) {
    throw invalidLine(line, say('customerSheet.centuryUnclear', { cell: quoted(cell) }));
  }
  return day;
};
