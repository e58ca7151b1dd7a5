import { TABLE_LIMITS } from '../table.ts';
import { DAY_ZERO } from '../times.ts';
import { timeText } from './book.ts';
import { attributesOf, damaged } from './parts.ts';

const DURATION = /^(-)?P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;
const LOCAL_TIME = /^\d{4}-\d\d-\d\d(T[\d:.]+)?$/;
const ERROR = /^(#[A-Z/0]+[!?]|#N\/A)$/;
const BLANKS = new Map(Object.entries({ s: ' ', tab: '\t', 'line-break': '\n' }));
/** Any other element, such as a comment or a drawing, is no part of the cell's text. */
const OF_TEXT = new Set(['p', 'h', 'span', 'a', 'date', 'time', 'sheet-name', 'title']);

export function repeatsOf(count = '1'): number {
  if (!/^[1-9]\d{0,8}$/.test(count)) throw damaged();
  return Number(count);
}

/** One cell of an .ods, from its start tag to its end. One that a merged cell covers is like any other. */
export class OdsCell {
  readonly repeats: number;
  shown = '';
  readonly #attributes: Map<string, string>;
  /** For each element that is open inside it: whether what it holds is the cell's text. */
  readonly #open: boolean[] = [];
  #paragraphs = 0;

  constructor(attributes: Map<string, string>) {
    this.#attributes = attributes;
    this.repeats = repeatsOf(attributes.get('number-columns-repeated'));
  }

  start(name: string, tag: string): void {
    const blank = BLANKS.get(name);
    if (blank) {
      const count = name === 's' ? repeatsOf(attributesOf(tag).get('c')) : 1;
      this.add(blank.repeat(Math.min(count, 100)));
    }
    const isParagraph = this.#open.length === 0;
    this.#open.push(OF_TEXT.has(name) && this.#open.at(-1) !== false);
    if (isParagraph && this.#open[0] && this.#paragraphs++ > 0) this.add('\n');
  }

  /** Once the text is too long for a cell, the rest does not matter. */
  add(piece: string): void {
    if (this.#open.at(-1) && this.shown.length <= TABLE_LIMITS.lineCharacters) this.shown += piece;
  }

  /** Whether it is the cell itself that ends. */
  end = () => this.#open.pop() === undefined;

  /** What is stored, as a format may round what is shown. Undefined if that is damaged. */
  get value(): string | undefined {
    const stored = (name: string) => this.#attributes.get(name) ?? '';
    // Some programs store a formula's error as the number 0.
    if (ERROR.test(this.shown)) return this.shown;
    if (this.#attributes.has('formula') && /^Err:\d+$/.test(this.shown)) return '#VALUE!';
    switch (stored('value-type')) {
      case 'float':
      case 'percentage':
      case 'currency':
        return numberText(stored('value'));
      case 'date':
        return dateText(stored('date-value'));
      case 'time':
        return clockText(stored('time-value'));
      case 'boolean':
        return String(/^(true|1)$/i.test(stored('boolean-value')));
      case 'error':
        return '#VALUE!';
      default:
        return (stored('string-value') || this.shown).toWellFormed();
    }
  }
}

const numberText = (value: string) =>
  value.trim() && Number.isFinite(Number(value)) ? String(Number(value)) : undefined;

/** A time that names its zone keeps it. */
function dateText(value: string): string | undefined {
  if (LOCAL_TIME.test(value)) return timeText(Date.parse(value.includes('T') ? `${value}Z` : value));
  return /^\d{4}-/.test(value) && !Number.isNaN(Date.parse(value)) ? value : undefined;
}

/** As an .xlsx has it: a time on day zero. */
function clockText(value: string): string | undefined {
  const [whole, minus, days = 0, hours = 0, minutes = 0, seconds = 0] = DURATION.exec(value) ?? [];
  const length = ((Number(days) * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds);
  return whole && timeText(DAY_ZERO + (minus ? -length : length) * 1000);
}
