import * as z from 'zod';
import { Conflict } from '../../../domain/values/errors.ts';
import { id } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { printBatchRequested } from '../../../events/delivery.ts';
import { getFile } from '../../platform/files.ts';
import { listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { wake } from '../../platform/jobs/records.ts';
import type { Scope } from '../../platform/scope.ts';
import { create, replace } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import type { PrintBatch } from './items.ts';
import { PRINT_JOB, latestBatchKey, printBatches, printQueue } from './items.ts';

const view = z
  .object({
    id: z.string(),
    status: z.enum(['running', 'done']),
    madeAt: z.string(),
    duplex: z.boolean(),
    documents: z.int(),
    erasedOn: z.string().optional().describe('Its files were removed, with the data of a customer in them'),
    files: z.array(
      z.object({ path: z.string().describe('Under the tenant'), documents: z.int(), pages: z.int() }),
    ),
  })
  .meta({ id: 'PrintBatch' });

const viewOf = ({ status, madeAt, duplex, files, ...batch }: PrintBatch): z.infer<typeof view> => ({
  id: batch.id,
  status,
  madeAt,
  duplex,
  erasedOn: batch.erasedOn,
  documents: files.reduce((count, { documents }) => count + documents, 0),
  files: (batch.erasedOn ? [] : files).map(({ documents, pages }, index) => ({
    path: `/print-batches/${batch.id}/files/${index + 1}`,
    documents,
    pages,
  })),
});

const batchOf = async ({ table }: Scope, name: string) =>
  found(await table.find(printBatches.key(name)), say('printBatch.unknown', { id: name }));

async function startBatch(scope: Scope, duplex: boolean): Promise<PrintBatch> {
  const { table, now } = scope;
  const latest = await table.get(latestBatchKey);
  if (latest && (await batchOf(scope, latest.data)).status === 'running')
    throw new Conflict(say('printBatch.stillRunning', { id: latest.data }));
  if ((await table.page(printQueue, { limit: 1 })).items.length === 0)
    throw new Conflict(say('printBatch.nothingToPrint'));
  const name = String(Number(latest?.data ?? 0) + 1).padStart(5, '0');
  const batch: PrintBatch = { id: name, status: 'running', madeAt: instantText(now), duplex, files: [] };
  await table.commit(
    [replace(latestBatchKey, latest, name), create(printBatches.key(name), batch), wake(PRINT_JOB)],
    [printBatchRequested.of({ id: name })],
  );
  return batch;
}

export const printRoutes = [
  route({
    method: 'POST',
    path: '/print-batches',
    summary: 'Put all paper invoices and letters that are due into a PDF, and record them as sent',
    callers: STAFF,
    body: z.strictObject({
      duplex: z
        .boolean()
        .default(true)
        .describe('Adds a blank back where one is needed for printing on both sides'),
    }),
    status: 202,
    response: view,
    handle: async (scope, { body }) => viewOf(await retryOnConflict(() => startBatch(scope, body.duplex))),
  }),
  route({
    method: 'GET',
    path: '/print-batches',
    summary: 'List the print batches',
    callers: STAFF,
    query: pageQuery,
    response: listOf(view),
    handle: async ({ table }, { query }) => listFrom(await table.page(printBatches, pagingOf(query)), viewOf),
  }),
  route({
    method: 'GET',
    path: '/print-batches/{id}',
    summary: 'Read how far a print batch has come, and its files',
    callers: STAFF,
    params: z.object({ id }),
    response: view,
    handle: async (scope, { params }) => viewOf(await batchOf(scope, params.id)),
  }),
  route({
    method: 'GET',
    path: '/print-batches/{id}/files/{number}',
    summary: "Download one of a print batch's files, as often as needed",
    callers: STAFF,
    params: z.object({ id, number: z.coerce.number().int().min(1) }),
    response: 'application/pdf',
    async handle(scope, { params }) {
      const missing = say('printBatch.unknownFile', params);
      const { name } = found((await batchOf(scope, params.id)).files[params.number - 1], missing);
      const bytes = found(await getFile(scope, 'notifications', name), missing);
      return { fileName: `print-${params.id}-${params.number}.pdf`, bytes };
    },
  }),
];
