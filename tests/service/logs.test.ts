import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { invalidField, invariant, quoted } from '../../domain/values/errors.ts';
import { TENANT_PATH } from '../../functions/platform/http/route.ts';
import { logOf, withSafeErrors } from '../../functions/platform/log.ts';
import { collection, put } from '../../functions/platform/table/collection.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { invokerOf } from '../../infra/local/invoke.ts';
import { FUNCTIONS, ROUTES } from '../../infra/topology.ts';
import { PLATFORM_TOKEN, Tenant } from '../support/api.ts';
import { asCustomer } from '../support/customers.ts';
import { COMPANY, PERSON, eicOf } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';
import { askForLinks } from '../support/sign-in.ts';

let isRefusing = false;
const smtp = new SMTPServer({
  allowInsecureAuth: true,
  disableReverseLookup: true,
  disabledCommands: ['STARTTLS'],
  onAuth: ({ username }, _, done) => done(null, { user: username }),
  onRcptTo: ({ address }, _, done) =>
    done(isRefusing ? new Error(`<${address}> ${PERSON.name} is unknown here`) : undefined),
});
afterAll(() => smtp.close());
const service = useService(async () => {
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  return { smtpUrl: `smtp://user:hunter2@127.0.0.1:${smtp.server.address().port}` };
});

const PRIVATE = new RegExp(['arlote', PERSON.code, 'oun@', 'hunter2'].join('|'));
let tenant;
beforeAll(async () => {
  tenant = await Tenant.create(service);
  await tenant.send('PUT', '/customers/c1', PERSON);
});
afterEach(() => vi.restoreAllMocks());

/** The lines that some work logs, none of which may have anything private in it. */
async function loggedBy(work) {
  const write = vi.spyOn(process.stderr, 'write').mockImplementation(() => true);
  await work();
  const lines = write.mock.calls.map(([line]) => String(line));
  write.mockRestore();
  expect(lines.join()).not.toMatch(PRIVATE);
  return lines.map((line) => JSON.parse(line));
}

test("a mail server's refusal is logged by its codes, with the tenant, the event and the stack, and not by its words", async () => {
  const real = await Tenant.create(service, { now: null, company: COMPANY });
  await real.send('PUT', '/customers/c1', PERSON);
  isRefusing = true;
  const [line] = await loggedBy(() => askForLinks(real, PERSON.email));
  // Or its retry would be logged in the middle of another test.
  isRefusing = false;
  expect(line).toMatchObject({
    message: 'A message failed',
    tenant: real.id,
    event: 'sign-in.requested',
    error: { code: 'EENVELOPE', status: 550, during: 'RCPT TO' },
  });
  expect(line.error.stack[0]).toMatch(/:\d+:\d+/);
});

test('a message that is not JSON, or not as its schema says, is logged without what it held', async () => {
  const call = invokerOf(
    FUNCTIONS.find(({ module }) => module === 'notifications/worker'),
    service.settings,
  );
  const detail = { id: 'e1', type: 'notice.due', version: 1, tenant: tenant.id };
  const data = { id: 'n', kind: 'x', customerId: 'c1', values: { [PERSON.name]: 1 } };
  const bodies = [`{"name": ${PERSON.name}}`, JSON.stringify({ detail: { ...detail, data } })];
  const Records = bodies.map((body, index) => ({ messageId: `m${index}`, body, eventSource: 'aws:sqs' }));
  expect(await loggedBy(() => call({ Records }))).toMatchObject([
    { messageId: 'm0', error: { name: 'SyntaxError' } },
    { messageId: 'm1', eventId: 'e1', error: { name: 'ZodError', faults: [{ code: 'invalid_union' }] } },
  ]);
});

test('a request that fails on a damaged item is logged by its route and id', async () => {
  const table = new TenantTable(service.settings, tenant.id, 'contracts');
  await table.commit([
    put(collection('contracts', 'point', z.unknown()).key(eicOf(7)), { name: PERSON.name }),
  ]);
  let answer;
  const [line] = await loggedBy(
    async () => (answer = await tenant.try('GET', `/metering-points/${eicOf(7)}`)),
  );
  expect(answer.body.detail).toContain(line.id);
  expect(line).toMatchObject({
    tenant: tenant.id,
    routeKey: `GET ${TENANT_PATH}/metering-points/{eic}`,
    error: { message: expect.stringContaining('contracts#point does not fit version 1: data.eic') },
  });
  expect(line.error.stack[0]).toContain('versions.ts');
});

