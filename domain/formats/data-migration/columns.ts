import type { CellReader } from './cells.ts';
import {
  amount,
  amperes,
  code,
  date,
  fuseWithPhases,
  mailAddresses,
  oneOf,
  postcode,
  text,
  wholeNumber,
  upperCase,
  yesOrNo,
} from './cells.ts';

/** What a row can hold, in the order in which it is saved. */
export const PARTS = ['customer', 'seller', 'building', 'point', 'contract', 'supply', 'reading'] as const;
export type Part = (typeof PARTS)[number];

export interface Column {
  part: Part;
  /** Its path in the API's body, or `id` for what the API has in the URL. */
  field: string;
  read: CellReader & { words?: { et: string; en: string }; implies?: (cell: string) => object };
  /** Estonian, English, and then others that are understood. */
  headings: [et: string, en: string, ...others: string[]];
  example: string;
}

type Spec = [field: string, read: Column['read'], example: string, ...headings: Column['headings']];

const kind = oneOf(
  ['person', 'eraisik', 'person', 'füüsiline isik', 'eraklient', 'private'],
  ['company', 'ettevõte', 'company', 'juriidiline isik', 'äriklient', 'firma', 'business'],
  ['association', 'korteriühistu', 'association', 'ühistu', 'KÜ'],
);
const language = oneOf(['et', 'eesti', 'Estonian', 'et', 'est'], ['en', 'inglise', 'English', 'en', 'eng']);
const delivery = oneOf(
  ['mail', 'e-post', 'email', 'e-kiri', 'mail'],
  ['paper', 'paber', 'paper', 'paberarve', 'paberil'],
  ['e-invoice', 'e-arve', 'e-invoice'],
  ['ubl', 'Peppol', 'Peppol', 'UBL'],
);
const commodity = oneOf(['electricity', 'elekter', 'electricity'], ['gas', 'gaas', 'gas', 'maagaas']);
const metering = oneOf(
  ['interval', 'kaugloetav', 'interval', 'kauglugemine', 'remote'],
  ['register', 'kohtloetav', 'register', 'kohtlugemine', 'näidupõhine'],
  ['none', 'arvestita', 'none', 'puudub', 'unmetered'],
);
const compensation = oneOf(
  ['none', 'puudub', 'none'],
  ['temperature', 'temperatuur', 'temperature'],
  ['full', 'täielik', 'full'],
);
const sharing = oneOf(['equal', 'võrdselt', 'equal'], ['by-fuse', 'kaitsme järgi', 'by fuse']);

const addressOf = (et: string, en: string): Spec[] => [
  ['address.street', text, 'Kase tee 1', `${et} aadress`, `${en} street`, `${et} tänav`, `${en} address`],
  ['address.city', text, 'Näidisküla', `${et} asula`, `${en} city`, `${et} linn`],
  ['address.postcode', postcode, '75301', `${et} sihtnumber`, `${en} postcode`, `${et} postiindeks`],
];

