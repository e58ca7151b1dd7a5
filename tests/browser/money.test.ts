import { afterAll, beforeEach, expect, test } from 'vitest';
import { camt053 } from '../support/bank.ts';
import { IBAN, SELLER, eicOf } from '../support/fixtures.ts';
import { PLACE } from '../support/hub/feed.ts';
import { startHub } from '../support/hub/server.ts';
import { tenantWithHomes } from '../support/money.ts';
import { addSeller } from '../support/sellers.ts';
import { useService } from '../support/service.ts';
import { story } from '../support/story.ts';
import { receiver } from '../support/webhooks.ts';
import { fill, inspect, press, shows, submitDialog, useBrowser } from './support/browser.ts';

// Four homes owe 87.38 € by 17 September, and a seller pays for the fifth.
let tenant, seller, hub;
afterAll(() => hub.stop());
const service = useService(async () => {
  hub = await startHub();
  return { datahub: hub.addresses };
});
const browser = useBrowser();

const home = (name, street, more?) => {
  const address = { street, city: 'Kaseküla', postcode: '90121' };
  return { customer: { name, address, ...more }, point: { address } };
};
const paidBy = (name) => `<RltdPties><Dbtr><Nm>${name}</Nm></Dbtr></RltdPties>`;
const rowOf = (page, text) => page.getByRole('row').filter({ hasText: text }).first();

async function submitIn(page, row, button, values?) {
  await press(rowOf(page, row), button);
  await submitDialog(page, undefined, values);
}

async function pick(page, within, words) {
  await within.getByLabel(/^Customer/).fill(words);
  await page.getByRole('option').filter({ hasText: words }).first().click();
}

beforeEach(async () => {
  tenant = await tenantWithHomes(service, [
    home('Mari Tamm', 'Kase tee 4'),
    home('Jaan Kuusk', 'Mere 12', { email: undefined, delivery: 'paper' }),
    home('Liis Saar', 'Kooli 3'),
    home('Peeter Lepik', 'Sadama tee 7'),
    home('Anu Rebane', 'Männi 9'),
  ]);
  seller = await addSeller(tenant, 90, { name: 'Tuulevool AS', jointInvoice: true });
  await seller.supplies('s5', eicOf(5), '2025-01-01');
  await tenant.billed('2025-08');
  await tenant.goTo('2025-09-25');
  const date = '<Dt>2025-09-24</Dt>';
  await tenant.post(
    '/bank-statements',
    camt053([
      { id: 'a', amount: '120.00', date, text: 'Elekter august', more: paidBy('Mari Tamm') },
      { id: 'b', amount: '30.00', date, text: 'Ema ja isa eest', more: paidBy('Kadri Mets') },
    ]),
  );
});

const clerkStep = story('a clerk deals with payments and debts');

