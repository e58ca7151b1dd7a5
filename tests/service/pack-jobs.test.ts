import pMap from 'p-map';
import { expect, test } from 'vitest';
import { packActivated } from '../../events/tenancy.ts';
import { whatIfRequested } from '../../events/what-if.ts';
import invoicingWorker from '../../functions/invoicing/worker.ts';
import notificationsWorker from '../../functions/notifications/worker.ts';
import { Tenant } from '../support/api.ts';
import { PERSON } from '../support/fixtures.ts';
import { cutShort, listFrom, putInForce } from '../support/packs.ts';
import { useService } from '../support/service.ts';

const LOST = [packActivated.type, whatIfRequested.type];
const service = useService(async () => ({
  courier: async (send, { type }) => LOST.includes(type) || send(),
}));
const NOW = '2026-07-01T09:00:00Z';

test('an announcement and a what-if that run out of time go on at the next ticks, and count no one twice', async () => {
  const tenant = await Tenant.create(service, { now: NOW });
  for (const number of [1, 9]) await tenant.addHome(number, { contract: { firstDay: '2026-06-01' } });
  // These stand between the two homes, and fill more than a step.
  await pMap(Array(100).keys(), (index) => tenant.send('PUT', `/customers/c5-${index}`, PERSON), {
    concurrency: 8,
  });
  await tenant.settle();
  await putInForce(tenant, { priceLists: [listFrom('2026-08-10', '8', { publishedOn: '2026-04-01' })] });
  const ask = () => tenant.post('/what-ifs', { packVersion: 2 });
  const [{ id }] = [await ask(), await ask(), await ask()];
  await expect(ask()).rejects.toThrow('3 what-ifs may run at once');

  // Taking the lease is one more look at the time.
  await cutShort(notificationsWorker, tenant, packActivated.of({ version: 2 }), 3);
  await cutShort(invoicingWorker, tenant, whatIfRequested.of({ id }), 3);
  expect(await tenant.list('/announcements')).toMatchObject([{ status: 'running', told: 1 }]);
  expect(await tenant.get(`/what-ifs/${id}`)).toMatchObject({ status: 'running', customers: { payMore: 1 } });

  await Promise.all([1, 2].map(() => tenant.post('/clock', { now: NOW })));
  expect(await tenant.list('/announcements')).toMatchObject([{ status: 'done', told: 2 }]);
  expect((await tenant.list('/notifications')).map(({ customerId }) => customerId)).toEqual(['c1', 'c9']);
  const done = { status: 'done', customers: { payMore: 2 } };
  expect(await tenant.list('/what-ifs')).toMatchObject([done, done, done]);
  expect((await ask()).status).toBe('running');
});
