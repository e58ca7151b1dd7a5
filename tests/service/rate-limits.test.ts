import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Client } from '../../cli/client.ts';
import { sha256 } from '../../functions/platform/hash.ts';
import { api } from '../../functions/platform/http/api.ts';
import { ALLOWANCES } from '../../functions/platform/http/rate/allowances.ts';
import { SHARED_EVERY } from '../../functions/platform/http/rate/limiter.ts';
import { tableTally } from '../../functions/platform/http/rate/table-tally.ts';
import { routeWithoutTenant } from '../../functions/platform/http/route.ts';
import { put } from '../../functions/platform/table/collection.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import exportsApi from '../../functions/regulator/api.ts';
import { reads } from '../../functions/regulator/items.ts';
import { RATES } from '../../functions/regulator/rate.ts';
import { patientFetch } from '../../web/api/patient-fetch.ts';
import { Tenant, request } from '../support/api.ts';
import { useService } from '../support/service.ts';
import { useLink } from '../support/sign-in.ts';
import { wholeTable } from '../support/table.ts';

const service = useService();
const SMALL = { burst: 3, perSecond: 0.5 };
let tenant, now;

beforeEach(async () => {
  tenant = await Tenant.create(service);
  now = Date.now();
  vi.spyOn(Date, 'now').mockImplementation(() => now);
});
afterEach(() => vi.restoreAllMocks());

const newKey = (role = 'clerk') => tenant.send('POST', '/api-keys', { role });
const tallies = async () => (await wholeTable(service)).filter(({ pk }) => pk.S.endsWith('#rate'));

/** A function with an open route and a guarded one. */
function functionWith(allowance, tally = tableTally) {
  const routes = Object.entries({ '/open': 'anyone', '/guarded': 'clerk' }).map(([path, caller]) =>
    routeWithoutTenant({ method: 'GET', path, summary: '', callers: [caller], handle: async () => {} }),
  );
  return api('contracts', routes, {
    allowances: { key: allowance, session: allowance, address: allowance },
    tally,
  });
}

/** Each is as one of Lambda's containers, with a memory of its own. */
function containerOf(lambda) {
  const handler = lambda.createHandler(service.settings);
  return (path, { token, sourceIp = '192.0.2.1', forwardedFor, tenantId = tenant.id }) =>
    handler(
      {
        routeKey: `GET /v1/tenants/{tenant}${path}`,
        pathParameters: { tenant: tenantId },
        headers: { authorization: token && `Bearer ${token}`, 'x-forwarded-for': forwardedFor },
        requestContext: { http: { method: 'GET', sourceIp } },
      },
      { getRemainingTimeInMillis: () => 29_000 },
    );
}

async function statuses(count, call) {
  const seen = [];
  for (let index = 0; index < count; index++) seen.push((await call(index)).statusCode);
  return seen;
}

test('a key past its allowance is refused without a read, until the time that it is told', async () => {
  const [call, key, other] = [containerOf(functionWith(SMALL)), await newKey(), await newKey()];
  expect(await statuses(3, () => call('/guarded', key))).toEqual([204, 204, 204]);
  const read = vi.spyOn(TenantTable.prototype, 'get');
  const { statusCode, headers, body } = await call('/guarded', key);
  expect([statusCode, headers['retry-after'], read.mock.calls]).toEqual([429, '2', []]);
  expect(JSON.parse(body).detail).toBe('too many requests: the limit is 3 at once, and then 0.5 a second');
  expect(await statuses(1, () => call('/guarded', other))).toEqual([204]);
  now += 1999;
  expect(await statuses(5, () => call('/guarded', key))).toEqual(Array(5).fill(429));
  now += 1;
  expect(await statuses(2, () => call('/guarded', key))).toEqual([204, 429]);
});

test('a clock that is set back locks no one out', async () => {
  const [call, key] = [containerOf(functionWith(ALLOWANCES.address)), await newKey()];
  now += 3_600_000;
  await statuses(SHARED_EVERY, () => call('/guarded', key));
  now -= 3_600_000;
  expect(await statuses(SHARED_EVERY + 1, () => call('/guarded', key))).not.toContain(429);
});

test("a stranger with a key's id, at the same address, uses up nothing of the key's", async () => {
  const [call, key] = [containerOf(functionWith(SMALL)), await newKey()];
  const token = key.token.slice(0, -43) + 'x'.repeat(43);
  expect(await statuses(5, () => call('/guarded', { token }))).toEqual(Array(5).fill(401));
  expect(await statuses(4, () => call('/open', key))).toEqual([204, 204, 204, 429]);
  expect(await statuses(3, () => call('/guarded', key))).toEqual([204, 204, 204]);
});

test('an open route counts by address, and a forged header harms no one else', async () => {
  const call = containerOf(functionWith({ burst: 1, perSecond: 1 }));
  const callers = [
    [{ forwardedFor: '198.51.100.7', sourceIp: '203.0.113.66' }, 204],
    [{ forwardedFor: '198.51.100.7, 192.0.2.1' }, 204],
    [{ forwardedFor: 'forged, 198.51.100.7' }, 429],
    [{ forwardedFor: '198.51.100.7', tenantId: 'another' }, 204],
    [{ forwardedFor: '2001:db8::1' }, 204],
    [{ forwardedFor: '2001:db8::2' }, 429],
  ];
  expect(await statuses(6, (index) => call('/open', callers[index][0]))).toEqual(
    callers.map(([, status]) => status),
  );
});

