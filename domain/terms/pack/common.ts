import * as z from 'zod';
import { day, line } from '../../values/fields.ts';
import { inEach } from '../../values/messages/languages.ts';
import { because } from '../../values/messages/schema-faults.ts';
import type { Day } from '../../values/time/days.ts';

/** The name of a zone, a package or a fee. It may end up in a line's code or a URL. */
export const slug = z.string().regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, because('pack.notASlug'));

export const clause = z.string().min(1).max(60).describe("The clause of the operator's standard terms");

export const rule = <Shape extends z.ZodRawShape>(shape: Shape) => z.strictObject({ clause, ...shape });

export const publishedOn = day.optional().describe('The day from which its notice period counts');

export const monthAndDay = z
  .string()
  .regex(/^(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/, because('pack.notMonthAndDay'));

export const paragraph = z.strictObject(inEach(line(600)));

export const monthOfYear = z.int().min(1).max(12);

export const IN_ORDER = because('pack.entriesOutOfOrder');

export function inOrder(entries: readonly { from: Day }[]): boolean {
  return entries.every((entry, index) => index === 0 || entries[index - 1]!.from < entry.from);
}

/** Entries that each hold from their day until the next one's. */
export function dated<Entry extends z.ZodType<{ from: Day }>>(entry: Entry) {
  return z.array(entry).min(1).refine(inOrder, IN_ORDER);
}

/** Steps with a rising upper bound each, and a last one with none. */
export function risesToOpenEnd(bounds: readonly (number | undefined)[]): boolean {
  const closed = bounds.slice(0, -1);
  return (
    bounds.at(-1) === undefined &&
    closed.every((bound, index) => bound !== undefined && bound > (closed[index - 1] ?? 0))
  );
}
