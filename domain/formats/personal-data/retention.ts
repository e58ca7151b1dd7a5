import * as z from 'zod';
import type { Retention } from '../../terms/pack/law.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { Conflict } from '../../values/errors.ts';
import { day, translated } from '../../values/fields.ts';
import { say } from '../../values/messages/message.ts';
import { translatedOf } from '../../values/messages/words.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, addMonths, lastDayOf, monthOf, monthOfYear } from '../../values/time/days.ts';
import { inForce } from '../../values/time/periods.ts';

export function retentionOn(pack: Pack, today: Day): Retention {
  const rule = inForce(pack.retention ?? [], today);
  if (!rule) throw new Conflict(say('erasure.noRetentionRule'));
  return rule;
}

function endOfFinancialYear(when: Day, { yearEndsInMonth = 12 }: Retention, yearsOn: number): Day {
  const monthsLeft = (yearEndsInMonth - monthOfYear(when) + 12) % 12;
  return lastDayOf(addMonths(monthOf(when), monthsLeft + 12 * yearsOn));
}

/** A record is kept for whole years from the end of the financial year in which it was booked. */
export const keptUntil = (bookedOn: Day, rule: Retention) => endOfFinancialYear(bookedOn, rule, rule.years);

/** The last day whose records need no longer be kept. */
export const expiredThrough = (today: Day, rule: Retention) =>
  endOfFinancialYear(today, rule, -rule.years - 1);

/** A print batch has other people's letters too, and they must have time to be posted. */
export const printFileKeptUntil = (madeOn: Day) => addDays(madeOn, 30);

const FOR_THE_OTHERS = translatedOf(say('retention.othersLetters'));

export const kept = z
  .object({
    what: z
      .enum(['invoices', 'bookings', 'contracts', 'identity', 'print-files'])
      .describe(
        '`bookings` are payments, refunds and the like. `identity` is the name, code, address and reference number.',
      ),
    count: z.int(),
    until: day,
    why: translated,
  })
  .meta({ id: 'KeptRecords' });
export type Kept = z.infer<typeof kept>;

/** The day of each accounting record. A contract's is its last. */
export type RecordDays = Record<'invoices' | 'bookings' | 'contracts', Day[]>;

function counted(what: Kept['what'], untils: Day[], why: Kept['why'], today: Day): Kept[] {
  const ahead = untils.filter((until) => until >= today).toSorted();
  return [...Map.groupBy(ahead, (until) => until)].map(([until, same]) => ({
    what,
    count: same.length,
    until,
    why,
  }));
}

/** What cannot go yet. Who the customer is stays for as long as any record that must name them. */
export function keptOn(today: Day, records: RecordDays, printedOn: Day[], rule: Retention): Kept[] {
  const accounting = (['invoices', 'bookings', 'contracts'] as const).flatMap((what) =>
    counted(
      what,
      records[what].map((when) => keptUntil(when, rule)),
      rule.act,
      today,
    ),
  );
  const last = accounting
    .map(({ until }) => until)
    .toSorted()
    .slice(-1);
  return [
    ...counted('identity', last, rule.act, today),
    ...accounting,
    ...counted('print-files', printedOn.map(printFileKeptUntil), FOR_THE_OTHERS, today),
  ];
}
