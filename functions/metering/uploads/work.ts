import { InvalidInput, Refusal } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { uploadCompleted } from '../../../events/metering.ts';
import { removeFiles } from '../../platform/files.ts';
import { done, job, more, when } from '../../platform/jobs/job.ts';
import type { Scope } from '../../platform/scope.ts';
import { oncePerSettings } from '../../platform/settings.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { remove, update } from '../../platform/table/collection.ts';
import { requireTime } from '../../platform/time-budget.ts';
import { commitImport } from '../imports/import-file.ts';
import { pointPages } from '../items.ts';
import { checkStep, storeStep } from './batch-steps.ts';
import type { Upload } from './items.ts';
import { UPLOAD_LIMITS, WORK_FORMAT, folderOf, openUploads, uploads } from './items.ts';
import { sortStep } from './sort-step.ts';
import { workFolderOf } from './work-files.ts';

const STEPS = { sort: sortStep, check: checkStep, store: storeStep };

/** A process gets several messages at once, and has the memory for one step at a time. */
const turnsOf = oncePerSettings(() => ({ last: Promise.resolve<unknown>(undefined) }));

/** The hourly look finds those that have expired. */
export const uploadJob = job({
  context: 'metering',
  name: 'meter-uploads',
  title: translatedOf(say('job.meterUploads')),
  priority: 'normal',
  triggers: [when(uploadCompleted, ({ uploadId }) => uploadId)],
  keys: ({ table }) => table.all(openUploads),
  async step(scope) {
    const turns = turnsOf(scope.settings);
    // The time may run out while it waits for its turn.
    const turn = turns.last.then(() => {
      requireTime(scope);
      return advance(scope, scope.key);
    });
    turns.last = turn.catch(() => {});
    return (await turn) ? more() : done();
  },
});

/** Does one step, and answers whether to go on. Of two workers on a step, only one can record it; the other stops. */
export async function advance(scope: Scope, id: string): Promise<boolean> {
  const stored = await scope.table.get(uploads.key(id));
  if (!stored) return false;
  const { status, expiresAt } = stored.data;
  const isIdle = Date.now() > expiresAt;
  if (status === 'uploading' && !isIdle) return false;
  if (status === 'imported' || status === 'refused') {
    await clearUp(scope, stored.data);
    return false;
  }
  try {
    if (isIdle) await record(scope, stored, expired(status));
    else await doStep(scope, stored);
    return true;
  } catch (error) {
    const latest = await scope.table.get(uploads.key(id));
    if (latest?.revision !== stored.revision) return latest?.data.status !== 'reading';
    throw error;
  }
}

async function doStep(scope: Scope, stored: Stored<Upload>): Promise<void> {
  const { step, workFormat } = stored.data;
  if (step && step.phase !== 'store' && workFormat !== WORK_FORMAT)
    await record(scope, stored, { step: undefined });
  else if (step?.phase === 'store' && step.index === step.count) await commitUpload(scope, stored);
  else await record(scope, stored, await STEPS[step?.phase ?? 'sort'](scope, stored.data).catch(refused));
}

function record({ table }: Scope, stored: Stored<Upload>, change: Partial<Upload>): Promise<void> {
  return table.commit([
    update(stored, {
      ...stored.data,
      ...change,
      workFormat: WORK_FORMAT,
      expiresAt: Date.now() + UPLOAD_LIMITS.idleMs,
    }),
  ]);
}

async function commitUpload(scope: Scope, stored: Stored<Upload>): Promise<void> {
  const { id, sizeBytes, step, found, read, options } = stored.data;
  const { importId, rows, warnings, pointCount } = found!;
  const points = (await scope.table.find(pointPages.of(importId).key('0')))!;
  const upload = { id, sizeBytes, pointCount, pointPages: step!.count };
  const taken = {
    id: importId,
    importedAt: instantText(scope.now),
    rows,
    warnings,
    points,
    understood: read?.understood,
    upload,
  };
  const ended = (repeated: boolean) => ({ status: 'imported' as const, result: { importId, repeated } });
  const isFirst = await commitImport(scope, taken, options, [
    update(stored, { ...stored.data, ...ended(false) }),
  ]);
  if (!isFirst) await record(scope, stored, ended(true));
}

function refused(error: unknown): Partial<Upload> {
  if (!(error instanceof Refusal)) throw error;
  const errors = (error instanceof InvalidInput ? error.faults : [{ detail: error.reason }]) as NonNullable<
    Upload['errors']
  >;
  return { status: 'refused', refusal: errors[0], errors, read: undefined };
}

function expired(status: Upload['status']): Partial<Upload> {
  const detail = say(status === 'uploading' ? 'upload.notCompleted' : 'upload.stalled');
  return { status: 'refused', refusal: { detail } };
}

/** The parts of a new import stay, as its original file. */
async function clearUp(scope: Scope, { id, result }: Upload): Promise<void> {
  await removeFiles(scope, result && !result.repeated ? workFolderOf(id) : folderOf(id));
  await scope.table.commit([remove(openUploads.key(id))]);
}
