import { paginateScan } from '@aws-sdk/client-dynamodb';
import { beforeAll, expect, test } from 'vitest';
import { platformDynamoOf } from '../../functions/platform/table/client.ts';
import { ROUTES } from '../../infra/topology.ts';
import { PLATFORM_TOKEN, Tenant, request } from '../support/api.ts';
import { asCustomer } from '../support/customers.ts';
import { PERSON, eicOf } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';
import { dataOf } from '../support/table.ts';

const service = useService();
const isOpen = ({ callers = ['anyone'] }) => callers.includes('anyone');
const guarded = ROUTES.filter((route) => !isOpen(route));
const SAMPLES = { id: 'c1', eic: eicOf(1), month: '2025-08', number: '000001', day: '2025-08-31' };
const tokens = {};
let tenant, outsider, customer;

async function allItems() {
  const items = [];
  const pages = paginateScan(
    { client: platformDynamoOf(service.settings) },
    { TableName: service.settings.tableName },
  );
  for await (const page of pages) items.push(...page.Items);
  return items;
}

beforeAll(async () => {
  [tenant, outsider] = [await Tenant.create(service), await Tenant.create(service)];
  await tenant.addHomes(1);
  await tenant.bill('2025-08');
  for (const role of ['admin', 'clerk', 'regulator', 'seller']) {
    tokens[role] = (
      await tenant.post('/api-keys', { role, sellerEic: role === 'seller' ? eicOf(9) : undefined })
    ).token;
  }
  customer = await asCustomer(tenant, 'c1');
  const revoked = await tenant.post('/api-keys', { role: 'admin' });
  await tenant.send('DELETE', `/api-keys/${revoked.id}`);
  Object.assign(tokens, {
    platform: PLATFORM_TOKEN,
    none: '',
    revoked: revoked.token,
    outsider: outsider.token,
    renamed: outsider.token.replace(outsider.id, tenant.id),
    guessed: tenant.token.replace(/.{8}$/, 'AAAAAAAA'),
  });
});

test('every route refuses every token that it is not for, and nothing changes', async () => {
  const before = await allItems();
  const admitted = [];
  for (const { method, path, callers } of guarded) {
    const url =
      service.url +
      path.replace(/\{(\w+)\}/g, (_, name) => (name === 'tenant' ? tenant.id : (SAMPLES[name] ?? 'x')));
    const answer =
      !callers.includes('customer') &&
      (await customer.try(method, url.split(tenant.id)[1], method === 'GET' ? undefined : {}));
    if (answer && answer.status !== 403) admitted.push(`customer ${method} ${path}: ${answer.status}`);
    for (const [who, token] of Object.entries(tokens).filter(([name]) => !callers.includes(name))) {
      const { status } = await request(url, method, token, method === 'GET' ? undefined : {});
      const wanted = ['none', 'revoked', 'renamed', 'guessed', 'platform'].includes(who) ? 401 : 403;
      if (status !== wanted) admitted.push(`${who} ${method} ${path}: ${status}`);
    }
  }
  expect(guarded.length).toBeGreaterThan(30);
  expect(admitted).toEqual([]);
  expect(await allItems()).toEqual(before);
});

test('under a tenant, only signing in and reading the public pages are open to anyone', () => {
  const open = ROUTES.filter((route) => isOpen(route) && route.path.includes('{tenant}'));
  const names = open.map(({ method, path }) => `${method} ${path.split('{tenant}')[1]}`);
  expect(names.filter((name) => !/^(\w+ \/session|GET \/public)/.test(name))).toEqual([]);
});

test('a clerk cannot make keys, and a regulator reaches only routes of its own', () => {
  const pathsFor = (role) => guarded.filter(({ callers }) => callers.includes(role)).map(({ path }) => path);
  expect(pathsFor('clerk').filter((path) => path.includes('api-keys'))).toEqual([]);
  expect(pathsFor('regulator').filter((path) => !path.includes('/regulator'))).toEqual([]);
});

test("the same ids in another tenant are that tenant's own", async () => {
  expect((await outsider.try('GET', '/invoices/000001')).status).toBe(404);
  await outsider.put('/customers/c1', { ...PERSON, name: 'Teine' });
  expect((await tenant.get('/customers/c1')).name).toBe(PERSON.name);
  expect((await outsider.try('GET', `/customers/..%2F..%2F${tenant.id}%23contracts`)).status).toBe(422);
});

test('every key in the table starts with its tenant, every item has a format, and no token is stored', async () => {
  const { body } = await tenant.try(
    'POST',
    '/api-keys',
    { role: 'clerk' },
    { headers: { 'idempotency-key': 'k' } },
  );
  const items = await allItems();
  expect(new Set(items.map(({ pk }) => pk.S.split('#')[0] || pk.S))).toEqual(
    new Set([tenant.id, outsider.id, '#tenants']),
  );
  const stored = JSON.stringify(items.map(dataOf));
  expect([body.token, tenant.token].filter((token) => stored.includes(token.slice(-43)))).toEqual([]);
  expect(JSON.stringify(await tenant.list('/api-keys'))).not.toMatch(/sha256|token/);
});

test('only the platform may settle', async () => {
  expect((await request(`${service.url}/local/settle`, 'POST', tenant.token)).status).toBe(401);
});
