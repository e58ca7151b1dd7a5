import { describe, expect, test } from 'vitest';
import { monthsFrom } from '../../domain/values/time/days.ts';
import { Tenant } from '../support/api.ts';
import { GAS_POINT, PERSON, SELLER, eicOf, hourlyCsv, summary } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';

const service = useService();
const QUALITY = { temperatureK: '280', calorificValueKwhPerM3: '10' };
const REGISTER = { point: { metering: 'register' } };
const codes = (lines, prefix, month) =>
  summary(
    lines.filter(({ code }) => code.startsWith(prefix)),
    month,
  );

async function gasHome(now, fields = {}) {
  const tenant = await Tenant.create(service, { pack: 'gaasienergia', now, ...fields });
  return { tenant, eic: await tenant.addHome(1, { point: GAS_POINT, contract: { package: 'tabasalu' } }) };
}

describe('a correction flows through the later months that it moves:', () => {
  test("the year's gas blocks, and the kWh of a corrected calorific value", async () => {
    const { tenant, eic } = await gasHome('2025-04-03T09:00:00+03:00');
    for (const month of monthsFrom('2025-01', '2025-03')) await tenant.put(`/gas-quality/${month}`, QUALITY);
    await tenant.read(eic, {
      '2024-12-31': '100',
      '2025-01-31': '500',
      '2025-02-28': '800',
      '2025-03-31': '900',
    });
    for (const month of ['2025-01', '2025-02']) await tenant.bill(month);
    await tenant.read(eic, { '2024-12-31': '0' });
    await tenant.put('/gas-quality/2025-02', { ...QUALITY, calorificValueKwhPerM3: '11' });
    const [{ lines }] = await tenant.bill('2025-03');
    expect(codes(lines, 'gas-network')).toEqual({
      'gas-network': '100.000 14.19',
      'gas-network@2025-02': '-50.000 -7.59 + 50.000 7.10',
      'gas-network@2025-01': '100.000 15.19',
    });
    expect(codes(lines, 'gas-reserve')['gas-reserve-fee@2025-02']).toBe('300.000 0.22');
  });

  test("the capacity year's peak", async () => {
    const tenant = await Tenant.create(service, { pack: 'sagro', now: '2025-11-04T09:00:00+02:00' });
    const eic = await tenant.addHome(1, { point: { capacityKw: '17' }, contract: { package: 'capacity' } });
    await tenant.post('/meter-data', hourlyCsv(eic, '2025-08', '2', '2025-10'));
    for (const month of ['2025-08', '2025-09']) await tenant.bill(month);
    await tenant.post('/meter-data', `eic,start,minutes,import_kwh\n${eic},2025-06-02T03:00:00+03:00,60,10`);
    expect(codes((await tenant.bill('2025-10'))[0].lines, 'capacity')).toEqual({
      'capacity-fee': '10.000 25.00',
      'capacity-fee@2025-09': '8.000 20.00',
      'capacity-fee@2025-08': '8.000 20.00',
    });
  });

  test('the estimates back to the reading before', async () => {
    const tenant = await Tenant.create(service, { now: '2025-10-03T09:00:00+03:00' });
    const eic = await tenant.addHome(1, REGISTER);
    await tenant.read(eic, { '2025-06-30': '0', '2025-07-31': '744' });
    expect(await tenant.bill('2025-08')).toMatchObject([{ estimated: true }]);
    await tenant.read(eic, { '2025-09-30': '1476' });
    expect(codes((await tenant.bill('2025-09'))[0].lines, 'transmission')).toEqual({
      transmission: '360.000 27.79',
      'transmission@2025-08': '-372.000 -28.72',
    });
    expect((await tenant.get('/invoices/000002/inputs')).readings).toHaveLength(2);
  });
});

