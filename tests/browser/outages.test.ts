import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { gridOf, startOfQuarter } from '../../domain/values/time/month-grid.ts';
import { Tenant } from '../support/api.ts';
import { eicOf, hourlyCsv } from '../support/fixtures.ts';
import { lasting } from '../support/outages.ts';
import { askWithNoTime } from '../support/reports.ts';
import { useService } from '../support/service.ts';
import { story } from '../support/story.ts';
import { NARROW, fill, inspect, press, shows, submitDialog, useBrowser } from './support/browser.ts';

const service = useService();
const browser = useBrowser();
const MARKUP = '<b>Puu</b> liinil';
const STREETS = ['Kalda tee 1', 'Kalda tee 3', 'Sadama 2', 'Sadama 6', 'Võrgu 4', 'Männi 7', 'Männi 9'];
let tenant;

const tap = (page, name) => page.getByRole('button', { name }).first().click();
const follow = (page, name) => page.getByRole('link', { name }).first().click();

async function pickPoint(page, label, street) {
  await page.getByLabel(label).fill(street);
  await page.getByRole('option', { name: street }).click();
}

async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return [download.suggestedFilename(), readFileSync(await download.path(), 'utf8')];
}

beforeEach(async () => {
  tenant = await Tenant.create(service, { pack: 'vkg', now: '2026-03-03T09:00:00+02:00' });
  const eics = await Promise.all(
    STREETS.map((street, at) => {
      const [feeder, city] = at < 5 ? ['Ranna', 'Rannaküla'] : ['Metsa', 'Metsaküla'];
      const point = { feeder, substation: 'Keskuse', address: { street, city, postcode: '00000' } };
      return tenant.addHome(at + 1, { point, contract: { package: 'single' } });
    }),
  );
  await tenant.send(
    'PUT',
    '/outages/2025-31',
    lasting('2025-11-18T16:00:00+02:00', 9, { feeders: ['Ranna'] }),
  );
  await tenant.send(
    'PUT',
    '/outages/2026-2',
    lasting('2026-02-09T05:00:00+02:00', 42, { feeders: ['Metsa'] }),
  );
  await tenant.post('/meter-data', hourlyCsv(eics, '2026-02', '0.6'));
  const grid = gridOf('2026-02');
  const prices = Array.from(
    { length: grid.quarters },
    (_, quarter) => `${startOfQuarter(grid, quarter) / 1000};100`,
  );
  await tenant.post('/spot-prices', ['Ajatempel (UTC);NPS Eesti', ...prices].join('\n'));
  await tenant.post('/general-service-prices', { month: '2026-02' });
  await tenant.bill('2026-02');
});

test('an electrician records an outage on a phone, the public sees it, and it is restored in stages', async () => {
  const page = await browser.signIn(tenant, { role: 'clerk', viewport: NARROW });
  await page.visit('/outages');
  await follow(page, 'New outage');
  await press(page, 'Record the outage');
  await shows(page, 'Pick where supply is off');
  await tap(page, /^30.min ago/);
  await tap(page, 'Substation Keskuse');
  await inspect(page, 'outage-new');
  await press(page, 'Record the outage');
  await shows(page, '15 h 30 min to the limit');
  await shows(page, 'reductions grow by 168.00 €');
  const id = page.url().split('/').at(-1);

  await page.visit('/outages/_new');
  await press(page, 'Planned work');
  await fill(page, { Start: '12.3.2026 9:00', End: '12.3.2026 13:00' });
  await tap(page, 'Feeder Ranna');
  await press(page, 'Add a single point');
  await pickPoint(page, 'Metering point 1', 'Männi 7');
  await press(page, 'Record the outage');
  await shows(page, 'Told on 03.03.2026');
  await tenant.settle();

  const visitor = await browser.open(`${service.url}/t/${tenant.id}/public`);
  await shows(visitor, '12.03.2026 09:00–13:00');
  await shows(visitor, 'Rannaküla');
  expect(await visitor.locator('main').innerText()).not.toMatch(/Metsaküla|Männi/);
  await inspect(visitor, 'public-outages');
  await press(visitor, 'Prices');
  await shows(visitor, 'State fees');
  await inspect(visitor, 'public-prices');
  await press(visitor, 'General service');
  await inspect(visitor, 'public-general-service');
  const [, data] = await downloaded(visitor, visitor.getByRole('link', { name: 'CSV' }));
  expect(data).toContain('01.02.2026 00:00:00;1,05;100');

  await follow(page, 'Outages');
  await shows(page, '7 of 7 points off');
  await inspect(page, 'outages');
  await press(page, 'Supply is back');
  await press(page, 'In an area');
  await press(page, 'Save');
  await shows(page, 'Pick one at least');
  await tap(page, 'Feeder Ranna');
  await inspect(page, 'outage-restore');
  await submitDialog(page);
  await shows(page, '2 of 7 points off');

  await tenant.post('/clock', { now: '2026-03-04T02:00:00+02:00' });
  await page.visit(`/outages/${id}`);
  await shows(page, 'Past the limit');
  await press(page, 'Supply is back');
  await press(page, 'At some points');
  await tap(page, 'Männi 7');
  await submitDialog(page, undefined, { When: '3.3.2026 22:00' });
  await shows(page, '24.00 € so far');
  await inspect(page, 'outage');
  await submitDialog(page, 'Supply is back');
  await shows(page, 'Ended');

  await follow(page, 'Amend');
  await fill(page, { Note: MARKUP });
  await inspect(page, 'outage-amend');
  await press(page, 'Save');
  await shows(page, MARKUP);
  await tenant.settle();
  expect((await tenant.get(`/outages/${id}/standing`)).stages.map(({ points }) => points)).toEqual([5, 1, 1]);
  expect(await tenant.list(`/reductions?meteringPoint=${eicOf(7)}`)).toContainEqual(
    expect.objectContaining({ month: '2026-03', amount: '24.00' }),
  );
  await page.visit('/outages/2025-31');
  await submitDialog(page, 'Withdraw', { Why: 'Vale fiider' });
  await shows(page, 'Withdrawn');
});

