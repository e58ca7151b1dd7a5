import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { interestLines } from '../../domain/accounts/debt/interest.ts';
import { cancellationOf } from '../../domain/accounts/invoices/cancel.ts';
import { invoiceEntry } from '../../domain/accounts/invoices/invoice-entry.ts';
import { totalsOf } from '../../domain/accounts/invoices/totals.ts';
import { allDueOnAfter } from '../../domain/accounts/ledger/ageing.ts';
import { effectOf, transfer, undoing } from '../../domain/accounts/ledger/entry.ts';
import { Journal } from '../../domain/accounts/ledger/journal.ts';
import { pairedIn } from '../../domain/accounts/ledger/reversals.ts';
import { outstandingOf, settle } from '../../domain/accounts/ledger/settle.ts';
import { statementOf } from '../../domain/accounts/ledger/statement.ts';
import { VatSummary } from '../../domain/accounts/ledger/vat.ts';
import { expiredThrough, keptUntil } from '../../domain/formats/personal-data/retention.ts';
import { amountText, decimal, eurosOfCents, sum } from '../../domain/values/money.ts';
import { addDays } from '../../domain/values/time/days.ts';
import { shippedPack } from '../../tenants/shipped.ts';
import { interestOn, totalOf } from '../support/money.ts';

const pack = shippedPack('elektrilevi');
const payer = { kind: 'customer', id: 'c1' };
const dayNumber = (days) => addDays('2025-09-01', days);
const SEEDED = { seed: 5, numRuns: 150 };
const TEXT = { et: 'Tasu', en: 'Fee' };

function invoiceOf(number, day, charges) {
  const grounds = {
    name: TEXT,
    source: TEXT,
    confidence: 'published',
    firstDay: '2025-08-01',
    lastDay: '2025-08-31',
  };
  const lines = charges.map((charge) => ({ code: 'transmission', month: '2025-08', grounds, ...charge }));
  const totals = totalsOf(lines);
  const kind = totals.total.startsWith('-') ? 'credit-note' : 'invoice';
  return {
    number,
    kind,
    payer,
    month: '2025-08',
    issuedOn: dayNumber(day),
    dueOn: dayNumber(day + 14),
    lines,
    ...totals,
  };
}
const billed = (number, day, principal, costs = '0') =>
  invoiceEntry(invoiceOf(number, day, [{ amount: principal, vatPercent: '0' }, { amount: costs }]), []);
const paid = (id, day, amount, more) => ({
  id,
  kind: 'match',
  payer,
  bookedOn: dayNumber(day),
  postings: transfer(amount, { debit: 'suspense', credit: 'receivables' }),
  ...more,
});
const leftAfter = (entries) =>
  ['A', 'B'].map((number) => amountText(outstandingOf(settle(entries, pack), number)));
const TWO = [billed('A', 0, '100'), billed('B', 30, '100', '5')];

test('a payment covers the costs of all invoices, then the one that it names, then the oldest', () => {
  expect(leftAfter([...TWO, paid('p', 31, '50')])).toEqual(['55.00', '100.00']);
  expect(leftAfter([...TWO, paid('p', 31, '110', { invoiceNumber: 'B' })])).toEqual(['95.00', '0.00']);
});

test('a payment goes to a disputed part last, and a credit note in its turn', () => {
  const dispute = {
    id: 'd',
    kind: 'dispute',
    bookedOn: dayNumber(5),
    postings: [],
    invoiceNumber: 'A',
    disputed: '40',
  };
  expect(leftAfter([...TWO, dispute, paid('p', 10, '60'), paid('q', 40, '110')])).toEqual(['35.00', '0.00']);
  expect(leftAfter([...TWO, dispute, paid('p', 10, '60'), billed('C', 35, '-45')])).toEqual([
    '0.00',
    '100.00',
  ]);
});

const amounts = (min) =>
  fc.integer({ min, max: 20_000 }).map((cents) => amountText(eurosOfCents(String(cents))));
const charge = fc.record({
  amount: amounts(-8000),
  vatPercent: fc.constantFrom('22', '24', undefined),
  code: fc.constantFrom('transmission', 'excise'),
});
const steps = fc.array(
  fc.record({
    what: fc.oneof(fc.array(charge, { minLength: 1, maxLength: 4 }), amounts(1)),
    daysBack: fc.nat(40),
    isUndone: fc.nat(4).map((roll) => roll === 0),
  }),
  { maxLength: 12 },
);

