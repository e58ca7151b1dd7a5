import pMap from 'p-map';
import * as z from 'zod';
import type { LedgerEntry } from '../../../domain/accounts/ledger/entry.ts';
import { invoiceEntryId } from '../../../domain/accounts/ledger/entry.ts';
import { Journal, journalRow } from '../../../domain/accounts/ledger/journal.ts';
import { VatSummary, vatRow } from '../../../domain/accounts/ledger/vat.ts';
import { Conflict, TooLarge, invalidField } from '../../../domain/values/errors.ts';
import { day, month } from '../../../domain/values/fields.ts';
import { language } from '../../../domain/values/messages/languages.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { addMonths, firstDayOf, lastDayOf, monthOf } from '../../../domain/values/time/days.ts';
import { daysOf, periodOf } from '../../../domain/values/time/periods.ts';
import { journal } from '../../ledger/items.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import type { Route } from '../../platform/http/route.ts';
import { STAFF } from '../../platform/http/route.ts';
import { sheetRoute } from '../../platform/http/sheets.ts';
import type { Scope } from '../../platform/scope.ts';
import { startingWith } from '../../platform/table/tenant-table.ts';
import { requireTime, unlessOutOfTime } from '../../platform/time-budget.ts';
import { ageingRoute } from './ageing.ts';
import { debtorsRoute } from './debtors.ts';
import { accountStatementRoutes } from './statements.ts';
import { termsRoute } from './terms.ts';

const ENTRIES_A_STEP = 2000;
/** What a workbook of the journal's width holds. */
const MAX_JOURNAL_ROWS = 180_000;

/** Hands over those entries of some days whose ids start so. The days are read side by side. */
async function readDays(scope: Scope, days: Day[], idStart: string, take: (entry: LedgerEntry) => void) {
  const readDay = async (one: Day) => {
    const walk = { ...startingWith(`${one}#${idStart}`), pageSize: ENTRIES_A_STEP };
    for await (const { items } of scope.table.pages(journal.of(monthOf(one)), walk)) {
      requireTime(scope);
      for (const { data } of items) take(data);
    }
  };
  const past = days.filter((one) => one <= scope.today);
  if (!(await unlessOutOfTime(pMap(past, readDay, CONCURRENCY))))
    throw new TooLarge(say('ledger.tooManyEntries'));
}

const journalRoute = sheetRoute({
  path: '/ledger/journal',
  summary: "A month's journal for the accountant, with the pack's account codes",
  callers: STAFF,
  query: z.strictObject({
    month,
    day: day.optional().describe('Only this day of it'),
    by: z.enum(['entry', 'day']).default('entry').describe('`day` sums the entries of each day and kind'),
    language: language.default('et').describe("Of the accounts' names"),
  }),
  row: journalRow,
  async handle(scope, { query }) {
    const chart = scope.pack.ledgerAccounts;
    if (!chart) throw new Conflict(say('journal.noAccountCodes'));
    if (query.day && monthOf(query.day) !== query.month)
      throw invalidField('day', say('journal.dayOutsideMonth', { month: query.month }));
    const book = new Journal(chart, query.by, query.language);
    await readDays(scope, query.day ? [query.day] : daysOf(periodOf(query.month)), '', (entry) => {
      book.add(entry);
      if (book.size > MAX_JOURNAL_ROWS)
        throw new TooLarge(say('journal.tooManyRows', { most: MAX_JOURNAL_ROWS }));
    });
    return { name: `journal-${query.day ?? query.month}`, rows: book.rows() };
  },
});

const vatRoute = sheetRoute({
  path: '/ledger/vat',
  summary: 'The net and VAT of the invoices issued in some months, by month and rate',
  callers: STAFF,
  query: z.strictObject({
    firstMonth: month,
    lastMonth: month.optional().describe('The same as the first, if not given'),
  }),
  row: vatRow,
  async handle(scope, { query: { firstMonth, lastMonth = firstMonth } }) {
    if (lastMonth < firstMonth || lastMonth > addMonths(firstMonth, 11))
      throw invalidField(
        'lastMonth',
        say('vatReport.monthOutOfRange', { first: firstMonth, last: addMonths(firstMonth, 11) }),
      );
    const summary = new VatSummary();
    const days = daysOf({ firstDay: firstDayOf(firstMonth), lastDay: lastDayOf(lastMonth) });
    await readDays(scope, days, invoiceEntryId(''), (entry) => summary.add(entry));
    return { name: `vat-${firstMonth}-${lastMonth}`, rows: summary.rows() };
  },
});

export const reportRoutes: Route[] = [
  ...accountStatementRoutes,
  ageingRoute,
  debtorsRoute,
  journalRoute,
  vatRoute,
  termsRoute,
];
