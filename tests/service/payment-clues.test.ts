import { afterAll, beforeAll, expect, test } from 'vitest';
import { referenceNumberOf } from '../../domain/values/identifiers.ts';
import { addDays } from '../../domain/values/time/days.ts';
import { camt053, party, remitting } from '../support/bank.ts';
import { audit, tenantWithHomes } from '../support/money.ts';
import { useService } from '../support/service.ts';

// Mari and Jaan owe invoices 1 and 2, each of 87.38 €. Liis has paid invoice 3.
const service = useService();
const [MARI, JAAN, LIIS] = [
  { name: 'Mari Tamm', code: '48001010005', referenceNumber: '440110' },
  { name: 'Jaan Kuusk', code: '38001010015', referenceNumber: '440123' },
  { name: 'Liis Saar', code: '38001010020', referenceNumber: '1232' },
];
const [M, J, STRANGER] = [MARI.referenceNumber, JAAN.referenceNumber, referenceNumberOf('99999')];
let tenant;
let count = 0;

beforeAll(async () => {
  tenant = await tenantWithHomes(
    service,
    [MARI, JAAN, LIIS].map((customer) => ({ customer })),
  );
  await tenant.billed('2025-08');
  await tenant.pay('p', 'c3', '87.38', '2025-09-03');
  await tenant.goTo('2025-10-31');
});

async function expectSoundBooks() {
  expect(['1020', '1290'].map(await audit(tenant, ['2025-09', '2025-10']))).toEqual(['87.38', '0.00']);
}
afterAll(expectSoundBooks);

/** Books an entry, and then has the bank take it back, so that the next finds the same balances. */
async function booked(fields) {
  const entry = {
    id: `E${++count}`,
    amount: '50.00',
    date: `<Dt>${addDays('2025-09-03', count)}</Dt>`,
    ...fields,
  };
  await tenant.send('POST', '/bank-statements', camt053([entry]));
  const all = await tenant.list('/payments?limit=1000');
  const payments = all.filter(({ bank, status }) => bank && status !== 'reversed');
  const candidates = (await tenant.list(`/payments/${payments[0].id}/suggestions`)).map(
    ({ customerId }) => customerId,
  );
  await tenant.send('POST', '/bank-statements', camt053([{ ...entry, direction: 'DBIT', reversal: 'true' }]));
  expect(await Promise.all(['c1', 'c2', 'c3'].map(tenant.balanceOf))).toEqual(['87.38', '87.38', '0.00']);
  return { payments, candidates: candidates.toSorted() };
}

const from = (sender, ultimate) =>
  party('Dbtr', sender, ultimate && party('UltmtDbtr', ultimate).replaceAll(/<\/?RltdPties>/g, ''));

test.each([
  ["another's reference number", { reference: M, more: from(JAAN) }, 'c1'],
  ["another's reference number in the text", { text: `ema eest ${M}`, more: from(JAAN) }, 'c1'],
  ['a reference, and a month that is an invoice', { reference: M, text: 'arve 2' }, 'c1'],
  ["the payer's code and a month", { text: 'elektriarve 01', more: from(JAAN) }, 'c2'],
  ["the payer's code and the sum", { text: 'arve 1', amount: '1.00', more: from(JAAN) }, 'c2'],
  ["an invoice's number", { text: 'arve nr 2', more: from({ name: 'Võõras' }) }, 'c2'],
  ['a small number and the right sum', { text: 'arve 2', amount: '87.38' }, 'c2'],
  ['an ultimate debtor', { more: from(JAAN, MARI) }, 'c1'],
  ["an ultimate debtor's invoice", { text: 'arve 1', more: from(JAAN, MARI) }, 'c1'],
  ["one payer's reference twice, with sums that do not add up", { more: remitting([M, 1], [M, 2]) }, 'c1'],
  ["a credit note of the payer's own", { more: remitting([M, 60], [undefined, -10]) }, 'c1'],
])('a payment with %s finds its payer', async (_, fields, customerId) => {
  expect((await booked(fields)).payments).toMatchObject([{ status: 'matched', customerId }]);
});

test.each([
  ['several-references', { text: `viide ${M} ja viide ${J}`, more: from(JAAN) }, 'c1,c2'],
  ['several-references', { reference: M, text: `ka ${J}` }, 'c1,c2'],
  ['several-invoices', { text: 'arved 1 ja 2', more: from(JAAN) }, 'c1,c2'],
  ['reference-against-invoice', { reference: M, text: 'arve 000002' }, 'c1,c2'],
  ['payer-against-number', { text: 'arve nr 1', more: from(JAAN) }, 'c1,c2'],
  ['payer-against-number', { text: 'arve 1', amount: '87.38', more: from({ name: 'KUUSK JAAN' }) }, 'c1,c2'],
  ['payer-against-number', { text: 'elekter 1232', more: from(JAAN) }, 'c2,c3'],
  ['ultimate-debtor-differs', { reference: M, more: from({}, JAAN) }, 'c1,c2'],
  ['ultimate-debtor-differs', { more: from(JAAN, { name: MARI.name }) }, 'c1,c2'],
  ['invoice-does-not-fit', { text: 'arve nr 3' }, 'c3'],
  ['invoice-does-not-fit', { text: 'arve 2' }, 'c2'],
  ['invoice-does-not-fit', { text: 'arve nr 2', amount: '500.00' }, 'c2'],
  ['sums-do-not-add-up', { more: remitting([M, 20], [J, 20]) }, 'c1,c2'],
  ['sums-do-not-add-up', { more: remitting([M], [J]) }, 'c1,c2'],
  ['sums-do-not-add-up', { more: remitting([M, 60], [J, -10]) }, 'c1,c2'],
  ['unknown-share', { more: remitting([M, 20], [STRANGER, 30]) }, 'c1'],
])('a payment waits with %s: %j', async (waitsBecause, fields, candidates) => {
  const found = await booked(fields);
  expect(found.payments).toMatchObject([{ status: 'unmatched', waitsBecause }]);
  expect(found.candidates.join()).toBe(candidates);
});

test.each([
  [
    'each with its sum',
    [
      [M, 20],
      [J, 30],
    ],
  ],
  ['one without its sum', [[M, 20], [J]]],
  [
    'a credit note among them',
    [
      [M, 25],
      [J, 30],
      [M, -5],
    ],
  ],
])('a transfer is split by its references, %s', async (_, items) => {
  expect((await booked({ more: remitting(...items) })).payments).toMatchObject([
    {
      shares: [
        { customerId: 'c1', amount: '20.00' },
        { customerId: 'c2', amount: '30.00' },
      ],
    },
  ]);
});

test('a transfer of more items than a payment has shares is a payment for each, and the books agree', async () => {
  const items = Array.from({ length: 13 }, (_, at) => [at < 3 ? M : J, 1]);
  const { payments } = await booked({ amount: '13.00', more: remitting(...items) });
  expect(['c1', 'c2'].map((id) => payments.filter(({ customerId }) => customerId === id).length)).toEqual([
    3, 10,
  ]);
  await expectSoundBooks();
});
