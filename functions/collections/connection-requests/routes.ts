import * as z from 'zod';
import type { ConnectionRequest } from '../../../domain/facts/contracts/connection-request.ts';
import { connectionRequestView, isPending } from '../../../domain/facts/contracts/connection-request.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { eic } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { idInPath } from '../../ledger/booked-routes.ts';
import { statusOf } from '../../ledger/statuses.ts';
import { dataIn } from '../../platform/erasing.ts';
import { checkOwnSeller } from '../../platform/http/authenticate.ts';
import { gathered, listOf, pageQuery } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { startingWith } from '../../platform/table/tenant-table.ts';
import { answerFields, answered } from './answer.ts';
import { openRequests, requests, sellerRequests } from './items.ts';
import { receiveRequest, requestFields } from './receive.ts';
import { saveSteps } from './save.ts';

const listQuery = pageQuery.extend({
  sellerEic: eic.optional(),
  status: z
    .enum(['open', ...connectionRequestView.shape.status.options])
    .optional()
    .describe('`open` is `requested` or `accepted`: those that need a person'),
});

function listRequests(scope: Scope, query: z.infer<typeof listQuery>) {
  const { table, caller } = scope;
  const { status, limit, sellerEic = caller?.role === 'seller' ? caller.sellerEic : undefined } = query;
  if (sellerEic) checkOwnSeller(scope, sellerEic);
  const isOpen = status === 'open' || status === 'requested' || status === 'accepted';
  const index = isOpen ? openRequests : sellerEic && sellerRequests.of(sellerEic);
  const range = isOpen && sellerEic ? startingWith(`${sellerEic}#`) : {};
  const isWanted = (request: ConnectionRequest) => !status || status === 'open' || request.status === status;
  return gathered(scope, query, async (after) => {
    if (!index) {
      const { items, next } = await table.page(requests, { limit, after });
      return { items: items.map(({ data }) => data).filter(isWanted), next };
    }
    const { items, next } = await table.page(index, { ...range, limit, after });
    return { items: (await table.findEach(requests, dataIn(items))).filter(isWanted), next };
  });
}

/** To a seller, another's request does not exist. */
async function storedRequest({ table, caller }: Scope, id: string) {
  const stored = await table.get(requests.key(id));
  const isHidden = caller?.role === 'seller' && stored?.data.sellerEic !== caller.sellerEic;
  return found(isHidden ? undefined : stored, say('connectionRequest.unknown', { id }));
}

function takeStep(
  scope: Scope,
  id: string,
  next: (before: ConnectionRequest) => ConnectionRequest | Promise<ConnectionRequest>,
) {
  return retryOnConflict(async () => {
    const stored = await storedRequest(scope, id);
    if (!isPending(stored.data))
      throw new Conflict(say('connectionRequest.closed', { status: statusOf(stored.data.status) }));
    const request = await next(stored.data);
    await saveSteps(scope, { stored, request });
    return request;
  });
}

function withdrawn(request: ConnectionRequest): ConnectionRequest {
  if (request.source === 'datahub') throw new Conflict(say('connectionRequest.withdrawInDatahub'));
  return { ...request, status: 'withdrawn' };
}

export const connectionRequestRoutes = [
  route({
    method: 'POST',
    path: '/connection-requests',
    summary: 'Ask the operator to disconnect or reconnect a point that you supply',
    callers: ['seller'],
    body: requestFields,
    status: 201,
    response: connectionRequestView,
    handle: (scope, { body }) => retryOnConflict(() => receiveRequest(scope, scope.caller!.sellerEic!, body)),
  }),
  route({
    method: 'GET',
    path: '/connection-requests',
    summary: "List sellers' requests to disconnect or reconnect. A seller gets its own.",
    callers: [...STAFF, 'seller'],
    query: listQuery,
    response: listOf(connectionRequestView),
    handle: (scope, { query }) => listRequests(scope, query),
  }),
  route({
    method: 'GET',
    path: '/connection-requests/{id}',
    summary: 'Read a request and its answer',
    callers: [...STAFF, 'seller'],
    params: idInPath,
    response: connectionRequestView,
    handle: async (scope, { params }) => (await storedRequest(scope, params.id)).data,
  }),
  route({
    method: 'DELETE',
    path: '/connection-requests/{id}',
    summary: 'Withdraw a request that has not been carried out',
    callers: ['seller'],
    params: idInPath,
    response: connectionRequestView,
    handle: (scope, { params }) => takeStep(scope, params.id, withdrawn),
  }),
  route({
    method: 'POST',
    path: '/connection-requests/{id}/answer',
    summary: 'Accept a request for a day, refuse it, or record that it is done',
    callers: STAFF,
    params: idInPath,
    body: answerFields,
    response: connectionRequestView,
    handle: (scope, { params, body }) =>
      takeStep(scope, params.id, (before) => answered(scope, before, body)),
  }),
];
