import { InvalidInput, quoted } from '../../values/errors.ts';
import type { Wording } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import type { Row } from './table.ts';

// Where several sheets are read, each one's lines count on from a multiple of this, so that one number tells both.
const LINES_A_SHEET = 10_000_000;

/** Of the sheets that are read, in order. Empty if there is only one. */
export type SheetNames = readonly string[];

export const onSheet = (index: number) => (row: Row) => ({
  ...row,
  line: row.line + (index + 1) * LINES_A_SHEET,
});

export function placeOf(sheetNames: SheetNames, line: number): { sheet?: string; line: number } {
  const sheet = sheetNames[Math.floor(line / LINES_A_SHEET) - 1];
  return sheet === undefined ? { line } : { sheet, line: line % LINES_A_SHEET };
}

/** A message with its lines as a person finds them. They are the parameters called `line` or `…Line`, at any depth. */
export function withSheetNames<Said extends Wording>(sheetNames: SheetNames, said: Said): Said {
  function placed(value: unknown, name: string): unknown {
    if (typeof value === 'number' && /^line$|Line$/.test(name)) {
      const { sheet, line } = placeOf(sheetNames, value);
      return sheet === undefined ? line : say('table.lineOnSheet', { line, sheet: quoted(sheet) });
    }
    if (Array.isArray(value)) return value.map((part) => placed(part, name));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, placed(part, key)]));
  }
  return sheetNames.length === 0 ? said : (placed(said, '') as Said);
}

/** Does some of a file's reading, and if that refuses the file, names each fault's sheet. */
export async function namingSheets<Value>(
  file: { sheetNames: SheetNames },
  read: () => Value | Promise<Value>,
): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    const { sheetNames } = file;
    if (!(error instanceof InvalidInput) || sheetNames.length === 0) throw error;
    throw new InvalidInput(
      ...error.faults.map((fault) => ({
        ...fault,
        ...(fault.line !== undefined && placeOf(sheetNames, fault.line)),
        detail: withSheetNames(sheetNames, fault.detail),
      })),
    );
  }
}
