import { expect, test } from 'vitest';
import { gridOf } from '../../domain/values/time/month-grid.ts';
import { Tenant } from '../support/api.ts';
import { camt053 } from '../support/bank.ts';
import { hourlyCsv } from '../support/fixtures.ts';
import { lasting } from '../support/outages.ts';
import { useService } from '../support/service.ts';
import { drop, inspect, press, shows, submitDialog, useBrowser } from './support/browser.ts';

const service = useService();
const browser = useBrowser();
const MONTH = '2026-02';

const HOMES = [
  ['Liis Tamm', 'Kase tee 4'],
  ['Peeter Kuusk', 'Ranna 12'],
  ['Helmi Saar', 'Veski põik 1'],
];

/** More in the morning and the evening, and not the same each day. */
function household(time) {
  const hour = (time / 3_600_000 + 2) % 24;
  const base = hour >= 17 && hour < 22 ? 1.4 : hour >= 6 && hour < 9 ? 0.9 : 0.35;
  return (base * (1 + Math.sin(time / 2e8) / 3)).toFixed(3);
}

function prices() {
  const { start, quarters } = gridOf(MONTH);
  const rows = Array.from({ length: quarters }, (_, at) => `${start / 1000 + at * 900};${60 + (at % 96)}`);
  return ['Ajatempel (UTC);NPS Eesti', ...rows].join('\n');
}

const follow = (page, name) => page.getByRole('link', { name }).first().click();
const click = (page, name) => page.getByRole('button', { name }).first().click();

async function operator() {
  const tenant = await Tenant.create(service, { pack: 'vkg', now: '2026-03-03T09:00:00+02:00' });
  const eics = [];
  for (const [at, [name, street]] of HOMES.entries()) {
    const address = { street, city: 'Näidisküla', postcode: '00000' };
    const customer = { name, address, language: 'en', ...(at === 2 && { delivery: 'paper' }) };
    eics.push(
      await tenant.addHome(at + 1, { customer, point: { address }, contract: { package: 'day-night' } }),
    );
  }
  await tenant.put('/outages/o1', lasting('2026-02-17T05:10:00Z', 21.5, { meteringPoints: [eics[1]] }));
  return { tenant, eics };
}

async function sendMeterFiles(page, [first, gapped, large]) {
  await page.visit('/files');
  const good = hourlyCsv([first, gapped], MONTH, household).replaceAll(
    new RegExp(`\n${gapped},2026-02-1[012]T.*`, 'g'),
    '',
  );
  await drop(page, 'veebruar.csv', good.replace(/(T01:00:00.000Z,60),[\d.]+/, '$1,-0.4'));
  await shows(page, `Line 5: ${first},2026-02-01T01:00:00.000Z,60,-0.4`);
  await inspect(page, 'files-refused');
  await drop(page, 'veebruar.csv', good);
  await shows(page, 'Ranna 12');
  await inspect(page, 'files-preview');
  await press(page, 'Import the data');
  await shows(page, 'Imported: 2 metering points');

  // Padded past what one request takes, so that it goes through the bucket.
  await drop(
    page,
    'veski.csv',
    hourlyCsv(large, MONTH, (time) => household(time).padEnd(6500)),
  );
  await press(page, 'Import the data');
  await shows(page, 'Imported: 1 metering point, 672 rows');
}

test("a clerk's month goes from a refused meter file to a bank statement that pays", async () => {
  const { tenant, eics } = await operator();
  const page = await browser.signIn(tenant, { role: 'clerk', refusals: [422] });
  await sendMeterFiles(page, eics);

  await follow(page, 'On to the month');
  await shows(page, 'Data is missing');
  await inspect(page, 'month-data');
  await follow(page, 'Send in the prices');
  await shows(page, 'A file of exchange prices');
  await drop(page, 'hinnad.csv', prices());
  await press(page, 'Import the prices');
  await follow(page, 'On to the month');
  await submitDialog(page, 'Publish the price');
  await shows(page, 'c/kWh');

  await press(page, 'Make the drafts');
  await shows(page, '3 drafts, 1 unusual');
  await shows(page.getByRole('table', { name: 'Drafts' }).locator('tbody tr').first(), 'Peeter Kuusk');
  await inspect(page, 'month-drafts');
  await follow(page, 'Peeter Kuusk');
  const [{ lines }] = await tenant.list('/invoices?status=draft&customerId=c2');
  await click(page, 'Transmission, day');
  await shows(page, `This line's bars add up to ${Number(lines[0].quantity)} kWh`);
  await shows(page, 'On this line, estimated');
  await click(page, 'Fee reduction for an outage');
  await shows(page, 'Over the limit');
  await inspect(page, 'draft');

  await page.goBack();
  await submitDialog(page, 'Issue the invoices');
  await shows(page, '3 invoices issued');
  await inspect(page, 'month-issue');
  await press(page, 'On to delivery');
  await submitDialog(page, 'Make the print file');
  await page.getByRole('link', { name: /^PDF, \d+ page/ }).waitFor();
  await inspect(page, 'month-delivery');

  const [liis, , helmi] = await tenant.list(`/invoices?month=${MONTH}`);
  const paid = {
    id: 'b1',
    amount: liis.total,
    reference: liis.referenceNumber,
    text: 'Veebruari elekter',
    date: '<Dt>2026-03-03</Dt>',
  };
  await page.visit('/files?tab=bank');
  await drop(page, 'valjavote.xml', camt053([paid]));
  await shows(page, 'Payer found');
  await inspect(page, 'files-bank');
  await press(page, 'Book the payments');
  await shows(page, 'Matched: 1');
  await follow(page, 'On to the month');
  const unpaid = page.getByRole('table', { name: 'Who has not paid' });
  await shows(unpaid, 'Helmi Saar');
  expect(await unpaid.innerText()).not.toContain('Liis Tamm');
  await inspect(page, 'month-payment');

  await follow(page, 'Invoices');
  await shows(page.getByRole('row', { name: 'Liis Tamm' }), 'Paid');
  await inspect(page, 'invoices');
  await follow(page, helmi.number);
  await click(page, 'Transmission, night');
  await page.getByLabel('The day in the chart').selectOption('2026-02-05');
  await click(page, 'Monthly connection fee');
  await shows(page.getByRole('group', { name: 'Why: Monthly connection fee' }), 'price list of 01.01.2023');
  await inspect(page, 'invoice');
  await press(page, 'More');
  await page.getByRole('menuitem', { name: 'Cancel the invoice' }).click();
  await submitDialog(page, undefined, { Reason: '<b>Wrong</b> address' });
  await shows(page, 'Credit note 000004');
  await click(page, 'Transmission, day');
  await shows(page, '<b>Wrong</b> address');
});
