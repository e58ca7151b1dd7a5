import { beforeEach, expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { PERSON, POINT, eicOf } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';

const service = useService();
let tenant;
beforeEach(async () => {
  tenant = await Tenant.create(service);
});

const opening = (number, more = {}) => ({
  id: `k${number}`,
  customerId: `c${number}`,
  meteringPointEic: eicOf(number),
  package: 'vork-1',
  firstDay: '2025-09-01',
  customer: PERSON,
  point: POINT,
  ...more,
});

test('a customer, a point and their contract are saved together or not at all, and replace nothing', async () => {
  expect(await tenant.refusal('POST', '/contracts', opening(1, { package: 'none' }))).toContain('package');
  expect([await tenant.list('/customers'), await tenant.list('/metering-points')]).toEqual([[], []]);

  await tenant.post('/contracts', opening(1));
  expect(await tenant.list(`/contracts?meteringPoint=${eicOf(1)}`)).toMatchObject([
    { id: 'k1', customerId: 'c1' },
  ]);
  expect(await tenant.list('/search?q=proovi')).toHaveLength(2);
  for (const taken of [{ id: 'k1' }, { customerId: 'c1' }, { meteringPointEic: eicOf(1) }])
    expect(await tenant.refusal('POST', '/contracts', opening(2, taken))).toContain('is already recorded');
});

test('the packages offered for a point are those that a contract there may have', async () => {
  await tenant.put(`/metering-points/${eicOf(3)}`, POINT);
  const packages = await tenant.list(`/packages?meteringPoint=${eicOf(3)}&day=2025-09-01`);
  expect(packages).toContainEqual({
    id: 'vork-1',
    name: 'Võrk 1',
    commodity: 'electricity',
    isOffered: true,
  });
  expect(packages.some(({ isOffered }) => !isOffered)).toBe(true);
  await tenant.put('/customers/c3', PERSON);
  for (const { id, isOffered } of packages) {
    const terms = { customerId: 'c3', meteringPointEic: eicOf(3), package: id, firstDay: '2025-09-01' };
    expect([id, (await tenant.try('PUT', '/contracts/k3', terms)).status === 200]).toEqual([id, isOffered]);
  }
});
