import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { PutItemCommand } from '@aws-sdk/client-dynamodb';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import { clockTicked } from '../../events/tenancy.ts';
import { MIGRATIONS } from '../../functions/migrations.ts';
import { problemOf } from '../../functions/platform/http/problem.ts';
import { platformDynamoOf } from '../../functions/platform/table/client.ts';
import { collection, create, put } from '../../functions/platform/table/collection.ts';
import { advance, findProgress } from '../../functions/platform/table/migration.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { Tenant } from '../support/api.ts';
import { scratchFolder } from '../support/folders.ts';
import { command } from '../support/operations.ts';
import { useService } from '../support/service.ts';

const dataDir = scratchFolder();
const service = useService(async () => ({ dataDir }));
const migrate = (...args) => command('migrate', '--data', dataDir, ...args);

const meters = collection('contracts', 'meter', z.string());
const copies = collection('contracts', 'meter-copy', z.string());

/** A tenant with three meters, and a migration that copies one a step. */
async function withMeters(onStep = () => {}) {
  const migration = {
    name: 'meter-copies',
    owner: 'contracts',
    fills: [copies],
    async step({ table }, after) {
      onStep();
      const { items, next } = await table.page(meters, { after, limit: 1 });
      // A copy that is made twice would fail its condition.
      return {
        writes: items.map(({ key, data }) => create(copies.of('all').key(key.id), data)),
        next,
        count: 1,
      };
    },
  };
  const id = randomUUID();
  const tableOf = (owner) => new TenantTable(service.settings, id, owner, [migration]);
  await tableOf('contracts').commit(['a', 'b', 'c'].map((meter) => put(meters.key(meter), meter)));
  return { migration, tableOf, storage: tableOf('contracts').before(migration) };
}

test('another context is told to wait, and the owner migrates before its first read, once however many ask', async () => {
  const { migration, tableOf, storage } = await withMeters();
  const reader = tableOf('invoicing');
  expect(await reader.all(meters)).toHaveLength(3);
  const answer = problemOf(await reader.all(copies.of('all')).catch((error) => error));
  expect(answer).toMatchObject({
    statusCode: 503,
    body: expect.stringContaining('being migrated (meter-copies)'),
  });

  const read = await Promise.all([1, 2, 3].map(() => tableOf('contracts').all(copies.of('all'))));
  expect([...read, await reader.all(copies.of('all'))].map(String)).toEqual(Array(4).fill('a,b,c'));
  expect(await advance(storage, migration)).toEqual({ isDone: true, count: 3 });
});

test('a write waits too, and a migration that runs out of time goes on from its cursor', async () => {
  onTestFinished(() => vi.useRealTimers());
  const { migration, tableOf, storage } = await withMeters(() => vi.setSystemTime(Date.now() + 6000));
  const write = () => tableOf('contracts').commit([put(copies.of('all').key('d'), 'd')]);
  await expect(write()).rejects.toThrow('being migrated');
  expect(await findProgress(storage, migration)).toEqual({ isDone: false, count: 2, cursor: 'b' });
  expect(await storage.table.all(copies.of('all'))).toEqual(['a', 'b']);
  await write();
  expect(await storage.table.all(copies.of('all'))).toEqual(['a', 'b', 'c', 'd']);
});

/** The fixture is older than every migration. */
async function oldTenant() {
  const fixture = readFileSync(new URL('../fixtures/format-1.json', import.meta.url), 'utf8');
  const old = JSON.parse(fixture, (key, value) => (key === 'B' ? Buffer.from(value, 'base64') : value));
  const id = `t-${randomUUID().slice(0, 8)}`;
  for (const item of old.items) {
    const [pk, sk] = [item.pk, item.sk].map(({ S }) => ({ S: S.replace(old.id, id) }));
    const putting = new PutItemCommand({ TableName: service.settings.tableName, Item: { ...item, pk, sk } });
    await platformDynamoOf(service.settings).send(putting);
  }
  return id;
}

test('the command lists and runs what an old tenant needs, beside the service', async () => {
  const id = await oldTenant();
  const listed = await migrate('--tenant', id, '--check');
  expect(listed).toContain(`${id}  invoice-entries  not begun`);
  expect(listed).toContain(`${MIGRATIONS.length} migrations to run in 1 tenant.`);
  const ran = await migrate();
  for (const { name } of MIGRATIONS) expect(ran).toContain(`${id}  ${name}  done, 1 record`);
  expect(await migrate('--tenant', id)).toBe('Nothing to migrate in 1 tenant.');
  await expect(migrate('--tenant', 'nobody')).rejects.toThrow('there is no tenant nobody');
});

test("a tick runs every migration in its owner's worker", async () => {
  const id = await oldTenant();
  await new TenantTable(service.settings, id, 'tenancy').commit([], [clockTicked.of({})]);
  await service.settle();
  expect(await migrate('--tenant', id, '--check')).toBe('Nothing to migrate in 1 tenant.');
});

test('a new tenant needs none, and no two have one name', async () => {
  const { id } = await Tenant.create(service);
  expect(await migrate('--tenant', id, '--check')).toBe('Nothing to migrate in 1 tenant.');
  expect(new Set(MIGRATIONS.map(({ name }) => name)).size).toBe(MIGRATIONS.length);
});
