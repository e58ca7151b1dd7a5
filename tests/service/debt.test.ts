import { expect, test } from 'vitest';
import { shippedPack } from '../../tenants/shipped.ts';
import { GAS_POINT, eicOf } from '../support/fixtures.ts';
import { audit, interestOn, tenantWithHomes } from '../support/money.ts';
import { putInForce } from '../support/packs.ts';
import { useService } from '../support/service.ts';
import { story } from '../support/story.ts';

// Each home owes 87.38 € by 17 September.
const service = useService();
const ENGLISH = { customer: { language: 'en' } };
let tenant;
const act = (number, name, body = {}) => tenant.post(`/contracts/k${number}/${name}`, body);
const refusalOf = (number, name, body = {}) => tenant.refusal('POST', `/contracts/k${number}/${name}`, body);
const overdueOf = async (id) => (await tenant.get(`/customers/${id}/account`)).overdue;
const alerts = async (kind) => (await tenant.list('/alerts')).filter((alert) => alert.kind === kind);

async function billAugust(homes) {
  tenant = await tenantWithHomes(service, homes);
  const [{ from, reminders, disputes }] = shippedPack('elektrilevi').terms;
  await putInForce(
    tenant,
    {
      terms: [
        {
          from,
          reminders: { ...reminders, feeEur: '9' },
          disputes: { ...disputes, checkCharge: 'meter-check' },
        },
      ],
    },
    'Reminders have a fee',
  );
  await tenant.billed('2025-08');
}

test('a reminder goes out a week after the due day, free of charge, and not for a disputed sum', async () => {
  await billAugust([ENGLISH, ENGLISH]);
  const dispute = { kind: 'dispute', customerId: 'c2', invoiceNumber: '000002', text: 'Palju', amount: '40' };
  await tenant.put('/complaints/d', dispute);
  await tenant.pay('accepted', 'c2', '47.38', '2025-09-03');
  await tenant.goTo('2025-09-24');
  expect(await tenant.notices('c1', 'reminder')).toEqual([
    expect.stringMatching(/87\.38.*000001.*fee for this reminder: \D*0\.00/s),
  ]);
  expect(await tenant.notices('c2', 'reminder')).toEqual([]);
});

const step = story('five homes in debt go from a notice to a cut, a plan, a dispute or a write-off', () =>
  billAugust([ENGLISH, { contract: { heatedHome: true } }, ENGLISH, ENGLISH, {}]),
);

step('a notice needs a debt that is overdue and undisputed', async () => {
  expect(await refusalOf(1, 'disconnection-notices')).toMatch(/no debt that is overdue/);
  const dispute = {
    kind: 'dispute',
    customerId: 'c3',
    invoiceNumber: '000003',
    text: 'Liiga palju',
    amount: '40',
  };
  expect(await tenant.put('/complaints/d', dispute)).toMatchObject({
    answerBy: '2025-09-13',
    status: 'open',
  });
  expect(await tenant.refusal('PUT', '/complaints/e', { ...dispute, amount: '48' })).toMatch(/only 47.38 €/);
  expect(
    await tenant.put('/complaints/f', { kind: 'complaint', customerId: 'c3', text: 'Müra' }),
  ).toMatchObject({ answerBy: '2025-09-18' });
  await tenant.pay('accepted', 'c3', '47.38', '2025-09-03');
  await tenant.goTo('2025-09-24');
  expect(await refusalOf(3, 'disconnection-notices')).toMatch(/undisputed/);
  expect((await alerts('deadline')).map(({ path }) => path).toSorted()).toEqual([
    '/complaints/d',
    '/complaints/f',
  ]);
});

step('the notice gives the reason, time, rights, alternatives and where to dispute it', async () => {
  expect(await refusalOf(1, 'disconnections')).toMatch(/needs a notice/);
  expect((await act(1, 'disconnection-notices')).earliestDay).toBe('2025-10-10');
  expect((await act(2, 'disconnection-notices')).earliestDay).toBe('2025-12-24');
  const [text] = await tenant.notices('c1', 'disconnection-notice');
  for (const part of [
    '87.38',
    '000001',
    eicOf(1),
    '10 Oct 2025',
    '§90',
    'illness',
    'limit the capacity',
    'instalment plan',
    'Competition Authority',
  ])
    expect(text).toContain(part);
});

