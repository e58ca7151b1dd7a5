import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { WARNING, tell, tickAfter } from '../support/delivery.ts';
import { COMPANY, PERSON } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';

const received = [];
beforeEach(() => void (received.length = 0));
const smtp = new SMTPServer({
  authOptional: true,
  disableReverseLookup: true,
  disabledCommands: ['STARTTLS'],
  onRcptTo: ({ address }, _, done) =>
    done(address.startsWith('full') ? new Error('Mailbox full') : undefined),
  onData: (stream, _, done) =>
    void simpleParser(stream)
      .then((mail) => received.push(mail))
      .finally(done),
});
afterAll(() => smtp.close());

const service = useService(async () => {
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  return { smtpUrl: `smtp://127.0.0.1:${smtp.server.address().port}` };
});

test('a sandbox mails no one', async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHomes(1);
  await tenant.bill('2025-08');
  expect([(await tenant.get('/notifications/invoice-000001')).status, received]).toEqual(['withheld', []]);
});

test('mail that the server refuses is tried again when it is due, at the address as it is then', async () => {
  const tenant = await Tenant.create(service, { now: null, company: COMPANY });
  await tenant.addHomes(1);
  await tenant.put('/customers/c1', { ...PERSON, email: 'full@example.com' });
  await tenant.bill('2025-08');
  const state = () => tenant.get('/notifications/invoice-000001');
  await tenant.put('/customers/c1', PERSON);
  await tickAfter(tenant, 0);
  expect(await state()).toMatchObject({
    status: 'due',
    attempts: 1,
    lastError: expect.stringContaining('Mailbox full'),
  });

  await tickAfter(tenant, 6);
  expect(await state()).toMatchObject({ status: 'sent', channel: 'mail', attempts: 2, to: PERSON.email });
  expect(received).toMatchObject([
    { from: { value: [{ address: COMPANY.email }] }, attachments: [{ filename: 'arve-000001.pdf' }] },
  ]);
});

test('mail that keeps failing is listed and alerted, a disconnection notice first, and can go on paper instead', async () => {
  const tenant = await Tenant.create(service, { now: null, company: COMPANY });
  await tenant.addHomes(3);
  for (const id of ['c1', 'c2'])
    await tenant.put(`/customers/${id}`, { ...PERSON, email: 'full@example.com' });
  await tenant.bill('2025-08');
  await tell(tenant, WARNING);
  const ids = async (query) => (await tenant.list(`/notifications?${query}`)).map(({ id }) => id);
  const alerts = async () =>
    (await tenant.list('/alerts')).map(({ kind, urgent }) => (urgent ? `${kind}!` : kind));
  expect(await alerts()).toEqual(['disconnection-notice-delayed!']);
  expect(await ids('status=due')).toEqual(['invoice-000001', 'invoice-000002', 'notice-w1']);
  await tenant.post(`/alerts/${(await tenant.list('/alerts'))[0].id}/dismissal`);

  for (const minutes of [5, 30, 120, 360, 1440]) await tickAfter(tenant, minutes + 1);
  expect(await ids('status=failed')).toEqual(['notice-w1', 'invoice-000001', 'invoice-000002']);
  expect(await ids('status=failed&customerId=c2')).toEqual(['invoice-000002']);
  expect(await ids('status=sent')).toEqual([expect.any(String), expect.any(String), 'invoice-000003']);
  const { next } = await tenant.get('/notifications?status=failed&limit=1');
  expect(await ids(`status=failed&cursor=${next}`)).toEqual(['invoice-000001', 'invoice-000002']);
  expect(await alerts()).toEqual(['disconnection-notice-failed!', 'delivery-failed']);
  expect(received.filter(({ text }) => text.includes('kliendile c1 jäi saatmata'))).toHaveLength(1);

  await tenant.put('/customers/c1', { ...PERSON, email: undefined, delivery: 'paper' });
  await tenant.post('/notifications/notice-w1/retries');
  await tickAfter(tenant, 0);
  expect([await ids('status=to-print'), await ids('status=failed')]).toEqual([
    ['notice-w1'],
    ['invoice-000001', 'invoice-000002'],
  ]);
});

test("a tenant's wording stays text in the headers", async () => {
  const tenant = await Tenant.create(service, { now: null, company: { ...COMPANY, name: 'Plain AS' } });
  await tenant.put('/customers/c1', PERSON);
  const subject = '=?utf-8?Q?a=0D=0Ab?= {answer}';
  await tenant.put('/templates/complaint-answered/et', { subject, paragraphs: ['Tekst'] });
  await tell(tenant, {
    ...WARNING,
    kind: 'complaint-answered',
    values: { answer: 'jah\r\nBcc: x@example.com' },
  });
  const mail = received.at(-1);
  expect([mail.subject, mail.bcc]).toEqual([
    'Plain AS: = ?utf-8?Q?a=0D=0Ab?= jah Bcc: x@example.com',
    undefined,
  ]);
});

test('a planned outage whose mail is refused is not told until the mail is taken', async () => {
  const tenant = await Tenant.create(service, { now: null, company: COMPANY });
  const eic = await tenant.addHome(1, { customer: { email: 'full@example.com' } });
  const startedAt = new Date(Date.now() + 20 * 86_400_000).toISOString();
  await tenant.put('/outages/p', { cause: 'planned', startedAt, meteringPoints: [eic] });
  const notice = async () => (await tenant.get('/outages/p/standing')).notice;
  expect(await notice()).toEqual({ dueBy: expect.any(String), late: false, unsent: true });
  await tenant.put('/customers/c1', PERSON);
  await tickAfter(tenant, 6);
  expect(await notice()).toEqual({ dueBy: expect.any(String), late: false, givenOn: expect.any(String) });
});
