import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { points } from '../../functions/contracts/items.ts';
import { calculations, outages, pointOutages } from '../../functions/outages/items.ts';
import { saveOutage } from '../../functions/outages/recording/save.ts';
import { calculationJob } from '../../functions/outages/reductions/calculator.ts';
import { runNow } from '../../functions/platform/jobs/run.ts';
import { openScope } from '../../functions/platform/scope.ts';
import { put } from '../../functions/platform/table/collection.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { Tenant } from '../support/api.ts';
import { PERSON, POINT, eicOf } from '../support/fixtures.ts';
import * as model from '../support/outage-model.ts';
import { hoursAfter, lasting, owedAt } from '../support/outages.ts';
import { useService } from '../support/service.ts';

const service = useService();

/** It writes without events, so that no worker but the test's own takes the work up. */
async function silentScope({ id }) {
  const table = new TenantTable(service.settings, id, 'outages');
  const commit = table.commit.bind(table);
  table.commit = (writes) => commit(writes);
  return openScope({ settings: service.settings, table }, { getRemainingTimeInMillis: () => 60_000 });
}

test('the service agrees with a minute-by-minute model after amendments and withdrawals', async () => {
  const eics = [0, 1].map(eicOf);
  async function agrees(changes) {
    const tenant = await Tenant.create(service, { pack: 'sagro', now: model.MODEL_END });
    for (const { customerId } of model.MODEL_CONTRACTS)
      await tenant.send('PUT', `/customers/${customerId}`, PERSON);
    for (const [index, eic] of eics.entries()) {
      await tenant.send('PUT', `/metering-points/${eic}`, { ...POINT, ...model.MODEL_POINTS[index] });
      for (const held of model.MODEL_CONTRACTS)
        await tenant.send('PUT', `/contracts/${held.customerId}${index}`, {
          ...held,
          meteringPointEic: eic,
          package: 'single',
        });
    }
    for (const { id, outage } of changes)
      await tenant.try(outage ? 'PUT' : 'DELETE', `/outages/${id}`, outage);
    await tenant.post('/clock', { now: '2026-01-01T00:00:00+02:00' });
    for (const [index, eic] of eics.entries()) {
      const owed = model.modelOwes(
        model.standingAfter(changes),
        eic,
        model.MODEL_POINTS[index],
        [2024, 2025],
        () => 0,
      );
      expect(model.inModelTerms(await tenant.list(`/reductions?meteringPoint=${eic}`))).toEqual(owed);
    }
  }
  await fc.assert(fc.asyncProperty(model.changesAt(eics), agrees), { numRuns: 2, endOnFailure: true });
});

test('a large outage is stored apart, refused whole, and goes on from where its calculation was cut short', async () => {
  const tenant = await Tenant.create(service);
  const { settings } = service;
  const eics = Array.from({ length: 500 }, (_, index) => eicOf(index));
  const seeds = eics.map((eic) => put(points.key(eic), { eic, history: [POINT], contracts: [] }));
  await new TenantTable(settings, tenant.id, 'contracts').putUnseen(seeds);
  const start = '2025-08-11T18:00:00+03:00';
  const restorations = [1, 2, 3, 4].map((hours) => ({
    at: hoursAfter(start, hours),
    meteringPoints: eics.slice(10),
  }));
  const storm = lasting(start, 13, { meteringPoints: eics.toReversed(), restorations });
  const unknown = { ...storm, meteringPoints: [...eics, eicOf(500)] };
  expect(await tenant.refusal('PUT', '/outages/storm', unknown)).toContain('meteringPoints.500');
  expect(await tenant.list('/outages')).toEqual([]);

  const scope = await silentScope(tenant);
  const { table } = scope;
  await saveOutage(scope, undefined, { id: 'storm', ...storm });
  expect((await table.find(outages.key('storm'))).large).toEqual(expect.any(String));
  let steps = 1;
  await runNow({ ...scope, hasTime: () => steps-- > 0 }, calculationJob, 'storm');
  expect(await tenant.get('/outages/storm/standing')).toMatchObject({ calculating: { pointsDone: 480 } });

  await tenant.post('/clock', { now: '2025-09-03T09:05:00+03:00' });
  expect(await tenant.get('/outages/storm')).toMatchObject({ id: 'storm', ...storm });
  expect((await tenant.get('/outages/storm/standing')).passed).toMatchObject([{ band: 1, points: 10 }]);
  expect([(await table.all(pointOutages)).length, await table.all(calculations)]).toEqual([500, []]);
});

test("a calculation that began before New Year and ends after the year's sweep still has the year judged", async () => {
  const tenant = await Tenant.create(service, { now: '2025-12-31T23:59:00+02:00' });
  const eic = await tenant.addHome(1);
  const slow = await silentScope(tenant);
  await tenant.post('/clock', { now: '2026-01-01T00:00:00+02:00' });
  await saveOutage(slow, undefined, {
    id: 'a',
    ...lasting('2025-12-20T00:00:00+02:00', 51, { meteringPoints: [eic] }),
  });
  await runNow(slow, calculationJob, 'a');
  await tenant.post('/clock', { now: '2026-01-01T00:05:00+02:00' });
  expect(await owedAt(tenant, eic)).toEqual(['single 2025-12 24.00', 'annual-fault 2026-01 24.00']);
});
