import * as z from 'zod';
import { csvOf } from '../../../domain/formats/sheets/csv.ts';
import { XLSX_TYPE, xlsxOf } from '../../../domain/formats/sheets/xlsx.ts';
import { language } from '../../../domain/values/messages/languages.ts';
import type { Row, Sheet } from '../../../domain/values/sheet.ts';
import { fileLink } from '../files.ts';
import { sha256 } from '../hash.ts';
import { putLargeFile } from '../large-files.ts';
import type { Scope, Storage } from '../scope.ts';
import { listOf } from './lists.ts';
import type { Caller, Route } from './route.ts';
import { ReadyAnswer, route } from './route.ts';

const MEDIA_TYPES = {
  json: 'application/json',
  csv: 'text/csv; charset=utf-8',
  xlsx: XLSX_TYPE,
};

export const formatQuery = z.strictObject({
  format: z.enum(['json', 'csv', 'xlsx']).default('json'),
  headings: language
    .optional()
    .describe(
      'For a person: names come in this language, and so do the headings and words of a csv or xlsx, whose times are then dates',
    ),
});
export type FormatQuery = z.infer<typeof formatQuery>;
type Format = FormatQuery['format'];

/** In base64 this is still under Lambda's 6 MB. */
export const MAX_ANSWER_BYTES = 4 * 1024 * 1024;

/** What a route that answers with a table says of itself, besides its JSON. */
export const AS_SHEET = {
  alsoAs: [MEDIA_TYPES.csv, MEDIA_TYPES.xlsx],
  otherAnswers: { 303: { description: 'It is over 4 MB, and `Location` has it for up to an hour' } },
};

export interface SheetFile {
  fileName: string;
  format: Format;
  bytes: Uint8Array;
}

export async function fileOf(
  sheet: Sheet,
  { format, headings }: FormatQuery,
  json: unknown = { items: sheet.rows, next: null },
): Promise<SheetFile> {
  const write = { json: () => Buffer.from(JSON.stringify(json)), csv: csvOf, xlsx: xlsxOf }[format];
  return {
    fileName: `${sheet.name}.${format}`,
    format,
    bytes: await write({ ...sheet, language: headings }),
  };
}

export function fileAnswer({ fileName, format, bytes }: SheetFile): ReadyAnswer {
  return new ReadyAnswer({
    statusCode: 200,
    headers: {
      'content-type': MEDIA_TYPES[format],
      ...(format !== 'json' && { 'content-disposition': `attachment; filename="${fileName}"` }),
    },
    body: Buffer.from(bytes).toString('base64'),
    isBase64Encoded: true,
  });
}

export async function linkAnswer(storage: Storage, name: string): Promise<ReadyAnswer> {
  return new ReadyAnswer({ statusCode: 303, headers: { location: await fileLink(storage, name) } });
}

interface SheetDefinition<Params, Query, Shape extends Row> {
  path: string;
  summary: string;
  callers: readonly Caller[];
  params?: z.ZodObject & z.ZodType<Params>;
  query?: z.ZodObject & z.ZodType<Query>;
  row: Sheet<Shape>['row'];
  handle(scope: Scope, input: { params: Params; query: Query }): Promise<Omit<Sheet<Shape>, 'row'>>;
}

/** A GET that answers with a whole table, by `?format=`. Its function needs the grant `files` for a large one. */
export function sheetRoute<Params, Query, Shape extends Row>(
  definition: SheetDefinition<Params, Query, Shape>,
): Route {
  const { row, path } = definition;
  const query: z.ZodObject = definition.query?.safeExtend(formatQuery.shape) ?? formatQuery;
  return route({
    ...definition,
    ...AS_SHEET,
    method: 'GET',
    query: query as z.ZodObject & z.ZodType<Query & FormatQuery>,
    response: listOf(row),
    async handle(scope, input) {
      const file = await fileOf({ ...(await definition.handle(scope, input)), row }, input.query);
      if (file.bytes.length <= MAX_ANSWER_BYTES) return fileAnswer(file);
      // Asking the same again replaces the file, so they do not pile up.
      const asked = sha256(JSON.stringify([path, input.params, input.query, scope.caller?.keyId]));
      const name = `sheets/${asked.slice(0, 32)}/${file.fileName}`;
      await putLargeFile(scope, name, file.bytes);
      return linkAnswer(scope, name);
    },
  });
}
