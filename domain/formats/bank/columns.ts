import { invalidLine, unreadable } from '../../values/errors.ts';
import { named, say } from '../../values/messages/message.ts';
import type { Columns, Roles, Vocabulary } from '../tables/columns.ts';
import { IGNORED } from '../tables/columns.ts';
import type { Row } from '../tables/table.ts';
import { finderByName, plainLetters, plainWords } from '../tables/table.ts';

/** The banks' headers in Estonian, English and Russian, parted by `|`. The first is the one that a program is told. */
const HEADERS = {
  account:
    'Kliendi konto|Konto|Client account|Customer account|Customer account no|Account|Счёт клиента|Счёт|Название счета',
  rowType: 'Reatüüp|Row type|Строковый тип',
  day: 'Kuupäev|Makse kuupäev|Date|Payment date|Дата|Дата платежа',
  valueDay: 'Väärtuspäev|Value date|Дата зачисления',
  direction:
    'Deebet/Kreedit|Deebet/Kreedit (D/C)|Deebet/krediit|D/C|D/K|Debit/Credit|Debit/Credit (D/C)|' +
    'Дебет/Кредит|Дебет/Кредит (D/C)|Дебит/Кредит',
  amount: 'Summa|Amount|Сумма',
  currency: 'Valuuta|Valuuta tähis|Currency|Валюта',
  archiveId:
    'Arhiveerimistunnus|Arhiveerimiskood|Archiving code|Archive ID|Transfer reference|' +
    'Признак архивирования|Архивный признак|Код архивации|Признак архивации',
  entryReference: 'Kande viide|Transaction reference|Entry reference|Ссылка проводки',
  servicerReference: 'Konto teenusepakkuja viide|Account servicer reference|Ссылка поставщика счета',
  referenceNumber: 'Viitenumber|Reference number|Reference no|Номер ссылки',
  text: 'Selgitus|Makse andmed|Details|Description|Payment details|Пояснение|Детали платежа|Описание',
  payerName:
    'Saaja/maksja nimi|Saaja/Maksja|Beneficiary/Payer|Sender/receiver name|Beneficiary’s name|' +
    'Имя плательщика/получателя|Имя получателя/плательщика|Получатель/Плательщик|Наименование получателя',
  payerIban:
    'Saaja/maksja konto|Sender/receiver account|Beneficiary/Payer account|Beneficiary’s account|' +
    'Счёт плательщика/получателя|Счёт получателя/плательщика|Счёт получателя',
  payerCode:
    'Isikukood või registrikood|Isikukood / Reg. nr|Registrikood/isikukood|Registri-/isikukood|' +
    'Personal code or register code|Личный код или регистрационный код|Регистровый/Личный код',
  ultimateName: 'Makse algataja nimi|Ultimate debtor name|Имя инициатора платежа',
  transactionType: 'Tehingu tüüp|Tüüp|Transaction type|Type|Тип сделки|Тип',
  returnReason: 'Tagastuse põhjus|Return reason|Причина возврата',
};
export type Column = keyof typeof HEADERS;

const REQUIRED: Column[] = ['account', 'day', 'direction', 'amount', 'currency', 'referenceNumber', 'text'];

/** Banks' Russian headers have Latin letters in place of the Cyrillic ones that look the same. */
const comparable = (header: string) =>
  plainLetters(header).replace(/[аеорсух]/g, (letter) => 'aeopcyx'['аеорсух'.indexOf(letter)]!);

const columnNamed = finderByName(HEADERS, '|', comparable);

export const columnName = (column: Column) =>
  named(HEADERS[column].split('|')[0]!, say(`bankColumn.${column}`));

/** What else the banks' forms have. */
const OF_NO_USE =
  /^(dok|номер док|tuhi|empty|teenustasu|fee|комисс|плата|kliendi nimi|customer name|имя клиента|bic)|pan(k|ga)|bank|банк|bic/;

const _ = IGNORED;
/** SEB's, which it may export without their header. */
const UNHEADED: Roles<Column> = [
  'account',
  _,
  'day',
  'payerIban',
  'payerName',
  _,
  'transactionType',
  'direction',
  'amount',
  'referenceNumber',
  'archiveId',
  'text',
  _,
  'currency',
  'payerCode',
];

function fitsUnheaded({ cells }: Row): boolean {
  const at = (column: Column) => cells[UNHEADED.indexOf(column)] ?? '';
  return (
    /^[A-Z]{2}\d\d/i.test(at('account')) &&
    /^[CDK]$/i.test(at('direction')) &&
    /^[A-Z]{3}$/i.test(at('currency'))
  );
}

export const BANK_COLUMNS: Vocabulary<Column> = {
  roles: Object.keys(HEADERS) as Column[],
  rolesOf(headings) {
    const roles = headings.map(
      (cell) => columnNamed(cell) ?? (OF_NO_USE.test(plainWords(cell)) ? IGNORED : undefined),
    );
    // Luminor gives only the value date.
    return roles.map((column) => (column === 'valueDay' && !roles.includes('day') ? 'day' : column));
  },
  isHeader: (roles) => new Set(roles.filter((role) => role && role !== IGNORED)).size >= 4,
  noHeader: () => unreadable(say('statement.unknownFormat')),
  unheaded: (row) => (fitsUnheaded(row) ? UNHEADED : undefined),
};

/** A person who names the columns answers for those that are left out, such as the account. */
export function checkHeader({ header: { line }, roles, chosen }: Columns<Column>): void {
  const known = roles.filter((column): column is Column => column !== undefined && column !== IGNORED);
  const twice = known.find((column, index) => known.indexOf(column) < index);
  if (twice) throw invalidLine(line, say('statement.columnTwice', { column: columnName(twice) }));
  const ofBanks: Column[] = known.includes('entryReference') ? REQUIRED : [...REQUIRED, 'archiveId'];
  const missing = (chosen ? (['day', 'amount'] as const) : ofBanks).filter(
    (column) => !known.includes(column),
  );
  if (missing.length > 0)
    throw invalidLine(line, say('statement.columnsMissing', { columns: missing.map(columnName) }));
}
