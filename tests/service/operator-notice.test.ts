import { expect, test } from 'vitest';
import { GAS_POINT, PERSON } from '../support/fixtures.ts';
import { tenantWithHomes } from '../support/money.ts';
import { alertsOf } from '../support/outages.ts';
import { useService } from '../support/service.ts';

const service = useService();
const GAS_HOME = { customer: { language: 'en' }, point: GAS_POINT, contract: { package: 'rapla' } };
const path = '/contracts/k1/termination';
const notice = { reason: 'operator', breach: { ground: 'barred-access', details: 'Open the boiler room.' } };
const HEIR = { contractId: 'h', customerId: 'heir', customer: PERSON, firstDay: '2025-09-03' };
const mendedBy = (mendBy) => ({ ...notice, breach: { ...notice.breach, mendBy } });
const withHome = (more) => tenantWithHomes(service, [{ ...GAS_HOME, ...more }], { pack: 'gaasienergia' });
const lastDayOf = async (tenant) => (await tenant.get('/contracts/k1')).lastDay;

test("the operator's notice for a breach gives the reason and the time to mend, and is taken back once it is mended", async () => {
  const tenant = await withHome();
  expect(await tenant.refusal('POST', path, { ...notice, lastDay: '2025-09-09' })).toMatch(
    /^lastDay: must be 2025-09-10 or later/,
  );
  expect(await tenant.refusal('POST', path, { ...notice, reason: 'notice' })).toMatch(
    /^breach: belongs only/,
  );
  expect(await tenant.post(path, mendedBy('2025-09-25'))).toEqual({
    lastDay: '2025-09-25',
  });
  const [mail] = await tenant.notices('c1', 'contract-terminated');
  for (const words of ['barring access', '14.6.2', 'Open the boiler room.', 'right by 25 Sep 2025'])
    expect(mail).toContain(words);

  await tenant.change('DELETE', path);
  expect((await tenant.get('/contracts/k1')).lastDay).toBeUndefined();
  expect(await tenant.notices('c1', 'contract-continues')).toHaveLength(1);
});

test('a notice that is given again after it was taken back is sent again, and a mere repeat is not', async () => {
  const tenant = await withHome();
  await tenant.post(path, notice);
  await tenant.change('DELETE', path);
  await tenant.post(path, notice);
  expect(await tenant.refusal('POST', path, notice)).toMatch(/as it is/);
  expect(await tenant.notices('c1', 'contract-terminated')).toHaveLength(2);
});

test('a notice that waits for printing is an alert, and its period counts from the printing, for an heir too', async () => {
  const tenant = await withHome({ customer: { email: undefined, delivery: 'paper' } });
  await tenant.post(path, notice);
  expect(await alertsOf(tenant, '')).toEqual([
    expect.stringMatching(/notice of termination .* waits to be printed/),
  ]);
  await tenant.post('/contracts/k1/succession', HEIR);
  await tenant.goTo('2025-09-20');
  await tenant.post('/print-batches', {});
  expect(await tenant.get('/contracts/h')).toMatchObject({
    lastDay: '2025-09-27',
    ending: { mendBy: '2025-09-27' },
  });
  expect(await tenant.notices('heir', 'termination-put-off')).toEqual([
    expect.stringContaining('27.09.2025'),
  ]);
});

test('a heated home keeps its winter, whatever day is asked for', async () => {
  const tenant = await withHome({ contract: { package: 'rapla', heatedHome: true } });
  expect(await tenant.refusal('POST', path, { ...notice, lastDay: '2025-10-31' })).toMatch(
    /^lastDay: must be 2025-12-03 or later/,
  );
  expect(await tenant.post(path, mendedBy('2025-10-15'))).toEqual({ lastDay: '2025-12-03' });
});

test.each([
  ['before', [{}, notice]],
  ['after', [notice, {}]],
])(
  "the customer's own notice, given %s the operator's, stands when that is taken back",
  async (_, notices) => {
    const tenant = await withHome();
    for (const one of notices) await tenant.post(path, one);
    expect(await lastDayOf(tenant)).toBe('2025-09-10');
    await tenant.change('DELETE', path);
    expect([await lastDayOf(tenant), await tenant.notices('c1', 'contract-continues')]).toEqual([
      '2025-10-03',
      [],
    ]);
    expect(await tenant.refusal('POST', path, mendedBy('2025-11-15'))).toBe(
      'contract k1 ends on 2025-10-03 as it is',
    );
  },
);

test('an heir is told that the contract is ending', async () => {
  const tenant = await withHome();
  await tenant.post(path, mendedBy('2025-09-25'));
  await tenant.post('/contracts/k1/succession', HEIR);
  expect(await tenant.notices('heir', 'contract-ending')).toEqual([expect.stringContaining('25.09.2025')]);
});

test('the same end is told once a day, however it is recorded again', async () => {
  const tenant = await withHome();
  await tenant.post(path, {});
  await tenant.post(path, { reason: 'agreement', lastDay: '2025-10-03', note: 'By phone' });
  expect(await tenant.notices('c1', 'contract-ending')).toHaveLength(1);
});
