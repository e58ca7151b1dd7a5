import * as z from 'zod';
import { statusOn } from '../../../domain/facts/contracts/tenure.ts';
import { day, eic, id } from '../../../domain/values/fields.ts';
import { checkOwnSeller } from '../../platform/http/authenticate.ts';
import { gathered, listOf, pageQuery } from '../../platform/http/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { servedSupplies } from './access.ts';
import { callOffSupply, endSupply, servedSupply, startFields, startSupply } from './changes.ts';
import { sellerSupplyView, sellerViews } from './views.ts';

const callers = [...STAFF, 'seller'] as const;
const seller = z.object({ eic });
const oneSupply = seller.extend({ id });

async function viewOf(scope: Scope, sellerEic: string, supplyId: string) {
  return (await sellerViews(scope, [await servedSupply(scope, sellerEic, supplyId)]))[0]!;
}

export const sellingRoutes = [
  route({
    method: 'GET',
    path: '/sellers/{eic}/supplies',
    summary: "List a seller's supplies, each with its metering point and network contract",
    callers,
    params: seller,
    query: pageQuery.extend({
      meteringPoint: eic.optional(),
      status: sellerSupplyView.shape.status.optional(),
    }),
    response: listOf(sellerSupplyView),
    handle: (scope, { params, query }) =>
      gathered(scope, query, async (after) => {
        const { items, next } = await servedSupplies(scope, params.eic, query, after);
        const wanted = items.filter(
          ({ supply }) => !query.status || statusOn(scope.today, supply) === query.status,
        );
        return { items: await sellerViews(scope, wanted), next };
      }),
  }),
  route({
    method: 'POST',
    path: '/sellers/{eic}/supplies',
    summary: 'Start a supply, or switch a customer from another seller, with the notice that is due',
    callers,
    params: seller,
    body: startFields,
    status: 201,
    response: sellerSupplyView,
    async handle(scope, { params, body }) {
      checkOwnSeller(scope, params.eic);
      return viewOf(scope, params.eic, await retryOnConflict(() => startSupply(scope, params.eic, body)));
    },
  }),
  route({
    method: 'POST',
    path: '/sellers/{eic}/supplies/{id}/end',
    summary: 'End a supply, with the notice that is due',
    callers,
    params: oneSupply,
    body: z.strictObject({ lastDay: day }),
    response: sellerSupplyView,
    async handle(scope, { params, body }) {
      checkOwnSeller(scope, params.eic);
      await retryOnConflict(() => endSupply(scope, params.eic, params.id, body.lastDay));
      return viewOf(scope, params.eic, params.id);
    },
  }),
  route({
    method: 'DELETE',
    path: '/sellers/{eic}/supplies/{id}',
    summary: 'Call off a supply that has not begun. The one that it would have ended runs on.',
    callers,
    params: oneSupply,
    handle(scope, { params }) {
      checkOwnSeller(scope, params.eic);
      return retryOnConflict(() => callOffSupply(scope, params.eic, params.id));
    },
  }),
];
