import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { HOUR_MS } from '../../domain/values/time/days.ts';
import { endpoints, progresses } from '../../functions/notifications/webhooks/items.ts';
import { put } from '../../functions/platform/table/collection.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { Tenant } from '../support/api.ts';
import { mailOf } from '../support/mail.ts';
import { useService } from '../support/service.ts';
import { addSeller, receiver } from '../support/webhooks.ts';

// The clock moves often here, and only the sender has anything due.
const courier = async (send, { type, queue }) =>
  (type !== 'clock.ticked' || queue.endsWith('webhook-worker')) && send();
const service = useService(async () => ({ courier }));
let tenant, now;
let sellers = 0;

beforeEach(async () => {
  tenant = await Tenant.create(service);
  now = Date.parse('2025-09-03T09:00:00+03:00');
});

/** A new seller with an endpoint, which goes when the test ends. */
async function listening(answer, { of = tenant, ...fields } = {}) {
  const [seller, hook] = [await addSeller(of, ++sellers, fields), await receiver(answer)];
  const { secret } = await of.send('PUT', seller.webhook, { url: hook.url });
  onTestFinished(() => of.send('DELETE', seller.webhook));
  return {
    ...seller,
    hook,
    secret,
    ping: () => of.post(`${seller.webhook}/tests`),
    log: (query = '') => of.list(`${seller.webhook}/deliveries${query}`),
  };
}

const tableOf = ({ id }) => new TenantTable(service.settings, id, 'notifications');
const moveClock = (time) => tenant.post('/clock', { now: new Date((now = time)).toISOString() });
const sequencesAt = ({ hook, secret }) => hook.verified(secret).map(({ sequence }) => sequence);

async function retryWhileDue(seller) {
  for (let last, tries = 0; (last = (await seller.log()).at(-1)).nextAttemptAt; tries++) {
    if (tries > 20) throw new Error('The retries do not end');
    if ((await tenant.get(seller.webhook)).paused) return;
    await moveClock(Date.parse(last.nextAttemptAt));
  }
}

test('a test event arrives signed with the real time, just as the feed has it', async () => {
  const seller = await listening();
  const { eventId } = await seller.ping();
  const timestamp = '2025-09-03T09:00:00+03:00';
  const event = {
    id: eventId,
    sequence: 1,
    type: 'webhook.test',
    timestamp,
    data: { sellerEic: seller.eic },
  };
  expect(seller.hook.verified(seller.secret)).toEqual([event]);
  expect(seller.hook.requests[0].headers['webhook-id']).toBe(eventId);
  expect(await tenant.list(`${seller.path}/events`)).toEqual([event]);
  expect(await seller.log()).toMatchObject([{ eventId, status: 'delivered', attempts: [{ status: 204 }] }]);
});

test('only the seller and an admin set the endpoint or see its secret', async () => {
  const [seller, other] = [await listening(), await addSeller(tenant, ++sellers)];
  const keyOf = async (role, sellerEic) => ({
    token: (await tenant.send('POST', '/api-keys', { role, sellerEic })).token,
  });
  const [own, foreign, clerk] = [
    await keyOf('seller', seller.eic),
    await keyOf('seller', other.eic),
    await keyOf('clerk'),
  ];
  const { url } = seller.hook;
  expect((await tenant.try('PUT', seller.webhook, { url }, own)).body.secret).toBe(seller.secret);
  const { body: shown } = await tenant.try('GET', seller.webhook, undefined, clerk);
  expect([shown.url, shown.secret]).toEqual([new URL(url).origin, undefined]);

  const calls = [
    ['PUT', '/webhook', { url }],
    ['POST', '/webhook/replays', { firstSequence: 1 }],
    ...['/webhook/tests', '/webhook/secret-rotations'].map((path) => ['POST', path]),
    ...['/webhook', '/webhook/deliveries', '/events'].map((path) => ['GET', path]),
    ['DELETE', '/webhook'],
  ];
  for (const [method, path, body] of calls)
    expect((await tenant.try(method, seller.path.concat(path), body, foreign)).status).toBe(403);
});

