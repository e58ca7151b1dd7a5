import * as z from 'zod';
import { Decimal, amountText, decimal, sum } from '../../values/money.ts';
import { cell } from '../../values/sheet.ts';
import type { Day } from '../../values/time/days.ts';
import { daysBetween } from '../../values/time/days.ts';
import type { LedgerEntry } from './entry.ts';
import { effectOf } from './entry.ts';

export const ageingRow = z
  .object({
    payerKind: cell.word.describe('`customer` or `seller`'),
    payerId: cell.text,
    name: cell.text,
    notDue: cell.decimal,
    days1To30: cell.decimal,
    days31To60: cell.decimal,
    days61To90: cell.decimal,
    over90Days: cell.decimal,
    prepaid: cell.decimal.describe('Negative or zero'),
    balance: cell.decimal.describe('The sum of the six before it'),
  })
  .meta({ id: 'AgeingRow' });

export interface Owed {
  dueOn: Day;
  amount: Decimal;
}

/** A balance by how late its parts are on a day. Disputes and instalment plans change nothing here. */
export function aged(balance: Decimal, owed: readonly Owed[], day: Day) {
  const late = (fewest: number, most: number) =>
    amountText(
      sum(
        owed
          .filter(({ dueOn }) => daysBetween(dueOn, day) >= fewest && daysBetween(dueOn, day) <= most)
          .map(({ amount }) => amount),
      ),
    );
  return {
    notDue: late(-Infinity, 0),
    days1To30: late(1, 30),
    days31To60: late(31, 60),
    days61To90: late(61, 90),
    over90Days: late(91, Infinity),
    prepaid: amountText(Decimal.min(0, balance)),
    balance: amountText(balance),
  };
}

type Aged = ReturnType<typeof aged>;

export function totalAged(all: readonly Aged[]): Aged {
  const total = (part: keyof Aged) => amountText(sum(all.map((one) => one[part])));
  return {
    notDue: total('notDue'),
    days1To30: total('days1To30'),
    days31To60: total('days31To60'),
    days61To90: total('days61To90'),
    over90Days: total('over90Days'),
    prepaid: total('prepaid'),
    balance: total('balance'),
  };
}

/**
 * Most payers owe one invoice or nothing, and an account that knows this needs no replay. Answers with the due day of
 * all that is owed after an entry, if the entry leaves no doubt of it.
 */
export function allDueOnAfter(
  entry: LedgerEntry,
  before: { balance: string; allDueOn?: Day },
): Day | undefined {
  if (entry.undoes) return undefined;
  if (!effectOf(entry).greaterThan(0)) return before.allDueOn;
  return decimal(before.balance).greaterThan(0) ? undefined : entry.claim?.dueOn;
}
