import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { runs } from '../../functions/invoicing/items.ts';
import { accounts } from '../../functions/ledger/accounts.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { Tenant } from '../support/api.ts';
import { COMPANY, POINT, hourlyCsv, summary } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';

const service = useService();
const NOVEMBER = { now: '2025-11-04T09:00:00+02:00' };
const numbersUpTo = (count) =>
  Array.from({ length: count }, (_, index) => String(index + 1).padStart(6, '0'));
const fault = (eic, startedAt, endedAt) => ({ cause: 'fault', startedAt, endedAt, meteringPoints: [eic] });
const earlierLines = (invoice) =>
  summary(
    invoice.lines.filter(({ month }) => month !== invoice.month),
    invoice.month,
  );
const refusal = async (tenant, month, issue = true) =>
  (await tenant.try('POST', '/billing-runs', { month, issue })).body.detail;

test('runs started at once bill each account once, with gapless numbers', async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHomes(45);
  const run = () => tenant.send('POST', '/billing-runs', { month: '2025-08', issue: true });
  const tick = () => tenant.send('POST', '/clock', { now: '2025-09-03T09:00:00+03:00' });
  await Promise.all([run(), run(), tick(), run().then(tick).then(run).then(tick)]);
  await tenant.settle();

  const invoices = await tenant.list('/invoices');
  expect(invoices.map(({ number }) => number)).toEqual(numbersUpTo(45));
  expect(new Set(invoices.map(({ customerId }) => customerId)).size).toBe(45);
  expect(await tenant.get('/billing-runs/2025-08')).toMatchObject({ status: 'done', issued: 45 });
  expect(await tenant.list('/notifications')).toHaveLength(45);

  const first = await tenant.get('/invoices?limit=40');
  const second = await tenant.get(`/invoices?limit=40&cursor=${first.next}`);
  expect([[...first.items, ...second.items], second.next]).toEqual([invoices, null]);
});

test('accounts that were priced ahead are priced again if their data is corrected before their turn', async () => {
  const tenant = await Tenant.create(service);
  const eics = await tenant.addHomes(20);
  const table = new TenantTable(service.settings, tenant.id, 'invoicing');
  const commit = Reflect.get(TenantTable.prototype, 'commit');
  const spy = vi.spyOn(TenantTable.prototype, 'commit').mockImplementation(async function (writes, ...rest) {
    const progress = writes.find(({ key }) => key.collection === runs)?.put.data;
    if (progress?.issued === 20) {
      spy.mockRestore();
      await tenant.send('POST', '/meter-data', hourlyCsv(eics.slice(8, 9), '2025-08', '1'));
      await vi.waitUntil(() => table.find(accounts.key('c9')), { timeout: 60_000 });
    }
    return commit.call(this, writes, ...rest);
  });
  onTestFinished(() => spy.mockRestore());

  const invoices = await tenant.bill('2025-08');
  expect(invoices.map(({ number }) => number)).toEqual(numbersUpTo(20));
  const billedKwh = async ({ number }) => (await tenant.get(`/invoices/${number}`)).lines[0].quantity;
  expect(invoices.at(-1).customerId).toBe('c9');
  expect([await billedKwh(invoices.at(-2)), await billedKwh(invoices.at(-1))]).toEqual([
    '372.000',
    '744.000',
  ]);
});

test('an account that cannot be billed is parked with the reason, takes no number, and is billed once it can be', async () => {
  const tenant = await Tenant.create(service);
  const unmetered = await tenant.addHome(0, { point: { metering: 'none' } });
  await tenant.addHomes(2);
  expect(await tenant.bill('2025-08')).toHaveLength(2);
  expect(await tenant.get('/billing-runs/2025-08')).toMatchObject({ issued: 2, parked: 1 });
  expect(await tenant.list('/billing-runs/2025-08/accounts')).toEqual([
    {
      customerId: 'c0',
      outcome: 'parked',
      reasons: [expect.stringContaining(`${unmetered} has no meter, so it needs capacityKw`)],
      codes: { reasons: [expect.objectContaining({ code: expect.any(String) })] },
    },
  ]);

  await tenant.put(`/metering-points/${unmetered}`, { ...POINT, metering: 'none', hoursOfUsePerDay: '2' });
  expect((await tenant.bill('2025-08')).at(-1)).toMatchObject({ number: '000003', customerId: 'c0' });
  expect(await tenant.get('/billing-runs/2025-08')).toMatchObject({ issued: 3, parked: 0 });
  expect(await tenant.list('/billing-runs/2025-08/accounts')).toEqual([]);
});

