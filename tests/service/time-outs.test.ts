import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers';
import { afterEach, expect, test, vi } from 'vitest';
import { Tenant } from '../support/api.ts';
import { watchLog } from '../support/disks.ts';
import { useService } from '../support/service.ts';

// Always on the table in this process, as calls are held up at its shortcut.
const service = useService(async () => ({ dynamoDb: undefined }));
afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

const [PATH, BODY] = ['/invoices/000001/cancellation', { reason: 'Vale klient' }];
const KEY = { 'idempotency-key': 'one' };

/** Cancels an invoice, while the table holds up the first call that `isHeld` picks until the request's time is up. */
async function timedOut({ isHeld, isWritten = false, headers = {} }) {
  watchLog();
  const tenant = await Tenant.create(service);
  await tenant.addHomes(1);
  await tenant.bill('2025-08');
  const table = service.settings.local.shortcuts.dynamodb;
  const handle = table.handle.bind(table);
  const [released, reached] = [Promise.withResolvers(), Promise.withResolvers()];
  const spy = vi.spyOn(table, 'handle').mockImplementation(async (request) => {
    if (!isHeld(request.headers['x-amz-target'], new TextDecoder().decode(request.body)))
      return handle(request);
    spy.mockRestore();
    const answer = isWritten && (await handle(request));
    reached.resolve();
    await released.promise;
    return answer || handle(request);
  });

  const repeat = () => tenant.try('POST', PATH, BODY, { headers });
  const timeouts = vi.spyOn(timers, 'setTimeout');
  syncBuiltinESMExports();
  const first = repeat();
  await reached.promise;
  const now = Date.now.bind(Date);
  vi.spyOn(Date, 'now').mockImplementation(() => now() + 29_000);
  const [timeIsUp] = timeouts.mock.calls.find(([, ms]) => ms > 20_000 && ms <= 29_000);
  timeIsUp();
  return {
    first: await first,
    repeat,
    release: async () => {
      released.resolve();
      await tenant.settle();
    },
    documents: async () => (await tenant.list('/invoices')).length,
  };
}

const isChange = (operation) => operation.endsWith('TransactWriteItems');
const unknown = (advice) => ({
  status: 504,
  body: { outcome: 'unknown', detail: expect.stringMatching(advice) },
});

test('a request that times out says that its outcome is unknown, and begins no change after that', async () => {
  const { first, release, documents } = await timedOut({
    isHeld: (_, body) => body.includes('#invoice#000001'),
  });
  expect(first).toMatchObject(unknown(/outcome is unknown.*read the record or the audit log/));
  await release();
  expect(await documents()).toBe(1);
});

test('a repeat waits for a first request that has made its change, and then gets its answer', async () => {
  const { first, repeat, release, documents } = await timedOut({
    isHeld: isChange,
    isWritten: true,
    headers: KEY,
  });
  expect(first).toMatchObject(unknown(/again with the same Idempotency-Key/));
  expect(await repeat()).toMatchObject({
    status: 409,
    body: { detail: expect.stringContaining('still running') },
  });
  await release();
  await expect.poll(async () => (await repeat()).body.number, { timeout: 20_000 }).toBe('000002');
  expect(await documents()).toBe(2);
});

test("a repeat takes over from a first request whose change is still on its way, and that one's is refused", async () => {
  const { repeat, release, documents } = await timedOut({ isHeld: isChange, headers: KEY });
  const second = await repeat();
  await release();
  expect(second.body.number).toBe('000002');
  expect([(await repeat()).body, await documents()]).toEqual([second.body, 2]);
});
