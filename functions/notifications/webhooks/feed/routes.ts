import * as z from 'zod';
import { sellerEvent } from '../../../../domain/formats/webhooks/catalogue.ts';
import { asStored, listFrom, listOf, pageQuery, pagingOf } from '../../../platform/http/lists.ts';
import { route } from '../../../platform/http/route.ts';
import { READERS, checkSeller, params } from '../access.ts';
import { MAX_SEQUENCE, feeds, sortable } from '../items.ts';

const after = z.coerce.number().int().min(0).max(MAX_SEQUENCE).default(0);

export const feedRoute = route({
  method: 'GET',
  path: '/sellers/{eic}/events',
  summary: "List a seller's events, oldest first and with no gaps, whether or not it has a webhook",
  callers: READERS,
  params,
  query: pageQuery.extend({ after: after.describe('The `sequence` of the last event that you have') }),
  response: listOf(sellerEvent),
  async handle(scope, { params: { eic }, query }) {
    await checkSeller(scope, eic);
    const first = sortable(query.after + 1);
    return listFrom(await scope.table.page(feeds.of(eic), { first, ...pagingOf(query) }), asStored);
  },
});
