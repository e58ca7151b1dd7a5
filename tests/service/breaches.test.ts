import { expect, test } from 'vitest';
import { GAS_POINT, eicOf } from '../support/fixtures.ts';
import { tenantWithHomes } from '../support/money.ts';
import { alertsOf, lasting, owedAt } from '../support/outages.ts';
import { useService } from '../support/service.ts';

const service = useService();
const ENGLISH = { customer: { language: 'en' } };
const GAS_HOME = { ...ENGLISH, point: GAS_POINT, contract: { package: 'rapla' } };
const BARRED = { contractId: 'k1', ground: 'barred-access', details: 'The gate was locked twice.' };
const CUT = ['POST', '/contracts/k1/disconnections', { ground: 'breach', breach: 'barred-access' }];

test('a cut for a breach needs its notice and 15 days, and mending it asks for the reconnection', async () => {
  const tenant = await tenantWithHomes(service, [ENGLISH]);
  expect(await tenant.refusal(...CUT)).toBe('a cut under clause 5.3.5 needs a notice of that breach first');
  await tenant.put('/breach-notices/b', BARRED);
  const notice = await tenant.get('/breach-notices/b');
  expect(notice).toMatchObject({ status: 'open', mendBy: '2025-09-18', earliestDay: '2025-09-19' });
  expect(notice.unsent).toBeUndefined();
  const [mail] = await tenant.notices('c1', 'breach-notice');
  for (const words of [
    'barring access',
    '5.3.5',
    BARRED.details,
    'by 18 Sep 2025',
    'from 19 Sep 2025',
    'Competition Authority',
  ])
    expect(mail).toContain(words);
  expect(await tenant.refusal('PUT', '/breach-notices/again', BARRED)).toMatch(/notice b .* is still open/);

  await tenant.goTo('2025-09-18');
  expect(await tenant.refusal(...CUT)).toMatch(/first day allowed is 2025-09-19/);
  await tenant.goTo('2025-09-19');
  expect(await tenant.refusal('POST', CUT[1], { ground: 'breach', breach: 'overload' })).toMatch(
    /needs a notice/,
  );
  expect(await tenant.change(...CUT)).toMatchObject({ status: 'cut', breach: { ground: 'barred-access' } });
  await tenant.put(
    '/outages/o',
    lasting('2025-09-19T10:00:00+03:00', 48, { cause: 'contract-breach', meteringPoints: [eicOf(1)] }),
  );

  await tenant.goTo('2025-09-22');
  await tenant.post('/breach-notices/b/mending', {});
  expect(await alertsOf(tenant, '')).toEqual([`The breach is mended: reconnect ${eicOf(1)}.`]);
  expect(await tenant.list('/disconnections?needsPerson=true')).toMatchObject([{ mendedOn: '2025-09-22' }]);
  await tenant.post('/contracts/k1/reconnections', {});
  expect(await tenant.list('/service-requests')).toMatchObject([{ kind: 'reconnection', status: 'met' }]);
  expect(await tenant.refusal(...CUT)).toMatch(/needs a notice/);
  expect(await owedAt(tenant, eicOf(1))).toEqual([]);
});

test('the later of the time to mend and the law decides, and a heated home keeps its winter', async () => {
  const tenant = await tenantWithHomes(service, [{}, { contract: { heatedHome: true } }]);
  const earliest = async (id, fields) =>
    (await tenant.put(`/breach-notices/${id}`, { ...BARRED, ...fields })).earliestDay;
  expect(await earliest('long', { mendBy: '2025-10-31' })).toBe('2025-11-01');
  expect(await earliest('short', { ground: 'overload', mendBy: '2025-09-05' })).toBe('2025-09-19');
  expect(await earliest('heated', { contractId: 'k2', mendBy: '2025-10-10' })).toBe('2025-12-03');
});

test('a notice on paper counts from its printing', async () => {
  const tenant = await tenantWithHomes(service, [{ customer: { email: undefined, delivery: 'paper' } }]);
  await tenant.put('/breach-notices/b', BARRED);
  await tenant.goTo('2025-09-20');
  expect(await tenant.refusal(...CUT)).toMatch(/has not gone out yet/);
  await tenant.post('/print-batches', {});
  expect(await tenant.get('/breach-notices/b')).toMatchObject({
    sentOn: '2025-09-20',
    earliestDay: '2025-10-06',
  });
});

test('disturbing the network allows a cut at once where the terms say so, and in gas after 7 days', async () => {
  const disturbance = { ground: 'breach', breach: 'disturbance' };
  const sagro = await tenantWithHomes(service, [{ contract: { package: 'single' } }], { pack: 'sagro' });
  expect(await sagro.post(CUT[1], disturbance)).toMatchObject({ status: 'cut', cutOn: '2025-09-03' });

  const gas = await tenantWithHomes(service, [GAS_HOME], { pack: 'gaasienergia' });
  expect(await gas.refusal('POST', CUT[1], disturbance)).toMatch(/needs a notice/);
  expect(await gas.put('/breach-notices/b', { ...BARRED, ground: 'disturbance' })).toMatchObject({
    earliestDay: '2025-09-11',
  });
});

test('an outage for a breach that no notice allows is recorded, and is an alert', async () => {
  const tenant = await tenantWithHomes(service, [{}, {}]);
  await tenant.put('/breach-notices/b', BARRED);
  await tenant.put(
    '/outages/o',
    lasting('2025-09-10T10:00:00+03:00', 5, { cause: 'contract-breach', meteringPoints: tenant.eics }),
  );
  const [alert] = await alertsOf(tenant, 'unlawful-cut');
  expect(alert).toContain(`${eicOf(1)} (allowed from 19 Sep 2025)`);
  expect(alert).toContain(`${eicOf(2)} (no notice is in force)`);
});

