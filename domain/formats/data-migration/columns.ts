import type { Translated } from '../../values/messages/languages.ts';
import type { Param } from '../../values/messages/message.ts';
import { translatedOf } from '../../values/messages/words.ts';
import type { CellReader } from './cells.ts';
import {
  amount,
  amperes,
  code,
  date,
  fuseWithPhases,
  mailAddresses,
  postcode,
  text,
  wholeNumber,
  upperCase,
} from './cells.ts';
import { commodity, compensation, delivery, kind, language, metering, sharing, yesOrNo } from './choices.ts';

/** What a row can hold, in the order in which it is saved. */
export const PARTS = ['customer', 'seller', 'building', 'point', 'contract', 'supply', 'reading'] as const;
export type Part = (typeof PARTS)[number];

export interface Column {
  part: Part;
  /** Its path in the API's body, or `id` for what the API has in the URL. */
  field: string;
  read: CellReader & { names?: ReadonlyMap<unknown, Param>; implies?: (cell: string) => object };
  heading: Translated;
  /** Headings that are understood besides each language's own. */
  others: string[];
  example: string;
}

/** Its heading is in the catalogues. */
type Spec = [field: string, read: Column['read'], example: string, ...others: string[]];

const addressOf = (et: string, en: string): Spec[] => [
  ['address.street', text, 'Kase tee 1', `${et} tänav`, `${en} address`],
  ['address.city', text, 'Näidisküla', `${et} linn`],
  ['address.postcode', postcode, '75301', `${et} postiindeks`],
];

const SPECS: Record<Part, Spec[]> = {
  customer: [
    ['id', code, '1001', 'Kliendi nr', 'Customer ID', '№ клиента'],
    ['name', text, 'Mari Maasikas', 'Nimi', 'Name', 'Имя', 'ФИО'],
    ['code', code, '48001010005', 'Isikukood', 'Code', 'Личный код'],
    ['kind', kind, 'person', 'Customer type', 'Тип клиента'],
    ['email', mailAddresses, 'mari@example.com', 'E-posti aadress', 'E-mail', 'Электронная почта'],
    ...addressOf('Kliendi', 'Customer'),
    ['vatNumber', upperCase, 'EE109999999', 'KMKR'],
    ['referenceNumber', code, '10016'],
    ['language', language, 'Estonian'],
    ['delivery', delivery, 'email', 'Saatmisviis', 'Delivery'],
  ],
  point: [
    ['id', upperCase, '38ZEE-1000009--Z', 'EIC', 'EIC kood', 'Код EIC'],
    ['metering', metering, 'interval'],
    [
      'fuseA',
      fuseWithPhases,
      '3x25',
      'Peakaitse',
      'Fuse',
      'Главный предохранитель (A)',
      'Главный предохранитель',
    ],
    ...addressOf('Mõõtepunkti', 'Point'),
    ['commodity', commodity, 'electricity'],
    ['capacityKw', amount, '120'],
    ['voltageKv', amount, '0,4'],
    ['connectedOn', date, '15.06.2009'],
    ['expectedYearlyUse', amount, '3000'],
    ['profile', text, 'summer-home'],
    ['hoursOfUsePerDay', amount, '12'],
    ['substation', code, 'AJ-12'],
    ['feeder', code, 'F3'],
    ['singleSupply110kV', yesOrNo, 'no'],
    ['overpressureBar', amount, '0,02'],
    ['capacityM3PerHour', amount, '6'],
    ['compensation', compensation, 'none'],
  ],
  contract: [
    ['id', code, 'L-1001', 'Lepingu nr', 'Contract ID', '№ договора'],
    ['package', text, 'Võrk 1', 'Võrgupakett', 'Сетевой пакет'],
    ['firstDay', date, '01.01.2025', 'Contract start'],
    ['lastDay', date, '31.12.2027', 'Contract end', 'Конец договора'],
    ['fixedTerm.lastDay', date, '31.12.2026'],
    ['fixedTerm.renewsForMonths', wholeNumber, '12'],
    ['temporaryUntil', date, '30.06.2026'],
    ['exportKw', amount, '10'],
    ['heatedHome', yesOrNo, 'yes'],
    ['lateInterestPercentPerDay', amount, '0,05'],
  ],
  reading: [
    ['day', date, '31.08.2025'],
    ['values.total', amount, '12345,6', 'Viimane näit', 'Last reading', 'Показания', 'Последнее показание'],
    ['values.day', amount, '8000'],
    ['values.night', amount, '4345,6'],
  ],
  building: [
    ['id', code, 'kase-1', 'Hoone', 'Building'],
    ['fuseA', amperes, '100', 'Hoone peakaitse', 'Building fuse', 'Главный предохранитель дома'],
    ['sharing', sharing, 'equal'],
    ['mainMeterEic', upperCase, '38ZEE-1000009--Z'],
    ['representativeId', code, '1001'],
  ],
  seller: [
    ['id', upperCase, '38XNAIDISMYYJA-A'],
    ['name', text, 'Näidismüüja OÜ'],
    ['code', code, '19999992'],
    ...addressOf('Müüja', 'Seller'),
    ['jointInvoice', yesOrNo, 'no'],
  ],
  supply: [
    ['firstDay', date, '01.01.2025', 'Supply start'],
    ['lastDay', date, '31.12.2026', 'Supply end'],
  ],
};

/** In the template's order. */
export const COLUMNS: Column[] = Object.entries(SPECS).flatMap(([part, specs]) =>
  specs.map(([field, read, example, ...others]) => ({
    part: part as Part,
    field,
    read,
    example,
    heading: translatedOf({ code: `sheetColumn.${part}.${field}`, params: {} }),
    others,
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
    // The fuse's cell gives the phases too.
    BY_FIELD.get(`${part} ${field === 'phases' ? 'fuseA' : field}`) ??
    BY_FIELD.get(`${LINKS[field]} id`) ??
    COLUMNS.find((column) => column.part === part && column.field.startsWith(`${field}.`))
  );
}
