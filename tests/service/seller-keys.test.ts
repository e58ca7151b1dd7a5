import { beforeEach, expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { useService } from '../support/service.ts';
import { sessionOf } from '../support/sign-in.ts';
import { addSeller } from '../support/webhooks.ts';

const service = useService();
let tenant, own, other, asUser, keys;
const statusWith = async (token, method, path, body?) =>
  (await tenant.try(method, path, body, { token })).status;

beforeEach(async () => {
  tenant = await Tenant.create(service);
  [own, other] = [await addSeller(tenant, 1), await addSeller(tenant, 2)];
  await tenant.put('/users/u', {
    name: 'Mari Müük',
    email: 'mari@example.com',
    role: 'seller',
    sellerEic: own.eic,
  });
  asUser = await sessionOf(tenant, (await tenant.post('/users/u/invitations')).url);
  keys = `${own.path}/api-keys`;
});

test('a signed-in seller makes a key that reaches only its own things and no keys, until it is revoked', async () => {
  const { token, ...key } = (await asUser('POST', keys, { name: 'Arveldus' })).body;
  expect((await asUser('GET', keys)).body.items).toEqual([key]);
  expect([
    await statusWith(token, 'GET', `${own.path}/account`),
    await statusWith(token, 'GET', `${other.path}/account`),
    await statusWith(token, 'GET', keys),
    await statusWith(token, 'POST', keys, { name: 'Veel' }),
    await statusWith(token, 'DELETE', `${keys}/${key.id}`),
  ]).toEqual([200, 403, 403, 403, 403]);
  expect((await asUser('DELETE', `${keys}/${key.id}`)).status).toBe(204);
  expect(await statusWith(token, 'GET', `${own.path}/account`)).toBe(401);
  expect((await asUser('GET', keys)).body.items).toEqual([]);
});

test("it cannot see, make or revoke another seller's keys, or the operator's", async () => {
  const theirs = await tenant.post('/api-keys', { role: 'seller', sellerEic: other.eic });
  const clerks = await tenant.post('/api-keys', { role: 'clerk' });
  const answers = [
    await asUser('GET', `${other.path}/api-keys`),
    await asUser('POST', `${other.path}/api-keys`, { name: 'Võõras' }),
    await asUser('POST', keys, { name: 'Haldur', role: 'admin' }),
    await asUser('DELETE', `${keys}/${theirs.id}`),
    await asUser('DELETE', `${keys}/${clerks.id}`),
  ];
  expect(answers.map(({ status }) => status)).toEqual([403, 403, 422, 404, 404]);
  expect((await asUser('GET', keys)).body.items).toEqual([]);
});

test('it may have 20 keys in use', async () => {
  for (let number = 1; number <= 20; number++) await asUser('POST', keys, { name: `Võti ${number}` });
  expect((await asUser('POST', keys, { name: 'Liigne' })).body.detail).toMatch(/20 keys in use/);
  expect((await asUser('GET', keys)).body.items).toHaveLength(20);
});
