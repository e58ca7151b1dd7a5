import { invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Euros } from '../../values/money.ts';
import type { Choices } from '../tables/columns.ts';
import { FaultList, readEach } from '../tables/faults.ts';
import { namingSheets, withSheetNames } from '../tables/sheet-lines.ts';
import type { Section } from '../tables/sheets.ts';
import { sectionsOf } from '../tables/sheets.ts';
import type { Row, Table } from '../tables/table.ts';
import { dayComesFirst } from '../tables/times.ts';
import { withoutTotals } from '../tables/totals.ts';
import type { Understood } from '../tables/understood.ts';
import { columnsUnderstood, unknownColumnWarnings } from '../tables/understood.ts';
import type { Cells } from './cells.ts';
import { bookingOf, codeOf, movementOf, required } from './cells.ts';
import type { Column } from './columns.ts';
import { BANK_COLUMNS, checkHeader } from './columns.ts';
import type { Booking, Findings } from './statement.ts';
import { checkBalances, compact, isCredit, netOf, skip } from './statement.ts';

/** Swedbank's. The other banks' rows are all transactions. */
const ROW_TYPES = { opening: '10', transaction: '20', closing: '86' };

/** The banks' statements, which differ in their columns only. Answers with what those were taken to be. */
export async function readStatementTables(
  tables: Table[],
  iban: string,
  findings: Findings,
  choices?: Choices,
): Promise<Understood> {
  const sheets = sectionsOf(tables, BANK_COLUMNS, choices);
  const { sections, sheetNames } = sheets;

  const { warnings } = findings;
  const from = warnings.push(...sheets.warnings, ...unknownColumnWarnings(sections));
  await namingSheets(sheets, () => {
    sections.forEach(checkHeader);
    const kept = withoutTotals(sections, (rows, section) =>
      sumsOf(rows.map((row) => cellsOf(row, section, iban))),
    );
    readEach(kept, (section) => readSection(section, iban, findings));
  });
  for (let at = from; at < warnings.length; at++) warnings[at] = withSheetNames(sheetNames, warnings[at]!);
  return columnsUnderstood(sections);
}

/** Where a person has named the columns, there may be none for what all rows have alike, and the sign may be the direction. */
function cellsOf({ line, cells }: Row, { roles }: Section<Column>, iban: string): Cells {
  if (cells.length > roles.length) throw invalidLine(line, say('statement.tooManyCells'));
  const named = cells.flatMap((cell, index) => (cell ? [[roles[index] ?? '', cell]] : []));
  const row: Cells = { ...(Object.fromEntries(named) as Partial<Cells>), line };
  if (!roles.includes('account')) row.account = iban;
  if (!roles.includes('currency')) row.currency = 'EUR';
  if (!roles.includes('direction')) row.direction = /^[-−(]|-$/.test(row.amount ?? '') ? 'D' : 'C';
  return row;
}

/** A total may be of the credits, of the debits, or of the one less the other. */
function sumsOf(rows: Cells[]): Euros[] {
  const isTransaction = ({ rowType = ROW_TYPES.transaction }: Cells) => rowType === ROW_TYPES.transaction;
  const movements = readEach(rows.filter(isTransaction), movementOf);
  const sums = [movements, ...Map.groupBy(movements, ({ kind }) => isCredit(kind)).values()].map(netOf);
  return [...sums, ...sums.map((one) => one.negated())];
}

function readSection(section: Section<Column>, iban: string, findings: Findings): void {
  const faults = new FaultList();
  const rows = section.rows.flatMap((row) => faults.attempt(() => cellsOf(row, section, iban)) ?? []);
  const dayFirst = dayComesFirst(rows.map(({ day }) => day ?? ''));
  const bookings: Booking[] = [];
  let start: { opening?: Euros; index: number } = { index: 0 };
  function readRow(cells: Cells): void {
    const type = section.roles.includes('rowType') ? rowTypeOf(cells) : ROW_TYPES.transaction;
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
  for (const cells of rows) faults.attempt(() => readRow(cells));
  faults.check();
  findings.statements.push(bookings);
}

function rowTypeOf(cells: Cells): string {
  const type = codeOf(cells, 'rowType') ?? required(cells, 'rowType');
  if (!/^\d{1,3}$/.test(type))
    throw invalidLine(cells.line, say('statement.notARowType', { type: quoted(type) }));
  return type;
}

function reasonToSkip(cells: Cells, type: string, iban: string, { accounts }: Findings) {
  if (type !== ROW_TYPES.transaction && !(cells.account && cells.currency)) return 'other-account';
  const account = compact(required(cells, 'account'));
  const currency = compact(required(cells, 'currency')).replace('€', 'EUR');
  if (!/^[A-Z]{2}\d\d[A-Z\d]{11,30}$/.test(account))
    throw invalidLine(cells.line, say('statement.notAnIban', { account: quoted(account) }));
  if (!/^[A-Z]{3}$/.test(currency))
    throw invalidLine(cells.line, say('statement.notACurrency', { currency: quoted(currency) }));
  accounts.add(account);
  if (account !== iban) return 'other-account';
  return currency === 'EUR' ? undefined : 'other-currency';
}

/** An overdraft may be written as a negative credit. */
function balanceOf(cells: Cells): Euros | undefined {
  if (!cells.amount || !cells.direction) return undefined;
  return netOf([movementOf(/^[-−]/.test(cells.amount) ? { ...cells, direction: 'D' } : cells)]);
}
