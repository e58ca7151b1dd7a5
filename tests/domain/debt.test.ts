import { expect, test } from 'vitest';
import { checkGround } from '../../domain/accounts/debt/deposits.ts';
import { disputedAmount, foundedPart } from '../../domain/accounts/debt/disputes.ts';
import { planOf } from '../../domain/accounts/debt/instalments.ts';
import { overdueOn } from '../../domain/accounts/debt/overdue.ts';
import { reviewReferral } from '../../domain/accounts/debt/referrals.ts';
import { reminderDue } from '../../domain/accounts/debt/reminders.ts';
import { firstAllowedDay } from '../../domain/facts/contracts/cut-notice.ts';
import { decimal } from '../../domain/values/money.ts';
import { addDays } from '../../domain/values/time/days.ts';
import { shippedPack } from '../../tenants/shipped.ts';

const pack = shippedPack('elektrilevi');
const HOME = { isHeatedHome: true };

test.each([
  ['electricity', 'cut', '2026-01-10', {}, '2026-01-26'],
  ['electricity', 'cut', '2026-01-10', { hardship: true }, '2026-02-10'],
  ['electricity', 'cut', '2026-06-10', HOME, '2026-06-26'],
  ['electricity', 'cut', '2026-01-10', HOME, '2026-04-11'],
  ['electricity', 'cut', '2026-03-15', HOME, '2026-05-01'],
  ['electricity', 'cut', '2026-09-14', HOME, '2026-09-30'],
  ['electricity', 'cut', '2026-09-15', HOME, '2026-12-15'],
  ['electricity', 'cut', '2026-09-05', { ...HOME, from: '2026-10-01' }, '2026-12-05'],
  ['electricity', 'cut', '2026-09-05', { ...HOME, hardship: true }, '2026-12-05'],
  ['electricity', 'limit', '2026-01-10', HOME, '2026-01-26'],
  ['gas', 'cut', '2026-01-10', {}, '2026-01-18'],
  ['gas', 'cut', '2026-06-10', HOME, '2026-06-18'],
  ['gas', 'cut', '2026-01-09', { ...HOME, receivedOn: '2026-01-12' }, '2026-04-13'],
  ['gas', 'cut', '2026-03-15', HOME, '2026-05-02'],
  ['gas', 'cut', '2026-09-23', HOME, '2026-12-23'],
])(
  'for %s, a %s after a notice of %s with %j is first allowed on %s',
  (commodity, measure, sentOn, facts, first) => {
    const warned = { sentOn, receivedOn: sentOn, ...facts };
    expect(firstAllowedDay(measure, warned, facts.from ?? sentOn, pack.disconnection[commodity])).toBe(first);
  },
);

const claimOf = (id, dueOn, left) => ({
  id,
  dueOn,
  left: { costs: decimal(0), principal: decimal(left) },
  payments: [],
});

test.each([
  ['person', true, '100', ['0.00', '5.00', '0.00', '0.00']],
  ['person', false, '500', ['0.00', '25.00', '5.00', '0.00']],
  ['person', false, '500.01', ['0.00', '25.00', '15.00', '0.00']],
  ['person', false, '1000.01', ['0.00', '25.00', '25.00', '0.00']],
  ['company', true, '100', ['25.00', '15.00', '0.00', '0.00']],
])(
  'reminders at 25 € to a %s (under contract: %s) owing %s € cost what the law allows',
  (kind, hasContract, debt, fees) => {
    const terms = pack.terms.map((one) => ({
      ...one,
      reminders: { afterDays: [5, 10, 15, 20], feeEur: '25' },
    }));
    const overdue = [{ claim: claimOf('A', '2026-01-01', debt), amount: decimal(debt) }];
    const sent = [];
    for (let late = 1; late < 40; late++) {
      const debtor = { kind, hasContract, reminded: sent.at(-1)?.reminded };
      const due = reminderDue(overdue, debtor, addDays('2026-01-01', late), { ...pack, terms });
      if (due) sent.push(due);
    }
    expect(sent.map(({ fee }) => fee)).toEqual(fees);
  },
);

test('the founded part of a dispute is not overdue before the invoice that can put it right is', () => {
  const next = { kind: 'invoice', bookedOn: '2026-02-03', claim: { dueOn: '2026-02-17' } };
  const settlement = { open: [claimOf('A', '2026-01-17', 40)], entries: [next] };
  const disputes = [{ invoiceNumber: 'A', amount: '40', answer: { on: '2026-01-20', foundedAmount: '40' } }];
  expect(['2026-02-17', '2026-02-18'].map((day) => overdueOn(day, settlement, { disputes }).length)).toEqual([
    0, 1,
  ]);
});

test('a deposit for late payment needs more than three delays of over ten days', () => {
  const { deposits: rule } = shippedPack('sagro').terms.at(-1);
  const check = (delays) => () => {
    const late = (days, index) => [
      index,
      { ...claimOf('A', '2026-01-01', 0), payments: [{ day: addDays('2026-01-01', days) }] },
    ];
    checkGround('late-payment', rule, { claims: new Map(delays.map(late)) }, '2026-06-01');
  };
  expect(check([11, 11, 11, 10])).toThrow('over 10 days late 3 times');
  expect(check([11, 11, 11, 11])).not.toThrow();
});

test('instalments cover just what is overdue, from today on', () => {
  const overdue = [{ claim: { id: '1' }, amount: decimal(40) }];
  const plan = (dueOn, amount) => planOf('c', { instalments: [{ dueOn, amount }] }, overdue, '2026-02-01');
  expect(plan('2026-02-01', '40')).toMatchObject({ agreedOn: '2026-02-01', claimIds: ['1'] });
  expect(() => plan('2026-02-01', '39.99')).toThrow('add up to 39.99 €, and 40.00 € is overdue');
  expect(() => plan('2026-01-31', '40')).toThrow('today or later');
});

test('a dispute takes no more than is undisputed, and is founded for no more than it took', () => {
  const invoice = { number: '1', total: '40.00' };
  const disputes = [
    { invoiceNumber: '1', amount: '15.00' },
    { invoiceNumber: '1', amount: '5.00', answer: {} },
  ];
  expect(disputedAmount(invoice, disputes)).toBe('25.00');
  expect(() => disputedAmount(invoice, disputes, '25.01')).toThrow('only 25.00 €');
  expect([true, false].map((founded) => foundedPart('25.00', { founded }, '2026-02-01'))).toEqual([
    '25.00',
    '0.00',
  ]);
  expect(() => foundedPart('25.00', { founded: true, foundedAmount: '26' }, '2026-02-01')).toThrow(
    '25.00 € at most',
  );
});

test('a referral whose invoice is cancelled ends, and is watched for 90 days more', () => {
  const settlement = { claims: new Map(), credits: [] };
  const review = (kept, today) => reviewReferral(kept, [{ id: '1', amount: '40' }], settlement, {}, today);
  const { kept, ...told } = review({ id: 'r' }, '2026-01-01');
  expect(told).toEqual({ news: 'ended', endedOn: '2026-01-01' });
  expect([review(kept, '2026-04-01'), review(kept, '2026-04-02')]).toEqual([{ kept }, {}]);
});
