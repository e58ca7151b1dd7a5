import { expect, test } from 'vitest';
import { reductionSentence } from '../../domain/charges/wording/breach.ts';
import { judgePoint } from '../../domain/facts/outages/judge.ts';
import { POINT } from '../support/fixtures.ts';
import { PACK } from '../support/rating.ts';

const SUMMER = '2025-06-02T05:00:00+03:00';
const WINTER = '2025-11-03T05:00:00+02:00';
const after = (start, hours) => new Date(Date.parse(start) + Math.round(hours * 3_600_000)).toISOString();
const cut = (startedAt, hours, cause = 'fault', more = {}) => ({
  id: startedAt,
  cause,
  startedAt,
  endedAt: after(startedAt, hours),
  ...more,
});

function owed(
  interruptions,
  { point, contracts = [{ customerId: 'c', firstDay: '2025-01-01' }], now = Date.parse('2025-12-31') } = {},
) {
  return judgePoint(
    {
      point: { eic: 'E', history: [{ ...POINT, ...point }] },
      contracts,
      interruptions,
      peakKw: () => '120.500',
    },
    PACK,
    now,
  ).reductions;
}
const amounts = (...args) =>
  owed(...args)
    .map(({ amount }) => amount)
    .join();

test.each([
  ['fault', SUMMER, 12, ''],
  ['fault', SUMMER, 12.001, '24.00'],
  ['fault', SUMMER, 60, '24.00'],
  ['fault', SUMMER, 60.001, '48.00'],
  ['fault', SUMMER, 108, '48.00'],
  ['fault', SUMMER, 108.001, '72.00'],
  ['fault', WINTER, 16, ''],
  ['fault', WINTER, 16.001, '24.00'],
  ['planned', SUMMER, 10, ''],
  ['planned', SUMMER, 10.001, '24.00'],
  ['planned', WINTER, 8, ''],
  ['planned', WINTER, 8.001, '24.00'],
  ['automation', SUMMER, 13, '24.00'],
  ['customer-request', SUMMER, 200, ''],
  ['non-payment', SUMMER, 200, ''],
])('%s from %s for %d hours is owed "%s"', (cause, start, hours, amount) => {
  expect(amounts([cut(start, hours, cause)])).toBe(amount);
});

test('the season is that of the start, and the month that of the end, both in local time', () => {
  expect(owed([cut('2025-09-30T23:30:00+03:00', 13)])).toMatchObject([
    { month: '2025-10', breach: { limitHours: 12 } },
  ]);
  expect(amounts([cut('2025-10-01T00:30:00+03:00', 13)])).toBe('');
});

test('hours are real ones across a clock change', () => {
  const night = {
    id: 'a',
    cause: 'fault',
    startedAt: '2025-10-25T20:00:00+03:00',
    endedAt: '2025-10-26T11:30:00+02:00',
  };
  expect(amounts([night])).toBe('24.00');
});

test('over 63 A the sum is by the ampere, and a single 110 kV feed has 72 hours', () => {
  expect([63, 80].map((fuseA) => amounts([cut(SUMMER, 70)], { point: { fuseA } }))).toEqual([
    '48.00',
    '64.00',
  ]);
  expect(
    [72, 73].map((hours) => amounts([cut(SUMMER, hours)], { point: { singleSupply110kV: true } })),
  ).toEqual(['', '24.00']);
});

test('force majeure counts from the end of the event, and not at all until that is known', () => {
  const storm = (hours, eventEndedAt) => amounts([cut(WINTER, hours, 'force-majeure', { eventEndedAt })]);
  expect([storm(96, after(WINTER, 24)), storm(97, after(WINTER, 24)), storm(300)]).toEqual(['', '24.00', '']);
});

test('records of one cause that touch are one outage, in any order, and those of two causes are not', () => {
  const [first, second] = [cut(SUMMER, 7), cut(after(SUMMER, 7), 7)];
  expect(owed([second, first])).toMatchObject([
    { amount: '24.00', breach: { outageIds: [first.id, second.id] } },
  ]);
  expect(amounts([first, { ...second, cause: 'planned' }])).toBe('');
  expect(amounts([first, cut(after(SUMMER, 7.01), 7)])).toBe('');
});

test('nothing is owed until supply is back', () => {
  expect(amounts([{ ...cut(SUMMER, 20), endedAt: undefined }], { now: Date.parse(WINTER) })).toBe('');
  expect(amounts([cut(SUMMER, 20, 'planned')], { now: Date.parse(after(SUMMER, 19)) })).toBe('');
});

test('the reduction goes to whoever held the contract when the outage began', () => {
  const contracts = [
    { customerId: 'left', firstDay: '2025-01-01', lastDay: '2025-06-02' },
    { customerId: 'came', firstDay: '2025-06-03' },
  ];
  expect(owed([cut(SUMMER, 40)], { contracts })).toMatchObject([{ customerId: 'left' }]);
  expect(owed([cut(SUMMER, 40)], { contracts: contracts.slice(1) })).toEqual([]);
});

test('a reduction is told in a plain sentence', () => {
  const [{ breach, amount }] = owed([cut(SUMMER, 14.5)], { point: { fuseA: 80 } });
  expect(reductionSentence(breach, amount, 'en').replaceAll('\u00a0', ' ')).toBe(
    'A power cut caused by a fault began on 2 Jun 2025 at 05:00 and ended on 2 Jun 2025 at 19:30. ' +
      'It lasted 14 h 30 min, which is 2 h 30 min over the limit of 12 h. ' +
      'We have therefore reduced your network fee by 32.00 € (80 A × 0.40 €). You do not need to do anything.',
  );
});
