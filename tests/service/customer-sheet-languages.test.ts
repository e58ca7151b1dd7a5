import { expect, test } from 'vitest';
import { COLUMNS } from '../../domain/formats/data-migration/columns.ts';
import { readTables } from '../../domain/formats/tables/read-tables.ts';
import { LANGUAGES } from '../../domain/values/messages/languages.ts';
import { Tenant } from '../support/api.ts';
import { home, moveIn, personalCodeOf, sheet } from '../support/data-migration.ts';
import { PERSON, eicOf } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';

const service = useService();

const CODE = 'Isiku- või registrikood';
const EIC = 'Mõõtepunkti EIC';

const row = (number, more = {}) =>
  home(number, { [CODE]: personalCodeOf(number), 'Kliendi sihtnumber': '75301', ...more });

const ask = async (tenant, language, ...[method, path, body]) =>
  (await tenant.try(method, path, body, { headers: { 'accept-language': language } })).body;
const check = (tenant, language, file) => ask(tenant, language, 'POST', '/moving-in/dry-run', file);
const linesOf = (faults) =>
  (faults ?? []).map(({ line, column = '-', field, detail }) => `${column}${line} ${field}: ${detail}`);

const MISTAKES = [
  row(1),
  row(2, { [CODE]: '48001010006' }),
  row(3, { 'E-post': 'oun.example.com' }),
  row(4, { 'E-post': '' }),
  row(5, { 'Kliendi nimi': '' }),
  row(6, { [EIC]: '38ZEE-123' }),
  row(7, { Mõõtmisviis: 'tark' }),
  row(8, { 'Peakaitse (A)': 'suur' }),
  row(9, { 'Peakaitse (A)': '' }),
  row(10, { 'Peakaitse (A)': '100' }),
  row(11, { Pakett: 'Võrk 99' }),
  row(12, { 'Lepingu algus': '31.02.2025' }),
  row(13, { 'Lepingu lõpp': '31.12.2024' }),
  row(14, { [EIC]: eicOf(1), 'Peakaitse (A)': '16' }),
  row(15, { [CODE]: '4,8E+10' }),
  row(16, { [EIC]: eicOf(50) }),
  row(17, { Viitenumber: '12345' }),
];

