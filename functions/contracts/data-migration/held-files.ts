import pMap from 'p-map';
import { invalidField } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { HOUR_MS } from '../../../domain/values/time/days.ts';
import { getFile, putFile, removeFiles } from '../../platform/files.ts';
import { sha256 } from '../../platform/hash.ts';
import { dueAt, job, more } from '../../platform/jobs/job.ts';
import { earliest } from '../../platform/jobs/records.ts';
import type { Storage } from '../../platform/scope.ts';
import { put, remove } from '../../platform/table/collection.ts';
import { heldFiles } from './items.ts';

const nameOf = (id: string) => `moving-in/parts/${id}`;

/** A large file's parts and its check's result have personal data in them, so they are kept for only an hour. */
export async function hold(storage: Storage, id: string, bytes: Uint8Array): Promise<void> {
  await storage.table.commit([put(heldFiles.key(id), Date.now() + HOUR_MS)]);
  await putFile(storage, nameOf(id), bytes);
}

export const findHeld = (storage: Storage, id: string) => getFile(storage, 'contracts', nameOf(id));

export async function holdPart(storage: Storage, bytes: Uint8Array): Promise<string> {
  const id = sha256(bytes).slice(0, 24);
  await hold(storage, id, bytes);
  return id;
}

export async function joinedParts(storage: Storage, ids: string[]): Promise<Uint8Array> {
  const parts = await pMap(ids, async (id) => {
    const bytes = await findHeld(storage, id);
    if (!bytes) throw invalidField('parts', say('dataMigration.partLacking', { id }));
    return bytes;
  });
  return Buffer.concat(parts);
}

/** The hourly look meets each file before its hour is over, so holding one needs no wake. */
export const heldFilesJob = job({
  context: 'contracts',
  name: 'held-files',
  title: translatedOf(say('job.heldFiles')),
  priority: 'background',
  async step(scope) {
    const { items } = await scope.table.page(heldFiles);
    const old = items.find(({ data: keptUntil }) => keptUntil <= Date.now());
    if (!old) return dueAt(earliest(...items.map(({ data }) => data)));
    await removeFiles(scope, nameOf(old.key.id));
    return more(undefined, { writes: [remove(old.key)] });
  },
});
