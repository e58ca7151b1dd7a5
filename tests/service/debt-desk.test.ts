import { expect } from 'vitest';
import { noticeSent } from '../../events/delivery.ts';
import { shippedPack } from '../../tenants/shipped.ts';
import { camt053 } from '../support/bank.ts';
import { announce } from '../support/delivery.ts';
import { eicOf } from '../support/fixtures.ts';
import { tenantWithHomes, totalOf } from '../support/money.ts';
import { putInForce } from '../support/packs.ts';
import { useService } from '../support/service.ts';
import { story } from '../support/story.ts';

// Each owes 87.38 € by 17 September, and the first gets its post on paper.
const service = useService();
let tenant;
const warn = (number) => tenant.post(`/contracts/k${number}/disconnection-notices`, {});
const caseOf = (number) => tenant.get(`/disconnections/k${number}`);
const whyNoCut = (number, body = {}) => tenant.refusal('POST', `/contracts/k${number}/disconnections`, body);

async function walk(path) {
  const items = [];
  for (let page; page?.next !== null; items.push(...page.items))
    page = await tenant.get(`${path}&limit=1${page ? `&cursor=${page.next}` : ''}`);
  return items;
}

const step = story('a clerk follows four debtors from a reminder to a cut', async () => {
  const onPaper = { customer: { email: undefined, delivery: 'paper' } };
  tenant = await tenantWithHomes(service, [
    onPaper,
    {},
    { customer: { kind: 'company', code: '10000018' } },
    {},
  ]);
  const [{ from, reminders }] = shippedPack('elektrilevi').terms;
  await putInForce(
    tenant,
    { terms: [{ from, reminders: { ...reminders, feeEur: '9' } }] },
    'Reminders have a fee',
  );
  await tenant.billed('2025-08');
});

step('the terms say what a clerk may charge, and the account what waits', async () => {
  const terms = await tenant.get('/ledger/terms');
  expect(terms).toMatchObject({ reminderDays: [7, 21], chargesForCheck: false });
  expect(terms.charges).toContainEqual(expect.objectContaining({ code: 'rebuilding-penalty', eur: '750' }));
  await tenant.put('/charges/visit', { customerId: 'c2', code: 'repair', amount: '12' });
  expect((await tenant.get('/customers/c2/account')).waitingCharges).toMatchObject([
    { id: 'visit', amount: '12.00' },
  ]);
  expect(await tenant.list('/ledger/debtors')).toEqual([]);
});

step('an account that the daily review cannot deal with is one alert, and holds up no other', async () => {
  for (let number = 0; number < 100; number++)
    await tenant.send('PUT', `/charges/n${number}`, { customerId: 'c3', code: 'repair', amount: '1' });
  await tenant.goTo('2025-09-24');
  await tenant.goTo('2025-09-25');
  expect((await tenant.list('/alerts')).filter(({ kind }) => kind === 'debt-review')).toMatchObject([
    { path: '/customers/c3/account', text: { en: expect.stringContaining('100 charges waiting') } },
  ]);
  expect(await tenant.notices('c3', 'reminder')).toEqual([]);
  expect(await tenant.notices('c4', 'reminder')).toHaveLength(1);
});

step('the debtors are listed with their reminders, and ageing sums them', async () => {
  const reminded = {
    overdue: '87.38',
    oldestDueOn: '2025-09-17',
    remindersSent: 1,
    nextReminderOn: '2025-10-08',
  };
  expect(await walk('/ledger/debtors?')).toMatchObject([
    { customerId: 'c1', ...reminded },
    { customerId: 'c2', ...reminded },
    { customerId: 'c3', remindersSent: 0, nextReminderOn: '2025-09-25' },
    { customerId: 'c4', ...reminded },
  ]);
  const total = totalOf(await tenant.list('/ledger/ageing'), 'balance');
  expect(await tenant.list('/ledger/ageing?by=kind')).toMatchObject([
    { payerKind: 'customer', notDue: '0.00', days1To30: total, balance: '349.52' },
  ]);
});

