import { expect } from 'vitest';
import { asCustomer } from '../support/customers.ts';
import { PERSON, eicOf } from '../support/fixtures.ts';
import { tenantWithHomes } from '../support/money.ts';
import { addSeller } from '../support/sellers.ts';
import { useService } from '../support/service.ts';
import { story } from '../support/story.ts';

// Each home owes 87.38 € by 17 September. The fourth and the fifth have a seller, and the sixth gets its post on paper.
const service = useService();
let tenant, seller, forDebt;
const act = (number, name, body = {}) => tenant.post(`/contracts/k${number}/${name}`, body);
const caseOf = (number) => tenant.get(`/disconnections/k${number}`);
const check = (number, query = '') => tenant.get(`/contracts/k${number}/disconnection-check?${query}`);
const alerts = async (kind) => (await tenant.list('/alerts')).filter((alert) => alert.kind === kind);
const connectionOf = (number) => tenant.get(`/metering-points/${eicOf(number)}/connection`);
const cutsOf = async (id) => (await (await asCustomer(tenant, id)).get('/me/account')).cuts;
const request = (number, fields) => ({ meteringPointEic: eicOf(number), kind: 'disconnect', ...fields });
const ask = (number, fields) => seller.send('POST', '/connection-requests', request(number, fields));
const whyNot = (number, fields) => seller.refusal('POST', '/connection-requests', request(number, fields));
const deadlinesAt = async (number) =>
  (await tenant.list('/service-requests?status=open')).filter(
    (one) => one.meteringPointEic === eicOf(number),
  );
const markDone = async (number, body = {}) =>
  tenant.post(`/service-requests/${(await deadlinesAt(number))[0].id}/completion`, body);

const step = story('cuts follow payments, corrections and moves', async () => {
  const onPaper = { customer: { email: undefined, delivery: 'paper' } };
  tenant = await tenantWithHomes(service, [{}, {}, {}, {}, {}, onPaper], { lastMonth: '2025-09' });
  seller = await addSeller(tenant, 50);
  for (const number of [4, 5]) await seller.supplies(`s${number}`, eicOf(number), '2025-01-01');
  await tenant.billed('2025-08');
  await tenant.goTo('2025-10-03');
  for (const number of [1, 2, 3, 6]) await act(number, 'disconnection-notices');
  await tenant.billed('2025-09');
});

step('the alert of a notice on paper goes when it is printed', async () => {
  expect(await alerts('disconnection-notice-to-print')).toHaveLength(1);
  await tenant.post('/print-batches', {});
  expect(await alerts('disconnection-notice-to-print')).toEqual([]);
});

step('the sum of the notice ends its case though interest took some, until the match is undone', async () => {
  await tenant.pay('part', 'c1', '80', '2025-10-03');
  expect(await caseOf(1)).toMatchObject({ status: 'notified', notice: { paid: '80.00' } });
  await tenant.pay('rest', 'c1', '7.38', '2025-10-03');
  expect((await tenant.get('/customers/c1/account')).overdue).not.toBe('0.00');
  expect((await caseOf(1)).status).toBe('paid');
  expect((await check(1, 'day=2025-10-20')).allowed).toBe(false);
  await tenant.post('/payments/rest/match', { customerId: 'c4' });
  expect(await caseOf(1)).toMatchObject({ status: 'notified', earliestDay: '2025-10-19' });
  expect(await check(1, 'day=2025-10-20')).toEqual({ day: '2025-10-20', allowed: true, heatedHome: false });
});

step("a home that turns out to be heated gets its later day, for a seller's cut too", async () => {
  await act(2, 'heating', { heatedHome: true });
  expect((await caseOf(2)).earliestDay).toBe('2026-01-02');
  expect(await check(2, 'day=2025-10-20')).toMatchObject({ allowed: false, code: 'disconnection.tooEarly' });
  expect((await check(2, 'day=2025-10-20&measure=limit')).allowed).toBe(true);

  forDebt = await ask(4, { noticeSentOn: '2025-10-01' });
  expect(forDebt.address.street).toEqual(expect.any(String));
  const path = `/connection-requests/${forDebt.id}`;
  await tenant.post(`${path}/answer`, { status: 'accepted', day: '2025-10-17' });
  expect(await alerts('connection-request')).toEqual([]);
  await act(4, 'heating', { heatedHome: true });
  expect(await tenant.get(path)).toMatchObject({ status: 'requested', earliestDay: '2025-12-31' });
  expect(await alerts('connection-request')).toMatchObject([{ code: 'alert.cutPutOff' }]);
  expect((await tenant.get(`${path}/check?day=2025-10-17`)).allowed).toBe(false);
  await act(4, 'heating', { heatedHome: false });
  expect((await tenant.post(`${path}/hardship-proofs`, {})).earliestDay).toBe('2025-11-01');
});

