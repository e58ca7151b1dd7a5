import { TooLarge, invalidLine } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';

export interface Row {
  /** As an editor or a spreadsheet numbers it. */
  line: number;
  /** Trimmed, and without the empty cells at the row's end. Never none. */
  cells: string[];
}

export interface Table {
  sheetName?: string;
  rows: Row[];
}

export const TABLE_LIMITS = {
  rows: 500_000,
  cells: 5_000_000,
  lineCharacters: 10_000,
  unpackedBytes: 64 * 1024 * 1024,
};

export function addRow(rows: Row[], line: number, rawCells: string[]): void {
  const cells = rawCells.map((cell) => cell.trim());
  for (const cell of cells) checkLength(cell, line);
  while (cells.at(-1) === '') cells.pop();
  if (cells.length > 0) rows.push({ line, cells });
  checkMost(rows.length, TABLE_LIMITS.rows, 'rows');
}

export function checkLength(cell: string, line: number): void {
  const most = TABLE_LIMITS.lineCharacters;
  if (cell.length > most) throw invalidLine(line, say('cell.tooLong', { most }));
}

export function checkWidth({ line, cells }: Row, headings: number): void {
  if (cells.length <= headings) return;
  throw invalidLine(line, say('table.tooManyCells', { count: cells.length, headings }));
}

/** Counts a whole file's rows as they come, over all its sheets. A workbook can show one long text in every cell. */
export function sizeChecker(): (cells: string[]) => void {
  let [rowCount, cellCount, characters] = [0, 0, 0];
  return (cells) => {
    for (const cell of cells) characters += cell.length;
    checkMost(++rowCount, TABLE_LIMITS.rows, 'rows');
    checkMost((cellCount += cells.length), TABLE_LIMITS.cells, 'cells');
    checkMost(characters, TABLE_LIMITS.unpackedBytes, 'characters');
  };
}

/** What a limit is on, and what holds them. The refusal has words for each. */
export type Counted =
  | 'rows'
  | 'cells'
  | 'characters'
  | 'columns'
  | 'points'
  | 'pointRows'
  | 'sheets'
  | 'links'
  | 'styles'
  | 'formats'
  | 'texts'
  | 'parts'
  | 'files';
export type Whole = 'file' | 'workbook' | 'zip';

export function checkMost(count: number, most: number, what: Counted, whole: Whole = 'file'): void {
  if (count > most) throw new TooLarge(say('file.tooMany', { whole, most, what }));
}

/** Latin or Cyrillic text for comparing with known words: lower case, no accents, and single spaces for all else. */
export function plainWords(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9а-я]+/g, ' ')
    .trim();
}

/** The same with no spaces either, for headings and names that people part in different ways. */
export const plainLetters = (text: string) => plainWords(text).replaceAll(' ', '');

/** Finds any of these patterns as whole words in plain words. `\b` would not do, as it knows no Cyrillic. */
export const anyWords = (...patterns: string[]) => new RegExp(`(?<![^ ])(?:${patterns.join('|')})(?![^ ])`);

/** Finds what a text is a name of. Each thing's names are in one string, parted by `between`. */
export function finderByName<Thing extends string>(
  names: Record<Thing, string>,
  between: string,
  comparable: (text: string) => string,
) {
  const things = new Map<string, Thing>();
  for (const thing of Object.keys(names) as Thing[])
    for (const name of names[thing].split(between)) things.set(comparable(name), thing);
  return (text: string) => things.get(comparable(text));
}
