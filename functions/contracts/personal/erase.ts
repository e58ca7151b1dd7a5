import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { isVoid } from '../../../domain/facts/contracts/contract.ts';
import { customerFiling } from '../../../domain/facts/contracts/search.ts';
import { bareContract, erased, restricted } from '../../../domain/formats/personal-data/erased.ts';
import type { Wording } from '../../../domain/values/messages/message.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { ErasureOrder } from '../../../events/personal-data.ts';
import { customerErased, erasureOrdered } from '../../../events/personal-data.ts';
import { itemsWhere, removeAll, rewrite } from '../../platform/erasing.ts';
import type { Scope } from '../../platform/scope.ts';
import { put, remove, update } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { on } from '../../platform/worker.ts';
import { lookupKeysOf } from '../customers/lookups.ts';
import type { DataMigration } from '../data-migration/items.ts';
import { dataMigrations } from '../data-migration/items.ts';
import { customerContracts, customers, points, references } from '../items.ts';
import { cardKeysOf } from '../search/cards.ts';
import { emailChanges } from '../self-service/items.ts';
import { everyContractOf, registerObstacles } from './record.ts';

/** The customer can no longer be found, changed or given a contract, and the other contexts are told. */
async function markCustomer(scope: Scope, order: ErasureOrder): Promise<void> {
  const { table, today } = scope;
  const stored = await table.get(customers.key(order.customerId));
  if (!stored) return;
  const { data: before } = stored;
  // A contract may have been made since the order was given.
  if (!before.restrictedOn && (await registerObstacles(scope, before.id, today)).length > 0) return;
  const keys = [...cardKeysOf(customerFiling(before)), ...lookupKeysOf(before), emailChanges.key(before.id)];
  await table.commit(
    [update(stored, (order.isWhole ? erased : restricted)(before, today)), ...keys.map(remove)],
    [customerErased.of(order)],
  );
}

/** No sum changes, so no one is told of it. */
async function copiesOf({ table }: Scope, contract: Contract) {
  if (isVoid(contract)) return [];
  const point = (await table.get(points.key(contract.meteringPointEic)))!;
  return [
    put(customerContracts.of(contract.customerId).key(contract.id), contract),
    update(point, {
      ...point.data,
      contracts: point.data.contracts.map((one) => (one.id === contract.id ? contract : one)),
    }),
  ];
}

/** Why a row of a spreadsheet was skipped may quote what was recorded, and what the row had. */
function withoutQuotes(migration: DataMigration, customerId: string): DataMigration {
  const isAbout = (detail: Wording) =>
    typeof detail === 'string'
      ? detail.startsWith(`customer ${customerId} `)
      : detail.params.part === 'customer' && detail.params.id === customerId;
  const detail = say('customerSheet.customerErased', { id: customerId });
  const errors = migration.view.errors.map((fault) => (isAbout(fault.detail) ? { ...fault, detail } : fault));
  return { ...migration, view: { ...migration.view, errors } };
}

async function eraseRest(scope: Scope, { customerId, isWhole }: ErasureOrder): Promise<void> {
  await rewrite(scope, await everyContractOf(scope, customerId), bareContract, (_, after) =>
    copiesOf(scope, after),
  );
  await rewrite(
    scope,
    await itemsWhere(scope, dataMigrations, ({ view }) => view.errors.length > 0),
    (migration) => withoutQuotes(migration, customerId),
  );
  if (isWhole)
    await removeAll(scope, await itemsWhere(scope, references, (holder) => holder.customerId === customerId));
}

export const erasingCustomers = [
  on(erasureOrdered, (scope, order) => retryOnConflict(() => markCustomer(scope, order))),
  on(customerErased, eraseRest),
];
