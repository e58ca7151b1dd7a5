import pMap from 'p-map';
import * as z from 'zod';
import { columnList } from '../../../domain/formats/tables/kinds.ts';
import { utcOffset } from '../../../domain/formats/tables/zones.ts';
import { eic, id } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { fileLink } from '../../platform/files.ts';
import { listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { fileName } from '../../platform/recent-files.ts';
import type { Scope } from '../../platform/scope.ts';
import { takenView } from '../imports/views.ts';
import { findImport } from '../reads.ts';
import type { Upload } from './items.ts';
import { fault, uploads } from './items.ts';
import { arrivedParts, cancelUpload, completeUpload, startUpload } from './receive.ts';

const summaryView = z.object({
  id: z.string(),
  createdAt: z.string(),
  sizeBytes: z.int(),
  status: z.enum(['uploading', 'reading', 'imported', 'refused']),
  progress: z.int().describe('How much of the reading is done, from 0 to 100'),
  refusal: fault.optional(),
  importId: z.string().optional(),
});

const partView = z.object({ number: z.int(), offset: z.int(), sizeBytes: z.int(), url: z.string() });

const uploadView = summaryView.extend({
  parts: z.array(partView).optional().describe("Those still to send: PUT each one's bytes to its URL"),
  import: takenView.optional(),
  errors: z.array(fault).optional().describe('All that were found, of which `refusal` is the first'),
});

export type UploadView = z.infer<typeof uploadView>;

/** Where each phase starts and ends, in per cent. */
const SHARES = { sort: [0, 45], check: [45, 85], store: [85, 99] } as const;

function summaryOf({ id: uploadId, createdAt, sizeBytes, status, step, refusal, result }: Upload) {
  const [from, to] = SHARES[step?.phase ?? 'sort'];
  const progress = result ? 100 : from + Math.floor(step ? ((to - from) * step.index) / step.count : 0);
  return { id: uploadId, createdAt, sizeBytes, status, progress, refusal, importId: result?.importId };
}

async function viewOf(scope: Scope, upload: Upload): Promise<UploadView> {
  const { result, status } = upload;
  const record = result && (await findImport(scope, result.importId));
  if (record)
    return {
      ...summaryOf(upload),
      import: { ...record, repeated: result.repeated },
    };
  if (status !== 'uploading') return { ...summaryOf(upload), errors: upload.errors };
  const lacking = (await arrivedParts(scope, upload)).filter(({ etag }) => !etag);
  const parts = await pMap(lacking, async ({ name, number, offset, sizeBytes }) => ({
    number,
    offset,
    sizeBytes,
    url: await fileLink(scope, name, { sizeBytes }),
  }));
  return { ...summaryOf(upload), parts };
}

const ONE = { callers: STAFF, params: z.object({ id }), response: uploadView };

export const uploadRoutes = [
  route({
    method: 'POST',
    path: '/meter-data/uploads',
    summary: 'Start sending a large meter file in parts',
    callers: STAFF,
    body: z.strictObject({
      sizeBytes: z.int().min(1),
      meteringPoint: eic.optional(),
      utcOffset: utcOffset.optional(),
      again: z.boolean().optional(),
      columns: columnList.optional(),
      fileName,
    }),
    status: 201,
    response: uploadView,
    async handle(scope, { body: { sizeBytes, utcOffset: fixedOffsetMs, ...options } }) {
      return viewOf(scope, await startUpload(scope, sizeBytes, { ...options, fixedOffsetMs }));
    },
  }),
  route({
    method: 'GET',
    path: '/meter-data/uploads',
    summary: 'List the uploads, oldest first',
    callers: STAFF,
    query: pageQuery,
    response: listOf(summaryView),
    handle: async ({ table }, { query }) => listFrom(await table.page(uploads, pagingOf(query)), summaryOf),
  }),
  route({
    ...ONE,
    method: 'GET',
    path: '/meter-data/uploads/{id}',
    summary: 'Read how far an upload is, with fresh URLs for the parts that it lacks',
    handle: async (scope, { params }) =>
      viewOf(
        scope,
        found(await scope.table.find(uploads.key(params.id)), say('upload.unknown', { id: params.id })),
      ),
  }),
  route({
    ...ONE,
    method: 'POST',
    path: '/meter-data/uploads/{id}/completion',
    summary: 'Say that every part has been sent, and have the file read',
    status: 202,
    handle: async (scope, { params }) => viewOf(scope, await completeUpload(scope, params.id)),
  }),
  route({
    ...ONE,
    method: 'POST',
    path: '/meter-data/uploads/{id}/cancellation',
    summary: 'Give up an upload that has not been imported',
    handle: async (scope, { params }) => viewOf(scope, await cancelUpload(scope, params.id)),
  }),
];
