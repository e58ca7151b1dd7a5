import { DeleteItemCommand } from '@aws-sdk/client-dynamodb';
import { expect, test } from 'vitest';
import { platformDynamoOf } from '../../functions/platform/table/client.ts';
import { Tenant } from '../support/api.ts';
import { home, moveIn, sheet } from '../support/data-migration.ts';
import { POINT, eicOf } from '../support/fixtures.ts';
import { lasting } from '../support/outages.ts';
import { useService } from '../support/service.ts';
import { wholeTable } from '../support/table.ts';

const service = useService();
const fault = (fields) => lasting('2025-08-11T18:00:00+03:00', 2, fields);

async function networkOf(...points) {
  const tenant = await Tenant.create(service);
  for (const [at, point] of points.entries())
    await tenant.put(`/metering-points/${eicOf(at + 1)}`, { ...POINT, ...point });
  return tenant;
}

async function hitBy(tenant, selection) {
  await tenant.put('/outages/o', fault(selection));
  return (await tenant.list('/outages/o/points')).map(({ eic }) => eic);
}

const areasOf = async (tenant) =>
  (await tenant.get('/areas')).areas.map(({ name, points }) => [name, points]);

test('a name is the same in any case, spacing and form of accents, on points and in outages', async () => {
  const tenant = await networkOf(
    { substation: 'Jõhvi' },
    { substation: ' JO\u0303HVI' },
    { substation: 'Jõhvi\u200b' },
    { substation: 'Johvi' },
  );
  for (const typed of ['Jõhvi', 'JÕHVI', 'jõhvi\u00a0', 'jo\u0303hvi'])
    expect(await hitBy(tenant, { substations: [typed] })).toEqual([1, 2, 3].map(eicOf));
  expect((await tenant.get('/outages/o')).substations).toEqual(['Jõhvi']);
  expect(await areasOf(tenant)).toEqual([
    ['Johvi', 1],
    ['Jõhvi', 3],
  ]);
  expect(await tenant.refusal('PUT', '/outages/o', fault({ substations: ['Jõhvi: põhi'] }))).toContain(
    'no metering point has the substation Jõhvi: põhi on 2025-08-11',
  );
  expect(await tenant.refusal('PUT', '/outages/o', fault({ feeders: ['a\nb'] }))).toContain('one line');
});

test('a name may hold the delimiter of keys, and is restored by any spelling', async () => {
  const feeders = ['F#1', 'F%231', 'AJ 12/3', 'Kose – 10 kV F3'];
  const tenant = await networkOf(...feeders.map((feeder) => ({ feeder, substation: 'Mäeküla' })));
  for (const [at, typed] of ['f#1', 'f%231', 'aj  12/3', 'KOSE - 10 KV F3'].entries())
    expect(await hitBy(tenant, { feeders: [typed] })).toEqual([eicOf(at + 1)]);

  await tenant.put('/outages/o', fault({ substations: ['MÄEKÜLA'], endedAt: undefined }));
  await tenant.post('/outages/o/restorations', { feeders: ['f#1', 'aj 12/3'] });
  expect((await tenant.list('/outages/o/points?off=true')).map(({ eic }) => eic)).toEqual([2, 4].map(eicOf));
});

test("the customer sheet's names are those of a log, which spelt anew doubles no outage", async () => {
  const tenant = await Tenant.create(service);
  const feeders = ['Kose 0,4 kV', 'Kose, Pargi', 'Kose 10 kV'];
  await moveIn(tenant, sheet(feeders.map((Fiider, at) => home(at + 1, { Fiider }))));
  const log = (...cells) =>
    ['Põhjus;Algus;Lõpp;Fiider', ...cells.map((cell) => `rike;1.08.2025 10:00;1.08.2025 11:00;${cell}`)].join(
      '\n',
    );
  const taken = await tenant.post('/outage-logs', log('Kose 0,4 kV, „Kose, Pargi“'));
  expect(taken.outages).toMatchObject([{ action: 'recorded', points: 2 }]);
  const again = await tenant.post('/outage-logs', log('KOSE 0,4 KV,„kose,  pargi“'));
  expect(again.outages).toMatchObject([{ action: 'unchanged' }]);

  const staged =
    'Nr;Põhjus;Algus;Lõpp;Fiider\n1;rike;2.08.2025 10:00;2.08.2025 11:00;Kose 10 kV\n1;;;;Kose 10 kV F9';
  expect(await tenant.refusal('POST', '/outage-logs', staged)).toMatch(/line 3.*feeder Kose 10 kV F9 on/);
});

test('what was stored as ids is found in any case, and two ids that differ only in case stay two', async () => {
  const tenant = await networkOf({ feeder: 'F1', substation: 'Kose' }, { feeder: 'f1', substation: 'Kose' });
  // Ids were stored with no list of spellings.
  for (const { pk, sk } of await wholeTable(service)) {
    if (!pk.S.startsWith(tenant.id) || !/area-spellings|migration/.test(pk.S)) continue;
    const removal = new DeleteItemCommand({ TableName: service.settings.tableName, Key: { pk, sk } });
    await platformDynamoOf(service.settings).send(removal);
  }
  expect(await hitBy(tenant, { feeders: ['f1'] })).toEqual([eicOf(2)]);

  await tenant.post('/clock', { now: '2025-09-04T09:00:00+03:00' });
  expect(await hitBy(tenant, { feeders: ['F1'] })).toEqual([eicOf(1)]);
  expect(await hitBy(tenant, { feeders: ['f1'] })).toEqual([eicOf(2)]);
  expect(await hitBy(tenant, { substations: ['KOSE'] })).toEqual([1, 2].map(eicOf));
  expect(await areasOf(tenant)).toHaveLength(3);
});
