import { globSync, readFileSync } from 'node:fs';
import { TYPE, parse } from '@formatjs/icu-messageformat-parser';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../../domain/values/messages/languages.ts';

const load = async (file) => (await import(`../../${file}`)).default;
const filesOf = (folder) => globSync('*/*.ts', { cwd: `locales/${folder}` }).toSorted();

/** Each text with the file that it stands in. */
async function textsOf(folder) {
  const files = filesOf(folder).map(async (file) =>
    Object.entries(await load(`locales/${folder}/${file}`)).map(([key, text]) => ({ file, key, text })),
  );
  return (await Promise.all(files)).flat();
}

const catalogues = Object.fromEntries(
  await Promise.all([...LANGUAGES, 'programs'].map(async (folder) => [folder, await textsOf(folder)])),
);
const nameOf = ({ file, key }) => `${file} ${key}`;
const english = new Map(catalogues.en.map((one) => [nameOf(one), one.text]));
const others = LANGUAGES.filter((language) => language !== 'en');

const flattened = (elements) =>
  elements.flatMap((one) => [
    one,
    ...Object.values(one.options ?? {}).flatMap(({ value }) => flattened(value)),
  ]);
const argumentsOf = (text) =>
  flattened(parse(text, { ignoreTag: true })).filter(
    ({ type }) => ![TYPE.literal, TYPE.pound].includes(type),
  );

/** A count may be a plural in one language and a plain number in another. */
function parametersOf(text) {
  const kinds = argumentsOf(text).map(({ value, type, style, options }) => {
    if (type === TYPE.select) return `${value} (${Object.keys(options).toSorted().join()})`;
    const isPlain = [TYPE.argument, TYPE.plural].includes(type) || (type === TYPE.number && !style);
    return isPlain ? value : `${value} (${TYPE[type]} ${style ?? ''})`;
  });
  return [...new Set<string>(kinds)].toSorted().join(', ');
}

test('each folder of the catalogues is a language, and its two indexes hold every text once', async () => {
  expect(globSync('*/service.ts', { cwd: 'locales' }).toSorted()).toEqual(
    [...LANGUAGES, 'programs'].map((folder) => `${folder}/service.ts`).toSorted(),
  );
  for (const language of LANGUAGES)
    for (const [index, parts] of [
      ['service', /^(codes|documents|shared)\//],
      ['web', /^(web|shared)\//],
    ]) {
      const keys = catalogues[language].filter(({ file }) => parts.test(file)).map(({ key }) => key);
      const indexed = await load(`locales/${language}/${index}.ts`);
      expect(keys.filter((key, at) => !(key in indexed) || keys.indexOf(key) < at)).toEqual([]);
    }
});

test.each(others)('%s has every key that English has, and no other', (language) => {
  const own = new Set(catalogues[language].map(nameOf));
  const missing = [...english.keys()].filter((name) => !own.has(name));
  expect({ missing, extra: [...own].filter((name) => !english.has(name)) }).toEqual({
    missing: [],
    extra: [],
  });
});

test('what programs read takes the place of an English text, and differs from it', () => {
  const needless = catalogues.programs.filter((one) =>
    [undefined, one.text].includes(english.get(nameOf(one))),
  );
  expect(needless.map(nameOf)).toEqual([]);
});

test.each(others)('%s takes the same parameters as English, in the same styles', (language) => {
  const differing = catalogues[language]
    // The patterns of a day pick from its parts.
    .filter((one) => english.has(nameOf(one)) && one.key !== 'format.day')
    .map((one) => [nameOf(one), parametersOf(one.text), parametersOf(english.get(nameOf(one)))])
    .filter(([, own, wanted]) => own !== wanted);
  expect(differing).toEqual([]);
});

test.each([...LANGUAGES, 'programs'])('%s has only known styles, and every form of each plural', (folder) => {
  const forms = new Intl.PluralRules(folder === 'programs' ? 'en' : folder).resolvedOptions()
    .pluralCategories;
  const isWrong = ({ type, style, options }) =>
    type === TYPE.plural
      ? forms.some((form) => !options[form])
      : style && style !== { [TYPE.number]: 'euros', [TYPE.date]: 'month' }[type];
  expect(catalogues[folder].filter(({ text }) => argumentsOf(text).some(isWrong)).map(nameOf)).toEqual([]);
});

test.each(others)('no text of %s has an English word in it', (language) => {
  const hasEnglish = ({ text }) =>
    flattened(parse(text, { ignoreTag: true }))
      .filter(({ type }) => type === TYPE.literal)
      .some(({ value }) => /(?<![\p{L}/-])(the|is|not|must|has|of|and|required)(?![\p{L}/-])/u.test(value));
  expect(catalogues[language].filter(hasEnglish).map(nameOf)).toEqual([]);
});

test('every key is used', () => {
  const usedIn = (pattern) => {
    const source = globSync(pattern)
      .map((file) => readFileSync(file, 'utf8'))
      .join('\n');
    const keys = new Set(Array.from(source.matchAll(/'([\w.-]+)'/g), ([, key]) => key));
    // A key may be put together from a start and a value, as in `field.${name}`.
    const starts = Array.from(source.matchAll(/`([\w.-]+\.)\$\{/g), ([, start]) => start);
    return (key) => keys.has(key) || starts.some((start) => key.startsWith(start));
  };
  const inWeb = usedIn('web/**/*.{ts,tsx}');
  const inService = usedIn('{cli,domain,events,functions,infra,tenants}/**/*.ts');
  const isUsed = ({ file, key }) =>
    (/^(web|shared)\//.test(file) && inWeb(key)) || (!file.startsWith('web/') && inService(key));
  expect(catalogues.en.filter((one) => !isUsed(one)).map(nameOf)).toEqual([]);
});
