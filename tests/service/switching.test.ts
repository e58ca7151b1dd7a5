import { OpenAPIClientAxios } from 'openapi-client-axios';
import { beforeEach, expect, test } from 'vitest';
import { gridOf, startOfQuarter } from '../../domain/values/time/month-grid.ts';
import { sellerAgreementReported, supplyReported } from '../../events/hub.ts';
import { Tenant, request } from '../support/api.ts';
import { announce } from '../support/delivery.ts';
import { PERSON, SELLER, eicOf, hourlyCsv, summary } from '../support/fixtures.ts';
import { addSeller, suppliedDays } from '../support/sellers.ts';
import { useService } from '../support/service.ts';

const service = useService();
let tenant, one, two, three;
let homes = 0;

beforeEach(async () => {
  tenant = await Tenant.create(service);
  [one, two, three] = await Promise.all([50, 51, 52].map((number) => addSeller(tenant, number)));
});

const start = (meteringPointEic, firstDay, lastDay) => ({
  meteringPointEic,
  customerCode: PERSON.code,
  firstDay,
  lastDay,
});
const starts = (seller, ...days) => seller.send('POST', `${seller.path}/supplies`, start(...days));
const refusedStart = (seller, ...days) => seller.refusal('POST', `${seller.path}/supplies`, start(...days));

async function suppliedHome() {
  const eic = await tenant.addHome(++homes);
  await one.supplies(`s${homes}`, eic, '2025-01-01');
  return eic;
}

test('a client made from the OpenAPI document switches a customer, reads the point and calls the switch off', async () => {
  const eic = await suppliedHome();
  const { body: definition } = await request(`${service.url}/openapi.json`, 'GET');
  const axiosConfigDefaults = {
    baseURL: service.url,
    proxy: false,
    headers: { authorization: `Bearer ${two.token}` },
  };
  const client = await new OpenAPIClientAxios({ definition, axiosConfigDefaults }).init();
  const own = { tenant: tenant.id, eic: two.eic };

  const early = await client['post-sellers-eic-supplies'](own, start(eic, '2025-09-16')).catch(
    ({ response }) => response,
  );
  expect(early.data.detail).toBe(
    "firstDay: the electricity market code asks for 14 days' notice: the first day allowed is 2025-09-17",
  );
  const { data: supply } = await client['post-sellers-eic-supplies'](own, start(eic, '2025-09-17'));
  expect(await suppliedDays(tenant, eic)).toEqual(['50 2025-01-01 2025-09-16', '51 2025-09-17 …']);
  expect((await client['get-sellers-eic-supplies']({ ...own, status: 'upcoming' })).data.items).toEqual([
    supply,
  ]);
  const asked = { tenant: tenant.id, eic, firstDay: '2025-09-17', lastDay: '2025-09-17', by: 'day' };
  expect((await client['get-metering-points-eic-intervals'](asked)).data.intervals).toEqual([
    { start: '2025-09-17T00:00:00+03:00', import: null, quality: 'missing' },
  ]);
  await client['delete-sellers-eic-supplies-id']({ ...own, id: supply.id });
  expect(await suppliedDays(tenant, eic)).toEqual(['50 2025-01-01 …']);
});

test('a switch that is called off gives the days back up to the next one, unless the old seller has left by then', async () => {
  const eic = await suppliedHome();
  const first = await starts(two, eic, '2025-10-01');
  const second = await starts(three, eic, '2025-11-01');
  expect(await refusedStart(three, eic, '2025-10-01', '2025-10-05')).toBe(
    'firstDay: another supply already starts on that day',
  );
  expect(await refusedStart(two, eic, '2025-09-20')).toContain('your own supply');
  await two.send('DELETE', `${two.path}/supplies/${first.id}`);
  expect(await refusedStart(two, eic, '2025-09-20')).toContain('lastDay: must be before 2025-11-01');
  expect(await suppliedDays(tenant, eic)).toEqual(['50 2025-01-01 2025-10-31', '52 2025-11-01 …']);
  await one.send('POST', `${one.path}/supplies/s${homes}/end`, { lastDay: '2025-10-31' });
  await three.send('DELETE', `${three.path}/supplies/${second.id}`);
  expect(await suppliedDays(tenant, eic)).toEqual(['50 2025-01-01 2025-10-31']);
});

