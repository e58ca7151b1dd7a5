import { expect } from 'vitest';
import { negated } from '../../domain/values/money.ts';
import { camt053 } from '../support/bank.ts';
import { SELLER, eicOf, hourlyCsv, summary } from '../support/fixtures.ts';
import { audit, interestOn, tenantWithHomes } from '../support/money.ts';
import { useService } from '../support/service.ts';
import { story } from '../support/story.ts';

const service = useService();
const [FIRST, SECOND] = [eicOf(901), eicOf(902)];
let tenant, august;
const supply = (id, number, sellerEic, days) =>
  tenant.put(`/supplies/${id}`, { meteringPointEic: eicOf(number), sellerEic, ...days });
const totalsByPayer = async (customerId, month) =>
  Object.fromEntries(
    (await tenant.list(`/invoices?customerId=${customerId}&month=${month}`)).map(({ payer, total }) => [
      payer.id,
      total,
    ]),
  );

const step = story('charges, cancellations and corrections reach the right payer', async () => {
  tenant = await tenantWithHomes(service, [{}, {}, {}, { point: { fuseA: 40 } }]);
  await tenant.addHome(5, { contract: { firstDay: '2025-08-31' } });
  await tenant.post('/meter-data', hourlyCsv(eicOf(5), '2025-08', '0'));
  await tenant.put('/charges/small', { customerId: 'c5', code: 'access-penalty', amount: '1' });
  await tenant.put(`/sellers/${FIRST}`, { ...SELLER, jointInvoice: true });
  await tenant.put(`/sellers/${SECOND}`, { ...SELLER, code: '19000020', jointInvoice: false });
  await supply('a', 1, FIRST, { firstDay: '2025-01-01', lastDay: '2025-08-31' });
  await supply('b', 1, SECOND, { firstDay: '2025-09-01' });
  await supply('c', 2, SECOND, { firstDay: '2025-01-01' });
  await tenant.put('/charges/seal', { customerId: 'c3', code: 'tampering-penalty' });
  august = await tenant.billed('2025-08');
});

step('a charge is within its listed sum, and can be withdrawn until it is billed', async () => {
  const charge = { customerId: 'c3', code: 'access-penalty' };
  expect(await tenant.refusal('PUT', '/charges/x', { ...charge, amount: '21' })).toMatch(/20 € at most/);
  expect(await tenant.refusal('PUT', '/charges/x', { ...charge, code: 'repair' })).toMatch(/at cost/);
  await tenant.send('PUT', '/charges/x', charge);
  expect((await tenant.get('/customers/c3/account')).unbilledCharges).toBe('20.00');
  await tenant.send('DELETE', '/charges/x');
  expect(await tenant.list('/charges?status=withdrawn')).toMatchObject([{ id: 'x' }]);
  expect(await tenant.refusal('DELETE', '/charges/seal')).toMatch(/has been billed/);
  expect(august.c3).toMatchObject({ total: '167.38', vat: '16.91' });
});

step('a cancellation mirrors the invoice, and the payment pays what the repeated run bills', async () => {
  const { number, lines } = august.c3;
  await tenant.pay('p', 'c3', '100', '2025-09-03');
  const note = await tenant.post(`/invoices/${number}/cancellation`, { reason: 'Vale klient' });
  expect(note).toMatchObject({
    kind: 'credit-note',
    cancels: number,
    total: '-167.38',
    outstanding: '0.00',
  });
  expect(note.lines.map(({ quantity, amount }) => [quantity, amount])).toEqual(
    lines.map(({ quantity, amount }) => [quantity && `-${quantity}`, negated(amount)]),
  );
  expect(await tenant.get(`/invoices/${number}`)).toMatchObject({
    cancelledBy: note.number,
    outstanding: '0.00',
  });
  for (const document of ['pdf', 'ubl', 'e-invoice'])
    await tenant.get(`/invoices/${note.number}/${document}`);
  for (const again of [number, note.number])
    expect((await tenant.try('POST', `/invoices/${again}/cancellation`, { reason: 'Veel' })).status).toBe(
      409,
    );

  await tenant.send('DELETE', '/charges/seal');
  const { c3: right } = await tenant.billed('2025-08');
  expect(right).toMatchObject({ total: '87.38', prepaid: '87.38', outstanding: '0.00' });
  expect((await tenant.billed('2025-08')).c3.number).toBe(right.number);
});

step('a correction goes to whoever paid its month, and an agreement dated back moves the month', async () => {
  expect([august.c1.payer.id, august.c2.payer.id]).toEqual([FIRST, 'c2']);
  await tenant.goTo('2025-10-03');
  await tenant.post('/meter-data', hourlyCsv(eicOf(1), '2025-08', '0.5'));
  await tenant.put(`/sellers/${SECOND}`, {
    ...SELLER,
    code: '19000020',
    jointInvoice: true,
    validFrom: '2025-08-01',
  });
  await tenant.billed('2025-09');
  expect(await totalsByPayer('c1', '2025-09')).toEqual({ [FIRST]: '-40.46', [SECOND]: '84.77' });
  // The customer never owed the month, and so owes no interest on it.
  expect(await totalsByPayer('c2', '2025-09')).toEqual({ c2: '-87.38', [SECOND]: '172.15' });
  expect(await tenant.balanceOf('c1')).toBe('0.00');
});

step('a held total is no claim, and its lines and its charge go on the next invoice once', async () => {
  expect(august.c5).toBeUndefined();
  const [{ lines, total }] = await tenant.list('/invoices?customerId=c5');
  expect(summary(lines)).toMatchObject({ 'monthly-fee@2025-08': '0.17', 'access-penalty': '1.00' });
  expect(await tenant.get('/customers/c5/account')).toMatchObject({
    balance: total,
    unbilledCharges: '0.00',
  });
});

step("a seller's payment is known by its reference, and a seller owes no interest", async () => {
  const { referenceNumber: reference, number } = august.c1;
  await tenant.post(
    '/bank-statements',
    camt053([{ id: 'S', amount: '46.92', reference, date: '<Dt>2025-10-03</Dt>' }]),
  );
  expect((await tenant.get(`/sellers/${FIRST}/account`)).balance).toBe('0.00');
  expect((await tenant.get(`/invoices/${number}`)).outstanding).toBe('0.00');
});

step('cancelling an older invoice takes back its interest, and its month is billed anew', async () => {
  const [september] = await tenant.list('/invoices?customerId=c4&month=2025-09');
  const { number, lines } = august.c4;
  await tenant.post(`/invoices/${number}/cancellation`, { reason: 'Vale aadress' });
  await tenant.goTo('2025-11-03');
  const { c4: october } = await tenant.billed('2025-10');
  expect(interestOn(october)[number]).toBe(negated(interestOn(september)[number]));
  expect(summary(october.lines.filter(({ month }) => month === '2025-08'))).toEqual(summary(lines));
  await audit(tenant, ['2025-09', '2025-10', '2025-11']);
});