step('a mailed notice counts from today, and the same one again is not sent twice', async () => {
  await warn(2);
  await warn(2);
  const { notice, earliestDay } = await caseOf(2);
  expect([notice.unsent, notice.sentOn, earliestDay]).toEqual([undefined, '2025-09-25', '2025-10-11']);
  expect(await tenant.notices('c2', 'disconnection-notice')).toHaveLength(1);
});

step('a notice that has not gone out allows no cut, however long ago it was made', async () => {
  await warn(1);
  await tenant.goTo('2025-10-20');
  expect((await caseOf(1)).notice).toMatchObject({ unsent: true, madeOn: '2025-09-25' });
  expect(await whyNoCut(1)).toMatch(/has not gone out/);
  expect(await whyNoCut(1, { measure: 'limit' })).toMatch(/has not gone out/);
  const outage = {
    cause: 'non-payment',
    startedAt: '2025-10-20T10:00:00+03:00',
    meteringPoints: [eicOf(1), eicOf(2)],
  };
  await tenant.put('/outages/o', outage);
  const { text } = (await tenant.list('/alerts')).find(({ kind }) => kind === 'unlawful-cut');
  expect(text.en).toMatch(new RegExp(`: ${eicOf(1)} \\(no notice is in force\\)\\.$`));
});

step('the days count from the printing, and word of a replaced or counted notice is ignored', async () => {
  const { notice: replaced } = await caseOf(1);
  const { notice } = await warn(1);
  const wordOf = ({ id }) =>
    noticeSent.of({
      id,
      kind: 'disconnection-notice',
      customerId: 'c1',
      sentOn: '2025-09-25',
      receivedOn: '2025-09-25',
    });
  await announce(tenant, wordOf(replaced));
  expect(await whyNoCut(1)).toMatch(/has not gone out/);

  await tenant.goTo('2025-10-22');
  await tenant.post('/print-batches', {});
  await announce(tenant, wordOf(notice));
  const printed = await caseOf(1);
  expect(printed).toMatchObject({ notice: { sentOn: '2025-10-22' }, earliestDay: '2025-11-07' });
  expect(printed.notice.receivedOn > '2025-10-22').toBe(true);
  await tenant.goTo('2025-11-06');
  expect(await whyNoCut(1)).toMatch(/first day allowed is 2025-11-07/);
  await tenant.goTo('2025-11-07');
  expect((await tenant.post('/contracts/k1/disconnections', {})).status).toBe('cut');
});

step('payments are found by month, by their words and by a share of them', async () => {
  const statement = camt053([
    { id: 'a', amount: '100.00', text: 'Naabrite eest', date: '<Dt>2025-11-03</Dt>' },
    { id: 'b', amount: '7.50', text: 'Muu', date: '<Dt>2025-11-03</Dt>' },
    { id: 'c', amount: '3.00', text: 'Muu', date: '<Dt>2025-10-31</Dt>' },
  ]);
  await tenant.post('/bank-statements', statement);
  await tenant.pay('cash', 'c2', '1', '2025-11-05');
  const days = (await walk('/payments?month=2025-11')).map(({ receivedOn }) => receivedOn);
  expect(days).toEqual(['2025-11-05', '2025-11-03', '2025-11-03']);
  expect(await tenant.list('/payments?month=2025-12')).toEqual([]);
  expect(await tenant.list('/payments?month=2025-11&q=7,50')).toMatchObject([{ amount: '7.50' }]);

  const [{ id }, ...others] = await tenant.list('/payments?status=unmatched&q=NAABRITE');
  expect(others).toEqual([]);
  await tenant.post(`/payments/${id}/match`, { customerId: 'c3' });
  const shares = [
    { customerId: 'c2', amount: '90' },
    { customerId: 'c4', amount: '10' },
  ];
  await tenant.post(`/payments/${id}/match`, { shares });
  const walked = (await walk('/payments?customerId=c2')).map((one) => one.id);
  expect([walked.length, new Set(walked)]).toEqual([2, new Set([id, 'cash'])]);
  expect(await tenant.list('/payments?customerId=c3')).toEqual([]);
  expect(await tenant.list('/disconnections?open=true')).toMatchObject([{ id: 'k1' }]);
});
