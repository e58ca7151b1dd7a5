import { expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { hourlyCsv } from '../support/fixtures.ts';
import { addSeller } from '../support/sellers.ts';
import { useService } from '../support/service.ts';
import { inspect, press, shows, submitDialog, useBrowser } from './support/browser.ts';

const service = useService();
const browser = useBrowser();

const follow = (page, name) => page.getByRole('link', { name }).first().click();

test('a clerk issues the sum that she sees, checks an implausible invoice and replaces an old one', async () => {
  const tenant = await Tenant.create(service, { now: '2025-10-03T09:00:00Z' });
  const eics = await tenant.addHomes(3, '2025-08', '2025-09');
  const seller = await addSeller(tenant, 50, { jointInvoice: true });
  await seller.supplies('s', eics[2], '2025-01-01');
  const [august] = await tenant.bill('2025-08');
  await tenant.post('/billing-runs', { month: '2025-09' });
  await tenant.post('/meter-data', hourlyCsv(eics[1], '2025-09', '12'));

  const page = await browser.signIn(tenant, { role: 'clerk' });
  await page.visit('/month');
  await shows(page, "far beyond the customer's earlier months");
  await press(page, 'Issue the invoices');
  await shows(page.getByRole('dialog'), 'It is left to wait for your check');
  await inspect(page, 'month-issue-dialog');
  await submitDialog(page);
  await shows(page, '2 invoices issued');
  await shows(page, 'Waits for your check');
  await inspect(page, 'month-waiting');
  await submitDialog(page, 'Issue this invoice');
  expect(await tenant.get('/billing-runs/2025-09')).toMatchObject({ issued: 3, parked: 0 });

  await tenant.post(`/invoices/${august.number}/cancellation`, { reason: 'A wrong name' });
  await page.visit('/month?month=2025-08&step=issue');
  await press(page, 'Issue the remaining invoices');
  await shows(page.getByRole('dialog'), 'This would issue no invoice');
  await page.visit('/');
  await follow(page, `Invoice ${august.number} was cancelled`);
  await press(page, 'Issue this invoice');
  await shows(page.getByRole('dialog'), august.total);
  await inspect(page, 'invoice-replaced');
  await submitDialog(page);
  expect(await tenant.list('/unbilled-cancellations')).toEqual([]);

  const own = await browser.signIn(tenant, { role: 'seller', sellerEic: seller.eic });
  await shows(own, 'To pay for this month');
  await own.getByRole('link', { name: "The month's statement (PDF)" }).waitFor();
  await inspect(own, 'seller-statement');
});
