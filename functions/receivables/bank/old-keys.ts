import * as z from 'zod';
import type { Earlier, Verdict } from '../../../domain/formats/bank/recognise.ts';
import {
  SPREADSHEET_DIGITS,
  looksRounded,
  referenceIn,
  spoiledForms,
} from '../../../domain/formats/bank/references.ts';
import type { BankEntry } from '../../../domain/formats/bank/statement.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { monthOf } from '../../../domain/values/time/days.ts';
import { journal } from '../../ledger/items.ts';
import { unique } from '../../platform/batches.ts';
import type { Storage } from '../../platform/scope.ts';
import { collection } from '../../platform/table/collection.ts';
import { startingWith } from '../../platform/table/tenant-table.ts';
import { paymentIdOf, receiptId } from '../payments/book.ts';
import { hashOf } from '../payments/items.ts';

// Payments that were booked before days had marks. Of their references only hashes were kept, and none is added now.

/** By a hash of an entry's key. That of `parts of` a batch's key holds only a kind. */
const oldKeys = collection(
  'invoicing',
  'bank-key',
  z.union([z.object({ paymentId: z.string() }), z.string()]),
);

export async function bankPaymentsOn({ table }: Storage, day: Day): Promise<string[]> {
  const receipts = await table.all(journal.of(monthOf(day)), startingWith(`${day}#${receiptId('bank-')}`));
  return receipts.map((receipt) => paymentIdOf(receipt)!);
}

/** The keys that the entry may have been booked under. */
function keysFor({ key, otherKey, partOf }: BankEntry): string[] {
  const whole = key.split('/')[0]!;
  const spoiled = spoiledForms(referenceIn(key)).map((form) => whole.replace(referenceIn(key), form));
  return [key, otherKey, partOf, whole, ...spoiled].filter((one) => one !== undefined);
}

/** Gives the old payments of a day the references that these entries show them to have, and then has them judged. */
export async function withOldKeys(
  { table }: Storage,
  entries: readonly BankEntry[],
  old: readonly Earlier[],
  judge: () => Map<BankEntry, Verdict>,
): Promise<Map<BankEntry, Verdict>> {
  if (old.length === 0) return judge();
  const keys = unique(entries.flatMap(keysFor));
  const partsKey = ({ key }: BankEntry) => hashOf(`parts of ${key}`);
  const stored = await table.findMany(
    oldKeys,
    unique([...keys.map((key) => hashOf(key)), ...entries.map(partsKey)]),
  );
  const byId = new Map(old.map((one) => [one.id, one]));
  for (const key of keys) {
    const found = stored.get(hashOf(key));
    const keptDigits = looksRounded(referenceIn(key)) ? SPREADSHEET_DIGITS : undefined;
    if (typeof found === 'object') byId.get(found.paymentId)?.sightings.push({ key, keptDigits });
  }
  const verdicts = judge();
  for (const entry of entries)
    if (stored.has(partsKey(entry)) && verdicts.get(entry)?.is !== 'same')
      verdicts.set(entry, { is: 'covered', earlier: old[0]! });
  return verdicts;
}
