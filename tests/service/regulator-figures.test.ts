import { expect, test } from 'vitest';
import { creditStatusOf } from '../../domain/formats/regulator/credit-status.ts';
import { gridOf, startOfQuarter } from '../../domain/values/time/month-grid.ts';
import { shippedPack } from '../../tenants/shipped.ts';
import { Tenant } from '../support/api.ts';
import { GAS_POINT, POINT, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { putInForce } from '../support/packs.ts';
import { useService } from '../support/service.ts';

const service = useService();

const cut = (tenant, id, cause, [startedAt, endedAt], homes, more) =>
  tenant.send('PUT', `/outages/${id}`, {
    cause,
    startedAt,
    endedAt,
    meteringPoints: homes.map(eicOf),
    ...more,
  });

test('the indices count every point cut, each outage once and in the year it began, and a running one up to now', async () => {
  const tenant = await Tenant.create(service, { now: '2026-01-10T12:00:00Z' });
  await tenant.addHome(1);
  await tenant.addHome(2, { contract: { lastDay: '2026-01-05' } });
  await tenant.put(`/metering-points/${eicOf(3)}`, POINT);
  const restorations = [{ at: '2025-12-31T22:00:00Z', meteringPoints: [eicOf(3)] }];
  await cut(tenant, 'eve', 'fault', ['2025-12-31T21:00:00Z', '2025-12-31T23:00:00Z'], [1, 3], {
    restorations,
  });
  await cut(tenant, 'touching', 'fault', ['2025-12-31T23:00:00Z', '2026-01-01T00:00:00Z'], [1]);
  await cut(tenant, 'debt', 'non-payment', ['2025-06-01T00:00:00Z', '2025-06-02T00:00:00Z'], [2]);
  await cut(tenant, 'storm', 'force-majeure', ['2026-01-10T10:00:00Z'], [1]);
  await cut(tenant, 'blink', 'automation', ['2026-01-10T11:58:00Z'], [3]);
  await cut(tenant, 'begun', 'planned', ['2026-01-10T11:30:00Z', '2026-01-10T15:00:00Z'], [3]);
  await cut(tenant, 'coming', 'planned', ['2026-02-10T08:00:00Z', '2026-02-10T09:00:00Z'], [1]);
  await tenant.settle();

  const fault = {
    interruptions: 2,
    minutes: '240.00',
    saifi: '1.0000',
    saidiMinutes: '120.00',
    caidiMinutes: '120.00',
  };
  expect(await tenant.get('/regulator/reliability?year=2025')).toMatchObject({
    points: 2,
    fault,
    total: fault,
  });
  expect(await tenant.get('/regulator/reliability')).toMatchObject({
    year: 2026,
    points: 1,
    fault: { saifi: '0.0000', saidiMinutes: '0.00', caidiMinutes: '0.00' },
    planned: { saifi: '1.0000', saidiMinutes: '30.00' },
    forceMajeure: { saidiMinutes: '120.00' },
    total: { saifi: '2.0000', caidiMinutes: '75.00' },
  });
  expect(await tenant.get('/regulator/reliability?year=2020')).toMatchObject({
    points: 0,
    total: { saifi: '0.0000' },
  });
  expect(await tenant.list('/regulator/outages?year=2026')).toMatchObject([
    { status: 'ended' },
    { status: 'running', pointMinutes: '120.00' },
    { status: 'running', noticeInTime: 'no' },
    { cause: 'automation' },
    { status: 'coming', pointMinutes: '0.00', noticeGivenOn: '2026-01-10', noticeInTime: 'yes' },
  ]);
});

test('electricity and gas are reported apart', async () => {
  const tenant = await Tenant.create(service);
  await putInForce(tenant, { commodities: ['electricity', 'gas'] }, 'Gas too');
  await tenant.addHome(1);
  await tenant.put(`/metering-points/${eicOf(2)}`, { ...POINT, ...GAS_POINT });
  await cut(tenant, 'wire', 'fault', ['2025-08-01T08:00:00Z', '2025-08-01T09:00:00Z'], [1]);
  await cut(tenant, 'pipe', 'fault', ['2025-08-02T08:00:00Z', '2025-08-02T10:00:00Z'], [2]);
  await tenant.settle();
  expect(await tenant.get('/regulator/reliability')).toMatchObject({
    commodity: 'electricity',
    points: 1,
    total: { minutes: '60.00' },
  });
  expect(await tenant.get('/regulator/reliability?commodity=gas')).toMatchObject({
    points: 0,
    total: { minutes: '120.00' },
  });
});

test('a service deadline shows whether it was met, and nothing of who asked', async () => {
  const tenant = await Tenant.create(service);
  const request = {
    kind: 'reconnection',
    meteringPointEic: await tenant.addHome(1),
    customerId: 'c1',
    note: 'Õun helistas',
  };
  await tenant.put('/service-requests/a', { ...request, receivedOn: '2025-08-04', doneOn: '2025-08-11' });
  await tenant.put('/service-requests/b', { ...request, receivedOn: '2025-08-05', networkCut: true });
  const common = {
    request: expect.stringMatching(/^R-/),
    kind: 'reconnection',
    point: expect.stringMatching(/^P-/),
  };
  expect(await tenant.list('/regulator/service-deadlines?year=2025')).toEqual([
    {
      ...common,
      networkCut: 'no',
      receivedOn: '2025-08-04',
      dueOn: '2025-08-11',
      doneOn: '2025-08-11',
      status: 'met',
    },
    { ...common, networkCut: 'yes', receivedOn: '2025-08-05', dueOn: '2025-08-15', status: 'overdue' },
  ]);
});

test.each(['elektrilevi', 'sagro', 'vkg', 'gaasienergia'])(
  'the price lists of %s are shown with every price',
  async (pack) => {
    const tenant = await Tenant.create(service, { pack });
    const { priceLists } = shippedPack(pack);
    const NOT_PRICES = new Set(['clause', 'aboveKw']);
    const pricesIn = (value, key) =>
      typeof value === 'object'
        ? Object.entries(value).flatMap(([name, inner]) => pricesIn(inner, name))
        : [value].filter((one) => typeof one === 'string' && /^[\d.]+$/.test(one) && !NOT_PRICES.has(key));
    const all = await tenant.list('/regulator/price-lists?firstDay=2000-01-01&lastDay=2099-01-01');
    expect(all.map(({ price }) => price).toSorted()).toEqual(pricesIn(priceLists).toSorted());
    const { from } = priceLists.findLast((list) => list.from <= '2025-09-03');
    expect(await tenant.list('/regulator/price-lists')).toEqual(
      all.filter(({ firstDay }) => firstDay === from),
    );
  },
);

test('a general-service price comes with the data that gives it', async () => {
  const tenant = await Tenant.create(service, { pack: 'vkg', now: '2026-03-03T09:00:00+02:00' });
  await tenant.post(
    '/meter-data',
    hourlyCsv(await tenant.addHome(1, { contract: { package: 'single' } }), '2026-02', '1'),
  );
  const grid = gridOf('2026-02');
  const prices = Array.from(
    { length: grid.quarters },
    (_, quarter) => `${startOfQuarter(grid, quarter) / 1000};100`,
  );
  await tenant.post('/spot-prices', ['Ajatempel (UTC);NPS Eesti', ...prices].join('\n'));
  await tenant.post('/general-service-prices', { month: '2026-02' });
  expect(await tenant.list('/regulator/general-service-prices?year=2026')).toMatchObject([
    {
      month: '2026-02',
      points: 1,
      kwh: '672',
      eur: '67.2',
      weightedCentsPerKwh: '10.00',
      centsPerKwh: '10.45',
    },
  ]);
  const data = await tenant.list('/regulator/general-service-prices/data?month=2026-02');
  expect([data.length, data[0].start, data[0].kwh]).toEqual([2688, '2026-02-01T00:00:00+02:00', '0.25']);
});

test("a year's reduction is in time through March, by the invoice from which the customer has had all of it", () => {
  const statusOn = (today, ...credits) =>
    creditStatusOf(
      { month: '2026-01', amount: '48.00', isYearly: true },
      credits.map(([amount, issuedOn]) => ({ amount, issuedOn, invoiceMonth: '2026-02' })),
      { today, months: { first: '2025-01', last: '2026-02' }, outageRules: [] },
    ).status;
  expect([statusOn('2026-03-31'), statusOn('2026-04-01')]).toEqual(['to-come', 'overdue']);
  expect(statusOn('2026-05-01', ['48.00', '2026-03-31'])).toBe('in-time');
  expect(statusOn('2026-05-01', ['24.00', '2026-03-01'], ['24.00', '2026-04-01'])).toBe('late');
  expect(statusOn('2026-05-01', ['72.00', '2026-03-01'], ['-24.00', '2026-04-01'])).toBe('in-time');
  expect(
    statusOn('2026-05-01', ['48.00', '2026-03-01'], ['-48.00', '2026-03-02'], ['48.00', '2026-04-01']),
  ).toBe('late');
});

test('a pack can set other deadlines for crediting', () => {
  const outageRules = [{ from: '2026-01-01', creditDeadline: { monthsAfterOutage: 0, yearlyByMonth: 6 } }];
  const statusOn = (today, month, isYearly) =>
    creditStatusOf({ month, amount: '24.00', isYearly }, [], { today, outageRules }).status;
  expect([
    statusOn('2026-06-30', '2026-01', true),
    statusOn('2026-07-01', '2026-01', true),
    statusOn('2026-03-01', '2026-01', false),
    statusOn('2026-03-01', '2025-12', false),
  ]).toEqual(['to-come', 'overdue', 'overdue', 'to-come']);
});
