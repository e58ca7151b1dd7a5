import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { ownId } from '../../platform/http/customer.ts';
import { found } from '../../platform/http/problem.ts';
import type { Storage } from '../../platform/scope.ts';
import type { PointRecord } from '../items.ts';
import { customerContracts, customers, points } from '../items.ts';

export const ownRecord = async (storage: Storage) =>
  found(await storage.table.get(customers.key(ownId(storage))), `there is no customer ${ownId(storage)}`);

/** To a customer, another's contract is one that does not exist. */
export const ownContract = async (storage: Storage, id: string): Promise<Contract> =>
  found(await storage.table.find(customerContracts.of(ownId(storage)).key(id)), `there is no contract ${id}`);

/** The points at which the customer has, has had or will have a contract. They hold other customers' days too. */
export async function ownPoints(storage: Storage): Promise<PointRecord[]> {
  const contracts = await storage.table.all(customerContracts.of(ownId(storage)));
  const eics = contracts.map(({ meteringPointEic }) => meteringPointEic);
  return [...(await storage.table.findMany(points, eics)).values()];
}
