import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { S3 } from '@aws-sdk/client-s3';
import { SQS } from '@aws-sdk/client-sqs';
import { CommandError } from '../../domain/values/errors.ts';
import { clientConfig } from '../../functions/platform/settings.ts';
import { platformDocumentsOf } from '../../functions/platform/table/client.ts';
import type { Inspection } from '../../infra/local/create-queues.ts';
import { bodiesIn } from '../../infra/local/create-queues.ts';
import { FolderInUse } from '../../infra/local/disk/lock.ts';
import type { StoreOptions } from '../../infra/local/stores.ts';
import { announcedAddresses, startStores, storeSettings } from '../../infra/local/stores.ts';
import { send } from '../client.ts';
import { jsonOf } from '../json.ts';
import type { Target } from './target.ts';
import { IN_PARTS } from './target.ts';

/** The stores of the service that runs on the folder, or else the folder's own, opened with no function running. */
async function storesOf(options: StoreOptions) {
  try {
    return await startStores(options);
  } catch (error) {
    const addresses = error instanceof FolderInUse && (await announcedAddresses(options.dataDir));
    if (!addresses) throw error;
    return { settings: storeSettings(addresses), stop: () => Promise.resolve() };
  }
}

export async function openFolder(options: StoreOptions, mayCreate = false): Promise<Target> {
  if (!mayCreate && !existsSync(join(options.dataDir, 'table')))
    throw new CommandError(`${options.dataDir} holds no data of Jaotus`);
  const { settings, stop } = await storesOf(options);
  const clients = {
    dynamo: platformDocumentsOf(settings),
    s3: new S3({ ...clientConfig(settings, 's3'), ...IN_PARTS, forcePathStyle: true }),
    // A queue's stored URL has the port of the start that made it.
    sqs: new SQS({ ...clientConfig(settings, 'sqs'), useQueueUrlAsEndpoint: false }),
  };
  return {
    label: options.dataDir,
    ...clients,
    tableName: settings.tableName,
    bucketName: settings.bucketName,
    queuePrefix: '',
    async peek(queueName) {
      const answer = await send(`${settings.local.endpoints.sqs}/_fauxqs/queues/${queueName}`, {});
      return bodiesIn((jsonOf(answer) as Inspection).messages);
    },
    close() {
      for (const client of [clients.s3, clients.sqs]) client.destroy();
      return stop();
    },
  };
}
