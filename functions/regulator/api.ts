import * as z from 'zod';
import { say } from '../../domain/values/messages/message.ts';
import { because } from '../../domain/values/messages/schema-faults.ts';
import { api } from '../platform/http/api.ts';
import { asStored, listFrom, listOf, pageQuery, pagingOf } from '../platform/http/lists.ts';
import { found } from '../platform/http/problem.ts';
import { STAFF, route } from '../platform/http/route.ts';
import { publicRoutes } from '../public-page/routes.ts';
import { read, reads } from './items.ts';
import { pseudonymsOf } from './pseudonyms.ts';
import { RATES } from './rate.ts';
import { reportRoute } from './report-route.ts';
import { REPORTS } from './reports/all.ts';

const routes = [
  ...REPORTS.map(reportRoute),
  ...publicRoutes,
  route({
    method: 'GET',
    path: '/report-reads',
    summary: "Every read of the regulator's reports, newest first",
    callers: STAFF,
    query: pageQuery,
    response: listOf(read),
    handle: async ({ table }, { query }) => listFrom(await table.page(reads, pagingOf(query)), asStored),
  }),
  route({
    method: 'GET',
    path: '/point-pseudonyms/{pseudonym}',
    summary: 'The metering point that the regulator knows under a pseudonym',
    callers: STAFF,
    params: z.object({
      pseudonym: z.string().regex(/^P-[0-9a-f]{32}$/, because('regulator.notAPseudonym')),
    }),
    response: z.object({ meteringPointEic: z.string() }),
    handle: async (scope, { params: { pseudonym } }) => ({
      meteringPointEic: found(
        (await pseudonymsOf(scope)).eicOf(pseudonym),
        say('regulator.pseudonymUnknown', { pseudonym }),
      ),
    }),
  }),
];

export default api('exports', routes, RATES);