test('of two sellers that switch a customer at once, one gets it', async () => {
  const eic = await suppliedHome();
  const answers = await Promise.all(
    [two, three].map((seller) => seller.try('POST', `${seller.path}/supplies`, start(eic, '2025-10-01'))),
  );
  expect(answers.map(({ status }) => status).toSorted((a, b) => a - b)).toEqual([201, 409]);
  expect(await suppliedDays(tenant, eic)).toHaveLength(2);
});

test('a supply ends on notice and never later than agreed, and one that has begun cannot be called off', async () => {
  await suppliedHome();
  const path = `${one.path}/supplies/s${homes}`;
  expect(await one.refusal('POST', `${path}/end`, { lastDay: '2025-09-03' })).toContain(
    'the first day allowed is 2025-09-04',
  );
  expect(await one.send('POST', `${path}/end`, { lastDay: '2025-09-04' })).toMatchObject({
    lastDay: '2025-09-04',
    status: 'running',
  });
  expect(await one.refusal('POST', `${path}/end`, { lastDay: '2025-09-05' })).toBe(
    'the supply already ends on 2025-09-04',
  );
  expect(await one.refusal('DELETE', path)).toContain('can only be ended');
});

test("a point with no seller needs a day's notice, and a new contract none", async () => {
  const free = await tenant.addHome(++homes);
  expect(await refusedStart(two, free, '2025-09-03')).toContain(
    "a day's notice: the first day allowed is 2025-09-04",
  );
  const movedIn = await tenant.addHome(++homes, { contract: { firstDay: '2025-09-02' } });
  expect(await starts(two, movedIn, '2025-09-02')).toMatchObject({ status: 'running' });
});

test('a supply does not pass to a customer who moves in before it starts, but passes to an heir', async () => {
  await tenant.put('/customers/next', { ...PERSON, name: 'Järgmine' });
  const seen = {};
  for (const step of ['move', 'succession']) {
    const eic = await suppliedHome();
    await starts(two, eic, '2025-10-01');
    await tenant.post(`/contracts/k${homes}/${step}`, {
      contractId: step,
      customerId: 'next',
      firstDay: '2025-09-20',
    });
    const supplies = await two.list(`${two.path}/supplies?meteringPoint=${eic}`);
    seen[step] = supplies.flatMap(({ contracts }) => contracts.map(({ customer }) => customer.name));
  }
  expect(seen).toEqual({ move: [], succession: ['Järgmine'] });
});

test('the terms can ask for more than the law, and general service fills the days between two sellers', async () => {
  const operator = await Tenant.create(service, { pack: 'vkg', now: '2026-02-09T09:00:00+02:00' });
  const [old, next] = [await addSeller(operator, 50), await addSeller(operator, 51)];
  const eic = await operator.addHome(1, { contract: { package: 'single' } });
  await old.supplies('s', eic, '2025-01-01');
  await old.send('POST', `${old.path}/supplies/s/end`, { lastDay: '2026-03-21' });
  expect(await refusedStart(next, eic, '2026-03-01')).toBe(
    "firstDay: clause 8.4–8.5 of the terms asks for 21 days' notice, and a start on the first of a month: the first day allowed is 2026-04-01",
  );
  await starts(next, eic, '2026-04-01');
  await operator.post('/clock', { now: '2026-04-03T09:00:00+03:00' });
  await operator.post('/meter-data', hourlyCsv(eic, '2026-03', '1'));
  const grid = gridOf('2026-03');
  const prices = Array.from(
    { length: grid.quarters },
    (_, quarter) => `${startOfQuarter(grid, quarter) / 1000};100`,
  );
  await operator.post('/spot-prices', ['Ajatempel (UTC);NPS Eesti', ...prices].join('\n'));
  await operator.post('/general-service-prices', { month: '2026-03' });
  // Ten days, one of which has 23 hours, at 10 + 0.45 cents.
  expect(summary((await operator.bill('2026-03'))[0].lines)['general-service']).toBe('239.000 24.98');
});

