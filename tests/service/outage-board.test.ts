import { beforeEach, expect, test } from 'vitest';
import { points } from '../../functions/contracts/items.ts';
import { outages } from '../../functions/outages/items.ts';
import { put } from '../../functions/platform/table/collection.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { Tenant } from '../support/api.ts';
import { ADDRESS, POINT, eicOf } from '../support/fixtures.ts';
import { hoursAfter, lasting } from '../support/outages.ts';
import { useService } from '../support/service.ts';
import { forgetMigrations } from '../support/table.ts';

const service = useService();
const NOW = '2025-09-03T09:00:00+03:00';
const [ONE, TWO] = [1, 2].map(eicOf);
let tenant;

const idsOf = async (query, whose = tenant) =>
  (await whose.list(`/outage-summaries?${query}`)).map(({ id }) => id);
const tableOf = ({ id }, context) => new TenantTable(service.settings, id, context);

beforeEach(async () => {
  tenant = await Tenant.create(service, { now: NOW });
  await tenant.addHome(1, { point: { feeder: 'F10', substation: 'Kose' } });
  await tenant.send('PUT', `/metering-points/${TWO}`, { ...POINT, feeder: 'F2', substation: 'Kose' });
  const recorded = {
    a: lasting(hoursAfter(NOW, -100), 13, { substations: ['Kose'] }),
    b: { cause: 'fault', startedAt: hoursAfter(NOW, -2), substations: ['Kose'] },
    c: lasting(hoursAfter(NOW, 200), 2, { cause: 'planned', feeders: ['F2'] }),
    d: { cause: 'non-payment', startedAt: hoursAfter(NOW, -50), meteringPoints: [TWO] },
  };
  for (const [id, outage] of Object.entries(recorded)) await tenant.send('PUT', `/outages/${id}`, outage);
  await tenant.post('/outages/b/restorations', { feeders: ['F2'] });
});

test('the feeders and substations are listed with their points', async () => {
  expect(await tenant.get('/areas')).toEqual({
    isExact: true,
    areas: [
      { kind: 'feeder', name: 'F2', points: 1, places: [ADDRESS.city], substation: 'Kose' },
      { kind: 'feeder', name: 'F10', points: 1, places: [ADDRESS.city], substation: 'Kose' },
      { kind: 'substation', name: 'Kose', points: 2, places: [ADDRESS.city] },
    ],
  });
});

test('outages are listed the latest first, and a running one with what its limit will cost', async () => {
  const { items, next } = await tenant.get('/outage-summaries?limit=3');
  expect(items).toMatchObject([
    { id: 'c', state: 'upcoming', notice: { late: false } },
    { id: 'b', state: 'running', points: 2, pointsOff: 1 },
    { id: 'd', address: ADDRESS },
  ]);
  expect(items[1].ahead[0]).toEqual({
    at: '2025-09-03T19:00:00+03:00',
    band: 1,
    points: 1,
    addedEur: '24.00',
  });
  expect(await tenant.list(`/outage-summaries?cursor=${next}`)).toMatchObject([
    { id: 'a', costSoFar: '24.00' },
  ]);
  expect([await idsOf('state=running&limit=1'), await idsOf('state=upcoming')]).toEqual([['b'], ['c']]);
});

test("an outage's points come a page at a time, with what it makes owed at each", async () => {
  const { items, next } = await tenant.get('/outages/a/points?limit=1');
  expect(items).toMatchObject([{ eic: ONE, reductions: [{ amount: '24.00', customerId: 'c1' }] }]);
  expect(await tenant.get(`/outages/a/points?limit=1&cursor=${next}`)).toMatchObject({
    items: [{ eic: TWO, reductions: [] }],
    next: null,
  });
  expect(await tenant.list('/outages/b/points?off=true')).toMatchObject([{ eic: ONE, reductions: [] }]);
  expect(await tenant.get('/outages/a/points?off=true')).toEqual({ items: [], next: null });
});

test('an outage that is moved, ended or withdrawn stays listed once, and is no longer among those to see to', async () => {
  await tenant.send('PUT', '/outages/a', lasting(hoursAfter(NOW, -10), 1, { substations: ['Kose'] }));
  await tenant.send('POST', '/outages/b/restorations', { feeders: ['F10'] });
  await tenant.send('DELETE', '/outages/c');
  expect(await Promise.all(['', 'state=running', 'state=upcoming'].map((query) => idsOf(query)))).toEqual([
    ['c', 'b', 'a', 'd'],
    [],
    [],
  ]);
});

test('a tick lists the outages stored before there were summaries, and counts the areas of a large network', async () => {
  const old = await Tenant.create(service, { now: NOW });
  const seeds = Array.from({ length: 1001 }, (_, index) => eicOf(index)).map((eic) =>
    put(points.key(eic), { eic, history: [{ ...POINT, feeder: 'F1' }], contracts: [] }),
  );
  await tableOf(old, 'contracts').putUnseen(seeds);
  const outage = { id: 'old', cause: 'fault', startedAt: NOW, meteringPoints: [ONE] };
  await tableOf(old, 'outages').commit([put(outages.key('old'), { outage, edition: 1 })]);
  await forgetMigrations(old);
  await old.post('/clock', { now: NOW });
  expect(await idsOf('state=running', old)).toEqual(['old']);
  expect(await old.get('/areas')).toMatchObject({ isExact: false, areas: [{ name: 'F1', points: 1001 }] });
});
