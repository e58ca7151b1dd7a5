import * as z from 'zod';
import { faultFields } from '../../../domain/facts/meter-faults/fault.ts';
import { eic, id } from '../../../domain/values/fields.ts';
import { listOf } from '../../platform/http/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { pointOf } from '../readings/routes.ts';
import { faultView, faults } from './items.ts';
import { applyFault, withdrawFault } from './save.ts';

const one = {
  path: '/metering-points/{eic}/meter-faults/{id}',
  callers: STAFF,
  params: z.object({ eic, id }),
} as const;

export const faultRoutes = [
  route({
    ...one,
    method: 'PUT',
    summary:
      'Replace what a faulty meter gave with the use that the terms calculate. The next invoice has the difference.',
    query: z.strictObject({ dryRun: z.stringbool().optional().describe('Only calculates it') }),
    body: faultFields,
    response: faultView,
    async handle(scope, { params, query, body }) {
      const point = await pointOf(scope, params.eic);
      return faultView.parse(
        await retryOnConflict(() => applyFault(scope, point, params.id, body, query.dryRun)),
      );
    },
  }),
  route({
    ...one,
    method: 'DELETE',
    summary: "Withdraw a fault, so that the meter's own values count again",
    async handle(scope, { params }) {
      const point = await pointOf(scope, params.eic);
      await retryOnConflict(() => withdrawFault(scope, point, params.id));
    },
  }),
  route({
    method: 'GET',
    path: '/metering-points/{eic}/meter-faults',
    summary: "List the faults of a point's meters, as they were recorded",
    callers: STAFF,
    params: z.object({ eic }),
    response: listOf(faultView),
    async handle(scope, { params }) {
      const known = await scope.table.find(faults.key((await pointOf(scope, params.eic)).eic));
      return { items: (known ?? []).map((fault) => faultView.parse(fault)), next: null };
    },
  }),
];
