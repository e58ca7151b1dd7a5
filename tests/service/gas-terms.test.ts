import { expect, test } from 'vitest';
import { GAS_POINT, SELLER, eicOf, summary } from '../support/fixtures.ts';
import { mailOf } from '../support/mail.ts';
import { audit, tenantWithHomes } from '../support/money.ts';
import { alertsOf } from '../support/outages.ts';
import { readPdf } from '../support/pdf.ts';
import { addSeller } from '../support/sellers.ts';
import { useService } from '../support/service.ts';

const service = useService();
const EIC = eicOf(1);
const QUALITY = { temperatureK: '285', calorificValueKwhPerM3: '10' };

async function gasTenant(...homes) {
  const all = homes.map(({ customer, point, contract }) => ({
    customer: { language: 'en', ...customer },
    point: { ...GAS_POINT, ...point },
    contract: { package: 'paaskula', ...contract },
  }));
  const tenant = await tenantWithHomes(service, all, { pack: 'gaasienergia' });
  for (const month of ['2025-08', '2025-09']) await tenant.put(`/gas-quality/${month}`, QUALITY);
  return tenant;
}

const findings = async (tenant, month, kind) =>
  (await tenant.list(`/data-checks/${month}`)).filter((one) => one.kind === kind).map(({ detail }) => detail);

test("the operator's own gas is a line apart for the days of its supply, and a payment covers the network first", async () => {
  const tenant = await gasTenant({});
  const own = await addSeller(tenant, 50, { isOperator: true });
  await own.supplies('own', EIC, '2025-08-01', '2025-09-15');
  await tenant.read(EIC, { '2025-07-31': '0', '2025-08-31': '100' });
  expect((await tenant.get('/billing-runs/2025-08/standing')).gas.lacksSalePrice).toBe(true);
  expect(await tenant.bill('2025-08')).toEqual([]);
  await tenant.put('/gas-quality/2025-08', { ...QUALITY, salePriceCentsPerKwh: '5' });
  await tenant.put('/gas-quality/2025-08', QUALITY);
  const [august] = await tenant.bill('2025-08');
  expect(summary(august.lines)).toMatchObject({
    'gas-network': '100.000 14.80',
    'gas-sale': '1000.000 50.00',
  });

  await tenant.goTo('2025-10-01');
  await tenant.read(EIC, { '2025-09-15': '120', '2025-09-30': '200' });
  await tenant.put('/gas-quality/2025-09', { ...QUALITY, salePriceCentsPerKwh: '6' });
  const [september] = await tenant.bill('2025-09');
  expect(summary(september.lines)['gas-sale']).toBe('200.000 12.00');

  // Each invoice has 26.25 € for the network, and the second also 0.79 € of interest.
  const open = async () =>
    (await tenant.get('/customers/c1/account')).openClaims.map(({ outstanding, gas }) => [outstanding, gas]);
  await tenant.pay('p1', 'c1', '40.00', '2025-10-01', { invoiceNumber: august.number });
  expect(await open()).toEqual([
    ['62.00', '62.00'],
    ['28.17', '14.88'],
  ]);
  await tenant.pay('p2', 'c1', '23.29', '2025-10-01');
  expect(await open()).toEqual([
    ['52.00', '52.00'],
    ['14.88', '14.88'],
  ]);
  expect((await audit(tenant, ['2025-09', '2025-10']))('3030')).toBe('-62.00');

  expect(await tenant.refusal('PUT', own.path, { ...SELLER, isOperator: true, jointInvoice: true })).toMatch(
    /^jointInvoice: must be false/,
  );
  await tenant.put(own.path, SELLER);
  await tenant.goTo('2025-11-03');
  await tenant.put('/gas-quality/2025-10', QUALITY);
  expect(summary((await tenant.bill('2025-10'))[0].lines, '2025-10')['gas-sale@2025-08']).toBe(
    '-1000.000 -50.00',
  );
  expect((await open()).filter(([, gas]) => Number(gas) > 0)).toEqual([]);
});

test('the certificate goes with the mail of those who ask for it, and where it cannot, staff are told', async () => {
  const wants = { wantsGasCertificate: true };
  const tenant = await gasTenant({ customer: wants }, {}, { customer: { ...wants, delivery: 'paper' } });
  const path = '/gas-quality/2025-08/certificate';
  expect(await tenant.refusal('PUT', path, '<html>')).toBe('body: must be a PDF file');
  await tenant.put(path, '%PDF-1.7 the certificate');
  expect((await tenant.list('/gas-quality')).map(({ hasCertificate }) => hasCertificate)).toEqual([
    true,
    undefined,
  ]);
  const [first, second] = await tenant.bill('2025-08');
  const enclosed = async ({ number }) =>
    (await mailOf(tenant, `invoice-${number}`)).attachments.slice(1).map(({ content }) => String(content));
  expect([await enclosed(first), await enclosed(second)]).toEqual([['%PDF-1.7 the certificate'], []]);
  expect(await alertsOf(tenant, 'gas-certificate')).toEqual([
    expect.stringMatching(/^Customer c3 .* August 2025/),
  ]);
});

