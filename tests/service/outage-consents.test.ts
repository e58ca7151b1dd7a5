import { expect, test } from 'vitest';
import { outageRecorded } from '../../events/outages.ts';
import { asCustomer } from '../support/customers.ts';
import { PERSON, eicOf } from '../support/fixtures.ts';
import { tenantWithHomes } from '../support/money.ts';
import { alertsOf, deliver, lasting } from '../support/outages.ts';
import { useService } from '../support/service.ts';

const service = useService();
const HOME = { customer: { language: 'en' }, contract: { package: 'single' } };
const plan = (tenant, day, fields) =>
  tenant.put(
    '/outages/o',
    lasting(`${day}T09:00:00+03:00`, 3, { cause: 'planned', meteringPoints: tenant.eics, ...fields }),
  );
const answer = (who, number, body) => who.send('PUT', `/outages/o/consents/${eicOf(number)}`, body);

async function standing(tenant) {
  const { items, lacking } = await tenant.get('/outages/o/consents');
  return [
    lacking,
    ...items.map(({ customerId, round, status }) => `${customerId} ${round} ${status}`).toSorted(),
  ];
}

test('an outage waits for each customer to agree, and after a second round the operator chooses', async () => {
  const tenant = await tenantWithHomes(service, [HOME, HOME, HOME], { pack: 'sagro' });
  await plan(tenant, '2025-09-22');
  await deliver(tenant, outageRecorded.of({ outageId: 'o' }));
  expect(await tenant.notices('c1', 'outage-consent')).toEqual([
    expect.stringMatching(/tell us by 5 Sep 2025.*7\.3/),
  ]);

  const customer = await asCustomer(tenant, 'c2');
  expect((await customer.get('/me/outages')).outages[0].consent).toEqual({
    outageId: 'o',
    answerBy: '2025-09-05',
    status: 'waiting',
  });
  expect(await customer.refusal('PUT', `/outages/o/consents/${eicOf(2)}`, { agrees: false })).toMatch(
    /^reason: is required/,
  );
  await answer(customer, 2, { agrees: false, reason: 'The bakery runs then' });
  await answer(tenant, 1, { agrees: true });
  await tenant.goTo('2025-09-05');
  expect(await standing(tenant)).toEqual([2, 'c1 1 agreed', 'c2 1 objected', 'c3 1 waiting']);
  await tenant.goTo('2025-09-06');
  expect(await alertsOf(tenant, 'outage-')).toEqual([
    expect.stringMatching(/may not go ahead yet: it is not agreed at 2 of its points/),
    expect.stringMatching(/objects to the time/),
  ]);

  await tenant.post('/outages/o/consent-rounds');
  expect(await standing(tenant)).toEqual([2, 'c1 1 agreed', 'c2 2 waiting', 'c3 2 waiting']);
  expect((await tenant.notices('c3', 'outage-consent-last'))[0]).toMatch(/may choose the time ourselves/);
  await answer(customer, 2, { agrees: false, reason: 'Still' });
  await tenant.goTo('2025-09-09');
  expect(await standing(tenant)).toEqual([0, 'c1 1 agreed', 'c2 2 objected', 'c3 2 unanswered']);

  await plan(tenant, '2025-09-23');
  expect(await standing(tenant)).toEqual([1, 'c1 1 waiting', 'c2 2 objected', 'c3 2 unanswered']);
});

test('new times after an objection are the second round, and a letter has longer', async () => {
  const byPost = { ...HOME, customer: { email: undefined, delivery: 'paper' } };
  const tenant = await tenantWithHomes(service, [HOME, byPost], { pack: 'sagro' });
  await plan(tenant, '2025-09-22');
  expect((await tenant.get('/outages/o/consents')).items.map(({ answerBy }) => answerBy).toSorted()).toEqual([
    '2025-09-05',
    '2025-09-10',
  ]);
  await answer(tenant, 1, { agrees: false, reason: 'Not on a Monday' });
  await plan(tenant, '2025-09-23', { meteringPoints: [eicOf(1)] });
  expect(await standing(tenant)).toEqual([1, 'c1 2 waiting']);
  expect(await tenant.refusal('PUT', `/outages/o/consents/${eicOf(2)}`, { agrees: true })).toMatch(
    /no longer needs this answer/,
  );
});

test('no one is asked under other terms, nor once they were told by other means', async () => {
  const other = await tenantWithHomes(service, [{}]);
  await plan(other, '2025-09-22');
  expect(await other.refusal('POST', '/outages/o/consent-rounds')).toMatch(/no `outageConsent`/);
  const told = await tenantWithHomes(service, [HOME], { pack: 'sagro' });
  await plan(told, '2025-09-22', { noticeGivenOn: '2025-09-01' });
  expect([await standing(other), await standing(told)]).toEqual([[0], [0]]);
});

test("a newcomer is asked, and the leaver's answer no longer counts", async () => {
  const tenant = await tenantWithHomes(service, [HOME], { pack: 'sagro' });
  await plan(tenant, '2025-09-22');
  await answer(tenant, 1, { agrees: true });
  const leaver = await asCustomer(tenant, 'c1');
  await tenant.post('/contracts/k1/move', {
    contractId: 'k9',
    customerId: 'c9',
    customer: PERSON,
    firstDay: '2025-09-10',
  });
  expect(await standing(tenant)).toEqual([1, 'c9 1 waiting']);
  expect(await tenant.notices('c9', 'outage-consent')).toHaveLength(1);
  expect(await leaver.refusal('PUT', `/outages/o/consents/${eicOf(1)}`, { agrees: true })).toMatch(
    /there is no question/,
  );

  await plan(tenant, '2025-09-22', { noticeGivenOn: '2025-09-03' });
  expect(await standing(tenant)).toEqual([0]);
});

test('an outage that starts before the answers are due is an alert at once', async () => {
  const tenant = await tenantWithHomes(service, [HOME], { pack: 'sagro' });
  await plan(tenant, '2025-09-05');
  expect(await alertsOf(tenant, 'outage-consent')).toEqual([expect.stringMatching(/starts before/)]);
});
