import * as fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readStatement } from '../../domain/formats/bank/read-statement.ts';
import { recognise } from '../../domain/formats/bank/recognise.ts';
import { bankCsv, camt053, party } from '../support/bank.ts';
import { IBAN } from '../support/fixtures.ts';

const entriesOf = async (file) => (await readStatement(Buffer.from(file), { iban: IBAN })).entries;
const zipOf = (files) =>
  zipSync(Object.fromEntries(files.map((file, at) => [`${at}.csv`, Buffer.from(file)])));

async function verdicts(first, second) {
  const earlier = (await entriesOf(first)).map((entry) => ({ ...entry, id: entry.key, sightings: [entry] }));
  const entries = await entriesOf(second);
  const found = recognise(entries, earlier);
  return entries.map((entry) => found.get(entry)?.is ?? 'new').join();
}

const LONG = '2026020900000017';
const mari = { reference: '7734230', name: 'Mari Õun', text: 'elekter' };
const csv = (...rows) => bankCsv(rows.map((row) => ({ ...mari, ...row })));
const camt = (...rows) =>
  camt053(
    rows
      .map((row) => ({ ...mari, ...row }))
      .map(({ name, ...row }) => ({ ...row, more: party('Dbtr', { name }) })),
  );
const NOBODY = { reference: undefined, name: undefined, text: undefined };

test.each([
  ['its last digit cut off', csv({ id: LONG }), csv({ id: '2026020900000010' }), 'same'],
  ['rounded up', csv({ id: LONG }), csv({ id: '2026020900000020' }), 'same'],
  ['with an exponent', camt({ id: LONG }), csv({ id: '2,02602E+15' }), 'same'],
  ['with all 15 digits and an exponent', csv({ id: LONG }), csv({ id: '2.02602090000001E+15' }), 'same'],
  ['without its leading zeros', csv({ id: '000417' }), csv({ id: '417' }), 'same'],
  ['in a wrong code page too', csv({ id: LONG }), csv({ id: '2,02602E+15', name: 'Mari Ã•un' }), 'same'],
  ['in CSV and camt under two references', csv({ id: 'A' }), camt({ id: 'B', name: 'ÕUN MARI' }), 'same'],
  ['with and without a reference', camt({ id: 'A' }), camt({}), 'same'],
  ['in CSV and camt with another text', csv({ id: 'A' }), camt({ id: 'B', text: 'gaas' }), 'doubtful'],
  ['in CSV and camt, where one names nobody', csv({ id: 'A' }), camt({ id: 'B', ...NOBODY }), 'doubtful'],
  ['under one reference and two names', camt({ id: 'A' }), camt({ id: 'A', name: 'Jaan Tamm' }), 'doubtful'],
  ['that may be part of a total', camt({ id: 'A', amount: '30', ...NOBODY }), camt({ id: 'A' }), 'doubtful'],
  ['under two whole references', csv({ id: LONG }), csv({ id: '2026020900000018' }), 'new'],
  ['under two references in camt', camt({ id: LONG }), camt({ id: '2026020900000010' }), 'new'],
  [
    'of another payer, rounded alike',
    csv({ id: '2,02602E+15' }),
    csv({ id: '2,02602E+15', reference: '13' }),
    'new',
  ],
  ['of another payer, under one reference', camt({ id: 'A' }), camt({ id: 'A', reference: '13' }), 'reused'],
  ['of another sum, under one reference', camt({ id: 'A' }), camt({ id: 'A', amount: '11' }), 'reused'],
])('an entry %s is told in either order', async (_, one, other, verdict) => {
  expect([await verdicts(one, other), await verdicts(other, one)]).toEqual([verdict, verdict]);
});

test('an earlier entry answers for only one of two equal ones', async () => {
  const rounded = csv({ id: '2026020900000010' }, { id: '2026020900000010' });
  expect(await verdicts(csv({ id: LONG }), rounded)).toBe('same,new');
  expect(await verdicts(csv({ id: 'A' }), camt({ id: 'B' }, { id: 'C' }))).toBe('same,new');
});

