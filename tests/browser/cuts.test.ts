import { expect } from 'vitest';
import { eicOf } from '../support/fixtures.ts';
import { tenantWithHomes } from '../support/money.ts';
import { addSeller } from '../support/sellers.ts';
import { useService } from '../support/service.ts';
import { story } from '../support/story.ts';
import { fill, inspect, press, shows, submitDialog, useBrowser } from './support/browser.ts';

const service = useService();
const browser = useBrowser();
const HEATING = 'Does the home need this supply for heat?';
let tenant, seller;

const step = story('a clerk corrects her way through a cut', async () => {
  tenant = await tenantWithHomes(service, [{}, {}]);
  seller = await addSeller(tenant, 50);
  await seller.supplies('s2', eicOf(2), '2025-01-01');
  await tenant.billed('2025-08');
  await tenant.pay('p2', 'c2', '87.38', '2025-09-03');
  await tenant.goTo('2025-10-03');
});

step('she is asked about heating, checks before the cut, and is offered the fee', async () => {
  const page = await browser.signIn(tenant, { role: 'clerk' });
  const dialog = page.getByRole('dialog');
  await page.visit('/money?tab=debt');
  await submitDialog(page, 'Warn of disconnection', { [HEATING]: 'yes' });
  await tenant.settle();
  await tenant.goTo('2025-10-20');
  await page.visit('/money?tab=disconnections');
  await shows(page, 'First day allowed 02.01.2026');
  await press(page, 'Check before sending anyone');
  await dialog.locator('[type=submit]').click();
  await shows(dialog, 'Send no one');
  await inspect(page, 'cuts-check');
  await fill(page, { 'Day of the cut': '2.1.2026' });
  await dialog.locator('[type=submit]').click();
  await shows(dialog, 'The cut is allowed on 02.01.2026');
  await page.keyboard.press('Escape');
  await dialog.waitFor({ state: 'detached' });
  await submitDialog(page, 'Heating', { [HEATING]: 'no' });
  await shows(page, 'Notice has run');
  await inspect(page, 'cuts-case');
  await submitDialog(page, 'Record a cut');

  await page.visit(`/points/${eicOf(1)}`);
  await shows(page, 'Cut off 20.10.2025');
  await page.visit('/customers/c1');
  await shows(page, 'Cut off 20.10.2025');
  await inspect(page, 'cuts-customer');
  await submitDialog(page, 'Record reconnection', { 'Fee for reconnecting, without VAT': '30' });
  await shows(page, 'Running');
  expect((await tenant.get('/customers/c1/account')).unbilledCharges).toBe('30.00');
});

step("she records hardship on a seller's request, and the household sees the cut", async () => {
  const asked = { meteringPointEic: eicOf(2), kind: 'disconnect', noticeSentOn: '2025-09-10' };
  const { id } = await seller.send('POST', '/connection-requests', asked);
  await tenant.settle();
  const page = await browser.signIn(tenant, { role: 'clerk' });
  await page.visit('/sellers?tab=requests');
  await submitDialog(page, 'Hardship');
  await shows(page, 'hardship shown');
  await inspect(page, 'cuts-request');
  await page.visit('/outages?tab=deadlines');
  await shows(page, 'Disconnection for non-payment');
  await submitDialog(page, 'Done');
  expect((await tenant.get(`/connection-requests/${id}`)).status).toBe('done');

  await tenant.settle();
  const { url } = await tenant.send('POST', '/customers/c2/sandbox-links', { name: 'c2' });
  const household = await browser.open(url, { refusals: [401] });
  await shows(household, 'Your seller asked for it because of a debt');
  await inspect(household, 'cuts-self-service');
});
