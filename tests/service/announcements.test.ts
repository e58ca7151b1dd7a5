import { expect, test } from 'vitest';
import { toldKey } from '../../functions/notifications/announcements/items.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { Tenant } from '../support/api.ts';
import { mailOf } from '../support/mail.ts';
import { listFrom, putInForce } from '../support/packs.ts';
import { useService } from '../support/service.ts';

const service = useService();
const moveTo = (tenant, day) => tenant.post('/clock', { now: `${day}T09:00:00Z` });

async function mailsTo(tenant, customerId) {
  const notifications = await tenant.list(`/notifications?customerId=${customerId}`);
  const mails = await Promise.all(notifications.map(({ id }) => mailOf(tenant, id)));
  return mails.map(({ subject, text }) => `${subject}\n${text}`.replaceAll('\u00a0', ' '));
}

test("a shipped pack's coming list is told once, in time, to each customer whom it reaches", async () => {
  const tenant = await Tenant.create(service, { now: '2025-06-01T09:00:00Z' });
  await tenant.addHome(1, { customer: { language: 'en' }, contract: { package: 'vork-2-kuutasuga' } });
  await tenant.addHome(2, { contract: { firstDay: '2025-09-01' } });
  await tenant.addHome(3, { contract: { lastDay: '2025-07-31' } });
  await moveTo(tenant, '2025-06-16');
  expect((await tenant.list('/announcements'))[0]).toMatchObject({
    status: 'waiting',
    tellFrom: '2025-06-17',
    tellBy: '2025-07-02',
  });
  expect(await tenant.list('/notifications')).toEqual([]);

  for (const day of ['2025-06-17', '2025-06-18']) await moveTo(tenant, day);
  expect((await tenant.list('/announcements'))[0]).toMatchObject({
    status: 'done',
    told: 2,
    finishedOn: '2025-06-17',
  });
  const [mail, ...more] = await mailsTo(tenant, 'c1');
  expect(more).toEqual([]);
  expect(mail).toContain('a new price list from 1 Aug 2025');
  expect(mail).toContain(
    [
      'The package Võrk 2 kuutasuga ends, and you move to Võrk 2 free of charge.',
      '- Transmission, day: 6.07 c/kWh (until then 5.60 c/kWh)',
      '- Transmission, night: 3.51 c/kWh (until then 3.30 c/kWh)',
      '- Monthly connection fee, 25 A: 8.57 € (no change)',
    ].join('\n'),
  );
  expect(mail).toContain('right to give notice');
  expect(await mailsTo(tenant, 'c2')).toEqual([
    expect.stringContaining('Elektri edastamine: 7,72 c/kWh (seni 7,20 c/kWh)'),
  ]);
  expect(await mailsTo(tenant, 'c3')).toEqual([]);

  await tenant.addHome(4);
  await tenant.settle();
  expect(await mailsTo(tenant, 'c4')).toHaveLength(1);
});

test('a list with too little notice is refused; a changed one is told to those it changes for, and so is its end', async () => {
  const tenant = await Tenant.create(service, { now: '2026-07-01T09:00:00Z' });
  await tenant.addHome(1, { customer: { language: 'en' } });
  await tenant.addHome(2, { contract: { package: 'vork-2' } });
  await expect(putInForce(tenant, { priceLists: [listFrom('2026-08-10', '8')] }, 'Hurry')).rejects.toThrow(
    /changes.yaml:\d+ priceLists.3.from: can be 2026-09-29 at the earliest/,
  );
  await putInForce(tenant, { priceLists: [listFrom('2026-08-10', '8', { publishedOn: '2026-04-01' })] });
  await putInForce(tenant, { priceLists: [listFrom('2026-08-10', '7.9', { publishedOn: '2026-05-01' })] });
  await putInForce(tenant, {});
  expect(await mailsTo(tenant, 'c1')).toEqual([
    expect.stringContaining('Transmission: 8 c/kWh (until then 7.72 c/kWh)'),
    expect.stringContaining('Transmission: 7.9 c/kWh'),
    expect.stringContaining('is called off'),
  ]);
  expect(await mailsTo(tenant, 'c2')).toEqual([
    expect.stringContaining('(ei muutu)'),
    expect.stringContaining('jääb ära'),
  ]);
});

test('new terms are told with the rules that change', async () => {
  const tenant = await Tenant.create(service, { now: '2026-07-01T09:00:00Z' });
  await tenant.addHome(1, { customer: { language: 'en' } });
  await putInForce(tenant, { terms: [{ from: '2026-08-01', payment: { clause: '9.1', dueDays: 10 } }] });
  expect(await mailsTo(tenant, 'c1')).toEqual([
    expect.stringContaining('- Time to pay, clause 9.1: 10 days (until then 14 days)'),
  ]);
});

// The hashes are those that release 0626c33, which had no Russian, stores for the same changes.
test('a further translation is no news to a customer who has been told', async () => {
  const tenant = await Tenant.create(service, { now: '2025-06-01T09:00:00Z' });
  const table = new TenantTable(service.settings, tenant.id, 'notifications');
  const known = async (subject, from) => (await table.find(toldKey('c1', { subject, from }))).effects;
  await tenant.addHome(1, { customer: { language: 'ru' }, contract: { package: 'vork-2-kuutasuga' } });
  await moveTo(tenant, '2025-06-17');
  expect(await known('prices', '2025-08-01')).toEqual(['66e24c21c925c99b']);
  expect(await mailsTo(tenant, 'c1')).toEqual([
    expect.stringMatching(/новый прейскурант с 01.08.2025.*день: 6,07 ц\/кВт·ч \(прежде 5,60 ц\/кВт·ч\)/s),
  ]);

  await moveTo(tenant, '2026-07-01');
  const name = { et: 'Väljakutse', en: 'Call-out' };
  const edition = (more?) => ({
    terms: [
      { from: '2026-08-01', charges: { visit: { clause: '9.1', name: { ...name, ...more }, eur: '20' } } },
    ],
  });
  await putInForce(tenant, edition());
  const mails = await mailsTo(tenant, 'c1');
  expect(mails.at(-1)).toContain('- Разовая плата, пункт 9.1: 20 €');
  await putInForce(tenant, edition({ ru: 'Вызов' }));
  expect([await known('terms', '2026-08-01'), await mailsTo(tenant, 'c1')]).toEqual([
    ['fbb787cbd81429a8'],
    mails,
  ]);
});
