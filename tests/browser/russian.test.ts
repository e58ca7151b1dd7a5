import { expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { hourlyCsv } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';
import { drop, fill, inspect, press, shows, useBrowser } from './support/browser.ts';
import { CATALOGUE_FILE } from './support/pseudo-language.ts';

const service = useService();
const browser = useBrowser();

async function billed() {
  const tenant = await Tenant.create(service, { now: '2025-09-03T09:00:00+03:00' });
  const eic = await tenant.addHome(1, { customer: { language: 'ru' } });
  await tenant.post('/meter-data', hourlyCsv(eic, '2025-08', '0.5'));
  await tenant.put('/outages/1', {
    cause: 'fault',
    startedAt: '2025-08-05T01:00:00+03:00',
    endedAt: '2025-08-05T20:00:00+03:00',
    meteringPoints: [eic],
  });
  const [{ number }] = await tenant.bill('2025-08');
  return { tenant, eic, number };
}

test('a clerk works in Russian, is told her mistakes in it, and loads no other language', async () => {
  const { tenant, eic, number } = await billed();
  const page = await browser.signIn(tenant, { locale: 'ru-RU', refusals: [409, 422] });
  const catalogues = new Set();
  page.on('request', (request) => CATALOGUE_FILE.test(request.url()) && catalogues.add(request.url()));

  for (const [name, path] of Object.entries({
    today: '/',
    month: '/month',
    money: '/money',
    settings: '/settings',
  })) {
    await page.visit(path);
    await inspect(page, `russian-${name}`);
  }
  await page.visit(`/invoices/${number}`);
  await shows(page, 'Передача электроэнергии');
  await shows(page, 'август 2025');
  await inspect(page, 'russian-invoice');

  await page.visit('/files');
  await drop(
    page,
    'näidud.csv',
    `EIC;Algus;Tarbimine\n${eic};01.09.2025 00:00;-0.4\n${eic};01.09.2025 01:00;1`,
  );
  await shows(page, 'трока 2: столбец "Tarbimine": "-0.4"');
  await inspect(page, 'russian-refused-file');

  await page.visit('/customers/c1');
  await press(page, 'Переезд');
  await page.getByRole('dialog').waitFor();
  await fill(page, { 'Имя / название': 'Иван Петров', 'Личный код': '123', 'Эл. почта': 'ivan@example.com' });
  await page.getByRole('dialog').locator('[type=submit]').click();
  const wrong = page.locator('[aria-invalid=true]');
  expect(await wrong.inputValue()).toBe('123');
  await inspect(page, 'russian-wrong-field');

  expect(catalogues.size).toBe(1);
  expect(await page.locator('html').getAttribute('lang')).toBe('ru');
});

test('a household reads its own pages and the public one in Russian', async () => {
  const { tenant } = await billed();
  const { url } = await tenant.post('/customers/c1/sandbox-links', { name: 'Ольга' });
  const page = await browser.open(url, { locale: 'ru-RU' });
  await shows(page, 'Счета');
  await inspect(page, 'russian-home');
  await page.goto(`${service.url}/t/${tenant.id}/public`);
  await press(page, 'Цены');
  await shows(page, 'Передача электроэнергии');
  await inspect(page, 'russian-public');
});
