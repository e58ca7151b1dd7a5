import { expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { hourlyCsv } from '../support/fixtures.ts';
import { lasting } from '../support/outages.ts';
import { readPdf } from '../support/pdf.ts';
import { useService } from '../support/service.ts';

const service = useService();

const asking = (tenant, language) => async (method, path, body) =>
  (await tenant.try(method, path, body, { headers: { 'accept-language': language } })).body;

test("a Russian household's invoice is one page in Russian, and a line's basis comes as codes too", async () => {
  const tenant = await Tenant.create(service);
  const eic = await tenant.addHome(1, { customer: { language: 'ru' }, contract: { package: 'vork-2' } });
  await tenant.post('/meter-data', hourlyCsv(eic, '2025-08', '0.5'));
  await tenant.put('/outages/o1', lasting('2025-08-12T08:00:00Z', 20, { meteringPoints: [eic] }));
  const [{ number, lines }] = await tenant.bill('2025-08');

  const { text, pages } = await readPdf(await tenant.get(`/invoices/${number}/pdf`));
  expect(pages).toBe(1);
  expect(text).toMatch(/^Счёт 000001 .*Сетевая услуга, август 2025/);
  expect(text).toContain('Аварийный перебой в электроснабжении начался 12.08.2025 в 11:00');
  expect(text).toMatch(
    /Передача электроэнергии, .*Типовые условия, п.*данные учёта за 01.08.2025 – 31.08.2025/,
  );
  expect(text).not.toMatch(/kWh|undefined|tasu|tingimus/);

  const why = await asking(tenant, 'ru')('GET', `/invoices/${number}/lines/0`);
  expect(why.basis.en).toBe(lines[0].basis);
  expect((await asking(tenant, 'ru')('GET', `/invoices/${number}`)).lines[0].basis).toBe(why.basis.ru);
  expect(why.parts.map(({ code }) => code)).toEqual(
    expect.arrayContaining(['basis.source', 'basis.priceList', 'basis.meterData']),
  );
  expect(why.parts[1].params).toEqual(lines[0].grounds.priceList);
  expect(why.basis.ru.toLowerCase()).toBe(
    `${why.parts.map(({ detail }) => detail).join('; ')}.`.toLowerCase(),
  );
});

test('a finding, a held account and a refused run are worded for whoever reads them', async () => {
  const tenant = await Tenant.create(service);
  const [inEstonian, inRussian] = [asking(tenant, 'et'), asking(tenant, 'ru')];
  const eic = await tenant.addHome(1, { contract: { firstDay: '2025-08-30' } });
  await tenant.post('/meter-data', hourlyCsv(eic, '2025-08', '0.01').replace(/\n.*2025-08-31T10.*/, ''));

  expect((await inRussian('GET', '/data-checks/2025-08')).items).toMatchObject([
    {
      code: 'finding.missingData',
      params: { count: 4, first: '2025-08-31T13:00:00+03:00' },
      detail: expect.stringMatching(/^нет данных за 1.ч, первый пропуск начинается 31.08.2025/),
      detailEt: expect.stringMatching(/^puudu on 1.h andmed/),
    },
  ]);

  await tenant.post('/billing-runs', { month: '2025-08' });
  expect((await inEstonian('GET', '/billing-runs/2025-08/accounts')).items).toMatchObject([
    {
      reasons: [expect.stringContaining('läheb järgmisele arvele')],
      codes: { reasons: [{ code: 'account.underMinimum' }] },
    },
  ]);

  const refused = await inRussian('POST', '/billing-runs', { month: '2031-01' });
  expect(refused.code).toBe('billingRun.refused');
  expect(refused.detail).toMatch(
    /^нельзя выполнить расчёт за январь 2031: месяц ещё не закончился.*надёжность снабжения/,
  );
  expect(refused.detail).not.toMatch(/[a-z]/);
});
