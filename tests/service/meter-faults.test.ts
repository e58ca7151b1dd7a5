import { expect, test } from 'vitest';
import { GAS_POINT, hourlyCsv, summary } from '../support/fixtures.ts';
import { EIC, FAULT, draftedKwh, tenantWithHome } from '../support/meter-faults.ts';
import { lasting } from '../support/outages.ts';
import { addSeller } from '../support/sellers.ts';
import { useService } from '../support/service.ts';

const service = useService();
const home = (facts) => tenantWithHome(service, facts);
const DEAD_DAYS = { firstDay: '2025-08-22', lastDay: '2025-08-31' };
const diesOn22nd = (time) => (time < Date.parse('2025-08-22T00:00+03:00') ? '1' : '0');

async function nextInvoice(tenant, month, now) {
  await tenant.post('/clock', { now: `${now}T09:00:00Z` });
  await tenant.post('/meter-data', hourlyCsv(EIC, month, '1'));
  return (await tenant.bill(month))[0];
}

test("a dead meter's days are billed as like days, whatever it sends later, until the fault is withdrawn", async () => {
  const tenant = await home();
  const seller = await addSeller(tenant, 50);
  await seller.supplies('s', EIC, '2025-01-01');
  await tenant.post('/meter-data', hourlyCsv(EIC, '2025-08', diesOn22nd));
  const [august] = await tenant.bill('2025-08');
  expect(summary(august.lines).transmission).toBe('504.000 38.91');

  const fault = { method: 'comparison', ...DEAD_DAYS };
  const figures = {
    metered: '0.000',
    calculated: '240.000',
    comparedWith: { firstDay: '2025-08-01', lastDay: '2025-08-21' },
  };
  expect(await tenant.put(`${FAULT}?dryRun=true`, fault)).toMatchObject(figures);
  expect(await tenant.list(`/metering-points/${EIC}/meter-faults`)).toEqual([]);
  expect(await tenant.put(FAULT, fault)).toEqual(await tenant.put(FAULT, fault));
  await tenant.post('/meter-data?again=true', hourlyCsv(EIC, '2025-08', diesOn22nd));
  const { intervals } = await seller.get(
    `/metering-points/${EIC}/intervals?firstDay=2025-08-21&lastDay=2025-08-22&by=day`,
  );
  expect(intervals.map((day) => `${day.import} ${day.quality}`)).toEqual([
    '24.000 measured',
    '24.000 estimated',
  ]);

  const september = await nextInvoice(tenant, '2025-09', '2025-10-03');
  const correction = september.lines.find(
    ({ code, month }) => code === 'transmission' && month === '2025-08',
  );
  expect([correction.quantity, correction.amount]).toEqual(['240.000', '18.53']);
  expect(correction.basis).toMatch(/240.000.kWh of it calculated, as the meter was faulty \(.*6\.10/);

  await tenant.change('DELETE', FAULT);
  const october = await nextInvoice(tenant, '2025-10', '2025-11-03');
  expect(summary(october.lines, '2025-10')['transmission@2025-08']).toBe('-240.000 -18.53');
  const why = await tenant.get(`/invoices/${september.number}/lines/${september.lines.indexOf(correction)}`);
  expect(why.series).toMatchObject({ total: '744.000', addsUp: true });
  const corrections = (await seller.list(`${seller.path}/events`)).filter(({ type }) => /correct/.test(type));
  expect(corrections).toHaveLength(2);
});

test('last year is compared where it is known and was the same customer, and else the days before go by the season', async () => {
  const tenant = await home({ contract: { firstDay: '2024-08-01' } });
  const calculated = async (days) =>
    (await tenant.put(`${FAULT}?dryRun=true`, { method: 'comparison', ...days })).calculated;
  await tenant.post('/meter-data', hourlyCsv(EIC, '2025-07', '0.65'));
  const august = { firstDay: '2025-08-01', lastDay: '2025-08-10' };
  // The profile has 6.5% for July and 7% for August.
  expect(await calculated(august)).toBe('168.000');
  await tenant.post('/meter-data', hourlyCsv(EIC, '2024-08', '2'));
  expect(await calculated(august)).toBe('480.000');
  await tenant.put('/contracts/k1', { ...(await tenant.get('/contracts/k1')), firstDay: '2025-01-01' });
  expect(await calculated(august)).toBe('168.000');

  const sagro = await home({ pack: 'sagro', contract: { package: 'single' } });
  await sagro.post(
    '/meter-data',
    hourlyCsv(EIC, '2025-07', (time) =>
      [0, 6].includes(new Date(time + 3 * 3_600_000).getUTCDay()) ? '0.1' : '1',
    ),
  );
  // Six working days and four days of rest.
  expect(await sagro.put(FAULT, { method: 'comparison', ...august })).toMatchObject({
    calculated: '153.600',
  });
});

test('the fuse serves only with nothing to compare, and not for the hours without supply', async () => {
  const tenant = await home({ contract: { firstDay: '2025-08-22' } });
  const byFuse = { method: 'fuse', utilisation: '0.1', lastDay: '2025-08-31' };
  expect(await tenant.refusal('PUT', FAULT, { method: 'comparison', ...DEAD_DAYS })).toMatch(
    /no earlier days .* `fuse`/,
  );
  // 3 × 230 V × 25 A is 17.25 kW.
  expect(await tenant.put(FAULT, byFuse)).toMatchObject({ ...DEAD_DAYS, calculated: '414.000' });
  await tenant.put('/outages/o', lasting('2025-08-25T08:00:00+03:00', 10, { meteringPoints: [EIC] }));
  expect(summary((await tenant.bill('2025-08'))[0].lines).transmission).toMatch(/^396.750 /);

  await nextInvoice(tenant, '2025-09', '2025-10-03');
  expect(
    await tenant.refusal('PUT', `${FAULT}2`, { ...byFuse, firstDay: '2025-09-20', lastDay: '2025-09-30' }),
  ).toMatch(/only where there is nothing to compare/);
  const sagro = await home({ pack: 'sagro', contract: { package: 'single' } });
  expect(await sagro.refusal('PUT', FAULT, byFuse)).toBe('method: clause 8.3 has no calculation by the fuse');
});

test("a register's error is taken out of each zone from reading to reading, and the sound days keep their own", async () => {
  const tenant = await home({ point: { metering: 'register' }, contract: { package: 'vork-2' } });
  await tenant.read(EIC, {
    '2025-07-31': { day: '0', night: '0' },
    '2025-08-15': { day: '100', night: '50' },
    '2025-08-31': { day: '350', night: '175' },
  });
  const error = { method: 'error', errorPercent: '25', lastDay: '2025-08-31' };
  expect(await tenant.refusal('PUT', FAULT, { ...error, firstDay: '2025-08-20' })).toBe(
    'firstDay: must be the day after a reading, such as 2025-08-16',
  );
  expect(await tenant.put(FAULT, { ...error, lastCheckOn: '2025-08-10' })).toMatchObject({
    firstDay: '2025-08-16',
    metered: '375.000',
    calculated: '300.000',
  });
  const { lines } = (await tenant.bill('2025-08'))[0];
  const kwh = (code) => Number(lines.find((line) => line.code === code).quantity);
  expect(kwh('excise')).toBe(450);
  expect([kwh('transmission-day'), kwh('transmission-night')]).toEqual([
    expect.closeTo(300, 1),
    expect.closeTo(150, 1),
  ]);
});

test("a gas meter's days take a control meter's total, and go back to the register's when that is withdrawn", async () => {
  const tenant = await home({
    pack: 'gaasienergia',
    point: GAS_POINT,
    contract: { package: 'paaskula', firstDay: '2025-08-01' },
  });
  await tenant.put('/gas-quality/2025-08', { temperatureK: '285', calorificValueKwhPerM3: '10.5' });
  await tenant.read(EIC, { '2025-07-31': '0', '2025-08-21': '42', '2025-08-31': '43' });
  const drafted = async () => {
    await tenant.post('/billing-runs', { month: '2025-08', issue: false });
    return summary((await tenant.list('/invoices?month=2025-08&status=draft'))[0].lines)['gas-network'];
  };
  expect(await tenant.put(FAULT, { method: 'quantity', quantity: '58', ...DEAD_DAYS })).toMatchObject({
    unit: 'm³',
    metered: '1.000',
  });
  expect(await drafted()).toBe('100.000 14.80');
  await tenant.change('DELETE', FAULT);
  expect(await drafted()).toBe('43.000 6.36');
});

test('the days reach no further than the terms allow, and overlap no other fault', async () => {
  const tenant = await home({ contract: { firstDay: '2023-01-01' } });
  const given = { method: 'quantity', quantity: '100', lastDay: '2025-08-31' };
  const refusal = (fields, path = FAULT) => tenant.refusal('PUT', path, { ...given, ...fields });
  expect(await refusal({ firstDay: '2024-08-31' })).toBe(
    'firstDay: must be 2024-09-01 or later, as it reaches back 12 months',
  );
  expect(await refusal({ firstDay: '2025-03-01', lastCheckOn: '2025-04-01' })).toMatch(
    /meter was checked then/,
  );
  expect(await refusal({ lastDay: '2025-09-04' })).toMatch(/^lastDay: is yet to come/);
  expect(await refusal({ quantity: '999999999999' })).toMatch(/over 100,000 kWh/);
  expect(await refusal({ method: 'error', quantity: undefined, errorPercent: '-100' })).toMatch(
    /^errorPercent: must be/,
  );
  expect(await refusal({ method: 'error', quantity: undefined, errorPercent: '5' })).toMatch(
    /2024-09-01 was not/,
  );
  expect(await tenant.put(FAULT, given)).toMatchObject({ firstDay: '2024-09-01', calculated: '100.000' });
  expect(await refusal({ quantity: '5' })).toMatch(/recorded with other facts/);
  expect(await refusal({ firstDay: '2025-08-31' }, `${FAULT}2`)).toMatch(/overlap fault f/);
});

test("a fault stays within one contract's days or within none, and only intent takes it past the reach", async () => {
  const tenant = await home({ contract: { firstDay: '2023-01-01', lastDay: '2025-08-25' } });
  const given = { method: 'quantity', quantity: '100' };
  expect(
    await tenant.refusal('PUT', FAULT, { ...given, firstDay: '2025-08-01', lastDay: '2025-08-26' }),
  ).toBe('firstDay: must be 2025-08-26 or later, as a contract ended the day before');
  const long = { ...given, firstDay: '2023-01-01', lastDay: '2025-08-25' };
  expect(await tenant.refusal('PUT', FAULT, long)).toMatch(/12 months/);
  expect(await tenant.put(FAULT, { ...long, byIntent: true })).toMatchObject({ calculated: '100.000' });
});

test('a year without use is not compared with, and a clerk can choose the like days', async () => {
  const tenant = await home({ contract: { firstDay: '2024-08-01' } });
  await tenant.post('/meter-data', hourlyCsv(EIC, '2024-08', '0'));
  await tenant.post('/meter-data', hourlyCsv(EIC, '2025-06', '2'));
  await tenant.post('/meter-data', hourlyCsv(EIC, '2025-07', '0.65'));
  const fault = { method: 'comparison', firstDay: '2025-08-01', lastDay: '2025-08-10' };
  const calculated = async (likeDays) =>
    (await tenant.put(`${FAULT}?dryRun=true`, { ...fault, likeDays })).calculated;
  expect([await calculated(), await calculated({ firstDay: '2025-06-02', lastDay: '2025-06-15' })]).toEqual([
    '168.000',
    '480.000',
  ]);
  expect(
    await tenant.refusal('PUT', FAULT, {
      ...fault,
      likeDays: { firstDay: '2025-03-01', lastDay: '2025-03-31' },
    }),
  ).toMatch(/^likeDays: have no day/);
});

test('a quantity with nothing to shape it by is kept out of the hours of export, where netting would take it', async () => {
  const tenant = await home({ contract: { exportKw: '10' } });
  await tenant.post('/clock', { now: '2026-09-03T09:00:00Z' });
  await tenant.post('/meter-data', hourlyCsv(EIC, '2026-07', '0'));
  const start = Date.parse('2026-08-01T00:00+03:00');
  const hours = Array.from(
    { length: 744 },
    (_, hour) => `${EIC},${new Date(start + hour * 3_600_000).toISOString()},${hour % 2 ? '0,2' : '0.5,0'}`,
  );
  await tenant.post('/meter-data', ['metering_point,start,import_kwh,export_kwh', ...hours].join('\n'));
  await tenant.put(FAULT, {
    method: 'quantity',
    quantity: '372',
    firstDay: '2026-08-01',
    lastDay: '2026-08-31',
  });
  expect(await draftedKwh(tenant, '2026-08')).toBe('372.000');
});