/** A step a week: an invoice or a payment recorded late, and now and then its undoing. */
function booksOf(history) {
  const [entries, invoices, payments] = [[], [], []];
  for (const [index, { what, daysBack, isUndone }] of history.entries()) {
    const today = dayNumber(index * 7);
    if (Array.isArray(what)) {
      const invoice = invoiceOf(`N${index}`, index * 7, what);
      const mirror = isUndone
        ? [{ ...cancellationOf(invoice, 'wrong', { today, pack }), number: `C${index}` }]
        : [];
      invoices.push(invoice, ...mirror);
      entries.push(...[invoice, ...mirror].map((one) => invoiceEntry(one, [])));
    } else {
      const entry = paid(`p${index}`, index * 7, what, { valueOn: dayNumber(index * 7 - daysBack) });
      entries.push(entry, ...(isUndone ? [undoing(entry, today)] : []));
      if (!isUndone) payments.push(what);
    }
  }
  return { entries, invoices, balance: amountText(decimal(totalOf(invoices, 'total')).minus(sum(payments))) };
}

test('debits equal credits, and the VAT summary is that of the invoices', async () => {
  const property = fc.property(steps, fc.constantFrom('entry', 'day'), (history, by) => {
    const { entries, invoices } = booksOf(history);
    const [journal, vat] = [new Journal(pack.ledgerAccounts, by, 'et'), new VatSummary()];
    for (const entry of entries) for (const report of [journal, vat]) report.add(entry);
    for (const rows of Map.groupBy(journal.rows(), ({ day, entryId }) => entryId ?? day).values())
      expect(totalOf(rows, 'debit')).toBe(totalOf(rows, 'credit'));
    for (const field of ['net', 'vat', 'total'])
      expect(totalOf(vat.rows(), field)).toBe(totalOf(invoices, field));
  });
  await fc.assert(property, SEEDED);
});

test('a balance is the invoices less the payments, by the statement and by what is left of each claim', async () => {
  const property = fc.property(steps, (history) => {
    const { entries, balance } = booksOf(history);
    const { open, credits } = settle(entries, pack);
    const left = [
      ...open.flatMap((claim) => Object.values(claim.left)),
      ...credits.map((credit) => credit.left.negated()),
    ];
    expect([
      statementOf(entries, dayNumber(20), dayNumber(99)).at(-1).balance,
      amountText(sum(left)),
    ]).toEqual([balance, balance]);
    expect(open.length * credits.length).toBe(0);
  });
  await fc.assert(property, SEEDED);
});

test('an account that names one due day for all it owes is right about it', async () => {
  const property = fc.property(steps, (history) => {
    const { entries } = booksOf(history);
    let account = { balance: '0' };
    for (const entry of entries)
      account = {
        balance: amountText(effectOf(entry).plus(account.balance)),
        allDueOn: allDueOnAfter(entry, account),
      };
    expect(settle(entries, pack).open.filter(({ dueOn }) => dueOn !== (account.allDueOn ?? dueOn))).toEqual(
      [],
    );
  });
  await fc.assert(property, SEEDED);
});

const interestOf = (entries, facts) =>
  interestLines(
    {
      settlement: settle(entries, pack),
      customer: { kind: 'company' },
      contracts: [],
      sandbox: true,
      ...facts,
    },
    '2025-10',
    pack,
  );

test('interest is the same as counting what was unpaid as each day began', async () => {
  const property = fc.property(fc.array(fc.tuple(fc.nat(70), amounts(1)), { maxLength: 5 }), (payments) => {
    const unpaid = Array.from({ length: 46 }, (_, late) =>
      decimal(300)
        .minus(sum(payments.flatMap(([day, amount]) => (day < 15 + late ? [amount] : []))))
        .clamp(0, 300),
    );
    const entries = [
      billed('A', 0, '300', '0'),
      ...payments.map(([day, amount], index) => paid(`p${index}`, day, amount)),
    ];
    expect(totalOf(interestOf(entries), 'amount')).toBe(amountText(sum(unpaid).times('0.001')));
  });
  await fc.assert(property, SEEDED);
});

