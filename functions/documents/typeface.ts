import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import PDFDocument from 'pdfkit';
import { memoized, remembered } from '../../domain/values/cache.ts';
import { transliterated } from '../../domain/values/transliterate.ts';

const MAX_CACHED_WORDS = 20_000;

interface Run {
  glyphs: unknown[];
  positions: { xAdvance: number }[];
}

/** As much as we touch of the font that pdfkit parses. */
interface Font {
  layout(text: string): Run;
  hasGlyphForCodePoint(codePoint: number): boolean;
}

/**
 * A font that is parsed once and shapes each word once, which is most of a document's cost. It reaches into
 * pdfkit, so a test holds that a document's bytes do not depend on what was rendered before it.
 */
const fontOf = memoized((file: string) => {
  const bytes = readFileSync(createRequire(import.meta.url).resolve(file));
  const opener = new PDFDocument({ font: '', autoFirstPage: false }).font(bytes);
  const { font } = Reflect.get(opener, '_font') as { font: Font };
  const shape = font.layout.bind(font);
  const words = new Map<string, Run>();

  font.layout = (word) => {
    if (words.size >= MAX_CACHED_WORDS) words.clear();
    const { glyphs, positions } = remembered(words, word, () => shape(word));
    return {
      glyphs,
      // pdfkit scales these in place, and then asks for their sum.
      positions: positions.map((position) => ({ ...position })),
      get advanceWidth() {
        return this.positions.reduce((width, { xAdvance }) => width + xAdvance, 0);
      },
    };
  };
  return font;
});

export const typeface = (file: string) => fontOf(file) as unknown as Buffer;

/** What the typeface lacks would be drawn as a box, or as nothing. */
export const drawable = (text: string, file: string) =>
  transliterated(text.replace(/[^\P{Cc}\n]/gu, ' '), (character) =>
    fontOf(file).hasGlyphForCodePoint(character.codePointAt(0)!),
  );
