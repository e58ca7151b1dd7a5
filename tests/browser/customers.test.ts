import { beforeEach, expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { GAS_POINT, SELLER, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';
import { fill, inspect, press, shows, submitDialog, useBrowser } from './support/browser.ts';

const service = useService();
const browser = useBrowser();
let tenant;

const at = (street) => ({ address: { street, city: 'Rannaküla', postcode: '00000' } });
const [HOME, COTTAGE, FLAT] = [1, 2, 3].map(eicOf);

beforeEach(async () => {
  tenant = await Tenant.create(service);
  await tenant.addHome(1, { customer: { name: 'Mari Käär', ...at('Jõe tee 12') }, point: at('Jõe tee 12') });
  await tenant.addHome(3, { customer: { name: 'Toomas Rebane', ...at('Kase 4-1') }, point: at('Kase 4-1') });
  await tenant.send('PUT', `/sellers/${eicOf(90)}`, SELLER);
  const kwh = (time) => (0.3 + ((time / 86_400_000) % 7) / 10).toFixed(3);
  await tenant.send('POST', '/meter-data', hourlyCsv([HOME, FLAT], '2025-08', kwh));
  const hours = { startedAt: '2025-08-11T06:00:00+03:00', endedAt: '2025-08-12T02:00:00+03:00' };
  await tenant.put('/outages/o1', { cause: 'fault', ...hours, meteringPoints: [HOME] });
  await tenant.bill('2025-08');
});

async function find(page, words, text) {
  await page.getByRole('dialog').getByRole('combobox').fill(words);
  await page.getByRole('option', { name: text }).first().waitFor();
}

async function pick(page, label, words, text) {
  await fill(page, { [label]: words });
  await page.getByRole('option', { name: text }).click();
}

async function fromMenu(page, name) {
  await press(page, 'More');
  await page.getByRole('menuitem', { name }).click();
}

const heading = (page, name) => page.getByRole('heading', { level: 1, name }).waitFor();

test('a clerk finds a customer by keyboard, looks through their pages, and changes their details and contract', async () => {
  const page = await browser.signIn(tenant, { role: 'clerk' });
  await page.visit('/customers');
  await inspect(page, 'customers');
  await page.keyboard.press('/');
  await find(page, '000001', /Invoice 000001.*Mari Käär/);
  await find(page, 'joe 12', /Jõe tee 12.*38Z/);
  await inspect(page, 'search');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await heading(page, 'Mari Käär');

  await submitDialog(page, 'Edit details', { 'Invoices go': 'paper', Email: '' });
  await shows(page, 'On paper');
  await submitDialog(page, 'Change package', { Package: 'Võrk 2' });
  await shows(page, 'Võrk 2, from 01.10.2025');
  await fromMenu(page, 'End the contract');
  await inspect(page, 'notice');
  await submitDialog(page);
  await shows(page, '01.01.2025–03.10.2025');
  await inspect(page, 'customer');
  for (const [tab, text] of Object.entries({
    Use: 'Used in all',
    Invoices: 'Invoice 000001',
    History: 'The outage lasted over',
  })) {
    await press(page, tab);
    await shows(page, text);
    await inspect(page, `customer-${tab.toLowerCase()}`);
  }
  await press(page, 'Balance and payments');
  await shows(page, 'Open invoices');
  await press(page, 'Overview');
  await fromMenu(page, 'Take back the ending');
  await submitDialog(page);
  await shows(page, 'from 01.01.2025');

  await press(page, 'Move');
  await fill(page, { Name: 'Peeter Kask', 'Personal code': '48001010005', Email: 'kask@example.com' });
  await shows(page, 'A customer has this code already');
  await inspect(page, 'move');
  await submitDialog(page, undefined, { "The new contract's first day": '15.9.2025' });
  await heading(page, 'Peeter Kask');
  await fromMenu(page, 'Pass to an heir');
  await press(page, 'An existing customer');
  await pick(page, 'Customer', 'reba', 'Toomas Rebane');
  await submitDialog(page, undefined, { "The new contract's first day": '1.10.2025' });
  await heading(page, 'Toomas Rebane');
  expect((await tenant.list(`/contracts?meteringPoint=${HOME}`)).map(({ lastDay }) => lastDay)).toEqual([
    '2025-09-14',
    '2025-09-30',
    undefined,
  ]);
});

test('a clerk adds a customer with a point and a contract, and keeps the point, its meter and its building', async () => {
  const page = await browser.signIn(tenant, { role: 'clerk', refusals: [422] });
  await page.visit('/customers?tab=buildings');
  await press(page, 'Add a building');
  await pick(page, 'Main meter', 'kase', 'Kase 4-1');
  await submitDialog(page, undefined, { Id: 'Kase-4', "The building's fuse": '40' });
  await heading(page, 'Kase-4');

  await page.visit('/customers/new/contract');
  await fill(page, {
    Name: 'Liisa <b>Lepp</b>',
    'Personal code': '48001010000',
    'Street and number': 'Kase 4-2',
    'Town or village': 'Rannaküla',
    Postcode: '00000',
    Email: 'lepp@example.com',
    EIC: COTTAGE.toLowerCase(),
    Metering: 'register',
    'Main fuse': '16',
    Package: 'Võrk 1',
  });
  await page.getByText('Special terms').click();
  await fill(page, {
    'A renewing term ends on': '31.12.2025',
    'It renews for': '12',
    'Made at a distance or off the premises': true,
  });
  await press(page, 'Make the contract');
  await shows(page, 'is not a valid personal code');
  await inspect(page, 'new-customer');
  await fill(page, { 'Personal code': '48001010005' });
  await press(page, 'Make the contract');
  await heading(page, 'Liisa <b>Lepp</b>');
  await fromMenu(page, 'Do not renew');
  await submitDialog(page);
  await shows(page, '03.09.2025–31.12.2025');
  await fromMenu(page, 'Withdrawal');
  await submitDialog(page);
  await shows(page, '03.09.2025–03.09.2025');

  await page.getByRole('link', { name: COTTAGE }).click();
  await submitDialog(page, 'Add a reading', { Day: '30.6.2025', Reading: '1 000,5' });
  await submitDialog(page, 'Meter change', {
    Day: '31.7.2025',
    "The old meter's last": '1200',
    "The new meter's first": '5',
  });
  await submitDialog(page, 'Add a reading', { Reading: '155' });
  await page.getByText('The same figures as a table').click();
  await shows(page, '01.07.2025–31.07.2025\t199.5 kWh');
  await shows(page, '01.08.2025–03.09.2025\t150 kWh');
  await submitDialog(page, 'Add a seller', { Seller: SELLER.name });
  await press(page, 'Edit the point');
  await page.getByText('More about the connection').click();
  await fill(page, { 'Main fuse': '20', 'Apartment building': 'Kase-4' });
  await inspect(page, 'edit-point');
  await submitDialog(page);
  await shows(page, 'Main fuse: 3×16 A → 3×20 A');
  await inspect(page, 'point');
  await page.getByRole('link', { name: 'Kase-4', exact: true }).click();
  await shows(page, '20 A\t40 A');
  await inspect(page, 'building');
});

test('a gas point is read in cubic metres, and has a pressure in place of a fuse', async () => {
  const gas = await Tenant.create(service, { pack: 'gaasienergia' });
  const [{ id }] = await gas.list('/packages');
  await gas.addHome(1, { point: GAS_POINT, contract: { package: id } });
  const page = await browser.signIn(gas);
  await page.visit(`/points/${HOME}`);
  await submitDialog(page, 'Add a reading', { Reading: '812' });
  await shows(page, 'Reading, m³');
  await submitDialog(page, 'Edit the point', { Overpressure: '0,02', 'Valid from': '' });
  await shows(page, '0.02 bar');
  expect(await gas.list(`/metering-points/${HOME}/history`)).toMatchObject([
    { commodity: 'gas', overpressureBar: '0.02' },
  ]);
});

test("an admin exports a customer's data, is told what stands in the way, and erases one who has left", async () => {
  await tenant.addHome(9, { customer: { name: 'Endine Elanik' }, contract: { lastDay: '2025-06-30' } });
  const page = await browser.signIn(tenant);
  await page.visit('/customers/c1?tab=data');
  await shows(page, 'Contract k1 has not ended');
  await press(page, 'Gather the data');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download' }).click(),
  ]);
  expect(download.suggestedFilename()).toBe('data-2025-09-03-1.zip');
  await inspect(page, 'personal-data');

  await page.visit('/customers/c9?tab=data');
  await shows(page, 'Contracts (1)\t31.12.2032\tAccounting Act §12');
  await submitDialog(page, 'Erase the data');
  await shows(page, 'The erasure began on 03.09.2025.');
  await tenant.settle();
  expect(await tenant.get('/customers/c9')).not.toHaveProperty('email');
});
