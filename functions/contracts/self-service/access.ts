import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { ownId } from '../../platform/http/customer.ts';
import { found } from '../../platform/http/problem.ts';
import type { Storage } from '../../platform/scope.ts';
import { customerContracts, customers } from '../items.ts';
import { pointsOf } from '../reads.ts';

export const ownRecord = async (storage: Storage) =>
  found(
    await storage.table.get(customers.key(ownId(storage))),
    say('customer.unknown', { id: ownId(storage) }),
  );

/** To a customer, another's contract is one that does not exist. */
export const ownContract = async (storage: Storage, id: string): Promise<Contract> =>
  found(
    await storage.table.find(customerContracts.of(ownId(storage)).key(id)),
    say('contract.unknown', { id }),
  );

export const ownPoints = (storage: Storage) => pointsOf(storage, ownId(storage));
