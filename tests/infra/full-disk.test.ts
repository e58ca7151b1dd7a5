import { spawnSync } from 'node:child_process';
import { globSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { backUp } from '../../cli/backup/take.ts';
import { openFolder } from '../../cli/target/folder.ts';
import { Tenant } from '../support/api.ts';
import {
  deadLetters,
  healthOf,
  pay,
  paymentIds,
  serve,
  smallDisk,
  startOn,
  watchLog,
} from '../support/disks.ts';
import { scratchFolder } from '../support/folders.ts';

const idsOf = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);

async function payAll(tenant, ids) {
  const answers = [];
  for (const id of ids) answers.push(await pay(tenant, id));
  return answers;
}

const statusesOf = (answers) => [...new Set(answers.map(({ status }) => status))];

test('a disk that fills is warned of, refuses changes, and loses none that come after', async ({ skip }) => {
  const [disk, logged] = [smallDisk(skip), watchLog()];
  const tenant = await Tenant.create(await startOn(disk.folder));
  await tenant.addHomes(3);
  await payAll(tenant, idsOf('a', 5));

  disk.fill(8);
  const warned = await healthOf(tenant.service);
  await tenant.send('POST', '/billing-runs', { month: '2025-08', issue: true });
  disk.fill();
  const refused = await payAll(tenant, idsOf('b', 5));
  const [failing, settled, read] = [
    await healthOf(tenant.service),
    await tenant.settle(),
    await paymentIds(tenant),
  ];
  const target = await openFolder({ dataDir: disk.folder });
  await backUp(target, tenant.id, join(scratchFolder(), 'backup')).finally(() => target.close());

  disk.free();
  expect(statusesOf(await payAll(tenant, idsOf('c', 20)))).toEqual([200]);
  // With no call to settle: it must go on by itself.
  await expect.poll(() => globSync(join(disk.folder, 'mail/*/*.eml')), { timeout: 60_000 }).toHaveLength(3);
  await tenant.service.stop();
  tenant.service = await startOn(disk.folder);
  await tenant.settle();

  expect(await paymentIds(tenant)).toEqual([...idsOf('a', 5), ...idsOf('c', 20)].toSorted());
  expect(await tenant.list('/invoices')).toHaveLength(3);
  expect(await deadLetters(tenant.service)).toEqual([]);
  expect(warned).toMatchObject({
    status: 200,
    body: { status: 'warning', problems: [{ code: 'disk-low' }] },
  });
  expect(failing).toMatchObject({ status: 503, body: { status: 'failing' } });
  expect(failing.body.problems[0].code).toBe('disk-full');
  expect([...statusesOf(refused), settled.status]).toEqual([507, 507]);
  expect(refused.at(-1).body.detail).toMatch(/disk is full, so nothing was changed/);
  expect(read).toEqual(idsOf('a', 5));
  expect(logged()).toMatch(/nearly full[^]*disk is full[^]*sound again/);
  expect((await healthOf(tenant.service)).body).toEqual({ status: 'ok' });
});

test('on a disk that is still full it starts on its reserve, and without one it waits for room', async ({
  skip,
}) => {
  const [disk, logged] = [smallDisk(skip), watchLog()];
  const tenant = await Tenant.create(await startOn(disk.folder, { keepsReserve: true }));
  await tenant.addHome(1);
  await pay(tenant, 'a');
  await tenant.service.stop();
  disk.fill();

  tenant.service = await startOn(disk.folder, { keepsReserve: true });
  expect([await paymentIds(tenant), (await pay(tenant, 'b')).status]).toEqual([['a'], 507]);
  await tenant.service.stop();
  disk.fill();

  const starting = startOn(disk.folder, { port: Number(new URL(tenant.service.url).port) });
  await expect.poll(logged, { timeout: 30_000 }).toContain('cannot start');
  await expect.poll(async () => (await healthOf(tenant.service)).body.status).toBe('failing');
  expect((await pay(tenant, 'b')).status).toBe(507);
  disk.free();
  tenant.service = await starting;
  // The connection that was kept open to the waiting service is gone.
  await expect.poll(async () => (await healthOf(tenant.service)).body).toEqual({ status: 'ok' });
  expect([(await pay(tenant, 'c')).status, await paymentIds(tenant)]).toEqual([200, ['a', 'c']]);
});

test('mail waits while its own disk is full, and none is left half written', async ({ skip }) => {
  const [disk, dataDir] = [smallDisk(skip), scratchFolder()];
  watchLog();
  const tenant = await Tenant.create(await startOn(dataDir));
  tenant.service.settings.mail.folder = disk.folder;
  await tenant.addHomes(2);
  disk.fill(0.01);
  await tenant.bill('2025-08');
  expect(await tenant.list('/notifications')).toMatchObject([{ status: 'due' }, { status: 'due' }]);
  expect(readdirSync(join(disk.folder, tenant.id)).filter((name) => name.includes('eml'))).toEqual([]);

  disk.free();
  await tenant.settle();
  expect(await tenant.list('/notifications')).toMatchObject([{ status: 'withheld' }, { status: 'withheld' }]);
});

test("a write that is cut off in the middle of the table's log loses none that come after, at kill -9", async ({
  skip,
}) => {
  if (spawnSync('prlimit', ['--version']).status !== 0) skip("there is no prlimit to limit a file's size");
  const folder = scratchFolder();
  const tenant = await Tenant.create(await serve(folder));
  const limitFiles = (bytes) => spawnSync('prlimit', ['--pid', tenant.service.pid, `--fsize=${bytes}:`]);
  await tenant.addHome(1);
  await tenant.settle();

  limitFiles(statSync(globSync(join(folder, 'table/*.log'))[0]).size + 100);
  const cutOff = await pay(tenant, 'a');
  limitFiles('unlimited');
  expect(statusesOf(await payAll(tenant, idsOf('b', 20)))).toEqual([200]);
  await tenant.service.kill();

  tenant.service = await startOn(folder);
  expect(await paymentIds(tenant)).toEqual(idsOf('b', 20).toSorted());
  expect(cutOff).toMatchObject({ status: 503, body: { outcome: 'unknown' } });
  expect((await healthOf(tenant.service)).body).toEqual({ status: 'ok' });
});