test('a clerk reads sixteen ordinary mistakes in her language, each at its cell', async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHome(50);
  const inRussian = (cells) =>
    Object.fromEntries(
      Object.entries(cells).map(([et, cell]) => [
        COLUMNS.find(({ heading }) => heading.et === et).heading.ru,
        cell,
      ]),
    );
  expect(linesOf((await check(tenant, 'et', sheet(MISTAKES))).errors)).toMatchInlineSnapshot(`
    [
      "C3 Isiku- või registrikood: see ei ole kehtiv isikukood: kontrollige kõiki 11 numbrit",
      "D4 E-post: sisestage e-posti aadress, näiteks nimi@example.com",
      "D5 E-post: sisestage e-posti aadress või valige arvele muu saatmisviis",
      "B6 Kliendi nimi: täitke see väli",
      "H7 Mõõtepunkti EIC: see ei ole õige EIC-kood: selles on 16 märki, millest viimane on kontrollmärk",
      "I8 Mõõtmisviis: "tark" siia ei sobi; kirjutage üks neist: kaugloetav, kohtloetav, arvestita",
      "J9 Peakaitse (A): "suur" ei ole peakaitsme suurus: kirjutage näiteks 25 või 3x25 A",
      "J10 Peakaitse (A): sisestage peakaitse suurus: madalpingel sõltuvad sellest tasud ja nende vähendamine",
      "L11 Pakett: pakett Võrk 1 sobib peakaitsmele kuni 63 A, mõõtepunktil on aga 100 A: valige teine pakett või parandage mõõtepunkti andmeid",
      "L12 Pakett: paketti "Võrk 99" ei ole 01.01.2023 jõustunud hinnakirjas; valige üks neist: Võrk 1, Võrk 2, Võrk 2 kuutasuga, Võrk 4, Võrk 5",
      "M13 Lepingu algus: kuupäeva "31.02.2025" ei ole kalendris: kontrollige päeva ja kuud",
      "N14 Lepingu lõpp: see ei saa olla enne esimest päeva",
      "H15 Mõõtepunkti EIC: duplikaat, sama mõõtepunkt on ka real 2: parandage EIC või kustutage rida; kui klient vahetus, peab eelmine leping lõppema enne uue algust",
      "C16 Isiku- või registrikood: tabelarvutus on arvust "4,8E+10" numbreid kaotanud: vormindage veerg tekstiks ja sisestage see uuesti",
      "M17 Lepingu algus: mõõtepunktis 38ZPROOVA000050Z kehtib alates 01.01.2025 tähtajatult juba leping k50: lõpetage kõigepealt see või muutke kuupäevi",
      "O18 Viitenumber: see ei ole kehtiv viitenumber: kontrollige numbreid (neid on 2 kuni 20 ja viimane on kontrollnumber)",
    ]
  `);
  expect(linesOf((await check(tenant, 'ru', sheet(MISTAKES.map(inRussian)))).errors)).toMatchInlineSnapshot(`
    [
      "C3 Личный или регистрационный код: неверный личный код: проверьте все 11 цифр",
      "D4 Эл. почта: введите адрес электронной почты, например name@example.com",
      "D5 Эл. почта: введите адрес электронной почты или выберите другой способ доставки счетов",
      "B6 Имя клиента: заполните это поле",
      "H7 EIC точки учёта: это неверный код EIC: в нём 16 знаков, последний из них контрольный",
      "I8 Способ учёта: "tark" здесь не подходит; напишите одно из значений: дистанционный, по показаниям, без счётчика",
      "J9 Главный предохранитель (А): "suur" не похоже на размер предохранителя: напишите, например, 25 или 3x25 А",
      "J10 Главный предохранитель (А): укажите главный предохранитель: на низком напряжении от него зависят плата и её уменьшение",
      "L11 Пакет: пакет Võrk 1 рассчитан на главный предохранитель до 63 А, а в точке учёта 100 А: выберите другой пакет или исправьте данные точки учёта",
      "L12 Пакет: пакета "Võrk 99" нет в прейскуранте от 01.01.2023; выберите один из этих: Võrk 1, Võrk 2, Võrk 2 kuutasuga, Võrk 4, Võrk 5",
      "M13 Начало договора: даты "31.02.2025" нет в календаре: проверьте день и месяц",
      "N14 Окончание договора: не может быть раньше первого дня",
      "H15 EIC точки учёта: дубликат, та же точка учёта есть в строке 2: исправьте EIC или удалите строку; если клиент сменился, прежний договор должен закончиться до начала нового",
      "C16 Личный или регистрационный код: в числе "4,8E+10" таблица потеряла цифры: задайте столбцу текстовый формат и введите его заново",
      "M17 Начало договора: в точке учёта 38ZPROOVA000050Z уже действует договор k50 (с 01.01.2025 бессрочно): сначала завершите его или измените даты",
      "O18 Номер ссылки: неверный номер ссылки: проверьте цифры (их от 2 до 20, последняя — контрольная)",
    ]
  `);

  const refusal = await ask(tenant, 'et', 'POST', '/moving-in', sheet(MISTAKES));
  expect(refusal).toMatchObject({ code: 'customerSheet.hasErrors', params: { count: 16 } });
  expect(refusal.detail).toContain(`Esimene viga: rida 3, veerg C (${CODE}): see ei ole kehtiv isikukood`);
  expect(await tenant.refusal('POST', '/moving-in', sheet(MISTAKES))).toBe(
    `the file has 16 errors, so nothing was changed. The first is at line 3, column C (${CODE}): is not a valid personal code`,
  );
});

test('a repeated metering point is one error, on its EIC, and a next contract there is none', async () => {
  const tenant = await Tenant.create(service);
  const errorsOf = async (...rows) => linesOf((await check(tenant, 'et', sheet(rows))).errors);
  const unnumbered = { 'Lepingu number': '' };
  const other = { [EIC]: eicOf(1), 'Peakaitse (A)': '16', Pakett: 'Võrk 2' };
  for (const repeat of [
    row(2, { ...other, ...unnumbered }),
    row(1, { ...other, ...unnumbered }),
    row(2, other),
    row(2, { [EIC]: eicOf(1), 'Lepingu algus': '1.03.2025' }),
  ])
    expect(await errorsOf(row(1, unnumbered), row(3), repeat)).toEqual([
      expect.stringContaining(`H4 ${EIC}: duplikaat, sama mõõtepunkt on ka real 2:`),
    ]);

  const former = row(1, { 'Lepingu lõpp': '28.02.2025' });
  const next = row(2, { [EIC]: eicOf(1), 'Lepingu algus': '1.03.2025' });
  expect(await errorsOf(former, former, next)).toEqual([]);
  expect(await errorsOf(former, { ...next, 'Peakaitse (A)': '16' })).toEqual([
    expect.stringMatching(/^J3 Peakaitse \(A\): .* real 2 ja seal on 25, siin aga 16/),
  ]);
});

