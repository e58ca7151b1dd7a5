import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readStatement } from '../../domain/formats/bank/read-statement.ts';
import { Refusal } from '../../domain/values/errors.ts';
import { worded } from '../../domain/values/messages/words.ts';
import { LHV_CSV, SEB_CSV, SWEDBANK_CSV, camt053, camt054, camtOf, statement } from '../support/bank.ts';
import { IBAN } from '../support/fixtures.ts';
import { hasReferenceData, referenceFile } from '../support/xml.ts';

const OTHER = 'EE471000001020145685';
async function read(file, iban = IBAN) {
  const found = await readStatement(Buffer.from(file), { iban });
  return { ...found, warnings: found.warnings.map((warning) => worded(warning)) };
}
const entriesOf = async (file) => (await read(file)).entries;
const keysOf = async (file) => (await entriesOf(file)).map(({ key }) => key);
const brief = ({ entries }) => entries.map(({ kind, amount }) => `${kind} ${amount}`);

describe('camt', () => {
  test('the direction and the reversal mark give the four kinds, each under a key of its own', async () => {
    const file = camt053([
      { id: 'A' },
      { id: 'A', direction: 'DBIT', reversal: 'true' },
      { id: 'A', direction: 'DBIT', reversal: 'false' },
      { id: 'B', reversal: '1' },
    ]);
    expect((await entriesOf(file)).map(({ key, kind }) => [key, kind])).toEqual([
      ['A', 'payment'],
      ['A:reversal', 'reversal'],
      ['A:debit', 'debit'],
      ['B', 'returned'],
    ]);
  });

  test('version 08 with prefixes gives the payer, the text and the Estonian day', async () => {
    const more =
      '<RltdPties><Dbtr><Pty><Nm>Õun &amp; Poeg</Nm><Id><OrgId><Othr><Id>19999986</Id></Othr></OrgId></Id></Pty></Dbtr>' +
      `<DbtrAcct><Id><IBAN>${OTHER}</IBAN></Id></DbtrAcct></RltdPties>`;
    const fields = {
      status: '<Cd>BOOK</Cd>',
      date: '<DtTm>2026-02-09T22:30:00Z</DtTm>',
      reference: '773 4230',
    };
    const file = camt053([
      { id: 'A#1', more, text: '&#213;&#xE4; &amp;lt; <![CDATA[<!b> &amp;]]>', ...fields },
    ]);
    expect(await entriesOf(file.replace(/<(\/?)(?=[A-Z])/g, '<$1c:').replace('xmlns', 'xmlns:c'))).toEqual([
      {
        key: 'A%231',
        format: 'camt',
        kind: 'payment',
        amount: '10.00',
        bookedOn: '2026-02-10',
        referenceNumber: '7734230',
        text: 'Õä &lt; <!b> &amp;',
        payerName: 'Õun & Poeg',
        payerCode: '19999986',
        payerIban: OTHER,
      },
    ]);
  });

  test('a declared code page is followed', async () => {
    const file = `<?xml version="1.0" encoding="ISO-8859-15"?>${camt053([{ id: 'A', text: '\u00a6okk' }])}`;
    expect(await entriesOf(Buffer.from(file, 'latin1'))).toMatchObject([{ text: 'Šokk' }]);
  });

  test('whatever is left out is counted by its reason', async () => {
    const ours = [{ id: 'A' }, { id: 'A' }, { status: 'PDNG' }, { currency: 'SEK' }, { amount: '0.00' }];
    const found = await read(
      camtOf(statement(ours), statement([{ id: 'A' }]), statement([{}], { iban: OTHER })),
    );
    expect(brief(found)).toEqual(['payment 10.00']);
    expect(found.skipped).toEqual({
      repeated: 2,
      'not-booked': 1,
      'other-currency': 1,
      zero: 1,
      'other-account': 1,
    });
  });

  test('balances that do not add up are a warning', async () => {
    const closingAt = async (CLBD) =>
      (await read(camt053([{ id: 'A' }], { balances: { OPBD: 5, CLBD } }))).warnings;
    expect(await closingAt(15)).toEqual([]);
    expect(await closingAt(16)).toEqual([
      expect.stringMatching(/come to 15.00, but the closing balance is 16.00/),
    ]);
  });

  test('one missing amount in a batch is what the others leave', async () => {
    const found = await read(camt053([{ id: 'B', parts: [{ amount: '3.50' }, {}] }]));
    expect(brief(found)).toEqual(['payment 3.50', 'payment 6.50']);
  });

  test.each([[[undefined, undefined]], [['3.00', '8.00']], [['11.00', undefined]]])(
    'a batch of 10.00 with the amounts %j is one entry that matches nobody',
    async (amounts) => {
      const parts = amounts.map((amount) => ({ amount, reference: '7734230' }));
      const { entries, warnings } = await read(camt053([{ id: 'B', parts }]));
      expect(entries).toEqual([
        { key: 'B', format: 'camt', kind: 'payment', amount: '10.00', bookedOn: '2026-02-09' },
      ]);
      expect(warnings).toEqual([expect.stringContaining('line 2: the batch')]);
    },
  );
});

