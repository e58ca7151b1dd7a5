import { isReferenceNumber } from '../../values/identifiers.ts';
import type { Details } from './statement.ts';
import { compact } from './statement.ts';

/** Each list has the likeliest first. An invoice number is only possible: the caller looks it up. */
export interface Clues {
  referenceNumbers: string[];
  invoiceNumbers: string[];
}

interface Figure {
  digits: string;
  label?: Label;
  /** After `nr` or the like. */
  isNumbered: boolean;
  /** A month, a day or a quarter, by the way it is written or by the words around it. */
  isTime: boolean;
}

type Label = 'reference' | 'invoice' | 'other';

const LABEL_END = String.raw`[\s.:#-]*(?:(?:nr|no|number|numbriga|№)[\s.:#-]*)?$`;
const LABELS = Object.entries({
  reference: 'viide|viite(?:nr|numb\\p{L}*)?|viitega|vn|ref|reference',
  invoice: '\\p{L}*arve(?:d|t|te|le|ga|st|nr|number)?|inv|invoices?|bills?|сч[её]т\\p{L}*',
  other: 'tel|telefon|phone|lepingu?|contract|klient|kliendi|customer|\\p{L}*kood|code|näit|summa|krt|korter',
}).map(
  ([label, words]) => [label as Label, new RegExp(`(?<!\\p{L})(?:${words})${LABEL_END}`, 'iu')] as const,
);

const LIST_JOINT = /^\s*(?:[,;+&]|ja|ning|and)?\s*(?:nr\.?\s*)?$/i;
/** Digits with whatever binds them into one figure, date or code. */
const FIGURE = /\d+(?:[.,:/-]\d+)*/g;
const NOT_CLUES = [
  /\b(?!RF)[A-Z]{2}\d\d(?: \d{4}){3,7}(?: \d{1,3}\b)?/gi,
  /\+ ?372(?: ?\d){7,8}/g,
  /(?<![\d.,])\d{1,3}(?: \d{3})+(?:[.,]\d\d?)?(?!\d)/g,
  /(?<![\d.,])\d+(?:[.,]\d+)? ?(?:€|%|(?:eur|eurot|euros?|kwh|m3|m³)(?!\p{L}))/giu,
  /(?:€|\beur) ?\d+(?:[.,]\d+)?/gi,
  /\b\d\d?\. ?(?:jaan|veebr|märts|apr|mai|juun|juul|aug|sept|okt|nov|dets)/gi,
];
const LIKE_DATE =
  /^20[2-4]\d(?:(?:0[1-9]|1[0-2])(?:[0-2]\d|3[01])?)?$|^(?:[0-2]\d|3[01])(?:0[1-9]|1[0-2])20[2-4]\d$/;
