import { expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { eicOf } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';
import { drop, inspect, press, shows, submitDialog, useBrowser } from './support/browser.ts';

const service = useService();
const browser = useBrowser();

const meterFile = (day) =>
  [
    `Punkt;${eicOf(1)}`,
    'Zeit;Menge;Ort',
    `${day}.05.2025 10:00;1200;Kose`,
    `${day}.05.2025 11:00;35;Kose`,
  ].join('\n');

test('a clerk says which column is which, corrects herself, and her colleague need not', async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHome(1);
  const page = await browser.signIn(tenant, { role: 'clerk', refusals: [422] });
  await page.visit('/files');
  await drop(page, 'mai.csv', meterFile(15));
  await press(page, 'Say which column is which');
  await inspect(page, 'files-columns');
  await submitDialog(page, undefined, { Zeit: 'End', Menge: 'Consumption', Ort: 'Not read' });
  await shows(page, 'consumption 1,235 kWh');
  await press(page, 'Say which column is which');
  await submitDialog(page, undefined, { Menge: 'Consumption, Wh' });
  await shows(page, 'consumption 1.235 kWh');
  await shows(page, '15.05.2025 09:00 – 15.05.2025 11:00');
  await inspect(page, 'files-how-read');
  expect(await tenant.list('/file-layouts')).toEqual([]);
  await press(page, 'Import the data');
  await shows(page, 'Remembered columns');

  const other = await browser.signIn(tenant, { role: 'admin' });
  await other.visit('/files');
  await drop(other, 'mai-2.csv', meterFile(16));
  await shows(other, 'as was chosen earlier');
  await inspect(other, 'files-remembered');
  await press(other, 'Forget');
  await submitDialog(other);
  expect(await tenant.list('/file-layouts')).toEqual([]);
});

test("an operator's own spreadsheet of customers is moved in by her choice of columns", async () => {
  const tenant = await Tenant.create(service);
  const page = await browser.signIn(tenant, { role: 'admin', refusals: [422] });
  await page.visit('/setup?step=customers');
  await drop(
    page,
    'kliendid.csv',
    'Kood;Tarbija;IK;Tänav;Küla;Indeks;Meil\n7;Mari Mets;48001010005;Kase 1;Kose;75101;mari@example.com\nKokku;1',
  );
  await press(page, 'Say which column is which');
  await submitDialog(page, undefined, {
    Kood: 'Customer number',
    Tarbija: 'Customer name',
    IK: 'Personal or registry code',
    Tänav: 'Customer street',
    Küla: 'Customer city',
    Indeks: 'Customer postcode',
    Meil: 'Email',
  });
  await shows(page, 'no errors');
  await inspect(page, 'setup-columns');
  await press(page, 'Move in 1 row');
  await shows(page, 'The spreadsheet is moved in');
  expect(await tenant.get('/customers/7')).toMatchObject({ name: 'Mari Mets' });
  expect(await tenant.list('/file-layouts')).toMatchObject([{ kind: 'moving-in' }]);
});
