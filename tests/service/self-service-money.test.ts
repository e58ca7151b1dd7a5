import { beforeAll, expect, test } from 'vitest';
import { amountText, sum } from '../../domain/values/money.ts';
import { Tenant } from '../support/api.ts';
import { asCustomer } from '../support/customers.ts';
import { GAS_POINT, IBAN, hourlyCsv } from '../support/fixtures.ts';
import { exportOf } from '../support/personal-data.ts';
import { useService } from '../support/service.ts';

const service = useService();
const MONTHS = ['2025-08', '2025-09', '2025-10', '2025-11'];
let tenant, customer, eic, own;

/** Two homes with the same use, the second on another package. The first has data from before its contract too. */
beforeAll(async () => {
  tenant = await Tenant.create(service, { now: '2025-12-03T09:00:00+02:00' });
  eic = await tenant.addHome(1, { contract: { firstDay: '2025-08-01' } });
  const twin = await tenant.addHome(2, { contract: { firstDay: '2025-08-01', package: 'vork-5' } });
  const kwh = (time) => (new Date(time).getUTCHours() < 5 ? '1.3' : '0.4');
  await tenant.post('/meter-data', hourlyCsv([eic, twin], '2025-07', kwh, '2025-11'));
  for (const month of MONTHS) await tenant.bill(month);
  own = await tenant.list('/invoices?customerId=c1');
  customer = await asCustomer(tenant, 'c1');
});

test('the comparison gives the network fees that the same use was billed on each package', async () => {
  const { packages, ...comparison } = await customer.get('/me/contracts/k1/packages');
  expect(comparison).toEqual({ firstDay: '2026-01-01', pricesFrom: '2025-08-01', months: MONTHS });
  const billed = async (id) => {
    const fees = ({ lines }) =>
      sum(lines.filter(({ code }) => /^(transmission|monthly-fee)/.test(code)).map(({ amount }) => amount));
    return amountText(
      sum(
        (await tenant.list(`/invoices?customerId=${id}`)).map((one) => amountText(fees(one).times('1.24'))),
      ),
    );
  };
  const byId = Object.fromEntries(packages.map((one) => [one.id, one]));
  expect(Object.keys(byId)).toEqual(['vork-5', 'vork-2', 'vork-4', 'vork-1']);
  expect(byId['vork-1']).toMatchObject({
    isChosen: true,
    monthlyFee: '5.22',
    cost: { total: await billed('c1'), estimated: false },
  });
  expect(byId['vork-5']).toMatchObject({ isChosen: false, fee: '0.00', cost: { total: await billed('c2') } });
});

test('months under an older list are priced at the present one, and with no data there are only prices', async () => {
  const old = await tenant.addHome(3);
  const other = await asCustomer(tenant, 'c3');
  const first = async () =>
    (await other.get('/me/contracts/k3/packages')).packages.find(({ id }) => id === 'vork-1');
  expect(await first()).toEqual({
    id: 'vork-1',
    name: 'Võrk 1',
    isChosen: true,
    fee: '0.00',
    rates: [{ name: { et: 'ööpäev', en: 'all hours', ru: 'круглосуточно' }, centsPerKwh: '7.72' }],
    monthlyFee: '5.22',
  });
  await tenant.post('/meter-data', hourlyCsv(old, '2025-04', '1'));
  // 720 kWh at 7.72 cents and 5.22 €, with VAT at 24%, which was 22% in April.
  expect((await first()).cost).toEqual({ total: '75.39', monthlyFees: '6.47', estimated: false });
});

test("a gas customer's readings are priced too", async () => {
  const gas = await Tenant.create(service, { pack: 'gaasienergia' });
  const point = await gas.addHome(1, {
    point: GAS_POINT,
    contract: { package: 'tabasalu', firstDay: '2025-08-01' },
  });
  await gas.put('/gas-quality/2025-08', { temperatureK: '293', calorificValueKwhPerM3: '10' });
  await gas.read(point, { '2025-07-31': '100', '2025-08-31': '150' });
  const { months, packages } = await (await asCustomer(gas, 'c1')).get('/me/contracts/k1/packages');
  expect(months).toEqual(['2025-08']);
  expect(Number(packages.find(({ isChosen }) => isChosen).cost.total)).toBeGreaterThan(0);
});

