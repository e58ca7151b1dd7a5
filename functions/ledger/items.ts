import type { LedgerEntry } from '../../domain/accounts/ledger/entry.ts';
import { ledgerEntry } from '../../domain/accounts/ledger/entry.ts';
import { monthOf } from '../../domain/values/time/days.ts';
import type { Storage } from '../platform/scope.ts';
import { collection } from '../platform/table/collection.ts';

/** Of an account, in the order in which they were made. Entries are only ever added, and an erasure takes only their notes. */
export const accountEntries = collection('invoicing', 'entries', ledgerEntry);

/** Of a month, by day and id: every entry, with or without a payer. */
export const journal = collection('invoicing', 'journal', ledgerEntry);
export const journalKey = ({ bookedOn, id }: LedgerEntry) => journal.of(monthOf(bookedOn)).key(bookedOn, id);

export const entriesOf = ({ table }: Storage, accountId: string) => table.all(accountEntries.of(accountId));
