import { cpSync, globSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listFiles, putFile, removeFiles } from '../../functions/platform/files.ts';
import { openScope } from '../../functions/platform/scope.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { digestOf } from '../../functions/regulator/digest.ts';
import { Tenant } from '../support/api.ts';
import { Level, healthOf, pay, paymentIds, startOn, watchLog } from '../support/disks.ts';
import { PERSON } from '../support/fixtures.ts';
import { scratchFolder } from '../support/folders.ts';
import { mailOf } from '../support/mail.ts';
import { readPdf } from '../support/pdf.ts';

const DAMAGED = { status: 200, body: { status: 'damaged', problems: [{ code: 'data-lost' }] } };

async function servedFolder() {
  const [dataDir, logged] = [scratchFolder(), watchLog()];
  const tenant = await Tenant.create(await startOn(dataDir));
  await tenant.addHomes(1);
  return {
    tenant,
    logged,
    path: (name) => globSync(join(dataDir, name))[0],
    note: () => readFileSync(join(dataDir, 'DATA-LOST.txt'), 'utf8'),
    /** Earlier releases kept no count of writes. */
    makeOld: () => globSync(join(dataDir, '*.writes')).forEach((file) => rmSync(file)),
    restart: async (meanwhile) => {
      await tenant.service.stop();
      await meanwhile?.();
      tenant.service = await startOn(dataDir);
    },
  };
}

/** Issues an invoice, and then puts one store back as it was before. */
async function withOlder(store, isOld = false) {
  const folder = await servedFolder();
  const copy = scratchFolder();
  await folder.restart(() => cpSync(folder.path(store), copy, { recursive: true }));
  await folder.tenant.bill('2025-08');
  await folder.tenant.post('/clock', { now: '2025-09-03T10:00:00+03:00' });
  await folder.restart(() => {
    const path = folder.path(store);
    rmSync(path, { recursive: true });
    cpSync(copy, path, { recursive: true });
    if (isOld) folder.makeOld();
  });
  return folder;
}

test("a number that is used again never serves or mails the earlier invoice's PDF", async () => {
  const { tenant, logged, note, restart, path } = await withOlder('table');
  const atStart = await healthOf(tenant.service);
  await tenant.put('/customers/c1', { ...PERSON, name: 'Teine Klient' });
  await tenant.bill('2025-08');
  const mailed = (await mailOf(tenant, 'invoice-000001')).attachments[0].content;
  for (const pdf of [await tenant.get('/invoices/000001/pdf'), mailed])
    expect((await readPdf(pdf)).text).toContain('Teine Klient');

  expect(atStart).toMatchObject(DAMAGED);
  expect(logged()).toContain('DATA LOST');
  expect(note()).toMatch(/table\/ has lost its last \d+ writes[^]*from 000001 to 000001/);
  await restart();
  expect(await healthOf(tenant.service)).toMatchObject(DAMAGED);
  const inEstonian = await fetch(`${tenant.service.url}/health`, { headers: { 'accept-language': 'et' } });
  expect(await inEstonian.json()).toMatchObject({
    problems: [{ code: 'data-lost', detail: expect.stringContaining('andmetes leiti kahjustus') }],
  });
  await restart(() => rmSync(path('DATA-LOST.txt')));
  expect((await healthOf(tenant.service)).body).toEqual({ status: 'ok' });
});

test("a table that is older than its files is told of, in an earlier release's folder too", async () => {
  const { tenant, note } = await withOlder('table', true);
  expect(await healthOf(tenant.service)).toMatchObject(DAMAGED);
  expect(note()).toContain(`Tenant ${tenant.id} has issued invoices that the table lacks: 1`);
});

test("the regulator's figures leave out invoices that the table has lost", async () => {
  const { tenant } = await withOlder('table');
  const { settings } = tenant.service;
  const table = new TenantTable(settings, tenant.id, 'exports');
  const scope = await openScope({ settings, table }, { getRemainingTimeInMillis: () => Infinity });
  expect(await listFiles(scope, 'digest')).toHaveLength(1);
  expect((await digestOf(scope)).invoices).toBe(0);
});

test('a file store that has gone back is told of, and its invoices are drawn again', async () => {
  const { tenant, note } = await withOlder('queues-and-files');
  expect(await healthOf(tenant.service)).toMatchObject(DAMAGED);
  expect(note()).toContain('queues-and-files/ has lost its last');
  expect((await readPdf(await tenant.get('/invoices/000001/pdf'))).text).toContain(PERSON.name);
});

test('a PDF that an earlier release stored by its number alone is not trusted, and is drawn again', async () => {
  const { tenant } = await servedFolder();
  await tenant.bill('2025-08');
  const sent = await tenant.get('/invoices/000001/pdf');
  const { settings } = tenant.service;
  const storage = { settings, table: new TenantTable(settings, tenant.id, 'invoicing') };
  await removeFiles(storage, 'invoices/');
  await putFile(storage, 'invoices/000001.pdf', Buffer.from("%PDF- another customer's"));
  expect(await tenant.get('/invoices/000001/pdf')).toEqual(sent);
});

test('a log that is cut short is told of', async () => {
  const { tenant, restart, path } = await servedFolder();
  await pay(tenant, 'a');
  await restart(() => truncateSync(path('table/*.log'), statSync(path('table/*.log')).size - 50));
  expect(await healthOf(tenant.service)).toMatchObject(DAMAGED);
});

/** As an earlier release left its log after a full disk: the start of a record, and then those that were answered. */
async function withTornLog(beforeStart) {
  const folder = await servedFolder();
  const log = folder.path('table/*.log');
  const tornAt = statSync(log).size;
  const ids = Array.from({ length: 30 }, (_, index) => `p${index}`).toSorted();
  for (const id of ids) await pay(folder.tenant, id);
  await folder.restart(async () => {
    const bytes = readFileSync(log);
    writeFileSync(log, Buffer.concat([bytes.subarray(0, tornAt + 60), bytes.subarray(tornAt)]));
    folder.makeOld();
    await beforeStart?.(folder.path('table'));
  });
  return { ...folder, ids };
}

test('what an earlier release wrote after a failed write is recovered', async () => {
  const { tenant, note, ids } = await withTornLog();
  expect(await paymentIds(tenant)).toEqual(ids);
  expect(note()).toMatch(/\d+ writes after the damage have been recovered/);
});

test('if an earlier release has opened such a log since, what it dropped is told of', async () => {
  const { tenant, note } = await withTornLog(async (table) => {
    const db = new Level(table);
    await db.open();
    await db.close();
  });
  expect(await healthOf(tenant.service)).toMatchObject(DAMAGED);
  expect(note()).toMatch(/LevelDB dropped \d+ bytes/);
});
