import { expect, test } from 'vitest';
import { decodeText } from '../../domain/formats/tables/decode.ts';
import { rowsIn, streamStart } from '../../domain/formats/tables/text-stream.ts';

const ALL_BYTES = Uint8Array.from({ length: 256 }, (_, byte) => byte);

function inCodePage(text, codePage) {
  const characters = new TextDecoder(codePage).decode(ALL_BYTES);
  return Uint8Array.from(text, (character) => characters.indexOf(character));
}

const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

function cellsCutAt(bytes, cut) {
  const position = streamStart();
  const rows = [...rowsIn(bytes.subarray(0, cut), position, false)];
  return [...rows, ...rowsIn(bytes.subarray(cut), position, true)].flat().map(({ cells }) => cells);
}

test.each([
  ['windows-1252', 'Šokk, Mašina, Žanna ja Anžela ÕÄÖÜ õäöü 5 €'],
  ['windows-1257', 'Šokk, Mašina, Žanna ja Anžela ÕÄÖÜ õäöü 5 €'],
  ['windows-1252', 'François Šmit'],
  ['windows-1257', 'Jānis Bērziņš'],
  ['windows-1257', '“Tõru OÜ”'],
])('in %s, %s is read as it was written', (codePage, text) => {
  expect(decodeText(inCodePage(text, codePage))).toBe(text);
});

test('UTF-8 that already has a replacement character is still UTF-8', () => {
  expect(decodeText(Buffer.from('Õun;V\ufffdrk'))).toBe('Õun;V\ufffdrk');
});

test.each([
  ['after an Estonian letter', joined('a;Õun\nb;1\r\nc;', [0xe9], '\nd;2\n')],
  ['before an Estonian letter', joined('a;1\rb;1\rc;', [0xe9], '\rd;Õun\r')],
  ['among Cyrillic names', joined('a;Иван\nb;1\nc;', [0xe9], '\nd;2\n')],
  ['after a byte-order mark', joined('\ufeffa;1\n"b\nb";', [0xe9], '\nd;2\n')],
])('a stray byte %s is refused with its line, wherever the file is cut', (_, bytes) => {
  const cause = 'line 3: has a byte that is not UTF-8';
  expect(() => decodeText(bytes)).toThrow(cause);
  for (let cut = 1; cut < bytes.length; cut++) expect(() => cellsCutAt(bytes, cut)).toThrow(cause);
});

test('a piece that is valid UTF-8 by chance is read in the code page of the pieces before it', () => {
  const bytes = inCodePage('Tõru;123\n"OÜ”";2\n', 'windows-1257');
  expect(cellsCutAt(bytes, 9)).toEqual([
    ['Tõru', '123'],
    ['OÜ”', '2'],
  ]);
});
