import type { Translated } from '../../values/messages/languages.ts';
import { say } from '../../values/messages/message.ts';
import type { Key } from '../../values/messages/message.ts';
import { translatedOf } from '../../values/messages/words.ts';
import type { Column as BankColumn } from '../bank/columns.ts';
import { BY_ROLE } from '../data-migration/headings.ts';
import type { MeterRole } from '../meter-files/headings.ts';
import type { Column as LogColumn } from '../outage-logs/columns.ts';
import type { PriceRole } from '../spot-prices/columns.ts';
import { IGNORED } from '../tables/columns.ts';
import type { FileKind } from '../tables/kinds.ts';

type Names<Role extends string> = Record<Role, Extract<Key, `columnRole.${string}`>>;

const TIMES = {
  start: 'columnRole.start',
  end: 'columnRole.end',
  time: 'columnRole.time',
  date: 'columnRole.date',
  'end-date': 'columnRole.endDate',
  zone: 'columnRole.zone',
} satisfies Names<string>;

const METER: Names<MeterRole> = {
  import: 'columnRole.consumption',
  'import:Wh': 'columnRole.consumptionWh',
  'import:MWh': 'columnRole.consumptionMwh',
  'import:m³': 'columnRole.gasConsumption',
  export: 'columnRole.production',
  'export:Wh': 'columnRole.productionWh',
  'export:MWh': 'columnRole.productionMwh',
  quantity: 'columnRole.quantity',
  day: 'columnRole.byDay',
  night: 'columnRole.byNight',
  'reactive-import': 'columnRole.reactiveImport',
  'reactive-export': 'columnRole.reactiveExport',
  ...TIMES,
  year: 'columnRole.year',
  'am-pm': 'columnRole.amPm',
  minutes: 'columnRole.minutes',
  eic: 'columnRole.eic',
  unit: 'columnRole.unit',
  direction: 'columnRole.direction',
  quality: 'columnRole.quality',
  'export-quality': 'columnRole.productionQuality',
};

const PRICES: Names<PriceRole> = {
  price: 'columnRole.price',
  'unix-time': 'columnRole.unixTime',
  ...TIMES,
  unit: 'columnRole.unit',
};

const BANK: Names<BankColumn> = {
  day: TIMES.date,
  amount: 'columnRole.amount',
  direction: 'columnRole.debitOrCredit',
  referenceNumber: 'columnRole.referenceNumber',
  text: 'columnRole.text',
  payerName: 'columnRole.payerName',
  payerIban: 'columnRole.payerAccount',
  payerCode: 'columnRole.payerCode',
  ultimateName: 'columnRole.ultimatePayerName',
  account: 'columnRole.ownAccount',
  currency: 'columnRole.currency',
  archiveId: 'columnRole.archiveId',
  entryReference: 'columnRole.entryReference',
  servicerReference: 'columnRole.bankReference',
  valueDay: 'columnRole.valueDate',
  rowType: 'columnRole.rowType',
  transactionType: 'columnRole.transactionType',
  returnReason: 'columnRole.returnReason',
};

const LOG: Names<LogColumn> = {
  id: 'columnRole.outageNumber',
  cause: 'columnRole.cause',
  start: TIMES.start,
  startDay: TIMES.date,
  end: TIMES.end,
  endDay: TIMES['end-date'],
  duration: 'columnRole.duration',
  zone: TIMES.zone,
  meteringPoints: 'columnRole.meteringPoints',
  feeders: 'columnRole.feeders',
  substations: 'columnRole.substations',
  eventEndedAt: 'columnRole.eventEnd',
  agreedLimitHours: 'columnRole.agreedLimit',
  noticeGivenOn: 'columnRole.noticeDay',
  note: 'columnRole.note',
};

const translatedAll = (names: Names<string>) =>
  Object.entries(names).map(([role, key]) => ({ role, name: translatedOf(say(key)) }));

const NAMES: Record<Exclude<FileKind, 'moving-in'>, Names<string>> = {
  'meter-data': METER,
  'spot-prices': PRICES,
  'bank-statement': BANK,
  'outage-log': LOG,
};

/** What a column of this kind of file may be said to hold, the likeliest first. */
export const columnRoles = (kind: FileKind): { role: string; name: Translated }[] => [
  ...translatedAll({ [IGNORED]: 'columnRole.ignored' }),
  ...(kind === 'moving-in'
    ? [...BY_ROLE].map(([role, { heading }]) => ({ role, name: heading }))
    : translatedAll(NAMES[kind])),
];
