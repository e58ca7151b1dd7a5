import { expect, test } from 'vitest';
import { COLUMNS } from '../../domain/formats/data-migration/columns.ts';
import { readTables } from '../../domain/formats/tables/read-tables.ts';
import { Tenant } from '../support/api.ts';
import { home, moveIn, sheet } from '../support/data-migration.ts';
import { ADDRESS, PERSON, POINT, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';
import { workbook } from '../support/workbook.ts';

const service = useService();

const errorsOf = async (tenant, file) =>
  (await tenant.send('POST', '/moving-in/dry-run', file)).errors.map(
    ({ line, column = '-', field, detail }) => `${line} ${column} ${field}: ${detail}`,
  );

test('a moved-in home is recorded and billed like one entered through the API, and only once', async () => {
  const [moved, entered] = await Promise.all([Tenant.create(service), Tenant.create(service)]);
  const file = sheet([home(1)]);
  const counts = Object.fromEntries(
    ['customer', 'point', 'contract'].map((part) => [part, { new: 1, known: 0 }]),
  );
  expect(await moved.post('/moving-in/dry-run', file)).toEqual({
    rows: 1,
    counts,
    errorCount: 0,
    errors: [],
    warningCount: 1,
    warnings: [expect.objectContaining({ field: 'Kliendi sihtnumber' })],
    remarks: [],
    understood: {
      columns: expect.arrayContaining([{ heading: 'Pakett', role: 'contract.package', example: 'Võrk 1' }]),
    },
  });
  expect(await moved.list('/customers')).toEqual([]);
  expect(await moveIn(moved, file)).toMatchObject({ status: 'done', rowsDone: 1, counts, skippedRows: 0 });

  await entered.addHome(1, {
    customer: { referenceNumber: (await moved.get('/customers/c1')).referenceNumber },
  });
  for (const path of ['/customers', '/metering-points', '/contracts']) {
    expect(await moved.list(path)).toEqual(await entered.list(path));
  }
  for (const tenant of [moved, entered])
    await tenant.post('/meter-data', hourlyCsv(eicOf(1), '2025-08', '0.5'));
  expect((await moved.bill('2025-08'))[0].total).toBe((await entered.bill('2025-08'))[0].total);

  await moved.put('/customers/c1', { ...PERSON, name: 'Uus Nimi' });
  expect(await moved.post('/moving-in', file)).toMatchObject({ repeated: true, status: 'done' });
  expect((await moved.get('/customers/c1')).name).toBe('Uus Nimi');
});

test('cells are read as clerks type them and as spreadsheets spoil them', async () => {
  const tenant = await Tenant.create(service);
  const typed = home(1, {
    'Kliendi number': '1001,00',
    'Isiku- või registrikood': '4,8001010005E+10',
    'Kliendi sihtnumber': '5301',
    Viitenumber: "'773 4230",
    'Mõõtepunkti EIC': eicOf(1).toLowerCase(),
    Mõõtmisviis: 'KOHTLOETAV',
    'Peakaitse (A)': '1 x 25A',
    Pakett: 'võrk2',
    Tüüpgraafik: 'SUVEKODU',
    'Gaasi võimsus (m³/h)': '2,5 m³/h',
    'Lepingu algus': '45658',
    'Lepingu lõpp': 'tähtajatu',
    'Lubatud tootmisvõimsus (kW)': '10,5 kW',
    'Köetav kodu': 'Jah',
    'Näidu kuupäev': '31. aug 2025',
    Päevanäit: '12 345,6',
    Öönäit: '0',
    Märkus: 'helistada',
  });
  await moveIn(tenant, Buffer.from(`\uFEFFKliendid 2025\r\n\r\n${sheet([typed])}`, 'utf16le'));
  expect(await tenant.get('/customers/1001')).toMatchObject({
    kind: 'person',
    code: '48001010005',
    referenceNumber: '7734230',
  });
  expect(await tenant.get(`/metering-points/${eicOf(1)}`)).toMatchObject({
    metering: 'register',
    fuseA: 25,
    phases: 1,
    profile: 'summer-home',
    capacityM3PerHour: '2.5',
    address: { ...ADDRESS, postcode: '05301' },
  });
  expect(await tenant.get('/contracts/k1')).toEqual({
    id: 'k1',
    customerId: '1001',
    meteringPointEic: eicOf(1),
    package: 'vork-2',
    firstDay: '2025-01-01',
    exportKw: '10.5',
    heatedHome: true,
  });
  expect(await tenant.list(`/metering-points/${eicOf(1)}/readings`)).toMatchObject([
    { day: '2025-08-31', values: { day: '12345.6', night: '0' } },
  ]);
});

test('a workbook in English adds a contract and a reading to what is recorded', async () => {
  const tenant = await Tenant.create(service);
  await tenant.put('/customers/7', PERSON);
  await tenant.put(`/metering-points/${eicOf(1)}`, { ...POINT, metering: 'register' });
  const move = await moveIn(
    tenant,
    workbook([
      ['Customer number', 'EIC', 'Package', 'Contract start', 'Reading date', 'Reading'],
      [7, eicOf(1), 'vork-1', new Date('2025-03-01'), new Date('2025-02-28'), 0.1 + 0.2],
    ]),
  );
  expect(move.counts).toMatchObject({ customer: { new: 0, known: 1 }, contract: { new: 1, known: 0 } });
  expect(await tenant.list('/contracts')).toMatchObject([{ id: `${eicOf(1)}.2025-03-01`, customerId: '7' }]);
  expect((await tenant.list(`/metering-points/${eicOf(1)}/readings`))[0].values).toEqual({ total: '0.3' });
});

test('buildings and sellers come along, with their details on any one row', async () => {
  const tenant = await Tenant.create(service);
  const flat = { 'Hoone tunnus': 'kase-1', 'Müüja EIC': eicOf(900) };
  const details = {
    'Hoone peakaitse (A)': '3x50',
    'Peakaitsme jaotus': 'võrdselt',
    'Peaarvesti EIC': eicOf(3),
    'Müüja nimi': 'Müüja OÜ',
    'Müüja registrikood': '19999992',
    'Müüja aadress': 'Turu 1',
    'Müüja asula': 'Tartu',
    'Müüja sihtnumber': '51004',
    Ühisarve: 'jah',
  };
  const mainMeter = home(3, { 'Peakaitse (A)': '400' });
  await moveIn(tenant, sheet([mainMeter, home(1, flat), home(2, { ...flat, ...details })]));
  expect((await tenant.list('/buildings/kase-1/shares')).map(({ shareA }) => shareA)).toEqual([
    '25.00',
    '25.00',
  ]);
  expect(await tenant.get(`/sellers/${eicOf(900)}`)).toMatchObject({ name: 'Müüja OÜ', jointInvoice: true });
  expect(await tenant.list(`/supplies?meteringPoint=${eicOf(1)}`)).toMatchObject([
    { sellerEic: eicOf(900), firstDay: '2025-01-01' },
  ]);
});

test('every error is listed at once with its line and column, and such a file changes nothing', async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHome(50, { customer: { referenceNumber: '13' } });
  const file = sheet([
    home(1),
    home(2, { 'E-post': 'oun', 'Isiku- või registrikood': '48001010006', 'Peakaitse (A)': '100' }),
    home(3, { 'Isiku- või registrikood': '4,8E+10', 'Mõõtepunkti EIC': '38Z', Pakett: 'Võrk 99' }),
    home(4, { 'Lepingu algus': '31.02.2025', 'Kliendi nimi': '' }),
    home(5, { 'Mõõtepunkti EIC': eicOf(1) }),
    home(6, { 'Kliendi number': 'c1', 'Kliendi nimi': 'Teine Nimi' }),
    home(7, { 'Mõõtepunkti EIC': eicOf(50), 'Peakaitse (A)': '20', Viitenumber: '13' }),
    home(8, { 'Mõõtepunkti EIC': eicOf(50), 'Peakaitse (A)': '' }),
    home(9, { 'Näidu kuupäev': '1.1.2026', Näit: '5', 'Lepingu lõpp': '31.12.2024' }),
    home(10, { 'Lepingu algus': '1.5.98', 'Müüja EIC': eicOf(900), 'Lepingu lõp': '' }),
  ]);
  const errors = await errorsOf(tenant, file);
  expect(errors).toEqual(
    [
      '1 S Lepingu lõp: is not a column of the template',
      '3 C Isiku- või registrikood: is not a valid personal code',
      '3 D E-post: must be a mail address',
      '3 L Pakett: Võrk 1 is for fuses up to',
      '4 C Isiku- või registrikood: "4,8E+10" has lost digits',
      '4 H Mõõtepunkti EIC: is not a valid EIC',
      '4 L Pakett: "Võrk 99" is not in the price list',
      '5 B Kliendi nimi: is required',
      '5 M Lepingu algus: "31.02.2025" is not a real date',
      '6 H Mõõtepunkti EIC: this is a duplicate of the metering point on line 2',
      '7 B Kliendi nimi: customer "c1" has "Teine Nimi" here, but "Šarlote Õun" on line 2',
      `8 J Peakaitse (A): point ${eicOf(50)} is already recorded with 25, not 20`,
      '8 N Viitenumber: 13 belongs to customer c50',
      '9 M Lepingu algus: the days overlap contract k50',
      '10 O Näidu kuupäev: is yet to come',
      '10 Q Lepingu lõpp: must not be before',
      '11 M Lepingu algus: "1.5.98" may be of either century',
      `11 R Müüja EIC: there is no seller ${eicOf(900)}`,
    ].map((start) => expect.stringContaining(start)),
  );
  const { status, body } = await tenant.try('POST', '/moving-in', file);
  expect([status, body.errors.length]).toEqual([422, errors.length]);
  await tenant.settle();
  expect([(await tenant.list('/customers')).length, await tenant.list('/moving-in')]).toEqual([1, []]);
});

