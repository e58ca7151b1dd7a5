import { beforeEach, expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { takeMailedCodes } from '../support/customers.ts';
import { POINT, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';
import { takeMailedLinks } from '../support/sign-in.ts';
import { NARROW, fill, inspect, press, shows, submitDialog, useBrowser } from './support/browser.ts';

const service = useService();
const browser = useBrowser();
const [HOUSE, COTTAGE] = [eicOf(1), eicOf(2)];
const EMAIL = 'liis.tamm@example.com';
const MARKUP = '<img src=x onerror=alert(1)>';
let tenant;

const kwhAt = (time) => {
  const [hour, month] = [new Date(time).getUTCHours(), new Date(time).getUTCMonth()];
  return (
    (hour > 14 && hour < 20 ? 1.1 : 0.35) *
    (1 + Math.abs(month - 6) / 5 + ((time / 3_600_000) % 7) / 20)
  ).toFixed(3);
};

beforeEach(async () => {
  tenant = await Tenant.create(service, { now: '2025-10-01T09:00:00+03:00' });
  const address = { street: 'Kadaka tee 7', city: 'Näidisküla', postcode: '00000' };
  await tenant.addHome(1, {
    customer: { name: 'Liis Tamm', email: EMAIL, address },
    point: { address },
    contract: { firstDay: '2025-02-10' },
  });
  const cottage = {
    ...POINT,
    metering: 'register',
    fuseA: 16,
    address: { ...address, street: 'Ranna talu' },
  };
  await tenant.send('PUT', `/metering-points/${COTTAGE}`, cottage);
  await tenant.send('PUT', '/contracts/k2', {
    customerId: 'c1',
    meteringPointEic: COTTAGE,
    package: 'vork-1',
    firstDay: '2025-08-01',
  });
  await tenant.read(COTTAGE, { '2025-07-31': '8120', '2025-08-31': '8264' });
  await tenant.post('/meter-data', hourlyCsv(HOUSE, '2025-02', kwhAt, '2025-09'));
  const outage = (id, cause, start, end, eic) =>
    tenant.put(`/outages/${id}`, {
      cause,
      startedAt: `${start}:00+03:00`,
      endedAt: `${end}:00+03:00`,
      meteringPoints: [eic],
    });
  await outage('storm', 'fault', '2025-08-11T18:20', '2025-08-12T14:05', COTTAGE);
  await outage('work', 'planned', '2025-10-14T09:00', '2025-10-14T13:00', HOUSE);
  await tenant.bill('2025-08');
});

async function signIn(email) {
  const page = await browser.open(`${service.url}/t/${tenant.id}`, {
    viewport: NARROW,
    refusals: [401, 422],
  });
  // An event may come twice, and then so does the mail.
  await takeMailedLinks(tenant);
  await page.getByRole('textbox').fill(email);
  await page.keyboard.press('Enter');
  const links = [];
  await expect.poll(async () => links.push(...(await takeMailedLinks(tenant)))).toBeGreaterThan(0);
  await page.goto(links[0]);
  await press(page, 'Sign in');
  await shows(page, 'Hello, Liis Tamm');
  return page;
}

async function go(page, name) {
  await press(page, 'Menu');
  await page.getByRole('dialog').getByRole('link', { name }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

test('from a mailed link on a phone, a customer sends a reading, looks into an invoice and disputes it', async () => {
  const page = await signIn(EMAIL);
  for (const text of [
    'EE38 2200 2210 2014 5685',
    'Please send it by 02.10.2025',
    '14.10.2025 09:00–13:00',
    'lasted over 12 hours',
  ])
    await shows(page, text);
  await inspect(page, 'own-home');

  await press(page, 'Send a reading');
  await fill(page, { Reading: '835' });
  await press(page, 'Send');
  await shows(page, 'is lower than the reading before');
  await fill(page, { Reading: '8351,5' });
  await shows(page, 'You have used 87.5 kWh');
  await inspect(page, 'own-reading');
  await submitDialog(page);
  await page.getByText('A reading is due').waitFor({ state: 'detached' });
  expect((await tenant.list(`/metering-points/${COTTAGE}/readings`)).at(-1)).toMatchObject({
    day: '2025-09-30',
    values: { total: '8351.5' },
  });

  const [invoice] = await tenant.bill('2025-09');
  await go(page, 'Invoices');
  await shows(page, 'September 2025');
  await inspect(page, 'own-invoices');
  await page.getByRole('link', { name: invoice.number }).click();
  await page.locator('.invoice-line').first().click();
  await shows(page, 'Basis');
  await submitDialog(page, 'Dispute the invoice', {
    'What is wrong?': `We were away.\n${MARKUP}`,
    'The sum that you dispute': '12,50',
  });
  await shows(page, `We were away. ${MARKUP}`);
  await inspect(page, 'own-invoice');
  expect(await tenant.list('/complaints')).toMatchObject([
    { invoiceNumber: invoice.number, amount: '12.50' },
  ]);

  await go(page, 'Use and readings');
  await shows(page, 'Metered in all');
  await inspect(page, 'own-use');
  await page.getByLabel('The month in the chart').selectOption('2025-02');
  await page.getByLabel('The day in the chart').selectOption('2025-02-10');
  await shows(page, 'Used in all');
  await fill(page, { Address: 'k2' });
  await shows(page, '87.5 kWh');
  await inspect(page, 'own-readings');
  await go(page, 'Outages');
  await shows(page, '19 h 45 min');
  await inspect(page, 'own-outages');
});

test('a customer changes package and contact details, gives notice, and moves to a new mail address', async () => {
  const page = await signIn(EMAIL);
  await go(page, 'Packages');
  await shows(page, 'your last 8 months');
  await inspect(page, 'own-packages');
  await press(page, 'Choose Võrk 2');
  await shows(page.getByRole('dialog'), '01.11.2025');
  await shows(page.getByRole('dialog'), 'Free');
  await submitDialog(page);
  await shows(page, 'Yours from 01.11.2025');

  await go(page, 'Contract, details');
  await submitDialog(page, 'Change details', { 'Street and number': MARKUP });
  await shows(page, `${MARKUP}, Näidisküla`);
  await press(page.getByRole('region', { name: 'Ranna talu' }), 'Give notice');
  await shows(page.getByRole('dialog'), 'last day is 31.10.2025 at the earliest');
  await inspect(page, 'own-notice');
  await submitDialog(page);
  await shows(page, '01.08.2025–31.10.2025');

  await submitDialog(page, 'Change mail address', { 'New address': 'liis@example.org' });
  await shows(page, 'Confirm your new address');
  await press(page, 'Gather the data');
  await page.getByRole('link', { name: 'Download' }).waitFor();
  await inspect(page, 'own-contract');
  const codes = Object.entries(await takeMailedCodes(tenant));
  await fill(page, Object.fromEntries(codes.map(([address, code]) => [`The code sent to ${address}`, code])));
  await press(page, 'Confirm');
  await shows(page, 'The address is changed');
  await signIn('liis@example.org');
});
