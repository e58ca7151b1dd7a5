import { beforeEach, expect, test } from 'vitest';
import { connectionRequestReported } from '../../events/connection-requests.ts';
import { connectionChanged } from '../../events/invoicing.ts';
import { Tenant } from '../support/api.ts';
import { announce } from '../support/delivery.ts';
import { eicOf, hourlyCsv } from '../support/fixtures.ts';
import { addSeller } from '../support/sellers.ts';
import { useService } from '../support/service.ts';

const service = useService();
let tenant, seller;
let homes = 0;

beforeEach(async () => {
  tenant = await Tenant.create(service, { now: '2025-09-08T09:00:00+03:00' });
  seller = await addSeller(tenant, 50);
});

async function home(contract) {
  const eic = await tenant.addHome(++homes, { contract });
  await seller.supplies(`s${homes}`, eic, '2025-01-01');
  return eic;
}

const ask = (meteringPointEic, fields) =>
  seller.send('POST', '/connection-requests', { meteringPointEic, kind: 'disconnect', ...fields });
const answer = ({ id }, body) => tenant.post(`/connection-requests/${id}/answer`, body);
const refusedAnswer = ({ id }, body) => tenant.refusal('POST', `/connection-requests/${id}/answer`, body);
const deadlinesAt = async (eic) =>
  (await tenant.list('/service-requests'))
    .filter(({ meteringPointEic }) => meteringPointEic === eic)
    .map(({ kind, dueOn, status }) => `${kind} ${dueOn} ${status}`)
    .toSorted();
const statesAt = async (eic) =>
  (await seller.list(`${seller.path}/events`))
    .filter(({ type, data }) => type === 'connection.changed' && data.meteringPointEic === eic)
    .map(({ data }) => data.state);

test('a cut and a reconnection are asked for, answered and done, each under its service deadline', async () => {
  const eic = await home();
  const cut = await ask(eic, { noticeSentOn: '2025-08-20' });
  expect(cut).toMatchObject({ status: 'requested', ground: 'debt', earliestDay: '2025-09-08' });
  expect(await tenant.list('/connection-requests?status=open')).toEqual([cut]);
  expect(await deadlinesAt(eic)).toEqual(['disconnection 2025-09-15 due']);
  await answer(cut, { status: 'accepted', day: '2025-09-09' });
  expect(await seller.get(`/connection-requests/${cut.id}`)).toMatchObject({
    status: 'accepted',
    plannedDay: '2025-09-09',
  });
  await answer(cut, { status: 'done' });
  expect(await refusedAnswer(cut, { status: 'refused', reason: 'Late' })).toBe(
    'the request is closed: it is done',
  );
  await answer(await ask(eic, { kind: 'reconnect' }), { status: 'done' });
  expect(await deadlinesAt(eic)).toEqual(['disconnection 2025-09-15 met', 'reconnection 2025-09-15 met']);
  expect(await tenant.list('/connection-requests?status=open')).toEqual([]);
  expect(await statesAt(eic)).toEqual(['cut', 'connected']);
  expect(await seller.list('/connection-requests?status=done')).toHaveLength(2);
});

test("a cut for a seller's debt waits for the notice, longer with hardship, and out of a heated home's winter", async () => {
  const eic = await home({ heatedHome: true });
  expect(
    await seller.refusal('POST', '/connection-requests', { meteringPointEic: eic, kind: 'disconnect' }),
  ).toContain('noticeSentOn: is required');
  const cut = await ask(eic, { noticeSentOn: '2025-09-05' });
  expect(cut.earliestDay).toBe('2025-09-21');
  expect(await refusedAnswer(cut, { status: 'done' })).toContain(
    'allows no cut on 2025-09-08: the first day allowed is 2025-09-21',
  );
  expect(await refusedAnswer(cut, { status: 'accepted', day: '2025-10-01' })).toContain(
    'the first day allowed is 2025-12-05',
  );
  expect(await answer(cut, { status: 'accepted', day: '2025-12-05', hardship: true })).toMatchObject({
    earliestDay: '2025-12-05',
  });
  expect(await deadlinesAt(eic)).toEqual(['disconnection 2025-12-12 due']);
  await answer(cut, { status: 'accepted', day: '2025-09-22', hardship: false });
  expect(await deadlinesAt(eic)).toEqual(['disconnection 2025-09-26 due']);
});

test('a request is refused with a reason, withdrawn, or overtaken by a reconnection, and is not open twice', async () => {
  const eic = await home();
  const wish = { ground: 'customer-request' };
  const first = await ask(eic, wish);
  await expect(ask(eic, wish)).rejects.toThrow('is still open');
  expect(await answer(first, { status: 'refused', reason: 'No access' })).toMatchObject({
    refusal: 'No access',
  });
  expect(await seller.send('DELETE', `/connection-requests/${(await ask(eic, wish)).id}`)).toMatchObject({
    status: 'withdrawn',
  });
  const third = await answer(await ask(eic, wish), { status: 'accepted', day: '2025-09-10' });
  expect((await ask(eic, { kind: 'reconnect' })).status).toBe('withdrawn');
  expect(await refusedAnswer(third, { status: 'done' })).toContain('it is withdrawn');
  expect(JSON.stringify(await tenant.list('/alerts'))).toContain(`do not disconnect ${eic}`);
  expect(await deadlinesAt(eic)).toEqual([]);
});

