import * as z from 'zod';
import { NotFound } from '../../../domain/values/errors.ts';
import { month } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { because } from '../../../domain/values/messages/schema-faults.ts';
import { billingRunRequested } from '../../../events/invoicing.ts';
import { listRoute } from '../../platform/http/list-route.ts';
import { asStored, listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Run } from '../items.ts';
import { note, notes, refusedRuns, runs } from '../items.ts';
import { runView, runViewOf } from '../month/progress.ts';
import { monthRoutes } from '../month/routes.ts';
import { oneAccountRoutes, shownTotal } from './one-account.ts';
import { startRun } from './start-run.ts';

async function runOf({ table }: Scope, billed: string): Promise<Run> {
  const run = await table.find(runs.key(billed));
  if (run) return run;
  const refusal = await table.find(refusedRuns.key(billed));
  throw new NotFound(
    refusal
      ? say('billingRun.automaticRefused', { reason: refusal })
      : say('billingRun.unknown', { month: billed }),
  );
}

export const billingRunRoutes = [
  route({
    method: 'POST',
    path: '/billing-runs',
    summary: "Make a month's drafts, or issue its invoices. A repeat bills only those not yet billed.",
    callers: STAFF,
    body: z
      .strictObject({
        month,
        issue: z.boolean().default(false),
        implausibleWaits: z
          .boolean()
          .optional()
          .describe(
            "As in automatic billing, an invoice far outside the customer's history waits for a clerk",
          ),
        draftsTotal: shownTotal
          .optional()
          .describe('Issues only what was drafted, and is refused unless the drafts still come to this'),
      })
      .refine(({ issue, draftsTotal }) => issue || !draftsTotal, {
        path: ['draftsTotal'],
        error: because('billingRun.totalOnlyForIssuing'),
      }),
    status: 202,
    response: runView,
    handle: async (scope, { body }) =>
      runViewOf(await startRun(scope, body, [billingRunRequested.of({ month: body.month })])),
  }),
  listRoute(
    { path: '/billing-runs', summary: 'List the billing runs', callers: STAFF },
    runs,
    runView,
    runViewOf,
  ),
  route({
    method: 'GET',
    path: '/billing-runs/{month}',
    summary: "Read a run's progress",
    callers: STAFF,
    params: z.object({ month }),
    response: runView,
    handle: async (scope, { params }) => runViewOf(await runOf(scope, params.month)),
  }),
  route({
    method: 'GET',
    path: '/billing-runs/{month}/accounts',
    summary: 'List the accounts that a run held, parked or has a warning for, with the reasons',
    callers: STAFF,
    params: z.object({ month }),
    query: pageQuery,
    response: listOf(note),
    async handle(scope, { params, query }) {
      await runOf(scope, params.month);
      return listFrom(await scope.table.page(notes.of(params.month), pagingOf(query)), asStored);
    },
  }),
  ...oneAccountRoutes,
  ...monthRoutes,
];
