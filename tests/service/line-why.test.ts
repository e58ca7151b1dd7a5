import { expect, test } from 'vitest';
import { sum } from '../../domain/values/money.ts';
import { Tenant } from '../support/api.ts';
import { GAS_POINT, hourlyCsv } from '../support/fixtures.ts';
import { lasting } from '../support/outages.ts';
import { useService } from '../support/service.ts';

const service = useService();

const varied = (time) => (0.2 + ((time / 3_600_000) % 7) / 10).toFixed(3);
const withGap = (csv) => csv.replaceAll(/\n.*,2025-08-1[23]T.*/g, '');
const totalOf = ({ intervals }, field) => sum(intervals.map((one) => one[field] ?? '0')).toFixed(3);

/** Each line with its why. */
const opened = (tenant, { number, lines }, path = `/invoices/${number}`) =>
  Promise.all(
    lines.map(async (line, index) => ({ ...line, ...(await tenant.get(`${path}/lines/${index}`)) })),
  );

test("a line's intervals add up to its quantity, and stay as they were when later data and outages come", async () => {
  const tenant = await Tenant.create(service);
  const eic = await tenant.addHome(1, { contract: { package: 'vork-2', firstDay: '2025-08-04' } });
  await tenant.post('/meter-data', withGap(hourlyCsv(eic, '2025-08', varied)));
  await tenant.post('/billing-runs', { month: '2025-08' });
  const [draft] = await tenant.list('/invoices?status=draft');
  const drafted = await opened(tenant, draft, '/billing-runs/2025-08/drafts/c1');
  const [invoice] = await tenant.bill('2025-08');
  const lines = await opened(tenant, invoice);
  expect(drafted).toEqual(lines);

  const metered = lines.filter(({ unit }) => unit === 'kWh');
  expect(metered.map(({ code }) => code)).toEqual(
    expect.arrayContaining(['transmission-day', 'transmission-night']),
  );
  for (const { series, quantity, grounds } of metered) {
    expect(series).toMatchObject({ step: 'hour', total: quantity, addsUp: true });
    expect(series.intervals).toHaveLength(28 * 24);
    expect(totalOf(series, 'billed')).toBe(quantity);
    expect(totalOf(series, 'estimated')).toBe(grounds.data.estimatedKwh);
  }
  expect(totalOf(metered[0].series, 'other')).toBe(metered[1].quantity);
  const fee = lines.find(({ code }) => code === 'monthly-fee');
  expect(fee.series).toBeUndefined();
  expect(fee.basis.et).toContain('üüptingimuste p');

  await tenant.put('/outages/o1', lasting('2025-08-12T08:00:00Z', 3, { meteringPoints: [eic] }));
  await tenant.post('/meter-data', hourlyCsv(eic, '2025-08', '1', '2025-08'));
  expect(await opened(tenant, invoice)).toEqual(lines);

  await tenant.post('/clock', { now: '2025-10-03T09:00:00Z' });
  const corrections = (await opened(tenant, (await tenant.bill('2025-09'))[0])).filter(
    ({ grounds, unit }) => unit && grounds.correction,
  );
  expect(corrections.map(({ series }) => series.addsUp)).toEqual(metered.map(() => true));
  expect(corrections.at(-1).series.total).toBe('672.000');
  expect(await tenant.refusal('GET', `/invoices/${invoice.number}/lines/99`)).toContain('line 99');
});

test('registers show their readings, a capacity fee its peak hour, and a stale draft says so', async () => {
  const tenant = await Tenant.create(service);
  const read = await tenant.addHome(1, { point: { metering: 'register' } });
  await tenant.read(read, { '2025-07-31': '1000', '2025-08-31': '1310' });
  const point = { voltageKv: '10', capacityKw: '400' };
  const large = await tenant.addHome(2, { point, contract: { package: 'vkl2', firstDay: '2025-08-01' } });
  const peakAt = Date.parse('2025-08-20T10:00:00+03:00');
  await tenant.post(
    '/meter-data',
    hourlyCsv(large, '2025-08', (time) => (time === peakAt ? '120' : '40')),
  );
  await tenant.post('/billing-runs', { month: '2025-08' });
  const [home, plant] = await tenant.list('/invoices?status=draft');

  const [transmission] = await opened(tenant, home, '/billing-runs/2025-08/drafts/c1');
  expect(transmission.series).toMatchObject({ step: 'day', total: '310.000', addsUp: true });
  expect(transmission.readings.map(({ values }) => values.total)).toEqual(['1000', '1310']);
  const { series } = (await opened(tenant, plant, '/billing-runs/2025-08/drafts/c2')).find(
    ({ unit }) => unit === 'kW',
  );
  expect(series).toMatchObject({ unit: 'kW', total: '120.000', addsUp: true });
  expect(series.intervals.filter(({ other }) => !other)).toEqual([
    { start: '2025-08-20T10:00:00+03:00', billed: '120.000' },
  ]);

  await tenant.read(read, { '2025-08-31': '1400' });
  expect((await tenant.get('/billing-runs/2025-08/drafts/c1/lines/0')).series.addsUp).toBe(false);
});

test("a gas line's days add up to what was metered", async () => {
  const tenant = await Tenant.create(service, { pack: 'gaasienergia' });
  const eic = await tenant.addHome(1, {
    point: GAS_POINT,
    contract: { package: 'rapla', firstDay: '2025-08-01' },
  });
  await tenant.read(eic, { '2025-07-31': '100', '2025-08-31': '162' });
  await tenant.put('/gas-quality/2025-08', { temperatureK: '288', calorificValueKwhPerM3: '10.5' });
  const [{ series }] = await opened(tenant, (await tenant.bill('2025-08'))[0]);
  expect(series).toMatchObject({ unit: 'm³', step: 'day', total: '62.000', addsUp: true });
  expect(totalOf(series, 'billed')).toBe('62.000');
});
