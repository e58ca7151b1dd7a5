import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { TENANT_PATH } from '../../functions/platform/http/route.ts';
import { ROUTES } from '../../infra/topology.ts';
import { Tenant } from '../support/api.ts';
import { ADDRESS, PERSON, POINT, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { textOf } from '../support/pdf.ts';
import { addSeller } from '../support/sellers.ts';
import { useService } from '../support/service.ts';

const service = useService();
const [SHARED, FOREIGN, OWN] = [eicOf(1), eicOf(2), eicOf(3)];
const WISH = { kind: 'disconnect', ground: 'customer-request' };
const OWN_DAYS = 'firstDay=2025-08-11&lastDay=2025-08-20';
const isOwnHour = (time) =>
  time >= Date.parse('2025-08-11T00:00+03:00') && time < Date.parse('2025-08-21T00:00+03:00');
const receiver = createServer((_, response) => response.end());
let tenant, seller, rival, invoices, requests;

/** The seller has the shared point from 11 to 20 August. The rival has it before and after, with other customers. */
beforeAll(async () => {
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  tenant = await Tenant.create(service);
  seller = await addSeller(tenant, 50, { jointInvoice: true });
  rival = await addSeller(tenant, 51, { jointInvoice: true, name: 'SECRET rival', code: '19999992' });
  const customer = { name: 'SECRET customer', code: '36805280109' };
  await tenant.addHome(1, { customer, contract: { lastDay: '2025-08-05' } });
  await tenant.addHome(2, { customer, point: { address: { ...ADDRESS, street: 'SECRET street' } } });
  await tenant.addHome(3);
  await tenant.send('PUT', '/customers/c4', { ...PERSON, ...customer });
  const terms = { meteringPointEic: SHARED, package: 'vork-1' };
  await tenant.send('PUT', '/contracts/ours', {
    ...terms,
    customerId: 'c3',
    firstDay: '2025-08-06',
    lastDay: '2025-08-20',
  });
  await tenant.send('PUT', '/contracts/SECRET', { ...terms, customerId: 'c4', firstDay: '2025-08-21' });
  await tenant.send('PUT', `/metering-points/${SHARED}`, { ...POINT, fuseA: 63, validFrom: '2025-08-21' });
  await rival.supplies('SECRET-before', SHARED, '2025-01-01');
  await seller.supplies('shared', SHARED, '2025-08-11');
  await rival.supplies('SECRET-after', SHARED, '2025-08-21');
  await rival.supplies('SECRET-foreign', FOREIGN, '2025-01-01');
  await seller.supplies('own', OWN, '2025-08-01');
  await tenant.post(
    '/meter-data',
    hourlyCsv([SHARED, FOREIGN], '2025-08', (time) => (isOwnHour(time) ? '0.5' : '7.777')),
  );
  await tenant.post('/meter-data', hourlyCsv(OWN, '2025-08', '0.5'));
  const outage = (id, start, end, meteringPoints) =>
    tenant.put(`/outages/${id}`, {
      cause: 'fault',
      startedAt: `${start}:00:00+03:00`,
      endedAt: `${end}:00:00+03:00`,
      meteringPoints,
      note: 'SECRET',
    });
  await outage('SECRET', '2025-08-25T10', '2025-08-25T11', [SHARED, FOREIGN]);
  await outage('across', '2025-08-20T22', '2025-08-21T03', [SHARED, FOREIGN]);
  const byPayer = Map.groupBy(await tenant.bill('2025-08'), ({ payer }) => payer.id === seller.eic);
  invoices = {
    own: byPayer.get(true).map(({ number }) => number),
    foreign: byPayer.get(false).map(({ number }) => number),
  };
  const ask = (who, meteringPointEic, reason) =>
    who.send('POST', '/connection-requests', { meteringPointEic, ...WISH, reason });
  requests = { own: (await ask(seller, OWN)).id, foreign: (await ask(rival, SHARED, 'SECRET')).id };
});
afterAll(() => receiver.close());

const ofPoint = (end) => () => ({
  own: [`/metering-points/${SHARED}/${end}?${OWN_DAYS}`],
  foreign: [
    `/metering-points/${FOREIGN}/${end}?${OWN_DAYS}`,
    `/metering-points/${SHARED}/${end}?firstDay=2025-08-10&lastDay=2025-08-20`,
    `/metering-points/${SHARED}/${end}?firstDay=2025-08-11&lastDay=2025-08-21`,
  ],
});
const ofInvoice = (end) => () => ({
  own: invoices.own.map((number) => `/invoices/${number}${end}`),
  foreign: invoices.foreign.map((number) => `/invoices/${number}${end}`),
});
const closedToKeys = (path, body?) => () => ({
  own: [],
  foreign: [seller.path + path, rival.path + path],
  body,
});
const ofSeller = (end, body) => () => ({
  own: [seller.path + end],
  foreign: [rival.path + end],
  body: body?.(),
});
const ofRequest = () => ({
  own: [`/connection-requests/${requests.own}`],
  foreign: [`/connection-requests/${requests.foreign}`],
});
const ofList = (path, ...foreign) => ({
  own: [path],
  foreign: [`${path}?sellerEic=${rival.eic}`, ...foreign],
});
const ofSupply = (id, end, body) => ({
  own: [`${seller.path}/supplies/${id}${end}`],
  foreign: [seller, rival].map(({ path }) => `${path}/supplies/SECRET-after${end}`),
  body,
});

/** For each route that a seller may call, in the order of the walk: what must answer it, and what must be refused. */
const PROBES = {
  'GET /sellers/{eic}': ofSeller(''),
  'GET /sellers/{eic}/supplies': () => {
    const { own, foreign } = ofSeller('/supplies')();
    return { own: [...own, ...[SHARED, FOREIGN].map((eic) => `${own[0]}?meteringPoint=${eic}`)], foreign };
  },
  'GET /sellers/{eic}/outages': ofSeller('/outages'),
  'GET /sellers/{eic}/account': ofSeller('/account'),
  'GET /sellers/{eic}/statement': ofSeller('/statement?firstDay=2025-01-01&lastDay=2025-09-03'),
  'GET /sellers/{eic}/joint-invoices/{month}': ofSeller('/joint-invoices/2025-08'),
  'GET /sellers/{eic}/joint-invoices/{month}/e-invoices': ofSeller('/joint-invoices/2025-08/e-invoices'),
  'GET /sellers/{eic}/joint-invoices/{month}/pdf': ofSeller('/joint-invoices/2025-08/pdf'),
  'GET /metering-points/{eic}/usage': ofPoint('usage'),
  'GET /metering-points/{eic}/intervals': ofPoint('intervals'),
  'GET /invoices': () => ofList('/invoices', '/invoices?customerId=c3', '/invoices?status=draft'),
  'GET /invoices/{number}': ofInvoice(''),
  'GET /invoices/{number}/pdf': ofInvoice('/pdf'),
  'GET /invoices/{number}/ubl': ofInvoice('/ubl'),
  'GET /invoices/{number}/e-invoice': ofInvoice('/e-invoice'),
  'GET /connection-requests': () => ({
    ...ofList('/connection-requests'),
    own: ['/connection-requests', '/connection-requests?status=open'],
  }),
  'GET /connection-requests/{id}': ofRequest,
  'DELETE /connection-requests/{id}': ofRequest,
  'POST /connection-requests': () => ({
    own: ['/connection-requests'],
    body: { meteringPointEic: OWN, ...WISH },
    foreignBodies: [SHARED, FOREIGN].map((meteringPointEic) => ({ meteringPointEic, ...WISH })),
  }),
  'POST /sellers/{eic}/supplies/{id}/end': () => ofSupply('own', '/end', { lastDay: '2025-09-30' }),
  'POST /sellers/{eic}/supplies': () => {
    const body = { meteringPointEic: OWN, customerCode: PERSON.code, firstDay: '2025-11-01' };
    return { ...ofSeller('/supplies')(), body, foreignBodies: [{ ...body, meteringPointEic: FOREIGN }] };
  },
  'DELETE /sellers/{eic}/supplies/{id}': async () =>
    ofSupply((await seller.list(`${seller.path}/supplies?status=upcoming`))[0].id, ''),
  'PUT /sellers/{eic}/webhook': ofSeller('/webhook', () => ({
    url: `http://127.0.0.1:${receiver.address().port}/`,
  })),
  'POST /sellers/{eic}/webhook/secret-rotations': ofSeller('/webhook/secret-rotations', () => ({})),
  'POST /sellers/{eic}/webhook/tests': ofSeller('/webhook/tests'),
  'POST /sellers/{eic}/webhook/replays': ofSeller('/webhook/replays', () => ({ firstSequence: 1 })),
  'GET /sellers/{eic}/webhook': ofSeller('/webhook'),
  'GET /sellers/{eic}/webhook/deliveries': ofSeller('/webhook/deliveries'),
  'GET /sellers/{eic}/events': ofSeller('/events'),
  'DELETE /sellers/{eic}/webhook': ofSeller('/webhook'),
  'GET /sellers/{eic}/api-keys': closedToKeys('/api-keys'),
  'POST /sellers/{eic}/api-keys': closedToKeys('/api-keys', { name: 'Teine' }),
  'DELETE /sellers/{eic}/api-keys/{id}': closedToKeys('/api-keys/x'),
};

const OPEN_TO_SELLERS = ROUTES.filter(({ callers }) => callers?.includes('seller')).map(
  ({ method, path }) => `${method} ${path.replace(TENANT_PATH, '')}`,
);

test('every route that a seller may call is in the walk', () => {
  expect(OPEN_TO_SELLERS.length).toBeGreaterThan(15);
  expect(OPEN_TO_SELLERS.filter((name) => !PROBES[name])).toEqual([]);
});

test("a seller's view of a point is cut to its days, and holds of the customer only kind, name and code", async () => {
  const days = { firstDay: '2025-08-11', lastDay: '2025-08-20' };
  expect(await seller.list(`${seller.path}/supplies?meteringPoint=${SHARED}`)).toEqual([
    {
      id: 'shared',
      meteringPointEic: SHARED,
      ...days,
      status: 'ended',
      point: POINT,
      contracts: [
        {
          id: 'ours',
          ...days,
          package: 'vork-1',
          customer: { kind: 'person', name: PERSON.name, code: PERSON.code },
        },
      ],
    },
  ]);
  expect(await seller.get(`/metering-points/${SHARED}/usage?${OWN_DAYS}`)).toMatchObject({
    importKwh: '120.000',
  });
});

test('an outage across a switch is shared between the sellers at midnight', async () => {
  const times = async (who) =>
    (await who.list(`${who.path}/outages?meteringPoint=${SHARED}`)).map(
      ({ id, startedAt, endedAt }) => `${id} ${startedAt} ${endedAt}`,
    );
  expect(await times(seller)).toEqual(['across 2025-08-20T22:00:00+03:00 2025-08-21T00:00:00+03:00']);
  expect(await times(rival)).toContain('across 2025-08-21T00:00:00+03:00 2025-08-21T03:00:00+03:00');
  expect(await seller.list(`${seller.path}/outages?meteringPoint=${SHARED}&firstDay=2025-08-21`)).toEqual([]);
});

test("a walk of every route finds nothing of another seller's, or from outside the seller's own days", async () => {
  const marks = [
    'SECRET',
    '36805280109',
    rival.eic,
    FOREIGN,
    PERSON.email,
    '7.777',
    '186.648',
    '"fuseA":63',
    '2025-08-06',
    '2025-08-25',
    '2025-08-21T03',
  ];
  const findings = [];
  for (const [name, probe] of Object.entries(PROBES).filter(([known]) => OPEN_TO_SELLERS.includes(known))) {
    const method = name.split(' ')[0];
    const { own, foreign = [], body, foreignBodies = [] } = await probe();
    const attempts = [
      ...foreign.map((path) => [path, body, [403, 404]]),
      ...foreignBodies.map((other) => [own[0], other, [422]]),
      ...own.map((path) => [path, body, [200, 201, 202, 204]]),
    ];
    for (const [path, sent, statuses] of attempts) {
      const answer = await seller.try(method, path, sent);
      const [text, asked] = [await textOf(answer), path + JSON.stringify(sent)];
      if (!statuses.includes(answer.status))
        findings.push(`${method} ${path} answers ${answer.status}: ${text.slice(0, 200)}`);
      // A refusal may repeat what was asked.
      const shown = marks.filter(
        (mark) => text.includes(mark) && !(answer.status >= 400 && asked.includes(mark)),
      );
      findings.push(...shown.map((mark) => `${method} ${path} shows ${mark}`));
    }
    if (method !== 'GET') await tenant.settle();
  }
  expect([invoices.own.length, invoices.foreign.length]).toEqual([1, 4]);
  expect(findings).toEqual([]);
});

test('an outage with no end yet is not shown to a seller whose days have not begun', async () => {
  const meteringPoints = [eicOf(9)];
  await tenant.addHome(9);
  await seller.supplies('until-autumn', eicOf(9), '2025-08-01', '2025-11-30');
  await rival.supplies('from-winter', eicOf(9), '2025-12-01');
  await tenant.put('/outages/running', {
    cause: 'fault',
    startedAt: '2025-08-30T10:00:00+03:00',
    meteringPoints,
  });
  const seenBy = (who) => who.list(`${who.path}/outages?meteringPoint=${eicOf(9)}`);
  expect(await seenBy(seller)).toMatchObject([{ id: 'running', startedAt: '2025-08-30T10:00:00+03:00' }]);
  expect(await seenBy(rival)).toEqual([]);
});
