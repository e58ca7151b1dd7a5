import { paginateScan } from '@aws-sdk/client-dynamodb';
import { beforeAll, expect, test } from 'vitest';
import { sellerEvent } from '../../domain/formats/webhooks/catalogue.ts';
import { connectionRequestChanged } from '../../events/connection-requests.ts';
import { requests } from '../../functions/collections/connection-requests/items.ts';
import { platformDynamoOf } from '../../functions/platform/table/client.ts';
import { put } from '../../functions/platform/table/collection.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { Tenant } from '../support/api.ts';
import { PERSON, POINT, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';
import { story } from '../support/story.ts';
import { addSeller } from '../support/webhooks.ts';

// The feeder gets every event twice at once, and the last step sends them all again, backwards.
const sent = [];
const courier = async (send, { type, queue }) => {
  if (type === 'clock.ticked' && !queue.endsWith('webhook-worker')) return;
  if (queue.endsWith('webhook-worker')) sent.push(send);
  await Promise.all(queue.endsWith('webhook-worker') ? [send(), send()] : [send()]);
};
const service = useService(async () => ({ courier }));
const [switched, kept, unsold] = [1, 2, 3].map(eicOf);
let tenant, old, next;

const supply = (id, meteringPointEic, seller, firstDay, lastDay) =>
  tenant.put(`/supplies/${id}`, { meteringPointEic, sellerEic: seller.eic, firstDay, lastDay });
const outage = (id, fields) =>
  tenant.put(`/outages/${id}`, { meteringPoints: [switched, kept, unsold], ...fields });
const bothNews = () => Promise.all([old.news(), next.news()]);

beforeAll(async () => {
  tenant = await Tenant.create(service);
  [old, next] = [await addSeller(tenant, 1, { jointInvoice: true }), await addSeller(tenant, 2)];
  for (const number of [1, 2, 3]) await tenant.addHome(number);
  await supply('kept', kept, old, '2025-01-01');
  await supply('old', switched, old, '2025-01-01');
  await old.news();
});

const step = story('two sellers hear of a switch and of all that follows, each on its own days');

step('each side of a switch hears of its own supply, and of the contract on its own days', async () => {
  await supply('old', switched, old, '2025-01-01', '2025-08-15');
  await supply('next', switched, next, '2025-08-16');
  const own = { supplyId: 'next', meteringPointEic: switched, firstDay: '2025-08-16', removed: false };
  const packages = [{ package: 'vork-1', firstDay: '2025-08-16' }];
  expect(await next.news()).toEqual([
    { type: 'supply.changed', ...own },
    { type: 'contract.changed', contractId: 'k1', ...own, packages },
  ]);
  expect(await old.news()).toMatchObject([
    { type: 'supply.changed', supplyId: 'old', lastDay: '2025-08-15' },
    { type: 'contract.changed', lastDay: '2025-08-15' },
  ]);

  const { firstDay } = await tenant.post('/contracts/k1/package-changes', { package: 'vork-2' });
  expect(await bothNews()).toMatchObject([
    [],
    [{ packages: [...packages, { package: 'vork-2', firstDay }] }],
  ]);
});

step('a supply that was recorded for the wrong seller is taken back from that one', async () => {
  await supply('wrong', unsold, old, '2025-02-01');
  await old.news();
  await supply('wrong', unsold, next, '2025-02-01');
  await tenant.change('DELETE', '/supplies/wrong');
  const removals = (await bothNews()).map((news) => news.map(({ removed }) => removed));
  expect(removals).toEqual([
    [true, true],
    [false, false, true, true],
  ]);
});

step('meter data is news for the seller of the days that changed, and the same values are none', async () => {
  await tenant.post('/meter-data', hourlyCsv([switched, kept, unsold], '2025-08', '0.5'));
  const days = (meteringPointEic, first, last) => ({
    meteringPointEic,
    firstDay: `2025-08-${first}`,
    lastDay: `2025-08-${last}`,
  });
  const received = { type: 'meter-data.received', source: 'intervals' };
  expect(await bothNews()).toEqual([
    [{ ...received, points: [days(switched, '01', '15'), days(kept, '01', '31')] }],
    [{ ...received, points: [days(switched, '16', '31')] }],
  ]);
  const hour = Date.parse('2025-08-16T00:00:00+03:00');
  await tenant.post(
    '/meter-data',
    hourlyCsv(switched, '2025-08', (time) => (time === hour ? '2' : '0.5')),
  );
  expect(await bothNews()).toEqual([
    [],
    [{ ...received, type: 'meter-data.corrected', points: [days(switched, '16', '16')] }],
  ]);
});

step('only the payer hears of an invoice, and of its credit note', async () => {
  const invoices = (await tenant.bill('2025-08')).filter(({ payer }) => payer.kind === 'seller');
  const [news, others] = await bothNews();
  const sums = (list) => new Set(list.map(({ number, total }) => `${number} ${total}`));
  expect([news.length, sums(news), others]).toEqual([2, sums(invoices), []]);
  const { number, total } = invoices.at(-1);
  await tenant.post(`/invoices/${number}/cancellation`, { reason: 'Vale' });
  expect(await old.news()).toMatchObject([
    { type: 'invoice.issued', kind: 'credit-note', cancels: number, total: `-${total}` },
  ]);
});

step('a reading is new, and corrected when it is replaced or removed', async () => {
  const eic = await tenant.addHome(4, { point: { ...POINT, metering: 'register' } });
  await supply('read', eic, next, '2025-08-01');
  await next.news();
  await tenant.read(eic, { '2025-07-20': '100', '2025-08-31': '200' });
  await tenant.read(eic, { '2025-08-31': '210' });
  await tenant.change('DELETE', `/metering-points/${eic}/readings/2025-08-31`);
  const points = [{ meteringPointEic: eic, firstDay: '2025-08-31', lastDay: '2025-08-31' }];
  expect(await next.news()).toEqual(
    ['received', 'corrected', 'corrected'].map((kind) => ({
      type: `meter-data.${kind}`,
      source: 'readings',
      points,
    })),
  );
});

step('a planned outage is told when planned and amended, and as it starts and ends', async () => {
  const plan = {
    cause: 'planned',
    startedAt: '2025-09-10T09:00:00+03:00',
    endedAt: '2025-09-10T12:00:00+03:00',
  };
  const longer = { ...plan, endedAt: '2025-09-10T13:00:00+03:00' };
  await outage('work', plan);
  await outage('work', { ...plan, note: 'Only for the operator' });
  await outage('work', { ...longer, meteringPoints: [kept] });
  for (const hour of ['08', '09', '12', '13'])
    await tenant.post('/clock', { now: `2025-09-10T${hour}:00:00+03:00` });
  const told = (type, status, times, eic) => ({
    type: `outage.${type}`,
    outageId: 'work',
    status,
    ...times,
    meteringPoints: [eic],
  });
  expect(await bothNews()).toEqual([
    [
      told('planned', 'planned', plan, kept),
      told('amended', 'planned', longer, kept),
      told('started', 'started', longer, kept),
      told('ended', 'ended', longer, kept),
    ],
    [told('planned', 'planned', plan, switched), told('withdrawn', 'withdrawn', plan, switched)],
  ]);
});

step('a fault across a switch is cut to the days of each seller, and is withdrawn from both', async () => {
  const fault = { cause: 'fault', startedAt: '2025-08-15T22:00:00+03:00', meteringPoints: [switched] };
  const [midnight, endedAt] = ['2025-08-16T00:00:00+03:00', '2025-08-16T03:00:00+03:00'];
  await outage('fault', fault);
  await outage('fault', { ...fault, endedAt });
  await tenant.change('DELETE', '/outages/fault');
  expect(await bothNews()).toMatchObject([
    [{ type: 'outage.ended', startedAt: fault.startedAt, endedAt: midnight }, { type: 'outage.withdrawn' }],
    [
      { type: 'outage.started', startedAt: midnight },
      { type: 'outage.ended', endedAt },
      { type: 'outage.withdrawn' },
    ],
  ]);
});

step("a point's seller hears of each cut and reconnection, also of a second cut that day", async () => {
  for (const act of ['disconnections', 'reconnections', 'disconnections'])
    await tenant.post(`/contracts/k1/${act}`, act === 'disconnections' ? { ground: 'danger' } : {});
  const told = (state) => ({
    type: 'connection.changed',
    meteringPointEic: switched,
    state,
    day: '2025-09-10',
  });
  expect(await bothNews()).toEqual([[], ['cut', 'connected', 'cut'].map(told)]);
});

step("only the seller that asked hears how its request stands, and without anyone's words", async () => {
  const table = new TenantTable(service.settings, tenant.id, 'invoicing');
  const facts = { meteringPointEic: kept, kind: 'disconnect' };
  for (const status of ['requested', 'refused']) {
    const request = {
      id: 'r1',
      sellerEic: old.eic,
      ...facts,
      status,
      source: 'api',
      receivedOn: '2025-09-03',
      reason: PERSON.name,
      refusal: PERSON.name,
    };
    await table.commit([put(requests.key('r1'), request)], [connectionRequestChanged.of({ id: 'r1' })]);
    await tenant.settle();
    expect(await bothNews()).toEqual([
      [{ type: 'connection-request.changed', requestId: 'r1', ...facts, status }],
      [],
    ]);
  }
});

step('all the events again, backwards, add nothing; the feed is valid and names no customer', async () => {
  for (const send of sent.toReversed()) await send();
  await tenant.settle();
  expect(await bothNews()).toEqual([[], []]);
  const events = [
    ...(await tenant.list(`${old.path}/events`)),
    ...(await tenant.list(`${next.path}/events`)),
  ];
  expect(events.map((event) => sellerEvent.parse(event))).toEqual(events);
  expect(JSON.stringify(events)).not.toMatch(
    new RegExp(`customer|${PERSON.name}|${PERSON.code}|${PERSON.address.street}`),
  );
});

test('nothing is stored for a tenant with no sellers', async () => {
  const alone = await Tenant.create(service);
  await alone.addHomes(1);
  await alone.put('/outages/o', {
    cause: 'fault',
    startedAt: '2025-09-01T10:00:00+03:00',
    meteringPoints: [switched],
  });
  const owners = new Set();
  const { settings } = service;
  for await (const { Items } of paginateScan(
    { client: platformDynamoOf(settings) },
    { TableName: settings.tableName },
  ))
    for (const { pk } of Items) owners.add(/^(.*)#notifications#(told|feed|outage-watch)/.exec(pk.S)?.[1]);
  expect([owners.has(tenant.id), owners.has(alone.id)]).toEqual([true, false]);
});
