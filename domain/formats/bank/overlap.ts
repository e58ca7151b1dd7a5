import type { Earlier } from './recognise.ts';
import { recognise } from './recognise.ts';
import type { BankEntry } from './statement.ts';

type Kept = Earlier & { entry: BankEntry };

/** The entries of one file's statements, each once. Debits are not booked, so only their very copies are left out. */
export function withoutOverlap(statements: readonly BankEntry[][]): BankEntry[] {
  const kept = new Set<BankEntry>();
  const byDay = new Map<string, Kept[]>();
  const debits = new Set<string>();
  for (const statement of statements) {
    const entries = [...new Map(statement.map((entry) => [JSON.stringify(entry), entry])).values()];
    for (const entry of entries) kept.add(entry);
    for (const debit of entries.filter(({ kind }) => kind === 'debit')) {
      const facts = [debit.key, debit.bookedOn, debit.amount, debit.endToEndId].join();
      if (debits.has(facts)) kept.delete(debit);
      debits.add(facts);
    }
    const booked = entries.filter(({ kind }) => kind !== 'debit');
    for (const [day, own] of Map.groupBy(booked, ({ bookedOn }) => bookedOn)) {
      const earlier = byDay.get(day) ?? [];
      for (const [entry, { is, earlier: one }] of recognise(own, earlier)) {
        const other = (one as Kept).entry;
        // Of two copies, camt says more, and a whole reference more than a rounded one.
        const isBetter =
          other.format !== 'camt' && (entry.format === 'camt' || (other.keptDigits && !entry.keptDigits));
        if (is === 'part' || (is === 'same' && isBetter)) kept.delete(other);
        else if (is === 'same' || is === 'covered') kept.delete(entry);
        else if (is === 'doubtful') entry.mayRepeat = true;
      }
      const added = own.map((entry) => ({ ...entry, id: entry.key, sightings: [entry], entry }));
      byDay.set(
        day,
        [...earlier, ...added].filter(({ entry }) => kept.has(entry)),
      );
    }
  }
  return [...kept];
}
