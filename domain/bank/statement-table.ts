import { invalidLine, quoted } from '../errors.ts';
import type { Euros } from '../money.ts';
import type { Table } from '../tables/table.ts';
import { unreadable } from '../tables/table.ts';
import { dayComesFirst } from '../tables/times.ts';
import type { Cells } from './cells.ts';
import { bookingOf, codeOf, movementOf, required } from './cells.ts';
import type { Column } from './columns.ts';
import { UNHEADED, columnsOf, fitsUnheaded } from './columns.ts';
import type { Booking, Findings } from './statement.ts';
import { checkBalances, compact, netOf, skip } from './statement.ts';

/** Swedbank's. The other banks' rows are all transactions. */
const ROW_TYPES = { opening: '10', transaction: '20', closing: '86' };

interface Section {
  columns: (Column | undefined)[];
  rows: Cells[];
}

/** The banks' statements, which differ in their columns only. */
export function readStatementTables(tables: Table[], iban: string, findings: Findings): void {
  const sections = tables.flatMap(sectionsOf);
  if (sections.length === 0)
    throw unreadable(
      "the file is neither camt.053, camt.052 or camt.054 XML nor a bank's CSV: " +
        'no row has their headers, such as Kliendi konto, Kuupäev and Summa',
    );
  for (const section of sections) readSection(section, iban, findings);
}

/** Exports that were joined into one file each start with their header. */
function sectionsOf({ rows }: Table): Section[] {
  const sections: Section[] = [];
  const mayLackHeader = rows.some(fitsUnheaded);
  for (const row of rows) {
    const columns = columnsOf(row);
    // Any row that is too wide for a title starts them, so that a damaged first one is refused and not passed over.
    if (!columns && sections.length === 0 && mayLackHeader && row.cells.length > UNHEADED.indexOf('amount'))
      sections.push({ columns: UNHEADED, rows: [] });
    const section = sections.at(-1);
    if (columns) sections.push({ columns, rows: [] });
    if (columns || !section || /^(kokku|total)\b/i.test(row.cells[0]!)) continue;
    if (row.cells.length > section.columns.length)
      throw invalidLine(
        row.line,
        'has more cells than the header: a text with a separator in it needs quotes',
      );
    const named = row.cells.flatMap((cell, index) => (cell ? [[section.columns[index] ?? '', cell]] : []));
    section.rows.push({ ...(Object.fromEntries(named) as Partial<Cells>), line: row.line });
  }
  return sections;
}

function readSection({ columns, rows }: Section, iban: string, findings: Findings): void {
  const dayFirst = dayComesFirst(rows.map(({ day }) => day ?? ''));
  const bookings: Booking[] = [];
  let start: { opening?: Euros; index: number } = { index: 0 };
  for (const cells of rows) {
    const type = columns.includes('rowType') ? rowTypeOf(cells) : ROW_TYPES.transaction;
    const reason = reasonToSkip(cells, type, iban, findings);
    if (reason) {
      if (type === ROW_TYPES.transaction) skip(findings, reason);
    } else if (type === ROW_TYPES.opening) {
      start = { opening: balanceOf(cells), index: bookings.length };
    } else if (type === ROW_TYPES.closing) {
      const balances = { line: cells.line, opening: start.opening, closing: balanceOf(cells) };
      checkBalances(findings, bookings.slice(start.index), balances);
      start = { index: bookings.length };
    } else if (type === ROW_TYPES.transaction) {
      const booking = bookingOf(cells, dayFirst);
      if (netOf(booking.parts).isZero()) skip(findings, 'zero');
      else bookings.push(booking);
    }
  }
  findings.statements.push(bookings);
}

function rowTypeOf(cells: Cells): string {
  const type = codeOf(cells, 'rowType') ?? required(cells, 'rowType');
  if (!/^\d{1,3}$/.test(type)) throw invalidLine(cells.line, `${quoted(type)} is not a row type, such as 20`);
  return type;
}

function reasonToSkip(cells: Cells, type: string, iban: string, { accounts }: Findings) {
  if (type !== ROW_TYPES.transaction && !(cells.account && cells.currency)) return 'other-account';
  const account = compact(required(cells, 'account'));
  const currency = compact(required(cells, 'currency')).replace('€', 'EUR');
  if (!/^[A-Z]{2}\d\d[A-Z\d]{11,30}$/.test(account))
    throw invalidLine(cells.line, `the account ${quoted(account)} is not an IBAN`);
  if (!/^[A-Z]{3}$/.test(currency)) throw invalidLine(cells.line, `${quoted(currency)} is not a currency`);
  accounts.add(account);
  if (account !== iban) return 'other-account';
  return currency === 'EUR' ? undefined : 'other-currency';
}

/** An overdraft may be written as a negative credit. */
function balanceOf(cells: Cells): Euros | undefined {
  if (!cells.amount || !cells.direction) return undefined;
  return netOf([movementOf(/^[-−]/.test(cells.amount) ? { ...cells, direction: 'D' } : cells)]);
}
