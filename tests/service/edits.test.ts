import { beforeAll, expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { asCustomer, takeMailedCodes } from '../support/customers.ts';
import { PERSON, POINT, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';

const service = useService();
let tenant;
let homes = 0;

beforeAll(async () => {
  tenant = await Tenant.create(service);
});

const tagOf = async (path, headers?) =>
  (await tenant.try('GET', path, undefined, { headers })).headers.get('etag');
const over = (tag, method, path, body?) => tenant.try(method, path, body, { headers: { 'if-match': tag } });
const outcome = ({ status, body }) => [status, body.code];
const STALE = [412, 'record.changedMeanwhile'];
const TEMPLATE = '/templates/invoice/et';

async function newHome() {
  const number = ++homes;
  const eic = await tenant.addHome(number, { customer: { email: `${number}@example.com` } });
  return { eic, id: `c${number}`, customer: `/customers/c${number}`, contract: `/contracts/k${number}` };
}

test('a write over an old tag changes nothing, and one over the tag in its answer goes through', async () => {
  const { customer } = await newHome();
  const first = await tagOf(customer);
  expect(await tagOf(customer, { 'accept-language': 'ru' })).toBe(first);
  const saved = await over(first, 'PUT', customer, { ...PERSON, name: 'Esimene' });
  const second = saved.headers.get('etag');
  expect(await tagOf(customer)).toBe(second);

  for (const stale of [first, `W/${second}`, ''])
    expect(outcome(await over(stale, 'PUT', customer, { ...PERSON, name: 'Teine' }))).toEqual(STALE);
  expect((await tenant.get(customer)).name).toBe('Esimene');
  for (const fitting of [`"other", ${second}`, '*'])
    expect((await over(fitting, 'PUT', customer, { ...PERSON, name: 'Teine' })).status).toBe(200);
});

test('a condition on what does not exist, exists already or has no tag is refused', async () => {
  const { customer } = await newHome();
  expect(outcome(await over('*', 'PUT', '/customers/none', PERSON))).toEqual([412, 'record.goneMeanwhile']);
  const asNew = (path) => tenant.try('PUT', path, PERSON, { headers: { 'if-none-match': '*' } });
  expect(outcome(await asNew(customer))).toEqual([412, 'record.madeMeanwhile']);
  expect((await asNew('/customers/none')).status).toBe(200);
  expect(outcome(await over('"a"', 'POST', '/api-keys', { role: 'clerk' }))).toEqual([
    412,
    'record.takesNoTag',
  ]);
});

test('of saves at one instant with one tag just one is kept, whether or not the handler tries again', async () => {
  const { customer } = await newHome();
  const { subject, paragraphs } = await tenant.get(TEMPLATE);
  const edits = {
    [customer]: (at) => ({ ...PERSON, name: `Nimi ${at}` }),
    [TEMPLATE]: (at) => ({ subject: `${subject} ${at}`, paragraphs }),
  };
  for (const [path, bodyOf] of Object.entries(edits)) {
    const tag = await tagOf(path);
    const answers = await Promise.all([0, 1, 2, 3, 4].map((at) => over(tag, 'PUT', path, bodyOf(at))));
    const statuses = answers.map(({ status }) => status);
    expect(statuses.toSorted((one, other) => one - other)).toEqual([200, 412, 412, 412, 412]);
    expect(await tenant.get(path)).toMatchObject(bodyOf(statuses.indexOf(200)));
    expect(await tagOf(path)).toBe(answers[statuses.indexOf(200)].headers.get('etag'));
  }
});

test("each of many saves without a tag answers with its own tag, and not with a later one's", async () => {
  const { customer } = await newHome();
  const answers = await Promise.all(
    ['A', 'B', 'C', 'D'].map((name) => tenant.try('PUT', customer, { ...PERSON, name })),
  );
  expect(new Set(answers.map(({ headers }) => headers.get('etag'))).size).toBe(4);
});

test("a restoration changes the outage's tag, and heeds it as a withdrawal does", async () => {
  const { eic } = await newHome();
  const outage = { cause: 'fault', startedAt: '2025-09-02T06:00:00+03:00', meteringPoints: [eic] };
  const opened = (await tenant.try('PUT', '/outages/o1', outage)).headers.get('etag');
  const restore = (at) => over(opened, 'POST', '/outages/o1/restorations', { at });
  const restored = await restore('2025-09-02T08:00:00+03:00');
  expect(restored.headers.get('etag')).toBe(await tagOf('/outages/o1'));
  const refused = [
    await restore('2025-09-02T22:00:00+03:00'),
    await over(opened, 'PUT', '/outages/o1', outage),
    await over(opened, 'DELETE', '/outages/o1'),
  ];
  expect(refused.map(outcome)).toEqual([STALE, STALE, STALE]);
  expect((await tenant.get('/outages/o1')).endedAt).toBe('2025-09-02T08:00:00+03:00');
});

test("a customer's confirmed address is not undone by a clerk's older form", async () => {
  const { id, customer } = await newHome();
  const [opened, tag] = [await tenant.get(customer), await tagOf(customer)];
  const self = await asCustomer(tenant, id);
  const own = (await self.try('GET', '/me')).headers.get('etag');
  await self.send('PUT', '/me/email-change', { email: 'uus@example.com', adds: true });
  expect((await self.try('GET', '/me')).headers.get('etag')).toBe(own);
  const codes = await takeMailedCodes(tenant);
  const confirmation = { oldCode: codes[opened.email], newCode: codes['uus@example.com'] };
  await self.send('POST', '/me/email-change/confirmation', confirmation);
  expect(outcome(await over(tag, 'PUT', customer, opened))).toEqual(STALE);
  expect((await self.try('GET', '/me')).headers.get('etag')).not.toBe(own);
});

test("a change in a point's earlier facts changes its tag, though its latest are the same", async () => {
  const path = `/metering-points/${eicOf(99)}`;
  await tenant.try('PUT', path, { ...POINT, validFrom: '2025-12-01' });
  const tag = await tagOf(path);
  await over(tag, 'PUT', path, { ...POINT, validFrom: '2025-09-01', fuseA: 32 });
  expect(outcome(await over(tag, 'PUT', path, { ...POINT, validFrom: '2025-09-01' }))).toEqual(STALE);
});

test('time and billing change no tag', async () => {
  const own = await Tenant.create(service);
  const [eic] = await own.addHomes(1);
  const { kinds } = await own.get('/service-requests');
  await own.put('/service-requests/r1', { kind: kinds[0].kind, receivedOn: '2025-09-03', customerId: 'c1' });
  const paths = ['', '/customers/c1', '/contracts/k1', `/metering-points/${eic}`, '/service-requests/r1'];
  const tags = () => Promise.all(paths.map(async (path) => (await own.try('GET', path)).headers.get('etag')));
  const before = await tags();
  expect(await own.bill('2025-08')).toHaveLength(1);
  await own.post('/clock', { now: '2025-11-03T09:00:00+02:00' });
  expect((await own.get('/service-requests/r1')).status).toBe('overdue');
  expect(await tags()).toEqual(before);

  const change = () =>
    own.try('PUT', '/details', { autoBilling: 'drafts' }, { headers: { 'if-match': before[0] } });
  expect([(await change()).status, (await change()).status]).toEqual([200, 412]);
});

test("a meter file's dry run shows the old and the new use of the days that it would replace", async () => {
  const { eic } = await newHome();
  const replaced = async (csv) => (await tenant.send('POST', '/meter-data?dryRun=true', csv)).replaces.points;
  const first = hourlyCsv(eic, '2025-08', '0.5');
  expect(await replaced(first)).toEqual([]);
  await tenant.send('POST', '/meter-data', first);
  expect(await replaced(first)).toEqual([]);

  const second = hourlyCsv(eic, '2025-08', (time) =>
    time < Date.parse('2025-08-03T00:00+03:00') ? '2' : '0.5',
  );
  const days = { eic, firstDay: '2025-08-01', lastDay: '2025-08-02', days: 2, unit: 'kWh' };
  expect(await replaced(second)).toEqual([{ ...days, before: '24.000', after: '96.000' }]);
  await tenant.send('POST', '/meter-data', second);
  expect(await replaced(first)).toEqual([{ ...days, before: '96.000', after: '24.000' }]);
});