describe('keys', () => {
  test("a batch's parts go by their own references, and name the whole", async () => {
    const parts = ['B-0', 'B-1'].map((id) => ({ id, amount: '5.00' }));
    expect(await entriesOf(camt053([{ id: 'B', parts }]))).toMatchObject([
      { key: 'B-0', partOf: 'B' },
      { key: 'B-1', partOf: 'B' },
    ]);
    expect(await entriesOf(camt054([{ id: 'N', parts: [parts[0]] }]))).toMatchObject([
      { key: 'N', otherKey: 'B-0' },
    ]);
  });

  test('a payment has one key in camt.053, camt.054 and CSV', async () => {
    const payment = [{ id: 'RO1001', amount: '1270.18' }];
    for (const file of [camt053(payment), camt054(payment), SEB_CSV])
      expect((await keysOf(file))[0]).toBe('RO1001');
  });

  test('rows that share a reference have the keys of the same batch in camt', async () => {
    const parts = [{ amount: '0.16' }, { amount: '1270.18', reference: '7734230' }];
    const rows = SEB_CSV.replace('RO1002', 'RO1001').replace(';D;', ';C;').replace('13.02', '09.02');
    expect(await keysOf(rows)).toEqual(
      (await keysOf(camt053([{ id: 'RO1001', amount: '1270.34', parts }]))).toReversed(),
    );
  });

  test('entries without a reference come with a warning', async () => {
    const { entries, warnings } = await read(camt053([{ id: 'NOTPROVIDED' }, { id: 'NOTPROVIDED' }]));
    expect(entries).toHaveLength(2);
    expect(warnings).toEqual([expect.stringContaining("without a bank's reference: 2")]);
  });

  test('statements of any days, in any order, give each payment one key and lose none', async () => {
    const part = fc.record({ amount: fc.constantFrom(1, 2), reference: fc.constantFrom('13', undefined) });
    const booking = fc.record({
      day: fc.integer({ min: 1, max: 3 }),
      hasId: fc.boolean(),
      parts: fc.array(part, { minLength: 1, maxLength: 3 }),
    });
    const property = fc.asyncProperty(fc.array(booking, { maxLength: 8 }), async (bookings) => {
      const all = bookings.map(({ day, hasId, parts }, index) => ({
        id: hasId ? `R${index}` : undefined,
        date: `<Dt>2026-02-0${day}</Dt>`,
        amount: parts.reduce((total, { amount }) => total + amount, 0),
        parts,
      }));
      const without = (day) => all.filter((_, index) => bookings[index].day !== day);
      const backwards = without(1).map((one) => ({ ...one, parts: one.parts.toReversed() }));
      const pieces = [await entriesOf(camt053(without(3))), await entriesOf(camt054(backwards.toReversed()))];
      const byKey = (entries) => new Map(entries.map((one) => [one.key, one]));
      const whole = byKey(await entriesOf(camt053(all)));
      expect(whole.size).toBe(all.flatMap(({ parts }) => parts).length);
      expect(byKey(pieces.flat())).toEqual(whole);
    });
    await fc.assert(property, { seed: 53, numRuns: 60 });
  });
});

describe('CSV', () => {
  const payment = {
    format: 'csv',
    kind: 'payment',
    amount: '1270.18',
    bookedOn: '2026-02-09',
    referenceNumber: '7734230',
  };
  const payer = { payerName: 'Šarlote Õun', payerCode: '48001010005', payerIban: OTHER };

  test.each([
    [
      'Swedbank',
      SWEDBANK_CSV,
      { key: '2026020900000011', text: 'elekter; jaanuar', payerName: 'Šarlote Õun' },
    ],
    ['SEB', SEB_CSV, { key: 'RO1001', text: 'elekter', ...payer }],
    ['LHV', LHV_CSV, { key: 'A1F0', text: 'elekter, gaas', ...payer }],
  ])("%s's is read, also in UTF-16 under a title and exported twice over", async (_, file, own) => {
    const entries = [{ ...payment, ...own }, expect.objectContaining({ kind: 'debit', amount: '0.16' })];
    const understood = expect.objectContaining({ first: '2026-02-09', last: '2026-02-13', units: ['€'] });
    expect(await read(file)).toEqual({ entries, skipped: {}, warnings: [], understood });
    expect(await entriesOf(Buffer.from(`\ufeffVäljavõte\r\n\r\n${file}${file}`, 'utf16le'))).toEqual(entries);
  });

  test('a copy from a spreadsheet, in Windows-1252 with a total and trailing minuses, reads the same', async () => {
    const copy = `${SEB_CSV.replace('0,16', '0,16-').replace('Š', '\u008a')}Kokku;;;;;;;;1270,34`;
    expect(await read(Buffer.from(copy, 'latin1'))).toEqual(await read(SEB_CSV));
  });

  test("Swedbank's balance rows are checked", async () => {
    expect((await read(SWEDBANK_CSV.replace('1370,02', '1,00'))).warnings).toEqual([
      expect.stringMatching(/^line 6: /),
    ]);
  });
});