test('bad notices and cuts name their field, and leave nothing behind', async () => {
  const tenant = await tenantWithHomes(service, [{}]);
  const refusal = (fields) => tenant.refusal('PUT', '/breach-notices/b', { ...BARRED, ...fields });
  expect(await refusal({ ground: 'constructor' })).toMatch(/^ground: must be one of: disturbance, overload/);
  expect(await refusal({ contractId: 'k9' })).toBe('contractId: there is no contract k9');
  expect(await refusal({ mendBy: '2025-09-02' })).toMatch(/^mendBy: has passed/);
  expect(await tenant.refusal('POST', CUT[1], { ground: 'breach' })).toMatch(/^breach: is required/);
  expect(await tenant.refusal('POST', CUT[1], { ground: 'danger', breach: 'other' })).toMatch(
    /^breach: belongs only/,
  );
  expect([await tenant.list('/breach-notices'), await tenant.list('/notifications')]).toEqual([[], []]);
});

test('a notice allows one cut, and the outage of that cut is lawful after the reconnection too', async () => {
  const tenant = await tenantWithHomes(service, [{}]);
  await tenant.put('/breach-notices/b', BARRED);
  await tenant.goTo('2025-09-19');
  await tenant.change(...CUT);
  await tenant.goTo('2025-09-22');
  await tenant.post('/contracts/k1/reconnections', {});
  await tenant.put(
    '/outages/o',
    lasting('2025-09-19T10:00:00+03:00', 48, { cause: 'contract-breach', meteringPoints: [eicOf(1)] }),
  );
  expect(await tenant.refusal(...CUT)).toMatch(/needs a notice/);
  expect(await alertsOf(tenant, 'unlawful-cut')).toEqual([]);
});

test('a cut that needed no notice is mended without one, and goes back to the limit for danger', async () => {
  const tenant = await tenantWithHomes(service, [{}]);
  await tenant.post(CUT[1], { ground: 'danger', measure: 'limit' });
  expect(await tenant.refusal('POST', '/contracts/k1/mendings', {})).toMatch(
    /not cut off or limited for a breach/,
  );
  await tenant.goTo('2025-09-04');
  await tenant.post(CUT[1], { ground: 'breach', breach: 'disturbance' });
  expect(await tenant.refusal('PUT', '/breach-notices/b', { ...BARRED, ground: 'disturbance' })).toMatch(
    /has been cut off for it/,
  );
  await tenant.post('/contracts/k1/mendings', {});
  expect(await alertsOf(tenant, 'reconnection')).toEqual([
    `The breach is mended: reconnect ${eicOf(1)}. The limit of 3 Sep 2025 stays.`,
  ]);
  const limited = await tenant.post('/contracts/k1/reconnections', {});
  expect([limited.status, limited.ground, limited.cutOn, limited.breach]).toEqual([
    'limited',
    'danger',
    '2025-09-03',
    undefined,
  ]);
  expect(await tenant.post('/contracts/k1/reconnections', {})).toMatchObject({ status: 'reconnected' });
});

test('a debt and a breach each keep the point limited until they are both gone', async () => {
  const tenant = await tenantWithHomes(service, [{}, {}, {}]);
  await tenant.billed('2025-08');
  await tenant.goTo('2025-09-18');
  for (const number of [1, 2, 3]) await tenant.post(`/contracts/k${number}/disconnection-notices`, {});
  await tenant.goTo('2025-10-06');
  const BREACH = { ground: 'breach', breach: 'disturbance' };
  const step = (number, path, body = {}) => tenant.post(`/contracts/k${number}/${path}`, body);
  await step(1, 'disconnections', { ...BREACH, measure: 'limit' });
  await step(1, 'disconnections');
  await step(2, 'disconnections', { measure: 'limit' });
  await step(2, 'disconnections', BREACH);
  await step(2, 'mendings');
  await step(3, 'disconnections', { ...BREACH, measure: 'limit' });
  await tenant.pay('p1', 'c1', '87.38', '2025-10-06');
  await tenant.pay('p3', 'c3', '87.38', '2025-10-06');
  expect(await step(1, 'reconnections')).toMatchObject({ status: 'limited', ground: 'breach' });
  expect(await step(2, 'reconnections')).toMatchObject({
    status: 'limited',
    ground: 'debt',
    notice: { debt: '87.38' },
  });

  await tenant.goTo('2025-10-08');
  await tenant.put(
    '/outages/o',
    lasting('2025-10-08T07:00:00+03:00', 1, { cause: 'non-payment', meteringPoints: tenant.eics }),
  );
  const [alert] = await alertsOf(tenant, 'unlawful-cut');
  expect(tenant.eics.map((eic) => alert.includes(eic))).toEqual([true, false, true]);
  await step(1, 'mendings');
  expect(await alertsOf(tenant, 'reconnection')).toEqual([`The breach is mended: reconnect ${eicOf(1)}.`]);
});

test("a limit does not excuse a heated home's outage in winter", async () => {
  const tenant = await tenantWithHomes(service, [{ contract: { heatedHome: true } }]);
  await tenant.put('/breach-notices/b', BARRED);
  await tenant.goTo('2025-10-10');
  await tenant.post(CUT[1], { ...CUT[2], measure: 'limit' });
  await tenant.put(
    '/outages/o',
    lasting('2025-10-10T07:00:00+03:00', 1, { cause: 'contract-breach', meteringPoints: tenant.eics }),
  );
  expect(await alertsOf(tenant, 'unlawful-cut')).toEqual([
    expect.stringContaining('allowed from 3 Dec 2025'),
  ]);
});
