import { globSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { FUNCTIONS } from '../../infra/topology.ts';
import { operatorPacks } from '../../tenants/shipped.ts';

const sources = globSync('{bench,cli,domain,events,functions,infra,simulator,tenants}/**/*.ts').map(
  (file) => {
    const text = readFileSync(file, 'utf8');
    const imports = [...text.matchAll(/(?:from |import\()'([^']+)'/g)].map(([, name]) =>
      name.startsWith('.') ? join(dirname(file), name) : name,
    );
    return { file, text, imports };
  },
);

const MAY_IMPORT = {
  domain: ['domain/'],
  tenants: ['domain/', 'tenants/'],
  events: ['domain/', 'events/'],
  functions: ['domain/', 'events/', 'tenants/', 'functions/'],
  infra: ['domain/', 'events/', 'functions/', 'infra/'],
  simulator: ['domain/', 'events/', 'functions/', 'infra/', 'simulator/'],
  cli: ['cli/', 'domain/', 'events/', 'functions/', 'infra/', 'tenants/'],
  bench: [''],
};

const offenders = (isWrong) =>
  sources.flatMap(({ file, imports }) =>
    imports.filter((name) => isWrong(file, name)).map((name) => `${file} → ${name}`),
  );
const mentions = (folders, pattern) =>
  sources.filter(({ file, text }) => folders.test(file) && pattern.test(text)).map(({ file }) => file);

test('a layer knows nothing of its callers', () => {
  expect(sources.length).toBeGreaterThan(100);
  expect(
    offenders(
      (file, name) =>
        name.endsWith('.ts') &&
        !name.startsWith('locales/') &&
        !MAY_IMPORT[file.split('/')[0]].some((start) => name.startsWith(start)),
    ),
  ).toEqual([]);
});

/** From the bottom up, as in domain/README.md. The folders of a layer are in order too. */
const DOMAIN = {
  values: [],
  terms: [],
  facts: ['contracts', 'readings', 'usage', 'gas', 'meter-faults', 'outages', 'unlawful-use.ts'],
  charges: ['rating', 'wording', 'evidence', 'checks', 'notices', 'unlawful-use', 'what-if'],
  accounts: ['ledger', 'invoices', 'debt', 'self-service'],
  formats: [
    [
      'xml',
      'tables',
      'sheets',
      'meter-files',
      'spot-prices',
      'bank',
      'outage-logs',
      'data-migration',
      'file-layouts',
    ],
    ['e-invoices', 'delivery', 'datahub', 'webhooks', 'personal-data', 'regulator', 'public'],
  ].flat(),
};

test('a folder of the domain imports only from those below it', () => {
  const folders = Object.entries(DOMAIN).flatMap(([layer, own]) =>
    own.length > 0 ? own.map((folder) => `domain/${layer}/${folder}`) : [`domain/${layer}`],
  );
  const rankOf = (file) => folders.findIndex((folder) => `${file}/`.startsWith(`${folder}/`));
  expect(
    sources.filter(({ file }) => file.startsWith('domain/') && rankOf(file) < 0).map(({ file }) => file),
  ).toEqual([]);
  expect(offenders((file, name) => file.startsWith('domain/') && rankOf(name) > rankOf(file))).toEqual([]);
});

/** In their order, each with the owner of its keys. Those of one owner commit together, and may share a function. */
const CONTEXTS = {
  tenancy: 'tenancy',
  contracts: 'contracts',
  'sign-in-links': 'tenancy',
  metering: 'metering',
  outages: 'outages',
  ledger: 'invoicing',
  invoicing: 'invoicing',
  receivables: 'invoicing',
  collections: 'invoicing',
  notifications: 'notifications',
  datahub: 'datahub',
  'public-page': 'exports',
  regulator: 'exports',
  privacy: 'exports',
  administration: 'exports',
};
/** They own no keys, and any context may use them. */
const LIBRARIES = ['platform', 'documents'];
/** By importer: what it may take besides queries, of contexts whose keys have the same owner. */
const SHARED = {
  // They commit together through the ledger.
  'functions/invoicing/': ['functions/ledger/'],
  'functions/receivables/': ['functions/ledger/'],
  'functions/collections/': ['functions/ledger/'],
  // An entry module gathers the routes or the work of all that share its function.
  'functions/invoicing/api.ts': ['functions/receivables/routes.ts', 'functions/collections/routes.ts'],
  'functions/invoicing/worker.ts': ['functions/receivables/work.ts', 'functions/collections/work.ts'],
  'functions/regulator/api.ts': ['functions/public-page/routes.ts'],
  'functions/regulator/builder.ts': ['functions/privacy/jobs.ts'],
  'functions/sign-in-links/worker.ts': ['functions/tenancy/sign-in/'],
};

test("a context imports only an earlier one's queries, and a library only tenancy's", () => {
  const order = Object.keys(CONTEXTS);
  const isWrong = (file, name) => {
    const [own, other] = [file, name].map((path) => /^functions\/([\w-]+)\//.exec(path)?.[1]);
    if (!own || !other || other === own || LIBRARIES.includes(other)) return false;
    const shared = Object.entries(SHARED).flatMap(([importer, names]) =>
      file.startsWith(importer) ? names : [],
    );
    if (shared.some((start) => name.startsWith(start))) return CONTEXTS[own] !== CONTEXTS[other];
    const isEarlier = other === 'tenancy' || order.indexOf(other) < order.indexOf(own);
    return !isEarlier || name !== `functions/${other}/queries.ts`;
  };
  expect(readdirSync('functions').toSorted()).toEqual([...order, ...LIBRARIES, 'migrations.ts'].toSorted());
  expect(offenders(isWrong)).toEqual([]);
});

test("the simulator's auditor shares no code with the rules or the handlers", () => {
  expect(
    offenders(
      (file, name) => file.startsWith('simulator/audit/') && /^(domain|functions|tenants)\//.test(name),
    ),
  ).toEqual([]);
});

test('the domain reads no clock, disk or network', () => {
  expect(
    mentions(
      /^domain/,
      /Date\.now|new Date\(\)|Temporal\.Now|Math\.random|@aws-|node:(?!zlib)|process\.|fetch\(/,
    ),
  ).toEqual([]);
});

test('only the platform reads the time left or names a conflict of writes', () => {
  expect(
    mentions(/^functions\/(?!platform\/)/, /\b(hasTime|timeLeftMs|WriteConflict|class OutOfTime)\b/),
  ).toEqual([]);
});

test("only the registry of charges decides anything by a line's code", () => {
  const code = String.raw`(?:\w+\.)*code\b`;
  const decision = new RegExp(
    [
      `${code} [!=]== ['\`A-Z]`,
      `['\`] [!=]== ${code}`,
      String.raw`\bcode\??\.(startsWith|endsWith|includes|match|split|slice)\(`,
      String.raw`(switch |\.(test|exec|has|get|includes))\(${code}\)`,
      String.raw`hasOwn\([\w.]+, code\)|[\w.]\[(line\.)?code\]`,
    ].join('|'),
  );
  const handlesLines =
    /(rating\/|\.\/)line\.ts|invoice\.ts|ledger\/entry\.ts|\b(lines|postings|sales|Posting)\b/;
  for (const bad of [
    "line.code === 'excise'",
    "code.startsWith('gas')",
    'pack.stateFees[code]',
    'FEES.has(code)',
  ])
    expect(bad).toMatch(decision);
  const deciding = globSync('{cli,domain,functions,web}/**/*.{ts,tsx}').filter((file) => {
    const text = readFileSync(file, 'utf8').replaceAll(/(buyer|error|issue)\??\.code/g, '');
    return handlesLines.test(text) && decision.test(text);
  });
  expect(deciding).toEqual(['domain/charges/rating/kind-of.ts']);
});

test('no rule or handler names an operator, and none scans the table', () => {
  expect(
    mentions(
      /^(domain|events|functions|infra|tenants)/,
      new RegExp([...operatorPacks(), 'ScanCommand'].join('|'), 'i'),
    ),
  ).toEqual([]);
});

test('each function in the topology is the module that AWS will bundle for it', async () => {
  for (const { module, lambda } of FUNCTIONS) {
    expect((await import(join(process.cwd(), 'functions', `${module}.ts`))).default).toBe(lambda);
  }
});
