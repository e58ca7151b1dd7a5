import { expect, test } from 'vitest';
import { SELLER, eicOf } from '../support/fixtures.ts';
import { useHub } from '../support/hub/feed.ts';

const { operator } = useHub();
const DISTRIBUTION = 'GET /v2/data-distributions/agreement';
const [SELLER_EIC, RIVAL_EIC] = [eicOf(800), eicOf(801)];

async function withSellers(options) {
  const made = await operator(options);
  for (const eic of [SELLER_EIC, RIVAL_EIC]) await made.tenant.send('PUT', `/sellers/${eic}`, SELLER);
  const supplies = async () =>
    (await made.tenant.list('/supplies'))
      .map(({ meteringPointEic, sellerEic, firstDay, lastDay }) =>
        [meteringPointEic, sellerEic, firstDay, lastDay].join(' ').trim(),
      )
      .toSorted();
  return { ...made, supplies };
}

function change(createdTime, reason, id, meterEic, more) {
  const supply = { agreementType: 'SUPPLY', serviceProviderEic: SELLER_EIC, validFrom: '2025-10-31T22:00Z' };
  return { createdTime, reason, content: { id, meterEic, ...supply, ...more } };
}

test('agreements are polled page by page, and the 25-hour day in two windows', async () => {
  const { tenant, area, turnOn, moveTo, callsTo, supplies, alerts } = await withSellers({
    now: '2025-10-26T00:01:00+03:00',
  });
  const [one, two, three] = [await tenant.addHome(1), await tenant.addHome(2), await tenant.addHome(3)];
  area.distribution.push(change('2025-10-20T10:00:00Z', 'CREATE', 1, one));
  await turnOn();
  expect(await supplies()).toEqual([`${one} ${SELLER_EIC} 2025-11-01`]);

  const rival = { serviceProviderEic: RIVAL_EIC, validFrom: '2025-11-30T22:00Z' };
  area.distribution.push(
    change('2025-10-26T00:30:00.000100Z', 'CREATE', 2, two),
    change('2025-10-26T00:30:00.000200Z', 'DELETE_BC_GRID_UPDATE', 2, two),
    { createdTime: '2025-10-26T01:00:00Z', reason: '', content: null },
    change('2025-10-26T01:30:00Z', 'UPDATE_BC_SUPPLY_CREATE', 1, one, { validTo: rival.validFrom }),
    change('2025-10-26T01:30:00Z', 'CREATE', 3, one, rival),
    change('2025-10-26T02:00:00Z', 'CREATE', 4, two, {
      agreementType: 'GENERAL_SERVICE',
      serviceProviderEic: undefined,
    }),
    change('2025-10-26T23:30:00+02:00', 'CREATE', 5, three),
  );
  area.calls.length = 0;
  await moveTo('2025-10-27T00:01:00+02:00');
  expect(
    callsTo(DISTRIBUTION).map(({ query }) => `${query.createdTimeFrom} ${query.createdTimeTo} ${query.page}`),
  ).toEqual([
    '2025-10-25T21:00:00.000Z 2025-10-26T21:00:00.000Z 0',
    '2025-10-25T21:00:00.000Z 2025-10-26T21:00:00.000Z 1',
    '2025-10-25T21:00:00.000Z 2025-10-26T21:00:00.000Z 2',
    '2025-10-26T21:00:00.000Z 2025-10-26T22:00:00.000Z 0',
  ]);
  expect(await supplies()).toEqual(
    [
      `${one} ${SELLER_EIC} 2025-11-01 2025-11-30`,
      `${one} ${RIVAL_EIC} 2025-12-01`,
      `${three} ${SELLER_EIC} 2025-11-01`,
    ].toSorted(),
  );
  expect([(await alerts('unreadable')).length, await alerts('gap')]).toEqual([1, []]);
});

