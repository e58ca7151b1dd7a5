import { expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { PERSON, POINT, eicOf, hourlyCsv, summary } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';

const service = useService();
const MAIN = eicOf(90);
const BUILDING = { fuseA: 40, sharing: 'equal', mainMeterEic: MAIN };

/** Two apartments that use 0.1 and 0.3 kWh an hour, behind a main meter that counts 0.5. */
async function block(mainKwh = '0.5') {
  const tenant = await Tenant.create(service, { now: '2025-11-04T09:00:00+02:00' });
  await tenant.put('/customers/board', { ...PERSON, kind: 'association', code: '19999992' });
  await tenant.put('/buildings/b', BUILDING);
  await tenant.put(`/metering-points/${MAIN}`, { ...POINT, fuseA: 100, buildingId: 'b' });
  for (const number of [1, 2]) await tenant.addHome(number, { point: { buildingId: 'b' } });
  for (const [eic, kwh] of [
    [eicOf(1), '0.1'],
    [eicOf(2), '0.3'],
    [MAIN, mainKwh],
  ]) {
    await tenant.post('/meter-data', hourlyCsv(eic, '2025-09', kwh, '2025-10'));
  }
  return tenant;
}

const byCustomer = async (tenant, month) =>
  Object.fromEntries(
    (await tenant.bill(month)).map(({ customerId, lines }) => [customerId, summary(lines, month)]),
  );

test('with no one else to pay it, the apartments share the difference by their use, and again when a neighbour is corrected', async () => {
  const tenant = await block();
  expect(await byCustomer(tenant, '2025-09')).toMatchObject({
    c1: { transmission: '90.000 6.95', excise: '90.000 0.19', 'monthly-fee': '4.55' },
    c2: { transmission: '270.000 20.84' },
  });
  await tenant.post('/meter-data', hourlyCsv(eicOf(2), '2025-09', '0.1'));
  expect(await byCustomer(tenant, '2025-10')).toMatchObject({
    c1: { 'transmission@2025-09': '90.000 6.95' },
    c2: { 'transmission@2025-09': '-90.000 -6.94' },
  });
});

test("the building's own contract pays the difference at the one-rate price, and the representative the days before it", async () => {
  const tenant = await block();
  await tenant.put('/buildings/b', { ...BUILDING, representativeId: 'board' });
  await tenant.put('/customers/owner', PERSON);
  await tenant.put('/contracts/main', {
    customerId: 'owner',
    meteringPointEic: MAIN,
    package: 'vork-4',
    firstDay: '2025-09-11',
  });
  const bills = await byCustomer(tenant, '2025-09');
  expect(bills.owner).toEqual({
    transmission: '48.000 3.71',
    'renewable-fee': '48.000 0.40',
    excise: '48.000 0.10',
  });
  expect([bills.board.transmission, bills.c1.transmission]).toEqual(['24.000 1.85', '72.000 5.56']);

  await tenant.put('/buildings/b', BUILDING);
  expect(await byCustomer(tenant, '2025-10')).toMatchObject({
    board: { 'transmission@2025-09': '-24.000 -1.85' },
    c1: { 'transmission@2025-09': '6.000 0.46' },
  });
});

test("a new apartment lowers its neighbours' shares, for a month already billed too", async () => {
  const tenant = await block('0.4');
  await tenant.bill('2025-09');
  await tenant.put(`/metering-points/${eicOf(3)}`, { ...POINT, buildingId: 'b' });
  expect((await tenant.list('/buildings/b/shares')).map(({ shareA }) => shareA)).toEqual([
    '13.33',
    '13.33',
    '13.33',
  ]);
  expect((await byCustomer(tenant, '2025-10')).c1).toMatchObject({
    'monthly-fee': '2.12',
    'monthly-fee@2025-09': '2.12 + -4.55',
  });
  expect(await tenant.refusal('PUT', `/metering-points/${eicOf(4)}`, { ...POINT, buildingId: 'x' })).toBe(
    'buildingId: there is no building x',
  );
  expect(await tenant.refusal('PUT', '/buildings/other', BUILDING)).toContain('the main meter of building b');
});

test('a main meter that counts less than its apartments is listed for the clerk, and billed to no one', async () => {
  const tenant = await block('0.35');
  expect(await tenant.list('/data-checks/2025-09')).toMatchObject([
    { meteringPointEic: MAIN, kind: 'building-deficit' },
  ]);
  expect((await byCustomer(tenant, '2025-09')).c1.transmission).toBe('72.000 5.56');
});

const findings = async (tenant, kind) =>
  (await tenant.list('/data-checks/2025-09'))
    .filter((one) => one.kind === kind)
    .map((one) => `${one.meteringPointEic} ${one.detail}`);
const amend = async (tenant, id, fields) =>
  tenant.put(`/contracts/${id}`, { ...(await tenant.get(`/contracts/${id}`)), ...fields });

test('once no apartment has a contract, the main meter pays for all that it counts, by its own package and fuse', async () => {
  const tenant = await block();
  await tenant.put(`/metering-points/${MAIN}`, { ...POINT, fuseA: 40, buildingId: 'b' });
  await amend(tenant, 'k1', { lastDay: '2025-09-10' });
  await amend(tenant, 'k2', { lastDay: '2025-09-20' });
  expect(await findings(tenant, 'building-empty')).toEqual([
    expect.stringMatching(/from 2025-09-21, .* needs a contract of its own/),
  ]);
  await tenant.put('/contracts/main', {
    customerId: 'board',
    meteringPointEic: MAIN,
    package: 'vork-2',
    firstDay: '2025-01-01',
  });
  const { lines } = (await tenant.bill('2025-09')).find(({ customerId }) => customerId === 'board');
  const kwh = (code) => Number(lines.find((line) => line.code === code).quantity);
  // The difference is 0.1 kWh an hour for 20 days. Then all 0.5 kWh count, by day and night.
  expect([kwh('transmission'), kwh('transmission-day') + kwh('transmission-night')]).toEqual([48, 120]);
  expect(lines.find(({ code }) => code === 'monthly-fee').grounds.fee).toMatchObject({
    fuseA: 40,
    part: { days: 10, of: 30 },
  });
});

test("a building's nano-generation counts together, and it may give nothing to the grid without terms of production", async () => {
  const tenant = await block();
  await amend(tenant, 'k1', { nanoGeneration: { kw: '0.4' } });
  await amend(tenant, 'k2', { nanoGeneration: { kw: '0.39' } });
  expect(await findings(tenant, 'building-generation')).toEqual([]);
  await amend(tenant, 'k2', { nanoGeneration: {} });
  await tenant.post(
    '/meter-data',
    `eic,start,minutes,import_kwh,export_kwh\n${MAIN},2025-09-05T12:00:00+03:00,60,0,0.2`,
  );
  expect(await findings(tenant, 'building-generation')).toEqual([
    expect.stringMatching(`${MAIN} its nano-generation is 1.19 kW in all, and 0.79 kW is allowed`),
    expect.stringMatching(`${MAIN} 0.200 kWh went to the grid`),
  ]);
  await tenant.put('/contracts/main', {
    customerId: 'board',
    meteringPointEic: MAIN,
    package: 'vork-1',
    firstDay: '2025-01-01',
    exportKw: '5',
  });
  expect(await findings(tenant, 'building-generation')).toEqual([]);
});
