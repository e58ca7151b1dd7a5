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
import { NEW_ACCOUNT, accounts } from '../../ledger/accounts.ts';
import type { Account } from '../../ledger/accounts.ts';
import { removeAll, rewrite } from '../../platform/erasing.ts';
import { isSame } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import { on } from '../../platform/worker.ts';
import type { InvoiceRecord } from '../items.ts';
import { drafts, runs } from '../items.ts';
import { customerWhatIfs, whatIfs } from '../what-if/items.ts';
import { chargesOf, invoicesOf } from './holdings.ts';

/** Later than any run, so that none bills the account again. */
const CLOSED_FOR_GOOD = `${LAST_YEAR}-12`;

/** No law has us keep the working copies that have their name. */
async function removeCopies(scope: Scope, customerId: string): Promise<void> {
  const { table } = scope;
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
    return {
      ...account,
      decisions: undefined,
      changedFrom: undefined,
      unbilled: undefined,
      billedThrough: CLOSED_FOR_GOOD,
    };
  return { ...account, decisions: account.decisions && Object.fromEntries(decided) };
}

/** Words go, and every number, day and sum stays. */
export const eraseInvoices = on(customerErased, async (scope, order) => {
  const { customerId, recordsThrough, isWhole } = order;
  await removeCopies(scope, customerId);
  await rewrite(scope, await invoicesOf(scope, customerId), (record) => invoiceAfter(record, recordsThrough));
  await rewrite(scope, await chargesOf(scope, customerId), (one) =>
    isWhole || one.day <= recordsThrough ? { ...one, note: undefined, requestSha256: undefined } : one,
  );
  await scope.table.amend(accounts.key(customerId), (before = NEW_ACCOUNT) => {
    const after = accountAfter(before, order);
    return !isSame(before, after) && { data: after };
  });
});
