import * as z from 'zod';
import { cutShort, quoted } from '../../values/errors.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import type { Instant } from '../../values/time/days.ts';
import { instantText } from '../../values/time/local-time.ts';
import { IGNORED } from './columns.ts';
import { MAX_COLUMNS } from './kinds.ts';
import { cellsIn, samplesOf } from './shapes.ts';
import type { Section } from './sheets.ts';

const MAX_NAMED = 10;

export const understood = z
  .object({
    columns: z
      .array(
        z.object({
          heading: z.string(),
          role: z
            .string()
            .optional()
            .describe(`What it holds, or \`${IGNORED}\`. Absent if that is not known.`),
          example: z.string().optional().describe('Only in a dry run'),
        }),
      )
      .describe('Of the first table. None for XML and JSON.'),
    chosen: z.enum(['given', 'remembered']).optional().describe('If a person has said what the columns hold'),
    sheets: z.array(z.string()).optional().describe('Those that are read, if there are several'),
    units: z.array(z.string()).optional(),
    directions: z.array(z.enum(['import', 'export'])).optional(),
    zones: z.array(z.string()).optional().describe('Of the times as they are written'),
    timesAre: z.enum(['start', 'end']).optional().describe('Which end of its interval a row is named by'),
    first: z.string().optional().describe('An instant, or a day'),
    last: z.string().optional(),
    totals: z.array(z.object({ of: z.string(), value: z.string(), unit: z.string().optional() })).optional(),
  })
  .meta({ id: 'Understood', description: 'How a file was read' });
export type Understood = z.infer<typeof understood>;

export function columnLetters(index: number): string {
  return (
    (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCodePoint(65 + (index % 26))
  );
}

export function columnsUnderstood(sections: Section<string>[]): Understood {
  const [first] = sections;
  if (!first) return { columns: [] };
  const samples = samplesOf(first.rows);
  const columns = first.roles.slice(0, MAX_COLUMNS).map((role, index) => {
    const cells = cellsIn(samples, index);
    const example = cells.find((cell) => /\d/.test(cell)) ?? cells[0];
    return { heading: first.header.cells[index] ?? '', role, example: example && cutShort(example) };
  });
  const sheets = [...new Set(sections.flatMap(({ sheetName }) => sheetName ?? []))];
  return { columns, chosen: first.chosen, sheets: sheets.length > 1 ? sheets : undefined };
}

/** For keeping: an example may be a person's data. */
export const withoutExamples = (read: Understood): Understood => ({
  ...read,
  columns: read.columns.map(({ heading, role }) => ({ heading, role })),
});

/** The first and the last of some instants. */
export function spanUnderstood(instants: Iterable<Instant>): Pick<Understood, 'first' | 'last'> {
  let [first, last] = [Infinity, -Infinity];
  for (const instant of instants) [first, last] = [Math.min(first, instant), Math.max(last, instant)];
  return first <= last ? { first: instantText(first), last: instantText(last) } : {};
}

/** Names the columns that have something in them, and whose meaning is not known. */
export function unknownColumnWarnings(
  sections: Pick<Section<string>, 'header' | 'roles' | 'rows'>[],
): Message[] {
  const names = sections.flatMap(({ header, roles, rows }) =>
    roles.flatMap((role, index) => {
      if (role || !rows.some(({ cells }) => cells[index])) return [];
      return header.cells[index] ? quoted(header.cells[index]) : columnLetters(index);
    }),
  );
  return [...new Set(names)].slice(0, MAX_NAMED).map((column) => say('table.columnNotRead', { column }));
}
