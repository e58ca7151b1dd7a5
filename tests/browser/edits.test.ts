import { beforeEach, expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { draft, listFrom } from '../support/packs.ts';
import { useService } from '../support/service.ts';
import { fill, inspect, press, shows, submitDialog, useBrowser } from './support/browser.ts';

const service = useService();
const browser = useBrowser();
const NOT_SAVED = 'Not saved: someone has changed this';
let tenant, page, eic;

beforeEach(async () => {
  tenant = await Tenant.create(service);
  [eic] = await tenant.addHomes(1);
  page = await browser.signIn(tenant, { refusals: [412, 429, 'ERR_INTERNET_DISCONNECTED'] });
});

const colleagueSaves = async (path, change) => tenant.put(path, { ...(await tenant.get(path)), ...change });

async function choose(item) {
  await press(page, 'More');
  await page.getByRole('menuitem', { name: item }).click();
  await page.getByRole('dialog').waitFor();
}

test("a dispatcher's note does not move the end that another has recorded", async () => {
  const [startedAt, endedAt] = ['2025-09-02T06:00:00+03:00', '2025-09-02T22:00:00+03:00'];
  await tenant.put('/outages/o1', { cause: 'fault', startedAt, endedAt, meteringPoints: [eic] });
  await page.visit('/outages/o1/amend');
  await fill(page, { Note: 'Puu liinil' });
  await colleagueSaves('/outages/o1', { endedAt: '2025-09-02T08:00:00+03:00', note: 'Kaabel' });
  await press(page, 'Save');
  await shows(page, 'End: 02.09.2025 22:00 → 02.09.2025 08:00');
  await shows(page, 'Note: – → Kaabel\n\nYou changed this too');
  await inspect(page, 'edits-outage');
  await press(page, 'Save');
  await page.waitForURL('**/outages/o1');
  expect(await tenant.get('/outages/o1')).toMatchObject({
    endedAt: '2025-09-02T08:00:00+03:00',
    note: 'Puu liinil',
  });
});

test("a clerk's open forms keep a new mail address and a heated home, even after the page is read again", async () => {
  await page.visit('/customers/c1');
  await press(page, 'Edit details');
  await page.getByRole('dialog').waitFor();
  await fill(page, { 'Street and number': 'Uus 5' });
  await colleagueSaves('/customers/c1', { email: 'uus@example.com' });
  // Once the page's data is stale, coming back to the tab reads it again.
  await expect
    .poll(async () => {
      await page.evaluate(() => dispatchEvent(new Event('visibilitychange')));
      return page.locator('main').innerText();
    })
    .toContain('uus@example.com');
  await press(page.getByRole('dialog'), 'Save');
  await shows(page.getByRole('dialog'), '→ uus@example.com');
  await inspect(page, 'edits-customer');
  await submitDialog(page);
  expect(await tenant.get('/customers/c1')).toMatchObject({
    email: 'uus@example.com',
    address: { street: 'Uus 5' },
  });

  await choose('Correct the terms');
  await fill(page, { 'First day': '2.1.2025' });
  await colleagueSaves('/contracts/k1', { heatedHome: true, holderDiedOn: '2025-09-01' });
  await press(page.getByRole('dialog'), 'Save');
  await shows(page, 'A permanent home that needs this supply for heat: No → Yes');
  await shows(page, ': – → 01.09.2025');
  await submitDialog(page);
  expect(await tenant.get('/contracts/k1')).toMatchObject({
    heatedHome: true,
    holderDiedOn: '2025-09-01',
    firstDay: '2025-01-02',
  });
});

test('a form that stays on its page can be saved twice', async () => {
  await page.visit('/settings?tab=templates');
  for (const subject of ['Esimene', 'Teine']) {
    await fill(page, { Subject: subject });
    await Promise.all([page.waitForResponse((one) => one.request().method() === 'PUT'), press(page, 'Save')]);
    await page.locator('[type=submit]:not([data-loading])').waitFor();
    expect((await tenant.list('/templates')).map((one) => one.subject)).toContain(subject);
  }
  expect(await page.getByText(NOT_SAVED).count()).toBe(0);
});

test('a cancellation that is given up, with no network or while it waits its turn, is never sent', async () => {
  await tenant.bill('2025-08');
  await page.visit('/invoices/000001');
  const dialog = page.getByRole('dialog');
  const goBack = async () => {
    await dialog.locator('form button:not([type=submit])').click();
    await dialog.waitFor({ state: 'detached' });
  };
  await choose('Cancel the invoice');
  await fill(page, { Reason: 'Vale klient' });
  await page.context().setOffline(true);
  await dialog.locator('[type=submit]').click();
  await shows(dialog, 'There is no network connection. This was not sent');
  await inspect(page, 'edits-offline');
  await goBack();
  await page.context().setOffline(false);

  const tooMany = (route) => route.fulfill({ status: 429, headers: { 'retry-after': '3' }, json: {} });
  await page.route('**/cancellation', tooMany, { times: 1 });
  await choose('Cancel the invoice');
  await fill(page, { Reason: 'Vale klient' });
  await Promise.all([page.waitForResponse('**/cancellation'), dialog.locator('[type=submit]').click()]);
  await goBack();
  await page.waitForTimeout(3500);
  expect(await tenant.list('/invoices')).toHaveLength(1);
});

test('a price draft that would take back a newer state fee is made again with both', async () => {
  await tenant.post('/pack-versions/1/price-lists', {
    priceList: listFrom('2027-01-01', '8.10', { publishedOn: '2025-09-03' }),
  });
  const rates = [{ from: '2027-01-01', value: '1', confidence: 'published' }];
  await draft(tenant, { stateFees: { 'renewable-fee': { rates } } });
  await tenant.post('/pack-versions/3/activation');
  await page.visit('/settings/versions/2');
  await shows(page, 'the draft would undo its changes');
  await inspect(page, 'edits-draft');
  await page.getByRole('link', { name: 'Edit further' }).click();
  await page.locator('main [type=submit]').click();
  await page.waitForURL('**/versions/4*');
  expect(await tenant.get('/pack-versions/4')).toMatchObject({
    obstacles: [],
    changes: [{ part: 'priceLists' }],
  });
});
