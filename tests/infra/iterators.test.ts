import { DynamoDB } from '@aws-sdk/client-dynamodb';
import { expect, onTestFinished, test, vi } from 'vitest';
import { clientConfig } from '../../functions/platform/settings.ts';
import { OUTBOX_INDEX } from '../../functions/platform/table/layout.ts';
import { startStores } from '../../infra/local/stores.ts';
import { Level } from '../support/disks.ts';
import { scratchFolder } from '../support/folders.ts';

test('no read leaves an iterator open, however it ends', async () => {
  const { settings, stop } = await startStores({ dataDir: scratchFolder() });
  onTestFinished(stop);
  const db = new DynamoDB(clientConfig(settings, 'dynamodb'));
  const TableName = settings.tableName;
  const { name: IndexName, partition, sort } = OUTBOX_INDEX;
  for (let index = 0; index < 40; index++) {
    const [own, shared] = [{ S: String(index) }, { S: 'p' }];
    const Item = { pk: shared, sk: own, [partition]: shared, [sort]: own, data: { S: 'x'.repeat(60_000) } };
    await db.putItem({ TableName, Item });
  }

  const [attached, detached] = ['attachResource', 'detachResource'].map((name) =>
    vi.spyOn(Level.prototype, name),
  );
  onTestFinished(() => [attached, detached].forEach((spy) => spy.mockRestore()));
  const on = (key, S) => ({
    KeyConditionExpression: `${key} = :p`,
    ExpressionAttributeValues: { ':p': { S } },
  });
  // With no limit, these end at a page's megabyte.
  for (const ending of [{}, { Limit: 1 }, { Limit: 5, ScanIndexForward: false }]) {
    await db.query({ TableName, ...on('pk', 'p'), ...ending });
    await db.query({ TableName, ...on('pk', 'none'), ...ending });
    await db.query({ TableName, IndexName, ...on(partition, 'p'), ...ending });
    await db.scan({ TableName, Limit: ending.Limit });
    await db.scan({ TableName, IndexName, Limit: ending.Limit });
  }

  expect(attached.mock.calls.length).toBeGreaterThanOrEqual(15);
  await expect.poll(() => attached.mock.calls.length - detached.mock.calls.length).toBe(0);
});
