import { quoted, unreadable } from '../../values/errors.ts';

// Files that people send in place of a table. Each refusal says what the file is, and what to do.

export const notATable = (kind: string) =>
  unreadable(`the file is ${kind}, not a table: ask for the data as .xlsx, .ods or CSV`);
const saveAgain = (kind: string) => unreadable(`the file is ${kind}: save it as .xlsx, .ods or CSV`);
const unpack = (kind: string) => unreadable(`the file is ${kind}: take the table out of it, and send that`);

type Signs = [RegExp, typeof notATable, string][];

/** By the first bytes, each read as one character. */
const STARTS: Signs = [
  [/^\s*%PDF-/, notATable, 'a PDF'],
  [/^\{\\rtf/, notATable, 'a Word document'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, notATable, 'a picture'],
  [/^(\p{Cc}\x8b|7z\xbc\xaf|Rar!\p{Cc})/u, unpack, 'a gzip, 7z or RAR archive'],
  [/^<\?xml[^>]*>\s*<office:document\s/, saveAgain, 'a flat OpenDocument file (.fods)'],
  [/^<\?xml[^>]*>\s*<\?mso-application/, saveAgain, "in Office's old XML format"],
];

/** By the name of a file in a zip archive. */
const CONTENTS: Signs = [
  [/^word\/document/, notATable, 'a Word document'],
  [/^ppt\/presentation/, notATable, 'a PowerPoint presentation'],
  [/^xl\/workbook\.bin$/, saveAgain, 'a binary Excel workbook (.xlsb)'],
  [/(^|\/)Index(\/Document\.iwa|\.zip)$/, saveAgain, "from Apple's Numbers or Pages"],
  [/^META-INF\/signatures\d*\.xml$/, unpack, 'a signed container (.asice or .bdoc)'],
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
  unpack(`a zip archive with ${names.slice(0, 3).map(quoted).join(', ') || 'nothing'} in it`);

/** Word's and Excel's old formats, and any workbook with a password, are one kind of container. */
export const refusalOfOldOffice = (bytes: Uint8Array) =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes('WordDocument', 0, 'utf16le')
    ? notATable('a Word document')
    : unreadable('the file is an old .xls or a password-protected workbook: save it as .xlsx or CSV');
