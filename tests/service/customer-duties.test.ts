import { expect, test } from 'vitest';
import { PERSON, POINT, eicOf, summary } from '../support/fixtures.ts';
import { tenantWithHomes } from '../support/money.ts';
import { useService } from '../support/service.ts';

const service = useService();
const ENGLISH = { customer: { language: 'en' } };

test('a customer is told once that their meter becomes a remote one, and not of a correction', async () => {
  const byHand = { ...ENGLISH, point: { metering: 'register' } };
  const tenant = await tenantWithHomes(service, [byHand, byHand]);
  const remote = { ...POINT, validFrom: '2025-09-15' };
  await tenant.put(`/metering-points/${eicOf(1)}`, remote);
  await tenant.goTo('2025-09-04');
  await tenant.put(`/metering-points/${eicOf(1)}`, { ...remote, fuseA: 20 });
  await tenant.put(`/metering-points/${eicOf(2)}`, POINT);
  expect(await tenant.notices('c1', 'remote-reading')).toEqual([
    expect.stringMatching(/From 15 Sep 2025 we read[^]*3\.3/),
  ]);
  expect(await tenant.notices('c2', 'remote-reading')).toEqual([]);

  await tenant.put(`/metering-points/${eicOf(1)}`, { ...remote, metering: 'register' });
  expect(await tenant.notices('c1', 'read-by-hand')).toHaveLength(1);
  await tenant.put(`/metering-points/${eicOf(1)}`, remote);
  expect(await tenant.notices('c1', 'remote-reading')).toHaveLength(2);
});

test.each([
  ['elektrilevi', 'vork-1', '2025-09-19'],
  ['sagro', 'single', '2025-09-09'],
])("the notice of a visit gives %s's time for access", async (pack, chosen, accessBy) => {
  const tenant = await tenantWithHomes(service, [{ ...ENGLISH, contract: { package: chosen } }], {
    pack,
    now: '2025-09-05T09:00:00Z',
  });
  const [path, purpose] = ['/contracts/k1/visit-notices', 'We change the meter between 9 and 12.'];
  expect(await tenant.refusal('POST', path, { day: '2025-09-04', purpose })).toMatch(/^day: has passed/);
  expect(await tenant.post(path, { day: '2025-09-08', purpose })).toEqual({ accessBy });
  expect(await tenant.notices('c1', 'visit')).toEqual([expect.stringContaining(purpose)]);
});

test('a contract with no heir may be ended 12 months after the death, and an heir takes it over clean', async () => {
  const dead = { contract: { firstDay: '2024-01-01', holderDiedOn: '2024-09-03' } };
  const tenant = await tenantWithHomes(service, [dead, dead, {}]);
  const end = (number) => ['POST', `/contracts/k${number}/termination`, { reason: 'no-heir' }];
  const listed = async () =>
    (await tenant.list('/data-checks/2025-08')).filter(({ kind }) => kind === 'no-heir');
  expect((await tenant.get('/contracts/k1/standing')).endWithoutHeirFrom).toBe('2025-09-04');
  expect([await tenant.refusal(...end(1)), await listed()]).toEqual([
    'with no heir, the contract may be ended from 2025-09-04',
    [],
  ]);
  expect(await tenant.refusal(...end(3))).toMatch(/has no holderDiedOn/);

  await tenant.goTo('2025-09-04');
  const heir = await tenant.post('/contracts/k2/succession', {
    contractId: 'h',
    customerId: 'heir',
    customer: PERSON,
    firstDay: '2025-09-01',
  });
  expect(heir.holderDiedOn).toBeUndefined();
  expect(await listed()).toMatchObject([{ meteringPointEic: eicOf(1) }]);
  expect(await tenant.change(...end(1))).toEqual({ lastDay: '2025-09-04' });
  expect([await listed(), await tenant.list('/notifications?customerId=c1')]).toEqual([[], []]);
});

test('a request to change contacts or the package has five working days, where the terms say so', async () => {
  const request = { kind: 'contract-change', customerId: 'c1', receivedOn: '2025-08-15' };
  const tenant = await tenantWithHomes(service, [{}]);
  expect(await tenant.put('/service-requests/r', request)).toMatchObject({
    dueOn: '2025-08-25',
    status: 'overdue',
  });
  const sagro = await tenantWithHomes(service, [{ contract: { package: 'single' } }], { pack: 'sagro' });
  expect(await sagro.refusal('PUT', '/service-requests/r', request)).toMatch(/^kind: must be one of/);
});

test('a point with no data is estimated by the profile of its kind', async () => {
  const summerHome = { profile: 'summer-home' };
  const tenant = await tenantWithHomes(service, [
    {},
    { point: summerHome },
    { point: { ...summerHome, expectedYearlyUse: '2000' } },
  ]);
  const kwh = (await tenant.bill('2025-08')).map(({ lines }) => summary(lines).transmission.split(' ')[0]);
  expect(kwh).toEqual(['210.000', '144.000', '360.000']);
  expect(await tenant.refusal('PUT', `/metering-points/${eicOf(1)}`, { ...POINT, profile: 'cooking' })).toBe(
    'profile: must be one of: electric-heating, summer-home, steady',
  );
  const { profiles, clauses } = await tenant.get('/terms');
  expect([profiles.length, clauses.access, clauses.gasSale]).toEqual([3, '4.7', undefined]);
});

test("a contract's PUT takes no death that cannot be, and gives no seller a consent", async () => {
  const company = { customer: { kind: 'company', code: '10000018' } };
  const tenant = await tenantWithHomes(service, [{}, company]);
  const refusal = async (id, fields) => {
    const { id: _, ...contract } = await tenant.get(`/contracts/${id}`);
    return tenant.refusal('PUT', `/contracts/${id}`, { ...contract, ...fields });
  };
  expect(await refusal('k1', { holderDiedOn: '2025-09-04' })).toBe('holderDiedOn: is yet to come');
  expect(await refusal('k1', { holderDiedOn: '2001-01-01' })).toBe(
    'holderDiedOn: must not be before firstDay',
  );
  expect(await refusal('k2', { holderDiedOn: '2025-09-01' })).toMatch(/is not a person/);
  expect(await refusal('k1', { dataConsents: [{ sellerEic: eicOf(9), givenOn: '2025-09-01' }] })).toMatch(
    /^dataConsents: are changed by/,
  );
});
