import { transliterated } from '../../values/transliterate.ts';

/** What XML 1.0 cannot hold, even escaped. */
export const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Text on one line, cut to a schema's length. Schemas count code points. */
export function fitted(text: string, maxLength = Infinity): string {
  const characters = Array.from(text.replace(/[\p{Cc} ]+/gu, ' ').trim());
  return characters.length > maxLength
    ? `${characters.slice(0, maxLength - 3).join('')}...`
    : characters.join('');
}

/** What Estonian banks carry in a payment: Latin-1 and ŠšŽž. The rest is transliterated, and then cut. */
export function bankText(text: string, maxLength: number): string {
  const plain = text.replace(/[\p{Pd}−]/gu, '-').replace(/[\p{Pi}\p{Pf}„]/gu, "'");
  return fitted(
    transliterated(plain, (character) => /[\0-ÿŠšŽž]/.test(character)),
    maxLength,
  );
}

const ESCAPES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/** `otherwise` is given each escape that is not one of XML's own. */
export function unescaped(text: string, otherwise: (escape: string) => string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&([^&;]*);/g, (escape, name: string) => {
    const code = /^#(\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : 0;
    const character = ESCAPES.get(name) ?? String.fromCodePoint(code > 0x10ffff ? 0 : code);
    return character.search(NOT_XML) < 0 ? character : otherwise(escape);
  });
}
