import { expect, test } from 'vitest';
import { noticeDue } from '../../events/notices.ts';
import { publish } from '../../functions/platform/bus.ts';
import { envelopeOf } from '../../functions/platform/outbox.ts';
import { Tenant } from '../support/api.ts';
import { PERSON } from '../support/fixtures.ts';
import { mailOf } from '../support/mail.ts';
import { useService } from '../support/service.ts';

const service = useService();
const VALUES = { address: 'Proovi tee {2}', eic: 'EIC', lastDay: { et: '03.10.2025', en: '3 Oct 2025' } };
const ENDING = { id: 'end-k1', kind: 'contract-ending', customerId: 'c1', values: VALUES };

async function tell(tenant, ...notices) {
  await publish(
    service.settings,
    notices.map((notice) => envelopeOf(tenant.id, noticeDue.of(notice))),
  );
  await tenant.settle();
}

test("a notice is one mail in the customer's language, however often it comes, and is listed by customer", async () => {
  const tenant = await Tenant.create(service);
  await tenant.put('/customers/c1', PERSON);
  await tenant.put('/customers/c2', { ...PERSON, language: 'en' });
  await tell(tenant, ENDING, ENDING, { ...ENDING, id: '../an id/#unfit for a file', customerId: 'c2' });
  await tell(tenant, ENDING);

  expect(await tenant.list('/notifications?customerId=c1')).toMatchObject([
    {
      id: 'notice-end-k1',
      kind: 'contract-ending',
      status: 'withheld',
      attempts: 1,
      receivedOn: '2025-09-03',
    },
  ]);
  expect(await mailOf(tenant, 'notice-end-k1')).toMatchObject({
    subject: 'Näidisvõrk OÜ: võrguleping lõpeb 03.10.2025',
    text: expect.stringMatching(/^Tere, Šarlote Õun\n\nSee on testkeskkonna.*Proovi tee \{2\} \(EIC EIC\)/s),
    attachments: [],
  });
  const [other] = await tenant.list('/notifications?customerId=c2');
  expect((await mailOf(tenant, other.id)).subject).toContain('your network contract ends on 3 Oct 2025');
});

test('a notice that cannot be worded says why, fails after its retries, and can be tried again', async () => {
  const tenant = await Tenant.create(service);
  await tenant.put('/customers/c1', PERSON);
  await tell(tenant, { ...ENDING, values: {} }, { ...ENDING, id: 'odd', kind: 'odd' });
  expect((await tenant.try('POST', '/notifications/notice-odd/retries')).status).toBe(409);
  for (const day of [11, 12, 13, 14, 16]) await tenant.post('/clock', { now: `2025-09-${day}T09:00:00Z` });
  expect(await tenant.list('/notifications')).toMatchObject([
    { status: 'failed', attempts: 6, lastError: 'the notice lacks the value address' },
    { status: 'failed', lastError: 'there is no template for a notice of the kind "odd"' },
  ]);
  await tenant.post('/notifications/notice-odd/retries');
  await tenant.post('/clock', { now: '2025-09-16T09:00:00Z' });
  expect(await tenant.get('/notifications/notice-odd')).toMatchObject({ status: 'due', attempts: 1 });
});

test('a notice waits while the tenant has no company to send it', async () => {
  const tenant = await Tenant.create(service, { now: null });
  await tenant.put('/customers/c1', PERSON);
  await tell(tenant, ENDING);
  expect(await tenant.list('/notifications')).toMatchObject([
    { status: 'due', lastError: expect.stringContaining('no company') },
  ]);
});
