import { invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Euros } from '../../values/money.ts';
import { decimal } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import { dayOfUtc } from '../../values/time/days.ts';
import { digitsOf, isShortened, shortenedIn } from '../tables/digits.ts';
import { LIKE_THOUSANDS, NumberReader } from '../tables/numbers.ts';
import { localWallOf } from '../tables/row-times.ts';
import { plainWords } from '../tables/table.ts';
import { parseStamp } from '../tables/times.ts';
import type { Column } from './columns.ts';
import { columnName } from './columns.ts';
import { isReturnRow } from './returns.ts';
import type { Booking, Part } from './statement.ts';
import { referenceOf } from './statement.ts';

/** A row of a statement, by column. An empty cell is absent. */
export type Cells = Partial<Record<Column, string>> & { line: number };

export function required(cells: Cells, column: Column): string {
  const text = cells[column];
  if (!text) throw invalidLine(cells.line, say('statement.emptyCell', { column: columnName(column) }));
  return text;
}

export function bookingOf(cells: Cells, dayFirst: boolean | undefined): Booking {
  const { line, text, payerName, payerIban, ultimateName, returnReason } = cells;
  const kept: number[] = [];
  // The other facts tell an entry whose reference has lost digits.
  const reference = (column: Column) => {
    const shortened = shortenedIn(cells[column] ?? '');
    if (shortened) kept.push(shortened.keptDigits);
    return referenceOf(shortened?.digits ?? codeOf(cells, column), line);
  };
  const { kind, amount } = movementOf(cells);
  const undoing = kind === 'payment' ? 'returned' : 'reversal';
  const part: Part = {
    kind: isReturnRow(cells, kind === 'payment') ? undoing : kind,
    amount,
    ownReference: reference('servicerReference'),
    referenceNumber: codeOf(cells, 'referenceNumber'),
    payerCode: codeOf(cells, 'payerCode'),
    text,
    payerName,
    payerIban,
    ultimateName,
    returnReason,
  };
  const bankReference = reference('entryReference') ?? reference('archiveId');
  const keptDigits = kept.length > 0 ? Math.min(...kept) : undefined;
  const bookedOn = bookingDayOf(cells, dayFirst);
  return { line, format: 'csv', keptDigits, bankReference, bookedOn, parts: [part] };
}

/** LHV gives a debit its minus too. */
export function movementOf(cells: Cells): Pick<Part, 'kind' | 'amount'> {
  const direction = required(cells, 'direction');
  const amount = amountOf(required(cells, 'amount'), cells.line);
  if (/^(d|deebet|debit|dbit|д|деб[еи]т)$/.test(plainWords(direction)))
    return { kind: 'debit', amount: amount.abs() };
  if (!/^([ckск]|kreedit|krediit|credit|crdt|кредит)$/.test(plainWords(direction)))
    throw invalidLine(cells.line, say('statement.badDirection', { direction: quoted(direction) }));
  if (amount.isNegative()) throw invalidLine(cells.line, say('statement.negativeCredit'));
  return { kind: 'payment', amount };
}

function amountOf(cell: string, line: number): Euros {
  const text = cell
    .replace(/^'|€|eur/gi, '')
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^(.*\d)-$/, '-$1')
    .trim();
  if (LIKE_THOUSANDS.test(text))
    throw invalidLine(line, say('statement.ambiguousAmount', { cell: quoted(cell) }));
  // Read to a hundredth of a cent, which forgives a workbook's floats and nothing else.
  const units = new NumberReader().read(text, 4, line)?.value;
  if (units === undefined || !Number.isSafeInteger(units) || units % 100 !== 0)
    throw invalidLine(line, say('statement.notAnAmount', { cell: quoted(cell) }));
  return decimal(units).dividedBy(10_000);
}

function bookingDayOf(cells: Cells, shown: boolean | undefined): Day {
  const text = required(cells, 'day');
  // Swedbank writes 09-02-2026. Slashes come from a spreadsheet, which may have put the month first.
  const dayFirst = shown ?? (/^\d\d-\d\d-\d{4}/.test(text) || undefined);
  const stamp = parseStamp(text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'), cells.line, { dayFirst });
  if (!stamp || stamp.precision === 'month')
    throw invalidLine(cells.line, say('statement.notADay', { text: quoted(text) }));
  return dayOfUtc(localWallOf(stamp));
}

/** A code as the bank wrote it, whatever a spreadsheet has made of it since. */
export function codeOf(cells: Cells, column: Column): string | undefined {
  const text = cells[column]?.replace(/^'|^="(.*)"$/, '$1');
  if (!text) return undefined;
  if (!isShortened(text)) return digitsOf(text) ?? text;
  throw invalidLine(
    cells.line,
    say('statement.digitsLost', { column: columnName(column), text: quoted(text) }),
  );
}
