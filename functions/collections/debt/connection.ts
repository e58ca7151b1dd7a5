import type { Connection, SellerCut, State } from '../../../domain/accounts/debt/connection.ts';
import { pointConnection, switched } from '../../../domain/accounts/debt/connection.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { connectionChanged } from '../../../events/invoicing.ts';
import type { Storage } from '../../platform/scope.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { collection, replace } from '../../platform/table/collection.ts';

/** By point. Every cut and reconnection writes it, so that none is decided without seeing the others. */
export const connections = collection('invoicing', 'connection', pointConnection);

export const findConnection = ({ table }: Storage, eic: string) => table.find(connections.key(eic));

/** The write and the event for a step that leaves a point in some state. */
export function connectionStep(
  stored: Stored<Connection> | undefined,
  change: { contractId: string; eic: string; state: State; day: Day },
  added?: SellerCut,
) {
  const next = switched(stored?.data, change.state, change.day, added);
  return {
    write: replace(connections.key(change.eic), stored, next),
    event: connectionChanged.of({ ...change, sequence: next.sequence }),
  };
}
