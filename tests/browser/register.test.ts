import { expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { useService } from '../support/service.ts';
import { NARROW, fill, inspect, press, shows, submitDialog, useBrowser } from './support/browser.ts';

const service = useService();
const browser = useBrowser();

async function home() {
  const tenant = await Tenant.create(service, { now: '2025-09-01T09:00:00+03:00' });
  const eic = await tenant.addHome(1, { point: { metering: 'register' } });
  await tenant.read(eic, { '2025-06-30': '300', '2025-07-31': '400' });
  return { tenant, eic };
}

test("a slip in a reading is questioned, waits for a clerk, and is the customer's to correct", async () => {
  const { tenant, eic } = await home();
  const own = await browser.open(
    (await tenant.send('POST', '/customers/c1/sandbox-links', { name: 'Liis' })).url,
    {
      viewport: NARROW,
      refusals: [401, 422],
    },
  );
  await press(own, 'Send a reading');
  await fill(own, { Reading: '4701' });
  await shows(own, 'far more than is usually used here. Check the digits');
  await submitDialog(own);
  await shows(own, 'We are checking the reading of 31.08.2025');

  const page = await browser.signIn(tenant, { role: 'clerk' });
  await page.getByRole('link', { name: /reading is unusually high/ }).click();
  await shows(page, 'Accept the reading');
  await inspect(page, 'waiting-reading');
  await submitDialog(own, 'Correct the reading', { Reading: '470,1' });
  expect(await tenant.list('/waiting-readings')).toEqual([]);

  await press(page, 'Add a reading');
  await fill(page, { Reading: '4730' });
  await page.getByRole('dialog').locator('[type=submit]').click();
  await shows(page, 'Correct the reading, or tick this');
  await submitDialog(page, undefined, { 'I have checked: the digits are right': true });
  expect(
    (await tenant.list(`/metering-points/${eic}/readings`)).slice(2).map(({ values }) => values.total),
  ).toEqual(['470.1', '4730']);
});

test('a newcomer gets a plain number, the move is put later, and the leaver keeps only her own use', async () => {
  const { tenant, eic } = await home();
  const page = await browser.signIn(tenant, { role: 'clerk' });
  await page.visit('/customers/c1');
  await press(page, 'Move');
  await shows(page, 'day and night packages are not offered');
  await submitDialog(page, undefined, {
    Name: 'Peeter Kask',
    'Personal code': '48001010005',
    Email: 'kask@example.com',
    "The new contract's first day": '10.8.2025',
  });
  await page.waitForURL(/\/customers\/1$/);
  await shows(page, 'from 10.08.2025');
  await press(page, 'More');
  await page.getByRole('menuitem', { name: 'Change the day of moving in' }).click();
  await submitDialog(page, undefined, { "The new contract's first day": '15.8.2025' });
  expect(await tenant.get('/contracts/k1')).toMatchObject({ lastDay: '2025-08-14' });

  await tenant.read(eic, { '2025-08-14': '444', '2025-08-31': '555' });
  await page.visit('/customers/c1?tab=use');
  await shows(page, '444');
  expect(await page.locator('main').innerText()).not.toContain('31.08.2025');

  await page.setViewportSize({ width: 320, height: 640 });
  await page.visit('/?language=ru');
  await shows(page, 'RU');
  expect(await page.locator('header').evaluate((top) => top.scrollWidth)).toBeLessThanOrEqual(320);
});