test('a tenant that is no sandbox cannot name a loopback URL', async () => {
  const live = await Tenant.create(service, { now: null });
  const [seller, { url }] = [await addSeller(live, 1), await receiver()];
  expect(await live.refusal('PUT', seller.webhook, { url })).toBe(
    'url: may be a loopback address only for a sandbox on the local runtime',
  );
  expect((await live.try('GET', seller.webhook)).status).toBe(404);
});

test('the URL is checked again when sending, and by a real clock the first retry needs no tick', async () => {
  const live = await Tenant.create(service, { now: null });
  const [seller, hook] = [await addSeller(live, 1), await receiver()];
  const endpoint = { url: hook.url, secret: 'whsec_AAAA', startsAfter: 0, generation: 1 };
  await tableOf(live).commit([put(endpoints.key(seller.eic), endpoint)]);
  await live.post(`${seller.webhook}/tests`);
  const refused = { error: expect.stringContaining('only for a sandbox') };
  expect(await live.list(`${seller.webhook}/deliveries`)).toMatchObject([{ attempts: [refused, refused] }]);
  expect(hook.requests).toEqual([]);
});

test("a worker keeps off another's claim, and takes over once that one must have died", async () => {
  const seller = await listening();
  const claimAt = (at) =>
    tableOf(tenant).commit([
      put(progresses.key(seller.eic), { cursor: 0, generation: 0, claim: { id: 'other', at } }),
    ]);
  await claimAt(Date.now());
  await seller.ping();
  expect(seller.hook.requests).toEqual([]);
  await claimAt(Date.now() - 61_000);
  await moveClock(now + 1000);
  expect(sequencesAt(seller)).toEqual([1]);
});

test('after a rotation both secrets verify until the overlap ends', async () => {
  const seller = await listening();
  const { secret } = await tenant.post(`${seller.webhook}/secret-rotations`, { overlapHours: 1 });
  await seller.ping();
  expect(secret).not.toBe(seller.secret);
  expect(seller.hook.verified(secret)).toEqual(seller.hook.verified(seller.secret));

  vi.setSystemTime(Date.now() + HOUR_MS);
  onTestFinished(() => vi.useRealTimers());
  seller.hook.requests.length = 0;
  await seller.ping();
  expect(seller.hook.verified(secret)).toHaveLength(1);
  expect(() => seller.hook.verified(seller.secret)).toThrow('No matching signature');
});

test('a dead endpoint is tried for three days, paused and reported, and gets what it missed on resuming', async () => {
  const seller = await listening(() => 503, { email: 'it@example.com' });
  const start = now;
  await seller.ping();
  await moveClock(now + 1000);
  expect(seller.hook.requests).toHaveLength(1);
  await retryWhileDue(seller);

  const [{ attempts, eventId }] = await seller.log();
  const minutes = attempts.map(({ at }) => Math.floor((Date.parse(at) - start) / 60_000));
  expect(minutes).toEqual([0, 0, 5, 35, 155, 455, 1055, 1895, 3095, 4535]);
  expect(new Set(seller.hook.verified(seller.secret).map(({ id }) => id))).toEqual(new Set([eventId]));
  expect(await tenant.get(seller.webhook)).toMatchObject({
    paused: true,
    pause: { by: 'failures', error: 'HTTP 503' },
  });
  expect(await tenant.list('/alerts')).toContainEqual(
    expect.objectContaining({ kind: 'webhook-paused', path: seller.webhook }),
  );
  expect(await tenant.refusal('POST', `${seller.webhook}/tests`)).toContain('paused');
  const files = readdirSync(join(service.mailDir, tenant.id)).filter((name) => name.includes(seller.eic));
  const mail = await mailOf(tenant, files[0].replace('.eml', ''));
  expect([files.length, mail.to.value[0].address]).toEqual([1, 'it@example.com']);
  expect(mail.text).toContain(`127.0.0.1:${seller.hook.port} ei võta sündmusi vastu`);

  seller.hook.answer = () => 200;
  expect(await tenant.put(seller.webhook, { url: seller.hook.url })).toMatchObject({ paused: false });
  expect(await seller.log()).toMatchObject([{ eventId, status: 'delivered' }]);
});

