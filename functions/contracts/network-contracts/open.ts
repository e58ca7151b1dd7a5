import type * as z from 'zod';
import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { contractFields, contractOf } from '../../../domain/facts/contracts/contract.ts';
import { connectionFields } from '../../../domain/facts/contracts/metering-point.ts';
import { customerFields } from '../../../domain/facts/contracts/parties.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { id } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Key } from '../../platform/table/collection.ts';
import { StagedTable } from '../../platform/table/staged-table.ts';
import { saveCustomer } from '../customers/routes.ts';
import { contracts, customers, points } from '../items.ts';
import { nextNumber } from '../numbers.ts';
import { savePoint } from '../points/save.ts';
import { saveContract } from './save.ts';

export const newContractId = id.optional().describe('By default the next free plain number');
export const holderId = id.optional().describe('With `customer`, by default the next free plain number');

export const opening = contractFields.extend({
  id: newContractId,
  customerId: holderId,
  customer: customerFields.optional().describe('If `customerId` is a new one'),
  point: connectionFields.optional().describe('If `meteringPointEic` is a new one'),
});

async function checkFree({ table }: Scope, field: string, key: Key<unknown>): Promise<void> {
  if (await table.get(key)) throw invalidField(field, say('record.alreadyExists', { id: key.id }));
}

/** Saves the customer if they are new, and answers with their id. */
export async function addNewcomer(
  scope: Scope,
  given?: string,
  fields?: z.infer<typeof customerFields>,
): Promise<string> {
  if (!fields && given) return given;
  if (!fields) throw invalidField('customerId', say('input.required'));
  const customerId = given ?? (await nextNumber(scope, customers));
  await checkFree(scope, 'customerId', customers.key(customerId));
  await saveCustomer(scope, { id: customerId, ...fields });
  return customerId;
}

/** Saves all of them or none, and replaces nothing. */
export async function openContract(
  scope: Scope,
  { customer, point, ...fields }: z.infer<typeof opening>,
): Promise<Contract> {
  const table = new StagedTable(scope);
  const staged = { ...scope, table };
  const contractId = fields.id ?? (await nextNumber(staged, contracts));
  await checkFree(staged, 'id', contracts.key(contractId));
  const customerId = await addNewcomer(staged, fields.customerId, customer);
  if (point) {
    await checkFree(staged, 'meteringPointEic', points.key(fields.meteringPointEic));
    await savePoint(staged, fields.meteringPointEic, point);
  }
  const contract = contractOf({ ...fields, id: contractId, customerId }, undefined, scope.pack);
  await saveContract(staged, undefined, contract);
  await scope.table.commit(table.writes, table.events);
  return contract;
}