test('a figure that may have a thousands separator is read only if another shows the decimal mark', async () => {
  const tenant = await Tenant.create(service);
  const read = (number, figure) => home(number, { 'Näidu kuupäev': '31.08.2025', Näit: figure });
  expect(await errorsOf(tenant, sheet([read(1, '12,345'), read(2, '800')]))).toEqual([
    expect.stringContaining('2 O Näit: "12,345" is ambiguous'),
  ]);
  expect(await errorsOf(tenant, sheet([read(1, '12,345'), read(2, '800,5')]))).toEqual([]);
});

test.each([
  ['a;b;c\n1;2;3', 'start from the template'],
  [sheet([home(1)]).split('\n')[0], 'no rows under its headings'],
  [`Kliendi number;EIC;Pakett\n${'1\n'.repeat(50_001)}`, '50000 rows at most'],
])('file %# is refused outright', async (file, cause) => {
  const tenant = await Tenant.create(service);
  expect((await tenant.try('POST', '/moving-in/dry-run', file)).body.detail).toContain(cause);
});

test('the templates have every column, and a row of their examples is read', async () => {
  const tenant = await Tenant.create(service);
  for (const language of ['et', 'en']) {
    const [form, guide] = await readTables(await tenant.get(`/moving-in/template.xlsx?language=${language}`));
    const csv = Buffer.from(await tenant.get(`/moving-in/template.csv?language=${language}`)).toString();
    expect(csv.trim().split(';')).toEqual(form.rows[0].cells);
    expect(guide.rows).toHaveLength(COLUMNS.length + 1);
    const examples = COLUMNS.map(({ field, example }) => (/^values\.(day|night)/.test(field) ? '' : example));
    expect(await errorsOf(tenant, csv + examples.join(';'))).toEqual([]);
  }
});
