import { beforeEach, expect, test } from 'vitest';
import { points } from '../../functions/contracts/items.ts';
import { tellOfImport } from '../../functions/notifications/webhooks/feed/imports.ts';
import { tellOfOutage } from '../../functions/notifications/webhooks/feed/outages.ts';
import { openScope } from '../../functions/platform/scope.ts';
import { put } from '../../functions/platform/table/collection.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { Tenant } from '../support/api.ts';
import { POINT, eicOf } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';
import { addSeller } from '../support/webhooks.ts';

// Only the feeder's ticks get through, so that each test can start the work itself and cut it short.
const courier = async (send, { type, queue }) =>
  type === 'clock.ticked' && queue.endsWith('webhook-worker') && send();
const service = useService(async () => ({ courier }));
const eics = Array.from({ length: 1050 }, (_, index) => eicOf(index + 1));
let tenant, seller;

const tableOf = (context) => new TenantTable(service.settings, tenant.id, context);

beforeEach(async () => {
  tenant = await Tenant.create(service);
  seller = await addSeller(tenant, 1);
  const supplies = (eic) => [
    { id: eic, meteringPointEic: eic, sellerEic: seller.eic, firstDay: '2025-01-01' },
  ];
  await tableOf('contracts').putUnseen(
    eics.map((eic) =>
      put(points.key(eic), { eic, history: [POINT], contracts: [], supplies: supplies(eic) }),
    ),
  );
});

/** The news of a worker that has time for one step, and then that of the next tick. */
async function inTwoParts(tell, data, tick) {
  const storage = { settings: service.settings, table: tableOf('notifications') };
  // An import's job first reads the time for its lease.
  let steps = tell === tellOfImport ? 2 : 1;
  await tell(await openScope(storage, { getRemainingTimeInMillis: () => (steps-- > 0 ? 60_000 : 0) }), data);
  const first = await seller.news();
  await tenant.post('/clock', { now: tick });
  return [first, await seller.news()];
}

test('a large import is told in bounded events, each point once, and goes on where the time ran out', async () => {
  const rows = eics.map((eic) => `${eic},2025-08-01T00:00:00+03:00,60,1`);
  const { id } = await tenant.post('/meter-data', ['eic,start,minutes,import_kwh', ...rows].join('\n'));
  const parts = await inTwoParts(tellOfImport, { importId: id }, '2025-09-03T09:05:00+03:00');
  expect(parts.map((news) => news.map((one) => one.points.length))).toEqual([
    [200, 200, 200, 200, 200],
    [50],
  ]);
  const told = parts.flat().flatMap((one) => one.points.map(({ meteringPointEic }) => meteringPointEic));
  expect(new Set(told)).toEqual(new Set(eics));
});

test('so is a storm, and a restoration is told only of the points that it brings back', async () => {
  const storm = { cause: 'fault', startedAt: '2025-09-03T01:00:00+03:00', meteringPoints: eics };
  await tenant.put('/outages/storm', storm);
  const parts = await inTwoParts(tellOfOutage, { outageId: 'storm' }, '2025-09-03T09:10:00+03:00');
  expect(parts.map((news) => news.length)).toEqual([5, 1]);
  const told = parts.flat().flatMap(({ meteringPoints }) => meteringPoints);
  expect([told.length, new Set(told)]).toEqual([eics.length, new Set(eics)]);

  const back = { at: '2025-09-03T08:00:00+03:00', meteringPoints: [eics[3], eics[1040]] };
  await tenant.put('/outages/storm', { ...storm, restorations: [back] });
  expect(
    (await inTwoParts(tellOfOutage, { outageId: 'storm' }, '2025-09-03T09:15:00+03:00')).flat(),
  ).toMatchObject(
    back.meteringPoints.map((eic) => ({ type: 'outage.ended', endedAt: back.at, meteringPoints: [eic] })),
  );
});
