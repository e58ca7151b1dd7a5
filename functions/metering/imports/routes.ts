import pMap from 'p-map';
import * as z from 'zod';
import { columnsParameter } from '../../../domain/formats/tables/kinds.ts';
import { utcOffset } from '../../../domain/formats/tables/zones.ts';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { eic, id } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { fileLink, getFile } from '../../platform/files.ts';
import { asStored, listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { MAX_FILE_BYTES } from '../../platform/http/request.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { fileName } from '../../platform/recent-files.ts';
import type { Scope } from '../../platform/scope.ts';
import type { ImportRecord } from '../items.ts';
import { imports, originalFileName, pointPages } from '../items.ts';
import { findImport } from '../reads.ts';
import { partsOf } from '../uploads/items.ts';
import { uploadRoutes } from '../uploads/routes.ts';
import { importFile } from './import-file.ts';
import { importView, pointView, takenView } from './views.ts';

const importQuery = z.strictObject({
  meteringPoint: eic.optional().describe('Needed only if the file names no valid EIC'),
  utcOffset: utcOffset.optional().describe('Such as +02:00, for a file whose times ignore the clock changes'),
  again: z
    .stringbool()
    .optional()
    .describe('Takes a file that was taken before, so that it wins over later ones'),
  dryRun: z.stringbool().optional().describe('Checks the file and says what it holds. Nothing is stored.'),
  columns: columnsParameter,
  fileName,
});

const importOf = async (scope: Scope, importId: string) =>
  found(await findImport(scope, importId), say('meterImport.unknown', { id: importId }));

const originalOf = (record: ImportRecord) =>
  record.upload ? partsOf(record.upload) : [{ name: originalFileName(record.id) }];

export const meterDataRoutes = [
  // First, so that `uploads` is not taken for an import's id.
  ...uploadRoutes,
  route({
    method: 'POST',
    path: '/meter-data',
    summary: 'Import a meter file, whole or not at all',
    callers: STAFF,
    query: importQuery,
    takesFile: true,
    response: takenView,
    handle: (scope, { file, query }) => importFile(scope, file, { ...query, fixedOffsetMs: query.utcOffset }),
  }),
  route({
    method: 'GET',
    path: '/meter-data',
    summary: 'List the imports',
    callers: STAFF,
    query: pageQuery,
    response: listOf(importView),
    handle: async ({ table }, { query }) => listFrom(await table.page(imports, pagingOf(query)), asStored),
  }),
  route({
    method: 'GET',
    path: '/meter-data/{id}',
    summary: 'Read what an import held',
    callers: STAFF,
    params: z.object({ id }),
    response: importView,
    handle: (scope, { params }) => importOf(scope, params.id),
  }),
  route({
    method: 'GET',
    path: '/meter-data/{id}/file',
    summary: 'Download the file of an import, as it was sent',
    callers: STAFF,
    params: z.object({ id }),
    response: 'application/octet-stream',
    async handle(scope, { params }) {
      const record = await importOf(scope, params.id);
      if (record.upload && record.upload.sizeBytes > MAX_FILE_BYTES)
        throw new Conflict(say('meterImport.fileTooLarge', { id: record.id }));
      const bytes = await getFile(scope, 'metering', originalOf(record)[0]!.name);
      return {
        fileName: `meter-data-${record.id}`,
        bytes: found(bytes, say('meterImport.noFile', { id: record.id })),
      };
    },
  }),
  route({
    method: 'GET',
    path: '/meter-data/{id}/file-parts',
    summary: 'Get URLs to download the file of an import from, whatever its size',
    callers: STAFF,
    params: z.object({ id }),
    response: z.object({ urls: z.array(z.string()).describe('The file is their bytes, in this order') }),
    async handle(scope, { params }) {
      const parts = originalOf(await importOf(scope, params.id));
      return { urls: await pMap(parts, ({ name }) => fileLink(scope, name)) };
    },
  }),
  route({
    method: 'GET',
    path: '/meter-data/{id}/points',
    summary: "List an import's points, in the pages that it was stored in",
    callers: STAFF,
    params: z.object({ id }),
    query: z.strictObject({ cursor: z.coerce.number().int().min(0).default(0) }),
    response: listOf(pointView),
    async handle(scope, { params, query: { cursor } }) {
      const { points, upload } = await importOf(scope, params.id);
      const pages = upload?.pointPages ?? 1;
      if (cursor >= pages) throw invalidField('cursor', say('list.badCursor'));
      const items =
        cursor === 0 ? points : await scope.table.find(pointPages.of(params.id).key(String(cursor)));
      return { items: items!, next: cursor + 1 < pages ? String(cursor + 1) : null };
    },
  }),
];
