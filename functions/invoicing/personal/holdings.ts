import type { LedgerEntry } from '../../../domain/accounts/ledger/entry.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { later } from '../../../domain/values/time/days.ts';
import { breachNotices } from '../../collections/breaches/items.ts';
import { requests } from '../../collections/connection-requests/items.ts';
import { cases } from '../../collections/debt/case.ts';
import { complaints } from '../../collections/debt/complaints.ts';
import { deposits } from '../../collections/debt/deposits.ts';
import { referrals } from '../../collections/referrals/items.ts';
import { contractsOf } from '../../contracts/queries.ts';
import { NEW_ACCOUNT, accounts } from '../../ledger/accounts.ts';
import { charges } from '../../ledger/charges.ts';
import { accountEntries } from '../../ledger/items.ts';
import { unique } from '../../platform/batches.ts';
import { dataIn, itemsWhere } from '../../platform/erasing.ts';
import type { Storage } from '../../platform/scope.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { writeOffs } from '../../receivables/books/write-offs.ts';
import { lastBookedOn, paymentIdOf } from '../../receivables/payments/book.ts';
import type { Payment } from '../../receivables/payments/items.ts';
import { payments } from '../../receivables/payments/items.ts';
import type { Refund } from '../../receivables/refunds/steps.ts';
import { refundOrders, refunds } from '../../receivables/refunds/steps.ts';
import { invoiceKey, invoiceNumbers } from '../items.ts';
import { unlawfulUses } from '../unlawful-use/items.ts';

const present = <Item>(items: (Item | undefined)[]) => items.filter((item) => item !== undefined);

async function invoicesOf({ table }: Storage, customerId: string) {
  return present(await table.getMany((await table.all(invoiceNumbers.of(customerId))).map(invoiceKey)));
}

/** With the last day on which each was booked. One that was matched to the customer by mistake, and taken off, is not theirs. */
async function paymentsIn({ table }: Storage, customerId: string, entries: LedgerEntry[]) {
  const named = Map.groupBy(entries, (entry) => paymentIdOf({ ...entry, id: entry.undoes ?? entry.id }));
  const isOwn = ({ data }: Stored<Payment>) =>
    [data, ...(data.shares ?? [])].some((owner) => owner.customerId === customerId);
  const stored = present(await table.getMany(present([...named.keys()]).map((id) => payments.key(id))));
  return stored.filter(isOwn).map((payment) => ({
    ...payment,
    day: named
      .get(payment.key.id)!
      .reduce((last, { bookedOn }) => later(last, bookedOn), lastBookedOn(payment.data)),
  }));
}

async function withOrderDays(
  { table }: Storage,
  own: Stored<Refund>[],
): Promise<(Stored<Refund> & { day: Day })[]> {
  const orders = await table.findMany(
    refundOrders,
    unique(present(dataIn(own).map(({ orderId }) => orderId))),
  );
  return own.map((refund) => ({
    ...refund,
    day: later(
      refund.data.requestedOn,
      refund.data.returned?.on ?? orders.get(refund.data.orderId ?? '')?.executeOn,
    ),
  }));
}

/** Every record that this context has of a customer. */
export async function recordsOf(storage: Storage, customerId: string) {
  const { table } = storage;
  const isOwn = (record: { customerId: string }) => record.customerId === customerId;
  const contracts = await contractsOf(storage, customerId);
  const contractIds = contracts.map(({ id }) => id);
  const { items: entries } = await table.page(accountEntries.of(customerId));
  return {
    contracts,
    entries,
    account: (await table.find(accounts.key(customerId))) ?? NEW_ACCOUNT,
    invoices: await invoicesOf(storage, customerId),
    payments: await paymentsIn(storage, customerId, dataIn(entries)),
    refunds: await withOrderDays(storage, await itemsWhere(storage, refunds, isOwn)),
    deposits: await itemsWhere(storage, deposits, isOwn),
    charges: await itemsWhere(storage, charges, isOwn),
    writeOffs: await itemsWhere(storage, writeOffs, isOwn),
    complaints: await itemsWhere(storage, complaints, isOwn),
    cases: await itemsWhere(storage, cases, isOwn),
    breachNotices: await itemsWhere(storage, breachNotices, isOwn),
    unlawfulUses: await itemsWhere(storage, unlawfulUses, isOwn),
    referrals: await itemsWhere(storage, referrals, isOwn),
    requests: await itemsWhere(storage, requests, ({ contractId = '' }) => contractIds.includes(contractId)),
  };
}
export type Records = Awaited<ReturnType<typeof recordsOf>>;