test('an answer of 410 pauses the endpoint at once', async () => {
  const seller = await listening(() => 410);
  await seller.ping();
  expect((await tenant.get(seller.webhook)).pause).toMatchObject({ by: 'failures', error: 'HTTP 410' });
});

test('one event that is always refused fails alone, and a replay sends it again', async () => {
  const seller = await listening(({ sequence }) => (sequence === 1 ? 400 : 204));
  await seller.ping();
  await seller.ping();
  await retryWhileDue(seller);
  expect((await tenant.get(seller.webhook)).paused).toBe(false);
  expect(await seller.log('?status=failed')).toMatchObject([{ sequence: 1 }]);

  Object.assign(seller.hook, { answer: () => 204, requests: [] });
  const replay = (body) => tenant.post(`${seller.webhook}/replays`, body);
  expect(await replay({ firstSequence: 1, lastSequence: 2, onlyUndelivered: true })).toEqual({ events: 1 });
  await replay({ firstSequence: 2 });
  expect([sequencesAt(seller), await seller.log('?status=failed')]).toEqual([[1, 2], []]);
  await expect(replay({ firstSequence: 3 })).rejects.toThrow('firstSequence: the feed ends at 2');
  await expect(replay({ firstSequence: 1, lastSequence: 1001 })).rejects.toThrow('1000 events at most');
});

test('events made at once get numbers with no gaps, and a failing endpoint is spared its backlog', async () => {
  const seller = await listening(() => 500);
  await Promise.all(Array.from({ length: 50 }, () => tenant.send('POST', `${seller.webhook}/tests`)));
  await tenant.settle();
  expect(seller.hook.requests.length).toBeGreaterThanOrEqual(30);
  expect(seller.hook.requests.length).toBeLessThan(40);

  Object.assign(seller.hook, { answer: () => 204, requests: [] });
  await moveClock(now + 60_000);
  const all = Array.from({ length: 50 }, (_, index) => index + 1);
  expect(sequencesAt(seller).toSorted((one, other) => one - other)).toEqual(all);
  const first = await tenant.get(`${seller.path}/events?after=5&limit=30`);
  const second = await tenant.get(`${seller.path}/events?after=5&cursor=${first.next}`);
  expect([...first.items, ...second.items].map(({ sequence }) => sequence)).toEqual(all.slice(5));
});

test('while paused, events wait; only the chosen types go, and none from before the endpoint', async () => {
  const [seller, hook] = [await addSeller(tenant, ++sellers), await receiver()];
  const supply = { meteringPointEic: await tenant.addHome(1), sellerEic: seller.eic, firstDay: '2025-01-01' };
  await tenant.put('/supplies/s', supply);
  const fields = { url: hook.url, types: ['supply.changed'] };
  const { secret } = await tenant.put(seller.webhook, { ...fields, paused: true });
  await tenant.put('/supplies/s', { ...supply, lastDay: '2025-12-31' });
  expect(hook.requests).toEqual([]);
  await tenant.put(seller.webhook, fields);
  expect(hook.verified(secret)).toMatchObject([{ sequence: 3, data: { lastDay: '2025-12-31' } }]);
  expect(await tenant.get(seller.webhook)).toMatchObject({ lastSequence: 4, triedThrough: 4 });
});

test('endpoints that hang keep no other seller or tenant waiting', async () => {
  const released = Promise.withResolvers();
  const [slow, quick] = [[], [await listening()]];
  const other = await Tenant.create(service);
  quick.push(await listening(undefined, { of: other }));
  const arrives = async (owner, seller, answer) => {
    const arrival = Promise.withResolvers();
    seller.hook.answer = () => (arrival.resolve(), answer);
    await owner.send('POST', `${seller.webhook}/tests`);
    await arrival.promise;
  };
  // More than the local runtime has batches at once, and each in a batch of its own.
  for (let count = 0; count < 5; count++) {
    slow.push(await listening());
    await arrives(tenant, slow.at(-1), released.promise);
  }
  await Promise.all([arrives(tenant, quick[0], 204), arrives(other, quick[1], 204)]);
  released.resolve(204);
  await tenant.settle();
  for (const seller of [...slow, ...quick])
    expect(await seller.log()).toMatchObject([{ status: 'delivered', attempts: [{ status: 204 }] }]);
});