describe('refusals', () => {
  const one = camt053([{ id: 'A' }]);
  test.each(
    [
      [`<!DOCTYPE a [<!ENTITY b "c">]>${one}`, 'line 1: has a DTD'],
      [camt053([{ text: '&b;' }]), 'line 2: "&b;" is not one of XML\'s own escapes'],
      [camt053([{ text: '&#xD800;' }]), 'line 2: "&#xD800;"'],
      ['<a>'.repeat(100_000), 'nested more than 32'],
      [`<a ${'b="c" '.repeat(1000)}/>`, 'not closed within 2000 characters'],
      ['<'.padEnd(4 * 1024 * 1024 + 1), '4 MB at most'],
      [one.slice(0, one.indexOf('10.00')), 'line 2: the file ends before its XML does'],
      [`\n\n${one.replace('</Sts>', '</St>')}`, 'line 4: is not well-formed XML'],
      ['<Document><CstmrCdtTrfInitn/></Document>', '"CstmrCdtTrfInitn" holds no camt.053'],
      [camt053([{}], { iban: OTHER }), `is for "${OTHER}", not for the operator's account ${IBAN}`],
      [camt053([{}, { amount: '1.005' }]).replaceAll('\n', '\r\n'), 'line 3: "1.005" is not an amount'],
      [camt053([{ amount: '-1.00' }]), 'line 2: "-1.00" is not an amount'],
      [camt053([{ direction: 'IN' }]), 'line 2: CdtDbtInd must be'],
      [camt053([{ date: '<Dt>2026-02-30</Dt>' }]), 'line 2: the booking date'],
      ['<a/>'.repeat(300_001), 'more than 300000 XML elements'],
      ['', 'the file is empty'],
      [Buffer.concat([Buffer.from(SEB_CSV), Buffer.of(0xe9)]), 'line 4: has a byte that is not UTF-8'],
      ['eic,start\n1,2', 'neither camt.053'],
      [SEB_CSV.replaceAll(IBAN, OTHER), `is for "${OTHER}"`],
      [SEB_CSV.replace('Summa', 'Kogus'), 'line 1: the header lacks Summa'],
      [SEB_CSV.replace('1270,18', '1,270'), 'line 2: "1,270" may have thousands or decimals'],
      [SEB_CSV.replace('1270,18', '-5'), 'line 2: a credit has a negative amount'],
      [SEB_CSV.replace('elekter', 'a;b'), 'line 2: has more cells than the header'],
      [SEB_CSV.replace('Teenustasu;0', 'a;b;0'), 'line 3: "0,00" is not a currency'],
      [SEB_CSV.slice(0, -12), 'line 3: Valuuta is empty'],
      [SWEDBANK_CSV.replace('7734230', '7,73E+6'), 'line 3: Viitenumber "7,73E+6" has lost digits'],
    ].map(([file, cause]) => ({ file, cause })),
  )('a file is refused with: $cause', async ({ file, cause }) => {
    await expect(read(file)).rejects.toThrow(cause);
  });

  test('a damaged file is read or refused, and never crashes the reader', async () => {
    const files = fc.constantFrom(
      camt053([{ id: 'A', parts: [{ amount: 4 }, { text: 'x' }] }]),
      SWEDBANK_CSV,
      LHV_CSV,
    );
    const noise = fc.constantFrom(
      '',
      '<',
      '>',
      '&',
      '"',
      ';',
      '-',
      '\n',
      '9',
      '<constructor/>',
      '<?a?>',
      '<__proto__/>',
    );
    const property = fc.asyncProperty(files, fc.nat(700), fc.nat(9), noise, async (file, at, lost, added) => {
      const outcome = await read(file.slice(0, at) + added + file.slice(at + lost)).catch((error) => error);
      expect(outcome).toSatisfy((value) => value instanceof Refusal || Array.isArray(value.entries));
    });
    await fc.assert(property, { seed: 54, numRuns: 600 });
  });
});

describe.skipIf(!hasReferenceData)("banks' own files", () => {
  const swedbank = ['772.88', '612.37', '454.76', '726.06'].map((amount) => `payment ${amount}`);
  test.each([
    ['camt053.v2.multi.statement', 'NL26VAYB8060476890', ['payment 8.85', 'debit 7.00'], 1],
    ['camt053.v8', 'NL26VAYB8060476890', ['payment 8.85'], 0],
    ['camt054.v2', 'CH2801234000123456789', [], 0],
    ['lhv-camt053-trimmed', 'EE307700771000000012', ['payment 150.00', 'debit 240.00', 'debit 0.14'], 1],
    ['seb-camt053-empty-day', 'EE651010220306497226', [], 0],
    ['seb-camt053-fee-entry', 'EE651010220306497226', ['debit 1.00'], 0],
    ['swedbank-camt053-sandbox', 'EE062200221055091966', swedbank, 1],
  ])('%s is read for its account, and refused for another', async (name, iban, entries, warnings) => {
    const file = readFileSync(referenceFile(`bank/${name}.xml`));
    const found = await read(file, iban);
    expect(brief(found)).toEqual(entries);
    expect(found.warnings).toHaveLength(warnings);
    await expect(read(file)).rejects.toThrow(iban);
  });
});
