import { beforeAll, expect, test } from 'vitest';
import { TENANT_PATH } from '../../functions/platform/http/route.ts';
import { ROUTES } from '../../infra/topology.ts';
import { Tenant } from '../support/api.ts';
import { asCustomer, takeMailedCodes } from '../support/customers.ts';
import { ADDRESS, PERSON, POINT, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { lasting } from '../support/outages.ts';
import { putInForce } from '../support/packs.ts';
import { textOf } from '../support/pdf.ts';
import { exportOf } from '../support/personal-data.ts';
import { addSeller } from '../support/sellers.ts';
import { useService } from '../support/service.ts';
import { story } from '../support/story.ts';

const service = useService();
const [FLAT, FOREIGN, COTTAGE, JOINT] = [1, 2, 3, 4].map(eicOf);
const OWN_DAYS = 'firstDay=2025-08-11&lastDay=2025-08-20';
const STRANGER = { ...PERSON, name: 'SECRET customer', code: '36805280109', email: 'SECRET@example.com' };
/** What a clerk wrote down of their own dispute. Only their export has it. */
const NOTED = 'NOTED by a clerk';
const isOwnHour = (time) =>
  time >= Date.parse('2025-08-11T00:00+03:00') && time < Date.parse('2025-08-21T00:00+03:00');
let tenant, customer, invoices;

/** The customer has the flat from 11 to 20 August, between two others, and a cottage from 1 August, after another. */
beforeAll(async () => {
  tenant = await Tenant.create(service);
  const contract = (id, customerId, meteringPointEic, firstDay, lastDay?) =>
    tenant.send('PUT', `/contracts/${id}`, {
      customerId,
      meteringPointEic,
      package: 'vork-1',
      firstDay,
      lastDay,
    });
  await tenant.addHome(1, { customer: STRANGER, contract: { lastDay: '2025-08-10' } });
  await tenant.addHome(2, {
    customer: STRANGER,
    point: { address: { ...ADDRESS, street: 'SECRET street' } },
  });
  await tenant.addHome(3, {
    customer: STRANGER,
    point: { metering: 'register' },
    contract: { lastDay: '2025-07-31' },
  });
  await tenant.send('PUT', '/customers/own', PERSON);
  await tenant.send('PUT', `/metering-points/${JOINT}`, POINT);
  await contract('flat', 'own', FLAT, '2025-08-11', '2025-08-20');
  await contract('cottage', 'own', COTTAGE, '2025-08-01');
  await contract('joint', 'own', JOINT, '2025-08-01');
  await contract('SECRET', 'c2', FLAT, '2025-08-21');
  await tenant.send('PUT', `/metering-points/${FLAT}`, { ...POINT, fuseA: 63, validFrom: '2025-08-21' });
  await (await addSeller(tenant, 50, { jointInvoice: true })).supplies('joint', JOINT, '2025-08-01');
  await (
    await addSeller(tenant, 51, { name: 'SECRET seller', code: '19999992' })
  ).supplies('s', FLAT, '2025-08-21');
  await tenant.read(COTTAGE, { '2025-06-30': '4321', '2025-07-31': '5000', '2025-08-31': '5100' });
  await tenant.post(
    '/meter-data',
    hourlyCsv([FLAT, FOREIGN], '2025-08', (time) => (isOwnHour(time) ? '0.5' : '7.777')),
  );
  const outage = (id, start, end, meteringPoints) =>
    tenant.put(`/outages/${id}`, {
      cause: 'fault',
      startedAt: `${start}:00:00+03:00`,
      endedAt: end && `${end}:00:00+03:00`,
      meteringPoints,
      note: 'SECRET',
    });
  await outage('SECRET-before', '2025-08-03T10', '2025-08-05T11', [FLAT, FOREIGN]);
  await outage('across', '2025-08-20T22', '2025-08-21T03', [FLAT, FOREIGN]);
  await outage('SECRET-running', '2025-09-02T10', undefined, [FLAT]);
  const isOwn = ({ payer }) => payer.id === 'own';
  const issued = await tenant.bill('2025-08');
  invoices = { own: issued.filter(isOwn), foreign: issued.filter((one) => !isOwn(one)) };
  const dispute = (id, { customerId, number }) =>
    tenant.put(`/complaints/${id}`, {
      kind: 'dispute',
      customerId,
      invoiceNumber: number,
      text: customerId === 'own' ? NOTED : 'SECRET',
      amount: '1',
    });
  await dispute('SECRET-noted', invoices.own[0]);
  await dispute(
    'SECRET-foreign',
    invoices.foreign.find(({ customerId }) => customerId === 'c2'),
  );
  await tenant.post('/clock', { now: '2025-10-02T09:00:00+03:00' });
  invoices.own.push((await tenant.bill('2025-09')).find(isOwn));
  const outageConsent = { clause: '5.1', answerDays: 2, rounds: 2 };
  await putInForce(tenant, { terms: [{ from: '2023-01-01', outageConsent }] }, 'Outages are agreed');
  await tenant.put(
    '/outages/works',
    lasting('2025-10-20T09:00:00+03:00', 2, { cause: 'planned', meteringPoints: [COTTAGE, FOREIGN, FLAT] }),
  );
  customer = await asCustomer(tenant, 'own');
});

const own = (path, body?) => () => ({ own: [path], body });
const ofPoint = (end) => () => ({
  own: [
    `/metering-points/${FLAT}/${end}?${OWN_DAYS}`,
    `/metering-points/${COTTAGE}/${end}?firstDay=2025-08-01&lastDay=2025-08-02`,
  ],
  foreign: [
    `/metering-points/${FOREIGN}/${end}?${OWN_DAYS}`,
    `/metering-points/${FLAT}/${end}?firstDay=2025-08-10&lastDay=2025-08-20`,
    `/metering-points/${FLAT}/${end}?firstDay=2025-08-11&lastDay=2025-08-21`,
  ],
});
const ofInvoice = (end) => () => ({
  own: invoices.own.map(({ number }) => `/invoices/${number}${end}`),
  foreign: invoices.foreign.map(({ number }) => `/invoices/${number}${end}`),
});
const ofContract = (end, body?) => () => ({
  own: [`/me/contracts/cottage/${end}`],
  foreign: ['SECRET', 'k2', 'k3'].map((id) => `/me/contracts/${id}/${end}`),
  body,
});

const ofReading = (path) => () => {
  const body = { meteringPointEic: COTTAGE, day: '2025-09-30', values: { total: '5200' } };
  const others = [
    { meteringPointEic: FOREIGN },
    { meteringPointEic: FLAT },
    { day: '2025-06-30' },
    { day: '2025-07-15' },
  ];
  return { own: [path], body, foreignBodies: others.map((other) => ({ ...body, ...other })) };
};

const ofExport = () => ({ own: ['/customers/own/export'], foreign: ['/customers/c2/export'] });

/** For each route that a customer may call, in the order of the walk: what must answer it, and what must be refused. */
const PROBES = {
  'GET /me': own('/me'),
  'GET /me/account': own('/me/account'),
  'GET /me/outages': own('/me/outages'),
  'GET /me/readings': own('/me/readings'),
  'GET /me/contracts/{id}/packages': ofContract('packages'),
  'GET /metering-points/{eic}/usage': ofPoint('usage'),
  'GET /metering-points/{eic}/intervals': ofPoint('intervals'),
  'GET /invoices': () => ({
    own: ['/invoices', '/invoices?month=2025-08', '/invoices?customerId=own'],
    foreign: ['/invoices?customerId=c2', '/invoices?status=draft', `/invoices?sellerEic=${eicOf(50)}`],
  }),
  'GET /invoices/{number}': ofInvoice(''),
  'GET /invoices/{number}/pdf': ofInvoice('/pdf'),
  'GET /invoices/{number}/ubl': ofInvoice('/ubl'),
  'GET /invoices/{number}/e-invoice': ofInvoice('/e-invoice'),
  'GET /invoices/{number}/lines/{index}': () => ({
    ...ofInvoice('/lines/0')(),
    own: invoices.own[0].lines.map((_, index) => `/invoices/${invoices.own[0].number}/lines/${index}`),
  }),
  'PUT /me/disputes/{number}': () => ({
    own: [`/me/disputes/${invoices.own[1].number}`],
    foreign: invoices.foreign.map(({ number }) => `/me/disputes/${number}`),
    body: { text: 'Too much' },
  }),
  'PUT /outages/{id}/consents/{eic}': () => ({
    own: [`/outages/works/consents/${COTTAGE}`],
    foreign: [FOREIGN, FLAT].map((eic) => `/outages/works/consents/${eic}`),
    body: { agrees: true },
  }),
  'POST /me/readings/dry-run': ofReading('/me/readings/dry-run'),
  'POST /me/readings': ofReading('/me/readings'),
  'POST /me/contracts/{id}/package-changes': ofContract('package-changes', {
    package: 'vork-2',
    firstDay: '2025-11-01',
    fee: '0',
  }),
  'POST /me/contracts/{id}/termination': ofContract('termination', { lastDay: '2025-12-31' }),
  'POST /customers/{id}/export': ofExport,
  'GET /customers/{id}/export': ofExport,
  'PUT /me/contact': own('/me/contact', { address: ADDRESS, language: 'en', delivery: 'paper' }),
  'PUT /me/email-change': own('/me/email-change', { email: 'new@example.com' }),
  'POST /me/email-change/confirmation': async () => {
    const codes = await takeMailedCodes(tenant);
    return own('/me/email-change/confirmation', {
      oldCode: codes[PERSON.email],
      newCode: codes['new@example.com'],
    })();
  },
};

const OPEN_TO_CUSTOMERS = ROUTES.filter(({ callers }) => callers?.includes('customer')).map(
  ({ method, path }) => `${method} ${path.replace(TENANT_PATH, '')}`,
);

test('the walk has every route that a customer may call, and no other', () => {
  expect(OPEN_TO_CUSTOMERS.toSorted()).toEqual(Object.keys(PROBES).toSorted());
});

test('an outage across a move ends at midnight, and an invoice that a seller pays is not shown', async () => {
  expect(await customer.get('/me/outages')).toEqual({
    outages: [
      expect.objectContaining({ meteringPointEic: COTTAGE, cause: 'planned' }),
      {
        meteringPointEic: FLAT,
        state: 'ended',
        cause: 'fault',
        startedAt: '2025-08-20T22:00:00+03:00',
        endedAt: '2025-08-21T00:00:00+03:00',
      },
    ],
    reductions: [],
  });
  expect(invoices.foreign.filter(({ customerId }) => customerId === 'own')).toHaveLength(1);
  expect((await customer.get('/invoices')).items.map(({ number }) => number)).toEqual(
    invoices.own.map(({ number }) => number).toReversed(),
  );
});

const MARKS = [
  NOTED,
  'SECRET',
  STRANGER.code,
  FOREIGN,
  '7.777',
  '186.648',
  '"4321"',
  '"679.000"',
  '"fuseA":63',
  '2025-08-03T10',
  '2025-08-21T03',
  '2025-09-02T10',
];

const step = story('a customer uses every route, and then takes their data');

step("a walk of every route finds nothing of another's, or from outside their own days", async () => {
  const others = () =>
    Promise.all(
      ['contracts/SECRET', 'contracts/k2', 'customers/c2/account', `metering-points/${FLAT}/readings`].map(
        (path) => tenant.get(`/${path}`),
      ),
    );
  const before = await others();
  const findings = [];
  for (const [name, probe] of Object.entries(PROBES)) {
    const method = name.split(' ')[0];
    const { own: paths, foreign = [], body, foreignBodies = [] } = await probe();
    const attempts = [
      ...foreign.map((path) => [path, body, [403, 404]]),
      ...foreignBodies.map((other) => [paths[0], other, [404, 409, 422]]),
      ...paths.map((path) => [path, body, [200, 202, 204]]),
    ];
    for (const [path, sent, statuses] of attempts) {
      const answer = await customer.try(method, path, sent);
      const [text, asked] = [await textOf(answer), path + JSON.stringify(sent)];
      if (!statuses.includes(answer.status))
        findings.push(`${method} ${path} answers ${answer.status}: ${text.slice(0, 200)}`);
      // A refusal may repeat what was asked.
      const shown = MARKS.filter(
        (mark) => text.includes(mark) && !(answer.status >= 400 && asked.includes(mark)),
      );
      findings.push(...shown.map((mark) => `${method} ${path} shows ${mark}`));
    }
  }
  expect(findings).toEqual([]);
  expect(await others()).toEqual(before);
});

step('an export has their own days, and nothing of the customers before and after them', async () => {
  const { 'data.json': json, ...files } = await exportOf(customer, 'own');
  const record = JSON.parse(json);
  expect(
    MARKS.filter((mark) => [JSON.stringify(record), ...Object.values(files)].join().includes(mark)),
  ).toEqual([NOTED]);
  const rows = files[`meter-data/${FLAT}_2025-08-11.csv`].trim().split('\n');
  expect([rows.length, rows[1], rows.at(-1).split(',')[1]]).toEqual([
    1 + 10 * 24,
    `${FLAT},2025-08-11T00:00:00+03:00,60,0.500,,,,measured`,
    '2025-08-20T23:00:00+03:00',
  ]);
  expect(record.outages).toEqual([
    expect.objectContaining({ meteringPointEic: COTTAGE, cause: 'planned' }),
    {
      meteringPointEic: FLAT,
      cause: 'fault',
      startedAt: '2025-08-20T22:00:00+03:00',
      endedAt: '2025-08-21T00:00:00+03:00',
    },
  ]);
  expect(record.points.find((point) => point.meteringPointEic === COTTAGE).readings[0].day).toBe(
    '2025-07-31',
  );
  expect(record.invoices.filter(({ seller }) => seller)).toHaveLength(2);
  expect(Object.keys(files).filter((name) => name.endsWith('.pdf'))).toEqual(
    invoices.own.map(({ number }) => `invoices/${number}.pdf`),
  );
});
