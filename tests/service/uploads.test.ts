import { expect, test } from 'vitest';
import { points as pointItems } from '../../functions/contracts/items.ts';
import { importedPoints } from '../../functions/metering/reads.ts';
import { uploads } from '../../functions/metering/uploads/items.ts';
import { arrivedParts } from '../../functions/metering/uploads/receive.ts';
import { WorkFiles } from '../../functions/metering/uploads/work-files.ts';
import { advance } from '../../functions/metering/uploads/work.ts';
import { listFiles } from '../../functions/platform/files.ts';
import { openScope } from '../../functions/platform/scope.ts';
import { put } from '../../functions/platform/table/collection.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { Tenant } from '../support/api.ts';
import { eicOf, hourlyCsv } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';
import { sendParts, upload } from '../support/uploads.ts';
import { workbook } from '../support/workbook.ts';

const service = useService();

const scopeOf = ({ id }) =>
  openScope(
    { settings: service.settings, table: new TenantTable(service.settings, id, 'metering') },
    { getRemainingTimeInMillis: () => Infinity },
  );
const filesOf = async (tenant) =>
  (await listFiles(await scopeOf(tenant), 'uploads/')).map(({ name }) => name);
const usage = (tenant, eic, firstDay = '2025-08-01', lastDay = '2025-08-31') =>
  tenant.get(`/metering-points/${eic}/usage?firstDay=${firstDay}&lastDay=${lastDay}`);
const tick = (tenant) => tenant.post('/clock', { now: '2025-09-03T10:00:00+03:00' });

/** Changes an upload behind the service's back, with no event. */
async function alter(scope, id, change) {
  const stored = await scope.table.find(uploads.key(id));
  await scope.table.commit([put(uploads.key(id), { ...stored, ...(await change(stored)) })]);
}

const markCompleted = (scope, id) =>
  alter(scope, id, async (stored) => ({
    status: 'reading',
    completed: { at: scope.now, etags: (await arrivedParts(scope, stored)).map(({ etag }) => etag) },
  }));

test('a file is the same import whether it is uploaded or posted', async () => {
  const tenant = await Tenant.create(service);
  const file = hourlyCsv(await tenant.addHome(1), '2025-08', '0.5');
  const first = await upload(tenant, file);
  expect(first).toMatchObject({ status: 'imported', progress: 100, import: { rows: 744, repeated: false } });
  expect(await tenant.post('/meter-data', file)).toEqual({ ...first.import, repeated: true });
  expect(await tenant.list('/meter-data/uploads')).toMatchObject([
    { id: first.id, importId: first.import.id },
  ]);
  expect(Buffer.from(await tenant.get(`/meter-data/${first.importId}/file`)).toString()).toBe(file);

  expect((await upload(tenant, file)).import).toEqual({ ...first.import, repeated: true });
  expect(await filesOf(tenant)).toEqual([`uploads/${first.id}/parts/1`]);
  expect((await upload(tenant, file, { again: true })).import.repeated).toBe(false);
});

test('a file of several steps is unseen until the last, and two workers on each step import it once', async () => {
  const tenant = await Tenant.create(service);
  const eics = await Promise.all([1, 2, 3].map((number) => tenant.addHome(number)));
  const [header, ...rows] = hourlyCsv(eics, '2025-08', '0.5').split('\n');
  // Long rows make the file large and leave it quick to read.
  const padded = [...rows, ...rows].map((row) => row + ' '.repeat(8000));
  const file = Buffer.from([header, ...padded].join('\n'));
  const path = await sendParts(tenant, file);
  const [scope, id] = [await scopeOf(tenant), path.split('/').at(-1)];
  await markCompleted(scope, id);

  const progress = [];
  for (let state = await tenant.get(path); state.status === 'reading'; state = await tenant.get(path)) {
    expect((await usage(tenant, eics[0])).importKwh).toBe('0.000');
    progress.push(state.progress);
    await Promise.all([advance(scope, id), advance(scope, id)]);
  }
  expect(progress).toEqual([0, 22, 45, 58, 71, 85, 89, 94, 99]);
  await tick(tenant);

  const [record, ...others] = await tenant.list('/meter-data');
  expect([record.upload, others]).toEqual([{ id, sizeBytes: file.length, pointCount: 3, pointPages: 3 }, []]);
  const points = (await Array.fromAsync(importedPoints(scope, record.id))).flat();
  expect(points.map(({ eic }) => eic)).toEqual(eics);
  for (const eic of eics) expect((await usage(tenant, eic)).importKwh).toBe('372.000');
  const { next } = await tenant.get(`/meter-data/${record.id}/points`);
  expect(await tenant.get(`/meter-data/${record.id}/points?cursor=${next}`)).toEqual({
    items: [points[1]],
    next: '2',
  });
  expect((await tenant.get(`/meter-data/${record.id}/points?cursor=2`)).next).toBeNull();

  expect(await filesOf(tenant)).toHaveLength(5);
  const { urls } = await tenant.get(`/meter-data/${record.id}/file-parts`);
  const parts = await Promise.all(urls.map(async (url) => (await fetch(url)).bytes()));
  expect(Buffer.concat(parts).equals(file)).toBe(true);
});

