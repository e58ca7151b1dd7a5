import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { parse } from 'csv-parse';
import { send } from '../cli/client.ts';
import { worded } from '../domain/values/messages/words.ts';
import { thousandthsOf } from '../domain/values/money.ts';
import { totalOfNumbers } from '../domain/values/shares.ts';
import { importedPoints } from '../functions/metering/reads.ts';
import type { UploadView } from '../functions/metering/uploads/routes.ts';
import type { Operator } from './data/operator.ts';
import { meterFile } from './data/use.ts';
import { agree, secondsOf } from './timing.ts';

const CHUNK_BYTES = 64 * 1024;
/** Two days of 10,000 points are 100 MB. */
const TWO_DAYS = { from: 0, to: 192 };

/** Times the importer from the last part's arrival: until it starts to store what it has encoded, and until it has ended. */
export async function upload({ cloud, clerk }: Operator, bytes: Uint8Array) {
  const { id, parts = [] } = await clerk.call<UploadView>('POST', '/meter-data/uploads', {
    sizeBytes: bytes.length,
  });
  for (const { url, offset, sizeBytes } of parts) {
    // The link is signed for AWS's host, and only its path is of use here.
    const body = bytes.subarray(offset, offset + sizeBytes);
    await send(cloud.stores.bucketUrl + new URL(url).pathname, { method: 'PUT', body });
  }
  const start = performance.now();
  let seconds: number | undefined;
  cloud.stores.meter.onPut = (partition) => {
    if (partition.includes('#metering#layer#')) seconds ??= (performance.now() - start) / 1000;
  };
  const storedSeconds = await secondsOf(async () => {
    await clerk.call('POST', `/meter-data/uploads/${id}/completion`);
    await cloud.relay();
    await cloud.work('metering/worker');
  });
  const { import: taken, refusal } = await clerk.get<UploadView>(`/meter-data/uploads/${id}`);
  if (!taken) throw new Error(`The file was not imported: ${worded(refusal?.detail ?? '')}`);
  return { seconds: seconds!, storedSeconds, ...taken };
}

function* chunksOf(bytes: Uint8Array) {
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES)
    yield bytes.subarray(offset, offset + CHUNK_BYTES);
}

export async function timeImport(operator: Operator) {
  const { bytes, totalWh } = meterFile(operator.eics, '2026-03', TWO_DAYS);
  let records = 0;
  const parserSeconds = await secondsOf(() =>
    finished(
      Readable.from(chunksOf(bytes))
        .pipe(parse())
        .on('data', () => records++),
    ),
  );
  const { id, rows, seconds, storedSeconds } = await upload(operator, bytes);

  const storage = { settings: operator.cloud.stores.settings, table: operator.table('metering') };
  const points = (await Array.fromAsync(importedPoints(storage, id))).flat();
  agree('The rows imported', rows, records - 1);
  agree('The Wh imported', totalOfNumbers(points.map(({ importKwh }) => thousandthsOf(importKwh))), totalWh);
  return { seconds, storedSeconds, parserSeconds, megabytes: bytes.length / 1e6 };
}