const step = story('what a clerk records reaches the regulator');

step('a clerk keeps deadlines and voltage breaches, and sees the indices and near limits', async () => {
  const page = await browser.signIn(tenant, { role: 'clerk' });
  await page.visit('/outages?tab=deadlines');
  await press(page, 'Add a request');
  await pickPoint(page, 'Metering point', 'Sadama 2');
  await submitDialog(page, undefined, { Kind: 'meter-change', 'Received on': '2.3.2026' });
  await shows(page, '11.03.2026');
  await inspect(page, 'outage-deadlines');
  await submitDialog(page, 'Done');
  await shows(page, 'There is no such request');

  await press(page, 'Voltage');
  await press(page, 'Add a breach');
  await pickPoint(page, 'Metering point', 'Võrgu 4');
  await submitDialog(page);
  await shows(page, 'Goes on');
  await inspect(page, 'outage-voltage');
  await press(page, 'Near a yearly limit');
  await shows(page, 'Männi 9');
  await inspect(page, 'outage-limits');
  await press(page, "The year's indices");
  await shows(page, 'Under contract: 7 points');
  await inspect(page, 'outage-indices');
});

step('the regulator reads and downloads the reports, and the operator sees that it did', async () => {
  const page = await browser.signIn(tenant, { role: 'regulator' });
  const texts = {
    Outages: '09.02.2026 05:00',
    Breaches: 'In time',
    'Service deadlines': 'Meter change',
    Reconciliation: 'Agrees',
    Prices: '10.45',
    Sales: '2,822 kWh',
  };
  await shows(page, 'SAIFI');
  for (const [tab, text] of Object.entries(texts)) {
    await press(page, tab);
    await shows(page, text);
    await inspect(page, `regulator-${tab.split(' ')[0].toLowerCase()}`);
  }
  const [name, sales] = await downloaded(page, page.getByRole('button', { name: 'CSV' }).first());
  expect([name, sales]).toEqual(['sales-2026.csv', expect.stringContaining('2822,400')]);

  const admin = await browser.signIn(tenant);
  await admin.visit('/reports?tab=reads');
  await shows(admin, 'Kati Näidis · Regulator');
  const [{ point }] = await tenant.list('/regulator/voltage-breaches');
  await fill(admin, { Pseudonym: point });
  await press(admin, 'Look it up');
  await shows(admin, 'Võrgu 4');
  await inspect(admin, 'report-reads');
});

test('a report that has to be built is waited for, and then shown and downloaded', async () => {
  const page = await browser.signIn(tenant, { role: 'regulator' });
  for (const file of [{ format: 'json' }, { format: 'csv', headings: 'en' }])
    await askWithNoTime(tenant, 'reconciliation', { year: '2026', ...file });
  await page.visit('/?tab=reconciliation');
  await shows(page, 'takes a few minutes to build');
  await press(page, 'CSV');
  await shows(page, 'CSV: being built');
  await tenant.post('/clock', { now: '2026-03-04T03:00:00+02:00' });
  await press(page, 'Check now');
  await shows(page, 'Agrees');
  const [, text] = await downloaded(page, page.getByRole('button', { name: 'CSV' }));
  expect(text).toContain('Agrees');
});
