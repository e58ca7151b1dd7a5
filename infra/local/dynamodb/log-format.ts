// LevelDB's log: blocks of 32 KB, filled with pieces of records. A piece has a checksum, a length and a type, then its bytes.

const BLOCK = 32 * 1024;
const HEADER = 7;
const [WHOLE, FIRST, MIDDLE, LAST] = [1, 2, 3, 4];

const CRC32C = Uint32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0x82_f6_3b_78 : 0);
  return crc;
});

function checksumOf(typeAndBytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of typeAndBytes) crc = CRC32C[(crc ^ byte) & 255]! ^ (crc >>> 8);
  return (((~crc >>> 15) | (~crc << 17)) + 0xa2_82_ea_d8) >>> 0;
}

function pieceAt(log: Buffer, at: number) {
  const [type, end] = [log[at + 6]!, at + HEADER + log.readUInt16LE(at + 4)];
  if (type < WHOLE || type > LAST || end > log.length || end - at > BLOCK) return undefined;
  if (checksumOf(log.subarray(at + 6, end)) !== log.readUInt32LE(at)) return undefined;
  return { type, end, bytes: log.subarray(at + HEADER, end) };
}

/** Every whole record, wherever it lies. LevelDB itself looks only where it expects one, and `astray` counts those past that. */
export function readRecords(log: Buffer): { records: Buffer[]; astray: number } {
  const records: Buffer[] = [];
  let pieces: Buffer[] | undefined;
  let [astray, isAstray, lastEnd] = [0, false, 0];
  for (let at = 0; at + HEADER <= log.length;) {
    const piece = pieceAt(log, at);
    if (!piece) {
      at++;
      continue;
    }
    const gap = at - lastEnd;
    // The writer pads a block's last few bytes, by its own count of where a block ends.
    if (gap >= HEADER) pieces = undefined;
    isAstray ||= gap >= HEADER || (gap > 0 && at % BLOCK > 0) || (at % BLOCK) + piece.end - at > BLOCK;
    if (piece.type === WHOLE || piece.type === FIRST) pieces = [];
    pieces?.push(piece.bytes);
    if (pieces && (piece.type === WHOLE || piece.type === LAST)) {
      records.push(Buffer.concat(pieces));
      pieces = undefined;
      if (isAstray) astray++;
    }
    at = lastEnd = piece.end;
  }
  return { records, astray };
}

export function logOfRecords(records: Buffer[]): Buffer {
  const parts: Buffer[] = [];
  let left = BLOCK;
  for (const record of records) {
    for (let [done, isFirst] = [0, true]; isFirst || done < record.length; isFirst = false) {
      if (left < HEADER) {
        parts.push(Buffer.alloc(left));
        left = BLOCK;
      }
      const bytes = record.subarray(done, done + left - HEADER);
      done += bytes.length;
      const isLast = done === record.length;
      const piece = Buffer.concat([Buffer.alloc(HEADER), bytes]);
      piece.writeUInt16LE(bytes.length, 4);
      piece[6] = isFirst ? (isLast ? WHOLE : FIRST) : isLast ? LAST : MIDDLE;
      piece.writeUInt32LE(checksumOf(piece.subarray(6)));
      parts.push(piece);
      left -= piece.length;
    }
  }
  return Buffer.concat(parts);
}
