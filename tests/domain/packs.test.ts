import { expect, test } from 'vitest';
import { parse } from 'yaml';
import * as z from 'zod';
import { packSchema } from '../../domain/terms/pack/pack.ts';
import { worded } from '../../domain/values/messages/words.ts';
import { checkPack } from '../../tenants/check.ts';
import { packJsonSchema } from '../../tenants/json-schema.ts';
import { parsePack } from '../../tenants/parse.ts';
import { operatorPacks, shippedFiles, shippedPack } from '../../tenants/shipped.ts';

const extending = (text) =>
  parsePack([{ name: 'own.yaml', text: `extends: elektrilevi\n${text}` }], shippedFiles);
const listWith = (offer) =>
  `priceLists:\n  - from: 2023-01-01\n    confidence: published\n    packages:\n      one:\n        name: One\n        clause: '1'\n        ${offer}`;

test.each(operatorPacks())('%s loads, and is the same after it has been stored', (id) => {
  expect(packSchema.parse(JSON.parse(JSON.stringify(shippedPack(id))))).toEqual(shippedPack(id));
});

test('a pack replaces the sections of the one that it extends, and adds to its zones', () => {
  const pack = extending(
    "name: Own\nzones:\n  evening: { clause: '2', clock: local, rules: [{ zone: day, days: every, hours: [18-22] }], otherwise: night }",
  );
  expect([pack.name, Object.keys(pack.zones), pack.holidays.length]).toEqual([
    'Own',
    [...Object.keys(shippedPack('elektrilevi').zones), 'evening'],
    12,
  ]);
});

test.each([
  ['name: [unclosed', 'own.yaml:2'],
  ['nmae: Own', 'own.yaml:2 nmae: is not a known field'],
  ['format: 2', 'own.yaml:2 format: must be one of: 1'],
  [
    listWith("transmission: { centsPerKwh: '1' }\n        monthlyFee: { fixedEur: 2.5 }"),
    'own.yaml:10 priceLists.0.packages.one.monthlyFee.fixedEur: must be a decimal in a string',
  ],
  [
    listWith("transmission: { zones: day-night, centsPerKwh: { day: '1' } }"),
    'own.yaml:9 priceLists.0.packages.one.transmission: needs a price for exactly these zones: day, night',
  ],
  [listWith("transmission: { zones: none, centsPerKwh: { day: '1' } }"), 'there is no zone scheme none'],
  [
    `${listWith("transmission: { centsPerKwh: '1' }")}\n  - { from: 2024-01-01, confidence: published, packages: {} }`,
    'own.yaml:10 priceLists.1: one of the list before is gone',
  ],
])('fault %# is named with its file and line', (text, message) => {
  expect(() => extending(text)).toThrow(message);
});

const faultsOf = (files) => {
  try {
    parsePack(
      Object.entries(files).map(([name, text]) => ({ name, text })),
      shippedFiles,
    );
    return [];
  } catch (error) {
    return error.faults.map(({ field, detail }) => `${field}: ${worded(detail)}`);
  }
};

const AMENDMENT = `amend:
  stateFees:
    renewable-fee:
      rates: [{ from: 2027-01-01, value: '0.9', confidence: published }]
    gas-excise: null
  vat:
    percent: [{ from: 2024-01-01, remove: true }, { from: 2025-07-01, value: '25', confidence: published }]
  holidays: [{ name: Ice Day, date: 01-15 }]
  terms: [{ from: 2023-01-01, payment: { clause: '1', dueDays: 20 }, minimumInvoice: null }]`;

test('an amendment adds, replaces and removes single entries, and leaves the rest as the parent has it', () => {
  const [parent, pack] = [shippedPack('elektrilevi'), extending(AMENDMENT)];
  const { rates, ...fee } = parent.stateFees['renewable-fee'];
  expect(pack.stateFees['renewable-fee']).toEqual({
    ...fee,
    rates: [...rates, { from: '2027-01-01', value: '0.9', confidence: 'published' }],
  });
  expect(pack.stateFees).not.toHaveProperty('gas-excise');
  expect(pack.vat.percent.map(({ value }) => value)).toEqual(['20', '25']);
  expect(pack.holidays).toHaveLength(13);
  expect(pack.terms[0]).toEqual({
    ...parent.terms[0],
    payment: { clause: '1', dueDays: 20 },
    minimumInvoice: undefined,
  });
  expect(pack.priceLists).toEqual(parent.priceLists);
});

