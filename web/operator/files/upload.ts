import type { Body } from '../../api/client.ts';
import { Problem, call } from '../../api/client.ts';
import { t } from '../../words/language.ts';

const POLL_MS = 1000;
const ATTEMPTS = 4;

export interface UploadProgress {
  phase: 'sending' | 'reading';
  percent: number;
}

const pause = () => new Promise((resolve) => void setTimeout(resolve, POLL_MS));

/** Each round asks anew for the parts that are lacking, so it outlasts a dropped connection and an expired URL. */
async function sendParts(file: File, id: string, onProgress: (progress: UploadProgress) => void) {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const { parts = [] } = await call('GET /meter-data/uploads/{id}', { params: { id } });
    let left = parts.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0);
    for (const { url, offset, sizeBytes } of parts) {
      onProgress({ phase: 'sending', percent: Math.floor(100 - (100 * left) / file.size) });
      const answer = await fetch(url, { method: 'PUT', body: file.slice(offset, offset + sizeBytes) }).catch(
        () => undefined,
      );
      if (!answer?.ok) break;
      left -= sizeBytes;
    }
    if (left === 0) return;
    await pause();
  }
  await call('POST /meter-data/uploads/{id}/cancellation', { params: { id } });
  throw new Problem(0, t('files.fileCouldNotBeSent'));
}

/** Sends a large meter file through the bucket, and waits until it has been read. */
export async function uploadMeterFile(
  file: File,
  options: Omit<Body<'POST /meter-data/uploads'>, 'sizeBytes'>,
  onProgress: (progress: UploadProgress) => void,
) {
  const { id } = await call('POST /meter-data/uploads', { body: { ...options, sizeBytes: file.size } });
  await sendParts(file, id, onProgress);
  let upload = await call('POST /meter-data/uploads/{id}/completion', { params: { id } });
  while (upload.status === 'reading') {
    onProgress({ phase: 'reading', percent: upload.progress });
    await pause();
    upload = await call('GET /meter-data/uploads/{id}', { params: { id } });
  }
  if (upload.import) return upload.import;
  throw new Problem(422, upload.refusal!.detail, upload.errors ?? [upload.refusal!]);
}