step('hardship gives longer, and paying ends the case', async () => {
  await act(5, 'disconnection-notices');
  expect((await act(5, 'hardship-proofs')).earliestDay).toBe('2025-10-25');
  await tenant.pay('part', 'c5', '80', '2025-09-24');
  expect((await tenant.get('/disconnections/k5')).status).toBe('notified');
  await tenant.pay('rest', 'c5', '7.38', '2025-09-24');
  expect((await tenant.get('/disconnections/k5')).status).toBe('paid');
  expect(await refusalOf(5, 'disconnections', { day: '2025-10-25' })).toMatch(/needs a notice/);
});

step('under an instalment plan only a missed part is overdue', async () => {
  const instalments = [
    { dueOn: '2025-10-01', amount: '40' },
    { dueOn: '2025-12-01', amount: '47.38' },
  ];
  const path = '/customers/c4/instalment-plan';
  expect(await tenant.refusal('PUT', path, { instalments: instalments.slice(1) })).toMatch(
    /87.38 € is overdue/,
  );
  await tenant.put(path, { instalments, stopsInterest: true });
  expect([await overdueOf('c4'), (await tenant.get(path)).claimIds]).toEqual(['0.00', ['000004']]);
  expect(await tenant.notices('c4', 'instalment-plan')).toEqual([expect.stringContaining('1 Dec 2025')]);
  await tenant.goTo('2025-10-09');
  expect(await overdueOf('c4')).toBe('40.00');
});

step('a second reminder costs 5 € at most, with no VAT; interest spares a dispute and a plan', async () => {
  const september = await tenant.billed('2025-09');
  expect(september.c1.lines.filter(({ vatPercent }) => !vatPercent)).toMatchObject([
    { code: 'reminder-fee', amount: '5.00' },
    { code: 'late-interest', amount: '0.75' },
  ]);
  expect([interestOn(september.c3), interestOn(september.c4)]).toEqual([{}, { '000004': '0.40' }]);
  await tenant.send('DELETE', '/customers/c4/instalment-plan');
  expect(await overdueOf('c4')).toBe('87.38');
});

step('an unlawful outage for non-payment is an alert, which names the first day allowed', async () => {
  const outage = { cause: 'non-payment', startedAt: '2025-10-10T10:00:00+03:00' };
  await tenant.put('/outages/lawful', { ...outage, meteringPoints: [eicOf(1)] });
  await tenant.put('/outages/early', {
    ...outage,
    meteringPoints: [2, 4, 5].map((number) => eicOf(number)),
  });
  const [alert, ...others] = await alerts('unlawful-cut');
  expect([alert.path, others]).toEqual(['/outages/early', []]);
  expect(alert.text.en).toMatch(
    /\(allowed from 24\u00a0Dec\u00a02025\).*\(no notice is in force\).*\(no notice is in force\)/,
  );
});

step('a cut is refused before its day, and a heated home can only be limited in winter', async () => {
  expect(await refusalOf(1, 'disconnections')).toMatch(/first day allowed is 2025-10-10/);
  await tenant.goTo('2025-10-10');
  expect(await act(1, 'disconnections')).toMatchObject({ status: 'cut', mayEndFrom: '2026-04-08' });
  expect(await refusalOf(2, 'disconnections')).toMatch(/first day allowed is 2025-12-24/);
  expect((await act(2, 'disconnections', { measure: 'limit' })).status).toBe('limited');
  expect((await act(4, 'disconnections', { ground: 'danger' })).status).toBe('cut');
});

step('paying after a cut asks for the reconnection', async () => {
  await tenant.pay('all', 'c1', await tenant.balanceOf('c1'), '2025-10-10');
  expect(await tenant.list('/disconnections?needsPerson=true')).toMatchObject([
    { id: 'k1', paidOn: '2025-10-10' },
  ]);
  expect(await alerts('reconnection')).toHaveLength(1);
  expect((await act(1, 'reconnections')).status).toBe('reconnected');
  expect(await tenant.list('/disconnections?needsPerson=true')).toEqual([]);
});

