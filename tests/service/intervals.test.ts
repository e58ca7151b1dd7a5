import { beforeEach, expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { GAS_POINT, POINT, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';

const service = useService();
let tenant;

beforeEach(async () => {
  tenant = await Tenant.create(service, { now: '2025-12-03T09:00:00+02:00' });
});

const pathOf = (eic, firstDay, lastDay, by) =>
  `/metering-points/${eic}/intervals?firstDay=${firstDay}&lastDay=${lastDay}&by=${by}`;
const values = async (...asked) =>
  (await tenant.get(pathOf(...asked))).intervals.map((one) => `${one.import} ${one.quality}`);

test('the 25-hour day has 25 hours, and quarters of hourly data are marked as spread', async () => {
  const [eic] = await tenant.addHomes(1, '2025-10');
  const { intervals } = await tenant.get(pathOf(eic, '2025-10-26', '2025-10-26', 'hour'));
  expect(intervals.slice(3, 5)).toEqual(
    ['+03:00', '+02:00'].map((offset) => ({
      start: `2025-10-26T03:00:00${offset}`,
      import: '0.500',
      quality: 'measured',
    })),
  );
  expect(await values(eic, '2025-10-26', '2025-10-26', 'quarter')).toEqual(Array(100).fill('0.125 spread'));
  expect(await values(eic, '2025-10-25', '2025-10-26', 'day')).toEqual([
    '12.000 measured',
    '12.500 measured',
  ]);
});

test('a gap is missing and not zero, and an estimate that came with the data says so', async () => {
  const eic = await tenant.addHome(2);
  const rows = [0, 15, 30, 45].map(
    (minute) =>
      `${eic};2025-11-01T00:${String(minute).padStart(2, '0')}:00+02:00;0.1;0.2;METERED;${minute ? 'METERED' : 'ESTIMATED'}`,
  );
  await tenant.post(
    '/meter-data',
    [
      'Metering Point EIC;Period Start;IN Quantity kWh;OUT Quantity kWh;Reading Type IN;Reading Type OUT',
      ...rows,
    ].join('\n'),
  );
  expect(
    (await tenant.get(pathOf(eic, '2025-11-01', '2025-11-01', 'hour'))).intervals.slice(0, 2),
  ).toMatchObject([
    { import: '0.800', export: '0.400', quality: 'estimated' },
    { import: null, quality: 'missing' },
  ]);
  expect(await values(eic, '2025-10-31', '2025-11-01', 'day')).toEqual(['null missing', '0.800 partial']);
});

test('a register point has the readings that open and lie in the days', async () => {
  await tenant.put(`/metering-points/${eicOf(3)}`, { ...POINT, metering: 'register' });
  await tenant.read(eicOf(3), {
    '2025-08-31': '10',
    '2025-09-30': '20',
    '2025-10-31': '30',
    '2025-11-30': '40',
  });
  const { readings } = await tenant.get(pathOf(eicOf(3), '2025-10-01', '2025-10-31', 'day'));
  expect(readings.map((reading) => reading.values.total)).toEqual(['20', '30']);
});

test('gas is in cubic metres, by gas days', async () => {
  const gas = await Tenant.create(service, { pack: 'gaasienergia' });
  await gas.put(`/metering-points/${eicOf(1)}`, { ...POINT, ...GAS_POINT, metering: 'interval' });
  await gas.post('/meter-data', hourlyCsv(eicOf(1), '2025-08', '1').replace('import_kwh', 'import_m3'));
  expect(await gas.get(pathOf(eicOf(1), '2025-08-30', '2025-08-31', 'day'))).toMatchObject({
    unit: 'm³',
    intervals: [
      { start: '2025-08-30T07:00:00+03:00', import: '24.000', quality: 'measured' },
      { import: '17.000', quality: 'partial' },
    ],
  });
});

test('too many days are refused', async () => {
  await tenant.addHome(1);
  expect(await tenant.refusal('GET', pathOf(eicOf(1), '2025-01-01', '2025-04-04', 'quarter'))).toContain(
    'at most 93 days by quarter',
  );
});
