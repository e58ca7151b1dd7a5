import { beforeEach, expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { asCustomer } from '../support/customers.ts';
import { useService } from '../support/service.ts';

const service = useService();
const day = '2025-08-31';
let tenant, customer, eic;

beforeEach(async () => {
  tenant = await Tenant.create(service, { now: '2025-09-01T09:00:00+03:00' });
  eic = await tenant.addHome(1, { point: { metering: 'register' } });
  await tenant.read(eic, { '2025-06-30': '300', '2025-07-31': '400' });
  customer = await asCustomer(tenant, 'c1');
});

const send = (total, when = day) =>
  customer.send('POST', '/me/readings', { meteringPointEic: eic, day: when, values: { total } });
const recorded = async () => (await tenant.list(`/metering-points/${eic}/readings`)).slice(2);
const decide = (total, isRight) =>
  tenant.try('POST', `/metering-points/${eic}/waiting-readings/${day}/decision`, {
    values: { total },
    isRight,
  });

test('a reading far above the history is not billed, and its sender can correct it', async () => {
  const body = { meteringPointEic: eic, day, values: { total: '4701' } };
  expect(await customer.send('POST', '/me/readings/dry-run', body)).toEqual({ isFarOff: true });
  await send('4701');
  expect(await tenant.list('/waiting-readings')).toMatchObject([{ eic, day, values: body.values }]);
  const [meter] = (await customer.get('/me/readings')).items;
  expect([meter.due, meter.waiting]).toEqual([undefined, [{ day, values: body.values }]]);
  const [{ lines }] = await tenant.bill('2025-08');
  expect(lines.find(({ unit }) => unit === 'kWh')).toMatchObject({ quantity: '100.000' });

  await send('470.1');
  expect((await decide('4701', true)).status).toBe(409);
  expect(await recorded()).toMatchObject([{ day, values: { total: '470.1' } }]);
  expect(await tenant.list('/waiting-readings')).toEqual([]);
});

test('a clerk refuses one or accepts it, and it then counts as sent on its own day', async () => {
  await send('4701');
  await decide('4701', false);
  expect((await customer.get('/me/readings')).items[0].due).toMatchObject({ day });
  await send('4702');
  await tenant.post('/clock', { now: '2025-09-09T09:00:00+03:00' });
  expect((await decide('4701', true)).status).toBe(409);
  await decide('4702', true);
  expect(await recorded()).toEqual([{ day, values: { total: '4702' }, receivedOn: '2025-09-01' }]);
});

test('a later reading that disproves it ends the wait, and staff are questioned but not stopped', async () => {
  await send('4701');
  await send('480', '2025-09-01');
  expect(await tenant.list('/waiting-readings')).toEqual([]);

  const path = `/metering-points/${eic}`;
  const isFarOff = async (kind, body) =>
    (await tenant.send('POST', `${path}/${kind}/dry-run`, body)).isFarOff;
  const slip = { day: '2025-09-01', values: { total: '48000' } };
  const change = { day: slip.day, oldFinal: slip.values, newInitial: { total: '0' } };
  expect(await isFarOff('readings', slip)).toBe(true);
  expect(await isFarOff('meter-changes', change)).toBe(true);
  expect(await isFarOff('readings', { ...slip, values: { total: '700' } })).toBe(false);
  await tenant.send('POST', `${path}/readings`, slip);
  expect(await recorded()).toMatchObject([slip]);
});