test('no value gets into the log by a refusal, a URL, a cause, a thrown text, a forged frame or a careless call', async () => {
  const failures = [
    () => Promise.reject(invalidField('name', `${quoted(PERSON.name)} is taken`)),
    () => new URL('smtp://user:hunter2@bad host'),
    () => fetch(`${service.url.replace('//', '//user:hunter2@')}/?token=hunter2`),
    () =>
      z
        .object({})
        .strict()
        .parse({ [PERSON.email]: 1 }),
    () =>
      Promise.reject(
        new Error('outer', { cause: new AggregateError([new Error(PERSON.name)], PERSON.code) }),
      ),
    () => Promise.reject(PERSON.name),
    () => Promise.reject(new Error(`x\n    at ${PERSON.name} (a.ts:1:1)`)),
    () => invariant(false, 'debits equal credits'),
  ];
  const lines = await loggedBy(async () => {
    for (const fail of failures) {
      const handler = withSafeErrors(service.settings, async () => fail());
      await expect(handler({}, { awsRequestId: 'r1' })).rejects.toThrow('The call failed');
    }
    logOf(service.settings).warn('Careless', { ...PERSON, token: tenant.token, eic: eicOf(1), count: 2 });
  });
  expect(lines.pop()).toMatchObject({ token: '[withheld]', address: '[withheld]', eic: eicOf(1), count: 2 });
  expect(lines.map(({ error }) => error)).toMatchObject([
    { name: 'InvalidInput', faults: [{ field: 'name' }] },
    { code: 'ERR_INVALID_URL' },
    { name: 'TypeError' },
    { faults: [{ code: 'unrecognized_keys' }] },
    { cause: { name: 'AggregateError', errors: [{ name: 'Error' }] } },
    { name: 'string' },
    { name: 'Error' },
    { message: 'Broken invariant: debits equal credits' },
  ]);
});

test('the audit log says who, by which route and on what, for every route of the topology that changes anything', async () => {
  const changing = ROUTES.filter(({ method }) => method !== 'GET');
  const open = changing.filter(({ callers }) => callers.includes('anyone'));
  expect(open.filter(({ path }) => !path.startsWith(`${TENANT_PATH}/session`))).toEqual([]);
  const seller = await tenant.send('POST', '/api-keys', { role: 'seller', sellerEic: eicOf(9) });
  const tokens = { admin: tenant.token, platform: PLATFORM_TOKEN, seller: seller.token };
  const customer = await asCustomer(tenant, 'c1');
  const since = (await tenant.list('/audit-log?limit=1000')).length;

  const wanted = [];
  for (const route of changing.filter((one) => !open.includes(one))) {
    // Its own work gives way to the least change, so that no route needs a valid request.
    vi.spyOn(route, 'serve').mockImplementation(async (_, { table }) => {
      await table.commit([put(collection(table.owner, 'probe', z.unknown()).key('probe'), 1)]);
      return { statusCode: 204 };
    });
    const role = ['admin', 'platform', 'seller', 'customer'].find((one) => route.callers.includes(one));
    const path = route.path.slice(TENANT_PATH.length);
    const params = Object.fromEntries(
      [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => [name, `some-${name}`]),
    );
    const asked = [route.method, path.replaceAll(/\{(\w+)\}/g, 'some-$1'), { ...PERSON, customerId: 'c7' }];
    await (role === 'customer' ? customer.try(...asked) : tenant.try(...asked, { token: tokens[role] }));
    wanted.push({
      role,
      method: route.method,
      route: path,
      params,
      about: route.body && { customerId: 'c7' },
    });
  }
  const entries = (await tenant.list('/audit-log?limit=1000')).slice(0, -since);
  const inOrder = (all) =>
    all.toSorted((one, other) => (one.route + one.method).localeCompare(other.route + other.method));
  expect(wanted.length).toBeGreaterThan(90);
  expect(
    inOrder(entries).map(({ role, method, route, params, about }) => ({
      role,
      method,
      route,
      params,
      about,
    })),
  ).toEqual(inOrder(wanted));
  expect(entries.filter(({ role, by }) => role !== 'platform' && !by)).toEqual([]);
  expect(JSON.stringify(entries)).not.toMatch(PRIVATE);
});