test("the hub's supplies end the same in any order and when repeated, and one that staff had recorded is not doubled", async () => {
  for (const order of [
    [0, 1, 2, 3, 4],
    [4, 3, 2, 1, 0],
    [3, 1, 4, 0, 2, 3, 1],
  ]) {
    const eic = await suppliedHome();
    const of = (seller, sequence, firstDay, rest) =>
      supplyReported.of({
        id: `${eic}/${seller.eic}`,
        sequence,
        sellerEic: seller.eic,
        meteringPointEic: eic,
        firstDay,
        ...rest,
      });
    const events = [
      of(one, 1, '2025-01-01'),
      of(two, 1, '2025-05-01'),
      of(three, 1, '2025-07-01'),
      of(two, 2, '2025-05-01', { removed: true }),
      of(three, 2, '2025-06-01', { lastDay: '2025-12-31' }),
    ];
    for (const index of order) await announce(tenant, events[index]);
    expect(await suppliedDays(tenant, eic)).toEqual(['50 2025-01-01 2025-05-31', '52 2025-06-01 2025-12-31']);
  }
  expect(await tenant.list('/hub-agreements?status=waiting')).toEqual([]);
});

test('a report of an unknown seller or point waits for a clerk, and goes in by itself once that is added', async () => {
  const eic = await tenant.addHome(++homes);
  const report = { sequence: 1, sellerEic: eicOf(60), meteringPointEic: eic, firstDay: '2025-03-01' };
  await announce(
    tenant,
    supplyReported.of({ ...report, id: 'new seller' }),
    supplyReported.of({ ...report, id: 'no point', sellerEic: one.eic, meteringPointEic: eicOf(999) }),
    supplyReported.of({ ...report, id: 'no day', firstDay: 'soon' }),
  );
  const waiting = async () =>
    Object.fromEntries(
      (await tenant.list('/hub-agreements?status=waiting')).map((each) => [each.hubId, each]),
    );
  const before = await waiting();
  expect(before).toMatchObject({
    'new seller': { reason: `sellerEic: there is no seller ${eicOf(60)}` },
    'no point': { reason: `meteringPointEic: there is no metering point ${eicOf(999)}` },
    'no day': { reason: 'firstDay: must be a real day as YYYY-MM-DD' },
  });
  expect((await tenant.list('/alerts')).filter(({ kind }) => kind === 'hub-agreement')).toHaveLength(1);
  await tenant.put(`/sellers/${eicOf(60)}`, SELLER);
  await tenant.change('DELETE', `/hub-agreements/${before['no day'].id}`);
  await tenant.post('/clock', { now: '2025-09-03T09:05:00+03:00' });
  expect(Object.keys(await waiting())).toEqual(['no point']);
  expect(await suppliedDays(tenant, eic)).toEqual(['60 2025-03-01 …']);
});

test("the hub's joint-invoice agreement moves the payer, and its removal moves it back on the next invoice", async () => {
  const operator = await Tenant.create(service, { now: '2025-10-03T09:00:00+03:00' });
  const seller = await addSeller(operator, 50);
  const [eic] = await operator.addHomes(1, '2025-08', '2025-09');
  await seller.supplies('s', eic, '2025-01-01');
  const agreement = { id: 'j', sellerEic: seller.eic, firstDay: '2025-08-11' };
  const ended = sellerAgreementReported.of({ ...agreement, sequence: 2, lastDay: '2025-08-20' });
  await announce(operator, ended);
  await announce(operator, sellerAgreementReported.of({ ...agreement, sequence: 1 }), ended);
  const carried = async (month) =>
    Object.fromEntries(
      (await operator.bill(month)).map(({ payer, lines }) => [
        payer.kind,
        lines.filter(({ code }) => code === 'transmission').map(({ quantity }) => quantity),
      ]),
    );
  expect(await carried('2025-08')).toEqual({ customer: ['252.000'], seller: ['120.000'] });
  await announce(operator, sellerAgreementReported.of({ ...agreement, sequence: 3, removed: true }));
  expect(await carried('2025-09')).toEqual({ customer: ['360.000', '120.000'], seller: ['-120.000'] });
  expect(await seller.get(`${seller.path}/account`)).toMatchObject({ balance: '0.00' });
});
