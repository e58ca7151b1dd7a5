import type { ConnectionRequest } from '../../../domain/facts/contracts/connection-request.ts';
import { isPending } from '../../../domain/facts/contracts/connection-request.ts';
import { connectionOn } from '../../../domain/facts/contracts/metering-point.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { findPoints } from '../../contracts/queries.ts';
import { statusOf } from '../../ledger/statuses.ts';
import { found } from '../../platform/http/problem.ts';
import type { Scope } from '../../platform/scope.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { requests } from './items.ts';
import { saveSteps } from './save.ts';

/** To a seller, another's request does not exist. */
export async function storedRequest({ table, caller }: Scope, id: string) {
  const stored = await table.get(requests.key(id));
  const isHidden = caller?.role === 'seller' && stored?.data.sellerEic !== caller.sellerEic;
  return found(isHidden ? undefined : stored, say('connectionRequest.unknown', { id }));
}

export function checkPending(request: ConnectionRequest): void {
  if (!isPending(request))
    throw new Conflict(say('connectionRequest.closed', { status: statusOf(request.status) }));
}

export function takeStep(
  scope: Scope,
  id: string,
  next: (before: ConnectionRequest) => ConnectionRequest | Promise<ConnectionRequest>,
  feeEur?: string,
) {
  return retryOnConflict(async () => {
    const stored = await storedRequest(scope, id);
    checkPending(stored.data);
    const request = await next(stored.data);
    await saveSteps(scope, { stored, request, feeEur });
    return request;
  });
}

/** The Datahub lets a seller name any point, so a seller gets the address only where it had a customer, and as it was then. */
export async function withAddresses(scope: Scope, all: ConnectionRequest[]): Promise<ConnectionRequest[]> {
  const points = await findPoints(scope, [...new Set(all.map((one) => one.meteringPointEic))]);
  return all.map((request) => {
    const point = points.get(request.meteringPointEic);
    const isShown = point && (scope.caller?.role !== 'seller' || request.contractId);
    return isShown ? { ...request, address: connectionOn(point, request.receivedOn).address } : request;
  });
}
