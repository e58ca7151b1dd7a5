import { expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { takeMailedCodes } from '../support/customers.ts';
import { home } from '../support/data-migration.ts';
import { useService } from '../support/service.ts';
import { ods, odsRow, odsText } from '../support/workbook.ts';
import { fill, inspect, press, shows, submitDialog, useBrowser } from './support/browser.ts';

const service = useService();
const browser = useBrowser();

test('an .ods with two mail addresses and an odd postcode moves in with a warning, and the form puts both right', async () => {
  const tenant = await Tenant.create(service);
  const page = await browser.signIn(tenant);
  const row = home(1, {
    'E-post': 'a@example.com; b@example.com',
    'Kliendi sihtnumber': '12',
    Alajaam: 'Jõhvi',
  });
  const rows = [Object.keys(row), Object.values(row)].map((cells) =>
    odsRow(cells.map((cell) => odsText(cell)).join('')),
  );
  const file = { name: 'kliendid.ods', mimeType: '', buffer: Buffer.from(ods({ Kliendid: rows.join('') })) };
  await page.visit('/setup?step=customers');
  await page.getByLabel('Spreadsheet of customers').setInputFiles(file);
  await shows(page, '"12" is not an Estonian postcode');
  await inspect(page, 'setup-warnings');
  await press(page, 'Move in 1 row');
  await shows(page, 'The spreadsheet is moved in');

  await page.visit('/customers/c1');
  await shows(page, 'a@example.com, b@example.com');
  await press(page, 'Edit details');
  await shows(page, 'An Estonian postcode has five digits');
  await inspect(page, 'customer-postcode');
  await submitDialog(page, undefined, { Email: 'a@example.com', Postcode: 'SW1A 1AA' });
  const { email, otherEmails, address } = await tenant.get('/customers/c1');
  expect([email, otherEmails, address.postcode]).toEqual(['a@example.com', undefined, 'SW1A 1AA']);
});

test('a customer adds a mail address, and removes it', async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHome(1);
  const { url } = await tenant.send('POST', '/customers/c1/sandbox-links', { name: 'c1' });
  const page = await browser.open(url, { refusals: [401] });
  await page.getByRole('link', { name: 'Contract' }).first().click();
  await submitDialog(page, 'Add a mail address', { 'New address': 'b@example.com' });
  const codes = Object.entries(await takeMailedCodes(tenant));
  await fill(page, Object.fromEntries(codes.map(([address, code]) => [`The code sent to ${address}`, code])));
  await press(page, 'Confirm');
  await shows(page, 'oun@example.com, b@example.com');
  await inspect(page, 'own-addresses');
  await submitDialog(page, 'Remove a mail address');
  expect((await tenant.get('/customers/c1')).otherEmails).toBeUndefined();
});
