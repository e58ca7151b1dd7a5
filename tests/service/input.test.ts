import { beforeAll, expect, test } from 'vitest';
import { ROUTES } from '../../infra/topology.ts';
import { PLATFORM_TOKEN, Tenant, request } from '../support/api.ts';
import { IBAN, PERSON, POINT, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';

const service = useService();
const [EIC, FREE, UNKNOWN] = [1, 2, 3].map(eicOf);
const CONTRACT = { customerId: 'c1', meteringPointEic: FREE, package: 'vork-1', firstDay: '2025-08-01' };
const OUTAGE = { cause: 'fault', startedAt: '2025-08-01T00:00:00Z', meteringPoints: [EIC] };
const row = (eic, kwh) => `${eic},2025-08-01T00:00:00Z,60,${kwh}`;
const file = (...rows) => ['eic,start,minutes,import_kwh', ...rows].join('\n');
const usage = async (who) =>
  (await who.get(`/metering-points/${EIC}/usage?firstDay=2025-08-01&lastDay=2025-08-31`)).importKwh;
let tenant;

beforeAll(async () => {
  tenant = await Tenant.create(service);
  await tenant.addHome(1, { customer: { referenceNumber: '13' } });
  await tenant.put(`/metering-points/${FREE}`, POINT);
});

test.each([
  ['PUT /customers/x', '{"kind": ', 400, 'not valid JSON'],
  ['PUT /customers/x', '[]', 400, 'must be a JSON object'],
  [
    'PUT /customers/x',
    `{"name":${'['.repeat(100_000)}${']'.repeat(100_000)}}`,
    422,
    'nested more than 32 deep',
  ],
  ['PUT /customers/x', { ...PERSON, name: 'x'.repeat(2 ** 20) }, 413, '1 MB at most'],
  [
    'PUT /customers/x',
    { ...PERSON, email: undefined, emial: 'a' },
    422,
    'email: is required; emial: is not a known field',
  ],
  ['PUT /customers/x', { ...PERSON, code: '48001010006' }, 422, 'code: is not a valid personal code'],
  ['PUT /customers/x', { ...PERSON, kind: 'company' }, 422, 'code: is not a valid registry code'],
  ['PUT /customers/x', { ...PERSON, name: 'A\r\nBcc: b@example.com' }, 422, 'name: must be one line'],
  ['PUT /customers/x', { ...PERSON, address: { street: ' ' } }, 422, 'address.street: must not be empty'],
  ['PUT /customers/x', { ...PERSON, referenceNumber: '14' }, 422, 'referenceNumber: is not a valid'],
  [
    'PUT /customers/x',
    { ...PERSON, referenceNumber: '13' },
    409,
    'referenceNumber: 13 belongs to customer c1',
  ],
  ['PUT /customers/a%23b', PERSON, 422, 'id: must be 1 to 64 letters'],
  ['PUT /metering-points/38ZPROOV', POINT, 422, 'eic: is not a valid EIC'],
  [
    `PUT /metering-points/${UNKNOWN}`,
    { ...POINT, fuseA: undefined },
    422,
    'fuseA: is required on low voltage',
  ],
  [
    `PUT /metering-points/${UNKNOWN}`,
    { ...POINT, fuseA: undefined, voltageKv: 'high' },
    422,
    'voltageKv: must be a decimal',
  ],
  [
    `PUT /metering-points/${UNKNOWN}`,
    { ...POINT, commodity: 'gas' },
    422,
    "commodity: the tenant's pack has no terms for gas",
  ],
  ['PUT /contracts/x', { ...CONTRACT, customerId: 'nobody' }, 422, 'customerId: there is no customer nobody'],
  [
    'PUT /contracts/x',
    { ...CONTRACT, meteringPointEic: UNKNOWN },
    422,
    'meteringPointEic: there is no metering point',
  ],
  [
    'PUT /contracts/x',
    { ...CONTRACT, package: 'vork-2-kuutasuga' },
    422,
    'is not in the price list of 2025-08-01, which has: vork-1',
  ],
  ['PUT /contracts/x', { ...CONTRACT, package: 'constructor' }, 422, 'is not in the price list'],
  [
    'PUT /contracts/x',
    { ...CONTRACT, package: 'vml2' },
    422,
    'package: VML2 is for fuses above 63 A, not 25 A',
  ],
  ['PUT /contracts/x', { ...CONTRACT, firstDay: '2025-02-29' }, 422, 'firstDay: must be a real day'],
  ['PUT /contracts/x', { ...CONTRACT, lastDay: '2025-07-31' }, 422, 'lastDay: must not be before firstDay'],
  ['PUT /contracts/x', { ...CONTRACT, meteringPointEic: EIC }, 409, 'overlap contract k1'],
  [
    'PUT /outages/x',
    { ...OUTAGE, startedAt: '2025-08-01T00:00:00' },
    422,
    'startedAt: must be a time with an offset',
  ],
  ['PUT /outages/x', { ...OUTAGE, endedAt: OUTAGE.startedAt }, 422, 'endedAt: must be after startedAt'],
  ['PUT /outages/x', { ...OUTAGE, endedAt: '2025-10-01T00:00:00Z' }, 422, 'endedAt: is yet to come'],
  [
    'PUT /outages/x',
    { ...OUTAGE, meteringPoints: [EIC, UNKNOWN] },
    422,
    'meteringPoints.1: there is no metering point',
  ],
  ['POST /meter-data', file(row(EIC, 1), row(UNKNOWN, 1)), 422, 'line 3: there is no metering point'],
  ['POST /meter-data', file(row(EIC, 1), row(FREE, 1), row(FREE, 2)), 422, 'line 4: '],
  ['POST /meter-data', 'date;kwh\n01.08.2025;1', 422, 'meteringPoint: is required'],
  ['POST /meter-data?utcOffset=east', file(row(EIC, 1)), 422, 'utcOffset: must be an offset'],
  ['POST /meter-data', 'x'.repeat(4 * 2 ** 20 + 1), 413, '4 MB at most'],
  ['POST /meter-data', 'x'.repeat(8 * 2 ** 20), 413, '4 MB at most'],
  ['POST /billing-runs', { month: '2025-13' }, 422, 'month: must be a month'],
  ['POST /clock', { now: '2025-01-01T00:00:00Z' }, 409, 'the clock moves only forward'],
  ['POST /api-keys', { role: 'seller' }, 422, 'sellerEic: is required'],
  ['GET /invoices?custmerId=c1', undefined, 422, 'custmerId: is not a known field'],
  ['GET /customers?cursor=%00', undefined, 422, 'cursor: '],
  [`GET /metering-points/${EIC}/usage?firstDay=2025-08-02&lastDay=2025-08-01`, undefined, 422, 'lastDay: '],
  ['GET /invoices/000009/pdf', undefined, 404, 'there is no invoice 000009'],
  ['GET /nothing', undefined, 404, 'no such route'],
  ['DELETE /customers/c1', undefined, 405, 'takes only: PUT, GET'],
])('problem %#: %s is refused with the cause, and changes nothing', async (call, body, status, cause) => {
  const answer = await tenant.try(...call.split(' '), body);
  expect(answer.body).toMatchObject({ status, detail: expect.stringContaining(cause) });
  expect([answer.status, answer.headers.get('content-type')]).toEqual([status, 'application/problem+json']);
  const counts = [
    '/customers',
    '/metering-points',
    '/contracts',
    '/outages',
    '/meter-data',
    '/billing-runs',
  ].map(async (path) => (await tenant.list(path)).length);
  expect([await Promise.all(counts), await usage(tenant)]).toEqual([[1, 2, 1, 0, 0, 0], '0.000']);
});

test('what a GET returns can be PUT back', async () => {
  for (const path of ['/customers/c1', `/metering-points/${EIC}`, '/contracts/k1']) {
    expect(await tenant.put(path, await tenant.get(path))).toEqual(await tenant.get(path));
  }
});

test("repeating a tenant's PUT does not rewind its clock, and cannot change what it is", async () => {
  const own = await Tenant.create(service, { now: '2025-01-01T00:00:00Z' });
  await own.post('/clock', { now: '2025-02-01T00:00:00Z' });
  const put = async (fields) =>
    (await own.try('PUT', '', { pack: 'elektrilevi', iban: IBAN, ...fields }, { token: PLATFORM_TOKEN }))
      .body;
  expect(await put({ sandboxNow: '2025-01-01T00:00:00Z' })).toMatchObject({
    sandboxNow: '2025-02-01T00:00:00Z',
    packVersion: 1,
  });
  expect((await put({})).detail).toContain('the tenant is a sandbox');
  expect((await put({ iban: 'EE112200221020145686' })).detail).toBe('iban: is not a valid IBAN');
  expect((await put({ pack: 'estonia' })).detail).toContain('pack: "estonia" is not one of');
});

test('of contracts that claim the same days at once, one wins', async () => {
  const own = await Tenant.create(service);
  await own.put('/customers/c1', PERSON);
  await own.put(`/metering-points/${FREE}`, POINT);
  const answers = await Promise.all(
    [1, 2, 3, 4].map((number) => own.try('PUT', `/contracts/k${number}`, CONTRACT)),
  );
  expect(answers.map(({ status }) => status).toSorted((one, other) => one - other)).toEqual([
    200, 409, 409, 409,
  ]);
});

test('a later file wins, and the same file again changes nothing unless it is asked to', async () => {
  const own = await Tenant.create(service);
  await own.addHome(1);
  const [first, second] = [hourlyCsv(EIC, '2025-08', '1'), file(row(EIC, 3))];
  const twice = await Promise.all([own.post('/meter-data', first), own.post('/meter-data', first)]);
  expect(twice.filter(({ repeated }) => repeated)).toHaveLength(1);
  await own.post('/meter-data', second);
  expect([(await own.post('/meter-data', first)).repeated, await usage(own)]).toEqual([true, '746.000']);
  await own.post('/meter-data?again=true', first);
  expect(await usage(own)).toBe('744.000');
});

test('a POST with an Idempotency-Key runs once, and its key serves no other request', async () => {
  const post = (body, key = 'one') =>
    tenant.try('POST', '/api-keys', body, { headers: { 'idempotency-key': key } });
  expect((await post({ role: 'boss' })).status).toBe(422);
  const first = await post({ role: 'clerk' });
  expect(await post({ role: 'clerk' })).toMatchObject({ status: 201, body: first.body });
  expect((await post({ role: 'admin' })).body.detail).toBe('Idempotency-Key: was used for another request');
  expect((await post({ role: 'clerk' }, 'two')).body.id).not.toBe(first.body.id);
});

test('the OpenAPI document has every route, each under a name of its own', async () => {
  const { body } = await request(`${service.url}/openapi.json`, 'GET');
  const names = ROUTES.map(({ method, path }) => body.paths[path][method.toLowerCase()].operationId);
  expect([body.openapi, new Set(names).size]).toEqual(['3.1.0', ROUTES.length]);
  expect(body.components.schemas.InvoiceLine.required).toContain('basis');
});
