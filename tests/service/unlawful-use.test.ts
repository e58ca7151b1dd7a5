import { expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { COMPANY, GAS_POINT, PERSON, POINT, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { audit, tenantWithHomes } from '../support/money.ts';
import { readPdf } from '../support/pdf.ts';
import { addSeller } from '../support/sellers.ts';
import { useService } from '../support/service.ts';

const service = useService();
const EIC = eicOf(1);
const AUGUST = { customerId: 'c1', meteringPointEic: EIC, firstDay: '2025-08-01', lastDay: '2025-08-31' };
const BYPASS = { ...AUGUST, method: 'conductor', squareMm: '2.5', phases: 1, energyCentsPerKwh: '10' };
const partsOf = ({ parts }) =>
  Object.fromEntries(parts.map(({ name, amount }) => [name.en.split(': ')[1], amount]));

test("a bypass is charged by its cross-section, less what is billed, on the customer's own invoice and in each account", async () => {
  const tenant = await tenantWithHomes(service, [{ customer: { language: 'en' } }]);
  await (await addSeller(tenant, 50, { jointInvoice: true })).supplies('s', EIC, '2025-01-01');
  await tenant.billed('2025-08');
  const claim = await tenant.put('/unlawful-uses/u?dryRun=true', BYPASS);
  expect(await tenant.list('/unlawful-uses')).toEqual([]);
  expect(await tenant.put('/unlawful-uses/u', BYPASS)).toEqual(claim);
  expect(claim).toMatchObject({ assessed: '2500.000', deducted: '744.000', amount: '329.60' });
  expect(claim.parts.map(({ amount }) => amount).toSorted()).toEqual(['135.56', '14.75', '175.60', '3.69']);
  expect(await tenant.refusal('PUT', '/unlawful-uses/again', BYPASS)).toMatch(/charged already, by u/);

  await tenant.goTo('2025-10-03');
  const invoice = (await tenant.bill('2025-09')).find(({ payer }) => payer.kind === 'customer');
  expect([invoice.net, invoice.total]).toEqual(['329.60', '408.70']);
  const { text } = await readPdf(await tenant.get(`/invoices/${invoice.number}/pdf`));
  for (const words of [
    'Unlawful use: energy',
    '2,500.000 kWh by a conductor of 2.5 mm², less 744.000 kWh',
    'Regulation no. 34',
  ])
    expect(text).toContain(words);
  const journal = await tenant.list('/ledger/journal?month=2025-10');
  expect(journal.filter(({ account, credit }) => account === '2320' && credit === '3.69')).toHaveLength(1);
  await audit(tenant, ['2025-09', '2025-10']);

  expect(await tenant.refusal('DELETE', '/unlawful-uses/u')).toMatch(/cancel its invoice first/);
  await tenant.post(`/invoices/${invoice.number}/cancellation`, { reason: 'Wrong house' });
  await tenant.change('DELETE', '/unlawful-uses/u');
  expect((await tenant.get('/customers/c1/account')).unbilledCharges).toBe('0.00');
});

test('each month has its own prices, and by default the claim goes back a year at all that the fuse carries', async () => {
  const tenant = await tenantWithHomes(service, [{ contract: { firstDay: '2024-01-01' } }]);
  await tenant.post('/meter-data', hourlyCsv(EIC, '2025-07', '0', '2025-08'));
  const byLoad = { ...AUGUST, method: 'load', energyCentsPerKwh: '0' };
  const claim = await tenant.put('/unlawful-uses/u?dryRun=true', {
    ...byLoad,
    firstDay: '2025-07-22',
    lastDay: '2025-08-10',
    load: '2',
    hoursPerDay: '5',
  });
  // 100 kWh at 7.20 cents, and 100 kWh at 7.72.
  expect([claim.assessed, partsOf(claim)['network service']]).toEqual(['200.000', '14.92']);
  expect(await tenant.put('/unlawful-uses/u?dryRun=true', { ...byLoad, firstDay: undefined })).toMatchObject({
    firstDay: '2024-09-01',
    load: '17.25',
    assessed: '151110.000',
  });
});

test('use with no contract goes by the meter, and its user is billed though they have none', async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHome(1, { contract: { lastDay: '2025-08-21' } });
  await tenant.put('/customers/squatter', PERSON);
  await tenant.post('/meter-data', hourlyCsv(EIC, '2025-08', '1'));
  const metered = {
    ...AUGUST,
    firstDay: undefined,
    customerId: 'squatter',
    method: 'metered',
    energyCentsPerKwh: '10',
  };
  expect(await tenant.refusal('PUT', '/unlawful-uses/u', metered)).toMatch(/^package: is required/);
  expect(await tenant.put('/unlawful-uses/u', { ...metered, package: 'vork-1' })).toMatchObject({
    firstDay: '2025-08-22',
    assessed: '240.000',
  });
  const invoice = (await tenant.bill('2025-08')).find(({ customerId }) => customerId === 'squatter');
  expect(invoice.lines.map(({ amount }) => amount).toSorted()).toEqual(['0.50', '18.53', '2.02', '24.00']);
  expect(await tenant.refusal('PUT', '/unlawful-uses/v', { ...metered, firstDay: '2025-08-21' })).toBe(
    "firstDay: must be 2025-08-22 or later, as the point was another customer's",
  );

  await tenant.put('/contracts/late', {
    customerId: 'squatter',
    meteringPointEic: EIC,
    package: 'vork-1',
    firstDay: '2025-08-27',
  });
  expect((await tenant.list('/data-checks/2025-08')).map(({ detail }) => detail)).toEqual([
    'a contract now pays for 120.000 kWh that claim u for unlawful use has too',
  ]);
});

test("under general service the energy costs each month's published price", async () => {
  const tenant = await tenantWithHomes(service, [{ contract: { package: 'single' } }], { pack: 'vkg' });
  await tenant.post('/meter-data', hourlyCsv(EIC, '2025-08', '1'));
  const found = { ...AUGUST, method: 'quantity', quantity: '1744' };
  expect(await tenant.refusal('PUT', '/unlawful-uses/u', found)).toBe(
    'energyCentsPerKwh: is required, as there is no general-service price for 2025-08',
  );
  const start = Date.parse('2025-08-01T00:00+03:00') / 1000;
  await tenant.post(
    '/spot-prices',
    [
      'Ajatempel (UTC);NPS Eesti',
      ...Array.from({ length: 744 }, (_, hour) => `${start + hour * 3600};80`),
    ].join('\n'),
  );
  await tenant.post('/general-service-prices', { month: '2025-08' });
  expect(partsOf(await tenant.put('/unlawful-uses/u', found))).toMatchObject({
    'network service': '55.00',
    energy: '84.50',
  });
});

test("gas goes by the appliances' flow, through the year's blocks", async () => {
  const tenant = await tenantWithHomes(service, [{ point: GAS_POINT, contract: { package: 'tabasalu' } }], {
    pack: 'gaasienergia',
  });
  await tenant.put('/gas-quality/2025-08', { temperatureK: '285', calorificValueKwhPerM3: '10' });
  await tenant.read(EIC, { '2025-07-31': '0', '2025-08-31': '30' });
  const byLoad = { ...AUGUST, method: 'load', hoursPerDay: '10', energyCentsPerKwh: '5' };
  expect(await tenant.refusal('PUT', '/unlawful-uses/u', byLoad)).toMatch(/^load: is required/);
  expect(await tenant.refusal('PUT', '/unlawful-uses/u', BYPASS)).toMatch(/^method: the pack has no figures/);
  const claim = await tenant.put('/unlawful-uses/u?dryRun=true', { ...byLoad, load: '3' });
  // 720 m³ at 0.15194 € and 180 m³ at 0.14193 €.
  expect([claim.assessed, claim.unit]).toEqual(['930.000', 'm³']);
  expect(partsOf(claim)).toMatchObject({ 'network service': '134.95', energy: '450.00' });
  await tenant.read(EIC, { '2025-08-31': '4030', '2025-07-31': '4000', '2025-06-30': '0' });
  await tenant.put('/gas-quality/2025-07', { temperatureK: '285', calorificValueKwhPerM3: '10' });
  expect(partsOf(await tenant.put('/unlawful-uses/u', { ...byLoad, load: '3' }))['network service']).toBe(
    '120.70',
  );
});

test('a claim that comes to nothing, reaches too far or stands on a stand-in price is refused', async () => {
  const tenant = await tenantWithHomes(service, [{}]);
  await tenant.post('/meter-data', hourlyCsv(EIC, '2025-08', '1'));
  const refusal = (fields) => tenant.refusal('PUT', '/unlawful-uses/u', { ...BYPASS, ...fields });
  expect(await refusal({ squareMm: '0.5' })).toBe(
    'nothing is owed: the use comes to 500.000 kWh, and 744.000 kWh is billed for those days',
  );
  expect(await refusal({ firstDay: '2024-08-31' })).toMatch(/^firstDay: must be 2024-09-01 or later/);
  expect(await refusal({ squareMm: '999999999999' })).toMatch(/would be over/);
  expect(await refusal({ meteringPointEic: eicOf(7) })).toMatch(/^meteringPointEic: there is no/);

  const live = await Tenant.create(service, { now: null, company: COMPANY, pack: 'sagro' });
  await live.addHome(1, { point: POINT, contract: { package: 'single' } });
  expect(await live.refusal('PUT', '/unlawful-uses/u', BYPASS)).toMatch(/illustrative price/);
});

test("no month of a claim is a credit, and each bears its own month's VAT", async () => {
  const tenant = await tenantWithHomes(service, [{}]);
  for (const [month, kwh] of [
    ['2025-06', '0'],
    ['2025-07', '0'],
    ['2025-08', '2'],
  ])
    await tenant.post('/meter-data', hourlyCsv(EIC, month, kwh));
  const found = { ...AUGUST, method: 'quantity', energyCentsPerKwh: '10' };
  const small = await tenant.put('/unlawful-uses/u?dryRun=true', {
    ...found,
    firstDay: '2025-07-01',
    quantity: '1500',
  });
  // 12 kWh at July's 7.20 cents.
  expect(partsOf(small)).toMatchObject({ 'network service': '0.86', energy: '1.20' });

  await tenant.put('/unlawful-uses/u', {
    ...found,
    firstDay: '2025-06-01',
    lastDay: '2025-07-31',
    quantity: '610',
  });
  const { lines } = (await tenant.bill('2025-08'))[0];
  const energy = lines.filter(({ grounds }) => grounds.name.en.endsWith(': energy'));
  expect(energy.map(({ amount, vatPercent }) => `${amount} ${vatPercent}`)).toEqual(['30.00 22', '31.00 24']);
});

test("use past an apartment's meter is not claimed, as the building's difference has it, but what its meter counted is", async () => {
  const tenant = await Tenant.create(service);
  await tenant.put(`/metering-points/${eicOf(2)}`, POINT);
  await tenant.put('/buildings/b', { fuseA: 63, sharing: 'equal', mainMeterEic: eicOf(2) });
  await tenant.addHome(1, { point: { buildingId: 'b' }, contract: { lastDay: '2025-08-21' } });
  expect(await tenant.refusal('PUT', '/unlawful-uses/u', BYPASS)).toMatch(
    /record a meter fault with its quantity/,
  );
  await tenant.post('/meter-data', hourlyCsv(EIC, '2025-08', '1'));
  const metered = { ...AUGUST, method: 'metered', energyCentsPerKwh: '10' };
  expect(await tenant.put('/unlawful-uses/u', metered)).toMatchObject({
    assessed: '744.000',
    deducted: '504.000',
  });
});

test("a claim does not reach into the next customer's days", async () => {
  const tenant = await tenantWithHomes(service, [{}]);
  await tenant.post('/contracts/k1/move', {
    contractId: 'k2',
    customerId: 'c2',
    customer: PERSON,
    firstDay: '2025-08-16',
  });
  expect(await tenant.refusal('PUT', '/unlawful-uses/u', BYPASS)).toMatch(
    /^lastDay: must be before 2025-08-16/,
  );
});
