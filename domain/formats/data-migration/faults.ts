import { strToU8 } from 'fflate';
import * as z from 'zod';
import { inLanguage, language } from '../../values/messages/languages.ts';
import type { Message, Wording } from '../../values/messages/message.ts';
import { say, wording } from '../../values/messages/message.ts';
import { worded } from '../../values/messages/words.ts';
import { columnLetters } from '../tables/understood.ts';
import type { Column } from './columns.ts';

export const cellFault = z.object({
  sheet: z.string().optional(),
  line: z.int(),
  column: z.string().optional().describe('As a spreadsheet letters it. Absent if the file lacks the column.'),
  field: z.string().optional().describe("The column's heading"),
  detail: wording,
});
export type CellFault = z.infer<typeof cellFault>;

/** A sheet's header: by their English headings, where its columns stand and what they are called there. */
export const sheetSchema = z.object({
  name: z.string().optional(),
  /** Of its headings. An older release stored `isEnglish` in its place. */
  language: language.optional(),
  isEnglish: z.boolean().optional(),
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
/** Their words make an answer up to three times as large. */
const MAX_LISTED_BYTES = 1_500_000;

/** The first faults that take no more than so many bytes. */
export function fitting(faults: CellFault[], maxBytes: number): CellFault[] {
  let bytes = 0;
  return faults.filter((fault) => (bytes += strToU8(JSON.stringify(fault)).length) <= maxBytes);
}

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
    const sorted = this.#kept
      .toSorted((a, b) => a.place.sheet - b.place.sheet || a.place.line - b.place.line || a.index - b.index)
      .map(({ fault }) => fault);
    return fitting(sorted, MAX_LISTED_BYTES);
  }

  /** One place as a fault at another would name it. */
  nameOf({ sheet, line }: Place, from: Place): Message {
    const name = sheet === from.sheet ? undefined : this.sheets[sheet]!.name;
    return name === undefined
      ? say('customerSheet.onLine', { line })
      : say('customerSheet.onLineOfSheet', { line, sheet: name });
  }

  add(place: Place, column: Column | undefined, detail: Wording): void {
    const { cells, isEnglish, language: own = isEnglish ? 'en' : 'et' } = this.sheets[place.sheet]!;
    const cell = column ? cells[column.heading.en] : {};
    const isLacking = !cell && typeof detail !== 'string' && detail.code === 'input.required';
    const at = cell ?? { heading: inLanguage(column!.heading, own) };
    this.addAt(place, at, isLacking ? say('customerSheet.columnLacking') : detail);
  }

  addAt(place: Place, { index, heading }: { index?: number; heading?: string }, detail: Wording): void {
    if (++this.count > MAX_LISTED_FAULTS) return;
    const column = index === undefined ? undefined : columnLetters(index);
    const sheet = this.sheets[place.sheet]!.name;
    const fault = { sheet, line: place.line, column, field: heading?.slice(0, 60), detail };
    this.#kept.push({ place, index: index ?? Infinity, fault });
  }
}

export function placedFault({ sheet, line, column, field, detail }: CellFault): Message {
  const place = [
    sheet && say('sheetPlace.sheet', { sheet }),
    say('sheetPlace.line', { line }),
    column ? say('sheetPlace.column', { column: field ? `${column} (${field})` : column }) : field,
  ];
  return say('input.atField', { field: place.flatMap((step) => step || []), detail });
}

export const faultText = (fault: CellFault) => worded(placedFault(fault));
