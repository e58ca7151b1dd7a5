import { randomBytes } from 'node:crypto';
import * as z from 'zod';
import { together } from '../../../domain/charges/what-if/comparison.ts';
import { daysSaid } from '../../../domain/charges/wording/measures.ts';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { day, id } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { addMonths, monthOf } from '../../../domain/values/time/days.ts';
import { whatIfRequested } from '../../../events/what-if.ts';
import { isSame } from '../../platform/hash.ts';
import { listRoute } from '../../platform/http/list-route.ts';
import { asStored, listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { wake } from '../../platform/jobs/records.ts';
import type { Scope } from '../../platform/scope.ts';
import { create, replace } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { findPack } from '../../tenancy/queries.ts';
import type { WhatIf } from './items.ts';
import { customerWhatIf, customerWhatIfs, runningKey, whatIf, whatIfs } from './items.ts';
import { whatIfJob } from './work.ts';

const MONTHS = 12;
const MAX_RUNNING = 3;

const request = z.strictObject({
  packVersion: z.int().min(1).max(999_999),
  priceListFrom: day
    .optional()
    .describe('By default the latest list that the version adds or changes, else its last'),
});

async function chosenList(
  scope: Scope,
  { packVersion, priceListFrom }: z.infer<typeof request>,
): Promise<string> {
  const lists = (await findPack(scope, packVersion))?.priceLists;
  if (!lists) throw invalidField('packVersion', say('whatIf.unknownVersion', { packVersion }));
  const days = lists.map(({ from }) => from);
  if (priceListFrom && !days.includes(priceListFrom))
    throw invalidField('priceListFrom', say('input.notOneOf', { values: daysSaid(days) }));
  const fresh = lists.findLast((list) => !scope.pack.priceLists.some((old) => isSame(old, list)));
  return priceListFrom ?? fresh?.from ?? days.at(-1)!;
}

async function start(scope: Scope, fields: z.infer<typeof request>): Promise<WhatIf> {
  const { table, tenant, today } = scope;
  const job: WhatIf = {
    id: `${today}-${randomBytes(4).toString('hex')}`,
    packVersion: fields.packVersion,
    priceListFrom: await chosenList(scope, fields),
    againstVersion: tenant.packVersion,
    firstMonth: addMonths(monthOf(today), -MONTHS),
    lastMonth: addMonths(monthOf(today), -1),
    status: 'running',
    total: together([]),
    customers: { payMore: 0, payLess: 0, paySame: 0, withEstimates: 0, withMonthsLeftOut: 0 },
    largestRises: [],
  };
  const running = await table.get(runningKey);
  const ids = running?.data ?? [];
  if (ids.length >= MAX_RUNNING) throw new Conflict(say('whatIf.tooManyRunning', { max: MAX_RUNNING, ids }));
  await table.commit(
    [
      create(whatIfs.key(job.id), job),
      replace(runningKey, running, [...ids, job.id]),
      wake(whatIfJob, { key: job.id }),
    ],
    [whatIfRequested.of({ id: job.id })],
  );
  return job;
}

const viewOf = ({ cursor: _, ...job }: WhatIf) => job;
const read = async ({ table }: Scope, name: string) =>
  found(await table.find(whatIfs.key(name)), say('whatIf.unknown', { id: name }));

export const whatIfRoutes = [
  route({
    method: 'POST',
    path: '/what-ifs',
    summary: "Price the last 12 months again with a pack version's new price list. Nothing is billed.",
    callers: STAFF,
    body: request,
    status: 202,
    response: whatIf,
    handle: (scope, { body }) => retryOnConflict(() => start(scope, body)),
  }),
  listRoute({ path: '/what-ifs', summary: 'List the what-ifs', callers: STAFF }, whatIfs, whatIf, viewOf),
  route({
    method: 'GET',
    path: '/what-ifs/{id}',
    summary: "Read a what-if's totals, as far as it has come",
    callers: STAFF,
    params: z.object({ id }),
    response: whatIf,
    handle: async (scope, { params }) => viewOf(await read(scope, params.id)),
  }),
  route({
    method: 'GET',
    path: '/what-ifs/{id}/customers',
    summary: 'List a what-if by customer',
    callers: STAFF,
    params: z.object({ id }),
    query: pageQuery,
    response: listOf(customerWhatIf),
    async handle(scope, { params, query }) {
      const job = await read(scope, params.id);
      return listFrom(await scope.table.page(customerWhatIfs.of(job.id), pagingOf(query)), asStored);
    },
  }),
];
