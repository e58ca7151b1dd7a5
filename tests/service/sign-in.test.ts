import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Tenant } from '../support/api.ts';
import { PERSON } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';
import { askForLinks, sessionOf, useLink } from '../support/sign-in.ts';
import { dataOf, wholeTable } from '../support/table.ts';

const service = useService();
let tenant, other;
beforeEach(async () => {
  [tenant, other] = [await Tenant.create(service), await Tenant.create(service)];
});
afterEach(() => vi.useRealTimers());

const addUser = (id, role = 'clerk') =>
  tenant.send('PUT', `/users/${id}`, { name: id, email: `${id}@example.com`, role });
const invite = async (id) => (await tenant.send('POST', `/users/${id}/invitations`)).url;
const signIn = async (id, role?) => (await addUser(id, role)) && sessionOf(tenant, await invite(id));
const minutesLater = (minutes) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + minutes * 60_000 });

test('a mailed link signs in once, with a cookie that scripts and other sites cannot use', async () => {
  await addUser('anu');
  const [link] = await askForLinks(tenant, 'ANU@example.com');
  expect(link).toContain(`${service.url}/t/${tenant.id}/sign-in`);
  const tries = await Promise.all([1, 2, 3].map(() => useLink(tenant, link)));
  expect(tries.map(({ status }) => status).toSorted((one, next) => one - next)).toEqual([200, 401, 401]);
  const { headers, body } = tries.find(({ status }) => status === 200);
  expect(body.user).toMatchObject({ name: 'anu', role: 'clerk' });
  expect(headers.get('set-cookie')).toMatch(
    new RegExp(`Path=/v1/tenants/${tenant.id}; HttpOnly; SameSite=Strict`),
  );

  const stored = JSON.stringify((await wholeTable(service)).map(dataOf));
  const secrets = [link, headers.get('set-cookie').split(';')[0]].map((text) => text.slice(-43));
  expect(secrets.filter((secret) => stored.includes(secret))).toEqual([]);
});

test('an unknown address gets the same answer and no mail, and a known one five mails an hour', async () => {
  await addUser('bert');
  const ask = (email) =>
    tenant.try(
      'POST',
      '/session/links',
      { email },
      { token: '', headers: { 'content-type': 'application/json' } },
    );
  expect([(await ask('nobody@example.com')).status, (await ask('bert@example.com')).status]).toEqual([
    204, 204,
  ]);
  for (let more = 0; more < 5; more++) await ask('bert@example.com');
  expect(await askForLinks(tenant, 'nobody@example.com')).toHaveLength(5);
});

test('links and sessions expire by real time', async () => {
  const session = await signIn('cara');
  const [link] = await askForLinks(tenant, 'cara@example.com');
  minutesLater(16);
  expect((await useLink(tenant, link)).status).toBe(401);
  expect((await session('GET', '/customers')).status).toBe(200);
  minutesLater(12 * 60);
  expect((await session('GET', '/customers')).status).toBe(401);
});

test('a change by cookie needs the CSRF token, and a form of another site cannot sign in', async () => {
  const session = await signIn('dan');
  expect((await session('PUT', '/customers/c1', PERSON, { 'x-csrf-token': 'guess' })).status).toBe(403);
  expect((await session('DELETE', '/session', undefined, { 'x-csrf-token': '' })).status).toBe(403);
  expect((await session('PUT', '/customers/c1', PERSON)).status).toBe(200);
  const linkToken = (await invite('dan')).split('#')[1];
  expect((await tenant.try('POST', '/session', { linkToken }, { token: '' })).status).toBe(415);
});

test("a link is no key and no session, and neither opens another tenant's routes", async () => {
  await addUser('eva');
  const link = await invite('eva');
  const token = link.split('#')[1];
  const asCookie = (value) => ({ token: '', headers: { cookie: `jaotus-session=${value}` } });
  expect((await tenant.try('GET', '/customers', undefined, { token })).status).toBe(401);
  expect((await tenant.try('GET', '/customers', undefined, asCookie(token))).status).toBe(401);
  expect((await useLink(other, link)).status).toBe(401);
  const cookie = (await useLink(tenant, link)).headers.get('set-cookie').split(/[=;]/)[1];
  expect((await other.try('GET', '/customers', undefined, asCookie(cookie))).status).toBe(403);
});

test('signing out, a lower role, a new address and removal hold from the next request', async () => {
  const session = await signIn('fred', 'admin');
  expect((await session('DELETE', '/users/fred')).status).toBe(409);
  expect((await session('GET', '/users')).status).toBe(200);
  await addUser('fred', 'clerk');
  expect((await session('GET', '/users')).status).toBe(403);
  await session('DELETE', '/session');
  expect((await session('GET', '/customers')).status).toBe(401);

  const moved = await signIn('gerda');
  await tenant.send('PUT', '/users/gerda', { name: 'gerda', email: 'new@example.com', role: 'clerk' });
  expect((await moved('GET', '/customers')).status).toBe(401);
  expect(await askForLinks(tenant, 'gerda@example.com')).toEqual([]);
  expect(
    await tenant.refusal('PUT', '/users/copy', { name: 'x', email: 'NEW@example.com', role: 'clerk' }),
  ).toContain('gerda');

  const removed = await signIn('hans');
  await tenant.send('DELETE', '/users/hans');
  expect((await removed('GET', '/session')).body.user).toBeUndefined();
});

test('the audit log says who changed what, across contexts and pages, and leaves out refusals and reads', async () => {
  await other.send('PUT', '/users/ida', { name: 'Ida', email: 'ida@example.com', role: 'clerk' });
  const session = await sessionOf(other, (await other.send('POST', '/users/ida/invitations')).url);
  await session('PUT', '/customers/c7', PERSON);
  await session('PUT', '/customers/c8', { ...PERSON, code: '1' });
  await session('GET', '/customers/c7');
  const first = await other.get('/audit-log?limit=2');
  const entries = [...first.items, ...(await other.list(`/audit-log?cursor=${first.next}`))];
  expect(entries.map(({ role, method, route }) => `${role} ${method} ${route}`)).toEqual([
    'clerk PUT /customers/{id}',
    'admin POST /users/{id}/invitations',
    'admin PUT /users/{id}',
    'platform POST /api-keys',
    'platform PUT ',
  ]);
  expect(entries[0]).toMatchObject({ by: 'user:ida', name: 'Ida', params: { id: 'c7' } });
  expect(JSON.stringify(entries)).not.toContain(PERSON.name);
});
