import { expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { asCustomer } from '../support/customers.ts';
import { eicOf } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';

const service = useService();

const refusalIn = async (language, tenant, ...[method, path, body]) =>
  (await tenant.try(method, path, body, { headers: { 'accept-language': language } })).body;

test('a conflict stands at its field, with a package by its name and days as the clerk writes them', async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHome(1);
  const same = ['POST', '/contracts/k1/package-changes', { package: 'vork-1' }];
  expect(await tenant.refusal(...same)).toBe('package: contract k1 is already on vork-1');
  expect(await refusalIn('ru', tenant, ...same)).toMatchObject({
    status: 409,
    code: 'packageChange.alreadyOnPackage',
    errors: [{ field: 'package', detail: 'по договору k1 уже действует пакет Võrk 1: выберите другой' }],
  });

  const contract = {
    customerId: 'c1',
    meteringPointEic: eicOf(1),
    package: 'vork-1',
    firstDay: '2025-03-01',
  };
  expect(await tenant.refusal('PUT', '/contracts/k2', contract)).toBe(
    `firstDay, lastDay: the days overlap contract k1 at ${eicOf(1)}, which runs from 2025-01-01, with no end`,
  );
  expect((await refusalIn('et', tenant, 'PUT', '/contracts/k2', contract)).errors).toMatchObject([
    { field: 'firstDay', detail: expect.stringContaining('alates 01.01.2025 tähtajatult juba leping k1') },
  ]);
});

test('a household is told what to do', async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHome(1);
  const customer = await asCustomer(tenant, 'c1');
  const ownRefusalIn = async (language, ...request) =>
    (await customer.try(...request, { 'accept-language': language })).body;
  const change = { package: 'vork-9', firstDay: '2025-10-01', fee: '0' };
  const unknown = await ownRefusalIn('et', 'POST', '/me/contracts/k1/package-changes', change);
  expect(unknown.errors[0].detail).toMatch(/^valige üks neist pakettidest: Võrk 1, Võrk 2/);

  const wish = ['PUT', '/me/email-change', { email: 'new@example.com' }];
  for (let times = 0; times < 3; times++) await customer.send(...wish);
  expect(await ownRefusalIn('ru', ...wish)).toMatchObject({
    status: 429,
    code: 'dailyLimit.mailCodes',
    detail: 'коды можно запрашивать не больше 3 раз в день: попробуйте снова завтра',
  });
});
