import { expect, test } from 'vitest';
import { mailReceivedOn } from '../../domain/charges/notices/received.ts';
import { worded } from '../../domain/values/messages/words.ts';
import { parsePack } from '../../tenants/parse.ts';
import { operatorPacks, shippedFiles, shippedPack } from '../../tenants/shipped.ts';
import { review } from '../../tenants/versions/review.ts';
import { amending, listFrom } from '../support/packs.ts';

const TODAY = '2026-07-01';
const amended = (amend, parent = 'elektrilevi') =>
  parsePack([{ name: 'own.yaml', text: `extends: ${parent}\n${amending(amend)}` }], shippedFiles);
const reviewOf = (after, before = {}, parent?) =>
  review(amended(before, parent), amended(after, parent), TODAY);
const prices = (from, fields?, cents = '8') => ({ priceLists: [listFrom(from, cents, fields)] });
const terms = (from, fields?) => ({ terms: [{ from, payment: { clause: '9.1', dueDays: 10 }, ...fields }] });
const earliest = ({ obstacles }) =>
  obstacles.map(({ detail }) => /can be (\S+) at the earliest/.exec(worded(detail))?.[1] ?? detail);

test.each([
  ['a list 90 days after today', prices('2026-09-29'), []],
  ['a list 89 days after today', prices('2026-09-28'), ['2026-09-29']],
  ['a list published earlier', prices('2026-08-01', { publishedOn: '2026-05-03' }), []],
  ['a list published a day too late', prices('2026-08-01', { publishedOn: '2026-05-04' }), ['2026-08-02']],
  [
    'a list too near to tell the customers',
    prices('2026-07-30', { publishedOn: '2026-01-01' }),
    ['2026-07-31'],
  ],
  ['terms after 30 days', terms('2026-07-31'), []],
  ['terms after 29 days', terms('2026-07-30'), ['2026-07-31']],
  ['a version that drops the periods', { ...prices('2026-08-01'), noticePeriods: null }, ['2026-09-29']],
])('the notice period is checked for %s', (_, amend, days) => {
  expect(earliest(reviewOf(amend))).toEqual(days);
});

test('a changed future list is published anew, but its wording can change and it can be called off', () => {
  const announced = prices('2026-08-01', { publishedOn: '2026-04-01' });
  expect(earliest(reviewOf(prices('2026-08-01', { publishedOn: '2026-04-01' }, '9'), announced))).toEqual([
    '2026-09-29',
  ]);
  expect(reviewOf(prices('2026-08-01', { source: 'The web page' }), announced).changes).toEqual([]);
  expect(reviewOf({}, announced)).toMatchObject({
    obstacles: [],
    changes: [{ kind: 'removed', isCorrection: false }],
  });
});

test('gas prices need two months, and a real list may replace a stand-in sooner, as a correction', () => {
  const [list] = shippedPack('gaasienergia').priceLists;
  const real = (from) => ({ ...list, from, confidence: 'published' });
  const before = { priceLists: [real(list.from)] };
  const from = (day) =>
    earliest(reviewOf({ priceLists: [real(list.from), real(day)] }, before, 'gaasienergia'));
  expect([from('2026-09-01'), from('2026-08-31')]).toEqual([[], ['2026-09-01']]);
  expect(reviewOf({ priceLists: [real('2026-07-05')] }, {}, 'gaasienergia')).toMatchObject({
    obstacles: [],
    changes: [{ kind: 'added', isCorrection: true }],
  });
});

test('new hours for a zone, or a new rate for billed days, are corrections; a new scheme is not', () => {
  const scheme = {
    clause: '1',
    clock: 'local',
    rules: [{ zone: 'day', days: 'every', hours: ['08-20'] }],
    otherwise: 'night',
  };
  const vat = { percent: [{ from: '2026-06-01', value: '25', confidence: 'published' }] };
  const { changes } = reviewOf({ zones: { 'day-night': scheme, other: scheme }, vat });
  expect(Object.fromEntries(changes.map(({ part, isCorrection }) => [part, isCorrection]))).toEqual({
    'vat.percent': true,
    'zones.day-night.rules': true,
    'zones.other': false,
  });
});

test('a package that turns away connections that it took is a risk', () => {
  const { priceLists } = prices('2027-01-01');
  delete priceLists[0].packages['vork-2'].monthlyFee.eurByFuseA[63];
  expect(reviewOf({ priceLists }).risks.map(({ detail }) => worded(detail))).toEqual([
    expect.stringContaining('Võrk 2 is for fuses up to 50 A, not 63 A'),
  ]);
  expect(reviewOf(prices('2027-01-01')).risks).toEqual([]);
});

test('a mail counts as received on the working day that the terms give, or else at once', () => {
  const received = (id) => mailReceivedOn(shippedPack(id), '2025-12-23');
  expect([received('gaasienergia'), received('elektrilevi')]).toEqual(['2025-12-29', '2025-12-23']);
});

test.each(operatorPacks())('%s is not changed by gaining its translations', (id) => {
  const untranslated = JSON.parse(
    JSON.stringify(shippedPack(id), (key, value) => (key === 'ru' ? undefined : value)),
  );
  expect(untranslated).not.toEqual(shippedPack(id));
  expect(review(untranslated, shippedPack(id), TODAY)).toEqual({ changes: [], obstacles: [], risks: [] });
});

test('a text that customers are owed is corrected only in its Estonian', () => {
  const changesOf = (rights) => reviewOf({ energyBill: { rights } }).changes;
  expect(changesOf({ en: 'Other words', ru: 'Другие слова' })).toEqual([]);
  expect(changesOf({ et: 'Muud õigused' })).toEqual([
    { part: 'energyBill.rights.et', kind: 'changed', isCorrection: true },
  ]);
});
