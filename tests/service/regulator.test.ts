import { parse } from 'csv-parse/sync';
import { readSheet } from 'read-excel-file/node';
import { beforeAll, expect, test } from 'vitest';
import { sum } from '../../domain/values/money.ts';
import { REPORTS } from '../../functions/regulator/reports/all.ts';
import { ROUTES } from '../../infra/topology.ts';
import { Tenant, request } from '../support/api.ts';
import { ADDRESS, PERSON, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';
import { story } from '../support/story.ts';
import { wholeTable } from '../support/table.ts';

const service = useService();
const NOTE = 'Tamme talu kaabel';
const LISTS = REPORTS.map(({ name }) => name).filter((name) => !name.endsWith('/data'));
let tenant, key;

const read = (path) => tenant.try('GET', `/regulator/${path}`, undefined, { token: key.token });
const rows = async (path) => (await read(path)).body.items;
const fault = (day, hours, homes) => ({
  cause: 'fault',
  startedAt: `${day}T00:00:00Z`,
  endedAt: `${day}T${hours}:00:00Z`,
  meteringPoints: homes.map(eicOf),
  note: NOTE,
});

/** Bills August to November, and leaves a reduction in each state. */
beforeAll(async () => {
  tenant = await Tenant.create(service, { now: '2025-12-03T09:00:00+02:00' });
  key = await tenant.send('POST', '/api-keys', { role: 'regulator' });
  for (const home of [1, 2, 3])
    await tenant.addHome(home, { contract: { package: home === 3 ? 'vork-2' : 'vork-1' } });
  await tenant.put(`/metering-points/${eicOf(4)}`, {
    commodity: 'electricity',
    metering: 'interval',
    address: ADDRESS,
    fuseA: 25,
  });
  await tenant.post('/meter-data', hourlyCsv([1, 2, 3].map(eicOf), '2025-08', '0.5', '2025-11'));
  await tenant.send('PUT', '/outages/tamme-july', fault('2025-07-01', 13, [1]));
  await tenant.send('PUT', '/outages/tamme-prompt', fault('2025-08-01', 14, [1, 4]));
  await tenant.send('PUT', '/outages/tamme-wrong', fault('2025-08-02', 15, [2]));
  await tenant.put('/voltage-breaches/tamme', {
    meteringPointEic: eicOf(3),
    firstMonth: '2025-11',
    note: NOTE,
  });
  for (const month of ['2025-08', '2025-09']) await tenant.bill(month);
  await tenant.put('/outages/tamme-just', fault('2025-08-03', 16, [3]));
  await tenant.bill('2025-10');
  // The digest is stored here, and November's invoices come on top of it.
  await tenant.post('/clock', { now: '2025-12-04T09:00:00+02:00' });
  await tenant.put('/outages/tamme-late', fault('2025-08-04', 17, [3]));
  await tenant.bill('2025-11');
  await tenant.send('DELETE', '/outages/tamme-wrong');
  await tenant.send('PUT', '/outages/tamme-missed', fault('2025-08-05', 18, [1]));
  await tenant.put('/outages/tamme-new', fault('2025-11-06', 19, [2]));
});

const step = story('the reports agree with the invoices, before a cancellation and after it');

step('each breach shows what is owed, what was credited and when, and whether that was in time', async () => {
  const found = (await rows('breaches?year=2025')).map((row) =>
    [row.hours, row.status, row.owed, row.credited, row.stillToCome, row.invoiceMonth, row.invoiceIssuedOn]
      .join(' ')
      .trim(),
  );
  expect(found.toSorted()).toEqual([
    '13.00 billed-elsewhere 24.00 0.00 0.00',
    '14.00 in-time 24.00 24.00 0.00 2025-08 2025-12-03',
    '14.00 no-sum 0.00 0.00 0.00',
    '15.00 to-take-back 0.00 24.00 -24.00 2025-08 2025-12-03',
    '16.00 in-time 24.00 24.00 0.00 2025-10 2025-12-03',
    '17.00 late 24.00 24.00 0.00 2025-11 2025-12-04',
    '18.00 overdue 24.00 0.00 24.00',
    '19.00 to-come 24.00 0.00 24.00',
  ]);
  expect(await rows('breaches?year=2024')).toEqual([]);
});

step('the reductions and the revenue reconcile with what the staff see', async () => {
  const months = await rows('reconciliation');
  const total = (items, field) => sum(items.map((item) => item[field])).toFixed(2);
  const invoices = await tenant.list('/invoices');
  expect(months.map(({ month, reconciles }) => `${month.slice(5)} ${reconciles}`)).toEqual(
    ['07', '08', '09', '10', '11'].map((month) => `${month} yes`),
  );
  expect(months[1]).toMatchObject({
    reductionsOwed: '96.00',
    credited: '96.00',
    stillToCome: '0.00',
    invoices: 3,
  });
  expect(total(months, 'reductionsOwed')).toBe(total(await tenant.list('/reductions'), 'amount'));
  for (const [path, field] of [
    ['reconciliation', 'revenue'],
    ['sales', 'net'],
    ['sales/charges', 'net'],
  ])
    expect(total(await rows(path), field)).toBe(total(invoices, 'net'));
});

step('sales go by package, with its state fees and its reductions', async () => {
  const september = (await rows('sales?year=2025')).filter(({ month }) => month === '2025-09');
  const [{ net }] = await tenant.list('/invoices?month=2025-09&customerId=c3');
  expect(september).toMatchObject([
    { package: 'Võrk 1', kwh: '720.000' },
    { package: 'Võrk 2', kwh: '360.000', net },
  ]);
  expect(await rows('sales/charges')).toContainEqual({
    month: '2025-11',
    forMonth: '2025-08',
    package: 'Võrk 2',
    code: 'outage-reduction',
    net: '-24.00',
  });
});

step('a voltage breach has a row for each month, with what its invoice gave', async () => {
  const [{ lines }] = await tenant.list('/invoices?month=2025-11&customerId=c3');
  const credited = lines.find(({ code }) => code === 'voltage-reduction').amount.slice(1);
  expect(await rows('voltage-breaches')).toMatchObject([
    { month: '2025-11', credited, invoiceIssuedOn: '2025-12-04' },
    { month: '2025-12', credited: '0.00' },
  ]);
});

step('a cancelled invoice takes its revenue and credit with it, and the month reconciles', async () => {
  const [{ number }] = await tenant.list('/invoices?month=2025-11&customerId=c3');
  await tenant.post(`/invoices/${number}/cancellation`, { reason: NOTE });
  expect((await rows('breaches')).find(({ hours }) => hours === '17.00')).toMatchObject({
    credited: '0.00',
    status: 'overdue',
  });
  expect((await rows('sales')).at(-1)).toMatchObject({
    month: '2025-11',
    package: 'Võrk 2',
    kwh: '0.000',
    net: '0.00',
  });
  expect(new Set((await rows('reconciliation')).map(({ reconciles }) => reconciles))).toEqual(
    new Set(['yes']),
  );
});

test('the register has every record, and the breaches point into it', async () => {
  const register = await rows('outages?year=2025');
  expect(register).toHaveLength(7);
  expect(register.slice(1, 3)).toMatchObject([
    {
      startedAt: '2025-08-01T03:00:00+03:00',
      status: 'ended',
      points: 2,
      pointMinutes: '1680.00',
      amendments: 0,
    },
    { status: 'withdrawn', pointMinutes: '0.00', amendments: 1 },
  ]);
  expect(new Set((await rows('breaches')).map(({ outages }) => outages))).toEqual(
    new Set(register.map(({ outage }) => outage)),
  );
});

test('the three formats hold the same rows, and none names a person, a place, a code or an id', async () => {
  const secrets = [PERSON.name, PERSON.code, ADDRESS.street, '38Z', 'tamme', '"c1"', 'customerId'];
  const plain = (value) => (value instanceof Date ? value.toISOString().slice(0, 10) : String(value ?? ''));
  const unpadded = (text) => (/^-?\d+[,.]\d+$/.test(text) ? String(Number(text.replace(',', '.'))) : text);
  for (const name of LISTS) {
    const [json, csv, xlsx] = await Promise.all(
      ['json', 'csv', 'xlsx'].map((format) => read(`${name}?format=${format}`)),
    );
    const table = parse(Buffer.from(csv.body), { bom: true, delimiter: ';' });
    expect(csv.headers.get('content-disposition')).toBe(
      `attachment; filename="${name.replace('/', '-')}.csv"`,
    );
    expect((await readSheet(Buffer.from(xlsx.body))).map((row) => row.map(plain))).toEqual(
      table.map((row) => row.map(unpadded)),
    );
    expect(table.length - 1).toBe(json.body.items?.length ?? 4);
    const text = JSON.stringify([json.body, table]).toLowerCase();
    expect(secrets.filter((secret) => text.includes(secret.toLowerCase()))).toEqual([]);
  }
});

test("a point's pseudonym stays the same, means nothing to another tenant, and only staff can look it up", async () => {
  const breaches = await rows('breaches');
  const { point } = breaches[0];
  expect(breaches.filter((row) => row.point === point).map(({ limitHours }) => limitHours)).toEqual([
    12, 12, 12,
  ]);
  expect(await tenant.get(`/point-pseudonyms/${point}`)).toEqual({ meteringPointEic: eicOf(1) });
  expect((await tenant.try('GET', `/point-pseudonyms/${point}`, undefined, key)).status).toBe(403);
  const other = await Tenant.create(service);
  expect(await other.refusal('GET', `/point-pseudonyms/${point}`)).toBe(`there is no point under ${point}`);
});

test("every read is logged for the tenant, its own staff's too", async () => {
  await read('sales?year=2025&format=csv');
  await tenant.get('/regulator/reliability');
  expect(await tenant.list('/report-reads?limit=2')).toMatchObject([
    { role: 'admin', report: 'reliability' },
    {
      at: '2025-12-04T09:00:00+02:00',
      keyId: key.id,
      role: 'regulator',
      report: 'sales',
      query: { year: 2025, format: 'csv' },
      outcome: 'answered',
    },
  ]);
});

test('a bad query is refused with its cause', async () => {
  const why = (path) => tenant.refusal('GET', `/regulator/${path}`);
  expect(await why('sales?year=25')).toBe('year: must be a year from 1990 to 2099');
  expect(await why('sales?format=pdf')).toBe('format: must be one of: json, csv, xlsx');
  expect(await why('sales?yaer=2025')).toBe('yaer: is not a known field');
  expect(await why('reliability?commodity=gas')).toBe('commodity: this operator carries only electricity');
  expect(await why('price-lists?firstDay=2025-02-01&lastDay=2025-01-01')).toBe(
    'lastDay: must not be before firstDay',
  );
  expect(await why('general-service-prices/data?month=2025-08')).toBe(
    'there is no general-service price for 2025-08',
  );
});

test("a regulator's token changes nothing but the log, on any route of the topology", async () => {
  const isLog = ({ pk }) => pk.S.startsWith(`${tenant.id}#exports#log#`);
  const samples = { tenant: tenant.id, id: 'c1', eic: eicOf(1), month: '2025-08', number: '000001' };
  // The first read of all also stores the key to the pseudonyms.
  await read('breaches');
  const before = await wholeTable(service);
  const answered = [];
  const guarded = ROUTES.filter(
    ({ path, callers }) => path.includes('{tenant}') && !callers.includes('anyone'),
  );
  for (const { method, path } of guarded) {
    const url = service.url + path.replace(/\{(\w+)\}/g, (_, name) => samples[name] ?? 'x');
    const { status } = await request(url, method, key.token, method === 'GET' ? undefined : PERSON, {
      'idempotency-key': 'k',
    });
    if (status < 400) answered.push(`${method} ${path.split('{tenant}')[1]}`);
  }
  await tenant.settle();
  const after = await wholeTable(service);
  expect(answered).toEqual(LISTS.map((name) => `GET /regulator/${name}`));
  expect(after.filter((item) => !isLog(item))).toEqual(before.filter((item) => !isLog(item)));
  expect(after.filter(isLog)).toEqual(expect.arrayContaining(before.filter(isLog)));
  expect(after.length - before.length).toBe(LISTS.length);
});

test('OpenAPI shows each format, and the answers for a large report', async () => {
  const { paths } = (await request(`${service.url}/openapi.json`, 'GET')).body;
  const { responses } = paths['/v1/tenants/{tenant}/regulator/sales'].get;
  expect(Object.keys(responses)).toEqual(['200', '202', '303', '429', 'default']);
  expect(Object.keys(responses[200].content).join()).toMatch(/json,text\/csv.*spreadsheetml/);
});
