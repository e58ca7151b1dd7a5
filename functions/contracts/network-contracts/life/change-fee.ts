import type { Contract, PackageChange } from '../../../../domain/facts/contracts/contract.ts';
import { changeFee } from '../../../../domain/facts/contracts/package-change.ts';
import type { Day } from '../../../../domain/values/time/days.ts';
import type { Scope } from '../../../platform/scope.ts';
import { isSandbox } from '../../../tenancy/queries.ts';

/** A real customer is not charged a stand-in figure. */
export function feeFor({ pack, tenant }: Scope, contract: Contract, firstDay: Day): PackageChange['fee'] {
  const fee = changeFee(contract, firstDay, pack);
  return isSandbox(tenant) || fee?.confidence !== 'illustrative' ? fee : undefined;
}
