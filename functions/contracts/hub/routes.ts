import * as z from 'zod';
import { Conflict } from '../../../domain/values/errors.ts';
import { id } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { asStored, listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { remove } from '../../platform/table/collection.ts';
import { reportView, reports, waitingReports } from './items.ts';

export const hubReportRoutes = [
  route({
    method: 'GET',
    path: '/hub-agreements',
    summary: 'List the agreements that the Datahub has reported, or those that wait for a clerk',
    callers: STAFF,
    query: pageQuery.extend({ status: z.literal('waiting').optional() }),
    response: listOf(reportView),
    handle: async ({ table }, { query }) =>
      listFrom(await table.page(query.status ? waitingReports : reports, pagingOf(query)), asStored),
  }),
  route({
    method: 'DELETE',
    path: '/hub-agreements/{id}',
    summary: 'Dismiss a report that waits. A later one of the same agreement is taken again.',
    callers: STAFF,
    params: z.object({ id }),
    handle: ({ table }, { params }) =>
      table.amend(reports.key(params.id), (stored) => {
        const report = found(stored, say('hubAgreement.unknown', { id: params.id }));
        if (report.status === 'applied') throw new Conflict(say('hubAgreement.alreadyApplied'));
        return {
          data: { ...report, status: 'dismissed' as const },
          writes: [remove(waitingReports.key(params.id))],
        };
      }),
  }),
];