clerkStep('a clerk matches payments, refunds one, and takes a debt to the reconnection', async () => {
  const page = await browser.signIn(tenant, { role: 'clerk' });
  await page.visit('/money');
  await shows(page, 'the same name');
  await inspect(page, 'money-payments');
  await press(page, 'Match: Mari Tamm');
  await shows(page, 'by a clerk');
  await press(rowOf(page, 'Kadri Mets'), 'Find or share');
  await fill(page, { Whose: 'shares' });
  for (const [at, name] of ['Liis Saar', 'Peeter Lepik'].entries()) {
    const share = page.getByRole('group', { name: `Share ${at + 1}` });
    await pick(page, share, name);
    await share.getByLabel('Amount').fill('15,00');
  }
  await inspect(page, 'money-shares');
  await submitDialog(page);
  await shows(page, 'Every payment is matched');
  expect([await tenant.balanceOf('c1'), await tenant.balanceOf('c3')]).toEqual(['-32.62', '72.38']);

  await page.visit('/customers/c1?tab=money');
  await submitDialog(page, 'Refund the prepayment', {
    'Bank account (IBAN)': IBAN.replaceAll(/.{4}/g, '$& '),
  });
  await page.visit('/money?tab=refunds');
  const download = page.waitForEvent('download');
  await submitDialog(page, 'Make the bank file');
  expect((await download).suggestedFilename()).toMatch(/^refunds-.*\.xml$/);
  await shows(page, 'In a bank file');
  await inspect(page, 'money-refunds');

  await press(page, 'Debt');
  await shows(page, 'next on 08.10.2025');
  await inspect(page, 'money-debt');
  await press(rowOf(page, 'Jaan Kuusk'), 'Warn of disconnection');
  await shows(page.getByRole('dialog'), 'Mere 12');
  await submitDialog(page, undefined, { 'Does the home need this supply for heat?': 'no' });
  await press(page, 'Disconnections');
  await shows(page, 'Notice not sent yet');
  await tenant.settle();
  await tenant.post('/print-batches', {});
  await tenant.goTo('2025-10-13');
  await page.reload();
  await shows(page, 'First day allowed 11.10.2025');
  await inspect(page, 'money-disconnections');
  await submitDialog(page, 'Record a cut');
  await page.visit('/customers/c2?tab=money');
  await submitDialog(page, 'Record a payment');
  await shows(page, 'Paid: reconnect it');
  await submitDialog(page, 'Record reconnection');
  expect((await tenant.get('/disconnections/k2')).status).toBe('reconnected');

  await page.visit('/money?tab=accounting');
  await shows(page, '436.90 €');
  await inspect(page, 'money-accounting');
});

clerkStep('a clerk charges, agrees a plan, answers a dispute and writes off', async () => {
  const page = await browser.signIn(tenant, { role: 'clerk' });
  await page.visit('/customers/c3?tab=money');
  await submitDialog(page, 'Add a one-off charge', { 'For what': 'meter-check', Amount: '35,50' });
  await press(page, 'Agree an instalment plan');
  await fill(page, { 'First due day': '31.10.2025' });
  await shows(page.getByRole('dialog'), '30.11.2025');
  await inspect(page, 'money-plan');
  await submitDialog(page);
  const { instalments, unbilledCharges } = await tenant.get('/customers/c3/account');
  expect([unbilledCharges, ...instalments.map(({ amount }) => amount)]).toEqual([
    '35.50',
    '24.12',
    '24.12',
    '24.14',
  ]);
  await submitDialog(page, 'Record a dispute or complaint', {
    Amount: '20',
    'What the customer says': 'Olime augustis ära.\nKulu on liiga suur.',
  });
  await shows(page, 'Waiting for an answer');
  await inspect(page, 'money-customer');

  await page.visit('/money?tab=complaints');
  await shows(page, '23.10.2025');
  await inspect(page, 'money-complaints');
  await submitDialog(page, 'Answer', { Decision: 'unfounded', 'Your answer': 'Arvesti on korras.' });
  await shows(page, 'Nothing waits for an answer');

  await page.visit('/customers/c4?tab=money');
  await press(page, 'More…');
  await submitDialog(page, 'Write off the debt', { Reason: 'Pankrot' });
  expect(await tenant.balanceOf('c4')).toBe('0.00');
  await submitDialog(page, 'Claim it again');
  expect(await tenant.balanceOf('c4')).toBe('72.38');
});

const sellerStep = story('a seller asks, and an admin answers', () => tenant.goTo('2025-10-13'));

