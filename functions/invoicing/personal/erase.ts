import {
  ERASED,
  NO_ADDRESS,
  bareContract,
  erasedInvoice,
} from '../../../domain/formats/personal-data/erased.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { LAST_YEAR } from '../../../domain/values/time/days.ts';
import type { ErasureOrder } from '../../../events/personal-data.ts';
import { customerErased } from '../../../events/personal-data.ts';
import type { Account } from '../../ledger/accounts.ts';
import { NEW_ACCOUNT, accounts } from '../../ledger/accounts.ts';
import { journalKey } from '../../ledger/items.ts';
import { removeAll, rewrite } from '../../platform/erasing.ts';
import { isSame } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import { put, replace } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { on } from '../../platform/worker.ts';
import { eraseBankData } from '../../receivables/personal/erase-bank.ts';
import type { InvoiceRecord } from '../items.ts';
import { drafts, runs } from '../items.ts';
import { customerWhatIfs, whatIfs } from '../what-if/items.ts';
import type { Records } from './holdings.ts';
import { recordsOf } from './holdings.ts';

/** Later than any run, so that none bills the account again. */
const CLOSED_FOR_GOOD = `${LAST_YEAR}-12`;

/** What no law has us keep: people's own words, what tells of their health, and working copies with their name. */
async function eraseUnneeded(scope: Scope, customerId: string, records: Records): Promise<void> {
  const { table } = scope;
  // An open one has come in since, and waits for the next time.
  await rewrite(scope, records.complaints, (one) =>
    one.answer
      ? { ...one, text: ERASED, answer: { ...one.answer, text: ERASED }, requestSha256: undefined }
      : one,
  );
  await rewrite(scope, records.cases, (one) => ({ ...one, hardship: undefined }));
  await rewrite(scope, records.breachNotices, (one) => ({
    ...one,
    details: ERASED,
    requestSha256: undefined,
  }));
  await rewrite(scope, records.requests, (one) => ({
    ...one,
    hardship: undefined,
    reason: undefined,
    refusal: undefined,
  }));
  const copies = [
    ...(await table.all(runs)).map(({ month }) => drafts.key(month, customerId)),
    ...(await table.all(whatIfs)).map(({ id }) => customerWhatIfs.of(id).key(customerId)),
  ];
  await removeAll(scope, await table.getMany<unknown>(copies));
}

function invoiceAfter(record: InvoiceRecord, through: Day): InvoiceRecord {
  const inputs = { ...record.inputs, contracts: record.inputs.contracts.map(bareContract) };
  if (record.invoice.issuedOn > through) return { ...record, inputs };
  const points = inputs.points.map((point) => ({
    ...point,
    history: point.history.map((connection) => ({ ...connection, address: NO_ADDRESS })),
  }));
  return { ...record, invoice: erasedInvoice(record.invoice), inputs: { ...inputs, points } };
}

function accountAfter(account: Account, { recordsThrough, isWhole }: ErasureOrder): Account {
  const decided = Object.entries(account.decisions ?? {}).map(
    ([month, one]) => [month, one.decidedOn <= recordsThrough ? { ...one, reason: ERASED } : one] as const,
  );
  if (isWhole)
    return { ...account, decisions: undefined, changedFrom: undefined, billedThrough: CLOSED_FOR_GOOD };
  return { ...account, decisions: account.decisions && Object.fromEntries(decided) };
}

/** Words go, and every number, day and sum stays. */
async function eraseExpired(scope: Scope, order: ErasureOrder, records: Records): Promise<void> {
  const isOver = (day: Day) => order.isWhole || day <= order.recordsThrough;
  await rewrite(scope, records.invoices, (record) => invoiceAfter(record, order.recordsThrough));
  await rewrite(scope, records.charges, (one) =>
    isOver(one.day) ? { ...one, note: undefined, requestSha256: undefined } : one,
  );
  await rewrite(scope, records.writeOffs, (one) =>
    isOver(one.bookedOn) ? { ...one, reason: ERASED, requestSha256: undefined } : one,
  );
  await rewrite(
    scope,
    records.entries.filter(({ data }) => data.note && isOver(data.bookedOn)),
    (entry) => ({ ...entry, note: undefined }),
    (_, entry) => [put(journalKey(entry), entry)],
  );
  await retryOnConflict(async () => {
    const key = accounts.key(order.customerId);
    const stored = await scope.table.get(key);
    const before = stored?.data ?? NEW_ACCOUNT;
    const after = accountAfter(before, order);
    if (!isSame(before, after)) await scope.table.commit([replace(key, stored, after)]);
  });
}

export const eraseBooks = on(customerErased, async (scope, order) => {
  const records = await recordsOf(scope, order.customerId);
  await eraseUnneeded(scope, order.customerId, records);
  await eraseExpired(scope, order, records);
  await eraseBankData(scope, order, records);
});
