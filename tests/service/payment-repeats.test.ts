import { readFileSync } from 'node:fs';
import { PutItemCommand } from '@aws-sdk/client-dynamodb';
import { expect, test } from 'vitest';
import { platformDynamoOf } from '../../functions/platform/table/client.ts';
import { Tenant } from '../support/api.ts';
import { bankCsv, camt053, party } from '../support/bank.ts';
import { PERSON } from '../support/fixtures.ts';
import { audit } from '../support/money.ts';
import { OLD_BATCH, OLD_ROWS, OLD_STATEMENTS } from '../support/old-statements.ts';
import { useService } from '../support/service.ts';

const service = useService();
const [ONE, TWO] = ['440110', '440123'];

async function desk() {
  const tenant = await Tenant.create(service, { now: '2026-03-20T09:00:00+02:00' });
  for (const [at, referenceNumber] of [ONE, TWO].entries())
    await tenant.send('PUT', `/customers/c${at + 1}`, { ...PERSON, referenceNumber });
  const balanceOf = async (id) => (await tenant.get(`/customers/${id}/account`)).balance;
  return Object.assign(tenant, {
    upload: (file) => tenant.send('POST', '/bank-statements', file),
    balances: () => Promise.all(['c1', 'c2'].map(balanceOf)),
    waiting: () => tenant.list('/payments?status=unmatched'),
  });
}

const ROWS = [ONE, ONE, TWO].map((reference, at) => ({ id: `202602090000001${at + 1}`, reference }));
const withIds = (idOf) => ROWS.map((row) => ({ ...row, id: idOf(row.id) }));
const COPIES = [
  bankCsv(ROWS),
  bankCsv(withIds(() => '2026020900000010')),
  bankCsv(withIds(() => '2,02602E+15')),
  camt053(withIds((id) => `X${id}`)),
];

test.each([0, 1, 2, 3])(
  "one day's three payments are booked once from four copies, from copy %i on",
  async (start) => {
    const tenant = await desk();
    const [file, ...others] = [...COPIES.slice(start), ...COPIES.slice(0, start)];
    expect((await tenant.upload(file)).counts).toEqual({ matched: 3 });
    for (const other of [...others, `${file}\n`]) {
      const shown = (await tenant.send('POST', '/bank-statements/dry-run', other)).first;
      expect(shown.map(({ outlook }) => outlook).join()).toBe('known,known,known');
      expect((await tenant.upload(other)).counts).toEqual({ known: 3 });
    }
    expect(await tenant.balances()).toEqual(['-20.00', '-10.00']);
  },
);

test('the four copies sent at once book each payment once', async () => {
  const tenant = await desk();
  await Promise.all(COPIES.map(tenant.upload));
  await tenant.settle();
  expect(await tenant.balances()).toEqual(['-20.00', '-10.00']);
});

test('a reference that the bank uses again is new money, once', async () => {
  const tenant = await desk();
  const rows = [
    { id: 'A', reference: ONE },
    { id: 'A', reference: TWO, day: '2026-02-10' },
    { id: 'A', reference: ONE, day: '2026-02-11' },
    { id: 'A', reference: TWO },
  ];
  for (const row of rows) await tenant.upload(bankCsv([row]));
  expect((await tenant.upload(bankCsv(rows))).counts).toEqual({ known: 4 });
  expect(await tenant.balances()).toEqual(['-20.00', '-20.00']);
});

test('what may be a copy waits, and a clerk says that it is one or that it is new', async () => {
  const tenant = await desk();
  await tenant.upload(
    bankCsv([ONE, TWO].map((reference) => ({ id: reference, reference, text: 'elekter' }))),
  );
  const again = camt053([ONE, TWO].map((reference) => ({ id: `X${reference}`, reference, text: 'gaas' })));
  expect((await tenant.upload(again)).warnings).toHaveLength(2);
  const waiting = await tenant.waiting();
  const [copy, fresh] = [ONE, TWO].map((one) => waiting.find(({ bank }) => bank.referenceNumber === one));
  expect(copy.waitsBecause).toBe('may-repeat');
  expect((await tenant.get(`/payments/${copy.mayRepeat.paymentId}`)).customerId).toBe('c1');

  await tenant.send('POST', `/payments/${copy.id}/reversal`, {});
  await tenant.send('POST', `/payments/${fresh.id}/match`, { customerId: 'c2' });
  expect((await tenant.upload(`${again}\n`)).counts).toEqual({ known: 2 });
  expect(await tenant.balances()).toEqual(['-10.00', '-20.00']);
  const reversals = [ONE, TWO, TWO].map((reference, at) => ({
    id: `R${at}`,
    reference,
    direction: 'DBIT',
    reversal: '1',
  }));
  expect((await tenant.upload(camt053(reversals))).counts).toEqual({ reversed: 3 });
  expect(['1020', '1290', '1210'].map(await audit(tenant, ['2026-02', '2026-03']))).toEqual([
    '0.00',
    '0.00',
    '0.00',
  ]);
});

test('one reference under the value date in CSV and the booking date in camt waits', async () => {
  const tenant = await desk();
  await tenant.upload(bankCsv([{ id: 'A', reference: ONE, day: '2026-02-07' }]));
  await tenant.upload(camt053([{ id: 'A', reference: ONE }]));
  expect(await tenant.waiting()).toMatchObject([
    { waitsBecause: 'may-repeat', mayRepeat: { receivedOn: '2026-02-07' } },
  ]);
});

test("a return with only a text undoes its own payer's payment", async () => {
  const tenant = await desk();
  const by = (name, fields) => ({ id: name, text: 'elekter', more: party('Dbtr', { name }), ...fields });
  await tenant.upload(camt053([by('Mari', { date: '<Dt>2026-02-08</Dt>' }), by('Jaan')]));
  await tenant.upload(
    bankCsv([{ id: 'R', name: 'Mari', text: 'Tagastatud makse: elekter', direction: 'D' }]),
  );
  expect(await tenant.waiting()).toMatchObject([{ bank: { payerName: 'Jaan' } }]);
});

const [first, second] = OLD_ROWS;
const OLD_COPIES = [
  bankCsv([{ ...first, id: '2026020900000010' }]),
  bankCsv([{ ...second, id: '2026020900000018' }]),
  camt053([{ ...OLD_BATCH, parts: undefined }]),
  camt053([{ id: 'N1', amount: '128.00', reference: ONE }]),
];

// The fixture is what a release stored, when only a hash of each reference was kept. It is never made again.
test.each([
  ['their own statements', OLD_STATEMENTS],
  ['other forms of them', OLD_COPIES],
])(
  'payments that were stored with only their keys are known in %s, and hide no new money',
  async (_, copies) => {
    const tenant = await desk();
    const { tableName: TableName } = service.settings;
    for (const item of JSON.parse(
      readFileSync(new URL('../fixtures/bank-keys-1.json', import.meta.url), 'utf8'),
    )) {
      const Item = { ...item, pk: { S: tenant.id + item.pk.S } };
      await platformDynamoOf(service.settings).send(new PutItemCommand({ TableName, Item }));
    }
    for (const file of copies) expect(Object.keys((await tenant.upload(file)).counts)).toEqual(['known']);
    expect(await tenant.balances()).toEqual(['-255.00', '0.00']);
    await tenant.upload(bankCsv([{ ...first, day: '2026-02-10', reference: TWO }]));
    expect(await tenant.balances()).toEqual(['-255.00', '-1.00']);
  },
);
