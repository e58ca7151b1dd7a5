import anyAscii from 'any-ascii';

/** A word, or any other character that is not ASCII. */
const PIECES = /[\p{L}\p{M}]+|[^\0-~]/gu;
/** Joiners, soft hyphens and marks of direction show nothing. */
const UNSEEN = /\p{Default_Ignorable_Code_Point}/u;
/** Georgian, Arabic and others, whose names would otherwise start with a small letter. */
const WITHOUT_CAPITALS = /^[\p{Lo}\p{Script=Georgian}]/u;

/** Keeps the characters that a bank or a typeface `has`, and spells the rest in ASCII. One with no spelling is `?`. */
export function transliterated(text: string, has: (character: string) => boolean = () => false): string {
  if (!/[^\0-~]/.test(text)) return text;
  const stays = (character: string) => character <= '~' || has(character);
  return text.normalize().replace(PIECES, (piece) => {
    const characters = Array.from(piece).filter((character) => !UNSEEN.test(character));
    if (characters.every(stays)) return characters.join('');
    const isInCapitals = /\p{Lu}.*\p{Lu}/u.test(piece) && !/\p{Ll}/u.test(piece);
    const spelt = characters
      .map((character, at) => (stays(character) ? character : spellingOf(character, characters[at - 1])))
      .join('');
    if (isInCapitals) return spelt.toUpperCase();
    return WITHOUT_CAPITALS.test(piece) ? spelt.replace(/[a-z]/i, (first) => first.toUpperCase()) : spelt;
  });
}

function spellingOf(character: string, before = ''): string {
  // The library goes letter by letter, and Greek writes one sound as ου.
  if (/ο[υύ]/iu.test(before + character)) return 'u';
  return anyAscii(character).replaceAll('`', "'") || (/[\p{Co}\p{Cn}\p{Cs}]/u.test(character) ? '?' : '');
}
