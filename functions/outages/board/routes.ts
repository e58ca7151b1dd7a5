import * as z from 'zod';
import { outageFields } from '../../../domain/facts/outages/outage.ts';
import { reduction } from '../../../domain/facts/outages/reduction.ts';
import { interruptionsOf } from '../../../domain/facts/outages/stages.ts';
import type { OutageSummary } from '../../../domain/facts/outages/summary.ts';
import { endOf, isUnconfirmed, progressOf } from '../../../domain/facts/outages/summary.ts';
import { address, id } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { findPoints } from '../../contracts/queries.ts';
import { asStored, gathered, listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { reductionsByPoint } from '../items.ts';
import { outlookView, outlooksOf } from '../point-quality.ts';
import { findOutage, resolvedOf } from '../reads.ts';
import { endId, endedLately, summariesByEnd, summariesByStart } from './items.ts';

const summaryView = z
  .object({
    id: z.string(),
    cause: outageFields.shape.cause,
    startedAt: z.string(),
    endedAt: z.string().optional().describe('At the last point'),
    note: z.string().optional(),
    feeders: z.array(z.string()).describe('The first 20'),
    substations: z.array(z.string()).describe('The first 20'),
    address: address.optional().describe('Of the first point that is named by its code'),
    ...outlookView.shape,
  })
  .meta({ id: 'OutageSummary' });

async function viewsOf(scope: Scope, summaries: OutageSummary[]): Promise<z.infer<typeof summaryView>[]> {
  const [outlooks, points] = await Promise.all([
    outlooksOf(scope, summaries),
    findPoints(
      scope,
      summaries.flatMap(({ meteringPointEic }) => meteringPointEic ?? []),
    ),
  ]);
  return summaries.map((summary, index) => {
    const { cause, startedAt, note, feeders, substations, meteringPointEic = '' } = summary;
    const shown = { id: summary.id, cause, startedAt, note, feeders, substations };
    const where = points.get(meteringPointEic)?.history.at(-1)!.address;
    return { ...shown, endedAt: endOf(summary), address: where, ...outlooks[index]! };
  });
}

const cutPoint = z
  .object({
    eic: z.string(),
    address,
    feeder: z.string().optional(),
    endedAt: z.string().optional().describe('When supply was back there, or is to be'),
    reductions: z.array(reduction).describe('Those that this outage has a part in'),
  })
  .meta({ id: 'OutagePoint' });

const summariesRoute = route({
  method: 'GET',
  path: '/outage-summaries',
  summary: 'List the outages in brief, each with where it stands, the latest start first',
  callers: STAFF,
  query: pageQuery.extend({
    state: z
      .enum(['running', 'upcoming', 'unconfirmed'])
      .optional()
      .describe(
        'By their end. Leaves out cuts on request, for non-payment and for a breach. `unconfirmed` are planned ones past their end, which no one has ended.',
      ),
  }),
  response: listOf(summaryView),
  async handle(scope, { query }) {
    const { table, now } = scope;
    const stateOf = (one: OutageSummary) =>
      isUnconfirmed(one, now) ? 'unconfirmed' : progressOf(one, now).state;
    const { items, next } = query.state
      ? await gathered(scope, query, async (after) => {
          const range = query.state === 'unconfirmed' ? endedLately(now) : { first: endId(now + 1) };
          const page = await table.page(summariesByEnd, { ...range, after, limit: query.limit });
          return {
            ...page,
            items: page.items.map(({ data }) => data).filter((one) => stateOf(one) === query.state),
          };
        })
      : listFrom(await table.page(summariesByStart, pagingOf(query)), asStored);
    return { items: await viewsOf(scope, items), next };
  },
});

const pointsRoute = route({
  method: 'GET',
  path: '/outages/{id}/points',
  summary: "List an outage's points, with when supply was back and what is owed",
  callers: STAFF,
  params: z.object({ id }),
  query: pageQuery.extend({ off: z.stringbool().optional().describe('Only those that are still off') }),
  response: listOf(cutPoint),
  async handle(scope, { params, query }) {
    const record = found(await findOutage(scope, params.id), say('outage.unknown', { id: params.id }));
    const cuts = interruptionsOf(await resolvedOf(scope, record));
    const wanted = [...cuts]
      .filter(([, { endedAt }]) => !query.off || !endedAt || Date.parse(endedAt) > scope.now)
      .map(([eic]) => eic)
      .toSorted();
    return gathered(scope, query, async (after = '') => {
      const eics = wanted.filter((eic) => eic > after).slice(0, query.limit);
      const [points, owed] = await Promise.all([
        findPoints(scope, eics),
        scope.table.findMany(reductionsByPoint, eics),
      ]);
      const items = eics.map((eic) => {
        const { address: where, feeder } = points.get(eic)!.history.at(-1)!;
        const reductions = (owed.get(eic) ?? []).filter(({ breach }) => breach.outageIds.includes(params.id));
        return { eic, address: where, feeder, endedAt: cuts.get(eic)!.endedAt, reductions };
      });
      return { items, next: eics.at(-1) === wanted.at(-1) ? undefined : eics.at(-1) };
    });
  },
});

export const boardRoutes = [summariesRoute, pointsRoute];