test.each([
  ['none on interest or costs', {}, '46.00'],
  ["the lowest contract's rate", { contracts: [{ lateInterestPercentPerDay: '0.02' }, {}] }, '9.20'],
  ['none on a part in dispute', { disputes: [{ invoiceNumber: 'A', amount: '400' }] }, '27.60'],
  [
    'from the new due day on an unfounded part',
    {
      disputes: [
        { invoiceNumber: 'A', amount: '400', answer: { foundedAmount: '100', newDueOn: '2025-10-21' } },
      ],
    },
    '30.60',
  ],
  [
    'none while a plan stops it',
    { plans: [{ stopsInterest: true, claimIds: ['A'], agreedOn: '2025-10-01', endedOn: '2025-10-11' }] },
    '36.00',
  ],
])('46 days of interest on 1,000 €: %s', (_, facts, amount) => {
  expect(totalOf(interestOf([billed('A', 0, '1000', '50')], facts), 'amount')).toBe(amount);
});

/** An invoice of the given month, with a sum for each month that it bills. */
const ofMonths = (number, day, sums, more) =>
  invoiceEntry(
    invoiceOf(
      number,
      day,
      Object.entries(sums).map(([month, amount]) => ({ month, amount, vatPercent: '0', ...more })),
    ),
    [],
  );
const WRONG = ofMonths('A', 0, { '2025-08': '1000' });
const PUT_RIGHT = ofMonths('B', 30, { '2025-08': '-900', '2025-09': '200' });
const FOUNDED = { disputes: [{ invoiceNumber: 'A', amount: '900', answer: { foundedAmount: '900' } }] };

// A is 46 days late, and B 16.
test.each([
  ['a credit note, whose own month is due later', [WRONG, PUT_RIGHT], {}, { A: '4.60', B: '3.20' }],
  ['a founded dispute, which is not taken off twice', [WRONG, PUT_RIGHT], FOUNDED, { A: '4.60', B: '3.20' }],
  ['the right sum paid in time', [WRONG, paid('p', 14, '100'), PUT_RIGHT], {}, { B: '3.20' }],
  ['the wrong sum paid late', [WRONG, paid('p', 24, '1000'), PUT_RIGHT], {}, { A: '1.00' }],
  [
    'a plan for what was left',
    [WRONG, PUT_RIGHT],
    { plans: [{ stopsInterest: true, claimIds: ['A'], agreedOn: '2025-10-01' }] },
    { A: '1.60' },
  ],
  [
    'a wrong addition, which goes first',
    [WRONG, ofMonths('B', 30, { '2025-08': '500' }), ofMonths('C', 60, { '2025-08': '-500' })],
    {},
    { A: '46.00' },
  ],
  [
    "an outage's reduction, which is none",
    [WRONG, ofMonths('B', 30, { '2025-08': '-100' }, { code: 'outage-reduction' })],
    {},
    { A: '43.00' },
  ],
])('interest after a correction: %s', (_, entries, facts, expected) => {
  expect(interestOn({ lines: interestOf(entries, facts) })).toEqual(expected);
});

const marks = (days) => Object.entries(days).map(([id, day]) => ({ id, day: dayNumber(day) }));

test('a reversal undoes the latest payment that stood on its day, and none that came after', () => {
  const paired = pairedIn({
    payments: marks({ p1: 1, p2: 2, p3: 5 }),
    reversals: marks({ early: 0, late: 2 }),
  });
  expect(paired).toEqual(new Set(['late', 'p2']));
});

test('a record is kept for whole years from the end of its financial year', () => {
  const [calendar, june] = [{ years: 7 }, { years: 7, yearEndsInMonth: 6 }];
  expect(['2025-01-01', '2025-12-31'].map((day) => keptUntil(day, calendar))).toEqual([
    '2032-12-31',
    '2032-12-31',
  ]);
  expect(['2025-06-30', '2025-07-01'].map((day) => keptUntil(day, june))).toEqual([
    '2032-06-30',
    '2033-06-30',
  ]);
  expect(['2032-12-31', '2033-01-01'].map((day) => expiredThrough(day, calendar))).toEqual([
    '2024-12-31',
    '2025-12-31',
  ]);
  expect(['2032-06-30', '2032-07-01'].map((day) => expiredThrough(day, june))).toEqual([
    '2024-06-30',
    '2025-06-30',
  ]);
});
