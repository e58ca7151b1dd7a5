import { entriesOf } from '../../ledger/items.ts';
import { unique } from '../../platform/batches.ts';
import type { Storage } from '../../platform/scope.ts';
import { startingWith } from '../../platform/table/tenant-table.ts';
import { ibanHash, paymentIdOf } from './book.ts';
import type { Payment } from './items.ts';
import { knownPayers, payments } from './items.ts';

const MAX_PAYMENTS = 100;
const MAX_CUSTOMERS = 10;

/** The latest that are the customer's alone as things now stand, newest first. */
export async function standingPayments(storage: Storage, customerId: string): Promise<Payment[]> {
  const ids = unique((await entriesOf(storage, customerId)).flatMap((entry) => paymentIdOf(entry) ?? []));
  return (await storage.table.findEach(payments, ids.slice(-MAX_PAYMENTS)))
    .filter(({ status }) => status === 'matched')
    .filter((payment) => (payment.shares ?? [payment]).every((owner) => owner.customerId === customerId))
    .toSorted((one, other) => other.receivedOn.localeCompare(one.receivedOn));
}

/** Those to whom a clerk has matched a payment from an account, if any such payment is still theirs. */
export async function customersPayingFrom(storage: Storage, iban: string): Promise<string[]> {
  const ids = unique(await storage.table.all(knownPayers, startingWith(ibanHash(iban))));
  const confirmed = ids
    .slice(0, MAX_CUSTOMERS)
    .map(async (id) =>
      (await standingPayments(storage, id)).some(({ bank }) => bank?.payerIban === iban) ? [id] : [],
    );
  return (await Promise.all(confirmed)).flat();
}
