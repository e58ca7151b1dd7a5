import type { CsvPosition } from './csv.ts';
import { readCsvPiece } from './csv.ts';
import type { DecodePosition } from './decode.ts';
import { decodePiece } from './decode.ts';
import type { Row } from './table.ts';

/** Plain data, so that another process can go on from it. */
export type StreamPosition = CsvPosition & DecodePosition;

export const streamStart = (): StreamPosition => ({ line: 1, rest: '', held: [] });

/** The first batch is long, as it has to show the file's layout. Short ones after it spare the garbage collector. */
const BATCH_CHARACTERS = { first: 4 * 2 ** 20, later: 2 ** 17 };

/** The rows that end in this piece of a text file, in batches. Moves the position on. */
export function* rowsIn(piece: Uint8Array, position: StreamPosition, isLast: boolean): Generator<Row[]> {
  const text = decodePiece(piece, position, isLast);
  let from = 0;
  do {
    const to = from + (position.line === 1 ? BATCH_CHARACTERS.first : BATCH_CHARACTERS.later);
    const rows = readCsvPiece(text.slice(from, to), position, isLast && to >= text.length);
    if (rows.length > 0) yield rows;
    from = to;
  } while (from < text.length);
}