step('paying a later invoice leaves the disputed part, which owes interest once unfounded', async () => {
  await tenant.pay('next', 'c3', '84.77', '2025-10-10');
  await tenant.goTo('2025-11-03');
  expect(await tenant.get('/customers/c3/account')).toMatchObject({
    overdue: '0.00',
    openClaims: [{ id: '000003' }],
  });
  await tenant.post('/complaints/d/answer', {
    text: 'Arvesti on korras',
    founded: false,
    checkCostEur: '15',
  });
  expect(await tenant.notices('c3', 'complaint-answered')).toEqual([expect.stringContaining('unfounded')]);
  expect((await tenant.get('/customers/c3/account')).unbilledCharges).toBe('15.00');
  expect(await tenant.list('/complaints?status=open')).toMatchObject([{ id: 'f' }]);
  expect([await overdueOf('c3'), interestOn((await tenant.billed('2025-10')).c3)]).toEqual([
    '40.00',
    { '000003': '1.16' },
  ]);
});

step('a debt that is written off is no longer owed, until that is reversed', async () => {
  const writeOff = { customerId: 'c2', reason: 'Pankrot' };
  const owed = await tenant.balanceOf('c2');
  expect(await tenant.refusal('PUT', '/write-offs/w', { ...writeOff, amount: '999' })).toMatch(/more than/);
  expect((await tenant.put('/write-offs/w', writeOff)).amount).toBe(owed);
  expect(await tenant.balanceOf('c2')).toBe('0.00');
  expect(await tenant.refusal('POST', '/invoices/000002/cancellation', { reason: 'Vale' })).toMatch(
    /written off/,
  );
  await tenant.post('/write-offs/w/reversal');
  expect(await tenant.balanceOf('c2')).toBe(owed);
  await audit(tenant, ['2025-09', '2025-10', '2025-11']);
});

test('a gas home in debt has 90 days from receipt in winter, and a deposit that comes back after a year', async () => {
  const home = {
    point: GAS_POINT,
    contract: { package: 'tabasalu', heatedHome: true, firstDay: '2025-08-01' },
  };
  tenant = await tenantWithHomes(service, [home], { pack: 'gaasienergia' });
  await tenant.put('/gas-quality/2025-08', { temperatureK: '280', calorificValueKwhPerM3: '10' });
  await tenant.read(eicOf(1), { '2025-07-31': '0', '2025-08-31': '100' });
  const [{ total }] = await tenant.bill('2025-08');
  const deposit = { customerId: 'c1', ground: 'late-payment', amount: total };
  expect(await tenant.refusal('PUT', '/deposits/d', deposit)).toMatch(/not enough under clause/);

  await tenant.goTo('2025-10-17');
  expect(await act(1, 'disconnection-notices')).toMatchObject({
    notice: { receivedOn: '2025-10-20' },
    earliestDay: '2026-01-19',
  });
  expect(await refusalOf(1, 'hardship-proofs')).toMatch(/no longer time/);
  expect(await tenant.refusal('PUT', '/deposits/d', { ...deposit, amount: '999' })).toMatch(/in all/);
  expect(await tenant.put('/deposits/d', deposit)).toMatchObject({
    dueOn: '2025-10-27',
    returnFrom: '2026-10-17',
  });
  await tenant.put('/deposits/e', { ...deposit, amount: '1' });
  await tenant.post('/deposits/e/return');
  await tenant.pay('all', 'c1', await tenant.balanceOf('c1'), '2025-10-17');
  expect((await audit(tenant, ['2025-09', '2025-10']))('2210')).toBe(`-${total}`);

  await tenant.goTo('2026-10-17');
  expect([(await tenant.get('/deposits/d')).status, await tenant.balanceOf('c1')]).toEqual([
    'returned',
    `-${total}`,
  ]);
});