test('one code under two customer numbers is a warning that names the other row or customer', async () => {
  const tenant = await Tenant.create(service);
  await tenant.put('/customers/7', { ...PERSON, name: 'Mari Mets', code: personalCodeOf(3) });
  const rows = [
    row(1),
    row(2, { [CODE]: personalCodeOf(1) }),
    row(3),
    row(1, { [EIC]: eicOf(4), 'Lepingu number': 'k4' }),
  ];
  const warnings = [
    expect.stringContaining(`C3 ${CODE}: sama kood on ka real 2 kliendil c1:`),
    expect.stringContaining(`C4 ${CODE}: sama koodiga on juba kirjas klient 7 (Mari Mets):`),
  ];
  const many = Array.from({ length: 200 }, (_, at) => row(at + 10));
  expect(linesOf((await check(tenant, 'et', sheet([...rows, ...many]))).warnings)).toEqual(warnings);
  expect(await moveIn(tenant, sheet(rows))).toMatchObject({ status: 'done', skippedRows: 0 });
  expect(linesOf((await check(tenant, 'et', sheet(rows))).warnings)).toEqual(warnings);
});

test('a check in the background is worded for whoever reads it, with values as she would type them', async () => {
  const tenant = await Tenant.create(service);
  await moveIn(tenant, sheet([row(1)]));
  const changed = row(1, { Mõõtmisviis: 'kohtloetav', Pakett: 'vork-2', 'Lepingu algus': '1.2.2025' });
  const part = await tenant.send('POST', '/moving-in/parts', sheet([changed]));
  const { id } = await tenant.post('/moving-in/checks', { parts: [part.id] });
  const detailsIn = async (language) =>
    (await ask(tenant, language, 'GET', `/moving-in/checks/${id}`)).report.errors.map(({ detail }) => detail);
  expect(await detailsIn('et')).toEqual(
    ['kaugloetav, mitte kohtloetav', '"Võrk 1", mitte "Võrk 2"', '01.01.2025, mitte 01.02.2025'].map(
      (words) => expect.stringContaining(words),
    ),
  );
  expect(await detailsIn('*')).toEqual([
    `point ${eicOf(1)} is already recorded with "interval", not "register"`,
    'contract k1 is already recorded with "vork-1", not "vork-2"',
    'contract k1 is already recorded with "2025-01-01", not "2025-02-01"',
  ]);
});

test.each(LANGUAGES)('the template in %s is read back with the words of its guide', async (language) => {
  const tenant = await Tenant.create(service);
  const [, guide] = await readTables(await tenant.get(`/moving-in/template.xlsx?language=${language}`));
  const cells = Object.fromEntries(
    guide.rows
      .slice(1)
      .map(({ cells: [heading, example] }, at) => [
        heading,
        /^values\.(day|night)/.test(COLUMNS[at].field) ? '' : example.split(', ')[0],
      ]),
  );
  expect(Object.keys(cells).filter((heading) => !heading.startsWith('sheetColumn.'))).toHaveLength(
    COLUMNS.length,
  );
  const report = await check(tenant, language, sheet([cells]));
  expect(report.errors).toEqual([]);
  expect(report.understood.columns.map(({ role }) => role)).toEqual(
    COLUMNS.map(({ part, field }) => `${part}.${field}`),
  );
});

test('cells are read as they are typed in Russian, and a lacking column is named in Russian', async () => {
  const tenant = await Tenant.create(service);
  const customer = { 'Номер клиента': 'c1', 'Имя клиента': 'Анна Орлова', 'Личный код': personalCodeOf(1) };
  const typed = {
    ...customer,
    'Адрес клиента': 'Kase 1',
    'Населённый пункт клиента': 'Narva',
    'Индекс клиента': '20101',
    Язык: 'Русский',
    'Доставка счета': 'на бумаге',
    'EIC точки учета': eicOf(1),
    'Способ учёта': 'по показаниям',
    'Главный предохранитель': '1х25 А',
    'Номер договора': 'k1',
    Пакет: 'Võrk 1',
    'Начало договора': '01.01.2025 г.',
    'Окончание договора': 'бессрочно',
    'Разрешённая мощность производства (кВт)': '10,5 кВт',
    'Отапливаемое жильё': 'Да',
    Примечание: 'позвонить',
  };
  expect(linesOf((await check(tenant, 'ru', sheet([customer]))).errors)).toContain(
    '-2 Адрес клиента: в таблице нет этого столбца: добавьте и заполните его',
  );
  await moveIn(tenant, sheet([typed]));
  expect(await tenant.get('/customers/c1')).toMatchObject({ language: 'ru', delivery: 'paper' });
  expect(await tenant.get(`/metering-points/${eicOf(1)}`)).toMatchObject({
    metering: 'register',
    fuseA: 25,
    phases: 1,
  });
  expect(await tenant.get('/contracts/k1')).toMatchObject({
    firstDay: '2025-01-01',
    exportKw: '10.5',
    heatedHome: true,
  });
});
