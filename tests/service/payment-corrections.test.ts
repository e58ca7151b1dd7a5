import { expect } from 'vitest';
import { camt053, party } from '../support/bank.ts';
import { audit, tenantWithHomes } from '../support/money.ts';
import { useService } from '../support/service.ts';
import { story } from '../support/story.ts';

const service = useService();
const [DAY, THEIRS] = ['2025-10-03', 'EE471000001020145685'];
const MARI = { name: 'Mari Tamm', referenceNumber: '440110' };
let tenant;
let september;

// Mari has paid invoice 1, and owes for September. Jaan owes for both months. The third has left.
const step = story('a clerk puts payments right', async () => {
  tenant = await tenantWithHomes(service, [
    { customer: MARI },
    { customer: { name: 'Jaan Kuusk' } },
    { contract: { lastDay: '2025-08-31' } },
  ]);
  await tenant.billed('2025-08');
  await tenant.pay('p', 'c1', '87.38', '2025-09-03');
  await tenant.goTo(DAY);
  await tenant.pay('left', 'c3', '87.00', '2025-09-18');
  september = await tenant.billed('2025-09');
});

const from = (name) => party('Dbtr', { name, iban: THEIRS });
const fileOf = (...entries) =>
  camt053(entries.map((one) => ({ date: `<Dt>${DAY}</Dt>`, more: from('Võõras OÜ'), ...one })));
const FILE = fileOf(
  { id: 'A', amount: '500.00', text: 'arve nr 1' },
  { id: 'B', amount: '20.00', text: 'arve nr 1' },
  { id: 'C', amount: '30.00', text: 'arve nr 2' },
);
const idOf = async (amount) => (await tenant.list('/payments')).find((one) => one.amount === amount).id;

step(
  "a paid invoice's number brings no stranger's money to its payer, and the preview names who gets what",
  async () => {
    const waits = { outlook: 'unmatched', waitsBecause: 'invoice-does-not-fit' };
    const goesTo = [{ customerId: 'c2', name: 'Jaan Kuusk', invoiceNumber: '000002', amount: '30.00' }];
    const { first } = await tenant.post('/bank-statements/dry-run', FILE);
    expect(first).toMatchObject([waits, waits, { goesTo, matchedBy: 'invoice-number' }]);
    const { counts, bookedBefore } = await tenant.post('/bank-statements', FILE);
    expect([counts, bookedBefore]).toEqual([{ unmatched: 2, matched: 1 }, undefined]);
  },
);

step('the same file again says that it was booked before', async () => {
  for (const path of ['/bank-statements/dry-run', '/bank-statements'])
    expect((await tenant.post(path, FILE)).bookedBefore).toBe(DAY);
});

step('a match that was undone suggests nobody, and leaves the earlier right one', async () => {
  const [large, small] = [await idOf('500.00'), await idOf('20.00')];
  const byAccount = async () =>
    (await tenant.list(`/payments/${large}/suggestions`)).flatMap(({ customerId, reasons }) =>
      reasons.includes('a payment from the same account was theirs') ? customerId : [],
    );
  await tenant.post(`/payments/${small}/match`, { customerId: 'c2' });
  await tenant.post(`/payments/${large}/match`, { customerId: 'c1' });
  await tenant.send('DELETE', `/payments/${large}/match`);
  expect(await byAccount()).toEqual(['c2']);
});

step("a stranger's money goes back once, and waits again if that is called off or comes back", async () => {
  const path = `/payments/${await idOf('500.00')}`;
  const first = await tenant.post(`${path}/refund`, {});
  for (const [action, body] of Object.entries({ refund: {}, match: { customerId: 'c1' } }))
    expect(await tenant.refusal('POST', `${path}/${action}`, body)).toContain('has a refund to its payer');
  await tenant.post(`/refunds/${first.sentBackAs}/cancellation`);
  expect(await tenant.list('/payments?status=unmatched')).toMatchObject([{ amount: '500.00' }]);

  const { sentBackAs } = await tenant.post(`${path}/refund`, {});
  expect(await tenant.get(`/refunds/${sentBackAs}`)).toMatchObject({ iban: THEIRS, name: 'Võõras OÜ' });
  expect((await tenant.post('/refund-orders')).total).toBe('500.00');
  await tenant.post(`/refunds/${sentBackAs}/payment`);
  const standing = async () => ['1020', '1290'].map(await audit(tenant, ['2025-09', '2025-10']));
  expect(await standing()).toEqual(['224.38', '0.00']);

  const more = `${party('Cdtr', { name: 'Võõras OÜ', iban: THEIRS })}<RtrInf><Rsn><Cd>AC04</Cd></Rsn></RtrInf>`;
  await tenant.post('/bank-statements', fileOf({ id: 'D', amount: '500.00', more }));
  expect([(await tenant.get(path)).status, await tenant.list('/refunds?open=true')]).toEqual([
    'unmatched',
    [],
  ]);
  expect(await standing()).toEqual(['724.38', '-500.00']);
});

step(
  'a refund is offered the account that paid, and the payment then says what was refunded of it',
  async () => {
    const [{ id }] = await tenant.list('/payments?status=unmatched');
    await tenant.post(`/payments/${id}/match`, { customerId: 'c1' });
    expect(await tenant.list('/customers/c1/bank-accounts')).toEqual([
      { iban: THEIRS, name: 'Võõras OÜ', lastPaidOn: DAY },
    ]);
    await tenant.put('/refunds/r', { customerId: 'c1', iban: THEIRS, amount: '100' });
    expect(await tenant.list(`/payments/${id}/refunded`)).toEqual([{ customerId: 'c1', amount: '100.00' }]);
    expect(await tenant.list('/payments/p/refunded')).toEqual([]);
    await tenant.post('/refunds/r/cancellation');
    expect(await tenant.list(`/payments/${id}/refunded`)).toEqual([]);
  },
);

step('a leaver who paid a day late gets no invoice for the interest, and no reminder for cents', async () => {
  expect(Object.keys(september)).toEqual(['c1', 'c2']);
  const account = await tenant.get('/customers/c3/account');
  expect([account.overdue, account.nextReminderOn]).toEqual(['0.38', undefined]);
});
