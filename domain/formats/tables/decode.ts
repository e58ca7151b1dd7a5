import { invalidLine, unreadable } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { CsvPosition } from './csv.ts';
import { lineAfter } from './csv.ts';
import { refusalOfStart } from './other-files.ts';

/** How far a file's bytes have been decoded. */
export interface DecodePosition extends Partial<CsvPosition> {
  encoding?: 'utf-16le' | 'utf-16be' | 'bytes';
  /** The start of a character that a piece's end may have cut. */
  held: number[];
  /** There has been a letter that only UTF-8 writes so. */
  hasUtf8?: boolean;
  /** From the first byte that is not UTF-8 on: its line, and the code page that the file seems to be in. */
  other?: { line: number; codePage: 'windows-1257' | 'windows-1252' };
}

/** A code page's bytes can be valid UTF-8 by chance, as in `OÜ”`, but they do not make these. */
const SURELY_UTF8 = /[\u00a0-\u00ffŠšŽž€\u2010-\u201e\ufeff]|\p{Script=Cyrillic}{2}/u;

/** Š, š, Ž and ž in Windows-1252, which has Estonian's other letters where Windows-1257 does. There they are no letters. */
const WESTERN_BYTES = [0x8a, 0x9a, 0x8e, 0x9e];

export const decodeText = (bytes: Uint8Array) => decodePiece(bytes, { held: [] }, true);

/** Moves the position on. */
export function decodePiece(piece: Uint8Array, position: DecodePosition, isLast: boolean): string {
  const refusal = !position.encoding && refusalOfStart(piece);
  if (refusal) throw refusal;
  const encoding = (position.encoding ??= encodingOf(piece.subarray(0, 200)));
  const bytes = position.held.length > 0 ? Buffer.concat([Uint8Array.from(position.held), piece]) : piece;
  const whole = bytes.subarray(0, bytes.length - (isLast ? 0 : cutBytes(bytes, encoding)));
  position.held = [...bytes.subarray(whole.length)];
  const text = encoding === 'bytes' ? decodeBytes(whole, position) : new TextDecoder(encoding).decode(whole);
  if (text.includes('\0') && isBinary(text.slice(0, 1000)))
    throw unreadable(say('file.neitherTextNorWorkbook'));
  if (position.hasUtf8 && position.other) throw invalidLine(position.other.line, say('file.mixedEncodings'));
  return text.replace(/^\uFEFF+/, '');
}

/** Strict UTF-8 comes before the two code pages, because guessers take Estonian for ISO-8859-2. */
function decodeBytes(bytes: Uint8Array, position: DecodePosition): string {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  position.hasUtf8 ||= SURELY_UTF8.test(text);
  if (!position.other && (!text.includes('\ufffd') || isUtf8(bytes))) return text;
  position.other ??= {
    line: lineAfter(text.slice(0, text.indexOf('\ufffd')), position),
    codePage: 'windows-1257',
  };
  if (WESTERN_BYTES.some((byte) => bytes.includes(byte))) position.other.codePage = 'windows-1252';
  return new TextDecoder(position.other.codePage).decode(bytes);
}

/** A text may have a stray NUL, but hardly the other first control characters too. */
const isBinary = (head: string) => head.split('').some((character) => character > '\0' && character < '\b');

function encodingOf(head: Uint8Array) {
  const zerosAt = (parity: number) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const hasMark = (first: number, second: number) => head[0] === first && head[1] === second;
  if (hasMark(0xff, 0xfe) || zerosAt(1) > head.length / 4) return 'utf-16le';
  return hasMark(0xfe, 0xff) || zerosAt(0) > head.length / 4 ? 'utf-16be' : 'bytes';
}

function cutBytes(bytes: Uint8Array, encoding: string): number {
  if (encoding === 'bytes') {
    const tail = bytes.subarray(-3);
    const lead = tail.findLastIndex((byte) => byte >= 0xc0);
    return lead < 0 ? 0 : tail.length - lead;
  }
  const odd = bytes.length % 2;
  const highByte = bytes.at((encoding === 'utf-16le' ? -1 : -2) - odd) ?? 0;
  return odd + (highByte >= 0xd8 && highByte <= 0xdb ? 2 : 0);
}

/** A file that was spoiled earlier has replacement characters of its own, which come back as the same bytes. */
const isUtf8 = (bytes: Uint8Array) => Buffer.from(Buffer.from(bytes).toString()).equals(bytes);
