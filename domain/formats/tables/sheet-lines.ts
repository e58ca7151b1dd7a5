import { InvalidInput, quoted } from '../../values/errors.ts';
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

/** A message with its lines as a person finds them. */
export function withSheetNames(sheetNames: SheetNames, text: string): string {
  return text.replace(/\bline (\d{8,})/g, (whole, number: string) => {
    const { sheet, line } = placeOf(sheetNames, Number(number));
    return sheet === undefined ? whole : `line ${line} of sheet ${quoted(sheet)}`;
  });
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
