import { beforeEach, expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { asCustomer, takeMailedCodes } from '../support/customers.ts';
import { ADDRESS, PERSON, POINT } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';
import { askForLinks, sessionOf, useLink } from '../support/sign-in.ts';

const service = useService();
let tenant;
beforeEach(async () => {
  tenant = await Tenant.create(service, { now: '2025-09-02T09:00:00+03:00' });
});

async function home(number, facts = {}) {
  const eic = await tenant.addHome(number, { customer: { email: `c${number}@example.com` }, ...facts });
  return { eic, customer: await asCustomer(tenant, `c${number}`) };
}

test('a reading that is due is sent once, and no slip, other day or correction is taken', async () => {
  const { eic, customer } = await home(1, { point: { metering: 'register' } });
  await tenant.read(eic, { '2025-07-31': { day: '1000', night: '500' } });
  expect((await customer.get('/me/readings')).items).toMatchObject([
    {
      eic,
      registers: 'day-night',
      sendableDays: ['2025-09-02', '2025-08-31'],
      due: { day: '2025-08-31', by: '2025-09-02' },
    },
  ]);
  const good = { meteringPointEic: eic, day: '2025-08-31', values: { day: '1100', night: '550.5' } };
  const why = (other) => customer.refusal('POST', '/me/readings', { ...good, ...other });
  expect(await why({ values: { day: '999', night: '550' } })).toMatch(
    /^values.day: is lower than the reading before/,
  );
  expect(await why({ values: { day: '110000', night: '550' } })).toMatch(
    /^values.day: is more than the connection/,
  );
  expect(await why({ values: { total: '1650' } })).toBe('values.day: is required for this meter');
  expect(await why({ day: '2025-08-20' })).toBe('day: must be one of: 2025-09-02, 2025-08-31');
  expect(await why({ day: '2025-07-31' })).toContain('only the operator can correct');
  expect(await why({ rolloverAt: '2000' })).toBe('rolloverAt: is not a known field');

  await customer.send('POST', '/me/readings', good);
  await customer.send('POST', '/me/readings', good);
  expect(await why({ values: { day: '1101', night: '551' } })).toContain('only the operator can correct');
  const [meter] = (await customer.get('/me/readings')).items;
  expect([meter.due, meter.readings[0]]).toEqual([
    undefined,
    { day: good.day, values: good.values, used: '150.500' },
  ]);
  expect(await tenant.list(`/metering-points/${eic}/readings`)).toHaveLength(2);
});

test('a meter that is read remotely takes no reading', async () => {
  const { eic, customer } = await home(2);
  const reading = { meteringPointEic: eic, day: '2025-09-02', values: { total: '1' } };
  expect(await customer.refusal('POST', '/me/readings', reading)).toBe(
    'no reading can be sent for this meter today',
  );
  expect((await customer.get('/me/readings')).items).toEqual([]);
});

test('a package changes only on the day and for the fee that were shown, and five times a day at most', async () => {
  const { customer } = await home(3, {
    contract: { packageChanges: [{ package: 'vork-2', firstDay: '2025-03-01' }] },
  });
  const path = '/me/contracts/k3/package-changes';
  const shown = { package: 'vork-4', firstDay: '2025-10-01', fee: '3.00' };
  const why = (other) => customer.refusal('POST', path, { ...shown, ...other });
  for (const other of [{ fee: '0' }, { firstDay: '2025-09-01' }])
    expect(await why(other)).toBe('firstDay, fee: a change now starts on 2025-10-01 and costs 3.00 €');
  expect(await why({ package: 'vml2' })).toBe('package: must be one of: vork-1, vork-2, vork-4, vork-5');
  expect(await why({ forced: true, givenOn: '2025-08-01' })).toContain('forced: is not a known field');

  const back = { ...shown, package: 'vork-2', fee: '0.00' };
  for (const wish of [shown, back, shown, back, shown])
    expect(await customer.send('POST', path, wish)).toEqual(wish);
  expect((await customer.try('POST', path, back)).status).toBe(429);
  expect((await customer.get('/me')).contracts).toMatchObject([
    { packageName: 'Võrk 2', nextPackage: { name: 'Võrk 4', firstDay: '2025-10-01' } },
  ]);
});

test("a customer cannot undo the operator's own change of package", async () => {
  const { eic, customer } = await home(4);
  await tenant.send('PUT', `/metering-points/${eic}`, { ...POINT, fuseA: 100, validFrom: '2025-11-15' });
  const wish = { package: 'vork-2', firstDay: '2025-10-01', fee: '0' };
  expect(await customer.refusal('POST', '/me/contracts/k4/package-changes', wish)).toContain(
    'the operator is about to',
  );
});

test('notice runs from today, its last day is known beforehand, and the operator hears of it', async () => {
  const { customer } = await home(5);
  const path = '/me/contracts/k5/termination';
  expect((await customer.get('/me')).contracts[0].earliestLastDay).toBe('2025-10-02');
  for (const lastDay of ['2025-10-01', '2026-09-03'])
    expect(await customer.refusal('POST', path, { lastDay })).toBe(
      'lastDay: must be from 2025-10-02 to 2026-09-02',
    );
  expect(await customer.refusal('POST', path, { lastDay: '2025-10-02', reason: 'agreement' })).toContain(
    'reason: ',
  );
  expect(await customer.send('POST', path, { lastDay: '2025-10-02' })).toEqual({ lastDay: '2025-10-02' });
  expect(await customer.refusal('POST', path, { lastDay: '2025-10-09' })).toContain(
    'already ends on 2025-10-02',
  );
  await tenant.settle();
  expect((await tenant.get('/contracts/k5')).ending).toMatchObject({
    reason: 'notice',
    givenOn: '2025-09-02',
  });
  expect((await tenant.list('/alerts')).filter(({ kind }) => kind === 'customer-notice')).toMatchObject([
    { path: '/customers/c5', text: { et: expect.stringContaining('02.10.2025') } },
  ]);
  expect((await customer.get('/me')).contracts[0].earliestLastDay).toBeUndefined();
});

test('contact details change and are found by search, but the name, code and mail address do not', async () => {
  const { customer } = await home(6);
  const contact = { address: { ...ADDRESS, street: 'Uusmetsa 4' }, language: 'en', delivery: 'paper' };
  for (const field of ['name', 'code', 'email'])
    expect(await customer.refusal('PUT', '/me/contact', { ...contact, [field]: 'x' })).toBe(
      `${field}: is not a known field`,
    );
  await customer.send('PUT', '/me/contact', contact);
  expect(await tenant.get('/customers/c6')).toMatchObject({
    ...contact,
    name: PERSON.name,
    email: 'c6@example.com',
  });
  expect(await tenant.list('/search?q=uusmetsa')).toMatchObject([{ id: 'c6' }]);
});

test("a new mail address takes a code from both addresses, and ends the old one's sessions and links", async () => {
  await home(7);
  const [[used], [unused]] = [
    await askForLinks(tenant, 'c7@example.com'),
    await askForLinks(tenant, 'c7@example.com'),
  ];
  const session = await sessionOf(tenant, used);
  await session('PUT', '/me/email-change', { email: 'uus@example.com' });
  const { 'c7@example.com': oldCode, 'uus@example.com': newCode } = await takeMailedCodes(tenant);
  const confirm = (codes) => session('POST', '/me/email-change/confirmation', codes);
  expect((await confirm({ newCode })).body.detail).toBe('oldCode: is not the code that was mailed');
  expect((await confirm({ oldCode, newCode: '000000' })).body.detail).toBe(
    'newCode: is not the code that was mailed',
  );
  expect((await session('GET', '/me')).body).toMatchObject({
    email: 'c7@example.com',
    pendingEmail: 'uus@example.com',
  });

  expect((await confirm({ oldCode, newCode })).status).toBe(204);
  expect(await askForLinks(tenant, 'c7@example.com')).toEqual([]);
  expect([(await session('GET', '/me')).status, (await useLink(tenant, unused)).status]).toEqual([401, 401]);
  const renewed = await sessionOf(tenant, (await askForLinks(tenant, 'uus@example.com'))[0]);
  expect((await renewed('GET', '/me')).body.email).toBe('uus@example.com');
});

test('codes can be tried five times, at once too, and asked for three times a day', async () => {
  const { customer } = await home(8);
  const ask = () => customer.try('PUT', '/me/email-change', { email: 'teine@example.com' });
  const confirm = (codes) => customer.try('POST', '/me/email-change/confirmation', codes);
  await ask();
  const { 'c8@example.com': oldCode, 'teine@example.com': newCode } = await takeMailedCodes(tenant);
  const tries = await Promise.all(Array.from({ length: 7 }, () => confirm({ oldCode: '000000', newCode })));
  expect(tries.filter(({ status }) => status === 422)).toHaveLength(5);
  expect((await confirm({ oldCode, newCode })).status).toBe(409);
  expect([(await ask()).status, (await ask()).status, (await ask()).status]).toEqual([204, 204, 429]);
});

test("a clerk's change of the address ends its sessions too, and any other change does not", async () => {
  await home(9);
  const session = await sessionOf(tenant, (await askForLinks(tenant, 'c9@example.com'))[0]);
  await tenant.put('/customers/c9', { ...PERSON, email: 'C9@example.com', name: 'Uus Nimi' });
  expect((await session('GET', '/me')).status).toBe(200);
  await tenant.put('/customers/c9', { ...PERSON, email: 'oige@example.com' });
  expect((await session('GET', '/me')).status).toBe(401);
});
