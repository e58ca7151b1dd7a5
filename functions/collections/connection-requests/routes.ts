import * as z from 'zod';
import type { ConnectionRequest } from '../../../domain/facts/contracts/connection-request.ts';
import { connectionRequestView } from '../../../domain/facts/contracts/connection-request.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { day, eic } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { idInPath } from '../../ledger/booked-routes.ts';
import { dataIn } from '../../platform/erasing.ts';
import { checkOwnSeller } from '../../platform/http/authenticate.ts';
import { gathered, listOf, pageQuery } from '../../platform/http/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { startingWith } from '../../platform/table/tenant-table.ts';
import { holderOf } from '../debt/case.ts';
import { checked, cutCheck } from '../debt/cut-check.ts';
import { answerFields, answered } from './answer.ts';
import { openRequests, requests, sellerRequests } from './items.ts';
import { receiveRequest, requestFields } from './receive.ts';
import { withHardship } from './review.ts';
import { suppliedContract } from './rules.ts';
import { checkPending, storedRequest, takeStep, withAddresses } from './steps.ts';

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
      return { items: await withAddresses(scope, dataIn(items).filter(isWanted)), next };
    }
    const { items, next } = await table.page(index, { ...range, limit, after });
    const listed = await table.findEach(requests, dataIn(items));
    return { items: await withAddresses(scope, listed.filter(isWanted)), next };
  });
}

const shown = async (scope: Scope, request: ConnectionRequest) => (await withAddresses(scope, [request]))[0]!;

async function checkWork(scope: Scope, request: ConnectionRequest, on: Day) {
  const contract = await suppliedContract(scope, request, on);
  return checked(on, contract && (await holderOf(scope, contract)), () => {
    checkPending(request);
    return answered(scope, request, { status: 'accepted', day: on });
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
    handle: async (scope, { body }) =>
      shown(scope, await retryOnConflict(() => receiveRequest(scope, scope.caller!.sellerEic!, body))),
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
    handle: async (scope, { params }) => shown(scope, (await storedRequest(scope, params.id)).data),
  }),
  route({
    method: 'DELETE',
    path: '/connection-requests/{id}',
    summary: 'Withdraw a request that has not been carried out',
    callers: ['seller'],
    params: idInPath,
    response: connectionRequestView,
    handle: async (scope, { params }) => shown(scope, await takeStep(scope, params.id, withdrawn)),
  }),
  route({
    method: 'POST',
    path: '/connection-requests/{id}/answer',
    summary: 'Accept a request for a day, refuse it, or record that it is done',
    callers: STAFF,
    params: idInPath,
    body: answerFields,
    response: connectionRequestView,
    async handle(scope, { params, body }) {
      const fee = body.status === 'done' ? body.feeEur : undefined;
      return shown(scope, await takeStep(scope, params.id, (before) => answered(scope, before, body), fee));
    },
  }),
  route({
    method: 'POST',
    path: '/connection-requests/{id}/hardship-proofs',
    summary:
      "Record that the customer has shown illness or the loss of a job, which puts off a seller's cut for debt",
    callers: STAFF,
    params: idInPath,
    body: z.strictObject({}),
    response: connectionRequestView,
    handle: async (scope, { params }) =>
      shown(scope, await takeStep(scope, params.id, (before) => withHardship(scope, before))),
  }),
  route({
    method: 'GET',
    path: '/connection-requests/{id}/check',
    summary: 'Check whether the work is allowed on a day, before anyone is sent to do it',
    callers: STAFF,
    params: idInPath,
    query: z.object({ day: day.optional().describe('Today, if not given') }),
    response: cutCheck,
    handle: async (scope, { params, query }) =>
      checkWork(scope, (await storedRequest(scope, params.id)).data, query.day ?? scope.today),
  }),
];