test('a correction under the minimum is held, but not past its reach', async () => {
  const tenant = await Tenant.create(service, { now: '2026-03-03T09:00:00+02:00' });
  const eic = await tenant.addHome(1, { contract: { lastDay: '2025-01-31' } });
  const later = { customerId: 'c1', meteringPointEic: eic, package: 'vork-1', firstDay: '2026-06-01' };
  await tenant.put('/contracts/later', later);
  await tenant.post('/meter-data', hourlyCsv(eic, '2025-01', '1'));
  await tenant.bill('2025-01');
  await tenant.post('/meter-data', hourlyCsv(eic, '2025-01', '1.01'));
  for (const month of monthsFrom('2025-02', '2025-12')) expect(await tenant.bill(month)).toEqual([]);
  expect(await tenant.get('/billing-runs/2025-12')).toMatchObject({ held: 1 });
  const [invoice] = await tenant.bill('2026-01');
  expect(invoice.lines[0]).toMatchObject({ code: 'transmission', month: '2025-01', quantity: '7.440' });
  expect(await tenant.list('/customers/c1/old-corrections')).toEqual([]);
});

test('a correction past the reach waits for a clerk, whose decision holds for the amount that they saw', async () => {
  const tenant = await Tenant.create(service, { pack: 'sagro', now: '2025-07-03T09:00:00+03:00' });
  const eic = await tenant.addHome(1, {
    contract: { package: 'single', firstDay: '2024-01-01', lastDay: '2024-01-31' },
  });
  const measure = (kwh) => tenant.post('/meter-data', hourlyCsv(eic, '2024-01', kwh));
  const decide = (decision) =>
    tenant.put('/customers/c1/old-corrections/2024-01', { decision, reason: 'The meter was tampered with' });
  const warnings = async (month) =>
    (await tenant.list(`/billing-runs/${month}/accounts`)).flatMap(({ reasons }) => reasons);
  await measure('1');
  for (const month of monthsFrom('2024-01', '2025-01')) await tenant.bill(month);

  await measure('2');
  for (const month of ['2025-02', '2025-03']) {
    expect([await tenant.bill(month), await warnings(month)]).toEqual([
      [],
      [expect.stringContaining('47.25 € for 2024-01')],
    ]);
  }
  await decide('waive');
  expect([await tenant.bill('2025-04'), await warnings('2025-04')]).toEqual([[], []]);

  await measure('3');
  expect(
    (await tenant.list('/customers/c1/old-corrections')).map(({ amount, decided }) => [amount, decided]),
  ).toEqual([['94.49', undefined]]);
  await decide('bill');
  const [invoice] = await tenant.bill('2025-05');
  expect([invoice.net, invoice.lines[0].basis]).toEqual([
    '94.49',
    expect.stringContaining('because: The meter was tampered with'),
  ]);
  expect([await tenant.bill('2025-06'), await tenant.list('/customers/c1/old-corrections')]).toEqual([
    [],
    [],
  ]);
});

test('implausible and missing data is listed, and ordinary data is not', async () => {
  const tenant = await Tenant.create(service);
  const on = (day) => (time) => new Date(time).toISOString().startsWith(day);
  const from = (day) => (time) => time >= Date.parse(day);
  const curves = [
    () => '0.5',
    (time) => (on('2025-08-12')(time) ? '19.1' : '9'),
    (time) => (from('2025-08-20')(time) ? '0' : '0.5'),
    (time) => (on('2025-08-12T10')(time) ? '12' : '0.5'),
    (time) => (from('2025-07-31T21:00Z')(time) ? '2' : '0.5'),
    (time) => (on('2025-08-12')(time) ? '' : '0.5'),
    (time) => (from('2025-08-20')(time) ? '0' : '0.5'),
  ];
  for (const [index, curve] of curves.entries())
    await tenant.post('/meter-data', hourlyCsv(await tenant.addHome(index), '2025-07', curve, '2025-08'));
  await tenant.put('/outages/o', {
    cause: 'customer-request',
    startedAt: '2025-08-20T00:00:00Z',
    meteringPoints: [eicOf(6)],
  });
  await tenant.read(await tenant.addHome(7, REGISTER), { '2025-07-31': '10' });
  await tenant.addHome(8, { contract: { firstDay: '2020-01-01', lastDay: '2022-08-31' } });

  const found = Object.groupBy(
    await tenant.list('/data-checks/2025-08'),
    ({ meteringPointEic }) => meteringPointEic,
  );
  expect(
    Array.from({ length: 9 }, (_, index) => found[eicOf(index)]?.map(({ kind }) => kind).join()),
  ).toEqual([
    undefined,
    'over-fuse',
    'dead-meter',
    'spike',
    'spike',
    'missing-data',
    undefined,
    'missing-reading',
    'lapsed',
  ]);
  expect(found[eicOf(7)][0].detail).toBe('there is no reading for 2025-08-31, which is due by 2025-09-02');
  expect(found[eicOf(7)][0].detailEt).toBe('puudub 31.08.2025 näit, mille tähtpäev on 02.09.2025');
  expect(
    Object.values(found)
      .flat()
      .filter(({ detailEt }) => !detailEt),
  ).toEqual([]);
});