test('months are billed in order from the first that is issued, and only once they have ended', async () => {
  const tenant = await Tenant.create(service, NOVEMBER);
  await tenant.post('/billing-runs', { month: '2025-05' });
  await tenant.bill('2025-08');
  expect(await refusal(tenant, '2025-07')).toContain("this tenant's first month is 2025-08");
  expect(await refusal(tenant, '2025-10')).toContain('2025-09 has not been issued');
  expect(await refusal(tenant, '2025-11', false)).toContain('the month has not ended');
  expect(await refusal(tenant, '2027-06')).toContain(
    'lacks these rates for it: renewable-fee, excise, supply-security-fee',
  );
});

test('a total under the minimum waits for the next invoice, unless it is the last', async () => {
  const tenant = await Tenant.create(service, NOVEMBER);
  const eics = [
    await tenant.addHome(1, { contract: { firstDay: '2025-08-31' } }),
    await tenant.addHome(2, { contract: { lastDay: '2025-08-01' } }),
  ];
  await tenant.post('/meter-data', hourlyCsv(eics, '2025-08', '0.1', '2025-09'));
  expect(await tenant.bill('2025-08')).toMatchObject([{ customerId: 'c2', total: '0.48' }]);
  expect(await tenant.get('/billing-runs/2025-08')).toMatchObject({ issued: 1, held: 1 });
  const [invoice, ...others] = await tenant.bill('2025-09');
  expect([earlierLines(invoice), others]).toMatchObject([
    { 'transmission@2025-08': '2.400 0.19', 'monthly-fee@2025-08': '0.17' },
    [],
  ]);
});

describe('after a month is invoiced', () => {
  test('new data and a new fuse put the difference on the next invoice, once, at the old VAT', async () => {
    const tenant = await Tenant.create(service, NOVEMBER);
    const eic = await tenant.addHome(1, { contract: { package: 'vork-2-kuutasuga' } });
    await tenant.post('/meter-data', hourlyCsv(eic, '2025-06', '0.5', '2025-08'));
    const [june] = await tenant.bill('2025-06');
    await tenant.post(
      '/meter-data',
      `eic,start,minutes,import_kwh\n${eic},2025-06-01T03:00:00+03:00,60,100.5`,
    );
    await tenant.put(`/metering-points/${eic}`, { ...POINT, fuseA: 32, validFrom: '2025-06-16' });

    const [july] = await tenant.bill('2025-07');
    expect(earlierLines(july)).toEqual({
      'transmission-night@2025-06': '100.000 3.30',
      'monthly-fee@2025-06': '-4.28 + 5.22',
      'renewable-fee@2025-06': '100.000 0.84',
      'excise@2025-06': '100.000 0.21',
    });
    expect(july.vatByRate[1]).toEqual({ percent: '22', net: '5.29', vat: '1.16' });
    expect(july.lines.at(-1).basis).toContain('Correction of invoice 000001, as the quantity has changed');
    expect(await tenant.get('/invoices/000001')).toEqual(june);
    expect(earlierLines((await tenant.bill('2025-08'))[0])).toEqual({});
  });

  test('a late outage is credited even to a customer who has left, and taken back if the point is dropped from it', async () => {
    const tenant = await Tenant.create(service, NOVEMBER);
    const eic = await tenant.addHome(1, { contract: { lastDay: '2025-08-31' } });
    const other = await tenant.addHome(2, { contract: { firstDay: '2026-01-01' } });
    await tenant.post('/meter-data', hourlyCsv(eic, '2025-08', '0.5'));
    await tenant.bill('2025-08');
    const outage = fault(eic, '2025-08-05T00:00:00+03:00', '2025-08-06T00:00:00+03:00');
    await tenant.put('/outages/o', outage);
    expect(await tenant.bill('2025-09')).toMatchObject([
      { kind: 'credit-note', total: '-29.76', lines: [{ month: '2025-08' }] },
    ]);

    await tenant.put('/outages/o', { ...outage, meteringPoints: [other] });
    expect(await tenant.list('/reductions')).toEqual([]);
    expect(await tenant.bill('2025-10')).toMatchObject([{ kind: 'invoice', total: '29.76' }]);
  });

  test('a contract moved to the right customer is credited to one and billed to the other', async () => {
    const tenant = await Tenant.create(service, NOVEMBER);
    const [eic] = await tenant.addHomes(1, '2025-08', '2025-09');
    const [wrong] = await tenant.bill('2025-08');
    await tenant.addHome(2, { contract: { firstDay: '2026-01-01' } });
    await tenant.put('/contracts/k1', {
      ...(await tenant.get('/contracts/k1')),
      customerId: 'c2',
      meteringPointEic: eic,
    });
    const [credit, right] = await tenant.bill('2025-09');
    expect(credit).toMatchObject({ customerId: 'c1', total: `-${wrong.total}` });
    expect(summary(right.lines.filter(({ month }) => month === '2025-08'))).toEqual(summary(wrong.lines));
  });
});

