import * as z from 'zod';
import { csvTemplate, xlsxTemplate } from '../../../domain/formats/data-migration/template.ts';
import { XLSX_TYPE } from '../../../domain/formats/sheets/xlsx.ts';
import { columnsParameter } from '../../../domain/formats/tables/kinds.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { id } from '../../../domain/values/fields.ts';
import { language } from '../../../domain/values/messages/languages.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { listRoute } from '../../platform/http/list-route.ts';
import { found } from '../../platform/http/problem.ts';
import type { Route } from '../../platform/http/route.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Storage } from '../../platform/scope.ts';
import { acceptFile } from './accept.ts';
import { findCheck, requestCheck } from './background-check.ts';
import { checkFile } from './check.ts';
import { holdPart, joinedParts } from './held-files.ts';
import { dataMigrations } from './items.ts';
import { acceptedView, checkRequest, checkView, dataMigrationView, partIds, report } from './views.ts';

const fileQuery = z.strictObject({
  parts: z
    .string()
    .transform((text) => text.split(','))
    .pipe(partIds)
    .optional()
    .describe('In place of a body: the ids of its parts, in order and with commas between'),
  columns: columnsParameter,
});
const TAKES_FILE = { method: 'POST', callers: STAFF, query: fileQuery, takesFile: true } as const;

function fileOf(storage: Storage, { file, query }: { file: Uint8Array; query: z.infer<typeof fileQuery> }) {
  if (query.parts && file.length > 0) throw invalidField('parts', say('dataMigration.partsWithFile'));
  return query.parts ? joinedParts(storage, query.parts) : Promise.resolve(file);
}

const templateRoute = (ending: string, type: string, make: typeof xlsxTemplate | typeof csvTemplate) =>
  route({
    method: 'GET',
    path: `/moving-in/template.${ending}`,
    summary: `Download the spreadsheet for moving in, as ${ending}`,
    callers: STAFF,
    query: z.strictObject({ language: language.default('et') }),
    response: type,
    handle: async (_, { query }) => ({ fileName: `moving-in.${ending}`, bytes: await make(query.language) }),
  });

export const dataMigrationRoutes: Route[] = [
  templateRoute('xlsx', XLSX_TYPE, xlsxTemplate),
  templateRoute('csv', 'text/csv', csvTemplate),
  route({
    ...TAKES_FILE,
    path: '/moving-in/dry-run',
    summary: "List a spreadsheet's errors and what it would add, and change nothing",
    response: report,
    handle: async (scope, input) =>
      (await checkFile(scope, await fileOf(scope, input), input.query.columns)).report,
  }),
  route({
    ...TAKES_FILE,
    path: '/moving-in',
    summary: 'Move in the customers, points, contracts and readings of a spreadsheet that has no errors',
    status: 202,
    response: acceptedView,
    handle: async (scope, input) => acceptFile(scope, await fileOf(scope, input), input.query.columns),
  }),
  route({
    method: 'POST',
    path: '/moving-in/parts',
    summary: 'Send a part of a spreadsheet that is too large for one request',
    callers: STAFF,
    takesFile: true,
    response: z.object({ id: z.string() }),
    handle: async (scope, { file }) => ({ id: await holdPart(scope, file) }),
  }),
  route({
    method: 'POST',
    path: '/moving-in/checks',
    summary: 'Have a large spreadsheet checked in the background, and with `save` moved in',
    callers: STAFF,
    body: checkRequest,
    status: 202,
    response: checkView,
    handle: (scope, { body }) => requestCheck(scope, body),
  }),
  route({
    method: 'GET',
    path: '/moving-in/checks/{id}',
    summary: "Read a check's result, which is kept for an hour",
    callers: STAFF,
    params: z.object({ id }),
    response: checkView,
    handle: async (scope, { params }) =>
      found(await findCheck(scope, params.id), say('dataMigration.unknownCheck', { id: params.id })),
  }),
  listRoute(
    { path: '/moving-in', summary: 'List the moves', callers: STAFF },
    dataMigrations,
    dataMigrationView,
    ({ view }) => view,
  ),
  route({
    method: 'GET',
    path: '/moving-in/{id}',
    summary: 'Read how far a move is',
    callers: STAFF,
    params: z.object({ id }),
    response: dataMigrationView,
    handle: async ({ table }, { params }) =>
      found(await table.find(dataMigrations.key(params.id)), say('dataMigration.unknown', { id: params.id }))
        .view,
  }),
];
