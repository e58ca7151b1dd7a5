import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { labelOf } from '../../domain/values/messages/labels.ts';
import { CATALOGUES, LANGUAGES } from '../../domain/values/messages/languages.ts';
import { worded } from '../../domain/values/messages/words.ts';
import { ROUTES } from '../../infra/topology.ts';

/** A refund order hands these names on before it refuses them. */
const HANDED_ON = ['debtor', 'messageId'];

const namesIn = (schema) =>
  Object.entries(typeof schema === 'object' ? (schema ?? {}) : {}).flatMap(([key, part]) =>
    key === 'properties' ? [...Object.keys(part), ...Object.values(part).flatMap(namesIn)] : namesIn(part),
  );

const inRequests = ROUTES.flatMap(({ path, params, query, body }) => [
  ...Array.from(path.matchAll(/\{(\w+)\}/g), ([, name]) => name),
  ...[params, query, body]
    .filter(Boolean)
    .flatMap((schema) => namesIn(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }))),
]);

const REFUSED = /(?:(?:invalidField|conflictingField|labelOf)\(\s*|\bfield: )'([\w.-]+)'(?! \|)/g;
const inSource = globSync('{domain,functions}/**/*.ts').flatMap((file) =>
  [...readFileSync(file, 'utf8').matchAll(REFUSED)].flatMap(([, path]) => path.split('.')),
);

const fields = new Set([...inRequests, ...inSource, ...HANDED_ON]);
const labels = Object.keys(CATALOGUES.en).flatMap((key) => /^field\.(.+)/.exec(key)?.[1] ?? []);

test('every field that a request has or a refusal names has a label', () => {
  expect([...fields.difference(new Set([...labels, ...LANGUAGES]))]).toEqual([]);
});

test('every label is of such a field', () => {
  expect(labels.filter((label) => label.split('.').some((step) => !fields.has(step)))).toEqual([]);
});

test.each([
  ['address.postcode', 'aadress › sihtnumber'],
  ['restorations.1.at', 'taastamised › nr 2 › aeg'],
  ['day', 'kuupäev'],
  ['values', 'näit'],
  ['values.day', 'päevanäit'],
  ['name.ru', 'nimi › vene'],
  ['priceList.packages.single.transmission', 'pakett "single" › edastamine'],
  ['priceList.packages.values.name', 'pakett "values" › nimi'],
  ['priceList.packages.a.transmission.centsPerKwh.night', 'pakett "a" › edastamine › hind › öö'],
  ['priceList.packages.a.monthlyFee.eurByFuseA.16', 'pakett "a" › kuutasu › peakaitsme järgi › 16 A'],
  ['priceList.retires.2', 'lõppevad paketid › "2"'],
  ['files.pack.yaml', 'failid › "pack.yaml"'],
  ['pack.yaml:12 terms.0.from', 'pack.yaml:12 terms.0.from'],
  ['colour', '"colour"'],
])('%s is %s to a person, and stays as it is to a program', (path, label) => {
  expect([worded(labelOf(path), 'et'), worded(labelOf(path))]).toEqual([label, path]);
});
