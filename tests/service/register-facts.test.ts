import { beforeEach, expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { asCustomer } from '../support/customers.ts';
import { PERSON, POINT, eicOf } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';

const service = useService();
let tenant;
beforeEach(async () => {
  tenant = await Tenant.create(service);
});

const codesOf = (answer) => answer.codes?.warnings.map(({ code }) => code);
const daysAt = async (eic) =>
  (await tenant.list(`/contracts?meteringPoint=${eic}`)).map(({ firstDay, lastDay }) => [firstDay, lastDay]);

async function moved() {
  const eic = await tenant.addHome(1);
  const move = { contractId: 'k2', customerId: 'c2', customer: PERSON, firstDay: '2025-08-10' };
  await tenant.send('POST', '/contracts/k1/move', move);
  return eic;
}

async function correct(id, fields) {
  const { id: _, ending: _ending, ...kept } = await tenant.get(`/contracts/${id}`);
  return tenant.send('PUT', `/contracts/${id}`, { ...kept, ...fields });
}

test("a move's day is put later or earlier, and every day stays someone's", async () => {
  const eic = await moved();
  const path = '/contracts/k1/handover-day';
  for (const [firstDay, lastDay] of [
    ['2025-08-15', '2025-08-14'],
    ['2025-08-05', '2025-08-04'],
  ]) {
    await tenant.send('POST', path, { firstDay });
    expect(await daysAt(eic)).toEqual([
      ['2025-01-01', lastDay],
      [firstDay, undefined],
    ]);
  }
  expect(await tenant.refusal('POST', path, { firstDay: '2025-01-01' })).toMatch(/^firstDay: /);
  expect(await tenant.refusal('POST', '/contracts/k2/handover-day', { firstDay: '2025-08-20' })).toContain(
    'not passed',
  );

  const sellerEic = eicOf(50);
  await tenant.send('PUT', `/sellers/${sellerEic}`, {
    name: 'Müüja',
    code: '10421629',
    address: PERSON.address,
    jointInvoice: false,
  });
  await tenant.send('PUT', '/supplies/s1', { meteringPointEic: eic, sellerEic, firstDay: '2025-08-05' });
  expect(await tenant.refusal('POST', path, { firstDay: '2025-08-20' })).toContain('supply');
});

test('correcting one side of a move warns of what it leaves, and the other side then closes the gap', async () => {
  const eic = await moved();
  expect(codesOf(await correct('k1', { lastDay: '2025-08-14' }))).toEqual(['noEffect.lastDayAfterEnding']);
  expect(codesOf(await correct('k2', { firstDay: '2025-08-15' }))).toEqual(['handover.leavesGap']);
  expect(codesOf(await tenant.get('/contracts/k1/standing'))).toEqual(['handover.leavesGap']);
  expect(await correct('k1', { lastDay: '2025-08-14' })).not.toHaveProperty('warnings');
  expect(await daysAt(eic)).toEqual([
    ['2025-01-01', '2025-08-14'],
    ['2025-08-15', undefined],
  ]);
});

test('what will have no effect is taken with a warning', async () => {
  const building = { fuseA: 63, sharing: 'equal', mainMeterEic: eicOf(9) };
  expect(await tenant.send('PUT', '/buildings/b1', building)).toEqual({ id: 'b1', ...building });
  await tenant.addHome(1, { customer: { kind: 'company', code: '10421629' } });
  expect(codesOf(await correct('k1', { heatedHome: true, distance: true }))).toEqual([
    'noEffect.onlyForPerson',
    'noEffect.onlyForPerson',
  ]);

  const other = await Tenant.create(service, { pack: 'sagro' });
  const expected = ['noEffect.fuseNotShared', 'noEffect.commonUseNotBilled'];
  expect(codesOf(await other.send('PUT', '/buildings/b1', building))).toEqual(expected);
  expect(codesOf(await other.get('/buildings/b1/warnings'))).toEqual(expected);
  const point = { ...POINT, buildingId: 'b1', hoursOfUsePerDay: '5', overpressureBar: '0.02' };
  expect(codesOf(await other.send('PUT', `/metering-points/${eicOf(1)}`, point))).toEqual([
    'noEffect.otherCommodity',
    'noEffect.notInTerms',
    'noEffect.hasMeter',
  ]);
  const sheet = 'Customer number;Building ID;Building fuse (A);Fuse sharing\n;b2;40;equal\n';
  expect(await other.send('POST', '/moving-in/dry-run', sheet)).toMatchObject({
    errors: [],
    warnings: [{ code: 'noEffect.fuseNotShared' }],
  });
});

test('new customers and contracts get the next free plain numbers, side by side and on a retry', async () => {
  for (const id of ['99', '1041', '48001010005']) await tenant.send('PUT', `/customers/${id}`, PERSON);
  const opening = (number) => ({
    customer: PERSON,
    point: POINT,
    meteringPointEic: eicOf(number),
    package: 'vork-1',
    firstDay: '2025-01-01',
  });
  const open = async (number) =>
    (
      await tenant.try('POST', '/contracts', opening(number), {
        headers: { 'idempotency-key': `key-${number}` },
      })
    ).body;
  const made = await Promise.all([open(1), open(2)]);
  expect(new Set(made.map(({ customerId }) => customerId))).toEqual(new Set(['1042', '1043']));
  expect(await open(1)).toEqual(made[0]);
  await tenant.send('PUT', '/customers/1044', PERSON);
  const move = { customer: PERSON, firstDay: '2025-08-10' };
  expect(await tenant.send('POST', `/contracts/${made[0].id}/move`, move)).toMatchObject({
    id: '3',
    customerId: '1045',
  });
  expect(await tenant.refusal('POST', '/contracts/3/move', { firstDay: '2025-08-20' })).toBe(
    'customerId: is required',
  );
});

test("a one-rate meter's readings are its usage, and it is offered no day and night package", async () => {
  const eic = await tenant.addHome(1, { point: { metering: 'register' } });
  await tenant.read(eic, { '2025-06-30': '300', '2025-07-31': '400.5', '2025-08-20': '450' });
  const usage = (lastDay) =>
    tenant.get(`/metering-points/${eic}/usage?firstDay=2025-07-01&lastDay=${lastDay}`);
  expect(await usage('2025-07-31')).toMatchObject({ importKwh: '100.500', missingQuarters: 0 });
  expect(await usage('2025-08-31')).toMatchObject({ importKwh: '150.000', missingQuarters: 11 * 96 });

  const customer = await asCustomer(tenant, 'c1');
  const mostRates = async () =>
    Math.max(...(await customer.get('/me/contracts/k1/packages')).packages.map(({ rates }) => rates.length));
  expect(await mostRates()).toBe(1);
  const change = { day: '2025-08-31', oldFinal: { total: '460' }, newInitial: { day: '0', night: '0' } };
  await tenant.send('POST', `/metering-points/${eic}/meter-changes`, change);
  expect(await mostRates()).toBeGreaterThan(1);
});
