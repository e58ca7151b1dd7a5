import * as z from 'zod';
import { invoiceEntry } from '../../../domain/accounts/invoices/invoice-entry.ts';
import { invoiceNumber } from '../../../domain/accounts/invoices/invoice.ts';
import { accountIdOf } from '../../../domain/accounts/ledger/entry.ts';
import { accountEntries, journal, journalKey } from '../../ledger/items.ts';
import type { Storage } from '../../platform/scope.ts';
import { collection, put } from '../../platform/table/collection.ts';
import type { Migration } from '../../platform/table/migration.ts';
import { invoiceKey, lastNumberKey } from '../items.ts';

const INVOICES_A_STEP = 200;

/** Where earlier releases kept how many invoices are older than the ledger, and how many of them have their entries. */
const formerKey = collection('invoicing', 'backfill', z.object({ invoices: z.int(), done: z.int() })).key(
  'backfill',
);

const startOf = async ({ table }: Storage) =>
  (await table.find(formerKey)) ?? { invoices: (await table.find(lastNumberKey)) ?? 0, done: 0 };

/** Gives their entries to the invoices that were issued before there was a ledger. Its cursor is `done/invoices`. */
export const invoiceEntries: Migration = {
  name: 'invoice-entries',
  owner: 'invoicing',
  fills: [accountEntries, journal],
  isNeeded: (storage) => startOf(storage).then(({ done, invoices }) => done < invoices),
  async step(storage, cursor) {
    // The count is stored first, so that no invoice with an entry of its own is ever taken for an old one.
    if (!cursor)
      return startOf(storage).then(({ done, invoices }) => ({ next: `${done}/${invoices}`, count: 0 }));
    const [done = 0, invoices = 0] = cursor.split('/').map(Number);
    const count = Math.min(INVOICES_A_STEP, invoices - done);
    await enter(
      storage,
      Array.from({ length: count }, (_, index) => invoiceNumber(done + index + 1)),
    );
    return { next: done + count < invoices ? `${done + count}/${invoices}` : undefined, count };
  },
};

async function enter({ table }: Storage, numbers: string[]): Promise<void> {
  const records = await table.getMany(numbers.map(invoiceKey));
  await table.putUnseen(
    records.flatMap((record) => {
      const { invoice, inputs } = record!.data;
      const entry = invoiceEntry(invoice, inputs.contracts);
      return [
        put(accountEntries.of(accountIdOf(invoice.payer)).key(`a${invoice.number}`), entry),
        put(journalKey(entry), entry),
      ];
    }),
  );
}
