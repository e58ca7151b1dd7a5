import { expect, test } from 'vitest';
import { serviceDone, serviceDropped, serviceRequested } from '../../events/outages.ts';
import { Tenant } from '../support/api.ts';
import { eicOf } from '../support/fixtures.ts';
import { alertsOf, deliver, lasting } from '../support/outages.ts';
import { useService } from '../support/service.ts';

const service = useService();
const VISIT = { kind: 'meter-visit', meteringPointEic: eicOf(1), receivedOn: '2025-12-19' };

async function open() {
  const tenant = await Tenant.create(service, { now: '2025-12-19T12:00:00+02:00' });
  await tenant.addHome(1);
  return tenant;
}
const listed = async (tenant, query = '') =>
  (await tenant.list(`/service-requests${query}`)).map(({ id, dueOn, status }) => `${id} ${dueOn} ${status}`);

test('a deadline counts working days, and more of them where the network must be cut', async () => {
  const tenant = await open();
  await tenant.put('/service-requests/a', { ...VISIT, kind: 'reconnection' });
  const cut = await tenant.put('/service-requests/b', { ...VISIT, kind: 'reconnection', networkCut: true });
  await tenant.put('/service-requests/c', {
    kind: 'meter-change',
    customerId: 'c1',
    receivedOn: '2025-12-19',
  });
  expect(await listed(tenant)).toEqual(['a 2025-12-31 due', 'b 2026-01-06 due', 'c 2026-01-05 due']);
  expect(await tenant.put('/service-requests/b', await tenant.get('/service-requests/b'))).toEqual(cut);
});

test('staff are alerted once before a deadline and once when it is missed, unless it is done or removed', async () => {
  const tenant = await open();
  for (const id of ['done', 'gone', 'slow']) await tenant.put(`/service-requests/${id}`, VISIT);
  await tenant.post('/clock', { now: '2025-12-29T12:00:00+02:00' });
  await tenant.post('/service-requests/done/completion', {});
  await tenant.change('DELETE', '/service-requests/gone');
  expect(await alertsOf(tenant, 'service')).toEqual([]);
  for (const day of ['2025-12-30', '2025-12-31', '2026-01-01', '2026-01-02'])
    await tenant.post('/clock', { now: `${day}T12:00:00+02:00` });
  const all = await tenant.list('/alerts?status=all');
  expect(all.filter(({ kind }) => kind === 'service-due')).toMatchObject([{ outdated: true }]);
  expect(await alertsOf(tenant, 'service')).toEqual([
    `Meter visit (slow, ${eicOf(1)}) was due by 31 Dec 2025, and is not done.`,
  ]);
  expect(await listed(tenant, '?status=open&limit=1')).toEqual(['slow 2025-12-31 overdue']);
  for (const id of ['done', 'slow']) await tenant.post(`/service-requests/${id}/completion`, {});
  expect(await listed(tenant, '?status=missed')).toEqual(['slow 2025-12-31 late']);
  expect(await listed(tenant, '?status=met')).toEqual(['done 2025-12-31 met']);
});

test('the notices of planned outages are in the same list, until the outage is called off', async () => {
  const tenant = await open();
  const plan = (day) => lasting(`${day}T09:00:00+02:00`, 2, { cause: 'planned', meteringPoints: [eicOf(1)] });
  await tenant.put('/outages/early', plan('2025-12-23'));
  await tenant.put('/outages/hasty', plan('2025-12-22'));
  expect(await listed(tenant)).toEqual(['notice:early 2025-12-19 met', 'notice:hasty 2025-12-18 late']);
  await tenant.change('DELETE', '/outages/hasty');
  expect(await listed(tenant, '?status=missed')).toEqual([]);
});

test('a request and its completion come by events, twice and in either order', async () => {
  const tenant = await open();
  const both = (id) => [serviceRequested.of({ id, ...VISIT }), serviceDone.of({ id, doneOn: '2025-12-19' })];
  const unknown = serviceRequested.of({ ...VISIT, id: 'c', kind: 'constructor' });
  for (const event of [...both('a'), both('a')[0], ...both('b').toReversed(), unknown])
    await deliver(tenant, event);
  expect(await listed(tenant)).toEqual(['a 2025-12-31 met', 'b 2025-12-31 met']);

  const dropped = (id, droppedOn) => [
    serviceRequested.of({ id, ...VISIT }),
    serviceDropped.of({ id, droppedOn }),
  ];
  const [inTime, overdue] = ['2025-12-31', '2026-01-02'];
  const events = [
    dropped('d', inTime),
    dropped('e', inTime).toReversed(),
    dropped('d', inTime)[0],
    dropped('f', overdue),
    dropped('g', overdue).toReversed(),
  ];
  for (const event of events.flat()) await deliver(tenant, event);
  expect((await listed(tenant)).slice(2)).toEqual(['f 2025-12-31 late', 'g 2025-12-31 late']);
});

test('a request that cannot be is refused with its field', async () => {
  const tenant = await open();
  for (const [fields, cause] of [
    [{ kind: 'visit' }, 'kind: must be one of: reconnection, '],
    [{ meteringPointEic: undefined }, 'meteringPointEic: is required'],
    [{ meteringPointEic: eicOf(2) }, 'meteringPointEic: there is no'],
    [{ customerId: 'c2' }, 'customerId: there is no'],
    [{ receivedOn: '2025-12-20' }, 'receivedOn: is yet to come'],
    [{ doneOn: '2025-12-18' }, 'doneOn: must not be before'],
  ])
    expect(await tenant.refusal('PUT', '/service-requests/a', { ...VISIT, ...fields })).toContain(cause);
  expect(await listed(tenant)).toEqual([]);
});
