import { unzipSync, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/node';
import { LHV_CSV, SEB_CSV, SWEDBANK_CSV, camt053, camt054 } from '../support/bank.ts';
import { home, sheet } from '../support/data-migration.ts';
import { eicOf } from '../support/fixtures.ts';
import { ods, odsRow, odsText, odsValue, workbook } from '../support/workbook.ts';

const [ONE, TWO] = [eicOf(1), eicOf(2)];
const lines = (...rows) => rows.join('\n');

/** So that a seed gives the same bytes on any day. */
const undated = (zip) => zipSync(unzipSync(zip), { mtime: new Date(2025, 0) });

/** As a spreadsheet program saves it, with shared texts. */
async function saved(csv) {
  const rows = csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(';').map((value) => ({ value })));
  return undated(await writeXlsxFile(rows).toBuffer());
}

const PERIODS = [
  { pS: '2025-05-01T09:00:00Z', inQty: { rType: 'M', kwh: 3 }, outQty: { rType: 'M', kwh: 1.25 } },
  { pS: '2025-05-01T09:15:00Z', outQty: { rType: 'E', kwh: 0.5 } },
];
const PORTAL = lines(
  `EIC;${ONE}`,
  'Kokku;4,5',
  'Periood;Tarbitud energia (võrgust) / kWh;Toodetud energia (võrku) / kWh',
  ...['02:00;1,5;0', '03:00;1;0,25', '03:00;2;', '04:00;;0'].map((row) => `26.10.2025 ${row}`),
);

export const METER_FILES = [
  lines(
    'eic,start,minutes,import_kwh,export_kwh,quality',
    `${ONE},2025-03-30T00:00:00Z,60,1.2,0,M`,
    `${TWO},2025-03-31T23:45:00+03:00,15,0.035,2,E`,
    `${ONE},2025-03-30T01:00:00Z,1440,"7",,M`,
  ),
  PORTAL,
  await saved(PORTAL),
  lines(
    'Algus;Lõpp;Tarbimine',
    ';;kWh',
    '28.03.2025;30.03.2025;1 200,5',
    '31.03.2025;30.04.2025;15',
    'Kokku;;1215,5',
  ),
  lines('Aasta 2025', 'Kuu;Päev (kWh);Öö (kWh)', 'Aprill;100;50', 'Mai;90,5;40'),
  lines('Date\tTime\tConsumption (Wh)', '05/13/2025\t9:00 AM\t120', '05/13/2025\t9:15 AM\t80'),
  lines('Gaasipäev;Kogus (m³)', '25.10.2025;1', '26.10.2025;0,5'),
  undated(
    workbook([
      ['Aeg', 'Tarbimine'],
      [new Date('2025-05-15T09:00Z'), 1.2],
      [new Date('2025-05-15T10:00Z'), 0.035],
    ]),
  ),
  undated(
    ods({
      Leht:
        odsRow(odsText('Aeg') + odsText('Tarbimine') + odsText('', 1000)) +
        odsRow(odsValue('date', 'date-value', '2025-05-15T09:00:00') + odsValue('float', 'value', '1.2')) +
        odsRow(odsValue('date', 'date-value', '2025-05-15T10:00:00') + odsValue('float', 'value', '0.035')),
    }),
  ),
  [{ meteringPointEic: ONE, periods: PERIODS }],
  {
    dataDistributions: [
      { content: JSON.stringify([{ meterEic: ONE, periods: [{ r: 'PT15M', aI: PERIODS }] }]) },
    ],
  },
];

const ENTRIES = [
  { id: 'A1', amount: '12.50', reference: '7734230', text: 'elekter &amp; gaas' },
  { id: 'A2', direction: 'DBIT', reversal: 'true', date: '<DtTm>2026-02-09T23:30:00Z</DtTm>' },
  { id: 'A3', amount: '30.00', parts: [{ id: 'P1', amount: '10.00' }, { text: '<![CDATA[arve 7]]>' }] },
];
export const STATEMENTS = [
  `<?xml version="1.0" encoding="UTF-8"?>\n${camt053(ENTRIES, { balances: { OPBD: '1.00', CLBD: '33.50' } })}`,
  camt054(ENTRIES),
  SWEDBANK_CSV,
  SEB_CSV,
  LHV_CSV,
  await saved(SEB_CSV),
];

const PRICE_TABLE = lines(
  'Ajatempel (UTC);Kuupäev (Eesti aeg);NPS Eesti',
  '1759266000;01.10.2025 00:00;41,07',
  '1759269600;01.10.2025 01:00;-0,5',
  '1759270500;01.10.2025 01:15;',
);
export const PRICE_FILES = [
  PRICE_TABLE,
  await saved(PRICE_TABLE),
  {
    success: true,
    data: { ee: [41.07, null, -2].map((price, index) => ({ timestamp: 1759269600 + 900 * index, price })) },
  },
];

const LOG = lines(
  'Nr;Põhjus;Kuupäev;Algus;Lõpp;Fiider;EIC;Kokkulepitud piir;Teavitatud;Märkus',
  '14/2025;rike;11.08.2025;18:00;12.08.2025 07:05;F1, F2;;;;torm',
  `14/2025;;11.08.2025;;19:00;;${ONE}`,
  ';plaaniline;;2025-10-26T03:30+02:00;26.10.2025 09:00;F3;;12;20.10.2025',
);
export const OUTAGE_LOGS = [LOG, await saved(LOG)];

const MOVE = sheet([
  home(1, { Viitenumber: '10016', 'Pinge (kV)': '0,4', 'Lepingu lõpp': '31.12.2027', 'Köetav kodu': 'jah' }),
  home(2, { Mõõtmisviis: 'kohtloetav', 'Näidu kuupäev': '31.08.2025', Näit: '12345,6' }),
  home(3, {
    'Hoone tunnus': 'b1',
    'Hoone peakaitse (A)': '3x100',
    'Peakaitsme jaotus': 'võrdselt',
    'Peaarvesti EIC': ONE,
  }),
  home(4, { 'Müüja EIC': eicOf(9), 'Tarne algus': '1.02.2025', 'Viivis (% päevas)': '0,05' }),
]);
export const MOVING_IN_SHEETS = [MOVE, await saved(MOVE)];

export const HUB_ENTRY = {
  createdTime: '2025-09-06T09:00:00.123456Z',
  reason: 'CREATE',
  content: ['SUPPLY', 'JOINT_INVOICE'].map((agreementType) => ({
    id: 7,
    agreementType,
    meterEic: ONE,
    serviceProviderEic: TWO,
    validFrom: '2025-10-01T00:00+03:00',
    validTo: '2026-01-01T00:00:00+02:00',
  })),
};
export const HUB_REQUEST = {
  id: 12,
  meterEic: ONE,
  senderEic: TWO,
  createdTime: '2025-09-06T09:00Z',
  latestMessage: {
    connectionState: 'DISCONNECT',
    reason: 'DEBT',
    comment: 'võlg',
    preferredDate: '2025-10-01',
  },
};
export const HUB_FAULT = {
  message: 'no',
  cause: { code: 'opp.error', traceId: 'a1' },
  errors: [{ message: 'bad value' }],
};