const NUMBER_SIGN = /(?:(?<!\p{L})(?:no|numbriga)|nr|number|[№#])[\s.:#-]*$/iu;
const MONTH_NAME =
  'jaan|veebr|märts|apr|mai(?!\\p{L})|juun|juul|aug|sept|okt|nov|dets|jan|feb|mar(?:ch)?(?!\\p{L})|may|jun|jul|oct|dec|' +
  'янв|фев|март|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек';
const TIME_AFTER = new RegExp(
  `^\\.? ?(?:kuu|kv|month|мес|кв|päev|${MONTH_NAME})|^[ ,]+20[2-4]\\d(?!\\d)`,
  'iu',
);

/** What an entry's reference and text say of whose payment it is. */
export function cluesOf(details: Pick<Details, 'referenceNumber' | 'text'>): Clues {
  const { referenceNumbers, invoiceNumbers } = weighedCluesOf(details);
  return { referenceNumbers, invoiceNumbers };
}

/** `sure` has those that are written so that they can hardly be anything else. */
export function weighedCluesOf({
  referenceNumber = '',
  text = '',
}: Pick<Details, 'referenceNumber' | 'text'>): Clues & { sure: Clues } {
  const field = compact(referenceNumber);
  const stated = internationalReference(field) ?? field;
  const isStated = isReferenceNumber(stated);
  const numbers = [...(isStated ? [] : numbersIn(referenceNumber)), ...numbersIn(text)];
  const labelled = (label?: Label) =>
    numbers.filter((one) => one.label === label).map(({ digits }) => digits);
  const bare = labelled().filter((digits) => !LIKE_DATE.test(digits));
  const bareNumbers = [isStated ? '' : field, text.trim()].filter(
    (one) => /^\d{1,6}$/.test(one) && !LIKE_DATE.test(one),
  );

  const declared = [stated, ...labelled('reference')].flatMap((digits) => [
    digits,
    digits.replace(/^0+/, ''),
  ]);
  const references = [
    ...declared,
    ...bare.filter((digits) => /^[1-9]\d{3}/.test(digits)),
    ...bareNumbers.filter((digits) => !digits.startsWith('0')),
    // Payers also call their reference number the invoice's.
    ...labelled('invoice').filter((digits) => /^[1-9]\d{5}/.test(digits)),
  ];
  const called = numbers.filter(
    ({ label, digits, isTime, isNumbered }) =>
      label === 'invoice' && !/^20[2-4]\d$/.test(digits) && (isNumbered || !isTime),
  );
  const invoices = [
    ...called.map(({ digits }) => digits),
    ...[stated, ...labelled('reference')].filter((digits) => /^0\d{5}$/.test(digits)),
    ...bare.filter((digits) => digits.length === 6),
    ...bareNumbers.filter((digits) => !/^0\d$/.test(digits)),
  ];
  const sureInvoices = [
    ...called.filter(({ isNumbered }) => isNumbered).map(({ digits }) => digits),
    ...invoices.filter((digits) => digits.length >= 6 && !LIKE_DATE.test(digits)),
  ];
  return {
    ...tidied(references, invoices),
    sure: tidied([...declared, ...references.filter((digits) => digits.length >= 6)], sureInvoices),
  };
}

function tidied(references: string[], invoices: string[]): Clues {
  const padded = invoices.map((digits) => digits.replace(/^0+/, '').padStart(6, '0'));
  return {
    referenceNumbers: [
      ...new Set(references.filter((digits) => isReferenceNumber(digits) && Number(digits) > 0)),
    ],
    invoiceNumbers: [...new Set(padded.filter((digits) => digits.length <= 7 && Number(digits) > 0))],
  };
}

/** The digits inside an ISO 11649 reference, as a payment from abroad has it. R is 27 and F is 15. */
function internationalReference(text: string): string | undefined {
  const [, check, digits] = /^RF(\d\d)(\d{2,21})$/i.exec(text) ?? [];
  return digits && BigInt(`${digits}2715${check}`) % 97n === 1n ? digits : undefined;
}

/** The numbers that stand by themselves, each with what the words before it call it. */
function numbersIn(written: string): Figure[] {
  const text = NOT_CLUES.reduce(
    (rest, pattern) => rest.replace(pattern, ' ~ '),
    withReferencesJoined(written),
  );
  const numbers = [];
  let previous: { end: number; label?: Label; isNumbered?: boolean } = { end: 0 };
  for (const { 0: figure, index } of text.matchAll(FIGURE)) {
    const before = text.slice(Math.max(previous.end, index - 40), index);
    const end = index + figure.length;
    const isListed = previous.label === 'invoice' && LIST_JOINT.test(before) && !LIKE_DATE.test(figure);
    const label = isListed ? 'invoice' : labelAfter(before);
    const isInCode =
      (!label && /[\p{L}\d][_-]?$/u.test(before) && !/\p{L}{4}-$/u.test(before)) ||
      /\p{L}/u.test(text.charAt(end));
    // Only numbers too long for a date or an amount make a list without spaces.
    const isNumbers = /^\d+$|^\d{6,}(?:[,/]\d{6,})+$/.test(figure) && !isInCode;
    const isNumbered = NUMBER_SIGN.test(before) || (isListed && previous.isNumbered === true);
    const isTime = /^0\d$/.test(figure) || (figure.length <= 2 && TIME_AFTER.test(text.slice(end, end + 12)));
    if (isNumbers)
      numbers.push(...figure.split(/\D/).map((digits) => ({ digits, label, isNumbered, isTime })));
    previous = { end, label: isNumbers ? label : undefined, isNumbered };
  }
  return numbers;
}

const labelAfter = (words: string) => LABELS.find(([, pattern]) => pattern.test(words))?.[0];

/** A reference number may be typed in groups, or in its international form. */
function withReferencesJoined(text: string): string {
  return text
    .replace(/\bRF\d\d(?: ?\d{4})*(?: ?\d{1,3})?\b/gi, (whole) => {
      const digits = internationalReference(compact(whole));
      return digits ? `ref ${digits}` : whole;
    })
    .replace(/\b\d{1,5}(?: \d{1,5})+(?![.,]?\d)/g, (groups, index: number, whole: string) => {
      const isLabelled = labelAfter(whole.slice(Math.max(0, index - 40), index)) === 'reference';
      return isLabelled && isReferenceNumber(compact(groups)) ? compact(groups) : groups;
    });
}
