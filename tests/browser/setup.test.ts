import { expect, test } from 'vitest';
import { PLATFORM_TOKEN, Tenant } from '../support/api.ts';
import { home, sheet } from '../support/data-migration.ts';
import { IBAN, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { amending } from '../support/packs.ts';
import { useService } from '../support/service.ts';
import { story } from '../support/story.ts';
import { fill, inspect, press, shows, submitDialog, useBrowser } from './support/browser.ts';

const service = useService();
const browser = useBrowser();

const NAMES = ['Mari Kadakas', 'Jaan Rebane', 'Liis Kuusk'];
const rows = (faults = []) =>
  NAMES.map((name, at) =>
    home(at + 1, {
      'Kliendi nimi': name,
      'Kliendi sihtnumber': '75301',
      'Lepingu algus': '1.08.2025',
      Pakett: at === 2 ? 'Ajatariif' : 'Põhitariif',
      ...faults[at],
    }),
  );
const fileOf = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();
const card = (page, name) => page.getByRole('region', { name, exact: true });
const rowOf = (page, text) => page.getByRole('row').filter({ hasText: text });

/** Sends the open dialog, and takes the link or token that is then shown. */
async function secretAfter(page, button) {
  await press(page.getByRole('dialog'), button);
  await page.getByRole('button', { name: 'Copy' }).waitFor();
  const secret = await page.getByRole('dialog').locator('code').innerText();
  await press(page, 'Done');
  return secret;
}

async function openDialog(page, button, values) {
  await press(page, button);
  await page.getByRole('dialog').waitFor();
  await fill(page, values);
}

const step = story('an operator is set up, changes its prices and looks after its users');
/** The tenant that the first step sets up. */
const tenant = Object.assign(new Tenant(), { service, id: 'kadaka', token: PLATFORM_TOKEN });

step(
  'the platform creates a tenant, whose admin goes from a spreadsheet with errors to first drafts',
  async () => {
    const platform = await browser.open(`${service.url}/platform`, { refusals: [401, 409, 422] });
    await fill(platform, { "The platform's token": 'wrong' });
    await press(platform, 'Open');
    await shows(platform, "This is not the platform's token");
    await inspect(platform, 'platform-token');
    await fill(platform, { "The platform's token": PLATFORM_TOKEN });
    await press(platform, 'Open');
    const fields = {
      Id: tenant.id,
      'Pack of terms and prices': 'sagro',
      'Its clock stands at': '3.9.2025 9:00',
      'Bank account (IBAN)': 'EE38 2200 2210 2014 5685',
      "The admin's name": 'Tiina Tamm',
      "The admin's mail address": 'tiina@',
    };
    await openDialog(platform, 'New tenant', fields);
    await press(platform, 'Create and invite');
    await shows(platform, 'Enter a mail address');
    await inspect(platform, 'platform-new');
    await fill(platform, { "The admin's mail address": 'tiina@example.com' });
    const invitation = await secretAfter(platform, 'Create and invite');
    await openDialog(platform, 'New tenant', fields);
    await press(platform, 'Create and invite');
    await shows(platform, 'This id is taken');
    await press(platform, 'Cancel');
    expect(
      await platform.evaluate(() => JSON.stringify([localStorage, sessionStorage, location.href])),
    ).not.toContain(PLATFORM_TOKEN);

    const page = await browser.open(invitation);
    await page.getByRole('button', { name: 'Tiina Tamm' }).waitFor();
    const setup = `${service.url}/t/${tenant.id}/setup`;
    await page.goto(setup);
    await fill(page, {
      'Company name': 'Kadaka Elekter OÜ',
      'Registry code': '19999992',
      'VAT number': 'EE109999999',
      'Street and number': 'Alajaama tee 1',
      'Town or village': 'Näidisküla',
      Postcode: '00000',
      'Mail address for customers': 'arved@example.com',
    });
    await inspect(page, 'setup-company');
    await press(page, 'Save and continue');
    await shows(page, 'These prices are illustrative: Põhitariif, Ajatariif, Võimsustasuga ajatariif');
    await inspect(page, 'setup-prices');
    await follow(page, 'Enter your prices');
    await card(page, 'Põhitariif').getByLabel('Transmission, c/kWh').fill('5,00');
    for (const name of ['Põhitariif', 'Ajatariif'])
      await card(page, name).getByLabel('These are our real prices').check();
    await press(page, 'Save the draft and see its effect');
    await shows(page, 'There are no customers in the last 12 months');
    await submitDialog(page, 'Publish');
    await shows(page, 'These prices are illustrative: Võimsustasuga ajatariif');

    await page.goto(setup);
    const drop = (text) =>
      page.getByLabel('Spreadsheet of customers').setInputFiles(fileOf('kliendid.csv', text));
    await drop(
      sheet(rows([{}, { 'Isiku- või registrikood': '48001010006' }, { 'Lepingu algus': '31.02.2025' }])),
    );
    await shows(page, 'kliendid.csv: 2 errors');
    await shows(rowOf(page, 'Row 3'), 'C · Isiku- või registrikood');
    await inspect(page, 'setup-errors');
    await drop(sheet(rows()));
    await shows(page, 'kliendid.csv: no errors');
    await inspect(page, 'setup-dry-run');
    await press(page, 'Move in 3 rows');
    await shows(page, 'The spreadsheet is moved in');
    await press(page, 'Continue');

    const meters = hourlyCsv([eicOf(1), eicOf(2), eicOf(3)], '2025-08', '0.5');
    await page.getByLabel('A meter file').setInputFiles(fileOf('august.csv', meters));
    await press(page, 'Import the data');
    await shows(page, 'Imported: 3 metering points');
    await inspect(page, 'setup-meters');
    await press(page, 'Continue');
    await inspect(page, 'setup-drafts');
    await press(page, 'Make the drafts');
    await page.waitForURL('**/month?month=2025-08');
    await tenant.settle();
    tenant.token = (await tenant.post('/api-keys', { role: 'admin', name: 'Raamatupidamine' })).token;
    expect(await tenant.get('/billing-runs/2025-08')).toMatchObject({ status: 'done', drafts: 3, parked: 0 });
    const [invoice] = await tenant.bill('2025-08');
    // 744 hours of half a kWh, at 5 cents.
    expect(invoice.lines[0]).toMatchObject({ amount: '18.60' });

    await press(platform, 'Change');
    await platform.getByLabel("The month's billing").selectOption('drafts');
    await inspect(platform, 'platform-change');
    await submitDialog(platform);
    await shows(rowOf(platform, 'Kadaka Elekter OÜ'), '08.2025');
    await openDialog(platform, 'Suspend', { Reason: '<img src=x> unpaid' });
    await inspect(platform, 'platform-suspend');
    await submitDialog(platform);
    await shows(rowOf(platform, 'Suspended'), '<img src=x> unpaid');
    await inspect(platform, 'platform');
    await page.reload();
    await shows(page, 'data can be read and downloaded here, but not changed');
    await inspect(page, 'suspended');
    const older = await Tenant.create(service);
    await older.post('/clock', { now: '2025-10-01T09:00:00+03:00' });
    await submitDialog(platform, 'Resume');
    await press(platform, 'By month');
    await shows(platform.getByRole('dialog'), 'September 2025');
    await inspect(platform, 'platform-months');
    expect(await tenant.get('')).toMatchObject({
      autoBilling: 'drafts',
      iban: IBAN,
      company: { name: 'Kadaka Elekter OÜ' },
    });
  },
);

step('a price list is edited, its effect is seen, and it is published only with due notice', async () => {
  const page = await browser.signIn(tenant);
  await page.visit('/settings?tab=prices');
  await follow(page, 'New price list');
  await submitDialog(page, 'Change all by a percentage', { Change: '10' });
  await press(card(page, 'Põhitariif'), 'More');
  await page.getByRole('menuitem', { name: 'Monthly fee', exact: true }).click();
  await card(page, 'Põhitariif').getByLabel('Monthly fee, €/month').fill('2,50');
  await press(card(page, 'Võimsustasuga ajatariif'), 'More');
  await page.getByRole('menuitem', { name: 'End the package' }).click();
  await submitDialog(page, undefined, { 'Its customers move to': 'day-night' });
  await fill(page, { 'Holds from': '1.10.2025' });
  await inspect(page, 'price-editor');
  await press(page, 'Save the draft and see its effect');
  await shows(page, 'it can start on 2 Dec 2025 at the earliest');
  expect(await page.getByRole('button', { name: 'Publish' }).isDisabled()).toBe(true);

  await follow(page, 'Edit further');
  await fill(page, { 'Holds from': '1.1.2026' });
  await press(page, 'Save the draft and see its effect');
  await shows(page, 'The notice periods are met');
  // Half a cent more on 372 kWh, and the new fee.
  await shows(rowOf(page, 'Mari Kadakas'), '+4.36 €');
  await inspect(page, 'price-draft');
  await submitDialog(page, 'Publish');
  await press(page, '01.01.2026 · coming');
  await shows(page, 'Jaotus starts telling customers on 17.11.2025');
  await inspect(page, 'price-lists');
  const { priceLists } = await tenant.get(`/pack-versions/${(await tenant.get('')).packVersion}/price-lists`);
  expect(priceLists.map(({ from }) => from)).toEqual(['2023-01-01', '2026-01-01']);
  expect(priceLists[1]).toMatchObject({
    retires: { capacity: 'day-night' },
    packages: { single: { transmission: { centsPerKwh: '5.50' }, monthlyFee: { fixedEur: '2.50' } } },
  });

  await press(page, 'Versions');
  await inspect(page, 'versions');
  await press(page, 'Upload files');
  await page.locator('[type=file]').setInputFiles(fileOf('name.yaml', amending({ name: 'Kadaka' })));
  await inspect(page, 'versions-upload');
  await submitDialog(page);
  await shows(page, 'No sum or deadline changes');
});

test('gas blocks are changed and added in the same form', async () => {
  const gas = await Tenant.create(service, { pack: 'gaasienergia' });
  const page = await browser.signIn(gas, { locale: 'et-EE' });
  await page.visit('/settings/price-list');
  const area = card(page, 'Pääsküla');
  await press(area, 'Veel');
  await page.getByRole('menuitem', { name: 'Uus vahemik' }).click();
  await area.getByLabel('1. vahemik kuni').fill('1000');
  await area.getByLabel('2. vahemik').fill('0,12');
  await inspect(page, 'price-editor-gas');
  await press(page, 'Salvesta mustand ja vaata mõju');
  await page.waitForURL('**/settings/versions/2*');
  const list = (await gas.get('/pack-versions/2/price-lists')).priceLists[1];
  expect([list.confidence, list.packages.paaskula.gasBlocks]).toEqual([
    'illustrative',
    [{ upToM3: 1000, eurPerM3: '0.1480' }, { eurPerM3: '0.12' }],
  ]);
});

test('a fee table gains and loses a fuse, and every other price stays as it was', async () => {
  const large = await Tenant.create(service);
  const page = await browser.signIn(large);
  await page.visit('/settings/price-list');
  await card(page, 'Võrk 1').getByLabel('Monthly fee, 20 A').fill('');
  await press(card(page, 'Võrk 1'), 'More');
  await page.getByRole('menuitem', { name: 'Monthly fee for a fuse size' }).click();
  await submitDialog(page, undefined, { 'Main fuse': '80' });
  await card(page, 'Võrk 1').getByLabel('Monthly fee, 80 A').fill('15,00');
  await card(page, 'VKL2').getByLabel('Capacity used').fill('3,70');
  await press(page, 'Save the draft and see its effect');
  await shows(rowOf(page, 'Capacity used'), '3.70 €/kW');
  const [old, added] = (await large.get('/pack-versions/2/price-lists')).priceLists.slice(-2);
  const { eurByFuseA } = old.packages['vork-1'].monthlyFee;
  Object.assign(eurByFuseA, { 20: undefined, 80: '15.00' });
  old.packages.vkl2.capacity.eurPerUsedKw = '3.70';
  expect(added.packages).toEqual(old.packages);
});

step('an admin looks after users, keys and mail templates, and the log tells of it in words', async () => {
  const page = await browser.signIn(tenant);
  await page.visit('/settings?tab=users');
  await openDialog(page, 'Add a user', { Name: 'Peeter Paju', 'Mail address': 'peeter@example.com' });
  expect(await secretAfter(page, 'Add and invite')).toContain(`/t/${tenant.id}/sign-in#`);
  await press(rowOf(page, 'Peeter Paju'), 'Change');
  await submitDialog(page, undefined, { Role: 'regulator' });
  await shows(rowOf(page, 'Peeter Paju'), 'Regulator');
  await inspect(page, 'users');
  await press(rowOf(page, 'Peeter Paju'), 'Remove');
  await submitDialog(page);
  await rowOf(page, 'Peeter Paju').waitFor({ state: 'detached' });

  await press(page, 'API keys');
  await openDialog(page, 'Make a key', { 'What uses it': 'Kauglugemine' });
  const token = await secretAfter(page, 'Make the key');
  const status = async () => (await tenant.try('GET', '/customers', undefined, { token })).status;
  expect(await status()).toBe(200);
  await press(rowOf(page, 'Kauglugemine'), 'Revoke');
  await submitDialog(page);
  expect(await status()).toBe(401);
  await inspect(page, 'keys');

  await press(page, 'Mail templates');
  await fill(page, { Text: 'Palume tasuda {summa}.' });
  await shows(page, 'This mail has no field {summa}');
  await fill(page, { Text: 'Palume tasuda {toPay}.\n\nAitäh!' });
  await shows(card(page, 'Preview'), 'Palume tasuda 48,60');
  await press(page, 'Save');
  await shows(page, 'Go back to the standard wording');
  await inspect(page, 'templates');
  expect((await tenant.get('/templates/invoice/et')).paragraphs).toEqual([
    'Palume tasuda {toPay}.',
    'Aitäh!',
  ]);

  await press(page, 'Audit log');
  await shows(rowOf(page, 'Revoked an API key'), 'Kati Näidis');
  await shows(rowOf(page, 'Changed a mail template'), 'Invoice');
  await inspect(page, 'audit-log');
});
