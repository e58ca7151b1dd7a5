import { randomBytes } from 'node:crypto';
import { Conflict, TooLarge } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { uploadCompleted } from '../../../events/metering.ts';
import { listFiles } from '../../platform/files.ts';
import { found } from '../../platform/http/problem.ts';
import type { Scope } from '../../platform/scope.ts';
import { create, put, update } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import type { ImportOptions } from '../imports/import-file.ts';
import type { Upload } from './items.ts';
import { UPLOAD_LIMITS, folderOf, openUploads, partsOf, uploads } from './items.ts';

export async function startUpload(scope: Scope, sizeBytes: number, options: ImportOptions): Promise<Upload> {
  if (sizeBytes > UPLOAD_LIMITS.bytes)
    throw new TooLarge(say('upload.tooLarge', { gigabytes: UPLOAD_LIMITS.bytes / 2 ** 30 }));
  if ((await scope.table.all(openUploads)).length >= UPLOAD_LIMITS.open)
    throw new Conflict(say('upload.tooManyUnfinished', { count: UPLOAD_LIMITS.open }));
  // Starting with the time keeps the list in order.
  const id = `${Date.now().toString(36)}-${randomBytes(6).toString('hex')}`;
  const upload: Upload = {
    id,
    createdAt: instantText(scope.now),
    sizeBytes,
    options,
    status: 'uploading',
    expiresAt: Date.now() + UPLOAD_LIMITS.idleMs,
  };
  await scope.table.commit([create(uploads.key(id), upload), put(openUploads.key(id), id)]);
  return upload;
}

/** Each part, with a tag if it has arrived whole. */
export async function arrivedParts(scope: Scope, upload: Upload) {
  const files = await listFiles(scope, `${folderOf(upload.id)}parts/`);
  const byName = new Map(files.map((file) => [file.name, file]));
  return partsOf(upload).map((part) => {
    const file = byName.get(part.name);
    return { ...part, etag: file?.sizeBytes === part.sizeBytes ? file.etag : undefined };
  });
}

export function completeUpload(scope: Scope, id: string): Promise<Upload> {
  return retryOnConflict(async () => {
    const stored = found(await scope.table.get(uploads.key(id)), say('upload.unknown', { id }));
    if (stored.data.status !== 'uploading') return stored.data;
    const parts = await arrivedParts(scope, stored.data);
    const lacking = parts.find(({ etag }) => !etag);
    if (lacking)
      throw new Conflict(say('upload.partMissing', { number: lacking.number, sizeBytes: lacking.sizeBytes }));
    const upload: Upload = {
      ...stored.data,
      status: 'reading',
      expiresAt: Date.now() + UPLOAD_LIMITS.idleMs,
      completed: { at: scope.now, etags: parts.map(({ etag }) => etag!) },
    };
    await scope.table.commit([update(stored, upload)], [uploadCompleted.of({ uploadId: id })]);
    return upload;
  });
}

export function cancelUpload({ table }: Scope, id: string): Promise<Upload> {
  return retryOnConflict(async () => {
    const stored = found(await table.get(uploads.key(id)), say('upload.unknown', { id }));
    if (stored.data.status === 'imported') throw new Conflict(say('upload.alreadyImported', { id }));
    if (stored.data.status === 'refused') return stored.data;
    const upload: Upload = {
      ...stored.data,
      status: 'refused',
      refusal: { detail: say('upload.cancelled') },
    };
    await table.commit([update(stored, upload)], [uploadCompleted.of({ uploadId: id })]);
    return upload;
  });
}
