import { crc32 } from 'node:zlib';
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { Refusal, TooLarge } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Counted, Whole } from './table.ts';
import { checkMost } from './table.ts';

const SLICE_BYTES = 16 * 1024;
const MAX_FILES = 1000;

export interface Unpacking {
  /** What a refusal calls the archive and its files, such as a workbook and its parts. */
  words: { archive: Whole; files: Counted };
  mostBytes: number;
  isWanted: (name: string) => boolean;
  damaged: () => Refusal;
}

export const isZip = (head: Uint8Array) => Buffer.from(head.subarray(0, 4)).toString('hex') === '504b0304';

/** From the directory at the archive's end, so nothing is unpacked. Undefined if that is damaged or cut off. */
export function namesIn(bytes: Uint8Array): string[] | undefined {
  const names: string[] = [];
  try {
    unzipSync(bytes, {
      filter({ name }) {
        // The count of files is the archive's own word, and each takes 46 bytes of the directory.
        if (names.push(name) > bytes.length / 46) throw new RangeError('more files than fit');
        return false;
      },
    });
    return names;
  } catch {
    return undefined;
  }
}

/** An office program's file, such as an .xlsx or an .ods, as against a zip of other files. */
export const isWorkbookArchive = (names: readonly string[]) =>
  names.includes('[Content_Types].xml') ||
  names.some((name) => /^(xl\/workbook\.\w+|Index\/Document\.iwa|encrypted-package)$/.test(name)) ||
  (names.includes('mimetype') && names.includes('content.xml'));

/** All the wanted files, or a refusal. Counts what really comes out, since an archive can lie about its sizes. */
export function unzipped(bytes: Uint8Array, { words, mostBytes, isWanted, damaged }: Unpacking) {
  const files: { name: string; bytes: Buffer }[] = [];
  let [unpackedBytes, count] = [0, 0];
  const unzip = new Unzip((file) => {
    if (!isWanted(file.name)) return;
    checkMost(++count, MAX_FILES, words.files, words.archive);
    const pieces: Uint8Array[] = [];
    file.ondata = (error, piece, isLast) => {
      if (error) throw error;
      unpackedBytes += piece.length;
      if (unpackedBytes > mostBytes)
        throw new TooLarge(
          say('file.unpacksTooLarge', { whole: words.archive, megabytes: mostBytes / 2 ** 20 }),
        );
      pieces.push(piece);
      if (isLast) files.push({ name: file.name, bytes: Buffer.concat(pieces.splice(0)) });
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let offset = 0; offset < bytes.length; offset += SLICE_BYTES)
      unzip.push(bytes.subarray(offset, offset + SLICE_BYTES), offset + SLICE_BYTES >= bytes.length);
  } catch (error) {
    throw error instanceof Refusal ? error : damaged();
  }
  const isWhole = namesIn(bytes)?.filter(isWanted).length === files.length;
  if (!isWhole || !files.every((file) => hasChecksumOf(bytes, file.bytes))) throw damaged();
  return files;
}

/** fflate neither checks nor gives the checksums that the directory lists, so each is looked for among its bytes. */
function hasChecksumOf(archive: Uint8Array, file: Uint8Array): boolean {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32LE(crc32(file));
  return Buffer.from(archive.buffer, archive.byteOffset, archive.length).lastIndexOf(checksum) >= 0;
}
