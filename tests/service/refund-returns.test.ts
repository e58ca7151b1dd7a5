import { expect, test } from 'vitest';
import { bankCsv, camt053, party } from '../support/bank.ts';
import { IBAN } from '../support/fixtures.ts';
import { audit, tenantWithHomes } from '../support/money.ts';
import { useService } from '../support/service.ts';

const service = useService();
const [CLOSED, OPEN] = ['EE471000001020145685', 'EE062200221055091966'];
const DAY = '2025-09-03';
const REASON = '<RtrInf><Rsn><Cd>AC04</Cd></Rsn></RtrInf>';

/** Mari has prepaid 100 €, and has been sent these sums. */
async function refunded(...amounts) {
  const tenant = await tenantWithHomes(service, [
    { customer: { name: 'Mari Tamm', referenceNumber: '440110' } },
  ]);
  await tenant.pay('p', 'c1', '100', DAY);
  for (const [at, amount] of amounts.entries())
    await tenant.send('PUT', `/refunds/r${at}`, { customerId: 'c1', iban: CLOSED, amount });
  const { id } = await tenant.send('POST', '/refund-orders');
  const [ownId] = /<EndToEndId>.*?<\/EndToEndId>/.exec(
    Buffer.from(await tenant.get(`/refund-orders/${id}`)).toString(),
  );
  const camt = (fields) => camt053([{ amount: '30.00', date: `<Dt>${DAY}</Dt>`, ...fields }]);
  return Object.assign(tenant, {
    camt,
    withId: (fields) => camt(fields).replace('<Refs>', `<Refs>${ownId}`),
    upload: (file) => tenant.post('/bank-statements', file),
    /** The bank, suspense, refunds to pay, and other. */
    books: async () => ['1020', '1290', '2220', '1299'].map(await audit(tenant, ['2025-09'])),
  });
}

test.each(['after', 'before'])(
  'a refund that comes back %s its debit is on the account again, and is sent again once',
  async (order) => {
    const tenant = await refunded('30');
    const files = [
      tenant.withId({ id: 'D', direction: 'DBIT' }),
      tenant.withId({ id: 'B', reference: '440110', more: REASON }),
    ];
    for (const file of [...(order === 'after' ? files : files.toReversed()), `${files[1]}\n`])
      await tenant.upload(file);

    expect(await tenant.list('/refunds?open=true')).toMatchObject([
      { status: 'returned', returned: { on: DAY, reason: 'AC04' } },
    ]);
    expect(await tenant.balanceOf('c1')).toBe('-100.00');
    expect(await tenant.list('/payments?customerId=c1')).toMatchObject([{ id: 'p' }]);
    expect(await tenant.books()).toEqual(['100.00', '0.00', '0.00', '0.00']);
    expect(await tenant.list('/alerts')).toMatchObject([
      { text: { en: expect.stringContaining('the account is closed') } },
    ]);

    const again = { customerId: 'c1', iban: OPEN, replaces: 'r0' };
    expect(await tenant.put('/refunds/again', again)).toMatchObject({ amount: '30.00', status: 'requested' });
    expect(await tenant.refusal('PUT', '/refunds/twice', again)).toMatch(/sent again already/);
    expect(await tenant.list('/refunds?open=true')).toMatchObject([{ id: 'again' }]);
  },
);

test.each([
  [
    'its account, with the roles swapped',
    (tenant) =>
      tenant.camt({
        id: 'B',
        more: party('Dbtr', { iban: CLOSED }, `<CdtrAcct><Id><IBAN>${IBAN}</IBAN></Id></CdtrAcct>`) + REASON,
      }),
  ],
  ['its id, though the bank does not mark it', (tenant) => tenant.withId({ id: 'B', reference: '440110' })],
  [
    'its name in a CSV',
    () => bankCsv([{ id: 'B', day: DAY, amount: '30', name: 'TAMM MARI', type: 'RRTN' }]),
  ],
])('it is known by its sum and %s, and may stay on the account', async (_, fileOf) => {
  const tenant = await refunded('30', '20');
  expect((await tenant.upload(fileOf(tenant))).counts).toEqual({ 'refund-returned': 1 });
  await tenant.send('POST', '/refunds/r0/cancellation');
  expect(await tenant.list('/refunds?open=true')).toMatchObject([{ id: 'r1' }]);
  expect(await tenant.balanceOf('c1')).toBe('-80.00');
});

test('one that fits two refunds waits for a clerk, who can undo a wrong choice', async () => {
  const tenant = await refunded('30', '30');
  await tenant.upload(
    tenant.camt({ id: 'B', reference: '440110', more: party('Cdtr', { iban: CLOSED }) + REASON }),
  );
  const [{ id, waitsBecause }] = await tenant.list('/payments?status=unmatched');
  expect([waitsBecause, await tenant.balanceOf('c1')]).toEqual(['unknown-return', '-40.00']);
  for (const refundId of ['r0', 'r1', 'r1']) {
    await tenant.send('POST', `/refunds/${refundId}/return`, { paymentId: id });
    expect(await tenant.balanceOf('c1')).toBe('-70.00');
    await tenant.send('DELETE', `/payments/${id}/match`);
    expect(await tenant.balanceOf('c1')).toBe('-40.00');
  }
  expect(await tenant.books()).toEqual(['70.00', '-30.00', '0.00', '0.00']);
});

test("one that comes back less a fee waits, and then the fee is not the customer's", async () => {
  const tenant = await refunded('30');
  await tenant.upload(tenant.withId({ id: 'B', amount: '28.00', more: REASON }));
  const [{ id }] = await tenant.list('/payments?status=unmatched');
  expect(await tenant.refusal('POST', '/refunds/r0/return', { paymentId: 'p' })).toMatch(
    /no money that a statement/,
  );
  await tenant.send('POST', '/refunds/r0/return', { paymentId: id });
  expect(await tenant.balanceOf('c1')).toBe('-100.00');
  expect(await tenant.books()).toEqual(['98.00', '0.00', '0.00', '2.00']);
});
