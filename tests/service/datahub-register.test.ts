import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { datahubFrom } from '../../functions/platform/environment.ts';
import { ADDRESS, PERSON, POINT, eicOf } from '../support/fixtures.ts';
import { PLACE, useHub } from '../support/hub/feed.ts';
import { dataOf, wholeTable } from '../support/table.ts';

const { service, operator } = useHub();
const COMPANY = { kind: 'company', name: 'Proovitehas OÜ', code: '19999986' };
const PERSON_EIC = '38X-048001010005';
const midnight = (day) => Date.parse(`${day}T00:00:00+03:00`);

test('the feed is off until its credentials work, and they are never shown, stored in the table or logged', async () => {
  const logs = [vi.spyOn(process.stdout, 'write'), vi.spyOn(process.stderr, 'write')];
  onTestFinished(() => vi.restoreAllMocks());
  const { tenant, area, settings, turnOn, tick, alerts } = await operator();
  const { clientSecret } = area.credentials;
  await tenant.addHome(1);
  await tick();
  expect(await tenant.refusal('PUT', '/datahub', settings)).toBe(
    'credentials: is required to turn the feed on',
  );
  const wrong = { ...settings, credentials: { ...area.credentials, clientSecret: 'wrong' } };
  expect(await tenant.refusal('PUT', '/datahub', wrong)).toBe(
    'credentials: the hub does not accept the credentials',
  );
  expect(await tenant.refusal('PUT', '/datahub', { ...wrong, url: 'x' })).toBe('url: is not a known field');
  expect(await tenant.refusal('PUT', '/datahub', { ...wrong, firstDay: '2024-09-06' })).toMatch(
    'not be before 2024-09-07',
  );
  expect([await tenant.get('/datahub'), area.calls]).toMatchObject([{ on: false }, []]);
  const isFeeds = ({ pk }) => pk.S.startsWith(`${tenant.id}#datahub#`) && !pk.S.endsWith('#job');
  expect((await wholeTable(service)).filter(isFeeds)).toEqual([]);

  const answer = await turnOn();
  const file = join(service.settings.secrets.folder, tenant.id, 'datahub');
  expect([answer.on, (await stat(file)).mode & 0o777]).toEqual([true, 0o600]);

  area.credentials = { ...area.credentials, clientSecret: 'rotated' };
  await tick(60);
  const status = await tenant.get('/datahub');
  expect(status.trouble.detail).toBe('the hub does not accept the credentials');
  expect(await alerts('credentials')).toHaveLength(1);
  const everything = [
    answer,
    status,
    (await wholeTable(service)).map(dataOf),
    logs.map((spy) => spy.mock.calls),
  ];
  expect(JSON.stringify(everything)).not.toContain(clientSecret);
  await turnOn();
  expect(await tenant.get('/datahub')).not.toHaveProperty('trouble');

  await tenant.change('DELETE', '/datahub');
  const calls = area.calls.length;
  await tenant.addHome(2);
  await tick(60);
  expect([await readFile(file, 'utf8'), area.calls.length]).toEqual(['null', calls]);
  expect(await tenant.refusal('POST', '/datahub/resends', { allRefused: true })).toBe(
    'the Datahub feed is off',
  );
  await turnOn();
  expect(area.agreements.map(({ agreementId }) => agreementId).toSorted()).toEqual(['k1', 'k2']);
});

test("a sandbox reaches only a hub on loopback, and a hub's address must be safe for credentials", async () => {
  const { tenant, area, settings, turnOn, tick } = await operator();
  await turnOn();
  const { datahub } = service.settings;
  onTestFinished(() => void (service.settings.datahub = datahub));
  // Still the stand-in, but by a name, which the guard does not take for loopback.
  service.settings.datahub = { ...datahub, tokenUrl: datahub.tokenUrl.replace('127.0.0.1', 'localhost') };
  const given = area.tokensGiven;
  await tick(60);
  const body = { ...settings, credentials: area.credentials };
  expect(await tenant.refusal('PUT', '/datahub', body)).toBe('a sandbox reaches no real Datahub');
  service.settings.datahub = undefined;
  expect(await tenant.refusal('PUT', '/datahub', body)).toBe(
    'this deployment has no address for the Datahub',
  );
  expect(area.tokensGiven).toBe(given);

  expect(datahubFrom({})).toBeUndefined();
  expect(() => datahubFrom({ JAOTUS_DATAHUB_URL: 'http://hub.example' })).toThrow('must be an https URL');
  expect(() => datahubFrom({ JAOTUS_DATAHUB_URL: 'https://hub.example' })).toThrow('needs both');
});

