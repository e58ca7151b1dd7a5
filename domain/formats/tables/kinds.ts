import * as z from 'zod';

export const fileKind = z.enum(['meter-data', 'spot-prices', 'bank-statement', 'outage-log', 'moving-in']);
export type FileKind = z.infer<typeof fileKind>;

export const MAX_COLUMNS = 200;

export const columnList = z
  .array(z.string().max(60))
  .min(1)
  .max(MAX_COLUMNS)
  .describe(
    'What each column holds, in order, where the headings do not tell. `GET /file-layouts/roles` has the choices.',
  );

/** The same in a URL, with commas between. */
export const columnsParameter = z
  .string()
  .transform((text) => text.split(','))
  .pipe(columnList)
  .optional()
  .describe(`${columnList.description} With commas between.`);
