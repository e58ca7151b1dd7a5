import * as z from 'zod';
import type { Address } from '../../values/fields.ts';
import { totalOfNumbers } from '../../values/shares.ts';
import { transliterated } from '../../values/transliterate.ts';
import type { MeteringPoint } from './metering-point.ts';
import type { Customer } from './parties.ts';

/** All that a search needs to know of a record. */
export const cardSchema = z.object({
  kind: z.enum(['customer', 'point']),
  id: z.string(),
  words: z.array(z.string()),
});
export type Card = z.infer<typeof cardSchema>;

/** A card is filed under a few of its words. The others only narrow a search. */
export interface Filing {
  card: Card;
  headwords: string[];
}

const MAX_HEADWORDS = 12;
const MAX_LATIN_WORDS = 4;
const MAX_WORD_LENGTH = 40;
const MIN_TAIL_LENGTH = 3;

/** Company forms and kinds of street. */
const COMMON = new Set(['ou', 'as', 'mtu', 'ku', 'fie', 'tee', 'tn', 'tanav', 'mnt', 'maantee', 'pst']);

const lettersOf = (text: string) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .match(/[\p{L}\p{N}]/gu) ?? [];

/** Without case, accents or punctuation, in any alphabet. */
export const squeezed = (text: string) => lettersOf(text).slice(0, MAX_WORD_LENGTH).join('');

export const piecesOf = (text: string) => text.split(/[\s,]+/).filter((piece) => squeezed(piece));

/** `Mari-Liis` is found by either half, and as a whole. */
const wordsOf = (text: string) =>
  piecesOf(text)
    .flatMap((piece) => [piece, ...piece.split(/[^\p{L}\p{M}\p{N}]+/u)])
    .map(squeezed)
    .filter(Boolean);

const isTelling = (word: string) => word.length > 1 && !COMMON.has(word);
const streetWordsOf = ({ street }: Address) =>
  wordsOf(street).filter((word) => isTelling(word) && !/^\d/.test(word));

/** An operator's codes all start alike, so they are filed backwards. */
const tailWord = (tail: string) => `-${lettersOf(tail).toReversed().join('')}`;

/** The `extras` come last, and take no other headword's place. */
function filingOf(card: Card, headwords: string[], extras: string[] = []): Filing {
  const all = [...new Set(headwords)].slice(0, MAX_HEADWORDS);
  // A search goes by prefix, so `mari` is found under `marimaasikasexamplecom`.
  const longest = all.filter((word) => !all.some((other) => other !== word && other.startsWith(word)));
  return {
    card: { ...card, words: [...new Set(card.words)] },
    headwords: [...new Set([...longest, ...extras])],
  };
}

/** So that a clerk finds Петров or Łukasz from an Estonian keyboard. */
function latinWordsOf(name: string): string[] {
  const own = wordsOf(name);
  return wordsOf(transliterated(name))
    .filter((word) => isTelling(word) && !own.includes(word))
    .slice(0, MAX_LATIN_WORDS);
}

/** Ids and reference numbers are the keys of other items, and are found there in upper or lower case. */
export function customerFiling(customer: Customer): Filing {
  const { id, name, code, email = '', otherEmails = [], address, referenceNumber } = customer;
  const words = wordsOf(
    [name, code, email, ...otherEmails, address.street, address.city, referenceNumber, id].join(' '),
  );
  const isMixedCase = /[a-z]/.test(id) && /[A-Z]/.test(id);
  const whole = [email, code, isMixedCase ? id : ''].map(squeezed).filter(Boolean);
  const headwords = [...whole, ...wordsOf(name).filter(isTelling), ...streetWordsOf(address)];
  const latin = latinWordsOf(name);
  const card = { kind: 'customer' as const, id, words: [...words, ...latin] };
  return filingOf(card, headwords, [...otherEmails.map(squeezed), ...latin]);
}

export function pointFiling({ eic, history }: MeteringPoint): Filing {
  const { address } = history.at(-1)!;
  const words = [squeezed(eic), ...wordsOf(`${address.street} ${address.city}`)];
  return filingOf({ kind: 'point', id: eic, words }, [tailWord(eic.slice(0, -1)), ...streetWordsOf(address)]);
}

/** The starts of the headwords that a typed word may stand under. A code's tail may lack its check character. */
export function headwordsFor(word: string): string[] {
  const mayBeTail = word.length >= MIN_TAIL_LENGTH && /\d/.test(word);
  return [
    ...(word.length > 1 ? [word] : []),
    ...(mayBeTail ? [tailWord(word), tailWord(word.slice(0, -1))] : []),
  ];
}

/** Zero unless every typed word fits. A whole word counts for more than the start of one. */
export function scoreOf({ kind, id, words }: Card, typed: readonly string[]): number {
  const scores = typed.map((word): number => {
    if (words.includes(word)) return 2;
    const isInCode = kind === 'point' && word.length >= MIN_TAIL_LENGTH && squeezed(id).includes(word);
    return isInCode || words.some((known) => known.startsWith(word)) ? 1 : 0;
  });
  return scores.includes(0) ? 0 : totalOfNumbers(scores);
}