test('the account says what to pay and how, and invoices come latest first, a page at a time', async () => {
  expect(await customer.get('/me/account')).toMatchObject({
    balance: amountText(sum(own.map(({ total }) => total))),
    payTo: { iban: IBAN, referenceNumber: own[0].referenceNumber },
    openClaims: own.map(({ number, total }) => ({ invoiceNumber: number, outstanding: total })),
  });
  const first = await customer.get('/invoices?limit=3');
  const rest = await customer.get(`/invoices?limit=3&cursor=${first.next}`);
  expect([[...first.items, ...rest.items].map(({ month }) => month), rest.next]).toEqual([
    MONTHS.toReversed(),
    null,
  ]);
});

test('an invoice is disputed once, three at a time, the operator hears, and the answer comes back', async () => {
  const paths = own.map(({ number }) => `/me/disputes/${number}`);
  const body = { text: 'We were away', amount: '10' };
  const why = (index, other = {}) => customer.refusal('PUT', paths[index], { ...body, ...other });
  expect(await why(0, { receivedOn: '2025-09-01' })).toBe('receivedOn: is not a known field');
  expect(await why(0, { amount: '9999' })).toMatch(/^amount: only/);
  for (const index of [0, 0, 1, 2]) await customer.send('PUT', paths[index], body);
  expect(await why(3)).toContain('3 disputes wait for an answer');
  await tenant.settle();
  const alerts = (await tenant.list('/alerts')).filter(({ kind }) => kind === 'customer-dispute');
  expect(alerts).toHaveLength(3);

  const { path } = alerts.find(({ text }) => text.en.includes(own[0].number));
  await tenant.post(`${path}/answer`, { text: 'The meter is right', founded: false });
  expect(await why(0, { text: 'Again' })).toContain('has been disputed already');
  expect((await customer.get('/me/account')).disputes[0]).toMatchObject({
    text: body.text,
    amount: '10.00',
    answerBy: '2025-12-13',
    answer: { text: 'The meter is right', founded: false },
  });
  await customer.send('PUT', paths[3], body);
});

test('outages are planned, running or past, and a long one shows its reduction', async () => {
  const outage = (id, cause, start, end?) =>
    tenant.put(`/outages/${id}`, {
      cause,
      startedAt: `${start}:00:00+02:00`,
      endedAt: end && `${end}:00:00+02:00`,
      meteringPoints: [eic],
    });
  await outage('long', 'fault', '2025-11-10T08', '2025-11-11T14');
  await outage('now', 'fault', '2025-12-03T08');
  await outage('work', 'planned', '2025-12-15T09', '2025-12-15T12');
  const { outages, reductions } = await customer.get('/me/outages');
  expect(outages.map(({ state }) => state)).toEqual(['upcoming', 'running', 'ended']);
  const [{ amount }] = await tenant.list('/reductions');
  expect(reductions).toEqual([
    {
      meteringPointEic: eic,
      reason: 'single',
      month: '2025-11',
      amount,
      limitHours: 16,
      startedOn: '2025-11-10',
    },
  ]);
});

test('a gas customer who was never billed gets their own gas days', async () => {
  const gas = await Tenant.create(service, { pack: 'gaasienergia' });
  const [{ id }] = await gas.list('/packages');
  const contract = { package: id, firstDay: '2025-07-31', lastDay: '2025-08-01' };
  const meter = await gas.addHome(1, { point: { ...GAS_POINT, metering: 'interval' }, contract });
  const rows = ['07-30', '07-31', '08-01', '08-02'].map((day, m3) => `${meter},2025-${day},,${m3}`);
  await gas.send('POST', '/meter-data', ['eic,start,minutes,import_m3', ...rows].join('\n'));
  expect((await exportOf(gas, 'c1'))[`meter-data/${meter}_2025-07-31.csv`].split('\n').slice(1, -1)).toEqual([
    `${meter},2025-07-31T07:00:00+03:00,1440,1.000,measured`,
    `${meter},2025-08-01T07:00:00+03:00,1440,2.000,measured`,
  ]);
  expect(await gas.refusal('POST', '/customers/c1/erasure')).toContain('still to be billed');
});
