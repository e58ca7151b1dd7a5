import pMap from 'p-map';
import * as z from 'zod';
import type { Outage } from '../../../domain/facts/outages/outage.ts';
import { isEmpty, outageFields, restoration } from '../../../domain/facts/outages/outage.ts';
import { plannedWarnings } from '../../../domain/facts/outages/planned.ts';
import { idleTimeWarnings, lastEndOf } from '../../../domain/facts/outages/stages.ts';
import { Conflict, conflictingField } from '../../../domain/values/errors.ts';
import { id, instant, line } from '../../../domain/values/fields.ts';
import { say, wording } from '../../../domain/values/messages/message.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import { listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { checked } from '../../platform/http/request.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import type { Page } from '../../platform/table/tenant-table.ts';
import type { OutageRecord } from '../items.ts';
import { formerOutages, outages } from '../items.ts';
import { findOutage, outagePage, resolvedOf } from '../reads.ts';
import { saveOutage, withdrawOutage } from './save.ts';

/** These are in every answer, so a request may have them too. They are not read from it. */
const shownOnly = { warnings: z.array(z.string()).optional(), withdrawn: z.boolean().optional() };

const outageView = z
  .object({ id: z.string(), ...outageFields.shape, ...shownOnly, warnings: z.array(wording).optional() })
  .meta({ id: 'Outage' });
const editionView = outageView.extend({
  edition: z.int(),
  recordedAt: z.string().optional(),
  recordedBy: z.string().optional(),
});
const params = z.object({ id });
const MAX_LARGE_IN_PAGE = 4;

async function viewOf(scope: Scope, record: OutageRecord): Promise<z.infer<typeof outageView>> {
  const resolved = await resolvedOf(scope, record);
  const { outage } = resolved;
  const warnings = record.withdrawn
    ? []
    : [...plannedWarnings(outage, record.notice, scope), ...idleTimeWarnings(resolved)];
  return {
    ...outage,
    note: record.outage.note,
    withdrawn: record.withdrawn,
    warnings: warnings.length > 0 ? warnings : undefined,
  };
}

/** Without a large outage's lists, which are more than can be kept for an `Idempotency-Key`. */
const briefViewOf = (scope: Scope, record: OutageRecord) => viewOf(scope, { ...record, large: undefined });

async function listed<Item>(page: Page<OutageRecord>, show: (record: OutageRecord) => Promise<Item>) {
  // Large outages would fill the function's memory long before they were found not to fit in the answer.
  const surplus = page.items.filter(({ data }) => data.large)[MAX_LARGE_IN_PAGE];
  const items = surplus ? page.items.slice(0, page.items.indexOf(surplus)) : page.items;
  const views = await pMap(items, ({ data }) => show(data), CONCURRENCY);
  return listFrom({ items, next: surplus ? items.at(-1)!.key.id : page.next }, (_, index) => views[index]!);
}

const storedOutage = async ({ table }: Scope, name: string) =>
  found(await table.get(outages.key(name)), say('outage.unknown', { id: name }));

export const outageRoutes = [
  route({
    method: 'PUT',
    path: '/outages/{id}',
    summary: 'Record or amend an outage',
    callers: STAFF,
    params,
    body: outageFields.extend(shownOnly),
    takesLargeBody: true,
    response: outageView,
    async handle(scope, { params: { id: name }, body: { warnings: _, withdrawn, ...fields } }) {
      if (withdrawn) throw conflictingField('withdrawn', say('outage.sentAsWithdrawn'));
      const save = async () =>
        saveOutage(scope, await scope.table.get(outages.key(name)), { id: name, ...fields });
      return viewOf(scope, await retryOnConflict(save));
    },
  }),
  route({
    method: 'POST',
    path: '/outages/{id}/restorations',
    summary:
      'Record that supply is back at some points, feeders or substations, or with none named at all the rest',
    callers: STAFF,
    params,
    body: restoration.extend({ at: instant.optional().describe('Now, if not given') }),
    takesLargeBody: true,
    response: outageView,
    handle: (scope, { params: { id: name }, body }) =>
      retryOnConflict(async () => {
        const stored = await storedOutage(scope, name);
        if (stored.data.withdrawn) throw new Conflict(say('outage.withdrawn', { id: name }));
        const { endedAt } = stored.data.outage;
        // A repeat of "all are back now" must not move the end on.
        if (!body.at && endedAt && Date.parse(endedAt) <= scope.now && !stored.data.isEndExpected)
          return briefViewOf(scope, stored.data);
        const resolved = await resolvedOf(scope, stored.data);
        const { outage } = resolved;
        // Stages may have brought all back already, and then that was the end.
        const last = isEmpty(body) && !endedAt ? lastEndOf(resolved) : undefined;
        const now = instantText(Math.min(scope.now, last ? Date.parse(last) : Infinity));
        const stage = { ...body, at: body.at ?? now };
        const change: Partial<Outage> = isEmpty(stage)
          ? { endedAt: stage.at }
          : { restorations: [...(outage.restorations ?? []), stage] };
        const { id: _, ...fields } = { ...outage, ...change };
        return briefViewOf(
          scope,
          await saveOutage(
            scope,
            stored,
            { id: name, ...checked(outageFields, fields) },
            { isRestoration: true, endsIt: isEmpty(stage) },
          ),
        );
      }),
  }),
  route({
    method: 'DELETE',
    path: '/outages/{id}',
    summary: 'Withdraw an outage that did not happen. Its history stays.',
    callers: STAFF,
    params,
    query: z.strictObject({ note: line(500).optional() }),
    async handle(scope, input) {
      await retryOnConflict(async () =>
        withdrawOutage(scope, await storedOutage(scope, input.params.id), input.query.note),
      );
    },
  }),
  route({
    method: 'GET',
    path: '/outages/{id}',
    summary: 'Read an outage',
    callers: STAFF,
    params,
    response: outageView,
    handle: async (scope, input) =>
      viewOf(
        scope,
        found(await findOutage(scope, input.params.id), say('outage.unknown', { id: input.params.id })),
      ),
  }),
  route({
    method: 'GET',
    path: '/outages/{id}/history',
    summary: "List an outage's editions, oldest first",
    callers: STAFF,
    params,
    query: pageQuery,
    response: listOf(editionView),
    async handle(scope, { params: { id: name }, query }) {
      const latest = await storedOutage(scope, name);
      const former = await scope.table.page(formerOutages.of(name), pagingOf(query));
      return listed(
        { ...former, items: former.next ? former.items : [...former.items, latest] },
        async (record) => {
          const { edition, recordedAt, recordedBy } = record;
          return { ...(await viewOf(scope, record)), edition, recordedAt, recordedBy };
        },
      );
    },
  }),
  route({
    method: 'GET',
    path: '/outages',
    summary: 'List the outages',
    callers: STAFF,
    query: pageQuery,
    response: listOf(outageView),
    handle: async (scope, { query }) =>
      listed(await outagePage(scope, pagingOf(query)), (record) => viewOf(scope, record)),
  }),
];
