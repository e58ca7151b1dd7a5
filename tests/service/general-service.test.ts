import { expect, test } from 'vitest';
import { gridOf, startOfQuarter } from '../../domain/values/time/month-grid.ts';
import { Tenant } from '../support/api.ts';
import { SELLER, eicOf, hourlyCsv, summary } from '../support/fixtures.ts';
import { readPdf } from '../support/pdf.ts';
import { useService } from '../support/service.ts';

const service = useService();
const MONTH = '2026-02';
const single = { package: 'single' };
const isEvenHour = (time) => new Date(time).getUTCHours() % 2 === 0;

/** An even hour's quarters cost 100, 200, 300 and 400 €/MWh, and an odd hour's -50. */
function prices(month = MONTH, leaveOut = 0) {
  const grid = gridOf(month);
  const rows = Array.from({ length: grid.quarters - leaveOut }, (_, quarter) => {
    const time = startOfQuarter(grid, quarter);
    return `${time / 1000};${isEvenHour(time) ? 100 * ((quarter % 4) + 1) : -50}`;
  });
  return ['Ajatempel (UTC);NPS Eesti', ...rows].join('\n');
}

async function operator(fields = {}) {
  const tenant = await Tenant.create(service, { pack: 'vkg', now: '2026-03-03T09:00:00+02:00', ...fields });
  const eic = await tenant.addHome(1, { contract: single });
  await tenant.post(
    '/meter-data',
    hourlyCsv(eic, MONTH, (time) => (isEvenHour(time) ? '0.003' : '0.001')),
  );
  return tenant;
}

test('the price weighs only small consumers without a seller, an hour by the mean of its quarters, and is final', async () => {
  const tenant = await operator();
  const large = await tenant.addHome(2, {
    contract: single,
    customer: { kind: 'company', code: '19999992' },
    point: { fuseA: 80 },
  });
  const sold = await tenant.addHome(3, { contract: single });
  await tenant.put(`/sellers/${eicOf(50)}`, SELLER);
  await tenant.put('/supplies/s', { meteringPointEic: sold, sellerEic: eicOf(50), firstDay: '2026-01-01' });
  await tenant.post('/meter-data', hourlyCsv([large, sold], MONTH, '9'));
  await tenant.post('/spot-prices', prices(MONTH, 2));
  expect(await tenant.refusal('POST', '/general-service-prices', { month: MONTH })).toBe(
    'the exchange price is missing for 2 quarter-hours of 2026-02, the first at 2026-02-28T23:30:00+02:00',
  );
  await tenant.post('/spot-prices', prices());
  const published = await tenant.post('/general-service-prices', { month: MONTH });
  expect(published).toMatchObject({
    weightedCentsPerKwh: '17.50',
    centsPerKwh: '17.95',
    status: 'published',
    warnings: [],
  });
  expect(await tenant.get(`/general-service-prices/${MONTH}/data`)).toMatchObject({
    points: 1,
    kwh: '1.344',
    eur: '0.2352',
  });

  await tenant.put('/supplies/s', {
    meteringPointEic: sold,
    sellerEic: eicOf(50),
    firstDay: '2026-01-01',
    lastDay: '2026-02-27',
  });
  expect(await tenant.post('/general-service-prices', { month: MONTH })).toEqual(published);
  const [, company, switched] = await tenant.bill(MONTH);
  expect(summary(company.lines)).not.toHaveProperty('general-service');
  expect(summary(switched.lines)).toMatchObject({
    'general-service': '216.000 38.77',
    'balancing-fee': '216.000 0.81',
  });
  expect(switched.energySale).toMatchObject({ energy: '39.58', network: '335.14' });
  expect((await readPdf(await tenant.get(`/invoices/${switched.number}/pdf?language=en`))).text).toMatch(
    /Energy 39.58 €, network fees 335.14 €.*residual mix.*Consumer Disputes Committee/,
  );
});

test('an account waits for the price, and a seller recorded late takes the energy off again', async () => {
  const tenant = await operator({ now: '2026-04-12T09:00:00+03:00' });
  expect(await tenant.bill(MONTH)).toEqual([]);
  expect(await tenant.list(`/billing-runs/${MONTH}/accounts`)).toMatchObject([
    { reasons: [expect.stringContaining('has not been published')] },
  ]);
  await tenant.post('/spot-prices', prices());
  expect((await tenant.post('/general-service-prices', { month: MONTH })).warnings).toEqual([
    'it was due by 2026-03-09',
  ]);
  await tenant.bill(MONTH);

  await tenant.put(`/sellers/${eicOf(50)}`, SELLER);
  const supply = { meteringPointEic: eicOf(1), sellerEic: eicOf(50), firstDay: '2026-02-01' };
  await tenant.put('/supplies/s', supply);
  expect(await tenant.refusal('PUT', '/supplies/t', supply)).toContain('overlap supply s');
  await tenant.put('/customers/c1', { ...(await tenant.get('/customers/c1')), wantsSmallInvoices: true });
  expect(summary((await tenant.bill('2026-03'))[0].lines)).toMatchObject({
    'general-service@2026-02': '-1.344 -0.24',
  });
});

test('automatic billing waits for the exchange prices, then publishes and issues', async () => {
  const tenant = await operator({ autoBilling: 'issue' });
  await tenant.post('/clock', { now: '2026-03-05T09:00:00+02:00' });
  expect(await tenant.refusal('GET', `/billing-runs/${MONTH}`)).toContain('the exchange price is missing');
  await tenant.post('/spot-prices', prices());
  await tenant.post('/clock', { now: '2026-03-05T09:05:00+02:00' });
  expect(await tenant.list('/invoices')).toMatchObject([{ total: '3.52' }]);
});
