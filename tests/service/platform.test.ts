import { expect, test } from 'vitest';
import { noticeDue } from '../../events/notices.ts';
import { clockTicked } from '../../events/tenancy.ts';
import { FEW_POINTS } from '../../functions/administration/point-count.ts';
import { isOpenWhileSuspended } from '../../functions/platform/suspension.ts';
import { ROUTES } from '../../infra/topology.ts';
import { PLATFORM_TOKEN, Tenant, request } from '../support/api.ts';
import { homes, moveIn, sheet } from '../support/data-migration.ts';
import { WARNING, announce } from '../support/delivery.ts';
import { startOn } from '../support/disks.ts';
import { COMPANY, IBAN, PERSON, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { scratchFolder } from '../support/folders.ts';
import { asPlatform, resume } from '../support/operations.ts';
import { useService } from '../support/service.ts';
import { askForLinks, sessionOf } from '../support/sign-in.ts';
import { story } from '../support/story.ts';
import { wholeTable } from '../support/table.ts';

let beforeDelivery;
const service = useService(async () => ({
  async courier(send, event) {
    await beforeDelivery?.(event);
    await send();
  },
}));
let billing, fresh;

const list = async (query = '', { url } = service) =>
  (await request(`${url}/v1/tenants${query}`, 'GET', PLATFORM_TOKEN)).body;
const summaryOf = async ({ id }) => (await list()).items.find((one) => one.id === id).summary;

test('the platform pages through its tenants, and is told the shipped packs', async () => {
  const own = await startOn(scratchFolder());
  const tenants = [await Tenant.create(own), await Tenant.create(own, { pack: 'sagro' })];
  const first = await list('?limit=1', own);
  const second = await list(`?limit=1&cursor=${first.next}`, own);
  expect([...first.items, ...second.items].map(({ id }) => id)).toEqual(
    tenants.map(({ id }) => id).toSorted((a, b) => (a < b ? -1 : 1)),
  );
  expect(second.next).toBeNull();
  expect(first.packs).toContainEqual({ id: 'gaasienergia', name: 'Gaasienergia', commodities: ['gas'] });
  expect((await list('?limit=101')).errors[0].field).toBe('limit');
});

test("a larger tenant's points are counted by a worker, once a day", async () => {
  const tenant = await Tenant.create(service, { pack: 'sagro' });
  await moveIn(tenant, sheet(homes(FEW_POINTS + 1, { Pakett: 'single' })));
  const countAt = async (now) => {
    await tenant.post('/clock', { now });
    return (await summaryOf(tenant)).points.underContract;
  };
  expect((await summaryOf(tenant)).points).toBeUndefined();
  expect(await countAt('2025-09-03T10:00:00+03:00')).toBe(101);
  await tenant.addHome(500, { contract: { package: 'single' } });
  expect([await countAt('2025-09-03T11:00:00+03:00'), await countAt('2025-09-04T00:05:00+03:00')]).toEqual([
    101, 102,
  ]);
});

test('an admin changes some details, and the others stay', async () => {
  const tenant = await Tenant.create(service, { pack: 'sagro' });
  const before = await tenant.get('');
  await tenant.put('/details', { company: COMPANY });
  const iban = 'EE471000001020145685';
  expect(await tenant.put('/details', { iban })).toEqual({ ...before, company: COMPANY, iban });
  expect(await tenant.refusal('PUT', '/details', { iban: 'EE001' })).toMatch(/^iban/);
  expect(await tenant.refusal('PUT', '/details', { pack: 'vkg' })).toContain('pack');
  expect((await tenant.list('/audit-log'))[0]).toMatchObject({ route: '/details', role: 'admin' });
});

test('a new tenant cannot take the id of another', async () => {
  const tenant = await Tenant.create(service, { pack: 'sagro', company: COMPANY });
  const body = { pack: 'sagro', iban: IBAN, sandboxNow: '2025-09-03T09:00:00+03:00' };
  const { status } = await tenant.try('PUT', '?only=new', body, { token: PLATFORM_TOKEN });
  expect([status, (await tenant.get('')).company]).toEqual([409, COMPANY]);
});

const step = story('a tenant bills, is late, is suspended and is resumed', async () => {
  [billing, fresh] = [await Tenant.create(service), await Tenant.create(service, { pack: 'sagro' })];
  await billing.addHomes(2);
  await billing.addHome(3, { contract: { lastDay: '2025-06-30' } });
  await billing.bill('2025-08');
});

step('a summary has counts and months, and nothing of a customer', async () => {
  expect(await summaryOf(billing)).toMatchObject({
    points: { underContract: 2, countedOn: '2025-09-03' },
    invoices: 2,
    lastBilledMonth: '2025-08',
    lastMonthInvoices: 2,
    parkedAccounts: 0,
    failedDeliveries: 0,
    hasIllustrativeRates: false,
  });
  expect(await summaryOf(fresh)).toMatchObject({ invoices: 0, hasIllustrativeRates: true });
  expect(JSON.stringify(await list())).not.toMatch(new RegExp(`${PERSON.name}|${PERSON.code}|38Z`));
});

step('a month is late from the 8th, until it is issued', async () => {
  const lateOn = async (day) => {
    await billing.post('/clock', { now: `${day}T09:00:00+03:00` });
    return (await summaryOf(billing)).lateMonth;
  };
  expect([await lateOn('2025-10-07'), await lateOn('2025-10-08')]).toEqual([undefined, '2025-09']);
  await billing.bill('2025-09');
  expect(await lateOn('2025-10-09')).toBeUndefined();
});

step("each ended month's points are counted once, those of months that no tick saw too", async () => {
  await billing.addHome(4, { contract: { firstDay: '2025-09-30', lastDay: '2025-10-01' } });
  await billing.post('/clock', { now: '2025-12-09T09:00:00+02:00' });
  expect((await summaryOf(billing)).monthlyPoints).toEqual([
    { month: '2025-11', points: 2 },
    { month: '2025-10', points: 3 },
    { month: '2025-09', points: 2 },
  ]);
});

const SUSPENDED = 'the tenant is suspended: its data can be read, but not changed';
const heldEvents = async () => (await wholeTable(service)).filter(({ pk }) => pk.S.endsWith('#held-event'));
const mailedInvoices = async () =>
  (await billing.list('/notifications')).filter(({ kind }) => kind === 'invoice');

step('a suspension stops work that is under way, and all that comes due', async () => {
  await billing.put('/users/u1', { name: 'Tiina', email: 'tiina@example.com', role: 'clerk' });
  await billing.post('/meter-data', hourlyCsv([1, 2, 4].map(eicOf), '2025-09', '0.5', '2025-11'));
  beforeDelivery = async ({ type }) => {
    if (type !== 'invoice.issued') return;
    await asPlatform(billing, 'PUT', '/details', { autoBilling: 'issue' });
    await asPlatform(billing, 'PUT', '/suspension', { reason: 'Unpaid' });
  };
  const before = await mailedInvoices();
  expect(await billing.bill('2025-10')).toHaveLength(3);
  beforeDelivery = undefined;
  const notifications = await billing.list('/notifications');
  await announce(billing, noticeDue.of(WARNING), clockTicked.of({}));
  expect([await mailedInvoices(), await billing.list('/notifications')]).toEqual([before, notifications]);
  expect((await summaryOf(billing)).suspension).toEqual({ reason: 'Unpaid', since: expect.any(String) });
  expect(await billing.list('/invoices?month=2025-11')).toEqual([]);
  expect((await summaryOf(fresh)).suspension).toBeUndefined();
});

step('a suspended tenant signs in, reads, exports and revokes keys, and changes nothing else', async () => {
  const [link] = await askForLinks(billing, 'tiina@example.com');
  const clerk = await sessionOf(billing, link);
  expect((await clerk('GET', '')).body.suspension.reason).toBe('Unpaid');
  for (const path of [
    '/invoices/000001/pdf',
    '/ledger/journal?month=2025-09',
    '/regulator/outages?year=2025',
  ])
    expect((await clerk('GET', path)).status).toBe(200);
  await billing.post('/customers/c1/export');
  expect((await billing.get('/customers/c1/export')).status).toBe('ready');
  await billing.send('DELETE', `/api-keys/${(await billing.post('/api-keys', { role: 'clerk' })).id}`);

  const tenantFields = { pack: 'elektrilevi', iban: IBAN, sandboxNow: '2025-09-03T09:00:00+03:00' };
  for (const { status, body } of [
    await clerk('PUT', '/customers/c1', PERSON),
    await clerk('POST', '/billing-runs', { month: '2025-11', issue: true }),
    await clerk('DELETE', '/outages/o1'),
    await billing.try('POST', '/customers/c3/erasure', {}),
    await asPlatform(billing, 'PUT', '', tenantFields),
  ])
    expect([status, body.detail]).toEqual([423, SUSPENDED]);
  expect((await billing.try('DELETE', '/suspension')).status).toBe(403);
  expect((await asPlatform(billing, 'PUT', '/suspension', { reason: ' ' })).body.errors[0].field).toBe(
    'reason',
  );
  const open = ROUTES.map(({ method, path }) => ({ method, path: path.split('{tenant}')[1] })).filter(
    (route) => route.method !== 'GET' && isOpenWhileSuspended(route),
  );
  expect(new Set(open.map(({ path }) => path.split('/')[1]))).toEqual(
    new Set(['suspension', 'api-keys', 'sellers', 'users', 'session', 'customers']),
  );
});

step('on resuming, all that waited is done once', async () => {
  expect((await heldEvents()).length).toBeGreaterThan(3);
  await resume(billing);
  await resume(billing);
  const numbers = (await billing.list('/invoices?limit=1000')).map(({ number }) => number);
  expect((await mailedInvoices()).map(({ invoiceNumber, attempts }) => [invoiceNumber, attempts])).toEqual(
    numbers.map((number) => [number, 1]),
  );
  expect(await billing.get('/notifications/notice-w1')).toMatchObject({ attempts: 1 });
  expect([await heldEvents(), (await billing.get('')).suspension]).toEqual([[], undefined]);
  expect(await billing.list('/invoices?month=2025-11')).toHaveLength(2);
});
