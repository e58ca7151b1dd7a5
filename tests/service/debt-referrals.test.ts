import { expect, test } from 'vitest';
import { PERSON } from '../support/fixtures.ts';
import { tenantWithHomes } from '../support/money.ts';
import { alertsOf } from '../support/outages.ts';
import { useService } from '../support/service.ts';
import { story } from '../support/story.ts';

// Each home owes 87.38 € by 17 September.
const service = useService();
const COLLECTOR = { customerId: 'c1', to: 'collector', recipient: 'Näidisinkasso OÜ' };
const REGISTER = { customerId: 'c2', to: 'default-register', recipient: 'Näidisregister AS' };
let tenant;

const step = story('debts are passed on, taken back, written off and paid', async () => {
  tenant = await tenantWithHomes(service, [
    { customer: { language: 'en' } },
    { customer: { name: '=Teine' } },
    {},
  ]);
  await tenant.billed('2025-08');
});

step('only an overdue debt goes to a collector, once, and our own reminders then stop', async () => {
  expect(await tenant.refusal('PUT', '/debt-referrals/r', COLLECTOR)).toMatch(/nothing is overdue/);
  await tenant.goTo('2025-09-18');
  expect(await tenant.put('/debt-referrals/r', COLLECTOR)).toMatchObject({
    amount: '87.38',
    claims: [{ id: '000001', dueOn: '2025-09-17' }],
  });
  expect(await tenant.refusal('PUT', '/debt-referrals/again', COLLECTOR)).toMatch(
    /not with a collector already/,
  );
  expect((await tenant.notices('c1', 'debt-to-collector'))[0]).toMatch(
    /87.38 € is overdue .* Näidisinkasso OÜ .*11\.16/,
  );
  await tenant.goTo('2025-09-24');
  expect([
    (await tenant.notices('c1', 'reminder')).length,
    (await tenant.notices('c2', 'reminder')).length,
  ]).toEqual([0, 1]);
  expect(await tenant.list('/debt-referrals/r/claims')).toMatchObject([
    { code: PERSON.code, email: PERSON.email, debtFrom: '2025-09-18', outstanding: '87.38' },
  ]);
});

step('a debt that is taken back is reminded of again', async () => {
  await tenant.change('DELETE', '/debt-referrals/r');
  await tenant.goTo('2025-09-25');
  expect(await tenant.get('/debt-referrals/r')).toMatchObject({ status: 'recalled', endedOn: '2025-09-24' });
  expect(await tenant.notices('c1', 'reminder')).toHaveLength(1);
});

step('the register takes an undisputed 30 € after 45 days, and learns only what it may', async () => {
  await tenant.put('/complaints/d', {
    kind: 'dispute',
    customerId: 'c3',
    invoiceNumber: '000003',
    text: 'Palju',
    amount: '60',
  });
  await tenant.goTo('2025-11-01');
  expect(await tenant.refusal('PUT', '/debt-referrals/d', REGISTER)).toMatch(
    /over 45 days overdue, and 0.00 €/,
  );
  await tenant.goTo('2025-11-02');
  expect(await tenant.refusal('PUT', '/debt-referrals/d', { ...REGISTER, customerId: 'c3' })).toMatch(
    /and 27.38 €/,
  );
  await tenant.put('/debt-referrals/d', REGISTER);
  const csv = Buffer.from(await tenant.get('/debt-referrals/d/claims?format=csv')).toString();
  expect(csv).toContain("'=Teine");
  expect(csv).not.toMatch(/example\.com|Proovi tee/);
});

step('paying ends it and says whom to tell, and a write-off does not', async () => {
  await tenant.put('/debt-referrals/r2', COLLECTOR);
  await tenant.put('/write-offs/w', { customerId: 'c1', amount: '87.38', reason: 'Hopeless' });
  await tenant.pay('p', 'c2', '87.38', '2025-11-02');
  await tenant.goTo('2025-11-03');
  expect(await tenant.list('/debt-referrals?status=open')).toMatchObject([{ id: 'r2' }]);
  expect(await tenant.list('/debt-referrals/d/claims')).toMatchObject([
    { outstanding: '0.00', endedOn: '2025-11-02' },
  ]);
  expect(await alertsOf(tenant, 'debt-ended')).toEqual([
    'The debt of customer c2 ended on 2 Nov 2025. Tell Näidisregister AS.',
  ]);
});

step('a written-off debt stays in the file until paid, and a reversal makes one owed again', async () => {
  expect(await tenant.list('/debt-referrals/r2/claims')).toMatchObject([{ outstanding: '87.38' }]);
  expect((await tenant.get('/customers/c1/erasure')).obstacles).toContainEqual(
    expect.objectContaining({ cause: 'referral' }),
  );
  await tenant.pay('late', 'c1', '87.38', '2025-11-03');
  await tenant.change('POST', '/payments/p/reversal');
  await tenant.goTo('2025-11-04');
  expect(await tenant.list('/debt-referrals?status=open')).toMatchObject([{ id: 'd' }]);
  expect(await tenant.get('/debt-referrals/r2')).toMatchObject({
    status: 'settled',
    endedOn: '2025-11-03',
  });
  expect(await alertsOf(tenant, 'debt-changed')).toEqual([
    'The debt of customer c2 is owed again. Tell Näidisregister AS.',
  ]);
});

step('whoever has the debt is to be told once that it is put off', async () => {
  await tenant.put('/customers/c2/instalment-plan', {
    instalments: [{ dueOn: '2025-12-01', amount: '87.38' }],
  });
  await tenant.goTo('2025-11-05');
  await tenant.goTo('2025-11-06');
  expect((await alertsOf(tenant, 'debt-changed')).filter((text) => text.includes('put off'))).toHaveLength(1);
});

step('paying what was passed on ends it, though a disputed part is left', async () => {
  const { amount } = await tenant.put('/debt-referrals/part', { ...COLLECTOR, customerId: 'c3' });
  await tenant.pay('rest', 'c3', amount, '2025-11-06');
  await tenant.goTo('2025-11-07');
  expect([amount, (await tenant.get('/debt-referrals/part')).status]).toEqual(['27.38', 'settled']);
});

test('terms that do not name the register allow no report to it', async () => {
  const sagro = await tenantWithHomes(
    service,
    [{}, {}].map(() => ({ contract: { package: 'single' } })),
    { pack: 'sagro' },
  );
  expect(await sagro.refusal('PUT', '/debt-referrals/d', REGISTER)).toBe(
    'the terms have no `defaultRegister`',
  );
});
