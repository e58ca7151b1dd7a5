import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { asCustomer, takeMailedCodes } from '../support/customers.ts';
import { home, moveIn, sheet } from '../support/data-migration.ts';
import { WARNING, tell, tickAfter } from '../support/delivery.ts';
import { COMPANY, PERSON } from '../support/fixtures.ts';
import { alertsOf } from '../support/outages.ts';
import { useService } from '../support/service.ts';
import { askForLinks, sessionOf } from '../support/sign-in.ts';

const [A, B, C] = ['a', 'b', 'c'].map((name) => `${name}@example.com`);
const received = [];
beforeEach(() => void (received.length = 0));
const smtp = new SMTPServer({
  authOptional: true,
  disableReverseLookup: true,
  disabledCommands: ['STARTTLS'],
  onRcptTo: ({ address }, _, done) =>
    done(address.startsWith('gone') ? new Error('No such user') : undefined),
  onData(stream, { envelope }, done) {
    received.push(...envelope.rcptTo.map(({ address }) => address).filter((to) => /^[abc]@/.test(to)));
    stream.on('end', done).resume();
  },
});
afterAll(() => smtp.close());
const service = useService(async () => {
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  return { smtpUrl: `smtp://127.0.0.1:${smtp.server.address().port}` };
});

const addressesOf = ({ email, otherEmails = [] }) => [email, ...otherEmails];
const statesOf = ({ status, recipients }) => [status, ...recipients.map((one) => `${one.to} ${one.status}`)];

test('`email` stays one address, and a program that knows no others loses none', async () => {
  const tenant = await Tenant.create(service);
  const put = async (fields) => addressesOf(await tenant.put('/customers/c1', { ...PERSON, ...fields }));
  expect(await put({ email: `${A}; ${B}\n${C} A@example.com,` })).toEqual([A, B, C]);
  const { id: _, ...asGiven } = await tenant.get('/customers/c1');
  expect(await put(asGiven)).toEqual([A, B, C]);
  expect(await put({ email: A })).toEqual([A, B, C]);
  expect(await tenant.list(`/search?q=${C}`)).toMatchObject([{ id: 'c1' }]);
  expect(await put({ email: B })).toEqual([B]);
  expect(await tenant.list(`/search?q=${C}`)).toEqual([]);

  const refusal = (fields) => tenant.refusal('PUT', '/customers/c1', { ...PERSON, ...fields });
  const more = [1, 2, 3, 4].map((number) => `m${number}@example.com`);
  expect(await refusal({ email: `${A}, b@example` })).toBe('email: "b@example" is not a mail address');
  expect(await refusal({ email: `${A} ${B}`, otherEmails: more })).toBe('email: may be 5 addresses at most');
});

test('the customer sheet takes several, and tells of one that a recorded customer lacks', async () => {
  const tenant = await Tenant.create(service);
  const file = (cell) => sheet([home(1, { 'E-post': cell })]);
  await moveIn(tenant, file(`"${A};\n${B}"`));
  expect(addressesOf(await tenant.get('/customers/c1'))).toEqual([A, B]);
  expect((await tenant.post('/moving-in/dry-run', file(`${B} ${A}`))).errors).toEqual([]);
  expect((await tenant.post('/moving-in/dry-run', file(`${A}, ${C}`))).errors).toMatchObject([
    { field: 'E-post', detail: `customer c1 is already recorded without "${C}"` },
  ]);
});

test('an invoice goes to each', async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHomes(1);
  await tenant.put('/customers/c1', { ...PERSON, email: A, otherEmails: [B] });
  await tenant.bill('2025-08');
  expect(statesOf(await tenant.get('/notifications/invoice-000001'))).toEqual([
    'withheld',
    `${A} withheld`,
    `${B} withheld`,
  ]);
});

test('one refused address is tried again alone, and the record is true of each', async () => {
  const tenant = await Tenant.create(service, { now: null, company: COMPANY });
  await tenant.put('/customers/c1', { ...PERSON, email: `gone@example.com, ${A}` });
  await tell(tenant, WARNING);
  const record = () => tenant.get('/notifications/notice-w1');
  expect(statesOf(await record())).toEqual(['due', 'gone@example.com due', `${A} sent`]);
  expect(await alertsOf(tenant, 'disconnection')).toEqual([expect.stringContaining('It did go to some')]);
  for (const minutes of [6, 31, 121, 361, 1441]) await tickAfter(tenant, minutes);
  expect(statesOf(await record())).toEqual(['failed', 'gone@example.com failed', `${A} sent`]);
  expect((await record()).lastError).toMatch(/^gone@example.com: .*No such user/);
  expect((await record()).sentAt).toBeUndefined();

  await tenant.put('/customers/c1', { ...PERSON, email: `${B}, ${A}` });
  await tenant.post('/notifications/notice-w1/retries');
  await tickAfter(tenant, 1);
  expect(statesOf(await record())).toEqual(['sent', `${B} sent`, `${A} sent`]);
  expect(received).toEqual([A, B]);
});

test('a customer adds an address by two codes, it signs in, and once removed it is signed out', async () => {
  const tenant = await Tenant.create(service);
  await tenant.put('/customers/c1', { ...PERSON, email: A });
  const customer = await asCustomer(tenant, 'c1');
  await customer.send('PUT', '/me/email-change', { email: B, adds: true });
  const codes = await takeMailedCodes(tenant);
  await customer.send('POST', '/me/email-change/confirmation', { oldCode: codes[A], newCode: codes[B] });
  const { address, language, delivery, ...me } = await customer.get('/me');
  expect(addressesOf(me)).toEqual([A, B]);

  const second = await sessionOf(tenant, (await askForLinks(tenant, 'B@example.com'))[0]);
  const removal = (removedEmail) =>
    second('PUT', '/me/contact', { address, language, delivery, removedEmail });
  expect((await removal(A)).body.detail).toContain('is your main address');
  await removal(B);
  await tenant.settle();
  expect((await second('GET', '/me')).status).toBe(401);
  expect(await askForLinks(tenant, B)).toEqual([]);
});
