import { plainWords } from '../tables/table.ts';
import { cluesOf } from './clues.ts';
import { SPREADSHEET_DIGITS, isLongNumber, isSameNumber } from './references.ts';
import type { Details } from './statement.ts';

/**
 * What the payer and the text say of two entries of one day and sum. `thin`: nothing for or against. `reworded`: only the
 * text is against. `mixed`: one reference number under two names.
 */
export type Likeness = 'same' | 'thin' | 'reworded' | 'mixed' | 'different';

interface Words {
  plain: string;
  /** What is left of them in any code page. */
  ascii: string;
  isCyrillic: boolean;
}

/** Banks put a person's names in either order. */
function wordsOf(text = '', { inAnyOrder = false } = {}): Words | undefined {
  const joined = (words: string) => {
    const list = words.split(' ').map((word) => word.replace(/^0+/, ''));
    return (inAnyOrder ? list.toSorted() : list).join('');
  };
  if (!text) return undefined;
  const ascii = joined(plainWords(text.replace(/[^ -~]|\?/g, '')));
  return { plain: joined(plainWords(text)), ascii, isCyrillic: /[а-я]{2}/i.test(text) };
}

/** Undefined where one is missing, or a wrong code page has left nothing to compare. */
function areSameWords(one?: Words, other?: Words): boolean | undefined {
  if (!one || !other) return undefined;
  if (one.plain === other.plain) return true;
  if (one.isCyrillic && other.isCyrillic) return false;
  return one.ascii === other.ascii ? Boolean(one.ascii) || undefined : false;
}

function areSameCodes(one?: string, other?: string): boolean | undefined {
  if (!one || !other) return undefined;
  return one === other || (isLongNumber(one) && isSameNumber(one, other, SPREADSHEET_DIGITS));
}

/** Worked out once, as each entry is compared with many. */
export function profileOf({ referenceNumber, payerIban, payerCode, payerName, text, remitted }: Details) {
  // Of a transfer's several references, a CSV may show any one.
  const stated = remitted ? undefined : (cluesOf({ referenceNumber }).referenceNumbers[0] ?? referenceNumber);
  return {
    reference: stated?.replace(/^0+/, ''),
    iban: payerIban,
    code: payerCode?.replace(/^0+/, ''),
    name: wordsOf(payerName, { inAnyOrder: true }),
    text: wordsOf(text),
    clues: Object.values(cluesOf({ text })).flat().join(),
  };
}
export type Profile = ReturnType<typeof profileOf>;

export function likenessOf(one: Profile, other: Profile): Likeness {
  const reference = areSameCodes(one.reference, other.reference);
  if (reference === false) return 'different';
  const [iban, code] = [areSameCodes(one.iban, other.iban), areSameCodes(one.code, other.code)];
  if (iban === false || code === false) return 'different';
  const payer = iban ?? code ?? areSameWords(one.name, other.name);
  if (payer === false) return reference ? 'mixed' : 'different';
  if (areSameWords(one.text, other.text) !== false) return (reference ?? payer) ? 'same' : 'thin';
  return !reference && one.clues && other.clues && one.clues !== other.clues ? 'different' : 'reworded';
}

/** As a batch's total does. */
export const namesNobody = ({ referenceNumber, payerName, payerIban, payerCode, text }: Details) =>
  !(referenceNumber ?? payerName ?? payerIban ?? payerCode ?? cluesOf({ text }).referenceNumbers[0]);
