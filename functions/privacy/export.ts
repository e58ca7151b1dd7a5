import { randomUUID } from 'node:crypto';
import { strToU8, zipSync } from 'fflate';
import { say } from '../../domain/values/messages/message.ts';
import { translatedOf } from '../../domain/values/messages/words.ts';
import { addDays } from '../../domain/values/time/days.ts';
import { startOfDay } from '../../domain/values/time/local-time.ts';
import { customerExportRequested } from '../../events/personal-data.ts';
import { findCustomer } from '../contracts/queries.ts';
import { listFiles, removeFiles } from '../platform/files.ts';
import { done, dueAt, job, more, when } from '../platform/jobs/job.ts';
import { putLargeFile } from '../platform/large-files.ts';
import type { Scope } from '../platform/scope.ts';
import type { Stored } from '../platform/table/collection.ts';
import { removeIfUnchanged, update } from '../platform/table/collection.ts';
import { retryOnConflict, undoOnConflict } from '../platform/table/retry.ts';
import { atLeastOneInTime } from '../platform/time-budget.ts';
import type { CustomerExport, Reader } from './items.ts';
import { EXPORT_JOB, customerExports, exportFolder, exportKey } from './items.ts';
import type { Piece } from './pieces.ts';
import { piecesFor } from './pieces.ts';

const KEPT_DAYS = 7;
/** Before packing. It is about 25 years of one point's quarter-hours, and bounds the memory that an export takes. */
const FILE_BYTES = 64 * 2 ** 20;

/** Takes pieces until the file is full or the time is up. */
async function fill(scope: Scope, pieces: Piece[]) {
  const entries: Record<string, Uint8Array> = {};
  let [size, cursor] = [0, ''];
  for await (const piece of atLeastOneInTime(scope, pieces)) {
    const content = await piece.read();
    if (content) entries[piece.name] = typeof content === 'string' ? strToU8(content) : content;
    size += content?.length ?? 0;
    cursor = piece.name;
    if (size >= FILE_BYTES) break;
  }
  return { cursor, bytes: size > 0 ? zipSync(entries) : undefined };
}

/** A file is stored and then named in the record. If an erasure has removed the record meanwhile, the file goes too. */
async function addFile(
  scope: Scope,
  stored: Stored<CustomerExport>,
  folder: string,
  pieces: Piece[],
): Promise<void> {
  const { id, files } = stored.data;
  const { cursor, bytes } = await fill(scope, pieces);
  const name = `${folder}${id}/${randomUUID()}/data-${scope.today}-${files.length + 1}.zip`;
  if (bytes) await putLargeFile(scope, name, bytes);
  const after = {
    ...stored.data,
    files: bytes ? [...files, { name, sizeBytes: bytes.length }] : files,
    cursor,
    keptUntil: cursor === (pieces.at(-1)?.name ?? '') ? addDays(scope.today, KEPT_DAYS) : undefined,
  };
  await undoOnConflict(scope.table.commit([update(stored, after)]), () => removeFiles(scope, name));
}

/** Makes an export, and removes it once it has had its days. */
export const exportJob = job({
  ...EXPORT_JOB,
  title: translatedOf(say('job.customerExports')),
  priority: 'background',
  triggers: [when(customerExportRequested, ({ customerId, reader }) => exportKey(customerId, reader).id)],
  keys: async ({ table }) => (await table.page(customerExports)).items.map(({ key }) => key.id),
  lease: true,
  async step(scope) {
    const { table, today } = scope;
    const [customerId, reader] = scope.key.split('#') as [string, Reader];
    const folder = exportFolder(customerId, reader);
    // Listed first, so that none of these can be of an export that is asked for after the record is read.
    const listed = await listFiles(scope, folder);
    const stored = await table.get(exportKey(customerId, reader));
    const isOver = (stored?.data.keptUntil ?? today) < today;
    for (const { name } of listed)
      if (isOver || !stored || !name.startsWith(`${folder}${stored.data.id}/`))
        await removeFiles(scope, name);
    if (!stored) return done();
    if (isOver) return done({ writes: [removeIfUnchanged(stored)] });

    const { cursor = '', keptUntil } = stored.data;
    if (keptUntil) return dueAt(startOfDay(addDays(keptUntil, 1)));
    const pieces = await piecesFor(scope, (await findCustomer(scope, customerId))!, reader);
    await addFile(
      scope,
      stored,
      folder,
      pieces.filter(({ name }) => name > cursor),
    );
    return more();
  },
});

/** The record first, so that a worker that is at it cannot add a file afterwards. */
export async function removeExport(scope: Scope, customerId: string, reader: Reader): Promise<void> {
  await retryOnConflict(async () => {
    const stored = await scope.table.get(exportKey(customerId, reader));
    if (stored) await scope.table.commit([removeIfUnchanged(stored)]);
  });
  await removeFiles(scope, exportFolder(customerId, reader));
}
