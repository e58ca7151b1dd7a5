import { test } from 'vitest';
import { GAS_POINT, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { tenantWithHomes } from '../support/money.ts';
import { lasting } from '../support/outages.ts';
import { addSeller } from '../support/sellers.ts';
import { useService } from '../support/service.ts';
import { fill, inspect, press, shows, submitDialog, useBrowser } from './support/browser.ts';

const service = useService();
const browser = useBrowser();
const EIC = eicOf(1);
const MARKUP = '<img src=x>';

async function fromContract(page, action, values) {
  await press(page, 'More');
  await page.getByRole('menuitem', { name: action }).click();
  await submitDialog(page, undefined, values);
}

test('a clerk replaces a dead meter and charges for unlawful use, each after seeing what it comes to', async () => {
  const tenant = await tenantWithHomes(service, [{}]);
  await tenant.post(
    '/meter-data',
    hourlyCsv(EIC, '2025-08', (time) => (time < Date.parse('2025-08-22T00:00+03:00') ? '1' : '0')),
  );
  const page = await browser.signIn(tenant, { role: 'clerk' });
  await page.visit(`/points/${EIC}`);
  await press(page, 'Record a faulty meter');
  await fill(page, { 'First faulty day': '22.08.2025', 'Last faulty day': '30.08.2025' });
  await press(page, 'Calculate');
  await shows(page, '216 kWh');
  await press(page, 'Back');
  await fill(page, { 'Last faulty day': '31.08.2025' });
  await press(page, 'Calculate');
  await shows(page, '240 kWh');
  await inspect(page, 'meter-fault');
  await press(page, 'Replace the values');
  await shows(page.getByRole('table', { name: 'Meter faults' }), 'By like days');

  await press(page, 'Work out a claim');
  await fill(page, { 'Who used it': 'Šarlote' });
  await page.getByRole('option', { name: /Šarlote/ }).click();
  await fill(page, {
    'Its start, or the last check': '01.08.2025',
    'Found on': '31.08.2025',
    'How to calculate': 'conductor',
  });
  await fill(page, { 'Cross-section': '2,5', Phases: '1', "The energy's price": '10' });
  await inspect(page, 'unlawful-use');
  await press(page, 'Calculate');
  await shows(page, '329.60 €');
  await press(page, 'Charge it');
  await shows(page.getByRole('table', { name: 'Unlawful use' }), '2,500 kWh');
  await inspect(page, 'point-with-claims');
});

test('a clerk takes a breach from its notice to the reconnection, and hands a debt to a collector', async () => {
  const tenant = await tenantWithHomes(service, [{}]);
  await tenant.billed('2025-08');
  const page = await browser.signIn(tenant, { role: 'clerk' });
  await page.visit('/customers/c1');
  await fromContract(page, 'Warn of a breach', {
    'The breach': 'barred-access',
    'What was found, and what must be done': 'Locked gate',
  });
  await fromContract(page, 'Nano-generation', { 'Its power': '0,6' });
  await shows(page, '0.6 kW');
  await tenant.settle();
  await tenant.goTo('2025-09-19');
  await page.visit('/money?tab=disconnections');
  await shows(page, 'Notice has run');
  await inspect(page, 'breaches');
  await submitDialog(page, 'Record a cut');
  await submitDialog(page, 'Record as mended');
  await shows(page, 'Mended: reconnect it');

  await page.visit('/customers/c1?tab=money');
  await press(page, 'More…');
  await submitDialog(page, 'Pass the debt on', { 'To whom': 'collector', 'Their name': MARKUP });
  await shows(page.getByRole('table', { name: 'Debts passed on' }), MARKUP);
  await inspect(page, 'referrals');
});

test('a customer objects to a planned outage, and a clerk asks again', async () => {
  const tenant = await tenantWithHomes(
    service,
    [{ customer: { language: 'en' }, contract: { package: 'single' } }],
    { pack: 'sagro' },
  );
  await tenant.put(
    '/outages/o',
    lasting('2025-09-22T09:00:00+03:00', 3, { cause: 'planned', meteringPoints: [EIC] }),
  );
  const customer = await browser.open(
    (await tenant.send('POST', '/customers/c1/sandbox-links', { name: 'c1' })).url,
  );
  await shows(customer, 'Please answer by 05.09.2025');
  await inspect(customer, 'outage-question');
  await submitDialog(customer, 'The time does not suit', { 'Why, and what time would': MARKUP });
  await shows(customer, 'does not suit you');

  const page = await browser.signIn(tenant, { role: 'clerk' });
  await page.visit('/outages/o');
  await shows(page, MARKUP);
  await inspect(page, 'outage-answers');
  await press(page, 'Ask again');
  await shows(page, 'Waiting');
  await press(page, 'The time suits');
  await shows(page, 'It may go ahead.');
});

test("a gas operator enters its price and certificate, records a consent, and publishes the gas's quality", async () => {
  const tenant = await tenantWithHomes(service, [{ point: GAS_POINT, contract: { package: 'rapla' } }], {
    pack: 'gaasienergia',
  });
  const seller = await addSeller(tenant, 50);
  const page = await browser.signIn(tenant, { role: 'clerk' });
  await page.visit('/month?step=data');
  await submitDialog(page, 'Enter the gas quality', {
    'Gas temperature': '12',
    'Gross calorific value': '10,5',
    'The price of our own gas': '5,5',
  });
  await page
    .getByLabel('The certificate of quality')
    .setInputFiles({ name: 'a.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF-1.7') });
  await shows(page, 'Replace the certificate');
  await inspect(page, 'gas-quality');

  await page.visit('/customers/c1');
  await fromContract(page, 'Consent for a seller', { Seller: seller.eic });
  await shows(page, 'Meter data is open to');
  await page.visit('/public?tab=metering');
  await shows(page, 'send the reading by 01.10.2025');
  await shows(page, '285.15 K');
  await inspect(page, 'public-metering');
});
