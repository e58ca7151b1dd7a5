import * as z from 'zod';
import { amountText, sum } from '../../values/money.ts';
import { cell } from '../../values/sheet.ts';
import type { Day } from '../../values/time/days.ts';
import type { LedgerEntry } from './entry.ts';
import { effectOf } from './entry.ts';

export const statementRow = z
  .object({
    day: cell.day,
    kind: cell.word.describe(
      '`opening` on the first row and `closing` on the last. Between them: `invoice`, `credit-note`, `payment`, ' +
        '`reversal`, `refund`, `write-off`, `deposit` or `deposit-return`.',
    ),
    invoiceNumber: cell.text.optional().describe('The invoice that it is, or the one that it names'),
    dueOn: cell.day.optional(),
    receivedOn: cell.day.optional().describe('For a payment: the day from which it counts'),
    amount: cell.decimal.optional().describe('What it adds to the balance'),
    balance: cell.decimal.describe('Positive means that the payer owes'),
    entryId: cell.text.optional().describe('As in the journal'),
  })
  .meta({ id: 'StatementRow' });
export type StatementRow = z.infer<typeof statementRow>;

/** By the days of the journal, so that the two agree. It is shown to the payer, and so has none of a clerk's notes. */
export function statementOf(entries: readonly LedgerEntry[], firstDay: Day | undefined, lastDay: Day) {
  const inOrder = entries
    .filter(({ kind, bookedOn }) => kind !== 'dispute' && bookedOn <= lastDay)
    .toSorted((one, other) => one.bookedOn.localeCompare(other.bookedOn));
  const from = firstDay ?? inOrder[0]?.bookedOn ?? lastDay;
  let balance = sum(inOrder.filter(({ bookedOn }) => bookedOn < from).map(effectOf));
  const rows: StatementRow[] = [{ day: from, kind: 'opening', balance: amountText(balance) }];
  for (const entry of inOrder.filter(({ bookedOn }) => bookedOn >= from)) {
    const amount = effectOf(entry);
    balance = balance.plus(amount);
    rows.push({
      day: entry.bookedOn,
      kind: entry.kind === 'match' ? (amount.isNegative() ? 'payment' : 'reversal') : entry.kind,
      invoiceNumber: entry.kind === 'deposit-return' ? undefined : entry.invoiceNumber,
      dueOn: entry.claim?.dueOn,
      receivedOn: entry.valueOn,
      amount: amountText(amount),
      balance: amountText(balance),
      entryId: entry.id,
    });
  }
  return [...rows, { day: lastDay, kind: 'closing', balance: amountText(balance) }];
}
