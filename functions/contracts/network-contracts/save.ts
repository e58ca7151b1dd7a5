import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { checkNoOverlap, checkPackage, isVoid } from '../../../domain/facts/contracts/contract.ts';
import { connectionOn } from '../../../domain/facts/contracts/metering-point.ts';
import { isUnended } from '../../../domain/formats/personal-data/obstacles.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { earlier } from '../../../domain/values/time/days.ts';
import { contractChanged } from '../../../events/contracts.ts';
import type { NewEvent } from '../../../events/event.ts';
import { unique } from '../../platform/batches.ts';
import { isSame } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Stored, Write } from '../../platform/table/collection.ts';
import { put, remove, replace, update } from '../../platform/table/collection.ts';
import { erasedAlready } from '../customers/save.ts';
import type { PointRecord } from '../items.ts';
import { contracts, customerContracts, mainMeters, points } from '../items.ts';
import { findCustomer } from '../reads.ts';

interface ContractChange {
  stored: Stored<Contract> | undefined;
  contract: Contract;
  /** Where the change leaves the days before this as they were. */
  fromDay?: Day;
}

export const saveContract = (scope: Scope, stored: Stored<Contract> | undefined, contract: Contract) =>
  saveContracts(scope, [{ stored, contract }]);

/** Writes contracts of one point over what was read of them, with their copies at the point and the customer. */
export async function saveContracts(
  scope: Scope,
  all: ContractChange[],
  noticesAt?: (point: PointRecord) => NewEvent[],
) {
  const changes = all.filter(({ stored, contract }) => !isSame(stored?.data, contract));
  const eic = changes[0]?.contract.meteringPointEic;
  if (!eic) return;
  const [point] = await Promise.all([
    scope.table.get(points.key(eic)),
    ...changes.map(({ contract }) => checkCustomer(scope, contract)),
  ]);
  if (!point) throw invalidField('meteringPointEic', say('point.unknown', { eic }));

  const after = withContracts(point.data, changes);
  for (const change of changes.filter(({ contract }) => !isVoid(contract))) {
    await checkPackages(scope, change, after);
    checkNoOverlap(
      change.contract,
      after.contracts.filter(({ id }) => id !== change.contract.id),
    );
  }
  const writes = [update(point, after), ...changes.flatMap(contractWrites)];
  for (const change of changes) writes.push(...(await leftBehind(scope, change)));
  await scope.table.commit(writes, [...changes.map(changedEvent), ...(noticesAt?.(after) ?? [])]);
}

/** While a former customer's records are kept, their past can still be corrected. */
async function checkCustomer(scope: Scope, contract: Contract): Promise<void> {
  const customer = await findCustomer(scope, contract.customerId);
  if (!customer) throw invalidField('customerId', say('customer.unknown', { id: contract.customerId }));
  const { restrictedOn, erasedOn } = customer;
  if (erasedOn ?? (restrictedOn && isUnended(contract, restrictedOn))) throw erasedAlready(customer);
  if (!contract.holderDiedOn) return;
  if (customer.kind !== 'person')
    throw invalidField('holderDiedOn', say('customer.notAPerson', { id: customer.id }));
  if (contract.holderDiedOn > scope.today) throw invalidField('holderDiedOn', say('input.yetToCome'));
}

/** Only a new choice is checked, so that a contract can still be ended after its point has outgrown its package. */
async function checkPackages(
  { table, pack }: Scope,
  { stored, contract }: ContractChange,
  point: PointRecord,
) {
  const choicesOf = (one: Contract) =>
    [one, ...(one.packageChanges ?? [])].map((chosen) => ({
      package: chosen.package,
      firstDay: chosen.firstDay,
    }));
  const known = stored?.data.meteringPointEic === point.eic ? choicesOf(stored.data) : [];
  const choices = choicesOf(contract).filter((chosen) => !known.some((old) => isSame(old, chosen)));
  // A main meter pays the one-rate price whatever its package and fuse.
  const isMainMeter = choices.length > 0 && (await table.find(mainMeters.key(point.eic)));
  for (const chosen of choices)
    checkPackage(chosen, isMainMeter ? undefined : connectionOn(point, chosen.firstDay), pack);
}

/** A void contract holds no days, so only its own item is kept. */
export function withContracts(point: PointRecord, changes: readonly ContractChange[]): PointRecord {
  const changed = changes.map(({ contract }) => contract);
  const others = point.contracts.filter(({ id }) => !changed.some((contract) => contract.id === id));
  return { ...point, contracts: [...others, ...changed.filter((contract) => !isVoid(contract))] };
}

export function contractWrites({ stored, contract }: ContractChange): Write[] {
  const copy = customerContracts.of(contract.customerId).key(contract.id);
  return [
    replace(contracts.key(contract.id), stored, contract),
    isVoid(contract) ? remove(copy) : put(copy, contract),
  ];
}

export function changedEvent({ stored, contract, fromDay }: ContractChange): NewEvent {
  const before = stored?.data ?? contract;
  return contractChanged.of({
    contractId: contract.id,
    customerIds: unique([before.customerId, contract.customerId]),
    meteringPoints: unique([before.meteringPointEic, contract.meteringPointEic]),
    fromDay: fromDay ?? earlier(before.firstDay, contract.firstDay),
  });
}

/** The copies to remove where a correction moves a contract to another customer or point. */
async function leftBehind({ table }: Scope, { stored, contract }: ContractChange): Promise<Write[]> {
  const before = stored?.data ?? contract;
  const writes = [];
  if (before.customerId !== contract.customerId) {
    writes.push(remove(customerContracts.of(before.customerId).key(before.id)));
  }
  if (before.meteringPointEic !== contract.meteringPointEic) {
    const point = (await table.get(points.key(before.meteringPointEic)))!;
    const remaining = point.data.contracts.filter(({ id }) => id !== before.id);
    writes.push(update(point, { ...point.data, contracts: remaining }));
  }
  return writes;
}
