import { invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { decimal } from '../../values/money.ts';

const BLANK = /^([-–—,]*|n\/?a|#n\/a|null|nan)$/i;
const PLAIN = /^([+-]?)(\d*)(?:([.,])(\d+))?(e[+-]?\d{1,2})?$/i;
const GROUPED = /^[+-]?\d{1,3}([.,])\d{3}(\1\d{3})*(?!\1)[.,]\d+$/;
export const LIKE_THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** More decimals than these are a spreadsheet's floating-point noise. */
const PLACES = 6;

export interface Figure {
  /** In whole small units, such as Wh. */
  value: number;
  /** How far the true value may be from it, going by the digits given. */
  slack: number;
  wasRounded: boolean;
}

/** For each decimal mark that a file uses: a figure with it, and whether that can only be a decimal mark. */
export type Marks = Record<string, { isSure: boolean; line: number; text: string }>;

const partsOf = (cell: string) => PLAIN.exec(cell) ?? PLAIN.exec(tidied(cell)) ?? [];

/** For cells that may well be something else, as a refusal costs far more than the question. */
export function isFigure(cell: string): boolean {
  const [, , whole, , fraction] = partsOf(cell);
  return Boolean(whole || fraction);
}

/** Reads the figures of one file, with a decimal point or comma. */
export class NumberReader {
  readonly #marks: Marks;

  /** Keeps `marks` up to date, so that a later reader can go on with the same file. */
  constructor(marks: Marks = {}) {
    this.#marks = marks;
  }

  /** `places` says how many decimals make the small unit: 3 from kWh to Wh. A blank is undefined, never zero. */
  read(cell: string, places: number, line: number): Figure | undefined {
    if (BLANK.test(cell)) return undefined;
    const [text = '', sign, whole = '', mark, fraction = '', exponent] = partsOf(cell);
    if (!whole && !fraction) throw invalidLine(line, say('cell.notANumber', { cell: quoted(cell) }));
    if (mark && !this.#marks[mark]?.isSure) {
      this.#marks[mark] = { isSure: !LIKE_THOUSANDS.test(text), line, text: cell };
    }

    const wasRounded = Boolean(exponent) || fraction.length > places;
    const size = wasRounded
      ? decimal(`0${whole}.${fraction}0${exponent ?? ''}`)
          .times(`1e${places}`)
          .round()
          .toNumber()
      : Number(whole + fraction.padEnd(places, '0'));
    const slack = exponent ? 0 : 10 ** Math.max(0, places - fraction.length) / 2;
    return { value: sign === '-' && size > 0 ? -size : size, slack, wasRounded };
  }

  /** As decimal text. `shift` is the decimals that turn the cell's unit into the one that is wanted. */
  readDecimal(cell: string, line: number, shift = 0): string | undefined {
    const figure = this.read(cell, PLACES + shift, line);
    return figure && decimal(figure.value).dividedBy(`1e${PLACES}`).toFixed();
  }

  /** In a file that uses both marks, `1,234` may be a thousand and more, unless its mark is surely a decimal one. */
  checkUnambiguous(): void {
    const marks = Object.values(this.#marks);
    const doubtful = marks.find(({ isSure }) => !isSure);
    if (marks.length < 2 || !doubtful) return;
    throw invalidLine(doubtful.line, say('cell.ambiguousNumber', { cell: quoted(doubtful.text) }));
  }
}

/** Without thousands separators, stray commas and full-width forms. */
function tidied(cell: string): string {
  const text = cell
    .replace(/[\s'’]|(?<!,),+$/g, '')
    .replace('−', '-')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));
  const groupMark = GROUPED.exec(text)?.[1];
  return groupMark ? text.replaceAll(groupMark, '') : text;
}
