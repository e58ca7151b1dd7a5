import * as z from 'zod';
import type { Language } from '../../domain/values/messages/languages.ts';
import { because } from '../../domain/values/messages/schema-faults.ts';
import type { Row, Sheet } from '../../domain/values/sheet.ts';
import { FIRST_YEAR, LAST_YEAR } from '../../domain/values/time/days.ts';
import type { Ask } from './items.ts';
import type { ReportScope } from './passes.ts';

export interface Report<Query = unknown, Shape extends Row = Row> {
  /** Its path under /regulator. */
  name: string;
  summary: string;
  query: z.ZodObject & z.ZodType<Query>;
  row: Sheet<Shape>['row'];
  /** Its JSON, where that is not the list of its rows. */
  json?: z.ZodType;
  /** With a language, the rows are for a person, and name what the pack has names for. */
  make(scope: ReportScope, query: Query, language?: Language): Promise<{ rows: Shape[]; json?: unknown }>;
}

export const report = <Query, Shape extends Row>(definition: Report<Query, Shape>): Report => definition;

const YEARS = because('report.notAYear', { firstYear: FIRST_YEAR, lastYear: LAST_YEAR });
export const year = z.coerce.number(YEARS).int(YEARS).min(FIRST_YEAR, YEARS).max(LAST_YEAR, YEARS).optional();
export const yearQuery = z.strictObject({ year: year.describe('Without it, all years') });

export async function sheetOf(
  scope: ReportScope,
  asked: Report,
  { format: _, headings, ...query }: Ask['query'],
) {
  const { rows, json } = await asked.make(scope, query, headings);
  const name = [...asked.name.split('/'), ...Object.values(query)].join('-');
  return { sheet: { name, row: asked.row, rows } satisfies Sheet, json };
}