step('after a cut that sum brings the task to reconnect, which goes and comes with the payment', async () => {
  await tenant.goTo('2025-10-20');
  expect(await alerts('connection-request')).toEqual([]);
  await act(1, 'disconnections');
  expect(await cutsOf('c1')).toMatchObject([{ state: 'cut', since: '2025-10-20', ground: 'debt' }]);
  const tasks = async () => [
    (await tenant.list('/disconnections?needsPerson=true')).length,
    (await alerts('reconnection')).length,
    (await deadlinesAt(1)).length,
  ];
  await tenant.post('/payments/rest/match', { customerId: 'c1' });
  expect(await tasks()).toEqual([1, 1, 1]);
  await tenant.post('/payments/rest/match', { customerId: 'c4' });
  expect(await tasks()).toEqual([0, 0, 0]);
  await tenant.pay('own', 'c1', '7.38', '2025-10-20');
  expect(await tasks()).toEqual([1, 1, 1]);
  await markDone(1);
  expect(await tasks()).toEqual([0, 0, 0]);
  expect([(await caseOf(1)).status, await connectionOf(1)]).toEqual(['reconnected', { state: 'connected' }]);
});

step("a seller's request must fit the point, and closes with its deadline", async () => {
  expect(await whyNot(5, { kind: 'reconnect' })).toContain('is not cut off');
  const { id } = await ask(5, { noticeSentOn: '2025-10-01' });
  await markDone(5);
  expect(await seller.get(`/connection-requests/${id}`)).toMatchObject({
    status: 'done',
    doneOn: '2025-10-20',
  });
  expect(await whyNot(5, { ground: 'customer-request' })).toContain('already cut off');
  expect(await connectionOf(5)).toMatchObject({ state: 'cut', seller: { sellerEic: seller.eic } });
  expect(await cutsOf('c5')).toMatchObject([{ ground: 'seller-debt' }]);
  const kinds = (await tenant.list('/regulator/service-deadlines?year=2025')).map(({ kind }) => kind);
  expect(new Set(kinds)).toEqual(new Set(['non-payment-disconnection', 'reconnection']));

  const back = await ask(5, { kind: 'reconnect' });
  await tenant.post(`/connection-requests/${back.id}/answer`, { status: 'done', feeEur: '25' });
  expect((await tenant.get('/customers/c5/account')).unbilledCharges).toBe('25.00');
});

step('the alert of an unlawful outage goes when the outage is corrected', async () => {
  const outage = {
    startedAt: '2025-10-20T08:00:00+03:00',
    endedAt: '2025-10-20T09:00:00+03:00',
    meteringPoints: [eicOf(2)],
  };
  for (const [cause, count] of [
    ['non-payment', 1],
    ['fault', 0],
    ['non-payment', 1],
  ]) {
    await tenant.put('/outages/o', { ...outage, cause });
    expect(await alerts('unlawful-cut')).toHaveLength(count);
  }
});

step('the buyer of a cut flat is warned of, and pays no estimate until it is reconnected', async () => {
  await act(3, 'disconnections');
  await act(3, 'move', { contractId: 'k9', customerId: 'c9', customer: PERSON, firstDay: '2025-10-22' });
  expect(await alerts('cut-taken-over')).toMatchObject([{ path: '/customers/c9' }]);
  await tenant.goTo('2025-10-29');
  expect(await cutsOf('c9')).toEqual([{ contractId: 'k9', meteringPointEic: eicOf(3), state: 'cut' }]);
  expect(await tenant.refusal('POST', '/contracts/k9/disconnections', { ground: 'danger' })).toContain(
    'cut off since',
  );
  await act(9, 'reconnections', { feeEur: '30' });
  expect([await alerts('cut-taken-over'), await cutsOf('c9')]).toEqual([[], []]);
  await tenant.goTo('2025-11-03');
  const { lines } = (await tenant.billed('2025-10')).c9;
  expect(Number(lines.find(({ code }) => code === 'transmission').quantity)).toBe(2 * 24);
  expect(lines.find(({ code }) => code === 'switching').amount).toBe('30.00');
});

step('a deadline is open again if the cut that it was closed for is refused', async () => {
  await tenant.put('/supplies/s4', {
    meteringPointEic: eicOf(4),
    sellerEic: seller.eic,
    firstDay: '2025-01-01',
    lastDay: '2025-10-31',
  });
  await markDone(4);
  expect([(await deadlinesAt(4)).length, (await alerts('work-not-recorded')).length]).toEqual([1, 1]);
  await tenant.post(`/connection-requests/${forDebt.id}/answer`, {
    status: 'refused',
    reason: 'Müüja vahetus',
  });
  expect([await deadlinesAt(4), await alerts('work-not-recorded')]).toEqual([[], []]);
});
