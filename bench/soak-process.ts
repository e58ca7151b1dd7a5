import { DynamoDB } from '@aws-sdk/client-dynamodb';
import { clientConfig } from '../functions/platform/settings.ts';
import { OUTBOX_INDEX } from '../functions/platform/table/layout.ts';
import { startStores } from '../infra/local/stores.ts';
import { agree } from './timing.ts';

const ITEMS = 10;
const MB = 2 ** 20;

const [dataDir, reads] = [process.argv[2]!, Number(process.argv[3])];
const { settings, stop } = await startStores({ dataDir });
const db = new DynamoDB(clientConfig(settings, 'dynamodb'));
const TableName = settings.tableName;
const { name: IndexName, partition, sort } = OUTBOX_INDEX;

for (let index = 0; index < ITEMS; index++) {
  const [own, shared] = [{ S: String(index) }, { S: 'p' }];
  const Item = { pk: shared, sk: own, [partition]: shared, [sort]: own, data: { S: 'x'.repeat(300) } };
  await db.putItem({ TableName, Item });
}

const on = (key: string, S: string) => ({
  TableName,
  KeyConditionExpression: `${key} = :p`,
  ExpressionAttributeValues: { ':p': { S } },
});

/** Each kind of read, with the count of items that it must find. */
const KINDS = [
  [() => db.query(on('pk', 'p')), ITEMS],
  [() => db.query(on('pk', 'none')), 0],
  [() => db.query({ ...on('pk', 'p'), Limit: 2 }), 2],
  [() => db.query({ ...on(partition, 'p'), IndexName }), ITEMS],
  [() => db.scan({ TableName, Limit: 3 }), 3],
] as const;

async function memoryAfter(count: number) {
  for (let index = 0; index < count; index++) {
    const [read, expected] = KINDS[index % KINDS.length]!;
    agree('The items of a read', (await read()).Count!, expected);
  }
  gc!();
  return process.memoryUsage();
}

// After the first fifth of the reads, by when caches are warm, and after all of them.
const warm = await memoryAfter(Math.ceil(reads / 5));
const end = await memoryAfter(reads - Math.ceil(reads / 5));
const soak = {
  reads,
  warmMb: warm.rss / MB,
  endMb: end.rss / MB,
  warmHeapMb: warm.heapUsed / MB,
  endHeapMb: end.heapUsed / MB,
};
export type Soak = typeof soak;
console.log(JSON.stringify(soak));
await stop();
