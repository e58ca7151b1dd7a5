// The least that a run could do: read each of its items once and write each once, with no transaction.
import { readFile } from 'node:fs/promises';
import type { AttributeValue, QueryCommandInput } from '@aws-sdk/client-dynamodb';
import { DynamoDB } from '@aws-sdk/client-dynamodb';
import pMap from 'p-map';
import { CONCURRENCY, batchesOf } from '../functions/platform/batches.ts';
import { secondsOf } from './timing.ts';

type Item = Record<string, AttributeValue>;

const table = process.env.JAOTUS_TABLE!;
const client = new DynamoDB({ cacheMiddleware: true });

/** `floorSeconds` finds a customer's contracts, data and ledger by queries, as a run must. `batchedSeconds` knows their keys. */
export async function handler({ file }: { file: string }) {
  const { keys, foundKeys, queries, items } = JSON.parse(
    await readFile(file, 'utf8'),
    (name, value: string) => (name === 'B' ? Buffer.from(value, 'base64') : value),
  ) as { keys: Item[]; foundKeys: Item[]; queries: QueryCommandInput[]; items: Item[] };
  const queried = new Set<string>();
  let [read, done] = [0, 0];

  async function get(Keys: Item[]) {
    const { Responses } = await client.batchGetItem({
      RequestItems: { [table]: { Keys, ConsistentRead: true } },
    });
    read += Responses![table]!.length;
  }
  async function query(input: QueryCommandInput) {
    for (const { pk, sk } of (await client.query(input)).Items!) queried.add(`${pk!.S} ${sk!.S}`);
  }
  async function write(batch: Item[]) {
    const requests = batch.map((Item) => ({ PutRequest: { Item } }));
    const { UnprocessedItems } = await client.batchWriteItem({ RequestItems: { [table]: requests } });
    done += batch.length - (UnprocessedItems?.[table]?.length ?? 0);
  }

  const timed = <Input>(inputs: Input[], send: (input: Input) => Promise<void>) =>
    secondsOf(() => pMap(inputs, send, CONCURRENCY));
  const common = (await timed(batchesOf(keys, 100), get)) + (await timed(batchesOf(items, 25), write));
  const floorSeconds = common + (await timed(queries, query));
  const batchedSeconds = common + (await timed(batchesOf(foundKeys, 100), get));
  return { floorSeconds, batchedSeconds, read, queried: queried.size, done };
}
