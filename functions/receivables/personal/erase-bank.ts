import pMap from 'p-map';
import { ERASED } from '../../../domain/formats/personal-data/erased.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { monthOf } from '../../../domain/values/time/days.ts';
import type { ErasureOrder } from '../../../events/personal-data.ts';
import { journal } from '../../ledger/items.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import { dataIn, itemsWhere, removeAll, rewrite } from '../../platform/erasing.ts';
import type { Scope, Storage } from '../../platform/scope.ts';
import { partsOf } from '../../platform/table/large.ts';
import { lastBookedOn, receiptId } from '../payments/book.ts';
import type { Payment } from '../payments/items.ts';
import { knownPayers, payments, statementEntries, statements } from '../payments/items.ts';
import { lookalikesKey } from '../payments/reversals.ts';
import { refundOrders } from '../refunds/steps.ts';
import type { Records } from './holdings.ts';

/** A statement's entries are a working copy, which nothing reads once they are booked. So all of those go. */
async function removeBookedCopies(storage: Storage): Promise<void> {
  const all = await storage.table.all(statements);
  const inUse = new Set(all.filter(({ status }) => status !== 'booked').map(({ large }) => large));
  const names = new Set(all.map(({ large }) => large)).difference(inUse);
  const removeOne = async (name: string) =>
    removeAll(storage, (await storage.table.page(partsOf(statementEntries, name))).items);
  await pMap(names, removeOne, CONCURRENCY);
}

/** The payment's own bank details go last, as they lead to the rest. */
async function erasePayment(storage: Storage, { id, receivedOn, repeatIds = [] }: Payment): Promise<void> {
  await eraseById(storage, repeatIds);
  const receipt = journal.of(monthOf(receivedOn)).key(receivedOn, receiptId(id));
  await rewrite(storage, [{ key: receipt }], (entry) => ({ ...entry, note: undefined }));
  await rewrite(storage, [{ key: payments.key(id) }], (payment) => ({
    ...payment,
    note: undefined,
    requestSha256: undefined,
    bank: payment.bank && { kind: payment.bank.kind },
  }));
}

async function eraseById(storage: Storage, ids: string[]): Promise<void> {
  for (const payment of await storage.table.findEach(payments, ids)) await erasePayment(storage, payment);
}

/** A bank's reversal, and a payment that was undone as it came, name the payer but are on no account. */
async function eraseLookalikes(storage: Storage, { id, bank, amount }: Payment, through: Day): Promise<void> {
  const key = bank && lookalikesKey(bank, amount.replace('-', ''));
  const listed = key && (await storage.table.find(key));
  if (!listed) return;
  const ids = [...listed.payments, ...listed.reversals].map((one) => one.id);
  const others = await storage.table.findEach(payments, ids);
  const undone = others.filter(
    (one) => one.status === 'reversed' && !one.matchedBy && lastBookedOn(one) <= through,
  );
  // Once its details are erased, the key is that of other people's payments.
  if (others.some((one) => one.id === id)) for (const payment of undone) await erasePayment(storage, payment);
}

export async function eraseBankData(
  scope: Scope,
  { customerId, recordsThrough }: ErasureOrder,
  records: Records,
): Promise<void> {
  await removeBookedCopies(scope);
  await removeAll(scope, await itemsWhere(scope, knownPayers, (payer) => payer === customerId));

  for (const { data: payment } of records.payments.filter(({ day }) => day <= recordsThrough)) {
    await eraseLookalikes(scope, payment, recordsThrough);
    await erasePayment(scope, payment);
  }

  const refunds = records.refunds.filter(({ day }) => day <= recordsThrough);
  // An order's transfers are all of one day, so it has had its time as a whole.
  for (const { orderId } of dataIn(refunds))
    if (orderId) await removeAll(scope, [{ key: refundOrders.key(orderId) }]);
  await eraseById(
    scope,
    dataIn(refunds).flatMap(({ returned }) => returned?.paymentId ?? []),
  );
  await rewrite(scope, refunds, (refund) => ({
    ...refund,
    name: ERASED,
    iban: ERASED,
    returned: refund.returned && { ...refund.returned, reason: undefined },
    requestSha256: undefined,
  }));
}
