import * as z from 'zod';
import { checkNoOverlap } from '../../../domain/facts/contracts/contract.ts';
import type { Supply } from '../../../domain/facts/contracts/supply.ts';
import { asServed, suppliesAt, supplyFields } from '../../../domain/facts/contracts/supply.ts';
import { eic, id } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { isSame } from '../../platform/hash.ts';
import { listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { supplies } from '../items.ts';
import { requirePoint } from '../reads.ts';
import { supplyChange } from './supply-change.ts';

const supplyView = z.object({ id: z.string(), ...supplyFields.shape }).meta({ id: 'Supply' });
const viewOf = (supply: Supply) => supplyView.parse(supply);
const params = z.object({ id });

/** What staff record is taken as fact, whatever the notice. With no supply, the one of that id is removed. */
export async function saveSupply(scope: Scope, supplyId: string, supply: Supply | undefined): Promise<void> {
  const stored = await scope.table.find(supplies.key(supplyId));
  if (isSame(stored && viewOf(stored), supply && viewOf(supply))) return;
  const { writes, events } = await supplyChange(scope, supplyId, supply, (rest) =>
    checkNoOverlap(asServed(supply!, rest.contracts), suppliesAt(rest), 'supply'),
  );
  await scope.table.commit(writes, events);
}

export const supplyRoutes = [
  route({
    method: 'PUT',
    path: '/supplies/{id}',
    summary: 'Record or correct the days on which a seller supplies a point',
    callers: STAFF,
    params,
    body: supplyFields,
    response: supplyView,
    async handle(scope, input) {
      const supply = { id: input.params.id, ...input.body };
      await retryOnConflict(() => saveSupply(scope, supply.id, supply));
      return supply;
    },
  }),
  route({
    method: 'GET',
    path: '/supplies/{id}',
    summary: 'Read a supply as it was recorded',
    callers: STAFF,
    params,
    response: supplyView,
    handle: async ({ table }, input) =>
      viewOf(
        found(
          await table.find(supplies.key(input.params.id)),
          say('supply.unknown', { id: input.params.id }),
        ),
      ),
  }),
  route({
    method: 'DELETE',
    path: '/supplies/{id}',
    summary: 'Remove a supply that never was',
    callers: STAFF,
    params,
    handle: (scope, input) => retryOnConflict(() => saveSupply(scope, input.params.id, undefined)),
  }),
  route({
    method: 'GET',
    path: '/supplies',
    summary: "List the supplies, or one point's as they are served: each ends with its network contract",
    callers: STAFF,
    query: pageQuery.extend({ meteringPoint: eic.optional() }),
    response: listOf(supplyView),
    async handle(scope, { query }) {
      if (!query.meteringPoint) return listFrom(await scope.table.page(supplies, pagingOf(query)), viewOf);
      const point = await requirePoint(scope, query.meteringPoint);
      return { items: suppliesAt(point).map(viewOf), next: null };
    },
  }),
];
