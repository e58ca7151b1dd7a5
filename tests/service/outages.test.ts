import { expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { GAS_POINT, POINT, eicOf, hourlyCsv, summary } from '../support/fixtures.ts';
import { mailOf } from '../support/mail.ts';
import { alertsOf, hoursAfter, lasting, owedAt } from '../support/outages.ts';
import { useService } from '../support/service.ts';

const service = useService();
const AUGUST = '2025-08-11T18:00:00+03:00';
const NOW = '2025-09-03T09:00:00+03:00';
const [ONE, TWO, THREE] = [1, 2, 3].map(eicOf);
/** Sagro's package takes any fuse and voltage. */
const contract = { package: 'single' };
const at = (...meteringPoints) => ({ meteringPoints });

async function open(home = {}, options = {}) {
  const tenant = await Tenant.create(service, options);
  await tenant.addHome(1, { customer: { language: 'en' }, ...home });
  return tenant;
}

async function mailTo(tenant, customerId = 'c1') {
  const sent = await tenant.list(`/notifications?customerId=${customerId}`);
  const mails = await Promise.all(sent.map(({ id }) => mailOf(tenant, id)));
  return mails.map(({ text }) => text.replace(/\s+/g, ' '));
}

test("a feeder gives the points that it had on the outage's day, and they come back in stages", async () => {
  const tenant = await open({ point: { feeder: 'F1' } });
  for (const number of [2, 3]) await tenant.addHome(number, { point: { feeder: 'F1' } });
  await tenant.put(`/metering-points/${TWO}`, { ...POINT, feeder: 'F2', validFrom: '2025-08-12' });
  await tenant.put(`/metering-points/${THREE}`, { ...POINT, feeder: 'F2', validFrom: '2025-08-11' });
  await tenant.put('/outages/a', { cause: 'fault', startedAt: AUGUST, feeders: ['F1'] });
  await tenant.post('/outages/a/restorations', { at: hoursAfter(AUGUST, 13), ...at(ONE) });
  expect(await tenant.get('/outages/a/standing')).toMatchObject({
    state: 'running',
    points: 2,
    pointsOff: 1,
  });
  expect(await tenant.refusal('POST', '/outages/a/restorations', at(THREE))).toContain(
    'is not part of this outage',
  );
  await tenant.post('/outages/a/restorations', { at: hoursAfter(AUGUST, 61) });
  await tenant.post('/outages/a/restorations', {});
  expect(await Promise.all([ONE, TWO, THREE].map((eic) => owedAt(tenant, eic)))).toEqual([
    ['single 2025-08 24.00'],
    ['single 2025-08 48.00'],
    [],
  ]);
  expect(await tenant.list('/outages/a/history')).toMatchObject([
    { edition: 1 },
    { edition: 2 },
    { edition: 3 },
  ]);
});

test('an amendment and a withdrawal are put right on the next invoices, and stay in the history', async () => {
  const tenant = await open();
  const credited = async (month, now) => {
    await tenant.post('/clock', { now });
    const [{ lines }] = await tenant.bill(month);
    return lines.filter(({ code }) => code === 'outage-reduction');
  };
  await tenant.post('/meter-data', hourlyCsv(ONE, '2025-08', '2'));
  await tenant.put('/outages/a', lasting(AUGUST, 13, at(ONE)));
  const first = await credited('2025-08', NOW);
  expect(first).toMatchObject([{ amount: '-24.00' }]);
  expect(JSON.stringify(first[0].basis)).toContain('§ 4(5)');
  await tenant.put('/outages/a', lasting(AUGUST, 109, at(ONE)));
  expect(await credited('2025-09', '2025-10-03T09:00:00+03:00')).toMatchObject([
    { month: '2025-08', amount: '-48.00' },
  ]);
  await tenant.change('DELETE', '/outages/a?note=Wrong%20feeder');
  expect(await credited('2025-10', '2025-11-03T09:00:00+02:00')).toMatchObject([
    { month: '2025-08', amount: '72.00' },
  ]);
  expect(await tenant.list('/outages/a/history')).toMatchObject([
    {},
    {},
    { withdrawn: true, note: 'Wrong feeder' },
  ]);
});

test('the customer is told of a reduction in plain words, and of every change to it', async () => {
  const tenant = await open();
  await tenant.put('/outages/b', lasting(AUGUST, 14.5, at(ONE)));
  await tenant.change('DELETE', '/outages/b');
  await tenant.put('/outages/b', lasting(AUGUST, 14.5, at(ONE)));
  await tenant.put('/outages/a', lasting(hoursAfter(AUGUST, -1), 1, at(ONE)));
  const [first, ...others] = await mailTo(tenant);
  expect(first).toContain(
    'A power cut caused by a fault began on 11 Aug 2025 at 18:00 and ended on 12 Aug 2025 at 08:30. ' +
      'It lasted 14 h 30 min, which is 2 h 30 min over the limit of 12 h. We are sorry. ' +
      'We are reducing your network fee by 24.00 € before VAT, under Regulation no. 42 on network service quality, § 4(5), § 7.',
  );
  expect(others).toEqual([expect.stringContaining('its reduction of 24.00 € does not apply'), first]);
});

test('a contract that is recorded late brings a notice of each reduction', async () => {
  const tenant = await open({ contract: { firstDay: '2025-09-01' } });
  for (const day of [0, 1, 2, 3, 4, 5])
    await tenant.send('PUT', `/outages/${day}`, lasting(hoursAfter(AUGUST, 24 * day), 13, at(ONE)));
  await tenant.settle();
  await tenant.put('/contracts/k1', { ...(await tenant.get('/contracts/k1')), firstDay: '2025-01-01' });
  expect((await mailTo(tenant)).filter((text) => text.includes('24.00 €'))).toHaveLength(6);
});

test("on medium voltage the sum follows the month's peak as its data comes", async () => {
  const tenant = await open({ point: { voltageKv: '10' }, contract }, { pack: 'sagro' });
  await tenant.put('/outages/a', lasting(AUGUST, 13, at(ONE)));
  await tenant.post('/meter-data', hourlyCsv(ONE, '2025-08', '100'));
  expect(await owedAt(tenant, ONE)).toEqual(['single 2025-08 230.00']);
  const peak = Date.parse('2025-08-30T12:00:00Z');
  await tenant.post(
    '/meter-data',
    hourlyCsv(ONE, '2025-08', (time) => (time === peak ? '120.5' : '100')),
  );
  expect(await owedAt(tenant, ONE)).toEqual(['single 2025-08 277.15']);
  expect(await mailTo(tenant)).toEqual([expect.stringContaining('2.30 € for each kW')]);
});

test('a voltage breach halves the network fees until it ends', async () => {
  const tenant = await open({ contract: { package: 'vork-2' } }, { now: '2025-10-03T09:00:00+03:00' });
  await tenant.post('/meter-data', hourlyCsv(ONE, '2025-08', '0.5', '2025-09'));
  await tenant.put('/voltage-breaches/v', {
    meteringPointEic: ONE,
    firstMonth: '2025-08',
    lastMonth: '2025-08',
  });
  const [{ lines }] = await tenant.bill('2025-08');
  const fees = lines.filter(({ code }) => /^(transmission|monthly-fee)/.test(code));
  const cents = fees.reduce((total, { amount }) => total + Number(amount.replace('.', '')), 0);
  expect(fees).toHaveLength(3);
  expect(summary(lines)['voltage-reduction']).toBe((-Math.round(cents / 2) / 100).toFixed(2));
  expect((await tenant.bill('2025-09'))[0].lines.map(({ code }) => code)).not.toContain('voltage-reduction');
});

test('gas has its own limit and no sum, and its planned work keeps to the terms', async () => {
  const tenant = await open({ point: GAS_POINT, contract: { package: 'rapla' } }, { pack: 'gaasienergia' });
  await tenant.put('/outages/a', lasting(AUGUST, 73, at(ONE)));
  expect(await owedAt(tenant, ONE)).toEqual([]);
  expect((await tenant.get('/outages/a/standing')).passed).toEqual([
    { at: '2025-08-14T18:00:00+03:00', band: 1, points: 1, addedEur: '0.00' },
  ]);
  const warningsOf = async (start, hours) =>
    (await tenant.put('/outages/p', lasting(start, hours, { cause: 'planned', ...at(ONE) }))).warnings;
  expect(await warningsOf('2025-09-12T09:00:00+03:00', 72)).toBeUndefined();
  expect(await warningsOf('2025-09-11T09:00:00+03:00', 73)).toEqual([
    'its notice was due by 2025-09-02, and was given on 2025-09-03',
    'the terms allow 72 hours for it (clause 11.4)',
  ]);
  expect(await warningsOf('2025-09-30T09:00:00+03:00', 24)).toEqual([
    expect.stringContaining('heating season'),
  ]);
});

test('a year is judged once it has ended, however many ticks were missed or repeated', async () => {
  const tenant = await open();
  for (const day of [0, 1, 2, 3, 4])
    await tenant.send('PUT', `/outages/${day}`, lasting(hoursAfter(AUGUST, 24 * day), 11, at(ONE)));
  await tenant.post('/clock', { now: '2025-12-31T23:59:00+02:00' });
  expect(await owedAt(tenant, ONE)).toEqual([]);
  expect(await tenant.list('/yearly-limits')).toMatchObject([{ hours: '55.00', limitHours: 50 }]);
  for (const now of ['2027-02-01T00:00:00Z', '2027-02-01T00:00:00Z']) await tenant.post('/clock', { now });
  expect(await owedAt(tenant, ONE)).toEqual(['annual-fault 2026-01 24.00']);
  expect(await tenant.list('/yearly-limits')).toEqual([]);
});

test('a running outage shows what each band will cost, and staff are warned ahead of it and of the yearly limit', async () => {
  const tenant = await open({ contract }, { pack: 'sagro' });
  await tenant.addHome(2, { point: { fuseA: 100 }, contract });
  const pass = (hours) => tenant.post('/clock', { now: hoursAfter(NOW, hours) });
  await tenant.put('/outages/a', { cause: 'fault', startedAt: NOW, ...at(ONE, TWO) });
  await pass(8);
  expect(await alertsOf(tenant, '')).toEqual([]);
  for (const hours of [9, 13]) await pass(hours);
  expect(await alertsOf(tenant, '')).toEqual([
    'Outage a reaches its limit on 3 Sep 2025 at 21:00. Points: 2. Unless supply is back by then, reductions grow by 64.00 €.',
  ]);
  expect(await tenant.get('/outages/a/standing')).toMatchObject({
    costSoFar: '64.00',
    ahead: [
      { at: '2025-09-05T21:00:00+03:00', band: 2, addedEur: '64.00' },
      { at: '2025-09-07T21:00:00+03:00', band: 3, addedEur: '59.00' },
    ],
  });
  await pass(40);
  await tenant.put('/outages/asked', lasting(AUGUST, 1, { cause: 'customer-request', ...at(ONE) }));
  expect(await alertsOf(tenant, 'yearly')).toEqual([
    'Of the points in outage a, 2 are near or past a yearly limit.',
  ]);
  await tenant.post('/outages/a/restorations', {});
  expect(await alertsOf(tenant, 'outage-limit')).toEqual([]);
  await pass(240);
  expect(await alertsOf(tenant, '')).toEqual([]);
  const all = await tenant.list('/alerts?status=all');
  expect(all.filter(({ kind }) => kind === 'outage-limit')).toMatchObject([{ outdated: true }]);
});

test('a planned outage is told of, moved and called off, and a late notice is flagged', async () => {
  const tenant = await open();
  const plan = (start, more) =>
    tenant.put('/outages/p', lasting(start, 2, { cause: 'planned', ...at(ONE), ...more }));
  await plan('2025-09-05T09:00:00+03:00');
  await plan('2025-09-05T06:00:00Z', { note: 'The same time' });
  expect(await alertsOf(tenant, '')).toEqual([]);
  await plan('2025-09-04T09:00:00+03:00');
  expect(await alertsOf(tenant, '')).toEqual([
    'Planned outage p: its notice was due by 2 Sep 2025, and was given on 3 Sep 2025.',
  ]);
  await tenant.change('DELETE', '/outages/p');
  expect(await alertsOf(tenant, '')).toEqual([]);
  expect(await mailTo(tenant)).toEqual(
    [
      'Start: 5 Sep 2025 at 09:00 End: 5 Sep 2025 at 11:00',
      'Start: 4 Sep 2025 at 09:00',
      'will not take place',
    ].map((words) => expect.stringContaining(words)),
  );
  await expect(plan('2025-09-09T09:00:00+03:00', { noticeGivenOn: '2025-09-04' })).rejects.toThrow(
    'is yet to come',
  );
});

test('a customer who moves in before a planned outage hears of it, and is owed once it has ended', async () => {
  const tenant = await open({ contract: { firstDay: '2025-10-01' } });
  await tenant.put('/outages/p', lasting('2025-09-20T09:00:00+03:00', 11, { cause: 'planned', ...at(ONE) }));
  await tenant.put('/contracts/k1', { ...(await tenant.get('/contracts/k1')), firstDay: '2025-09-10' });
  expect((await mailTo(tenant)).filter((text) => text.includes('Start: 20 Sep 2025'))).toHaveLength(1);
  expect(await owedAt(tenant, ONE)).toEqual([]);
  await tenant.post('/clock', { now: '2025-09-20T20:00:00+03:00' });
  expect(await owedAt(tenant, ONE)).toEqual(['single 2025-09 24.00']);
});
