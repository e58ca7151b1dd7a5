import pMap from 'p-map';
import { CommandError, describeFault } from '../../domain/values/errors.ts';
import { asMessage } from '../../domain/values/messages/message.ts';
import { worded } from '../../domain/values/messages/words.ts';
import type { UploadView } from '../../functions/metering/uploads/routes.ts';
import { MAX_FILE_BYTES } from '../../functions/platform/http/request.ts';
import type { Client } from '../client.ts';
import { patiently, send } from '../client.ts';
import { followed, progressOf } from './progress.ts';

interface Options {
  meteringPoint?: string;
  utcOffset?: string;
  again: boolean;
}

type Import = NonNullable<UploadView['import']>;

/** The parts' URLs expire, so new ones are asked for after each so many. */
const PARTS_A_ROUND = 16;

export async function importMeterData(client: Client, file: Blob, options: Options): Promise<void> {
  const taken = await (file.size > MAX_FILE_BYTES ? inParts : asBody)(client, file, options);
  for (const warning of taken.warnings) console.log(`Warning: ${worded(warning)}`);
  const points = taken.upload?.pointCount ?? taken.points.length;
  console.log(
    taken.repeated
      ? `This file is already import ${taken.id}. Nothing changed.`
      : `Import ${taken.id} is done. Rows: ${taken.rows}, metering points: ${points}.`,
  );
}

async function asBody(client: Client, file: Blob, options: Options): Promise<Import> {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(options)) if (value) query.set(name, String(value));
  return client.call('POST', `/meter-data?${query.toString()}`, await file.bytes());
}

async function inParts(client: Client, file: Blob, options: Options): Promise<Import> {
  const { id } = await client.call<UploadView>('POST', '/meter-data/uploads', {
    sizeBytes: file.size,
    ...options,
  });
  const path = `/meter-data/uploads/${id}`;
  await sendParts(client, path, file).catch(async (error: unknown) => {
    // A tenant may have only so many unfinished uploads. If this fails too, the upload expires by itself.
    await client.call('POST', `${path}/cancellation`).catch(() => {});
    throw error;
  });

  const show = progressOf('Reading');
  const upload = await followed(
    await patiently(() => client.call<UploadView>('POST', `${path}/completion`)),
    ({ status, progress }) => {
      if (status !== 'refused') show(progress, 100);
      return status === 'reading';
    },
    () => client.get<UploadView>(path),
  );
  if (upload.import) return upload.import;
  const faults = (upload.errors ?? [upload.refusal!]).map((fault) =>
    worded(describeFault({ ...fault, detail: asMessage(fault.detail) })),
  );
  throw new CommandError(faults.join('; '));
}

async function sendParts(client: Client, path: string, file: Blob): Promise<void> {
  const show = progressOf('Sending');
  for (let sentBytes = 0; sentBytes < file.size;) {
    const { parts = [] } = await client.get<UploadView>(path);
    if (parts.length === 0) return;
    await pMap(
      parts.slice(0, PARTS_A_ROUND),
      async ({ offset, sizeBytes, url }) => {
        const body = await file
          .slice(offset, offset + sizeBytes)
          .bytes()
          .catch(() => Promise.reject(new CommandError('the file changed while it was being sent')));
        await patiently(() => send(url, { method: 'PUT', body }));
        show((sentBytes += sizeBytes), file.size);
      },
      { concurrency: 2 },
    );
  }
}