test("a customer whose meter is not read remotely is asked once for the month's reading", async () => {
  const tenant = await Tenant.create(service, { now: '2025-09-29T09:00:00+03:00' });
  const [, read] = [
    await tenant.addHome(1, REGISTER),
    await tenant.addHome(2, REGISTER),
    await tenant.addHome(3),
  ];
  expect(
    await tenant.refusal('POST', `/metering-points/${read}/readings`, {
      day: '2025-09-30',
      values: { total: '1' },
    }),
  ).toContain('yet to come');
  for (const day of ['2025-09-29', '2025-09-30', '2025-10-01'])
    await tenant.post('/clock', { now: `${day}T10:00:00+03:00` });
  expect(
    (await tenant.list('/notifications')).map(({ kind, customerId }) => `${kind} ${customerId}`),
  ).toEqual(['reading-due c1', 'reading-due c2']);
});

test('a reading is asked for in mid-month too, of those whose contract or seller changes', async () => {
  const { tenant } = await gasHome('2025-09-10T09:00:00+03:00');
  const eics = {};
  const contracts = { 2: { firstDay: '2025-09-17' }, 3: { lastDay: '2025-09-16' }, 4: {}, 5: {} };
  for (const [number, days] of Object.entries(contracts))
    eics[number] = await tenant.addHome(number, {
      point: GAS_POINT,
      contract: { package: 'rapla', ...days },
    });
  const firstDay = '2025-09-17';
  await tenant.put(`/sellers/${eicOf(900)}`, SELLER);
  await tenant.put('/supplies/s', { meteringPointEic: eics[4], sellerEic: eicOf(900), firstDay });
  await tenant.put('/customers/heir', PERSON);
  await tenant.post('/contracts/k5/succession', { contractId: 'k6', customerId: 'heir', firstDay });
  for (const day of ['2025-09-15', '2025-09-16', '2025-09-17'])
    await tenant.post('/clock', { now: `${day}T10:00:00+03:00` });
  const asked = (await tenant.list('/notifications')).filter(({ kind }) => kind === 'reading-due');
  expect(asked.map(({ customerId }) => customerId).toSorted()).toEqual(['c2', 'c3', 'c4', 'heir']);
});

test('a gas month ends at 07:00, and automatic billing waits for its quality', async () => {
  const { tenant } = await gasHome('2025-09-01T06:59:00+03:00', { autoBilling: 'drafts' });
  expect(await tenant.refusal('POST', '/billing-runs', { month: '2025-08' })).toContain('has not ended');
  await tenant.post('/clock', { now: '2025-09-07T09:00:00+03:00' });
  expect(await tenant.refusal('GET', '/billing-runs/2025-08')).toContain(
    'the gas quality of 2025-08 has not been recorded',
  );
  expect(await tenant.refusal('PUT', '/gas-quality/2025-08', { ...QUALITY, temperatureK: '7' })).toContain(
    'it is in kelvin',
  );
  await tenant.put('/gas-quality/2025-08', QUALITY);
  await tenant.post('/clock', { now: '2025-09-07T09:05:00+03:00' });
  expect(await tenant.get('/billing-runs/2025-08')).toMatchObject({
    drafts: 1,
    warnings: [expect.stringContaining('by 2025-09-07')],
  });
});
