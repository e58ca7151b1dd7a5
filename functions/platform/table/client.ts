import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import type { QueryCommandInput } from '@aws-sdk/lib-dynamodb';
import { BatchWriteCommand, DynamoDBDocumentClient, paginateQuery } from '@aws-sdk/lib-dynamodb';
import pMap from 'p-map';
import { CONCURRENCY, batchesOf } from '../batches.ts';
import type { Settings } from '../settings.ts';
import { clientConfig, oncePerSettings } from '../settings.ts';
import { tenantClients } from '../tenant-session.ts';
import type { Item, ItemKey } from './item.ts';
import { untilProcessed } from './retry.ts';

/** The document client cannot work with cached middleware. */
const dynamoOf = (settings: Settings, session = {}) =>
  new DynamoDBClient({ ...clientConfig(settings, 'dynamodb'), ...session, cacheMiddleware: false });

export const tenantDynamoOf = tenantClients((settings, session) =>
  DynamoDBDocumentClient.from(dynamoOf(settings, session)),
);

/** With the function's own role. On AWS that reaches only the outbox or the tenant list, which span tenants. */
export const platformDynamoOf = oncePerSettings(dynamoOf);
export const platformDocumentsOf = oncePerSettings(
  (settings) => settings.dynamo ?? DynamoDBDocumentClient.from(platformDynamoOf(settings)),
);

export async function* platformQuery(
  settings: Settings,
  input: Omit<QueryCommandInput, 'TableName'>,
): AsyncGenerator<Item[]> {
  const pages = paginateQuery(
    { client: platformDocumentsOf(settings) },
    { ...input, TableName: settings.tableName },
  );
  for await (const { Items = [] } of pages) yield Items as Item[];
}

export type BatchRequest = { PutRequest: { Item: Item } } | { DeleteRequest: { Key: ItemKey } };

/** Any number, in no order and not as one. */
export async function writeBatches(
  client: DynamoDBDocumentClient,
  tableName: string,
  requests: BatchRequest[],
): Promise<void> {
  const send = async (batch: BatchRequest[]) => {
    const answer = await client.send(new BatchWriteCommand({ RequestItems: { [tableName]: batch } }));
    return answer.UnprocessedItems?.[tableName] as BatchRequest[] | undefined;
  };
  await pMap(batchesOf(requests, 25), (batch) => untilProcessed(batch, send), CONCURRENCY);
}
