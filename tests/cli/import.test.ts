import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listen } from '../../infra/local/loopback.ts';
import { Tenant } from '../support/api.ts';
import { home, homes, sheet } from '../support/data-migration.ts';
import { eicOf, hourlyCsv } from '../support/fixtures.ts';
import { scratchFolder } from '../support/folders.ts';
import { JAOTUS } from '../support/processes.ts';
import { useService } from '../support/service.ts';

const service = useService();

/** Not spawnSync, as the service runs in this process. */
function send(tenant, content, flags = [], { url = service.url, token = tenant.token } = {}) {
  const file = join(scratchFolder(), 'file.csv');
  writeFileSync(file, content);
  const args = [JAOTUS, 'import', file, '--url', url, '--tenant', tenant.id, ...flags];
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      args,
      { env: { ...process.env, JAOTUS_TOKEN: token } },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** Blank lines take a file over the 4 MB of one request at little cost. */
const padded = (text) => text.replace('\n', '\n' + `${' '.repeat(4999)}\n`.repeat(1750));

test('a moving-in file is tried, refused with each error, and moved in from parts', async () => {
  const tenant = await Tenant.create(service);
  const [dry, bad] = await Promise.all([
    send(tenant, sheet(homes(2)), ['--dry-run']),
    send(tenant, sheet([home(1, { 'E-post': 'x' }), home(2, { 'Peakaitse (A)': 'suur' })])),
  ]);
  expect(dry).toMatchObject({ status: 0, stdout: expect.stringMatching(/contract +2 +0/) });
  expect(bad.status).toBe(1);
  expect(bad.stdout).toMatch(/^line 2, column D \(E-post\): .*\nline 3, column J .*"suur".*\n$/);
  expect(await tenant.list('/customers')).toEqual([]);

  const good = await send(tenant, padded(sheet(homes(2))));
  expect(good).toMatchObject({ status: 0, stderr: expect.stringMatching(/Sending: 100%[^]*Saving: 100%/) });
  expect(await tenant.list('/contracts')).toHaveLength(2);
});

test('meter files, small and large, and prices each find their route', async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHome(1);
  const answers = await Promise.all([
    send(tenant, hourlyCsv(eicOf(1), '2025-07', '0.5')),
    send(tenant, padded(hourlyCsv(eicOf(1), '2025-08', '1'))),
    send(tenant, 'Ajatempel (UTC);NPS Eesti\n1736467200;4,5'),
    send(tenant, padded(hourlyCsv(eicOf(1), '2025-06', '-1'))),
  ]);
  expect(answers).toMatchObject([
    { status: 0, stdout: expect.stringContaining('Rows: 744') },
    { status: 0, stderr: expect.stringContaining('Reading: 100%') },
    { status: 0, stdout: expect.stringMatching(/2025-01 +4 /) },
    { status: 1, stderr: expect.stringContaining('line 1752: "-1" is negative') },
  ]);
  const usage = await tenant.get(`/metering-points/${eicOf(1)}/usage?firstDay=2025-06-01&lastDay=2025-08-31`);
  expect(usage.importKwh).toBe('1116.000');
});

test('wrong usage, a refused token and a failing service have their own exit codes', async () => {
  const tenant = await Tenant.create(service);
  const failing = await listen(0, async (_, response) => void response.writeHead(502).end());
  const file = hourlyCsv(eicOf(1), '2025-07', '0.5');
  const answers = await Promise.all([
    send(tenant, file, [], { token: '' }),
    send(tenant, file, ['--dry-run']),
    send(tenant, file, [], { token: 'wrong' }),
    send(tenant, file, [], { url: failing.url }),
  ]);
  await failing.stop();
  expect(answers).toMatchObject([
    { status: 2, stderr: expect.stringContaining('set JAOTUS_TOKEN') },
    { status: 2, stderr: expect.stringContaining('--dry-run is only for moving-in') },
    { status: 1, stderr: expect.stringContaining('the token') },
    {
      status: 3,
      stderr: expect.stringMatching(/answered 502; the outcome is unknown[^]*same command again/),
    },
  ]);
});