const SPECS: Record<Part, Spec[]> = {
  customer: [
    ['id', code, '1001', 'Kliendi number', 'Customer number', 'Kliendi nr', 'Customer ID'],
    ['name', text, 'Mari Maasikas', 'Kliendi nimi', 'Customer name', 'Nimi', 'Name'],
    [
      'code',
      code,
      '48001010005',
      'Isiku- või registrikood',
      'Personal or registry code',
      'Isikukood',
      'Code',
    ],
    ['kind', kind, 'person', 'Kliendi liik', 'Customer kind', 'Customer type'],
    ['email', mailAddresses, 'mari@example.com', 'E-post', 'Email', 'E-posti aadress', 'E-mail'],
    ...addressOf('Kliendi', 'Customer'),
    ['vatNumber', upperCase, 'EE109999999', 'KMKR number', 'VAT number', 'KMKR'],
    ['referenceNumber', code, '10016', 'Viitenumber', 'Reference number'],
    ['language', language, 'Estonian', 'Keel', 'Language'],
    ['delivery', delivery, 'email', 'Arve saatmisviis', 'Invoice delivery', 'Saatmisviis', 'Delivery'],
  ],
  point: [
    ['id', upperCase, '38ZEE-1000009--Z', 'Mõõtepunkti EIC', 'Metering point EIC', 'EIC', 'EIC kood'],
    ['metering', metering, 'interval', 'Mõõtmisviis', 'Metering'],
    ['fuseA', fuseWithPhases, '3x25', 'Peakaitse (A)', 'Fuse (A)', 'Peakaitse', 'Fuse'],
    ...addressOf('Mõõtepunkti', 'Point'),
    ['commodity', commodity, 'electricity', 'Energialiik', 'Commodity'],
    ['capacityKw', amount, '120', 'Lepinguline võimsus (kW)', 'Agreed capacity (kW)'],
    ['voltageKv', amount, '0,4', 'Pinge (kV)', 'Voltage (kV)'],
    ['connectedOn', date, '15.06.2009', 'Liitumise kuupäev', 'Connected on'],
    ['expectedYearlyUse', amount, '3000', 'Eeldatav aastatarbimine', 'Expected yearly use'],
    ['profile', text, 'summer-home', 'Tüüpgraafik', 'Standard profile'],
    ['hoursOfUsePerDay', amount, '12', 'Kasutustunde ööpäevas', 'Hours of use a day'],
    ['substation', code, 'AJ-12', 'Alajaam', 'Substation'],
    ['feeder', code, 'F3', 'Fiider', 'Feeder'],
    ['singleSupply110kV', yesOrNo, 'no', 'Üks 110 kV toide', 'Single 110 kV supply'],
    ['overpressureBar', amount, '0,02', 'Ülerõhk (bar)', 'Overpressure (bar)'],
    ['capacityM3PerHour', amount, '6', 'Gaasi võimsus (m³/h)', 'Gas capacity (m³/h)'],
    ['compensation', compensation, 'none', 'Gaasiarvesti korrektsioon', 'Gas meter compensation'],
  ],
  contract: [
    ['id', code, 'L-1001', 'Lepingu number', 'Contract number', 'Lepingu nr', 'Contract ID'],
    ['package', text, 'Võrk 1', 'Pakett', 'Package', 'Võrgupakett'],
    ['firstDay', date, '01.01.2025', 'Lepingu algus', 'Contract first day', 'Contract start'],
    ['lastDay', date, '31.12.2027', 'Lepingu lõpp', 'Contract last day', 'Contract end'],
    ['fixedTerm.lastDay', date, '31.12.2026', 'Pikeneva tähtaja lõpp', 'Renewing term last day'],
    ['fixedTerm.renewsForMonths', wholeNumber, '12', 'Pikeneb (kuud)', 'Renews for (months)'],
    ['temporaryUntil', date, '30.06.2026', 'Ajutine ühendus kuni', 'Temporary until'],
    ['exportKw', amount, '10', 'Lubatud tootmisvõimsus (kW)', 'Allowed export (kW)'],
    ['heatedHome', yesOrNo, 'yes', 'Köetav kodu', 'Heated home'],
    ['lateInterestPercentPerDay', amount, '0,05', 'Viivis (% päevas)', 'Late interest (% a day)'],
  ],
  reading: [
    ['day', date, '31.08.2025', 'Näidu kuupäev', 'Reading date'],
    ['values.total', amount, '12345,6', 'Näit', 'Reading', 'Viimane näit', 'Last reading'],
    ['values.day', amount, '8000', 'Päevanäit', 'Day reading'],
    ['values.night', amount, '4345,6', 'Öönäit', 'Night reading'],
  ],
  building: [
    ['id', code, 'kase-1', 'Hoone tunnus', 'Building ID', 'Hoone', 'Building'],
    ['fuseA', amperes, '100', 'Hoone peakaitse (A)', 'Building fuse (A)', 'Hoone peakaitse', 'Building fuse'],
    ['sharing', sharing, 'equal', 'Peakaitsme jaotus', 'Fuse sharing'],
    ['mainMeterEic', upperCase, '38ZEE-1000009--Z', 'Peaarvesti EIC', 'Main meter EIC'],
    ['representativeId', code, '1001', 'Esindaja kliendinumber', 'Representative customer number'],
  ],
  seller: [
    ['id', upperCase, '38XNAIDISMYYJA-A', 'Müüja EIC', 'Seller EIC'],
    ['name', text, 'Näidismüüja OÜ', 'Müüja nimi', 'Seller name'],
    ['code', code, '19999992', 'Müüja registrikood', 'Seller registry code'],
    ...addressOf('Müüja', 'Seller'),
    ['jointInvoice', yesOrNo, 'no', 'Ühisarve', 'Joint invoice'],
  ],
  supply: [
    ['firstDay', date, '01.01.2025', 'Tarne algus', 'Supply first day', 'Supply start'],
    ['lastDay', date, '31.12.2026', 'Tarne lõpp', 'Supply last day', 'Supply end'],
  ],
};

/** In the template's order. */
export const COLUMNS: Column[] = Object.entries(SPECS).flatMap(([part, specs]) =>
  specs.map(([field, read, example, ...headings]) => ({
    part: part as Part,
    field,
    read,
    example,
    headings,
  })),
);

/** The fields by which one record names another. One with no column of its own takes the other's id from the row. */
export const LINKS: Record<string, Part> = {
  customerId: 'customer',
  sellerEic: 'seller',
  buildingId: 'building',
  meteringPointEic: 'point',
  representativeId: 'customer',
};

const BY_FIELD = new Map(COLUMNS.map((column) => [`${column.part} ${column.field}`, column]));

/** For a field with inner ones, such as `address`, the first of those. */
export function columnOf(part: Part, field: string): Column | undefined {
  return (
    BY_FIELD.get(`${part} ${field}`) ??
    BY_FIELD.get(`${LINKS[field]} id`) ??
    COLUMNS.find((column) => column.part === part && column.field.startsWith(`${field}.`))
  );
}
