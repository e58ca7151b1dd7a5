import * as z from 'zod';
import { invariant } from './errors.ts';

export type Kind = 'text' | 'decimal' | 'integer' | 'day';

const kinds = z.registry<{ kind: Kind }>();

/**
 * A table's type is a `z.object` of these, which also describes its rows as JSON. Each may be `.optional()`, and
 * `.meta({ title })` gives it a heading other than its field's name.
 */
export const cell = {
  text: z.string().register(kinds, { kind: 'text' }),
  decimal: z.string().register(kinds, { kind: 'decimal' }),
  integer: z.int().register(kinds, { kind: 'integer' }),
  day: z.string().meta({ format: 'date' }).register(kinds, { kind: 'day' }),
};

export type Value = string | number | undefined;
export type Row = Record<string, Value>;

export interface Sheet<Shape extends Row = Row> {
  /** Of the file and of its worksheet, so only letters, digits and hyphens. */
  name: string;
  row: z.ZodObject & z.ZodType<Shape>;
  rows: readonly Shape[];
}

export interface Column {
  field: string;
  heading: string;
  kind: Kind;
}

export function columnsOf(row: z.ZodObject): Column[] {
  return Object.entries<z.ZodType>(row.shape).map(([field, schema]) => {
    const inner = schema instanceof z.ZodOptional ? (schema.unwrap() as z.ZodType) : schema;
    const kind = kinds.get(inner)?.kind;
    invariant(kind, `the column ${field} is made from a cell`);
    return { field, kind, heading: schema.meta()?.title ?? inner.meta()?.title ?? field };
  });
}

const FORMS: Record<Kind, RegExp> = {
  text: /^/,
  decimal: /^-?\d+(\.\d+)?$/,
  integer: /^-?\d+$/,
  day: /^\d{4}-\d\d-\d\d$/,
};

/** Only text is guarded against being read as a formula, so no text may pass for another kind. */
export function textIn(row: Row, { field, kind }: Column): string {
  const text = String(row[field] ?? '');
  invariant(text === '' || FORMS[kind].test(text), `${field} holds a ${kind}`);
  return text;
}

/** A spreadsheet keeps 15 digits of a number and drops the rest, so a longer one has to be text there. */
export const fitsNumber = (decimal: string) => decimal.replace(/\D/g, '').replace(/^0+/, '').length <= 15;
