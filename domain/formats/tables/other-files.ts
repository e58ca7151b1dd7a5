import { quoted, unreadable } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';

// Files that people send in place of a table. Each refusal says what the file is, and what to do.

export const notATable = (kind: string) => unreadable(say('file.notATable', { kind }));
const saveAgain = (kind: string) => unreadable(say('file.otherFormat', { kind }));
const unpack = (kind: string) => unreadable(say('file.packed', { kind }));

type Signs = [RegExp, typeof notATable, string][];

/** By the first bytes, each read as one character. */
const STARTS: Signs = [
  [/^\s*%PDF-/, notATable, 'pdf'],
  [/^\{\\rtf/, notATable, 'word'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, notATable, 'picture'],
  [/^(\p{Cc}\x8b|7z\xbc\xaf|Rar!\p{Cc})/u, unpack, 'archive'],
  [/^<\?xml[^>]*>\s*<office:document\s/, saveAgain, 'fods'],
  [/^<\?xml[^>]*>\s*<\?mso-application/, saveAgain, 'officeXml'],
];

/** By the name of a file in a zip archive. */
const CONTENTS: Signs = [
  [/^word\/document/, notATable, 'word'],
  [/^ppt\/presentation/, notATable, 'slides'],
  [/^xl\/workbook\.bin$/, saveAgain, 'xlsb'],
  [/(^|\/)Index(\/Document\.iwa|\.zip)$/, saveAgain, 'apple'],
  [/^META-INF\/signatures\d*\.xml$/, unpack, 'signed'],
];

function refusalBy(signs: Signs, texts: readonly string[]) {
  const [, refusal, kind] = signs.find(([sign]) => texts.some((text) => sign.test(text))) ?? [];
  return refusal?.(kind!);
}

export const refusalOfStart = (bytes: Uint8Array) =>
  refusalBy(STARTS, [Buffer.from(bytes.subarray(0, 200)).toString('latin1')]);

/** For a zip archive that is neither an .xlsx nor an .ods. */
export const refusalOfZip = (names: readonly string[]) =>
  refusalBy(CONTENTS, names) ??
  unreadable(say('file.zipped', { count: String(names.length), names: names.slice(0, 3).map(quoted) }));

/** Word's and Excel's old formats, and any workbook with a password, are one kind of container. */
export const refusalOfOldOffice = (bytes: Uint8Array) =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes('WordDocument', 0, 'utf16le')
    ? notATable('word')
    : unreadable(say('file.oldOrLocked'));