test('the calculator credits a planned cut when the clock passes its end, with no one asking', async () => {
  const tenant = await Tenant.create(service);
  const eic = await tenant.addHome(1);
  await tenant.put('/outages/o', {
    ...fault(eic, '2025-09-10T06:00:00+03:00', '2025-09-10T17:00:00+03:00'),
    cause: 'planned',
  });
  await tenant.post('/clock', { now: '2025-09-10T16:59:00+03:00' });
  expect(await tenant.list(`/reductions?meteringPoint=${eic}`)).toEqual([]);
  await tenant.post('/clock', { now: '2025-12-01T00:00:00+02:00' });
  expect(await tenant.list(`/reductions?meteringPoint=${eic}`)).toMatchObject([
    { reason: 'single', month: '2025-09', amount: '24.00' },
  ]);
});

describe('a tenant that is not a sandbox', () => {
  test('makes drafts on illustrative prices, but cannot issue on them or without its company', async () => {
    const tenant = await Tenant.create(service, { now: null });
    const eic = await tenant.addHome(1, { contract: { firstDay: '2023-01-01' } });
    await tenant.post('/meter-data', hourlyCsv(eic, '2023-08', '1'));
    await tenant.post('/billing-runs', { month: '2023-08' });
    expect(await tenant.list('/invoices?status=draft&customerId=c1')).toHaveLength(1);
    expect(await refusal(tenant, '2023-08')).toMatch(
      /illustrative prices, which these are: the price list, renewable-fee; the tenant has no `company`/,
    );
    expect((await tenant.try('POST', '/clock', { now: '2030-01-01T00:00:00Z' })).status).toBe(409);
  });

  test('issues on published prices, and parks an account whose own package is illustrative', async () => {
    const tenant = await Tenant.create(service, { now: null, company: COMPANY });
    const large = {
      point: { voltageKv: '10', capacityKw: '700' },
      contract: { package: 'vkl2', firstDay: '2025-08-01' },
    };
    await tenant.post(
      '/meter-data',
      hourlyCsv([await tenant.addHome(1), await tenant.addHome(2, large)], '2025-08', '1'),
    );
    expect(await tenant.bill('2025-08')).toMatchObject([
      { customerId: 'c1', sandbox: false, operator: COMPANY },
    ]);
    expect((await tenant.list('/billing-runs/2025-08/accounts'))[0].reasons[0]).toContain(
      'illustrative price',
    );
  });
});

describe('autoBilling', () => {
  test("makes drafts on the pack's day and no sooner", async () => {
    const tenant = await Tenant.create(service, { autoBilling: 'drafts' });
    await tenant.addHomes(1);
    await tenant.post('/clock', { now: '2025-09-04T23:59:00+03:00' });
    expect(await tenant.list('/billing-runs')).toEqual([]);
    await tenant.post('/clock', { now: '2025-09-05T00:00:00+03:00' });
    expect(await tenant.list('/billing-runs')).toMatchObject([{ month: '2025-08', drafts: 1, issued: 0 }]);
  });

  test('issues, catches up on months that it missed, and says why it cannot go on', async () => {
    const tenant = await Tenant.create(service, { autoBilling: 'issue', now: '2026-11-01T00:00:00+02:00' });
    await tenant.addHomes(1, '2026-10');
    await tenant.post('/clock', { now: '2026-11-05T00:00:00+02:00' });
    await tenant.post('/clock', { now: '2027-02-05T00:00:00+02:00' });
    expect((await tenant.list('/invoices')).map(({ month }) => month)).toEqual([
      '2026-10',
      '2026-11',
      '2026-12',
    ]);
    expect((await tenant.try('GET', '/billing-runs/2027-01')).body.detail).toContain('lacks these rates');
  });
});