test('containers share one allowance, at a write for a hundred requests', async () => {
  const lambda = functionWith({ burst: 1000, perSecond: 10 });
  const containers = Array.from({ length: 4 }, () => containerOf(lambda));
  const commits = vi.spyOn(TenantTable.prototype, 'commit');
  let served = 0;
  // Ten times the rate, for a minute.
  for (let index = 0; index < 6000; index++, now += 10)
    if ((await containers[index % 4]('/open', {})).statusCode === 204) served++;
  expect(served).toBeGreaterThanOrEqual(1000 + 600);
  expect(served).toBeLessThanOrEqual(1000 + 600 + 2 * containers.length * SHARED_EVERY);
  expect(commits.mock.calls.length).toBeLessThanOrEqual(served / SHARED_EVERY);
});

test('a slow caller, or one that names no real tenant, causes no write; a tally that fails refuses no one', async () => {
  const before = await tallies();
  const call = containerOf(functionWith(ALLOWANCES.address));
  await statuses(SHARED_EVERY, () => call('/open', { tenantId: 'nobody' }));
  await statuses(SHARED_EVERY, () => ((now += 10_000), call('/open', { sourceIp: '192.0.2.2' })));
  expect(await tallies()).toEqual(before);
  const alone = containerOf(functionWith(ALLOWANCES.address, () => Promise.reject(new Error('no table'))));
  expect(new Set(await statuses(SHARED_EVERY, () => alone('/open', {})))).toEqual(new Set([204]));
});

test("the regulator's function learns of the other containers from its log, and writes nothing else", async () => {
  const [key, before] = [await newKey('regulator'), await tallies()];
  const table = new TenantTable(service.settings, tenant.id, 'exports');
  const logged = (keyId, count) =>
    Array.from({ length: count }, (_, index) =>
      put(reads.key(String(Number.MAX_SAFE_INTEGER - now), keyId + index), {
        at: '',
        role: 'regulator',
        report: 'sales',
        query: {},
        outcome: 'answered',
        keyId,
      }),
    );
  await table.putUnseen([...logged(key.id, RATES.allowances.key.burst), ...logged('another', 5)]);
  const call = containerOf(exportsApi);
  expect(await statuses(SHARED_EVERY, () => call('/regulator/sales', key))).not.toContain(429);
  expect(await call('/regulator/sales', key)).toMatchObject({
    statusCode: 429,
    headers: { 'retry-after': '100' },
  });
  expect(await tallies()).toEqual(before);
});

test('over HTTP a session is refused once its allowance is gone, and the key that made it is not', async () => {
  await tenant.send('PUT', '/users/u1', { name: 'Kai', email: 'kai@example.com', role: 'clerk' });
  const { url } = await tenant.send('POST', '/users/u1/invitations');
  const { headers } = await useLink(tenant, url);
  const cookie = headers.get('set-cookie').split(';')[0];
  const storage = {
    settings: service.settings,
    table: new TenantTable(service.settings, tenant.id, 'contracts'),
  };
  const spender = { id: sha256(tenant.id, ` token ${cookie.split('=')[1]}`), allowance: ALLOWANCES.session };
  await tableTally(storage, spender, ALLOWANCES.session.burst - SHARED_EVERY);
  const ask = () => tenant.try('GET', '/sellers', undefined, { token: '', headers: { cookie } });
  for (let count = 0; count < SHARED_EVERY; count++) expect((await ask()).status).toBe(200);
  const refused = await ask();
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '1']);
  expect(await tenant.list('/sellers')).toEqual([]);
});

test.each([
  [
    'command line',
    (url) => new Client(url, 'token').call('POST', '/', {}).catch(({ message }) => message),
    'tomorrow',
  ],
  ['web app', async (url) => (await patientFetch(url, { method: 'POST' })).json(), { detail: 'tomorrow' }],
])('the %s waits as long as it is told and asks again, but not for hours', async (_, send, refusal) => {
  const refused = (headers) => Response.json({ detail: 'tomorrow' }, { status: 429, headers });
  const answers = [
    refused({ 'retry-after': '7' }),
    refused(),
    Response.json('done'),
    refused({ 'retry-after': '9000' }),
  ];
  const waits = [];
  vi.spyOn(globalThis, 'fetch').mockImplementation(async () => answers.shift());
  const { setTimeout } = globalThis;
  vi.spyOn(globalThis, 'setTimeout').mockImplementation((resume, waitMs) => {
    if (resume.name) return setTimeout(resume, waitMs);
    waits.push(Math.floor(waitMs / 1000));
    return setTimeout(resume);
  });
  expect([await send(service.url), await send(service.url), waits]).toEqual(['done', refusal, [7, 1]]);
});

test('the OpenAPI document has the refusal and its header', async () => {
  const { paths, components } = (await request(`${service.url}/openapi.json`, 'GET')).body;
  expect(paths['/v1/tenants/{tenant}/customers'].get.responses[429].$ref).toMatch(/TooManyRequests$/);
  expect(components.responses.TooManyRequests.headers).toHaveProperty('Retry-After');
});
