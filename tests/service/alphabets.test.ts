import { expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { ADDRESS, PERSON, hourlyCsv } from '../support/fixtures.ts';
import { mailOf } from '../support/mail.ts';
import { readPdf } from '../support/pdf.ts';
import { useService } from '../support/service.ts';

const service = useService();

test('a PDF keeps the letters that its typeface has and spells the rest, and a mail keeps them all', async () => {
  const tenant = await Tenant.create(service);
  const name = 'Иван Γιώργος გიორგი Արամ 王小明 O\u0303un 😀';
  const eic = await tenant.addHome(1, { customer: { name, address: { ...ADDRESS, city: 'თბილისი' } } });
  await tenant.post('/meter-data', hourlyCsv([eic], '2025-08', '0.5'));
  await tenant.bill('2025-08');
  const { text } = await readPdf(await tenant.get('/invoices/000001/pdf'));
  expect(text).toContain('Иван Γιώργος Giorgi Aram WangXiaoMing Õun :grinning:');
  expect(text).toContain('Tbilisi');
  expect((await mailOf(tenant, 'invoice-000001')).to.value).toEqual([{ name, address: PERSON.email }]);
});

test('a name is found in its own alphabet, and from a Latin keyboard', async () => {
  const tenant = await Tenant.create(service);
  await tenant.put('/customers/c1', { ...PERSON, name: 'Фёдор Петров' });
  await tenant.put('/customers/c2', { ...PERSON, name: 'Łukasz Nowak' });
  const found = async (q) => (await tenant.list(`/search?q=${encodeURIComponent(q)}`)).map(({ id }) => id);
  for (const q of ['ПЕТРОВ', 'федор пет', 'petrov', 'Fedor Petrov']) expect(await found(q)).toEqual(['c1']);
  for (const q of ['Łukasz', 'lukasz nowak']) expect(await found(q)).toEqual(['c2']);
});
