import { expect, test } from 'vitest';
import { GAS_POINT, summary } from '../support/fixtures.ts';
import { EIC, FAULT, draftedKwh, tenantWithHome } from '../support/meter-faults.ts';
import { useService } from '../support/service.ts';

const service = useService();
const home = (facts) => tenantWithHome(service, facts);
const GAS = { pack: 'gaasienergia', contract: { package: 'paaskula', firstDay: '2024-01-01' } };
const QUALITY = { temperatureK: '285', calorificValueKwhPerM3: '10.5' };

test.each([
  ['electricity', 'kwh', {}],
  ['gas', 'm3', { ...GAS, point: { ...GAS_POINT, metering: 'interval' } }],
])(
  "what a register of %s counted beyond a faulty meter's intervals stays on the sound days",
  async (_, unit, facts) => {
    const tenant = await home(facts);
    if (unit === 'm3') await tenant.put('/gas-quality/2025-08', QUALITY);
    const days = Array.from(
      { length: 20 },
      (__, index) => `${EIC};${index + 1}.08.2025;${index < 10 ? 24 : 0}`,
    );
    await tenant.post('/meter-data', [`metering_point;start;import_${unit}`, ...days].join('\n'));
    await tenant.read(EIC, { '2025-07-31': '0', '2025-08-31': '504' });
    await tenant.put(FAULT, {
      method: 'quantity',
      quantity: '240',
      firstDay: '2025-08-11',
      lastDay: '2025-08-20',
    });
    expect(await draftedKwh(tenant, '2025-08')).toBe('744.000');
  },
);

test("a register's fault holds its readings in place, and the next estimate goes by the calculated use", async () => {
  const tenant = await home({ point: { metering: 'register' } });
  const fault = { method: 'quantity', quantity: '372', firstDay: '2025-08-01', lastDay: '2025-08-31' };
  await tenant.read(EIC, { '2025-06-30': '0', '2025-07-31': '310' });
  expect(await tenant.refusal('PUT', FAULT, fault)).toMatch(/^lastDay: needs its reading first/);
  await tenant.read(EIC, { '2025-08-31': '310' });
  await tenant.put(FAULT, fault);
  const readings = `/metering-points/${EIC}/readings`;
  expect(await tenant.refusal('POST', readings, { day: '2025-08-31', values: { total: '400' } })).toMatch(
    /withdraw it first/,
  );
  const changes = `/metering-points/${EIC}/meter-changes`;
  const change = (total) => ({ day: '2025-08-31', oldFinal: { total }, newInitial: { total: '0' } });
  expect(await tenant.refusal('POST', changes, change('400'))).toMatch(/withdraw it first/);
  await tenant.post(changes, change('310'));
  expect(await tenant.refusal('DELETE', `${readings}/2025-07-31`)).toMatch(/withdraw it first/);
  await tenant.post('/clock', { now: '2025-10-03T09:00:00Z' });
  const [september] = await tenant.bill('2025-09');
  expect(summary(september.lines).transmission).toMatch(/^360.000 /);
  const index = september.lines.findIndex(({ code }) => code === 'transmission');
  expect((await tenant.get(`/invoices/${september.number}/lines/${index}`)).series).toMatchObject({
    total: '360.000',
    addsUp: true,
  });
});

test("gas goes by the same month of last year, and a newcomer's by the profile", async () => {
  const tenant = await home({ ...GAS, point: GAS_POINT });
  await tenant.read(EIC, {
    '2024-07-31': '0',
    '2024-08-31': '100',
    '2024-09-30': '400',
    '2025-07-31': '900',
    '2025-08-31': '900',
  });
  const august = { method: 'comparison', firstDay: '2025-08-01', lastDay: '2025-08-31' };
  expect((await tenant.put(`${FAULT}?dryRun=true`, august)).calculated).toBe('100.000');
  await tenant.put('/contracts/k1', { ...(await tenant.get('/contracts/k1')), firstDay: '2025-01-01' });
  // 2% of 1,800 m³.
  expect((await tenant.put(FAULT, august)).calculated).toBe('36.000');
});

test("readings that come after an estimate's invoice do not change its explanation", async () => {
  const tenant = await home({ point: { metering: 'register' } });
  const [{ number, lines }] = await tenant.bill('2025-08');
  await tenant.read(EIC, { '2025-07-31': '0', '2025-08-31': '100' });
  const index = lines.findIndex(({ code }) => code === 'transmission');
  expect((await tenant.get(`/invoices/${number}/lines/${index}`)).series).toMatchObject({
    total: '210.000',
    addsUp: true,
  });
});
