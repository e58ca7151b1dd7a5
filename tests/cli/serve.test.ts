import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { PLATFORM_TOKEN, Tenant, request } from '../support/api.ts';
import { scratchFolder } from '../support/folders.ts';
import { JAOTUS, jaotus, startProcess } from '../support/processes.ts';

const serve = (folder, token = PLATFORM_TOKEN) =>
  startProcess([JAOTUS, 'serve', '--data', folder, '--port', '0'], {
    JAOTUS_PLATFORM_TOKEN: token,
    JAOTUS_DYNAMODB_ENDPOINT: '',
    JAOTUS_SMTP_URL: '',
  });

test('after kill -9 in a run, and again in its mail, the next start finishes both', async () => {
  const folder = scratchFolder();
  const tenant = await Tenant.create(await serve(folder));
  await tenant.addHomes(30);
  await tenant.send('POST', '/billing-runs', { month: '2025-08', issue: true });
  for (const list of ['/invoices?limit=1', '/notifications?limit=1']) {
    while ((await tenant.list(list)).length === 0) await sleep(10);
    await tenant.service.kill();
    tenant.service = await serve(folder);
  }
  await tenant.settle();

  const invoices = await tenant.list('/invoices');
  expect(invoices.map(({ number }) => Number(number))).toEqual(
    Array.from({ length: 30 }, (_, index) => index + 1),
  );
  expect(new Set(invoices.map(({ customerId }) => customerId)).size).toBe(30);
  expect((await tenant.list('/notifications')).map(({ status }) => status)).toEqual(
    invoices.map(() => 'withheld'),
  );
  expect(await readdir(join(folder, 'mail', tenant.id))).toHaveLength(30);
});

test('a token is made and shown once, a second process is refused, and a signal stops it tidily', async () => {
  const folder = scratchFolder();
  const first = await serve(folder, '');
  const [, token] = /shown only now: (\S+)/.exec(first.output);
  expect(jaotus('serve', '--data', folder, '--port', '0')).toMatchObject({
    status: 1,
    stderr: `jaotus: another Jaotus is running on ${folder}\n`,
  });
  expect(jaotus('serve', '--data', scratchFolder(), '--port', new URL(first.url).port).stderr).toContain(
    'is in use',
  );
  expect(await first.kill('SIGTERM')).toBe(0);

  const second = await serve(folder, '');
  expect(second.output).not.toContain('token');
  expect((await request(`${second.url}/local/settle`, 'POST', token)).status).toBe(200);
});
