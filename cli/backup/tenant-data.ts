import { paginateListObjectsV2 } from '@aws-sdk/client-s3';
import { GetCommand, paginateScan } from '@aws-sdk/lib-dynamodb';
import pMap from 'p-map';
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
  const scan = {
    TableName: tableName,
    FilterExpression: 'begins_with(pk, :tenant)',
    ExpressionAttributeValues: { ':tenant': `${tenant}#` },
    ProjectionExpression: only?.join(', '),
    ConsistentRead: true,
    TotalSegments: SEGMENTS,
  };
  const segments = Array.from({ length: SEGMENTS }, (_, Segment) =>
    paginateScan({ client: dynamo }, { ...scan, Segment }),
  );
  for (;;) {
    const pages = await pMap(segments, (segment) => segment.next());
    if (pages.every(({ done }) => done)) return;
    yield pages.flatMap(({ value }) => (value?.Items ?? []) as Item[]);
  }
}

export async function* filesOf({ s3, bucketName }: Target, tenant: string): AsyncGenerator<StoredFile[]> {
  const pages = paginateListObjectsV2({ client: s3 }, { Bucket: bucketName, Prefix: `${tenant}/` });
  for await (const { Contents = [] } of pages)
    yield Contents.map(({ Key = '', Size = 0, ETag = '' }) => ({ key: Key, sizeBytes: Size, etag: ETag }));
}
