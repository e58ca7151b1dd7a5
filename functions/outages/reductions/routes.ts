import { reduction } from '../../../domain/facts/outages/reduction.ts';
import { eic } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { findPoint } from '../../contracts/queries.ts';
import { asStored, listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { startingWith } from '../../platform/table/tenant-table.ts';
import { reductionsByPoint } from '../items.ts';

export const reductionsRoute = route({
  method: 'GET',
  path: '/reductions',
  summary: 'What is owed for outages as things now stand, billed or not. A page holds `limit` points.',
  callers: STAFF,
  query: pageQuery.extend({ meteringPoint: eic.optional() }),
  response: listOf(reduction),
  async handle(scope, { query }) {
    const { meteringPoint } = query;
    if (meteringPoint)
      found(await findPoint(scope, meteringPoint), say('point.unknown', { eic: meteringPoint }));
    const range = meteringPoint ? startingWith(meteringPoint) : {};
    const { items, next } = listFrom(
      await scope.table.page(reductionsByPoint, { ...range, ...pagingOf(query) }),
      asStored,
    );
    return { items: items.flat(), next };
  },
});