test('two equal entries under one reference are two where the balances say so', async () => {
  const countAt = async (CLBD) =>
    (await entriesOf(camt053([{ id: 'A' }, { id: 'A' }], { balances: { OPBD: 0, CLBD } }))).length;
  expect([await countAt(20), await countAt(10)]).toEqual([2, 1]);
});

test('any copies of one day have each payment once, in a zip and one after another', async () => {
  const payment = fc.record({
    amount: fc.constantFrom('1.00', '2.00'),
    reference: fc.constantFrom('13', '26'),
  });
  const forms = {
    bank: (rows) => csv(...rows),
    rounded: (rows) => csv(...rows.map((row) => ({ ...row, id: `${row.id.slice(0, 15)}0` }))),
    exponent: (rows) => csv(...rows.map((row) => ({ ...row, id: '2,02602E+15' }))),
    roundedUp: (rows) => csv(...rows.map((row) => ({ ...row, id: String(Math.round(row.id / 10) * 10) }))),
    camt: (rows) => camt(...rows.map((row) => ({ ...row, id: `X${row.id}` }))),
  };
  const copies = fc.array(fc.constantFrom(...Object.keys(forms)), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(
    fc.array(payment, { minLength: 1, maxLength: 12 }),
    copies,
    async (made, names) => {
      const rows = made.map((row, at) => ({ ...row, id: String(2026020900000005 + at) }));
      const files = names.map((name, at) => forms[name](at % 2 ? rows.toReversed() : rows));
      const booked = (await entriesOf(files[0])).map((entry) => ({ ...entry, sightings: [entry] }));
      for (const file of files) {
        const found = [...recognise(await entriesOf(file), booked)];
        expect(found.map(([, { is }]) => is)).toEqual(rows.map(() => 'same'));
        for (const [entry, { earlier }] of found) earlier.sightings.push(entry);
      }
      const entries = await entriesOf(zipOf(files));
      expect(
        entries
          .map(({ amount, referenceNumber, mayRepeat }) => [amount, referenceNumber, mayRepeat].join())
          .toSorted(),
      ).toEqual(rows.map(({ amount, reference }) => [amount, reference, ''].join()).toSorted());
    },
  );
  await fc.assert(property, { seed: 12, numRuns: 60 });
});

const RRTN =
  '<BkTxCd><Domn><Cd>PMNT</Cd><Fmly><Cd>ICDT</Cd><SubFmlyCd>RRTN</SubFmlyCd></Fmly></Domn></BkTxCd>';
const both = (fields) => [
  { id: 'A', ...fields },
  { id: 'B', direction: 'DBIT', ...fields },
];

test.each([
  ['RtrInf', camt053(both({ more: '<RtrInf/>' })), 'returned,reversal'],
  ["the entry's code", camt053(both()).replaceAll('<BkTxCd/>', RRTN), 'returned,reversal'],
  ["a transaction's code", camt053(both({ more: RRTN })), 'returned,reversal'],
  [
    'one part of a batch',
    camt053([{ id: 'A', parts: [{ amount: 4 }, { more: '<RtrInf/>' }] }]),
    'payment,returned',
  ],
  ["a CSV's type", bankCsv(both({ type: 'RRTN' })), 'returned,reversal'],
  ["a CSV's text", bankCsv(both({ text: 'Tagastatud makse: elekter' })), 'returned,reversal'],
  ["a refund's own text", bankCsv(both({ text: 'Ettemaksu tagastus' })), 'returned,debit'],
  ["no word in a payer's text", bankCsv(both({ text: 'laenu tagastus' })), 'payment,debit'],
])('a return is marked by %s', async (_, file, kinds) => {
  expect((await entriesOf(file)).map(({ kind }) => kind).join()).toBe(kinds);
});
