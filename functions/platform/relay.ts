import middy from '@middy/core';
import type { DynamoDBRecord } from 'aws-lambda';
import pMap from 'p-map';
import { envelope } from '../../events/event.ts';
import { publish } from './bus.ts';
import type { Lambda } from './lambda.ts';
import { logOf } from './log.ts';
import type { Settings } from './settings.ts';
import { platformDocumentsOf, platformQuery, writeBatches } from './table/client.ts';
import type { Item } from './table/item.ts';
import { bareDataOf } from './table/item.ts';
import { OUTBOX_INDEX, OUTBOX_SHARDS } from './table/layout.ts';

/** The table's stream brings records; the schedule brings none, and asks for a sweep. */
export interface RelayEvent {
  Records?: DynamoDBRecord[];
}

const relay: Lambda<RelayEvent, { published: number }> = {
  createHandler: (settings) =>
    middy(async ({ Records }: RelayEvent) => ({
      published: await (Records ? relayItems(settings, eachOnce(Records.flatMap(entryIn))) : sweep(settings)),
    })),
};
export default relay;

type Entry = Pick<Item, 'pk' | 'sk' | 'data'>;

/** A stream record has binary values in base64. */
function entryIn({ dynamodb }: DynamoDBRecord): Entry[] {
  if (!dynamodb?.NewImage) return [];
  const { pk, sk, data } = dynamodb.NewImage;
  return [{ pk: pk!.S!, sk: sk!.S!, data: data!.S ?? Buffer.from(data!.B!, 'base64') }];
}

/** A put that the SDK repeated can be in the stream twice, and DynamoDB refuses a batch that names a key twice. */
const eachOnce = (items: Entry[]) => [...new Map(items.map((item) => [item.pk, item])).values()];

export const outboxQuery = (shard: string) => ({
  IndexName: OUTBOX_INDEX.name,
  KeyConditionExpression: `${OUTBOX_INDEX.partition} = :shard`,
  ExpressionAttributeValues: { ':shard': shard },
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
async function relayItems(settings: Settings, items: Entry[]): Promise<number> {
  const accepted = await publish(
    settings,
    items.map((item) => envelope.parse(bareDataOf(item))),
  );
  const published = items.filter((_, index) => accepted[index]);
  const removals = published.map(({ pk, sk }) => ({ DeleteRequest: { Key: { pk, sk } } }));
  await writeBatches(platformDocumentsOf(settings), settings.tableName, removals);
  const refused = items.length - published.length;
  if (refused > 0)
    logOf(settings).warn('EventBridge refused events; the next sweep sends them again', { refused });
  return published.length;
}
