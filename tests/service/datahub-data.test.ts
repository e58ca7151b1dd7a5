import { expect, test } from 'vitest';
import datahubWorker from '../../functions/datahub/worker.ts';
import { GAS_POINT, POINT, SELLER, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { quarterCsv, useHub } from '../support/hub/feed.ts';

const { service, operator } = useHub();
const POST_DATA = 'POST /v2/metering-data/electricity';
const FRIDAY = '2025-09-05T00:00:00+03:00';
const thousandths = (values, field = 'kwh') =>
  values.reduce((total, { outQty }) => total + Math.round(outQty[field] * 1000), 0);

/** Calls the worker as Lambda would, with time that runs out when the test says. */
async function deliver(tenant, datahub, event, hasTime) {
  const body = JSON.stringify({ detail: { id: 'x', version: 1, tenant: tenant.id, ...event } });
  const invocation = { getRemainingTimeInMillis: () => (hasTime() ? 300_000 : 19_000) };
  const handler = datahubWorker.createHandler({ ...service.settings, datahub });
  expect(await handler({ Records: [{ messageId: 'x', body }] }, invocation)).toEqual({
    batchItemFailures: [],
  });
}

test('the 25-hour day goes as 100 quarters, gross and net, and a correction sends only its own day', async () => {
  const { tenant, area, turnOn, tick, states, valuesAt } = await operator({
    now: '2026-10-27T12:00:00+02:00',
  });
  const one = await tenant.addHome(1);
  await turnOn();
  await tenant.post('/meter-data', quarterCsv(one, '2026-10-25T00:00:00+03:00', 196, '0.25', '0.1'));
  const id = `metering-data.${one}.2026-10`;
  expect(await states('state=sent')).toEqual({ [id]: 'sent' });
  expect(valuesAt(one)).toHaveLength(196);
  expect(valuesAt(one)[0]).toMatchObject({
    outQty: { kwh: 0.25, rType: 'M' },
    inQty: { kwh: 0.1 },
    netQtyIn: 0,
    netQtyOut: 0.15,
  });

  // The correction waits while the hub is still judging what it corrects.
  area.isSlow = true;
  await tenant.post('/meter-data', quarterCsv(one, '2026-10-25T03:00:00+02:00', 1, '0.05', '0.3'));
  await tick();
  expect(area.documents).toHaveLength(1);
  area.isSlow = false;
  await tick();
  await tick();
  expect(area.documents.map(({ periods }) => periods)).toEqual([196, 100]);
  expect(valuesAt(one)[16]).toMatchObject({ netQtyIn: 0.25, netQtyOut: 0 });
  expect(await states('kind=metering-data')).toEqual({ [id]: 'confirmed' });

  await tenant.post('/datahub/resends', { ids: [id] });
  expect(area.documents.at(-1).periods).toBe(196);
});

test('a vanished message goes again, a full queue is waited out, and a bad point fails no other', async () => {
  const { tenant, area, turnOn, tick, states, messages, callsTo, valuesAt } = await operator();
  const eics = [await tenant.addHome(1), await tenant.addHome(2), await tenant.addHome(3)];
  await turnOn();
  area.toLose = 1;
  area.mishaps[POST_DATA] = [{ status: 503, headers: { 'retry-after': '600' } }];
  await tenant.post('/meter-data', quarterCsv(eics, FRIDAY, 96));
  await tick();
  expect(await tenant.get('/datahub')).toMatchObject({
    pausedUntil: '2025-09-06T12:10:00+03:00',
    counts: { due: 3 },
  });
  expect(callsTo(POST_DATA)).toHaveLength(1);
  await tick();
  await tick(25);
  expect([area.documents.length, (await messages('state=sent')).length]).toEqual([1, 3]);

  area.foreignEics.add(eics[1]);
  await tick();
  await tick();
  await tick();
  expect(area.documents.map(({ points }) => points.length)).toEqual([3, 3, 1, 1, 1]);
  expect(Object.values(await states('kind=metering-data'))).toEqual(['confirmed', 'refused', 'confirmed']);
  expect(await messages('state=refused')).toMatchObject([
    { reason: { by: 'hub', message: `${eics[1]} is not yours` } },
  ]);
  expect(eics.map((eic) => valuesAt(eic).length)).toEqual([96, 0, 96]);
});

test('a backlog goes newest first within the limit of a message, in passes that are cut short', async () => {
  const { tenant, area, turnOn, tick, valuesAt, messages } = await operator();
  const eics = await tenant.addHomes(12);
  await tenant.post('/meter-data', quarterCsv(eics[0], '2025-07-31T00:00:00+03:00', 96));
  area.mishaps['POST /v1/connection-state/search'] = [{ status: 503, headers: { 'retry-after': '1' } }];
  await turnOn();
  // The clock is moved with the feed out of reach, so that only the passes below do the work.
  const { datahub } = service.settings;
  service.settings.datahub = undefined;
  await tick(1);
  let passes = 0;
  for (; passes < 20 && (await messages('state=due')).length > 0; passes++) {
    const stopAt = area.calls.length + 20;
    await deliver(tenant, datahub, { type: 'clock.ticked', data: {} }, () => area.calls.length < stopAt);
  }
  service.settings.datahub = datahub;
  await tick();
  expect(passes).toBeGreaterThan(3);
  expect((await tenant.get('/datahub')).counts).toEqual({ due: 0, sent: 0, refused: 0 });
  expect(area.documents.map(({ periods }) => periods)).toEqual([11 * 2976, 2976, 96]);
  expect(eics.map((eic) => thousandths(valuesAt(eic)))).toEqual([
    396_000,
    ...Array.from({ length: 11 }, () => 372_000),
  ]);
  expect(valuesAt(eics[1])[0]).toMatchObject({ outQty: { kwh: 0.125, rType: 'E' } });
  expect(valuesAt(eics[1])[0]).not.toHaveProperty('netQtyOut');
});

test('what the hub has not confirmed raises a warning before the daily and the monthly deadline', async () => {
  const { tenant, turnOn, tick, moveTo, alerts } = await operator({ now: '2025-09-03T12:00:00+03:00' });
  const [whole, holed] = [
    await tenant.addHome(1),
    await tenant.addHome(2, { contract: { firstDay: '2025-09-01' } }),
  ];
  await tenant.addHome(3, { point: { metering: 'register' } });
  await turnOn();
  await moveTo('2025-09-04T07:00:00+03:00');
  await tenant.post('/meter-data', quarterCsv(whole, '2025-09-03T00:00:00+03:00', 96));
  await tenant.post('/meter-data', quarterCsv(holed, '2025-09-03T00:00:00+03:00', 95));
  await tick(55);
  expect(await alerts('deadline')).toEqual([]);
  await tick();
  await tick();
  expect((await alerts('deadline')).toSorted()).toEqual([
    `Metering data for 1 Aug 2025 – 31 Aug 2025 is due at the Datahub by 5 Sep 2025. Points whose data is missing or not confirmed: 1 (${whole}).`,
    `Metering data for 3 Sep 2025 is due at the Datahub by 4 Sep 2025 at 10:00. Points whose data is missing or not confirmed: 1 (${holed}).`,
  ]);
});

test('network bills are cut at a switch of seller and corrected, and a joint invoice arrives once', async () => {
  const { tenant, area, turnOn, tick, states, valuesAt } = await operator();
  const [one] = await tenant.addHomes(1);
  const read = await tenant.addHome(2, { point: { metering: 'register' } });
  await tenant.read(read, { '2025-07-31': '1000', '2025-08-10': '1100' });
  const sellerEic = eicOf(800);
  await tenant.put(`/sellers/${sellerEic}`, { ...SELLER, jointInvoice: true });
  await tenant.put('/supplies/s1', { meteringPointEic: one, sellerEic, firstDay: '2025-08-16' });
  const parties = { serviceProviderEic: area.eic, customerEic: sellerEic };
  area.jointAgreements.push({
    id: 5,
    agreementType: 'JOINT_INVOICE',
    ...parties,
    validFrom: '2024-12-31T22:00Z',
  });
  await turnOn();
  expect([valuesAt(read).length, thousandths(valuesAt(read))]).toEqual([960, 100_000]);

  area.mishaps['POST /v1/joint-invoice'] = ['no answer'];
  const joint = (await tenant.bill('2025-08')).find(({ payer }) => payer.kind === 'seller');
  await tick();
  await tick();
  const consumed = () => [...area.bills].map(([period, { quantities }]) => [period, quantities[1].total]);
  expect(consumed()).toEqual([
    [`${one} 2025-08-01 2025-08-15`, 180],
    [`${one} 2025-08-16 2025-08-31`, 192],
    [`${read} 2025-08-01 2025-08-31`, 310],
  ]);
  // Eleven working days of fifteen hours.
  expect([...area.bills.values()][0].quantities[1]).toMatchObject({
    direction: 'OUT',
    day: 82.5,
    night: 97.5,
  });
  expect(thousandths(valuesAt(read))).toBe(310_000);
  expect([...area.jointInvoices.values()]).toMatchObject([
    {
      receiverEic: sellerEic,
      meterEics: [one],
      dataPeriodStart: Date.parse('2025-08-16T00:00:00+03:00'),
      xml: expect.stringContaining(`<InvoiceNumber>${joint.number}<`),
    },
  ]);
  expect(await states('kind=joint-invoice')).toEqual({ [`joint-invoice.${joint.number}`]: 'confirmed' });

  await tenant.post('/meter-data', hourlyCsv(one, '2025-08', '1'));
  await tick(30 * 24 * 60);
  expect(consumed()[0][1]).toBe(180);
  await tenant.bill('2025-09');
  await tick();
  expect(
    consumed()
      .slice(0, 2)
      .map(([, kwh]) => kwh),
  ).toEqual([360, 384]);
  expect([area.jointInvoices.size, await states('state=refused')]).toEqual([2, {}]);
});

test("gas goes by gas day in kWh and m³, and adds up to the invoice once the month's quality is known", async () => {
  const { tenant, area, turnOn, tick, messages, valuesAt } = await operator({ pack: 'gaasienergia' });
  const point = { ...GAS_POINT, compensation: 'none', overpressureBar: '0.02' };
  const one = await tenant.addHome(1, { point, contract: { package: 'tabasalu', firstDay: '2025-08-01' } });
  await tenant.read(one, { '2025-07-31': '1000', '2025-08-31': '1100' });
  await turnOn();
  expect(await messages('state=refused')).toMatchObject([
    { reason: { message: expect.stringContaining('no gas quality') } },
  ]);
  await tenant.put('/gas-quality/2025-07', { temperatureK: '293', calorificValueKwhPerM3: '10' });
  expect(valuesAt(one)).toHaveLength(31);
  await tenant.put('/gas-quality/2025-08', { temperatureK: '288', calorificValueKwhPerM3: '10.57' });
  const [{ use }] = await tenant.bill('2025-08');
  await tick();
  const billed = [use[0].gas.kwh, use[0].gas.standardM3].map(Number);
  expect([thousandths(valuesAt(one)) / 1000, thousandths(valuesAt(one), 'm3') / 1000]).toEqual(billed);
  expect([...area.bills.values()][0].quantities.map(({ total }) => total)).toEqual(billed);
});

test('data goes out while polling is down, and a correction past twelve months is left to a clerk', async () => {
  const { tenant, area, turnOn, tick, messages, valuesAt } = await operator();
  const one = await tenant.addHome(1);
  await tenant.post('/meter-data', quarterCsv(one, '2024-09-07T00:00:00+03:00', 192));
  area.mishaps['GET /v2/data-distributions/agreement'] = [{ status: 502 }];
  await turnOn({ firstDay: '2024-09-07' });
  expect([valuesAt(one).length, (await tenant.get('/datahub')).trouble.detail]).toEqual([
    192,
    'the hub answered 502',
  ]);

  await tick(24 * 60);
  await tenant.post('/meter-data', quarterCsv(one, '2024-09-07T00:00:00+03:00', 192, '1'));
  await tick();
  expect(thousandths(valuesAt(one))).toBe(96 * 250 + 96 * 1000);
  expect(await messages('state=refused')).toMatchObject([
    {
      reason: {
        by: 'jaotus',
        message: 'the data of 2024-09-07 has changed, and the hub takes none from before 2024-09-08',
      },
    },
  ]);
});

test('an import of more points than one step takes is gone through over several ticks', async () => {
  const { tenant, area, turnOn } = await operator();
  area.mishaps['POST /v1/connection-state/search'] = [{ status: 503, headers: { 'retry-after': '3600' } }];
  await turnOn();
  const { datahub } = service.settings;
  service.settings.datahub = undefined;
  const eics = Array.from({ length: 101 }, (_, index) => eicOf(index + 1));
  await Promise.all(eics.map((eic) => tenant.send('PUT', `/metering-points/${eic}`, POINT)));
  const { id: importId } = await tenant.post('/meter-data', quarterCsv(eics, FRIDAY, 1));
  await deliver(tenant, datahub, { type: 'meter-data.imported', data: { importId } }, () => false);
  const dueCounts = new Set();
  for (let checks = 1; checks < 10 && !dueCounts.has(202); checks++) {
    let left = checks;
    await deliver(tenant, datahub, { type: 'clock.ticked', data: {} }, () => left-- > 0);
    dueCounts.add((await tenant.get('/datahub')).counts.due);
  }
  service.settings.datahub = datahub;
  expect([...dueCounts]).toEqual([0, 200, 202]);
});
