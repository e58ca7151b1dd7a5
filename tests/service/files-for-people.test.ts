import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { textFor } from '../../domain/values/messages/words.ts';
import { columnsOf } from '../../domain/values/sheet.ts';
import { REPORTS } from '../../functions/regulator/reports/all.ts';
import { ROUTES } from '../../infra/topology.ts';
import { Tenant } from '../support/api.ts';
import { hourlyCsv } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';

const service = useService();

async function billedAfterOutage() {
  const tenant = await Tenant.create(service, { now: '2025-09-03T09:00:00+03:00' });
  const eic = await tenant.addHome(1);
  await tenant.post('/meter-data', hourlyCsv(eic, '2025-08', '0.5'));
  await tenant.put('/outages/1', {
    cause: 'fault',
    startedAt: '2025-08-04T22:30:00Z',
    endedAt: '2025-08-05T20:00:00+03:00',
    meteringPoints: [eic],
  });
  await tenant.post('/billing-runs', { month: '2025-08', issue: true });
  return tenant;
}

async function download(tenant, path) {
  const headers = { authorization: `Bearer ${tenant.token}`, 'accept-language': 'et' };
  const response = await fetch(`${service.url}/v1/tenants/${tenant.id}${path}`, { headers });
  return Buffer.from(await response.arrayBuffer());
}

test('every column of every table has a heading', () => {
  const tables = ROUTES.filter(({ query }) => query?.shape.headings).flatMap(
    ({ response }) => response.shape.items?.element ?? [],
  );
  const rows = [...tables, ...REPORTS.map(({ row }) => row)];
  expect(rows.length).toBeGreaterThan(20);
  const columns = rows.flatMap((row) => columnsOf({ row, language: 'ru' }));
  expect(columns.filter(({ field, heading }) => heading === field)).toEqual([]);
  expect(textFor('heading.saidiMinutes', 'et')).toBe('SAIDI, min');
});

test('a report has headings, words and real dates for a person, and is unchanged for a program', async () => {
  const tenant = await billedAfterOutage();
  const rowsOf = async (query) =>
    readSheet(await download(tenant, `/regulator/breaches?format=xlsx${query}`));
  const [headings, row] = await rowsOf('&headings=ru');
  expect(Object.fromEntries(headings.map((heading, at) => [heading, row[at]]))).toMatchObject({
    Месяц: new Date('2025-08-01'),
    Причина: 'авария',
    Начало: new Date('2025-08-05T01:30:00Z'),
    'Дата счёта': new Date('2025-09-03'),
    'Зачтено, €': 24,
    Состояние: 'зачтено вовремя',
  });
  const [fields, values] = await rowsOf('');
  expect(Object.fromEntries(fields.map((field, at) => [field, values[at]]))).toMatchObject({
    month: '2025-08',
    cause: 'fault',
    endedAt: '2025-08-05T20:00:00+03:00',
    status: 'in-time',
  });
});

test("the ledger's and the regulator's CSV name kinds and charges as a person does", async () => {
  const tenant = await billedAfterOutage();
  const csv = async (path) => String(await download(tenant, `${path}format=csv&headings=et`));
  expect(await csv('/customers/c1/statement?')).toMatch(/^\uFEFFKuupäev;Liik;.*\r\n03\.09\.2025;algsaldo;/);
  expect(await csv('/regulator/outages?')).toContain(
    ';rike;lõppenud;05.08.2025 01:30:00;05.08.2025 20:00:00;',
  );
  const charges = await csv('/regulator/sales/charges?');
  expect(charges).toContain(';Taastuvenergia tasu;');
  expect(charges).not.toMatch(/[a-z]-fee|transmission/);
  expect(await csv('/regulator/price-lists?')).toMatch(/;Kuutasu;korter;[\d,]+;€\/kuus;/);
});
