import * as z from 'zod';
import { costStep, nearLimit } from '../../domain/facts/outages/outlook.ts';
import { givenOnOf, isLate } from '../../domain/facts/outages/planned.ts';
import type { OutageSummary } from '../../domain/facts/outages/summary.ts';
import { isUnconfirmed, progressOf, summaryOf } from '../../domain/facts/outages/summary.ts';
import { euros, id } from '../../domain/values/fields.ts';
import { say } from '../../domain/values/messages/message.ts';
import { amountText, sum } from '../../domain/values/money.ts';
import { asStored, listFrom, listOf, pageQuery, pagingOf } from '../platform/http/lists.ts';
import { found } from '../platform/http/problem.ts';
import { STAFF, route } from '../platform/http/route.ts';
import type { Scope } from '../platform/scope.ts';
import { calculations, costSteps, nearByPoint } from './items.ts';
import { findOutage, resolvedOf } from './reads.ts';
import { outagesNear, twinsAmong } from './recording/twins.ts';

export const outlookView = z.object({
  state: z.enum(['upcoming', 'running', 'ended', 'withdrawn']),
  points: z.int(),
  pointsOff: z.int(),
  isEndUnconfirmed: z.boolean().optional().describe('Its planned end has passed, and no one has ended it'),
  stages: z.array(z.object({ endedAt: z.string().optional(), points: z.int() })),
  notice: z
    .object({
      dueBy: z.string(),
      givenOn: z.string().optional(),
      late: z.boolean(),
      unsent: z.boolean().optional().describe('Some of its mails or letters have not gone out'),
    })
    .optional(),
  calculating: z
    .object({ pointsDone: z.int() })
    .optional()
    .describe('While it is there, the costs are those of the edition before'),
  costSoFar: euros.describe('For the single-outage limits that have been passed'),
  passed: z.array(costStep),
  ahead: z.array(costStep),
});

const standingView = outlookView
  .extend({
    twins: z.array(z.string()).optional().describe('Outages that look like other records of this one'),
  })
  .meta({ id: 'OutageStanding' });

export async function outlooksOf(
  { table, now, today }: Scope,
  summaries: OutageSummary[],
): Promise<z.infer<typeof outlookView>[]> {
  const ids = summaries.map((summary) => summary.id);
  const [works, steps] = await Promise.all([
    table.findMany(calculations, ids),
    table.findMany(costSteps, ids),
  ]);
  return summaries.map((summary) => {
    const { stages, notice } = summary;
    const work = works.get(summary.id);
    const { passed = [], ahead = [] } = Object.groupBy(steps.get(summary.id) ?? [], ({ at }) =>
      Date.parse(at) < now ? 'passed' : 'ahead',
    );
    return {
      ...progressOf(summary, now),
      isEndUnconfirmed: isUnconfirmed(summary, now) || undefined,
      stages,
      notice: notice && {
        dueBy: notice.dueBy,
        givenOn: givenOnOf(notice),
        late: isLate(notice, today),
        unsent: notice.unsent && true,
      },
      calculating: work && work.dueAt <= now ? { pointsDone: work.pointsDone } : undefined,
      costSoFar: amountText(sum(passed.map(({ addedEur }) => addedEur))),
      passed,
      ahead,
    };
  });
}

export const qualityRoutes = [
  route({
    method: 'GET',
    path: '/outages/{id}/standing',
    summary:
      'Where an outage stands: who is still off, when each limit falls, and what the next band will cost',
    callers: STAFF,
    params: z.object({ id }),
    response: standingView,
    async handle(scope, { params }) {
      const record = found(await findOutage(scope, params.id), say('outage.unknown', { id: params.id }));
      const resolved = await resolvedOf(scope, record);
      const near = record.withdrawn ? [] : await outagesNear(scope, [Date.parse(record.outage.startedAt)]);
      const twins = (await twinsAmong(scope, near)(resolved)).map(({ outage }) => outage.id);
      const [outlook] = await outlooksOf(scope, [summaryOf(resolved, record)]);
      return { ...outlook!, twins: twins.length > 0 ? twins : undefined };
    },
  }),
  route({
    method: 'GET',
    path: '/yearly-limits',
    summary: "List the points that have used four fifths or more of one of this year's limits",
    callers: STAFF,
    query: pageQuery,
    response: listOf(nearLimit),
    async handle({ table }, { query }) {
      const { items, next } = listFrom(await table.page(nearByPoint, pagingOf(query)), asStored);
      return { items: items.flat(), next };
    },
  }),
];
