import * as z from 'zod';
import { spanOf } from '../../domain/facts/outages/merge.ts';
import { outageFields } from '../../domain/facts/outages/outage.ts';
import { withinDays } from '../../domain/facts/outages/within-days.ts';
import { day, eic } from '../../domain/values/fields.ts';
import { startOfDay } from '../../domain/values/time/local-time.ts';
import { servedSupplies } from '../contracts/queries.ts';
import { gathered, listOf, pageQuery } from '../platform/http/lists.ts';
import { STAFF, route } from '../platform/http/route.ts';
import { pointOutages } from './items.ts';
import { interruptionsIn } from './reads.ts';

/** Each supply may bring many outages, so a step takes few. */
const SUPPLIES_A_STEP = 100;

const sellerOutage = z
  .object({
    id: z.string(),
    meteringPointEic: z.string(),
    cause: outageFields.shape.cause,
    startedAt: z.string(),
    endedAt: z.string().optional().describe('Absent while it runs'),
  })
  .meta({ id: 'SellerOutage', description: 'An outage at one point, cut to the days of supply' });

export const sellerOutagesRoute = route({
  method: 'GET',
  path: '/sellers/{eic}/outages',
  summary: "List the past, running and planned outages at a seller's points, on its days of supply",
  callers: [...STAFF, 'seller'],
  params: z.object({ eic }),
  query: pageQuery.extend({
    meteringPoint: eic.optional(),
    firstDay: day.optional().describe('Leaves out those that had ended by this day'),
  }),
  response: listOf(sellerOutage),
  handle: (scope, { params, query }) =>
    gathered(scope, query, async (after) => {
      const limit = Math.min(query.limit, SUPPLIES_A_STEP);
      const { items, next } = await servedSupplies(scope, params.eic, { ...query, limit }, after);
      const byPoint = await scope.table.findMany(
        pointOutages,
        items.map(({ point }) => point.eic),
      );
      const outages = items.flatMap(({ supply, point }) =>
        interruptionsIn(byPoint.get(point.eic) ?? { entries: [] }).flatMap((one) =>
          withinDays(one, supply, scope.now),
        ),
      );
      const since = query.firstDay ? startOfDay(query.firstDay) : -Infinity;
      return { items: outages.filter((one) => spanOf(one).end > since), next };
    }),
});