test('customers and points go before agreements, and every later change follows', async () => {
  const { tenant, area, turnOn, tick, states } = await operator();
  const one = await tenant.addHome(1, { contract: { exportKw: '10' } });
  await tenant.send('PUT', '/customers/next', { ...PERSON, ...COMPANY });
  await turnOn();
  expect(await states()).toEqual({
    'customer.c1': 'confirmed',
    [`metering-point.${one}`]: 'confirmed',
    'grid-agreement.k1': 'confirmed',
  });
  expect([...area.customers]).toMatchObject([[PERSON_EIC, { FIRST_NAME: 'Šarlote', LAST_NAME: 'Õun' }]]);
  expect(area.points.get(one)).toMatchObject({
    meterLocation: { ...PLACE, locality: ADDRESS.city, streetAddress: ADDRESS.street },
    electricityCharacteristics: {
      customerType: 'MICRO',
      productionCapacity: 10,
      transmissionCapacity: 17.25,
    },
  });

  // Both are due at once, and the new one sorts first by its id.
  area.mishaps['GET /v2/agreements'] = [{ status: 503 }];
  const terms = { meteringPointEic: one, package: 'vork-1' };
  await tenant.put('/contracts/k1', {
    ...terms,
    customerId: 'c1',
    firstDay: '2025-01-01',
    lastDay: '2025-09-30',
  });
  await tenant.put('/contracts/a2', { ...terms, customerId: 'next', firstDay: '2025-10-01' });
  await tick();
  expect(area.agreements).toMatchObject([
    { agreementId: 'k1', validTo: midnight('2025-10-01') },
    { agreementId: 'a2', validFrom: midnight('2025-10-01') },
  ]);
  await tenant.put('/contracts/a2', { ...terms, customerId: 'next', firstDay: '2025-10-05' });
  expect(area.agreements.slice(1)).toMatchObject([{ agreementId: 'a2', validFrom: midnight('2025-10-05') }]);

  await tenant.put(`/metering-points/${one}`, {
    ...POINT,
    fuseA: 40,
    address: { ...ADDRESS, street: 'Uus 1' },
  });
  await tenant.put('/customers/c1', { ...PERSON, name: 'Šarlote Mari Pirn' });
  await tick(24 * 60);
  expect(area.customers.get(PERSON_EIC)).toMatchObject({ FIRST_NAME: 'Šarlote Mari', LAST_NAME: 'Pirn' });
  expect(area.points.get(one).meterLocation.streetAddress).toBe('Uus 1');
  await tenant.post('/contracts/k1/disconnections', { measure: 'cut', ground: 'danger' });
  expect(area.points.get(one).electricityCharacteristics.connectionState).toBe('DISCONNECTED');

  await tenant.put('/contracts/k1', {
    ...terms,
    customerId: 'c1',
    firstDay: '2025-02-01',
    lastDay: '2025-09-30',
  });
  expect(await tenant.list('/datahub/messages?state=refused')).toMatchObject([
    { id: 'grid-agreement.k1', reason: { by: 'hub', message: 'It has begun' } },
  ]);
});

