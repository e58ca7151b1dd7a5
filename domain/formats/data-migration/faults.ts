import * as z from 'zod';
import { columnLetters } from '../tables/understood.ts';
import type { Column } from './columns.ts';

export const cellFault = z.object({
  sheet: z.string().optional(),
  line: z.int(),
  column: z.string().optional().describe('As a spreadsheet letters it. Absent if the file lacks the column.'),
  field: z.string().optional().describe("The column's heading"),
  detail: z.string(),
});
export type CellFault = z.infer<typeof cellFault>;

/** A sheet's header: by their English headings, where its columns stand and what they are called there. */
export const sheetSchema = z.object({
  name: z.string().optional(),
  isEnglish: z.boolean(),
  cells: z.record(z.string(), z.object({ index: z.int(), heading: z.string() })),
});
export type Sheet = z.infer<typeof sheetSchema>;

export interface Place {
  /** Its number among the sheets that were read. */
  sheet: number;
  line: number;
}

/** As many as fit in one answer. */
const MAX_LISTED_FAULTS = 5000;

/** Gathers a file's faults, so that all can be told at once. */
export class Faults {
  readonly sheets: Sheet[];
  count = 0;
  readonly #kept: { place: Place; index: number; fault: CellFault }[] = [];

  constructor(sheets: Sheet[] = []) {
    this.sheets = sheets;
  }

  /** In the file's own order. */
  get listed(): CellFault[] {
    return this.#kept
      .toSorted((a, b) => a.place.sheet - b.place.sheet || a.place.line - b.place.line || a.index - b.index)
      .map(({ fault }) => fault);
  }

  /** One place as a fault at another would name it. */
  nameOf({ sheet, line }: Place, from: Place): string {
    return sheet === from.sheet ? `line ${line}` : `line ${line} of sheet ${this.sheets[sheet]!.name}`;
  }

  add(place: Place, column: Column | undefined, detail: string): void {
    const { cells, isEnglish } = this.sheets[place.sheet]!;
    const cell = column && cells[column.headings[1]];
    this.addAt(place, cell ?? { heading: column?.headings[isEnglish ? 1 : 0] }, detail);
  }

  addAt(place: Place, { index, heading }: { index?: number; heading?: string }, detail: string): void {
    if (++this.count > MAX_LISTED_FAULTS) return;
    const column = index === undefined ? undefined : columnLetters(index);
    const sheet = this.sheets[place.sheet]!.name;
    const fault = { sheet, line: place.line, column, field: heading?.slice(0, 60), detail };
    this.#kept.push({ place, index: index ?? Infinity, fault });
  }
}

export function faultText({ sheet, line, column, field, detail }: CellFault): string {
  const cell = column ? `column ${column}${field ? ` (${field})` : ''}` : field;
  return `${[sheet && `sheet ${sheet}`, `line ${line}`, cell].filter(Boolean).join(', ')}: ${detail}`;
}
