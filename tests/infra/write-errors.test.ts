import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { StatementSync } from 'node:sqlite';
import { simpleParser } from 'mailparser';
import { afterEach, expect, test, vi } from 'vitest';
import { listFiles, putFile, removeFiles } from '../../functions/platform/files.ts';
import { readSecret, writeSecret } from '../../functions/platform/secrets.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { Tenant } from '../support/api.ts';
import { Level, deadLetters, healthOf, pay, paymentIds, startOn, watchLog } from '../support/disks.ts';
import { COMPANY, PERSON } from '../support/fixtures.ts';
import { scratchFolder } from '../support/folders.ts';
import { readPdf } from '../support/pdf.ts';

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

const NO_SPACE = 'No space left on device';

/** Each makes the writes of one kind fail while `fails()` says so. */
const BREAK = {
  table(fails) {
    const batch = Reflect.get(Level.prototype, '_batch');
    const torn = new WeakSet();
    vi.spyOn(Level.prototype, '_batch').mockImplementation(function (...call) {
      // As LevelDB does: what follows a failed write in the same log is answered, and then dropped.
      if (!fails()) return torn.has(this) ? undefined : batch.apply(this, call);
      torn.add(this);
      throw new Error(`IO error: 000003.log: ${NO_SPACE}`);
    });
  },
  'queues and files'(fails) {
    const run = Reflect.get(StatementSync.prototype, 'run');
    vi.spyOn(StatementSync.prototype, 'run').mockImplementation(function (...values) {
      if (fails()) throw Object.assign(new Error('disk I/O error'), { code: 'ERR_SQLITE_ERROR' });
      return run.apply(this, values);
    });
  },
  folders(fails) {
    const { writeFile } = fs.promises;
    vi.spyOn(fs.promises, 'writeFile').mockImplementation(async (path, content, options) => {
      if (!fails()) return writeFile(path, content, options);
      await writeFile(path, content.slice(0, 5));
      throw Object.assign(new Error(`ENOSPC: ${NO_SPACE}`), { code: 'ENOSPC', syscall: 'write' });
    });
    syncBuiltinESMExports();
  },
};

async function untilTaken(ask) {
  for (let tries = 0; tries < 50; tries++) if ((await ask()).status < 300) return;
  throw new Error('It is never taken');
}

test.for([
  ['table', 11],
  ['queues and files', 13],
  ['folders', 1],
])(
  'with writes to the %s failing all through a month, each invoice is issued and handed over once',
  async ([kind, every]) => {
    const dataDir = scratchFolder();
    watchLog();
    const tenant = await Tenant.create(await startOn(dataDir), { now: null, company: COMPANY });
    await tenant.addHomes(3);
    await tenant.put('/customers/c3', { ...PERSON, delivery: 'e-invoice' });
    let [writes, failures] = [0, 0];
    BREAK[kind](() => failures < 7 && ++writes % every === 0 && ++failures > 0);

    const ids = ['a', 'b', 'c', 'd', 'e', 'f'];
    await untilTaken(() => tenant.try('POST', '/billing-runs', { month: '2025-08', issue: true }));
    for (const id of ids) await untilTaken(() => pay(tenant, id));
    await untilTaken(tenant.settle);
    expect(failures).toBeGreaterThan(2);
    failures = Infinity;
    await tenant.service.stop();

    tenant.service = await startOn(dataDir);
    await tenant.settle();
    expect(await paymentIds(tenant)).toEqual(ids);
    const sent = (await tenant.list('/notifications')).filter(({ kind: what }) => what === 'invoice');
    expect(sent.map(({ invoiceNumber, status }) => `${invoiceNumber} ${status}`)).toEqual([
      '000001 sent',
      '000002 sent',
      '000003 sent',
    ]);
    const mail = await simpleParser(fs.readFileSync(join(dataDir, 'mail', tenant.id, 'invoice-000002.eml')));
    expect((await readPdf(mail.attachments[0].content)).text).toContain('000002');
    expect(fs.readFileSync(join(dataDir, 'e-invoices', tenant.id, 'e-invoice/000003.xml'), 'utf8')).toMatch(
      /<\/E_Invoice>\s*$/,
    );
    expect(fs.globSync(join(dataDir, '**/.*.partial'))).toEqual([]);
    expect([await deadLetters(tenant.service), (await healthOf(tenant.service)).body]).toEqual([
      [],
      { status: 'ok' },
    ]);
  },
);

test('while a store keeps failing, changes are refused by name, reads go on, and the health says which', async () => {
  const logged = watchLog();
  const tenant = await Tenant.create(await startOn(scratchFolder()));
  await tenant.addHome(1);
  await tenant.settle();
  let isBroken = true;
  BREAK.table(() => isBroken);

  expect(await pay(tenant, 'a')).toMatchObject({ status: 507, body: { outcome: 'unknown' } });
  expect((await pay(tenant, 'b')).body).toEqual(
    expect.objectContaining({ status: 507, detail: expect.stringContaining('nothing was changed') }),
  );
  expect(await paymentIds(tenant)).toEqual([]);
  expect(await healthOf(tenant.service)).toMatchObject({
    status: 503,
    body: { problems: [{ code: 'disk-full', detail: expect.stringMatching(/^table cannot be written/) }] },
  });
  expect(logged()).toContain('table cannot be written');
  await expect(startOn(tenant.service.mailDir.replace(/mail$/, ''))).rejects.toThrow('another Jaotus');

  isBroken = false;
  expect([(await pay(tenant, 'c')).status, await paymentIds(tenant)]).toEqual([200, ['c']]);
});

test('a file whose removal failed is still listed, and a secret whose write failed is the old one', async () => {
  watchLog();
  const { settings } = await startOn(scratchFolder());
  const storage = { settings, table: new TenantTable(settings, 't', 'datahub') };
  await putFile(storage, 'kept', Buffer.from('bytes'));
  await writeSecret(storage, 'the old secret');

  let failures = 1;
  BREAK['queues and files'](() => failures-- > 0);
  await expect(removeFiles(storage, 'kept')).rejects.toMatchObject({ name: 'DiskFailing' });
  await putFile(storage, 'other', Buffer.from('bytes'));
  expect(await listFiles(storage, 'kept')).toHaveLength(1);

  BREAK.folders(() => true);
  await expect(writeSecret(storage, 'the new secret')).rejects.toMatchObject({ name: 'DiskFull' });
  expect(await readSecret(storage)).toBe('the old secret');
  expect(fs.readdirSync(join(settings.secrets.folder, 't'))).toEqual(['datahub']);
});
