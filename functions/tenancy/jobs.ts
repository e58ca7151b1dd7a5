import * as z from 'zod';
import { memoized } from '../../domain/values/cache.ts';
import { translatedText } from '../../domain/values/messages/languages.ts';
import { say, wording } from '../../domain/values/messages/message.ts';
import type { Instant } from '../../domain/values/time/days.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import { listOf } from '../platform/http/lists.ts';
import { route } from '../platform/http/route.ts';
import type { JobInfo } from '../platform/jobs/job.ts';
import type { Entry } from '../platform/jobs/records.ts';
import { agendaOf, earliest } from '../platform/jobs/records.ts';
import type { Scope } from '../platform/scope.ts';
import { isHeld } from '../platform/suspension.ts';
import type { Context } from '../platform/table/collection.ts';

const jobView = z
  .object({
    name: z.string(),
    title: translatedText,
    status: z
      .enum(['idle', 'due', 'failing', 'suspended'])
      .describe('Due: it is running, or runs at the next tick. Failing: its last run failed.'),
    lastRunAt: z.string().optional().describe('Real time, in a sandbox too'),
    nextDueAt: z.string().optional().describe("By the tenant's clock. Absent while it only waits for work."),
    failuresInRow: z.int(),
    lastError: z
      .object({ at: z.string().describe('Real time'), detail: wording })
      .optional()
      .describe(
        "A refusal's reason, or else the error's kind, with its message if that can quote no person or secret",
      ),
  })
  .meta({ id: 'Job' });

const textOf = (time?: Instant) => (time === undefined ? undefined : instantText(time));

function viewOf({ tenant, now }: Scope, job: JobInfo, entries: Entry[]): z.infer<typeof jobView> {
  const records = entries.flatMap(({ record }) => record?.data ?? []);
  const dueAt = earliest(
    entries[0]?.record ? undefined : now,
    ...records.map((record) => record.dueAt),
    ...entries.map(({ wakes }) => wakes[0]?.data.at),
  );
  const failuresInRow = Math.max(0, ...records.map(({ failure }) => failure?.count ?? 0));
  const [error] = records
    .flatMap(({ failure, lastError }) => failure ?? lastError ?? [])
    .toSorted((one, other) => other.at - one.at);
  const working = dueAt !== undefined && dueAt <= now ? 'due' : 'idle';
  return {
    name: job.name,
    title: job.title,
    status: isHeld(tenant, job.context) ? 'suspended' : failuresInRow > 0 ? 'failing' : working,
    lastRunAt: textOf(Math.max(0, ...records.map(({ ranAt = 0 }) => ranAt)) || undefined),
    nextDueAt: textOf(dueAt === undefined ? undefined : Math.max(dueAt, now)),
    failuresInRow,
    lastError: error && {
      at: instantText(error.at),
      detail: error.reason ?? say('job.failed', { cause: error.error }),
    },
  };
}

export const jobsRoute = route({
  method: 'GET',
  path: '/jobs',
  summary: 'List the background jobs, each with its last run, last error and next due time',
  callers: ['admin'],
  response: listOf(jobView),
  async handle(scope) {
    const agendas = memoized((context: Context) => agendaOf(scope.table, context));
    const views = (scope.settings.jobs ?? []).map(async (job) =>
      viewOf(scope, job, (await agendas(job.context))(job.name)),
    );
    return { items: await Promise.all(views), next: null };
  },
});
