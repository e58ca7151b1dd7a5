import { expect, test, vi } from 'vitest';
import { Tenant } from '../support/api.ts';
import { Level, watchLog } from '../support/disks.ts';
import { useService } from '../support/service.ts';
import { fill, inspect, shows, useBrowser } from './support/browser.ts';

const service = useService(async () => ({ dynamoDb: undefined }));
const browser = useBrowser();

const WORDS = {
  'en-GB': { reason: 'Reason', unknown: 'It is not known whether this was done' },
  'et-EE': { reason: 'Põhjus', unknown: 'Pole teada, kas see sai tehtud' },
};

async function cancelling(locale) {
  const tenant = await Tenant.create(service);
  await tenant.addHomes(1);
  await tenant.bill('2025-08');
  const page = await browser.signIn(tenant, { locale, refusals: [503, 507] });
  await page.visit('/invoices/000001');
  await page.locator('main [aria-haspopup=menu]').first().click();
  await page.getByRole('menuitem', { name: /Cancel|Tühista/ }).click();
  await page.getByRole('dialog').waitFor();
  await fill(page, { [WORDS[locale].reason]: 'Vale klient' });
  return { tenant, page, send: () => page.getByRole('dialog').locator('[type=submit]').click() };
}

test.for(Object.keys(WORDS))(
  'a change whose answer is lost is called unknown in %s, and its repeat is safe',
  async (locale) => {
    const { tenant, page, send } = await cancelling(locale);
    // As API Gateway answers when the function behind it takes too long.
    const loseAnswer = async (route) => {
      await route.fetch();
      await route.fulfill({ status: 503, json: { message: 'Service Unavailable' } });
    };
    await page.route('**/cancellation', loseAnswer, { times: 1 });
    await send();
    await shows(page, WORDS[locale].unknown);
    await inspect(page, `outcome-unknown-${locale}`);

    await send();
    await page.waitForURL('**/invoices/000002');
    expect(await tenant.list('/invoices')).toHaveLength(2);
  },
);

test('a full disk is told of on every page, and a refused change says that nothing was changed', async () => {
  const { tenant, page, send } = await cancelling('et-EE');
  watchLog();
  const writes = vi.spyOn(Level.prototype, '_batch').mockRejectedValue(new Error('No space left on device'));
  await tenant.try('POST', '/api-keys', { role: 'clerk' });
  await send();
  await shows(page, 'Serveri ketas on täis, seega midagi ei muudetud');
  await page.visit('/customers');
  await shows(page, 'Muudatusi ei saa salvestada, kuni ruumi vabaneb');
  await inspect(page, 'disk-full');

  writes.mockRestore();
  await page.reload();
  await shows(page, 'Kliendid');
  await expect.poll(() => page.getByRole('alert').count()).toBe(0);
});
