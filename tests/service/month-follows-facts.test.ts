import { expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { GAS_POINT, POINT, hourlyCsv } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';

const service = useService();
const QUALITY = { temperatureK: '283', calorificValueKwhPerM3: '10.5' };

const billedIn = async (tenant, month) =>
  (await tenant.list(`/invoices?month=${month}`)).map(({ customerId }) => customerId);
const standingOf = (tenant, month) => tenant.get(`/billing-runs/${month}/standing`);

async function gasTenant(fields, point) {
  const tenant = await Tenant.create(service, { pack: 'gaasienergia', ...fields });
  const home = {
    point: { ...GAS_POINT, ...point },
    contract: { package: 'tabasalu', firstDay: '2025-08-01' },
  };
  return { tenant, eic: await tenant.addHome(1, home) };
}

test('an implausible invoice is never issued automatically, and a program that issues it is warned', async () => {
  const tenant = await Tenant.create(service, { autoBilling: 'issue' });
  const eics = await tenant.addHomes(3);
  await tenant.bill('2025-08');
  await tenant.post('/clock', { now: '2025-10-02T09:00:00Z' });
  await tenant.post('/meter-data', hourlyCsv(eics.slice(1), '2025-09', '12'));
  await tenant.post('/clock', { now: '2025-10-06T09:00:00Z' });
  expect(await billedIn(tenant, '2025-09')).toEqual(['c1']);
  expect((await tenant.list('/billing-runs/2025-09/accounts'))[0]).toMatchObject({
    customerId: 'c2',
    outcome: 'parked',
    doubt: 'implausible',
    reasons: [expect.stringContaining("far beyond the customer's earlier months")],
  });

  const path = '/billing-runs/2025-09/accounts/c2';
  const { total } = await tenant.get(path);
  expect(await tenant.list('/invoices?status=draft&customerId=c2')).toMatchObject([{ total }]);
  expect(await tenant.refusal('POST', `${path}/invoices`, { draftsTotal: '1.00' })).toContain(`now ${total}`);
  expect((await tenant.post(`${path}/invoices`, { draftsTotal: total })).items).toMatchObject([{ total }]);
  expect(await tenant.refusal('POST', `${path}/invoices`, { draftsTotal: total })).toContain(
    'already been billed',
  );
  expect(await tenant.get('/billing-runs/2025-09')).toMatchObject({ issued: 2, parked: 1 });

  await tenant.post('/clock', { now: '2025-11-06T09:00:00Z' });
  expect(await billedIn(tenant, '2025-10')).toEqual(['c1', 'c2']);
  await tenant.bill('2025-10');
  expect(await tenant.get('/billing-runs/2025-10')).toMatchObject({
    issued: 3,
    parked: 0,
    warnings: [expect.stringContaining("far outside the customer's history were issued")],
  });
  expect(await tenant.list('/invoices?status=draft&month=2025-10')).toEqual([]);
});

test('only the sum that was shown is issued, and a cancelled month stays a task until it is billed again', async () => {
  const tenant = await Tenant.create(service, { now: '2025-11-03T09:00:00Z' });
  const [eic] = await tenant.addHomes(2, '2025-08', '2025-10');
  const drafted = async (month) => {
    await tenant.post('/billing-runs', { month });
    return { month, issue: true, draftsTotal: (await standingOf(tenant, month)).pass.total };
  };
  const seen = await drafted('2025-08');
  await tenant.post('/meter-data', hourlyCsv(eic, '2025-09', '0.6'));
  expect((await standingOf(tenant, '2025-08')).outdated).toBeUndefined();
  await tenant.post('/meter-data', hourlyCsv(eic, '2025-08', '0.4'));
  expect((await standingOf(tenant, '2025-08')).outdated).toBe(true);
  expect(await tenant.refusal('POST', '/billing-runs', seen)).toContain('nothing was issued');
  await tenant.post('/billing-runs', await drafted('2025-08'));
  const [august] = await tenant.list('/invoices?month=2025-08');

  // A payment that is recorded late changes the interest, and no event tells of it.
  const september = await drafted('2025-09');
  await tenant.post('/billing-runs', september);
  await tenant.post('/clock', { now: '2025-12-03T09:00:00Z' });
  await tenant.bill('2025-10');
  const november = await drafted('2025-11');
  await tenant.put('/payments/p', { customerId: 'c2', amount: '200.00', receivedOn: '2025-11-04' });
  await tenant.post('/billing-runs', november);
  expect(await tenant.list('/billing-runs/2025-11/accounts')).toMatchObject([
    { customerId: 'c2', outcome: 'parked', doubt: 'changed' },
  ]);

  await tenant.post(`/invoices/${august.number}/cancellation`, { reason: 'A wrong name' });
  await tenant.bill('2025-08');
  expect((await standingOf(tenant, '2025-08')).pass.issued).toBe(0);
  expect(await tenant.list('/unbilled-cancellations')).toEqual([
    { number: august.number, month: '2025-08', customerId: 'c1' },
  ]);
  const again = await tenant.post('/billing-runs/2025-08/accounts/c1/invoices', {
    draftsTotal: august.total,
  });
  expect(again.items).toMatchObject([{ month: '2025-08', lines: august.lines }]);
  expect(await tenant.list('/unbilled-cancellations')).toEqual([]);
  await tenant.post('/clock', { now: '2026-01-03T09:00:00Z' });
  const [december] = await tenant.bill('2025-12');
  expect(december.lines.filter(({ month }) => month !== '2025-12')).toEqual([]);
});

test('automatic billing says what it waits for, and since when', async () => {
  const { tenant } = await gasTenant({ autoBilling: 'issue' });
  await tenant.post('/clock', { now: '2025-09-12T09:00:00Z' });
  expect((await standingOf(tenant, '2025-08')).automatic).toMatchObject({
    waitingSince: expect.stringMatching(/^2025-09-0/),
    cause: expect.stringContaining('gas quality'),
  });
  await tenant.put('/gas-quality/2025-08', QUALITY);
  await tenant.post('/clock', { now: '2025-09-12T09:05:00Z' });
  expect((await standingOf(tenant, '2025-08')).automatic).toBeUndefined();
});

test('a gas point that cannot be billed is found before the run, and a true-up is no estimate', async () => {
  const { tenant, eic } = await gasTenant({ now: '2025-10-03T09:00:00Z' }, { compensation: 'none' });
  const kinds = async () => (await tenant.list('/data-checks/2025-08')).map(({ kind }) => kind);
  expect(await kinds()).toContain('cannot-bill');
  await tenant.put(`/metering-points/${eic}`, { ...POINT, ...GAS_POINT });
  expect(await kinds()).not.toContain('cannot-bill');

  for (const month of ['2025-08', '2025-09']) await tenant.put(`/gas-quality/${month}`, QUALITY);
  await tenant.read(eic, { '2025-07-31': '100' });
  expect(await tenant.bill('2025-08')).toMatchObject([{ estimated: true }]);
  await tenant.read(eic, { '2025-09-30': '300' });
  const [september] = await tenant.bill('2025-09');
  expect(september.lines.some(({ grounds }) => grounds.correction)).toBe(true);
  expect(september.estimated).toBe(false);
  expect(JSON.stringify(await tenant.get(`/invoices/${september.number}/lines/0`))).not.toMatch(
    /basis.estimated/,
  );
});

test('a paper invoice that is cancelled before printing is not printed, nor is its credit note', async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHome(1, { customer: { delivery: 'paper' } });
  const [wrong] = await tenant.bill('2025-08');
  await tenant.post(`/invoices/${wrong.number}/cancellation`, { reason: 'A wrong name' });
  expect(await tenant.list('/notifications?status=to-print')).toEqual([]);
  const right = (await tenant.bill('2025-08')).at(-1);
  const { id } = await tenant.post('/print-batches', {});
  expect(await tenant.get(`/print-batches/${id}`)).toMatchObject({ documents: 1 });

  const note = await tenant.post(`/invoices/${right.number}/cancellation`, { reason: 'A wrong address' });
  expect(await tenant.list('/notifications?status=to-print')).toMatchObject([{ invoiceNumber: note.number }]);
});
