import { expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { SWEDBANK_CSV } from '../support/bank.ts';
import { COMPANY, IBAN, PERSON, POINT, SELLER, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { listFrom } from '../support/packs.ts';
import { useService } from '../support/service.ts';
import { sessionOf } from '../support/sign-in.ts';
import { atRest, useBrowser } from './support/browser.ts';
import { Vandal } from './support/markup.ts';

const service = useService();
const browser = useBrowser();
const vandal = new Vandal();
const [HOME, SHOP, SELLER_EIC] = [eicOf(1), eicOf(2), eicOf(9)];

const blank = ({ name: _, ...facts }) => ({ ...facts, address: { postcode: '00000' } });
const insisting = (session) => async (method, path, body) => {
  const answer = await session(method, path, body);
  if (answer.status >= 300) throw new Error(`${method} ${path}: ${answer.body.detail}`);
  return answer.body;
};

async function vandalizedTenant() {
  const tenant = await Tenant.create(service, { now: '2026-02-14T09:00:00+02:00' });
  const call = (route, params, body?) => vandal.call(tenant.send.bind(tenant), route, params, body);
  await call('PUT /details', [], { iban: IBAN, company: blank(COMPANY), autoBilling: 'off' });
  await call('POST /api-keys', [], { role: 'clerk' });
  await call('PUT /users/{id}', ['seller'], {
    email: 'other@example.com',
    role: 'seller',
    sellerEic: SELLER_EIC,
  });
  await call('PUT /sellers/{eic}', [SELLER_EIC], blank(SELLER));
  await call('PUT /customers/{id}', ['c1'], blank(PERSON));
  await call('PUT /metering-points/{eic}', [HOME], blank(POINT));
  await tenant.send('PUT', '/contracts/k1', {
    customerId: 'c1',
    meteringPointEic: HOME,
    package: 'vork-1',
    firstDay: '2025-12-01',
  });
  await tenant.addHome(2, { contract: { firstDay: '2025-12-01' } });
  await tenant.send('PUT', '/supplies/s1', {
    meteringPointEic: HOME,
    sellerEic: SELLER_EIC,
    firstDay: '2025-12-01',
  });
  const named = (route) => `${route}?fileName=${encodeURIComponent(vandal.text(`POST ${route} fileName`))}`;
  await tenant.send('POST', named('/meter-data'), hourlyCsv([HOME, SHOP], '2025-12', '0.5', '2026-01'));

  await call('PUT /outages/{id}', ['o1'], {
    cause: 'fault',
    startedAt: '2026-02-14T01:00:00+02:00',
    meteringPoints: [HOME],
  });
  await call('PUT /voltage-breaches/{id}', ['v1'], { meteringPointEic: HOME, firstMonth: '2026-01' });
  await call('PUT /service-requests/{id}', ['r1'], {
    connectionRequestId: undefined,
    kind: 'meter-visit',
    meteringPointEic: HOME,
    receivedOn: '2026-02-13',
  });
  await call('PUT /charges/{id}', ['x1'], {
    customerId: 'c1',
    code: 'meter-check',
    amount: '9.00',
    day: '2025-12-05',
  });
  await tenant.settle();
  await tenant.bill('2025-12');
  await call('POST /invoices/{number}/cancellation', ['000002']);
  await call('PUT /write-offs/{id}', ['w1'], { customerId: 'c1', amount: '1.00' });
  for (const id of ['p1', 'p2'])
    await call('PUT /payments/{id}', [id], {
      customerId: 'c2',
      amount: '50.00',
      receivedOn: '2026-02-14',
      ...(id === 'p2' && { note: undefined }),
      status: undefined,
      matchedBy: undefined,
    });
  await call('POST /payments/{id}/reversal', ['p2']);
  await call('PUT /refunds/{id}', ['f1'], { customerId: 'c2', iban: IBAN, amount: '5.00' });
  const quoted = (field) => vandal.text(field).replaceAll('"', '""');
  await tenant.send(
    'POST',
    named('/bank-statements'),
    SWEDBANK_CSV.replace('Šarlote Õun', quoted("a bank's payer")).replace(
      'elekter; jaanuar',
      quoted("a bank's text"),
    ),
  );
  await call('PUT /complaints/{id}', ['m1'], { kind: 'complaint', customerId: 'c1' });
  await call('POST /complaints/{id}/answer', ['m1'], { founded: false });
  await call('PUT /breach-notices/{id}', ['b1'], { contractId: 'k1', ground: 'overload' });
  await call('POST /contracts/{id}/visit-notices', ['k1'], { day: '2026-02-20' });
  await call('POST /contracts/{id}/termination', ['k2']);
  await call('PUT /templates/{kind}/{language}', ['invoice', 'en'], {
    paragraphs: [vandal.text("a template's paragraph")],
  });
  await call('POST /pack-versions', [], { basedOn: 1 });
  const { source: _, ...priceList } = listFrom('2027-01-01', '8.10');
  priceList.packages['vork-1'].name = vandal.text("a package's name");
  const { version } = await call('POST /pack-versions/{version}/price-lists', [2], { priceList });
  await call('POST /pack-versions/{version}/activation', [version]);

  const seller = insisting(
    await sessionOf(tenant, (await tenant.send('POST', '/users/seller/invitations')).url),
  );
  await vandal.call(seller, 'POST /sellers/{eic}/api-keys', [SELLER_EIC]);
  const asked = await vandal.call(seller, 'POST /connection-requests', [], {
    meteringPointEic: HOME,
    kind: 'disconnect',
    ground: 'customer-request',
  });
  await call('POST /connection-requests/{id}/answer', [asked.id], { status: 'refused' });
  const name = vandal.text('POST /customers/{id}/sandbox-links name');
  const linkOf = async (id) => (await call('POST /customers/{id}/sandbox-links', [id], { name })).url;
  const customer = insisting(await sessionOf(tenant, await linkOf('c1')));
  await vandal.call(customer, 'PUT /me/disputes/{number}', ['000001'], { amount: '1.00' });
  const neighbour = insisting(await sessionOf(tenant, await linkOf('c2')));
  await vandal.call(neighbour, 'PUT /me/contact', [], {
    address: { postcode: '00000' },
    language: 'et',
    delivery: 'mail',
  });
  const customerLink = await linkOf('c1');
  await tenant.settle();
  return { tenant, customerLink };
}

/** All the text of a page under each of its tabs, with markup typed into each text field that is open on it. */
async function readWhole(page) {
  const texts = [];
  const read = async () => {
    await atRest(page);
    const images = await page.locator('img[src=x]').count();
    expect({ page: page.url(), images }).toEqual({ page: page.url(), images: 0 });
    texts.push(
      await page.evaluate(() =>
        [
          document.body.textContent,
          ...[...document.querySelectorAll('input, textarea')].map(({ value }) => value),
        ].join('\n'),
      ),
    );
  };
  await read();
  const closedLine = page.locator('.invoice-line[aria-expanded=false]');
  while ((await closedLine.count()) > 0) await closedLine.first().click();
  await read();
  const pressed = new Set();
  for (;;) {
    const tabs = page.locator('main [aria-pressed=false]');
    const next = (await tabs.allInnerTexts()).findLastIndex((name) => !pressed.has(name));
    if (next < 0) break;
    pressed.add(await tabs.nth(next).innerText());
    const tab = await tabs.nth(next).elementHandle();
    await tab.click();
    await page.waitForFunction((one) => !one.isConnected || one.ariaPressed === 'true', tab);
    await read();
  }
  for (const field of await page
    .locator(':is(input:not([type]), [type=text], [type=search], textarea):visible:enabled:not([readonly])')
    .all())
    await field.fill('<img src=x>');
  await read();
  return texts.join('\n');
}

async function readPages(page, base, paths) {
  const texts = [];
  for (const path of paths) {
    await page.goto(base + path);
    texts.push(await readWhole(page));
  }
  return texts.join('\n');
}

const STAFF_PAGES = [
  '/',
  '/month',
  '/customers',
  '/customers/c1',
  '/customers/c2',
  `/points/${HOME}`,
  '/invoices/000001',
  '/invoices/000003',
  '/money',
  '/outages',
  '/outages/o1',
  '/files',
  '/sellers',
  `/sellers/${SELLER_EIC}`,
  '/settings',
  '/settings?tab=templates&in=en',
  '/settings/versions/2',
  '/settings/versions/3',
  '/settings/price-list',
  '/setup',
  '/public',
];

/** A new route with a text field fails the test until it is called above, or explained here. */
const SPARED = {
  'PUT ': 'the fields of PUT /details',
  'PUT /suspension': "shown on the platform's page, whose own test has markup in it",
  'POST /session': 'a token, which is never shown',
  'POST /contracts': "a customer's and a point's fields",
  'PUT /contracts/{id}': "a termination's note",
  'POST /contracts/{id}/move': "a customer's fields",
  'POST /contracts/{id}/succession': "a customer's fields",
  'POST /sellers/{eic}/supplies': "a customer's code, which must match",
  'POST /meter-data/uploads': "a file's name",
  'PUT /customers/{id}/old-corrections/{month}': 'needs over a year of invoices',
  'POST /templates/{kind}/{language}/preview': "a template's fields",
  'POST /payments/{id}/refund': "a refund's name",
  'PUT /sellers/{eic}/webhook': 'a URL, which markup is not',
  'PUT /datahub': 'needs a hub',
  'PUT /debt-referrals/{id}': 'needs an overdue debt, and the test of the terms has markup in it',
  'PUT /outages/{id}/consents/{eic}': 'needs other terms, whose test has markup in it',
};

test('markup in every text field is shown as text, to staff, a seller and a customer', async () => {
  const { tenant, customerLink } = await vandalizedTenant();
  const base = `${service.url}/t/${tenant.id}`;
  const seller = await browser.open((await tenant.send('POST', '/users/seller/invitations')).url);
  const customer = await browser.open(customerLink);
  for (const page of [seller, customer]) await page.waitForURL(base);
  const shown = [
    await readPages(await browser.signIn(tenant), base, STAFF_PAGES),
    await readPages(seller, base, ['/points', '/requests', '/keys']),
    await readPages(customer, base, ['/', '/invoices', '/invoices/000001', '/contract']),
  ].join('\n');

  const unseen = [...vandal.texts].filter(([text]) => !shown.includes(text)).map(([, field]) => field);
  expect(unseen).toEqual([]);
  expect(vandal.spared.toSorted()).toEqual(Object.keys(SPARED).toSorted());
});
