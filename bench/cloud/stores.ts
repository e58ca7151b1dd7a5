import { randomUUID } from 'node:crypto';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import type { PutEventsRequestEntry } from '@aws-sdk/client-eventbridge';
import type { Envelope } from '../../events/event.ts';
import type { Settings } from '../../functions/platform/settings.ts';
import { OUTBOX_INDEX } from '../../functions/platform/table/layout.ts';
import { bareSettings } from '../../infra/bare-settings.ts';
import { serveAwsJson } from '../../infra/local/aws-json.ts';
import { ensureTable } from '../../infra/local/create-table.ts';
import type { WireItem } from '../../infra/local/dynamodb/dynalite.ts';
import { startDynamoDb } from '../../infra/local/dynamodb/server.ts';
import { startQueuesAndFiles } from '../../infra/local/fauxqs/server.ts';
import { WORKERS, isRoutedTo } from '../../infra/topology.ts';
import { Meter } from './meter.ts';

export type Stores = Awaited<ReturnType<typeof startStores>>;

export const PLATFORM_TOKEN = randomUUID();

const NAME = 'bench';
const REQUEST_BEGUN = 'http.server.request.start';

/** The local table and bucket with a meter on them. Events wait in lists, so that a benchmark chooses what runs when. */
export async function startStores(folder: string) {
  const meter = new Meter();
  const stream: WireItem[] = [];
  const queues = new Map(WORKERS.map((spec) => [spec, [] as string[]]));

  const table = await startDynamoDb(
    join(folder, 'table'),
    (items) => stream.push(...items.filter((item) => item[OUTBOX_INDEX.partition])),
    (operation, input, output) => meter.tableCall(operation, input, output),
  );
  const bucket = await startQueuesAndFiles(join(folder, 'files'));
  bucket.createBucket(NAME);
  const countFileCall = (message: unknown) => {
    const { method, url, headers, socket } = (message as { request: IncomingMessage }).request;
    const bytes = Number(headers['x-amz-decoded-content-length'] ?? headers['content-length'] ?? 0);
    if (socket.localPort === bucket.port) meter.fileCall(method!, url!, bytes);
  };
  subscribe(REQUEST_BEGUN, countFileCall);

  function route({ Detail }: PutEventsRequestEntry) {
    meter.counts.events++;
    const event = JSON.parse(Detail!) as Envelope;
    for (const [spec, queue] of queues) if (isRoutedTo(spec, event)) queue.push(`{"detail":${Detail}}`);
    return { EventId: randomUUID() };
  }
  const others = await serveAwsJson(async (operation, { Entries }: { Entries: PutEventsRequestEntry[] }) => {
    meter.counts.storeCalls++;
    return operation === 'GetSecretValue'
      ? { SecretString: PLATFORM_TOKEN }
      : { Entries: Entries.map(route) };
  });

  const settings: Settings = {
    ...bareSettings(NAME, NAME),
    local: {
      startedAt: Date.now(),
      credentials: { accessKeyId: 'local', secretAccessKey: 'local' },
      endpoints: { dynamodb: table.url },
      shortcuts: { dynamodb: table.shortcut },
    },
  };
  await ensureTable(settings);

  /** A function's whole environment. Every service has its endpoint on loopback. */
  const environment = {
    AWS_REGION: 'eu-north-1',
    AWS_ACCESS_KEY_ID: 'local',
    AWS_SECRET_ACCESS_KEY: 'local',
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_CONFIG_FILE: join(folder, 'none'),
    AWS_SHARED_CREDENTIALS_FILE: join(folder, 'none'),
    AWS_ENDPOINT_URL: others.url,
    AWS_ENDPOINT_URL_DYNAMODB: table.url,
    AWS_ENDPOINT_URL_S3: bucket.address,
    JAOTUS_TABLE: NAME,
    JAOTUS_BUCKET: NAME,
    JAOTUS_BUS: NAME,
    JAOTUS_PLATFORM_SECRET: NAME,
  };

  async function stop() {
    unsubscribe(REQUEST_BEGUN, countFileCall);
    await Promise.all([others.stop(), bucket.stop(), table.stop()]);
  }
  return { meter, stream, queues, settings, environment, bucketUrl: `${bucket.address}/${NAME}`, stop };
}
