import * as z from 'zod';
import { invariant } from './errors.ts';
import type { Language } from './messages/languages.ts';
import { textFor } from './messages/words.ts';
import { instantText } from './time/local-time.ts';

export type Kind = 'text' | 'word' | 'decimal' | 'integer' | 'day' | 'month' | 'time';

const kinds = z.registry<{ kind: Kind }>();

/**
 * A table's type is a `z.object` of these, which also describes its rows as JSON. Each may be `.optional()`.
 * For a person, a column's heading is `heading.<field>` in the catalogue, and `.meta({ title })` picks another.
 */
export const cell = {
  text: z.string().register(kinds, { kind: 'text' }),
  /** One of our own values, such as a status, which a person gets in words. */
  word: z.string().register(kinds, { kind: 'word' }),
  decimal: z.string().register(kinds, { kind: 'decimal' }),
  integer: z.int().register(kinds, { kind: 'integer' }),
  day: z.string().meta({ format: 'date' }).register(kinds, { kind: 'day' }),
  month: z.string().describe('YYYY-MM').register(kinds, { kind: 'month' }),
  time: z.string().describe('Local time, with its offset').register(kinds, { kind: 'time' }),
};

export type Value = string | number | undefined;
export type Row = Record<string, Value>;

export interface Sheet<Shape extends Row = Row> {
  /** Of the file and of its worksheet, so only letters, digits and hyphens. */
  name: string;
  row: z.ZodObject & z.ZodType<Shape>;
  rows: readonly Shape[];
  /** For a person. Without it the headings are the fields' names, and the values are as in JSON. */
  language?: Language | undefined;
}

export interface Column {
  field: string;
  heading: string;
  kind: Kind;
  language?: Language;
}

const TEXT_FOR_PROGRAMS = new Set<Kind>(['word', 'month', 'time']);

export function columnsOf({ row, language }: Pick<Sheet, 'row' | 'language'>): Column[] {
  return Object.entries<z.ZodType>(row.shape).map(([field, schema]) => {
    const kind = kinds.get(schema instanceof z.ZodOptional ? (schema.unwrap() as z.ZodType) : schema)?.kind;
    invariant(kind, `the column ${field} is made from a cell`);
    if (!language) return { field, heading: field, kind: TEXT_FOR_PROGRAMS.has(kind) ? 'text' : kind };
    return {
      field,
      kind,
      language,
      heading: textFor(`heading.${schema.meta()?.title ?? field}`, language) ?? field,
    };
  });
}

const FORMS: Record<Kind, RegExp> = {
  text: /^/,
  word: /^/,
  decimal: /^-?\d+(\.\d+)?$/,
  integer: /^-?\d+$/,
  day: /^\d{4}-\d\d-\d\d$/,
  month: /^\d{4}-\d\d$/,
  time: /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/,
};

/** A unit's signs are spelled out, so that `€/m³` is under `cell.eur-m3`. */
const keyOfWord = (word: string) => `cell.${word.replace('€', 'eur').replace('³', '3').replaceAll('/', '-')}`;

/** Only text is guarded against being read as a formula, so no text may pass for another kind. */
export function textIn(row: Row, { field, kind, language }: Column): string {
  const text = String(row[field] ?? '');
  invariant(text === '' || FORMS[kind].test(text), `${field} holds a ${kind}`);
  if (!language || text === '') return text;
  // A spreadsheet's times have no zone.
  if (kind === 'time') return instantText(Date.parse(text)).slice(0, 19);
  return (kind === 'word' && textFor(keyOfWord(text), language)) || text;
}

/** A spreadsheet keeps 15 digits of a number and drops the rest, so a longer one has to be text there. */
export const fitsNumber = (decimal: string) => decimal.replace(/\D/g, '').replace(/^0+/, '').length <= 15;
