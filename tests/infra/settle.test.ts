import { once } from 'node:events';
import { createServer } from 'node:net';
import { ReceiveMessageCommand, SQSClient, SendMessageCommand } from '@aws-sdk/client-sqs';
import { expect, test } from 'vitest';
import { noticeDue } from '../../events/notices.ts';
import { envelopeOf } from '../../functions/platform/outbox.ts';
import { clientConfig } from '../../functions/platform/settings.ts';
import { startStores } from '../../infra/local/stores.ts';
import { Tenant } from '../support/api.ts';
import { WARNING } from '../support/delivery.ts';
import { startOn, watchLog } from '../support/disks.ts';
import { PERSON } from '../support/fixtures.ts';
import { scratchFolder } from '../support/folders.ts';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

test('the first settle that a start answers waits for messages that were queued or in flight', async () => {
  const dataDir = scratchFolder();
  const tenant = await Tenant.create(await startOn(dataDir));
  await tenant.put('/customers/c1', PERSON);
  await tenant.service.stop();

  const { settings, fauxqs, stop } = await startStores({ dataDir });
  const sqs = new SQSClient(clientConfig(settings, 'sqs'));
  const QueueUrl = `${fauxqs.address}/000000000000/notifications-worker`;
  for (const id of ['w1', 'w2']) {
    const detail = envelopeOf(tenant.id, noticeDue.of({ ...WARNING, id }));
    await sqs.send(new SendMessageCommand({ QueueUrl, MessageBody: JSON.stringify({ detail }) }));
  }
  await sqs.send(new ReceiveMessageCommand({ QueueUrl }));
  sqs.destroy();
  await stop();

  const port = await freePort();
  tenant.service = { url: `http://127.0.0.1:${port}` };
  const starting = startOn(dataDir, { port });
  let settled;
  while (!settled) settled = await tenant.settle().catch(() => undefined);
  const notifications = await tenant.list('/notifications');
  await starting;
  expect([settled.status, ...notifications.map(({ status }) => status)]).toEqual([
    200,
    'withheld',
    'withheld',
  ]);
});

test('while events cannot leave the outbox, settle says that work remains', async () => {
  watchLog();
  let isDown = true;
  const courier = (send) => (isDown ? Promise.reject(new Error('The bus is down')) : send());
  const tenant = await Tenant.create(await startOn(scratchFolder(), { courier }));
  await tenant.addHome(1);
  expect(await tenant.settle()).toMatchObject({
    status: 503,
    body: { detail: expect.stringContaining('work remains') },
  });
  isDown = false;
  expect((await tenant.settle()).status).toBe(200);
});
