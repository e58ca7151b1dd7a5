import * as fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { referenceNumberOf } from '../../domain/values/identifiers.ts';
import { amountText, decimal } from '../../domain/values/money.ts';
import { Tenant } from '../support/api.ts';
import { LHV_CSV, SEB_CSV, SWEDBANK_CSV, camt053, camt054 } from '../support/bank.ts';
import { PERSON } from '../support/fixtures.ts';
import { audit, interestOn, tenantWithHomes } from '../support/money.ts';
import { useService } from '../support/service.ts';
import { story } from '../support/story.ts';

const service = useService();
const referenceOf = (number) => referenceNumberOf(String(773_400 + number));
const credit = (id, number, amount, day, more) => ({
  id,
  amount,
  reference: referenceOf(number),
  date: `<Dt>${day}</Dt>`,
  ...more,
});
const REVERSAL = { direction: 'DBIT', reversal: 'true' };
const ACCOUNT = 'EE471000001020145685';

describe('of five homes that each owe 87.38 € by 17 September,', () => {
  let tenant, october;
  const upload = (file) => tenant.post('/bank-statements', file);
  const bankPayment = async (customerId) =>
    (await tenant.list(`/payments?customerId=${customerId}`)).find(({ amount }) => amount === '87.38');

  beforeAll(async () => {
    tenant = await tenantWithHomes(
      service,
      [1, 2, 3, 4, 5].map((number) => ({ customer: { referenceNumber: referenceOf(number) } })),
    );
    await tenant.billed('2025-08');
    await tenant.goTo('2025-10-03');
    await upload(camt053([credit('B2', 2, '87.38', '2025-09-15'), credit('B3', 3, '87.38', '2025-09-15')]));
    await tenant.pay('ahead', 'c5', '300', '2025-09-10');
    await tenant.billed('2025-09');

    await tenant.pay('late', 'c1', '87.38', '2025-09-20');
    await upload(camt053([credit('R2', 2, '87.38', '2025-09-16', REVERSAL)]));
    await tenant.post(`/payments/${(await bankPayment('c3')).id}/match`, { customerId: 'c4' });
    await tenant.goTo('2025-11-03');
    october = await tenant.billed('2025-10');
  });

  // At 0.066% a day: 0.17 € for 3 days, 0.75 € for September's 13, and 2.54 € for 44 through October.
  test('a payment recorded late takes back the interest that was billed past its day', () => {
    expect(interestOn(october.c1)).toEqual({ '000001': '-0.58', '000006': '0.78' });
  });

  test("the bank's reversal makes interest run from the due day", async () => {
    expect(interestOn(october.c2)['000002']).toBe('2.54');
    expect((await bankPayment('c2')).status).toBe('reversed');
  });

  test('a wrong match put right moves the interest too', () => {
    expect([interestOn(october.c3)['000003'], interestOn(october.c4)['000004']]).toEqual(['2.54', '-0.75']);
  });

  test('a prepayment pays the next invoices, and is shown apart from their totals', () => {
    expect(october.c5).toMatchObject({ total: '87.48', prepaid: '87.48', outstanding: '0.00' });
  });

  const step = story("a day's payments, batches and refunds are booked");

  step('a typed payment is never replaced, and is undone once', async () => {
    const before = await tenant.balanceOf('c1');
    await tenant.pay('slip', 'c1', '10', '2025-11-01');
    const same = { customerId: 'c1', amount: '10.00', receivedOn: '2025-11-01' };
    await tenant.send('PUT', '/payments/slip', same);
    expect((await tenant.try('PUT', '/payments/slip', { ...same, amount: '11' })).status).toBe(409);
    expect(await tenant.refusal('PUT', '/payments/x', { ...same, receivedOn: '2025-11-04' })).toMatch(
      /yet to come/,
    );
    expect(await tenant.refusal('PUT', '/payments/x', { ...same, invoiceNumber: '000002' })).toMatch(
      /no invoice 000002/,
    );
    await tenant.send('POST', '/payments/slip/reversal', {});
    expect(await tenant.refusal('POST', '/payments/slip/reversal', {})).toMatch(/is reversed/);
    expect(await tenant.balanceOf('c1')).toBe(before);
  });

  step('what matches nothing waits with suggestions, until a clerk says whose it is', async () => {
    const mistyped = `9${referenceOf(1).slice(1)}`;
    await upload(camt053([credit('U1', 1, '7.00', '2025-11-02', { reference: mistyped })]));
    const [{ id }] = await tenant.list('/payments?status=unmatched');
    expect(await tenant.list(`/payments/${id}/suggestions`)).toMatchObject([{ customerId: 'c1' }]);
    const match = () => tenant.send('POST', `/payments/${id}/match`, { customerId: 'c1' });
    expect(await match()).toEqual(await match());
    expect(
      (await tenant.list('/customers/c1/statement')).filter(({ amount }) => amount?.endsWith('7.00')),
    ).toHaveLength(1);
    expect((await tenant.send('DELETE', `/payments/${id}/match`)).status).toBe('unmatched');
    expect(await tenant.refusal('POST', `/payments/${id}/reversal`, {})).toMatch(/bank's own reversal/);
    await tenant.send('POST', `/payments/${id}/match`, { other: true });
    expect(await tenant.list('/payments?status=unmatched')).toEqual([]);
  });

  for (const [first, second] of [
    ['total', 'parts'],
    ['parts', 'total'],
  ]) {
    step(`a batch is booked once and by its parts, with its ${first} first`, async () => {
      const batch = { id: `batch-${first}`, amount: '3.00', date: '<Dt>2025-11-02</Dt>' };
      const parts = [1, 2].map((number) => ({
        id: `${first}${number}`,
        amount: `${number}.00`,
        reference: referenceOf(number),
      }));
      const files = { total: camt053([batch]), parts: camt054([{ ...batch, parts }]) };
      const balances = () => Promise.all(['c1', 'c2'].map(tenant.balanceOf));
      const before = await balances();
      for (const file of [files[first], files[second]]) await upload(file);
      for (const file of Object.values(files))
        expect(Object.keys((await upload(`${file}\n`)).counts)).toEqual(['known']);
      expect(await balances()).toEqual(
        before.map((owed, index) => amountText(decimal(owed).minus(index + 1))),
      );
      expect(await tenant.list('/payments?status=unmatched')).toEqual([]);
    });
  }

  step("a transfer is shared among payers, and the bank's reversal takes it from them all", async () => {
    const transfer = credit('S', 99, '12.00', '2025-11-02');
    const before = await Promise.all(['c1', 'c2'].map(tenant.balanceOf));
    await upload(camt053([transfer]));
    const [{ id }] = await tenant.list('/payments?status=unmatched');
    const sharing = (count) => ({
      shares: Array.from({ length: count }, (_, at) => ({ customerId: `c${(at % 2) + 1}`, amount: '1' })),
    });
    expect(await tenant.refusal('POST', `/payments/${id}/match`, sharing(2))).toMatch(/add up to 2.00 €/);
    await tenant.send('POST', `/payments/${id}/match`, sharing(12));
    expect(await tenant.balanceOf('c2')).toBe(amountText(decimal(before[1]).minus(6)));
    await upload(camt053([{ ...transfer, id: 'S-back', ...REVERSAL }]));
    expect(await Promise.all(['c1', 'c2'].map(tenant.balanceOf))).toEqual(before);
  });

  step('a known reference with another amount is new money, and warns', async () => {
    const { id, warnings } = await upload(camt053([credit('B3', 3, '78.38', '2025-09-15')]));
    expect(warnings).toEqual([
      expect.stringMatching(/^78.38 € on 2025-09-15 is booked as new money, though/),
    ]);
    expect(await tenant.list('/bank-statements?needsPerson=true')).toMatchObject([{ id }]);
  });

  step('a refund leaves as pain.001, and is paid when its debit is on a statement', async () => {
    const refund = { customerId: 'c5', iban: ACCOUNT };
    expect(await tenant.refusal('PUT', '/refunds/r', { ...refund, customerId: 'c2' })).toMatch(
      /no prepayment/,
    );
    expect(await tenant.refusal('PUT', '/refunds/r', { ...refund, amount: '41' })).toMatch(/40.37 €/);
    const long = 'r_'.repeat(32);
    expect(await tenant.put(`/refunds/${long}`, { ...refund, amount: '30' })).toMatchObject({
      dueOn: '2025-11-05',
    });
    await tenant.send('PUT', '/refunds/rest', refund);
    expect(await tenant.balanceOf('c5')).toBe('0.00');

    const order = await tenant.post('/refund-orders');
    expect(order).toMatchObject({ refunds: 2, total: '40.37', more: false });
    const file = Buffer.from(await tenant.get(`/refund-orders/${order.id}`)).toString();
    const ids = [...file.matchAll(/<EndToEndId>(.*?)</g)].map(([, id]) => id);
    expect(ids).toEqual([1, 2].map(() => expect.stringMatching(/^[A-Za-z0-9.:+-]{1,35}$/)));

    await tenant.send('POST', '/refunds/rest/cancellation');
    const debits = ['30.00', '10.37'].map((amount, index) => ({
      id: `D${index}`,
      amount,
      direction: 'DBIT',
      date: '<Dt>2025-11-03</Dt>',
    }));
    const unsent = ids.values();
    const statement = camt053(debits).replaceAll(
      '<Refs>',
      () => `<Refs><EndToEndId>${unsent.next().value}</EndToEndId>`,
    );
    expect(await upload(statement)).toMatchObject({
      counts: { 'refund-paid': 1 },
      warnings: [expect.stringContaining('refund rest, which is cancelled')],
    });
    expect((await tenant.get(`/refunds/${long}`)).status).toBe('paid');
    await tenant.send('PUT', '/refunds/by-hand', refund);
    expect((await tenant.send('POST', '/refunds/by-hand/payment')).status).toBe('paid');
    expect(await tenant.refusal('POST', '/refund-orders')).toMatch(/no refund is waiting/);
  });

  step('and the books agree after all of it', async () => {
    const standing = await audit(tenant, ['2025-09', '2025-10', '2025-11']);
    expect(['1020', '1290', '1299', '2220'].map(standing)).toEqual(['525.77', '0.00', '-7.00', '0.00']);
  });
});

test('the same statements, in any order and overlap, end in the same balances and the same payments standing', async () => {
  const tenant = await Tenant.create(service);
  const STORY = [false, true, false, false, true];
  let number = 0;
  const overlap = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 1, maxLength: 3 });
  const order = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 });
  const property = fc.asyncProperty(order, overlap, async (indexes, again) => {
    const id = `c${++number}`;
    await tenant.send('PUT', `/customers/${id}`, { ...PERSON, referenceNumber: referenceOf(number) });
    const entries = STORY.map((isReversal, index) =>
      credit(`${id}-${index}`, number, '10.00', `2025-08-1${index}`, isReversal && REVERSAL),
    );
    const files = [indexes.slice(0, 2), again, indexes.slice(2)];
    for (const [at, file] of files.entries())
      await tenant.send(
        'POST',
        '/bank-statements',
        [camt053, camt054][at % 2](file.map((index) => entries[index])),
      );
    expect((await tenant.get(`/customers/${id}/account`)).balance).toBe('-10.00');
    expect(await tenant.list(`/payments?customerId=${id}&status=matched`)).toMatchObject([
      { receivedOn: '2025-08-12' },
    ]);
    expect(await tenant.list('/payments?status=unmatched')).toEqual([]);
  });
  await fc.assert(property, { seed: 5, numRuns: 8, endOnFailure: true, examples: [[[0, 4, 1, 3, 2], [0]]] });
});