test('what the hub already has is taken over, and what only the hub knows of a point is kept', async () => {
  const { tenant, area, turnOn, states, callsTo } = await operator();
  const one = await tenant.addHome(1);
  const meterLocation = { ...PLACE, streetAddress: 'Proovi tee, 2', postcode: '00000', adrId: 7 };
  const electricityCharacteristics = { production: true, productionSource: 'WIND', electricalHeating: true };
  area.points.set(one, { meteringPoint: { meterEic: one }, meterLocation, electricityCharacteristics });
  const validFrom = midnight('2019-06-01');
  area.agreements.push({
    id: 77,
    agreementType: 'GRID',
    agreementId: 'old',
    meterEic: one,
    customerEic: PERSON_EIC,
    validFrom,
  });
  await turnOn({ place: undefined });
  expect(new Set(Object.values(await states()))).toEqual(new Set(['confirmed']));
  expect(area.points.get(one)).toMatchObject({ meterLocation, electricityCharacteristics });

  const { lastDay } = await tenant.post('/contracts/k1/termination', {});
  expect(area.agreements).toMatchObject([{ id: 77, validFrom, validTo: midnight(lastDay) + 86_400_000 }]);
  expect(callsTo('POST /v2/agreements')).toEqual([]);
});

test('a refusal shows its reason and holds back only what depends on it, until a clerk has it sent again', async () => {
  const { tenant, area, settings, turnOn, messages, states, alerts } = await operator();
  const [one, two] = [await tenant.addHome(1), await tenant.addHome(2)];
  await tenant.addHome(3, { point: { address: { ...ADDRESS, city: 'constructor' } } });
  area.foreignEics.add(two);
  const places = { [ADDRESS.city]: PLACE };
  await turnOn({ place: undefined, places });
  expect(
    (await messages('state=refused')).map(({ meteringPointEic, reason }) => [meteringPointEic, reason]),
  ).toMatchObject([
    [
      two,
      {
        by: 'hub',
        code: 'opp.error.business.eic-range-error',
        message: 'Outside the range of codes',
        traceId: 'trace-1',
      },
    ],
    [
      eicOf(3),
      {
        by: 'jaotus',
        message: 'the hub needs the county and municipality of "constructor": add it to `places`',
      },
    ],
  ]);
  expect(await messages('state=due&customerId=c2')).toMatchObject([
    { id: 'grid-agreement.k2', waitsFor: `metering-point.${two}` },
  ]);
  expect(await states(`meteringPoint=${one}&state=confirmed`)).toEqual({
    'grid-agreement.k1': 'confirmed',
    [`metering-point.${one}`]: 'confirmed',
  });
  expect((await tenant.get('/datahub')).counts).toEqual({ due: 2, sent: 0, refused: 2 });
  expect(await alerts('refused')).toHaveLength(1);

  const first = await tenant.get('/datahub/messages?kind=metering-point&limit=2');
  const rest = await tenant.get(`/datahub/messages?kind=metering-point&limit=2&cursor=${first.next}`);
  expect([first.items.length, rest.items.length, rest.next]).toEqual([2, 1, null]);

  expect(await tenant.refusal('POST', '/datahub/resends', { ids: ['customer.x'] })).toBe(
    'ids: there is no message "customer.x"',
  );
  expect(await tenant.refusal('POST', '/datahub/resends', {})).toMatch('must have `ids` or `allRefused`');
  area.foreignEics.clear();
  await tenant.post('/datahub/resends', { ids: [`metering-point.${two}`] });
  expect(await states('state=due')).toEqual({ 'grid-agreement.k3': 'due' });
  await tenant.put('/datahub', settings);
  expect((await tenant.get('/datahub')).counts).toEqual({ due: 0, sent: 0, refused: 0 });
});

test('lapsed tokens, lost answers and errors of the hub double nothing', async () => {
  const { tenant, area, turnOn, tick, states, messages } = await operator();
  await tenant.addHome(1);
  area.mishaps = {
    'POST /v1/customer': ['token lapses', { status: 500 }, 'no answer'],
    'POST /v2/meter': ['no answer'],
    'POST /v2/agreements': ['no answer'],
  };
  await turnOn();
  expect(await messages('kind=customer')).toMatchObject([
    { state: 'due', failures: 1, retryAt: '2025-09-06T12:05:00+03:00' },
  ]);
  await tick();
  await tick();
  area.tokenSeconds = 0.000_001;
  const given = area.tokensGiven;
  await tick();
  expect(Object.values(await states())).toEqual(['confirmed', 'confirmed', 'confirmed']);
  await tick(60);
  expect([area.agreements.length, area.tokensGiven - given > 3]).toEqual([1, true]);
});
