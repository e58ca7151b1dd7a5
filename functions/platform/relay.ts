import type { WriteRequest } from '@aws-sdk/client-dynamodb';
import { BatchWriteItemCommand } from '@aws-sdk/client-dynamodb';
import middy from '@middy/core';
import type { DynamoDBRecord } from 'aws-lambda';
import pMap from 'p-map';
import { envelope } from '../../events/event.ts';
import { CONCURRENCY, batchesOf } from './batches.ts';
import { publish } from './bus.ts';
import type { Lambda } from './lambda.ts';
import { logOf } from './log.ts';
import type { Settings } from './settings.ts';
import { platformDynamoOf, platformQuery } from './table/client.ts';
import type { Item } from './table/item.ts';
import { dataOf } from './table/item.ts';
import { OUTBOX_INDEX, OUTBOX_SHARDS } from './table/layout.ts';
import { untilProcessed } from './table/retry.ts';

/** The table's stream brings records; the schedule brings none, and asks for a sweep. */
export interface RelayEvent {
  Records?: DynamoDBRecord[];
}

const relay: Lambda<RelayEvent, { published: number }> = {
  createHandler: (settings) =>
    middy(async ({ Records }: RelayEvent) => ({
      published: await (Records ? relayItems(settings, eachOnce(Records.flatMap(itemIn))) : sweep(settings)),
    })),
};
export default relay;

/** A stream record has binary values in base64. */
function itemIn({ dynamodb }: DynamoDBRecord): Item[] {
  const image = dynamodb?.NewImage;
  if (!image) return [];
  const data = image.data?.B ? { B: Buffer.from(image.data.B, 'base64') } : image.data;
  return [{ ...image, data } as Item];
}

/** A put that the SDK repeated can be in the stream twice, and DynamoDB refuses a batch that names a key twice. */
const eachOnce = (items: Item[]) => [...new Map(items.map((item) => [item.pk!.S, item])).values()];

export const outboxQuery = (shard: string) => ({
  IndexName: OUTBOX_INDEX.name,
  KeyConditionExpression: `${OUTBOX_INDEX.partition} = :shard`,
  ExpressionAttributeValues: { ':shard': { S: shard } },
});

/** Publishes whatever the stream missed or EventBridge refused. */
async function sweep(settings: Settings): Promise<number> {
  const counts = await pMap(OUTBOX_SHARDS, async (shard) => {
    let published = 0;
    const pages = platformQuery(settings, outboxQuery(shard));
    for await (const items of pages) published += await relayItems(settings, items);
    return published;
  });
  return counts.reduce((total, count) => total + count);
}

/** An entry leaves the outbox only when EventBridge has accepted that very entry. */
async function relayItems(settings: Settings, items: Item[]): Promise<number> {
  const accepted = await publish(
    settings,
    items.map((item) => envelope.parse(dataOf(item))),
  );
  const published = items.filter((_, index) => accepted[index]);
  await pMap(batchesOf(published, 25), (batch) => forget(settings, batch), CONCURRENCY);
  const refused = items.length - published.length;
  if (refused > 0)
    logOf(settings).warn('EventBridge refused events; the next sweep sends them again', { refused });
  return published.length;
}

function forget(settings: Settings, items: Item[]): Promise<void> {
  const requests = items.map(({ pk, sk }): WriteRequest => ({
    DeleteRequest: { Key: { pk: pk!, sk: sk! } },
  }));
  return untilProcessed(requests, async (batch) => {
    const command = new BatchWriteItemCommand({ RequestItems: { [settings.tableName]: batch } });
    return (await platformDynamoOf(settings).send(command)).UnprocessedItems?.[settings.tableName];
  });
}