test('the invoice says when and how to send the next reading, unless the meter is remote or the contract is over', async () => {
  const tenant = await gasTenant(
    {},
    { point: { metering: 'interval' } },
    { contract: { lastDay: '2025-08-31' } },
  );
  const texts = await Promise.all(
    (await tenant.bill('2025-08')).map(
      async ({ number }) => (await readPdf(await tenant.get(`/invoices/${number}/pdf`))).text,
    ),
  );
  expect(texts[0]).toMatch(
    /end of 30 Sep 2025, and send the reading by 1 Oct 2025\. .*self-service or by mail to arved@example\.com/,
  );
  expect(texts.map((text) => text.includes('Sending your meter reading'))).toEqual([true, false, false]);
});

test('two late readings in a row allow a warning with the cost, and one more after it allows a remote meter', async () => {
  const tenant = await gasTenant({});
  const warn = ['POST', '/contracts/k1/reading-warnings', { costEur: '150' }];
  await tenant.bill('2025-08');
  await tenant.goTo('2025-10-01');
  expect(await tenant.refusal(...warn)).toMatch(/needs 2 late months in a row .* late: 2025-08$/);
  await tenant.goTo('2025-10-02');
  expect(await findings(tenant, '2025-09', 'late-readings')).toEqual([
    expect.stringMatching(/may be warned/),
  ]);
  expect(await tenant.change(...warn)).toMatchObject({ lateMonths: ['2025-08', '2025-09'] });
  expect((await tenant.notices('c1', 'reading-warning'))[0]).toMatch(
    /August 2025, September 2025[^]*7\.15.*150.00 €/,
  );
  expect(await findings(tenant, '2025-09', 'late-readings')).toEqual([]);
  await tenant.goTo('2025-11-04');
  expect(await findings(tenant, '2025-10', 'late-readings')).toEqual([
    expect.stringMatching(/after the warning of 2025-10-02/),
  ]);
});

test('a flow over the agreed capacity is listed, by the hour or by what a register shows at the least', async () => {
  const capacity = { capacityM3PerHour: '2' };
  const tenant = await gasTenant(
    { point: capacity },
    { point: capacity },
    { point: { ...capacity, metering: 'interval' } },
  );
  await tenant.read(eicOf(1), { '2025-07-31': '0', '2025-08-31': '1488' });
  await tenant.read(eicOf(2), { '2025-07-31': '0', '2025-08-31': '1860' });
  await tenant.post('/meter-data', `eic,start,minutes,m3\n${eicOf(3)},2025-08-05T10:00:00+03:00,60,3.5`);
  expect((await findings(tenant, '2025-08', 'over-capacity')).toSorted()).toEqual([
    'the flow reached 2.500 m³ an hour, and 2 m³ is agreed',
    'the flow reached 3.500 m³ an hour, and 2 m³ is agreed',
  ]);
});

test("a consent opens a customer's own days to a seller, until it ends or is withdrawn", async () => {
  const tenant = await gasTenant({});
  const [seller, other] = [await addSeller(tenant, 50), await addSeller(tenant, 51, { code: '19999992' })];
  const statusOf = async (who, firstDay = '2025-01-01') =>
    (await who.try('GET', `/metering-points/${EIC}/intervals?firstDay=${firstDay}&lastDay=2025-01-31&by=day`))
      .status;
  const path = `/contracts/k1/data-consents/${seller.eic}`;
  expect(await statusOf(seller)).toBe(404);
  await tenant.put(path, { lastDay: '2025-09-10' });
  await tenant.put('/contracts/k1', { ...(await tenant.get('/contracts/k1')), dataConsents: undefined });
  expect([await statusOf(seller), await statusOf(seller, '2024-12-31'), await statusOf(other)]).toEqual([
    200, 403, 404,
  ]);
  await tenant.goTo('2025-09-11');
  expect(await statusOf(seller)).toBe(404);
  await tenant.put(path, {});
  expect(await statusOf(seller)).toBe(200);
  await tenant.change('DELETE', path);
  expect(await statusOf(seller)).toBe(404);
});
