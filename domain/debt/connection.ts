import type { ConnectionRequest } from '../contracts/connection-request.ts';
import type { SuppliedPoint } from '../contracts/supply.ts';
import { suppliesAt, supplyOn } from '../contracts/supply.ts';
import type { Day } from '../time/days.ts';

export interface SellerCut extends Pick<ConnectionRequest, 'sellerEic' | 'contractId' | 'ground'> {
  cutOn: Day;
  reconnectedOn?: Day;
}

export type State = 'cut' | 'limited' | 'connected';

export interface Connection {
  /** As the last step left it, and that step's day. */
  state: State;
  day: Day;
  /** Counts the changes, the operator's own and the sellers'. */
  sequence: number;
  sellerCuts: SellerCut[];
}

/** A seller's cut holds until it is undone, or that seller no longer supplies that customer. */
export function sellerHolding(
  connection: Connection | undefined,
  point: SuppliedPoint,
  contractId: string,
  day: Day,
): string | undefined {
  const sellerEic = supplyOn(suppliesAt(point), day)?.sellerEic;
  return connection?.sellerCuts.find(
    (cut) => cut.contractId === contractId && cut.sellerEic === sellerEic && !cut.reconnectedOn,
  )?.sellerEic;
}
