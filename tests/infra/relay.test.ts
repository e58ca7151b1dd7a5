import { expect, onTestFinished, test, vi } from 'vitest';
import { clockTicked } from '../../events/tenancy.ts';
import { outboxItem } from '../../functions/platform/outbox.ts';
import { invokerOf } from '../../infra/local/invoke.ts';
import { FUNCTIONS } from '../../infra/topology.ts';
import { Tenant } from '../support/api.ts';
import { useService } from '../support/service.ts';

const service = useService();

function recordOf(tenantId) {
  const { pk, sk, data } = outboxItem(tenantId, clockTicked.of({}));
  return { dynamodb: { NewImage: { pk: { S: pk }, sk: { S: sk }, data: { S: data } } } };
}

test('an entry that is twice in one batch of the stream is published once', async () => {
  const tenant = await Tenant.create(service);
  const relay = invokerOf(
    FUNCTIONS.find(({ onOutbox }) => onOutbox),
    service.settings,
  );
  const record = recordOf(tenant.id);
  expect(await relay({ Records: [record, record] })).toEqual({ published: 1 });
});

test('events that the bus refuses are logged under the name that the alarm on a stuck outbox counts', async () => {
  const body = Buffer.from(JSON.stringify({ Entries: [{ ErrorCode: 'ThrottlingException' }] }));
  const events = { handle: async () => ({ response: { statusCode: 200, headers: {}, body } }) };
  const local = { ...service.settings.local, shortcuts: { events } };
  const written = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => written.mockRestore());
  const relay = invokerOf(
    FUNCTIONS.find(({ onOutbox }) => onOutbox),
    { ...service.settings, local },
  );
  await relay({ Records: [recordOf('north')] });
  expect(JSON.parse(written.mock.lastCall[0])).toMatchObject({ level: 'WARN', refused: 1 });
});
