import { expect, test, vi } from 'vitest';
import { MINUTE_MS } from '../../domain/values/time/days.ts';
import { endpoints } from '../../functions/notifications/webhooks/items.ts';
import { put } from '../../functions/platform/table/collection.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { Tenant } from '../support/api.ts';
import { tickAfter } from '../support/delivery.ts';
import { eicOf } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';
import { addSeller, receiver } from '../support/webhooks.ts';

const service = useService();

/** On the real clock and early in an hour, so that only a wake can bring a job back, and not the hourly look. */
async function idleTenant() {
  vi.setSystemTime(new Date().setUTCMinutes(61, 0, 0));
  const tenant = await Tenant.create(service, { now: null });
  await tenant.addHome(1);
  const seller = await addSeller(tenant, 1);
  await tenant.put('/supplies/s1', {
    meteringPointEic: eicOf(1),
    sellerEic: seller.eic,
    firstDay: '2025-01-01',
  });
  await tickAfter(tenant, 0);
  return { tenant, seller };
}

test("the schedule's tick brings a webhook's retry, and not before its time", async () => {
  const { tenant, seller } = await idleTenant();
  // Outside a sandbox a loopback address is refused, so every try fails.
  const startsAfter = (await seller.news()).length;
  const endpoint = { url: (await receiver()).url, secret: 'whsec_AAAA', startsAfter, generation: 1 };
  const table = new TenantTable(service.settings, tenant.id, 'notifications');
  await table.commit([put(endpoints.key(seller.eic), endpoint)]);
  const latest = async () => (await tenant.list(`${seller.webhook}/deliveries`))[0];
  await tenant.send('POST', `${seller.webhook}/tests`);
  // The first retry is waited for by the sender itself.
  while (!(await latest())) await new Promise((resolve) => setTimeout(resolve, 20));
  vi.setSystemTime(Date.now() + 10_000);
  await tenant.settle();
  const { attempts, nextAttemptAt } = await latest();

  await tickAfter(tenant, 0);
  expect((await latest()).attempts).toEqual(attempts);
  const minutes = Math.ceil((Date.parse(nextAttemptAt) - Date.now()) / MINUTE_MS) + 1;
  expect(minutes).toBeLessThan(50);
  await tickAfter(tenant, minutes);
  expect((await latest()).attempts).toHaveLength(attempts.length + 1);
});

test("the schedule's tick tells a seller that a planned outage has begun", async () => {
  const { tenant, seller } = await idleTenant();
  const [startedAt, endedAt] = [10, 120].map((minutes) =>
    new Date(Date.now() + minutes * MINUTE_MS).toISOString(),
  );
  await tenant.put('/outages/o1', { cause: 'planned', meteringPoints: [eicOf(1)], startedAt, endedAt });
  await seller.news();

  await tickAfter(tenant, 5);
  expect(await seller.news()).toEqual([]);
  await tickAfter(tenant, 10);
  expect(await seller.news()).toMatchObject([{ type: 'outage.started' }]);
});