test('polling goes on from the page where it failed, and warns of what the hub has forgotten', async () => {
  const { tenant, area, turnOn, tick, callsTo, supplies, alerts } = await withSellers({
    now: '2025-10-01T12:00:00+03:00',
  });
  const eics = [await tenant.addHome(1), await tenant.addHome(2), await tenant.addHome(3)];
  await turnOn();
  area.distribution.push(
    ...eics.map((eic, index) => change('2025-10-01T09:30:00Z', 'CREATE', index + 1, eic)),
  );
  area.mishaps[DISTRIBUTION] = [undefined, { status: 403, body: { message: 'No right' } }];
  area.calls.length = 0;
  await tick(25 * 60);
  expect((await tenant.get('/datahub')).pollTrouble.detail).toBe('No right');
  expect([(await supplies()).length, (await alerts('polling')).length]).toEqual([2, 1]);
  await tick(15);
  expect(callsTo(DISTRIBUTION).map(({ query }) => query.page)).toEqual(['0', '1', '1', '0']);
  expect(await supplies()).toHaveLength(3);

  await tick(9 * 24 * 60);
  expect(await alerts('gap')).toEqual([
    expect.stringContaining('from 2 Oct 2025 at 13:14 to 4 Oct 2025 at 13:25'),
  ]);
});

test('an agreement on joint invoices takes effect, and ends when the hub no longer has it', async () => {
  const { tenant, area, turnOn, tick } = await withSellers();
  const isJoint = async () => (await tenant.get(`/sellers/${SELLER_EIC}`)).jointInvoice;
  const parties = { serviceProviderEic: area.eic, customerEic: SELLER_EIC };
  area.jointAgreements.push({
    id: 9,
    agreementType: 'JOINT_INVOICE',
    ...parties,
    validFrom: '2025-08-31T21:00Z',
  });
  await turnOn();
  expect(await isJoint()).toBe(true);
  const agreed = area.jointAgreements.splice(0);
  await tick(60);
  expect(await isJoint()).toBe(false);
  // Saving the settings polls again, with the clock where it was.
  area.jointAgreements.push(...agreed);
  await turnOn();
  expect(await isJoint()).toBe(true);
});

test("sellers' requests reach a clerk, answers go back, and a withdrawal is seen", async () => {
  const { tenant, area, turnOn, tick, states } = await withSellers();
  const ask = async (id, ...later) => {
    const meterEic = await tenant.addHome(id);
    await tenant.send('PUT', `/supplies/s${id}`, {
      meteringPointEic: meterEic,
      sellerEic: SELLER_EIC,
      firstDay: '2025-01-01',
    });
    const messages = [
      { state: 'DISCONNECT', reason: 'DEBT', comment: 'Arve\nmaksmata', preferredDate: '2025-09-09' },
      ...later,
    ];
    area.requests.push({
      id,
      meterEic,
      senderEic: SELLER_EIC,
      createdTime: '2025-09-05T10:00:00Z',
      messages,
    });
    return messages;
  };
  const [done, refused, withdrawn] = [await ask(1), await ask(2), await ask(3, { state: 'PLANNED' })];
  await ask(4, { state: 'CANCELLED' });
  await turnOn();
  const asked = {
    kind: 'disconnect',
    status: 'requested',
    reason: 'DEBT: Arve maksmata',
    preferredDay: '2025-09-09',
  };
  expect(await tenant.list('/connection-requests')).toMatchObject(
    [1, 2, 3].map((id) => ({ id: `hub-${id}`, ...asked })),
  );

  const answer = (id, body) => tenant.post(`/connection-requests/hub-${id}/answer`, body);
  await answer(1, { status: 'accepted', day: '2025-09-09', ground: 'customer-request' });
  area.mishaps['POST /v1/connection-state/message'] = ['no answer'];
  await answer(2, { status: 'refused', reason: 'Hoiatus puudub' });
  withdrawn.push({ state: 'CANCELLED' });
  await tick(3 * 24 * 60);
  await answer(1, { status: 'done' });
  expect(done.slice(1)).toMatchObject([
    { state: 'PLANNED', estimatedDate: '2025-09-09' },
    { state: 'DISCONNECTED' },
  ]);
  expect(refused.slice(1)).toMatchObject([{ state: 'REFUSED', comment: 'Hoiatus puudub' }]);
  expect((await tenant.get('/connection-requests/hub-3')).status).toBe('withdrawn');
  expect(Object.values(await states('kind=connection-answer'))).toEqual(['confirmed', 'confirmed']);
  expect(area.points.get(eicOf(1)).electricityCharacteristics.connectionState).toBe('DISCONNECTED');
});
