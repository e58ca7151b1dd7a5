import type { LedgerEntry } from '../../../domain/accounts/ledger/entry.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { later } from '../../../domain/values/time/days.ts';
import { accountEntries } from '../../ledger/items.ts';
import { unique } from '../../platform/batches.ts';
import { dataIn, itemsWhere } from '../../platform/erasing.ts';
import type { Storage } from '../../platform/scope.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { writeOffs } from '../books/write-offs.ts';
import { lastBookedOn, paymentIdOf } from '../payments/book.ts';
import type { Payment } from '../payments/items.ts';
import { payments } from '../payments/items.ts';
import type { Refund } from '../refunds/steps.ts';
import { refundOrders, refunds } from '../refunds/steps.ts';

const present = <Item>(items: (Item | undefined)[]) => items.filter((item) => item !== undefined);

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

/** Every record that this context has of a customer, and the ledger's entries. */
export async function recordsOf(storage: Storage, customerId: string) {
  const isOwn = (record: { customerId: string }) => record.customerId === customerId;
  const { items: entries } = await storage.table.page(accountEntries.of(customerId));
  return {
    entries,
    payments: await paymentsIn(storage, customerId, dataIn(entries)),
    refunds: await withOrderDays(storage, await itemsWhere(storage, refunds, isOwn)),
    writeOffs: await itemsWhere(storage, writeOffs, isOwn),
  };
}
export type Records = Awaited<ReturnType<typeof recordsOf>>;
