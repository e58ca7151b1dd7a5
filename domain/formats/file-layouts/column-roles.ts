import type { Translated } from '../../values/messages/languages.ts';
import type { Column as BankColumn } from '../bank/columns.ts';
import { BY_ROLE } from '../data-migration/headings.ts';
import type { MeterRole } from '../meter-files/headings.ts';
import type { Column as LogColumn } from '../outage-logs/columns.ts';
import type { PriceRole } from '../spot-prices/columns.ts';
import { IGNORED } from '../tables/columns.ts';
import type { FileKind } from '../tables/kinds.ts';

type Names<Role extends string> = Record<Role, [et: string, en: string]>;

const TIMES = {
  start: ['Algus', 'Start'],
  end: ['Lõpp', 'End'],
  time: ['Aeg', 'Time'],
  date: ['Kuupäev', 'Date'],
  'end-date': ['Lõpu kuupäev', 'End date'],
  zone: ['Ajavöönd', 'Time zone'],
} satisfies Names<string>;

const METER: Names<MeterRole> = {
  import: ['Tarbimine', 'Consumption'],
  'import:Wh': ['Tarbimine, Wh', 'Consumption, Wh'],
  'import:MWh': ['Tarbimine, MWh', 'Consumption, MWh'],
  'import:m³': ['Gaasi tarbimine, m³', 'Gas consumption, m³'],
  export: ['Tootmine', 'Production'],
  'export:Wh': ['Tootmine, Wh', 'Production, Wh'],
  'export:MWh': ['Tootmine, MWh', 'Production, MWh'],
  quantity: ['Kogus', 'Quantity'],
  day: ['Päevane tarbimine', 'Consumption by day'],
  night: ['Öine tarbimine', 'Consumption by night'],
  'reactive-import': ['Reaktiivenergia võrgust', 'Reactive energy from the grid'],
  'reactive-export': ['Reaktiivenergia võrku', 'Reactive energy to the grid'],
  ...TIMES,
  year: ['Aasta', 'Year'],
  'am-pm': ['AM või PM', 'AM or PM'],
  minutes: ['Pikkus minutites', 'Length in minutes'],
  eic: ['Mõõtepunkti EIC', "Metering point's EIC"],
  unit: ['Ühik', 'Unit'],
  direction: ['Suund', 'Direction'],
  quality: ['Kvaliteet', 'Quality'],
  'export-quality': ['Tootmise kvaliteet', 'Quality of production'],
};

const PRICES: Names<PriceRole> = {
  price: ['Eesti hind', "Estonia's price"],
  'unix-time': ['Unixi aeg', 'Unix time'],
  ...TIMES,
  unit: ['Ühik', 'Unit'],
};

const BANK: Names<BankColumn> = {
  day: TIMES.date,
  amount: ['Summa', 'Sum'],
  direction: ['Deebet või kreedit', 'Debit or credit'],
  referenceNumber: ['Viitenumber', 'Reference number'],
  text: ['Selgitus', 'Text'],
  payerName: ['Maksja nimi', "Payer's name"],
  payerIban: ['Maksja konto', "Payer's account"],
  payerCode: ['Maksja isiku- või registrikood', "Payer's personal or registry code"],
  ultimateName: ['Tegeliku maksja nimi', "Ultimate payer's name"],
  account: ['Meie konto', 'Our account'],
  currency: ['Valuuta', 'Currency'],
  archiveId: ['Arhiveerimistunnus', 'Archive id'],
  entryReference: ['Kande viide', "Entry's reference"],
  servicerReference: ['Panga viide', "Bank's reference"],
  valueDay: ['Väärtuspäev', 'Value date'],
  rowType: ['Reatüüp', 'Row type'],
  transactionType: ['Tehingu tüüp', 'Transaction type'],
  returnReason: ['Tagastuse põhjus', 'Reason for a return'],
};

const LOG: Names<LogColumn> = {
  id: ['Katkestuse number', "Outage's number"],
  cause: ['Põhjus', 'Cause'],
  start: TIMES.start,
  startDay: TIMES.date,
  end: TIMES.end,
  endDay: TIMES['end-date'],
  duration: ['Kestus', 'Duration'],
  zone: TIMES.zone,
  meteringPoints: ['Mõõtepunktid', 'Metering points'],
  feeders: ['Fiidrid', 'Feeders'],
  substations: ['Alajaamad', 'Substations'],
  eventEndedAt: ['Sündmuse lõpp', "Event's end"],
  agreedLimitHours: ['Kokkulepitud piir tundides', 'Agreed limit in hours'],
  noticeGivenOn: ['Teate kuupäev', 'Day of notice'],
  note: ['Märkus', 'Note'],
};

const NAMES: Record<FileKind, Record<string, readonly string[]>> = {
  'meter-data': METER,
  'spot-prices': PRICES,
  'bank-statement': BANK,
  'outage-log': LOG,
  'moving-in': Object.fromEntries(
    [...BY_ROLE].map(([role, { heading }]) => [role, [heading.et, heading.en]]),
  ),
};

/** What a column of this kind of file may be said to hold, the likeliest first. */
export const columnRoles = (kind: FileKind): { role: string; name: Translated }[] =>
  Object.entries({ [IGNORED]: ['Jääb lugemata', 'Not read'], ...NAMES[kind] }).map(
    ([role, [et = '', en = '']]) => ({ role, name: { et, en } }),
  );
