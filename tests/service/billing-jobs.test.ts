import pMap from 'p-map';
import { expect, test, vi } from 'vitest';
import { billingRunRequested } from '../../events/invoicing.ts';
import { Tenant } from '../support/api.ts';
import { tickAfter } from '../support/delivery.ts';
import { PERSON } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';

const service = useService(async () => ({
  courier: async (send, { type }) => type === billingRunRequested.type || send(),
}));

/** Early in a real hour, so that the hourly look for work finds nothing for the test. */
async function idleTenant() {
  vi.setSystemTime(new Date().setUTCMinutes(1));
  const tenant = await Tenant.create(service, { now: '2025-09-20T09:00:00Z' });
  await tenant.addHomes(1);
  await tickAfter(tenant, 0);
  return tenant;
}

test('automatic billing starts at the tick after it is turned on', async () => {
  const tenant = await idleTenant();
  await tenant.send('PUT', '/details', { autoBilling: 'drafts' });
  await tenant.settle();
  expect(await tenant.list('/billing-runs')).toEqual([]);

  await tickAfter(tenant, 5);
  expect(await tenant.list('/billing-runs')).toMatchObject([{ month: '2025-08', status: 'done' }]);
});

test('a what-if gives way to a billing run, and the next tick finishes both though the event of the run is lost', async () => {
  const tenant = await idleTenant();
  await pMap(Array(25).keys(), (index) => tenant.send('PUT', `/customers/x${index}`, PERSON), {
    concurrency: 8,
  });
  await tenant.post('/billing-runs', { month: '2025-08' });
  const { id } = await tenant.post('/what-ifs', { packVersion: 1 });
  await tenant.settle();
  expect(await tenant.get(`/what-ifs/${id}`)).toMatchObject({ status: 'running' });

  await tickAfter(tenant, 5);
  expect(await tenant.get('/billing-runs/2025-08')).toMatchObject({ status: 'done' });
  expect(await tenant.get(`/what-ifs/${id}`)).toMatchObject({ status: 'done' });
});