test('the faults of all files come at once: inside unions, in amended lists, and in references', () => {
  const offer = "transmission:\n          zones: day-night\n          centsPerKwh: { day: 6.07, night: '3' }";
  expect(
    faultsOf({
      'pack.yaml':
        "extends: elektrilevi\nname: Own\nzones:\n  odd: { clause: '1', clock: local, rules: [{ zone: noon, days: every, hours: [12-13] }], otherwise: night }",
      'prices.yaml': listWith(offer),
      'rates.yaml': "name: Again\namend:\n  vat:\n    percent:\n      - { from: 2022-01-01, value: '21' }",
    }),
  ).toEqual([
    'rates.yaml:1: name is also in pack.yaml:2',
    'rates.yaml:5 vat.percent.1.confidence: is required',
    expect.stringMatching(
      /^prices.yaml:10 priceLists.0.packages.one.transmission.centsPerKwh.day: must be a decimal/,
    ),
    'pack.yaml:4 zones.odd: zone noon has no entry in zoneNames',
  ]);
  expect(faultsOf({ 'a.yaml': 'name: A\nname: B', 'b.yaml': '\n\nname: "open' })).toEqual([
    'a.yaml:2: "name" is given twice',
    expect.stringContaining('b.yaml:3'),
  ]);
});

const doubling = Array.from({ length: 14 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`);

test.each([
  ['size', `# ${'x'.repeat(300_000)}`, '256 KB together at most'],
  ['nesting', `name: ${'['.repeat(100_000)}`, 'own.yaml:2: is nested more than 16 levels deep'],
  ['aliases', `a0: &a0 x\n${doubling.join('\n')}`, 'own.yaml:11: the pack has more than 50000 values'],
  [
    'a long text that aliases repeat',
    `a: &a ${'x'.repeat(100_000)}\nb: [${'*a, '.repeat(20)}]`,
    'more than 1000000 characters',
  ],
  ['an alias inside its anchor', 'name: &loop [*loop]', 'own.yaml:2: is nested more than 16'],
  ['an alias without an anchor', 'name: *none', 'own.yaml:2: there is no anchor "none"'],
  ['a key that every object has', 'amend: { __proto__: { name: X } }', 'own.yaml:2: this cannot be a key'],
  ['a second document', '---\nname: X', 'own.yaml:2: a file holds one document'],
  ['another encoding', 'name: V\uFFFDrk', 'own.yaml:2: is not UTF-8'],
  ['many faults', Array.from({ length: 130 }, (_, n) => `k${n}: 1`).join('\n'), 'and 30 more'],
])('a pack is refused for %s', (_, text, message) => {
  expect(() => extending(text)).toThrow(message);
});

test('an unknown parent is named with its line, and aliases within the limit are written out', () => {
  expect(faultsOf({ 'pack.yaml': '\nextends: nobody' })).toEqual([
    expect.stringMatching(/^pack.yaml:2 extends: there is no pack "nobody"/),
  ]);
  expect(extending('zoneNames: { one: &same { et: a, en: b }, two: *same }').zoneNames.two).toEqual({
    et: 'a',
    en: 'b',
  });
});

test('a pack is warned of stand-in prices, rates that run out and high interest, each at its line', () => {
  const text = `extends: elektrilevi
${listWith("transmission: { centsPerKwh: '1' }").replace('published', 'illustrative').replace('one:', 'vork-1:')}
amend:
  terms: [{ from: 2030-01-01, lateInterest: { clause: '1', percentPerDay: { person: '0.09', company: '0.1' } } }]
  vat: { percent: [{ from: 2026-01-01, value: '24', confidence: published, knownThrough: 2026-12-31 }] }`;
  const own = (today) =>
    checkPack([{ name: 'own.yaml', text }], today).warnings.filter(({ field }) => field.startsWith('own'));
  expect(
    own('2026-11-01')
      .map(({ field, detail }) => `${field.split(' ')[0]} ${worded(detail)}`)
      .toSorted(),
  ).toEqual([
    "own.yaml:11 a consumer's rate above about 0.083% a day risks being void",
    expect.stringContaining('own.yaml:12 is known only through 2026-12-31'),
    expect.stringContaining('own.yaml:3 is illustrative'),
  ]);
  expect(own('2026-06-01')).toHaveLength(2);
});

test('the JSON Schema takes each shipped file alone, and an amendment, but no wrong field', () => {
  const schema = z.fromJSONSchema(JSON.parse(JSON.stringify(packJsonSchema())));
  const texts = ['estonia', ...operatorPacks()].flatMap(shippedFiles).map(({ text }) => text);
  expect([...texts, AMENDMENT].flatMap((text) => schema.safeParse(parse(text)).error?.issues ?? [])).toEqual(
    [],
  );
  const wrong = [
    'nmae: X',
    'amend: { vat: { percent: [{ from: 2027-01-01, value: 24 }] } }',
    'amend: { vta: {} }',
  ];
  expect(wrong.filter((text) => schema.safeParse(parse(text)).success)).toEqual([]);
});