sellerStep('a seller reads its invoices, makes a key, tests its webhook and asks for a cut', async () => {
  const page = await browser.signIn(tenant, { role: 'seller', sellerEic: seller.eic });
  const goTo = (name) => page.getByRole('navigation').getByRole('link', { name }).click();
  await page.visit('/?month=2025-08');
  await shows(page, 'Anu Rebane');
  await inspect(page, 'seller-invoices');
  await rowOf(page, 'Anu Rebane').getByRole('link').click();
  await shows(page, 'Paid by the seller');
  await inspect(page, 'seller-invoice');

  await goTo('API keys');
  await submitDialog(page, 'Make a key', { 'What will use it': 'Arveldussüsteem' });
  const token = await page.locator('code').innerText();
  const statusWithKey = async () => (await tenant.try('GET', seller.path, undefined, { token })).status;
  expect(await statusWithKey()).toBe(200);
  await inspect(page, 'seller-keys');
  await submitIn(page, 'Arveldussüsteem', 'Revoke');
  expect(await statusWithKey()).toBe(401);

  const hook = await receiver();
  await goTo('Webhook');
  await submitDialog(page, 'Set up a webhook', { Address: hook.url });
  await press(page, 'Send a test event');
  await expect.poll(() => hook.requests.length).toBe(1);
  await tenant.settle();
  await page.reload();
  await press(rowOf(page, 'A test event'), 'Send again');
  await expect.poll(() => hook.requests.length).toBe(2);
  await press(page, 'Show');
  expect(hook.verified(await page.locator('code').innerText())).toMatchObject([
    { type: 'webhook.test' },
    { type: 'webhook.test' },
  ]);
  await inspect(page, 'seller-webhook');

  await goTo('Metering points');
  await shows(page, 'Männi 9');
  await inspect(page, 'seller-points');
  await submitDialog(page, 'Disconnect or reconnect', {
    'What you ask for': 'disconnect',
    'The customer was warned on': '1.10.2025',
  });
  await goTo('Requests');
  await shows(page, 'allowed from 17.10.2025');
  await inspect(page, 'seller-requests');
});

sellerStep('an admin answers that request, adds a seller and turns the Datahub feed on', async () => {
  const page = await browser.signIn(tenant);
  await page.visit('/sellers?tab=requests');
  await shows(page, 'Tuulevool AS');
  await inspect(page, 'sellers-requests');
  await submitDialog(page, 'Accept');
  await shows(page, 'Planned 17.10.2025');

  await press(page, 'Sellers');
  await submitDialog(page, 'Add a seller', {
    'EIC as a market participant': eicOf(91),
    Name: 'Päikesevägi OÜ',
    'Registry code': '19999992',
    'Street and number': 'Turu 2',
    'Town or village': 'Tartu',
    Postcode: '51004',
  });
  await press(page, 'Record a supply');
  await page.getByLabel(/^Metering point/).fill('Kooli');
  await page.getByRole('option').filter({ hasText: 'Kooli 3' }).click();
  await submitDialog(page, undefined, { 'First day': '1.10.2025' });
  await shows(page, 'Liis Saar');
  await inspect(page, 'sellers-seller');
  await page.visit('/sellers');
  await shows(page, 'Päikesevägi OÜ');
  await inspect(page, 'sellers');

  const { eic, credentials } = hub.addOperator();
  await press(page, 'Datahub');
  await press(page, 'Turn it on');
  await fill(page, {
    'Client id': credentials.clientId,
    'Client secret': credentials.clientSecret,
    'Our EIC as a market participant': eic,
    'Send data from': '1.10.2025',
    County: PLACE.county,
    Municipality: PLACE.municipality,
  });
  await inspect(page, 'sellers-datahub-settings');
  await submitDialog(page);
  await tenant.settle();
  expect(await tenant.list('/datahub/messages?state=confirmed&kind=metering-point')).toHaveLength(5);

  await tenant.put('/datahub', { eic });
  await tenant.addHome(6, {
    point: { address: { street: 'Ranna 1', city: 'Luiteküla', postcode: '90122' } },
  });
  await tenant.settle();
  await page.reload();
  await shows(page, 'county and municipality of "Luiteküla"');
  await inspect(page, 'sellers-datahub');
  await press(page, 'Send again');
  await shows(page, 'It will be sent again');
});

test("ending a seller's agreement asks for the day, and does not offer the one on which it began", async () => {
  const { path } = await addSeller(tenant, 92);
  await tenant.put(path, { ...SELLER, jointInvoice: true, validFrom: '2025-03-01' });
  const page = await browser.signIn(tenant);
  await page.visit(path);
  await press(page, 'Change the details');
  await fill(page, { 'Joint-invoice agreement': false });
  await press(page, 'Save');
  await shows(page, 'Fill this in');
  await submitDialog(page, undefined, { 'The change holds from': '1.11.2025' });
  expect(await tenant.get(path)).toMatchObject({ jointInvoice: false, validFrom: '2025-11-01' });
});
