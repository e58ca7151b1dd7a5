import { expect, test } from 'vitest';
import { hourlyCsv } from '../support/fixtures.ts';
import { audit, interestOn, tenantWithHomes, totalOf } from '../support/money.ts';
import { useService } from '../support/service.ts';

const service = useService();

test('after a correction, a customer has paid the interest of a twin whose invoice was right', async () => {
  // Homes 1 and 2 are billed 100 times too much for August, and 3 and 4 rightly. 2 and 4 pay the right sum late.
  const tenant = await tenantWithHomes(service, [{}, {}, {}, {}], { lastMonth: '2025-07' });
  const wrong = tenant.eics.slice(0, 2);
  await tenant.post('/meter-data', hourlyCsv(tenant.eics, '2025-08', '0.3'));
  await tenant.post('/meter-data', hourlyCsv(wrong, '2025-08', '30'));
  const august = await tenant.billed('2025-08');
  await tenant.goTo('2025-10-03');
  await tenant.post('/meter-data', hourlyCsv(tenant.eics, '2025-09', '0.3'));
  for (const id of ['c2', 'c4']) await tenant.pay(id, id, august.c4.total, '2025-09-27');
  const september = await tenant.billed('2025-09');
  expect(Number(interestOn(september.c1)[august.c1.number])).toBeGreaterThan(10);

  await tenant.goTo('2025-11-03');
  await tenant.post('/meter-data', hourlyCsv(tenant.eics, '2025-08', '0.3', '2025-10'));
  await tenant.billed('2025-10');
  const interestOf = async (id) =>
    totalOf(
      (await tenant.list(`/invoices?customerId=${id}`))
        .flatMap(({ lines }) => lines)
        .filter(({ code }) => code === 'late-interest'),
      'amount',
    );
  const [first, second, ...twins] = await Promise.all(['c1', 'c2', 'c3', 'c4'].map(interestOf));
  expect([first, second]).toEqual(twins);
  expect(twins).not.toContain('0.00');
  await audit(tenant, ['2025-09', '2025-10', '2025-11']);
});
