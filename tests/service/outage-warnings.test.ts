import { expect, onTestFinished, test, vi } from 'vitest';
import { Tenant } from '../support/api.ts';
import { tickAfter } from '../support/delivery.ts';
import { alertsOf, lasting } from '../support/outages.ts';
import { useService } from '../support/service.ts';

const service = useService();

/** A live tenant whose jobs have all just looked for work. */
async function liveAt(time, pack, home) {
  vi.setSystemTime(Date.parse(time));
  onTestFinished(() => vi.useRealTimers());
  const tenant = await Tenant.create(service, { now: null, pack });
  const eic = await tenant.addHome(1, home);
  await tickAfter(tenant, 0);
  return { tenant, eic };
}

test('a live tenant is warned of a limit at its time, and not only at the next hourly look', async () => {
  const { tenant, eic } = await liveAt('2025-08-12T02:01:00+03:00', 'elektrilevi');
  const outage = { cause: 'fault', startedAt: '2025-08-11T17:20:00+03:00', meteringPoints: [eic] };
  await tenant.put('/outages/o', outage);
  await tickAfter(tenant, 15);
  expect(await alertsOf(tenant, 'outage-limit')).toEqual([]);
  await tickAfter(tenant, 5);
  expect(await alertsOf(tenant, 'outage-limit')).toHaveLength(1);
});

test('a live tenant is told of lacking consent once the last day for answers is over', async () => {
  const { tenant, eic } = await liveAt('2025-09-03T09:00:00+03:00', 'sagro', {
    contract: { package: 'single' },
  });
  await tenant.put(
    '/outages/o',
    lasting('2025-09-22T09:00:00+03:00', 3, { cause: 'planned', meteringPoints: [eic] }),
  );
  await tickAfter(tenant, 62 * 60 + 55);
  expect(await alertsOf(tenant, 'outage-consent')).toEqual([]);
  await tickAfter(tenant, 5);
  expect(await alertsOf(tenant, 'outage-consent')).toHaveLength(1);
});
