import { paginateListObjectsV2 } from '@aws-sdk/client-s3';
import { GetCommand, ScanCommand } from '@aws-sdk/lib-dynamodb';
import pMap from 'p-map';
import type { BatchRequest } from '../../functions/platform/table/client.ts';
import { writeBatches } from '../../functions/platform/table/client.ts';
import type { Collection } from '../../functions/platform/table/collection.ts';
import type { Item, ItemKey } from '../../functions/platform/table/item.ts';
import { partitionOf } from '../../functions/platform/table/item.ts';
import type { Target } from '../target/target.ts';

const SEGMENTS = 4;

export interface StoredFile {
  key: string;
  sizeBytes: number;
  etag: string;
}

export const isIn = (tenant: string, { pk }: ItemKey, collection: Collection<unknown>) =>
  pk === partitionOf(tenant, collection);

export async function findItem({ dynamo, tableName }: Target, Key: ItemKey): Promise<Item | undefined> {
  const answer = await dynamo.send(new GetCommand({ TableName: tableName, Key, ConsistentRead: true }));
  return answer.Item as Item | undefined;
}

/** A page at a time. No index lists a tenant's partitions, so this reads through the whole table. */
export async function* itemsOf({ dynamo, tableName }: Target, tenant: string, only?: string[]) {
  let cursors = Array.from(
    { length: SEGMENTS },
    (_, Segment): { Segment: number; ExclusiveStartKey?: object } => ({
      Segment,
    }),
  );
  while (cursors.length > 0) {
    const pages = await pMap(cursors, (cursor) =>
      dynamo.send(
        new ScanCommand({
          TableName: tableName,
          FilterExpression: 'begins_with(pk, :tenant)',
          ExpressionAttributeValues: { ':tenant': `${tenant}#` },
          ProjectionExpression: only?.join(', '),
          ConsistentRead: true,
          TotalSegments: SEGMENTS,
          ...cursor,
        }),
      ),
    );
    yield pages.flatMap(({ Items = [] }) => Items as Item[]);
    cursors = cursors
      .map(({ Segment }, index) => ({ Segment, ExclusiveStartKey: pages[index]!.LastEvaluatedKey }))
      .filter(({ ExclusiveStartKey }) => ExclusiveStartKey);
  }
}

export async function* filesOf({ s3, bucketName }: Target, tenant: string): AsyncGenerator<StoredFile[]> {
  const pages = paginateListObjectsV2({ client: s3 }, { Bucket: bucketName, Prefix: `${tenant}/` });
  for await (const { Contents = [] } of pages)
    yield Contents.map(({ Key = '', Size = 0, ETag = '' }) => ({ key: Key, sizeBytes: Size, etag: ETag }));
}

export const writeItems = ({ dynamo, tableName }: Target, requests: BatchRequest[]) =>
  writeBatches(dynamo, tableName, requests);