test("the banks' CSV files are booked, and two long statements at once book what they share once", async () => {
  const tenant = await Tenant.create(service, { now: '2026-03-02T09:00:00+02:00' });
  await tenant.send('PUT', '/customers/c1', { ...PERSON, referenceNumber: '7734230' });
  const fees = Array.from({ length: 50 }, (_, index) => ({ id: `F${index}`, direction: 'DBIT' }));
  const shared = { id: 'P', amount: '0.46', text: 'viitenumber 7734230' };
  const files = [SWEDBANK_CSV, SEB_CSV, LHV_CSV, camt053([shared, ...fees]), camt054([shared, ...fees])];
  await Promise.all(files.map((file) => tenant.send('POST', '/bank-statements', file)));
  await tenant.settle();
  expect(await tenant.list('/bank-statements?status=booked')).toHaveLength(5);
  expect((await tenant.get('/customers/c1/account')).balance).toBe('-3811.00');
});

test('a payment that a later file shows as one part of a batch still counts once', async () => {
  const tenant = await Tenant.create(service, { now: '2026-03-02T09:00:00+02:00' });
  await tenant.send('PUT', '/customers/c1', { ...PERSON, referenceNumber: '7734230' });
  const parts = ['1.00', '2.00'].map((amount) => ({ id: `own-${amount[0]}`, amount, reference: '7734230' }));
  await tenant.send('POST', '/bank-statements', camt054([{ id: 'W', amount: '1.00', parts: [parts[0]] }]));
  await tenant.send('POST', '/bank-statements', camt053([{ id: 'W', amount: '3.00', parts }]));
  expect((await tenant.get('/customers/c1/account')).balance).toBe('-3.00');
});

test("a dry run knows a batch's parts once a clerk has placed its total, as booking does", async () => {
  const tenant = await Tenant.create(service, { now: '2026-03-02T09:00:00+02:00' });
  await tenant.send('PUT', '/customers/c1', { ...PERSON, referenceNumber: '7734230' });
  const total = { id: 'W', amount: '3.00' };
  const parts = ['1.00', '2.00'].map((amount) => ({ id: `own-${amount[0]}`, amount, reference: '7734230' }));
  const file = camt054([{ ...total, parts }]);
  const outlooks = async () =>
    (await tenant.post('/bank-statements/dry-run', file)).first.map(({ outlook }) => outlook);

  await tenant.post('/bank-statements', camt053([total]));
  expect(await outlooks()).toEqual(['matched', 'matched']);
  const [{ id }] = await tenant.list('/payments?status=unmatched');
  await tenant.post(`/payments/${id}/match`, { customerId: 'c1' });
  expect(await outlooks()).toEqual(['known', 'known']);
  expect((await tenant.post('/bank-statements', file)).counts).toEqual({ known: 2 });
});