test('a tick goes on from where a worker was cut off, unless the file has changed', async () => {
  const tenant = await Tenant.create(service);
  const scope = await scopeOf(tenant);
  const file = hourlyCsv(await tenant.addHome(1), '2025-08', '0.5');
  const path = await sendParts(tenant, file);
  await markCompleted(scope, path.split('/').at(-1));
  await advance(scope, path.split('/').at(-1));

  const other = await tenant.post('/meter-data/uploads', { sizeBytes: file.length });
  await fetch(other.parts[0].url, { method: 'PUT', body: file });
  await markCompleted(scope, other.id);
  await fetch(other.parts[0].url, { method: 'PUT', body: file.replace('0.5', '0.6') });
  await tick(tenant);
  expect(await tenant.list('/meter-data/uploads')).toMatchObject([
    { status: 'imported' },
    { status: 'refused', refusal: { detail: 'part 1 was changed after the upload was completed' } },
  ]);
});

test.each([2 ** 23, 12 * 2 ** 20])('a step can leave %i bytes for the next', async (size) => {
  const files = new WorkFiles(await scopeOf(await Tenant.create(service)), 'u');
  const bytes = Buffer.alloc(size, 'abcdefg');
  await files.put('partition', bytes);
  expect(bytes.equals(await files.get('partition'))).toBe(true);
});

test('a refused upload names its line and leaves nothing', async () => {
  const tenant = await Tenant.create(service);
  const eic = await tenant.addHome(1);
  const file = hourlyCsv(eic, '2025-08', '0.5');
  expect((await upload(tenant, `${file}\n${eic},2025-08-01T00:00+03:00,60,1`)).refusal).toEqual({
    line: 746,
    detail: '"2025-08-01T00:00+03:00" has another value on line 2',
    code: 'meterFile.twoValues',
    params: { cell: '"2025-08-01T00:00+03:00"', line: 2 },
  });
  expect((await upload(tenant, `${file}\n${eicOf(2)},2025-08-01T00:00+03:00,60,1`)).refusal).toEqual({
    line: 746,
    detail: `there is no metering point ${eicOf(2)}`,
    code: 'meterFile.unknownPoint',
    params: { eic: eicOf(2) },
  });
  expect([await filesOf(tenant), await tenant.list('/meter-data')]).toEqual([[], []]);
});

test('a workbook can be uploaded, with the point and the offset as options', async () => {
  const tenant = await Tenant.create(service);
  const meteringPoint = await tenant.addHome(1);
  const file = workbook([
    ['Aeg', 'Tarbimine'],
    ['31.08.2025 22:00', 1],
    ['31.08.2025 23:00', 2],
  ]);
  expect((await upload(tenant, file)).refusal).toMatchObject({ field: 'meteringPoint' });
  await upload(tenant, file, { meteringPoint, utcOffset: '+02:00' });
  expect((await usage(tenant, meteringPoint)).importKwh).toBe('1.000');
});

test('an upload must be within the limit and whole, and ends if it is cancelled or abandoned', async () => {
  const tenant = await Tenant.create(service);
  expect((await tenant.try('POST', '/meter-data/uploads', { sizeBytes: 2 ** 31 + 1 })).status).toBe(413);
  const { id, parts } = await tenant.post('/meter-data/uploads', { sizeBytes: 2 ** 23 + 3 });
  await fetch(parts[1].url, { method: 'PUT', body: 'end' });
  expect((await tenant.get(`/meter-data/uploads/${id}`)).parts).toMatchObject([{ number: 1 }]);
  expect(await tenant.try('POST', `/meter-data/uploads/${id}/completion`)).toMatchObject({
    status: 409,
    body: { detail: 'part 1 has not arrived with its 8388608 bytes' },
  });
  expect((await (await Tenant.create(service)).try('GET', `/meter-data/uploads/${id}`)).status).toBe(404);

  await tenant.post(`${await sendParts(tenant, 'x')}/cancellation`, {});
  await alter(await scopeOf(tenant), id, () => ({ expiresAt: Date.now() - 1 }));
  await tick(tenant);
  expect((await tenant.list('/meter-data/uploads')).map(({ refusal }) => refusal.detail)).toEqual([
    'it was not completed within a day: send it again',
    'it was cancelled',
  ]);
  expect(await filesOf(tenant)).toEqual([]);
});

test('a gas point takes m³ and an electricity point kWh, and gas is counted by gas days', async () => {
  const tenant = await Tenant.create(service);
  const [gas, electric] = [await tenant.addHome(2), await tenant.addHome(1)];
  // A pack for both commodities is not shipped, so one of the points is changed where it is stored.
  const contracts = new TenantTable(service.settings, tenant.id, 'contracts');
  const point = await contracts.find(pointItems.key(gas));
  point.history[0].commodity = 'gas';
  await contracts.commit([put(pointItems.key(gas), point)]);
  const refusalOf = async (unit, eic) =>
    (await tenant.try('POST', '/meter-data', `eic,start,import_${unit}\n${eic},2025-08-01,1`)).body.detail;
  expect(await refusalOf('kwh', gas)).toBe(`line 2: ${gas} is a gas point, and this is kWh`);
  expect(await refusalOf('m3', electric)).toBe(`line 2: ${electric} is an electricity point, and this is m³`);

  const rows = ['2025-07-31,,2.5', '2025-08-01T07:00+03:00,60,1', '2025-08-02T06:00+03:00,60,0.25'];
  const file = ['eic,start,minutes,import_m3', ...rows.map((row) => `${gas},${row}`)].join('\n');
  expect((await upload(tenant, file)).import.points).toMatchObject([{ importM3: '3.750' }]);
  expect(await usage(tenant, gas, '2025-07-31', '2025-07-31')).toMatchObject({
    importM3: '2.500',
    missingQuarters: 0,
  });
  expect(await usage(tenant, gas, '2025-08-01', '2025-08-01')).toMatchObject({
    importM3: '1.250',
    missingQuarters: 88,
  });
});