test("a seller cannot have a point cut after its supply, or undo the operator's own cut", async () => {
  const eic = await home();
  const cut = await ask(eic, { ground: 'customer-request' });
  await seller.send('POST', `${seller.path}/supplies/s${homes}/end`, { lastDay: '2025-09-09' });
  expect(await refusedAnswer(cut, { status: 'accepted', day: '2025-09-10' })).toContain(
    'does not supply that customer',
  );
  await tenant.post(`/contracts/k${homes}/disconnections`, { ground: 'danger' });
  expect(await refusedAnswer(await ask(eic, { kind: 'reconnect' }), { status: 'done' })).toContain(
    'grounds of its own',
  );
});

test("the hub's request is kept once, waits for the day of its notice, and stays withdrawn in any order", async () => {
  const asked = { meteringPointEic: await home(), sellerEic: seller.eic, kind: 'disconnect' };
  const report = (id, fields) => connectionRequestReported.of({ id, ...asked, ...fields });
  await announce(
    tenant,
    report('h1'),
    report('h2', { withdrawn: true }),
    report('h3', { meteringPointEic: eicOf(999) }),
  );
  expect(await refusedAnswer({ id: 'h1' }, { status: 'done' })).toContain('noticeSentOn: is required');
  await answer({ id: 'h1' }, { status: 'done', noticeSentOn: '2025-08-01' });
  await announce(tenant, report('h1'), report('h1', { withdrawn: true }), report('h2'));
  const all = (await tenant.list('/connection-requests')).filter(({ source }) => source === 'datahub');
  expect(all.map(({ id, status }) => `${id} ${status}`)).toEqual(['h1 done', 'h2 withdrawn', 'h3 requested']);
  expect(await deadlinesAt(asked.meteringPointEic)).toEqual(['disconnection 2025-09-15 met']);
});

test("the operator's reconnection leaves a seller's cut standing, and the seller's leaves the operator's limit", async () => {
  const eic = await home();
  const own = (step, body = {}) => tenant.post(`/contracts/k${homes}/${step}`, body);
  await own('disconnections', { ground: 'danger' });
  await answer(await ask(eic, { ground: 'customer-request' }), { status: 'done' });
  expect(await own('reconnections')).toMatchObject({ status: 'reconnected', keptCutFor: seller.eic });
  await own('disconnections', { ground: 'danger', measure: 'limit' });
  expect(await statesAt(eic)).toEqual(['cut']);
  await answer(await ask(eic, { kind: 'reconnect' }), { status: 'done' });
  expect(await statesAt(eic)).toEqual(['cut', 'limited']);
  expect((await own('reconnections')).keptCutFor).toBeUndefined();
  expect(await statesAt(eic)).toEqual(['cut', 'limited', 'connected']);

  await answer(await ask(eic, { ground: 'customer-request' }), { status: 'done' });
  expect((await statesAt(eic)).at(-1)).toBe('cut');
  await expect(own('reconnections')).rejects.toThrow(`is cut off for seller ${seller.eic}`);
  const left = {
    meteringPointEic: eic,
    sellerEic: seller.eic,
    firstDay: '2025-01-01',
    lastDay: '2025-09-07',
  };
  await tenant.put(`/supplies/s${homes}`, left);
  expect(await own('reconnections')).toMatchObject({ status: 'reconnected', cutOn: '2025-09-08' });
  await expect(own('reconnections')).rejects.toThrow('is not cut off');
});

test("an outage for non-payment is lawful on a day that the seller's notice allows, before the answer or after", async () => {
  const [done, waiting, early] = [await home(), await home(), await home()];
  await answer(await ask(done, { noticeSentOn: '2025-08-20' }), { status: 'done' });
  await ask(waiting, { noticeSentOn: '2025-08-20' });
  await ask(early, { noticeSentOn: '2025-09-01' });
  const outage = { cause: 'non-payment', startedAt: '2025-09-08T08:00:00+03:00' };
  await tenant.put('/outages/debts', { ...outage, meteringPoints: [done, waiting, early] });
  const alerts = (await tenant.list('/alerts')).filter(({ kind }) => kind === 'unlawful-cut');
  expect(alerts.map(({ text }) => text.en.split(': ')[1])).toEqual([
    `${early} (allowed from 17\u00a0Sep\u00a02025).`,
  ]);
});

test('no use is estimated while a point is cut off, in whatever order that is told', async () => {
  const [own, sellers, shuffled] = [await home(), await home(), await home()];
  await tenant.post('/meter-data', hourlyCsv([own, sellers, shuffled], '2025-08', '0.5'));
  await tenant.post(`/contracts/k${homes - 2}/disconnections`, { ground: 'danger', day: '2025-09-03' });
  await tenant.post(`/contracts/k${homes - 2}/reconnections`, { day: '2025-09-07' });
  await answer(await ask(sellers, { ground: 'customer-request' }), { status: 'done' });
  const told = (state, sequence) =>
    connectionChanged.of({ contractId: `k${homes}`, eic: shuffled, day: '2025-09-05', state, sequence });
  await announce(tenant, told('cut', 3));
  await announce(tenant, told('connected', 2), told('cut', 1), told('connected', 2));
  await tenant.post('/clock', { now: '2025-10-02T09:00:00+03:00' });
  const lines = (await tenant.bill('2025-09')).flatMap((invoice) => invoice.lines);
  const kwhAt = (eic) =>
    Number(lines.find((line) => line.code === 'transmission' && line.meteringPointEic === eic).quantity);
  expect([own, sellers, shuffled].map(kwhAt)).toEqual([25 * 12, 7 * 12, 4 * 12]);
  expect(await tenant.list(`/reductions?meteringPoint=${sellers}`)).toEqual([]);
});
